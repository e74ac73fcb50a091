// The two views, each a list of blocks: lines of the text, or spellings with their contexts.
//
// A block has `height`, a guess in pixels; `words()`; `lines()`, those that it shows; `draw()`; and
// `show(part)`, which says whether it must be drawn again to have that word in it.

const PARTS_IN_BLOCK = 120;
const CONTEXTS_SHOWN = 5;
const WORDS_BESIDE = 6;

// A line, or a stretch of a long one.
class LineBlock {
  constructor(line, from) {
    this.line = line;
    this.from = from;
    const size = Math.min(line.parts.length - from, PARTS_IN_BLOCK);
    this.height = 45 + 80 * Math.ceil(size / 11) + (line.scan ? 60 : 0);
  }

  // Where its words start and end among those of the line.
  bounds() {
    const { words } = this.line;
    return [this.from, this.from + PARTS_IN_BLOCK].map((index) => {
      const at = words.findIndex((word) => word.parts[0].index >= index);
      return at < 0 ? words.length : at;
    });
  }

  words() {
    return this.line.parts.length > PARTS_IN_BLOCK ? this.line.words.slice(...this.bounds()) : this.line.words;
  }

  lines() {
    return [this.line];
  }

  has(part) {
    return part.line === this.line && part.index >= this.from && part.index < this.from + PARTS_IN_BLOCK;
  }

  show() {
    return false;
  }

  draw() {
    const { line } = this;
    const opens = !this.from && line.number === 1 && files.length > 1;
    return element(
      "section",
      {},
      ...(opens ? [element("h2", {}, line.file.name)] : []),
      ...(line.scan && !this.from ? wholePage(line) : []),
      element("span", { className: "number" }, this.from ? "" : line.number),
      ...(line.scan ? [stripOf(line)] : []),
      element("div", { className: "words", dir: "rtl" }, ...this.cells()),
      element("p", { className: "text", lang: "tr" }, latinOf(line, ...this.bounds())),
    );
  }

  *cells() {
    const { line } = this;
    const [from, to] = this.bounds();
    const endOf = (word) => word.parts.findLast((part) => part.line === line).end;
    let at = from ? endOf(line.words[from - 1]) : 0;
    // The end of a word that starts on an earlier line.
    const carried = !from && line.parts[(line.words[0]?.parts[0].index ?? line.parts.length) - 1];
    if (carried) yield element("span", { className: "other carried" }, ottoman(stretch(line, 0, (at = carried.end))));
    function* other(end, gap) {
      const source = stretch(line, at, end).trim();
      if (source) yield element("span", { className: "other" }, ottoman(source), latin(gap.trim()));
    }
    for (const word of line.words.slice(from, to)) {
      yield* other(word.parts[0].start, word.parts[0].gap);
      yield wordButton(word);
      at = endOf(word);
    }
    if (to === line.words.length) yield* other(undefined, line.end);
  }
}

// Every word of one spelling, a few at a time.
class SpellingBlock {
  // `first` is one of its words, and `weight` how many of them it is listed for.
  constructor(first) {
    this.first = first;
    this.weight = 0;
    this.from = 0;
    this.found = null;
  }

  get height() {
    return 70 + 76 * Math.min(this.weight, CONTEXTS_SHOWN);
  }

  // The marked ones first. Once they have been seen, their order stays.
  get parts() {
    if (!this.found) {
      const { key, parts } = this.first;
      const near = [...new Set([parts[0].line, ...linesThatMayHave(key)])].sort((a, b) => a.index - b.index);
      const words = near.flatMap((line) => line.words.filter((word) => word.key === key));
      const ordered = words.length ? [...words.filter(isMarked), ...words.filter((word) => !isMarked(word))] : [this.first];
      this.found = ordered.map((word) => word.parts[0]);
    }
    return this.found;
  }

  words() {
    return [...new Set(this.parts.map(wordAt))];
  }

  lines() {
    return this.parts.map((part) => part.line);
  }

  has(part) {
    return (this.found || wordAt(part).key === this.first.key) && this.parts.includes(part);
  }

  show(part) {
    const at = this.words().findIndex((word) => word.parts[0] === part);
    const was = this.from;
    if (at >= 0) this.from = at - (at % CONTEXTS_SHOWN);
    return this.from !== was;
  }

  draw() {
    const words = this.words();
    const shown = words.slice(this.from, this.from + CONTEXTS_SHOWN);
    const counts = element("small", {}, ` ${counted(words.length, "place")}, ${words.filter(isMarked).length} marked`);
    const section = element("section", {}, element("h2", {}, ottoman(sourceOf(this.first.parts)), counts), ...shown.map(contextRow));
    if (words.length > CONTEXTS_SHOWN) {
      const turn = (label, word) => {
        const button = element("button", { className: "turn", disabled: !word }, label);
        if (word) partOfButton.set(button, word.parts[0]);
        return button;
      };
      const range = element("span", { className: "note" }, `${this.from + 1}–${this.from + shown.length} of ${words.length}`);
      section.append(element("nav", {}, turn("Earlier", words[this.from - CONTEXTS_SHOWN]), turn("More", words[this.from + CONTEXTS_SHOWN]), range));
    }
    return section;
  }
}

// A word's neighbours on one side, from the next line too.
function wordsBeside(word, step) {
  const { line } = word.parts[0];
  const at = line.words.indexOf(word);
  const next = line.file.lines[line.number - 1 + step]?.words ?? [];
  if (step > 0) return [...line.words.slice(at + 1, at + 1 + WORDS_BESIDE), ...next.slice(0, WORDS_BESIDE)].slice(0, WORDS_BESIDE);
  return [...next.slice(-WORDS_BESIDE), ...line.words.slice(Math.max(0, at - WORDS_BESIDE), at)].slice(-WORDS_BESIDE);
}

function contextRow(word) {
  const { line } = word.parts[0];
  const side = (step) => {
    const words = wordsBeside(word, step);
    const pairs = (step < 0 ? words.reverse() : words).map(({ parts, text }) => element("span", { className: "other" }, ottoman(sourceOf(parts)), latin(text)));
    return element("div", { className: "side" }, ...pairs);
  };
  const place = files.length > 1 ? `${line.file.name.replace(/^.*[/\\]|\.[^.]*$/g, "")}: ${line.number}` : line.number;
  return element("div", { className: "context", dir: "rtl" }, side(-1), wordButton(word), side(1), element("span", { className: "note", dir: "ltr" }, place));
}

function lineBlocks() {
  const blocks = [];
  for (const line of lines) {
    for (let from = 0; !from || from < line.parts.length; from += PARTS_IN_BLOCK) blocks.push(new LineBlock(line, from));
  }
  return blocks;
}

// The marked spellings, commonest first; or all that have what is sought, in either script.
function spellingBlocks(sought) {
  const wanted = sought ? finder(sought) : isMarked;
  const blocks = new Map();
  for (const line of lines) {
    for (const word of line.words) {
      if (!wanted(word)) continue;
      if (!blocks.has(word.key)) blocks.set(word.key, new SpellingBlock(word));
      blocks.get(word.key).weight++;
    }
  }
  return [...blocks.values()].sort((a, b) => b.weight - a.weight);
}

function finder(sought) {
  const [key, letters] = [spellingKey(sought), plainLetters(sought)];
  return hasOttoman(sought) ? (word) => word.key.includes(key) : (word) => plainLetters(word.text).includes(letters);
}
