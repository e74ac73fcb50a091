// The reader's corrections, and each line's words with those laid over ours.
//
// A correction is a row of the corrections file, and is kept under a key. Its `line` is null if it
// holds everywhere. One that has its place has `at`, the [line, index] of each part. Any other is
// a stray, which is only kept.

const corrections = new Map();
const correctionOfPart = new Map();
// Those that hold everywhere, by spelling; and how many of them start with a word and a space.
const rules = new Map();
const phraseStarts = new Map();
// As in passage/corrections/fixing.py.
const MOST_WORDS_OF_RULE = 4;

const isMarked = (word) => word.state === "doubtful" || word.state === "guess";
const isStray = (row) => row.line !== null && !row.at;
const strays = () => [...corrections.values()].filter(isStray);
const partsOf = (row) => row.at.map(([line, index]) => lines[line].parts[index]);
const tally = { words: 0, marked: 0, changes: 0 };

function keyOf(row) {
  if (row.line === null) return `* ${spellingKey(row.source)}`;
  return row.at ? `@ ${row.at[0]}` : `? ${[row.file, row.line, row.start, row.source, row.reading]}`;
}

// `changes` are [key, row] pairs; a null row removes.
function applyChanges(changes) {
  const touched = new Set();
  for (const [key, row] of changes) {
    if (corrections.has(key)) remove(key, touched);
    if (row) add(key, row, touched);
  }
  tally.changes++;
  for (const line of touched) {
    count(line, -1);
    line.words = withRules(withPlaces(line));
    line.changed = tally.changes;
    count(line, 1);
  }
}

function add(key, row, touched) {
  // Two tabs may have corrected the same words, and divided them differently.
  for (const part of row.at ? partsOf(row) : []) {
    if (correctionOfPart.has(part)) remove(keyOf(correctionOfPart.get(part)), touched);
  }
  corrections.set(key, row);
  enter(row, true, touched);
}

function remove(key, touched) {
  enter(corrections.get(key), false, touched);
  corrections.delete(key);
}

function enter(row, holds, touched) {
  const set = (map, key) => (holds ? map.set(key, row) : map.delete(key));
  if (row.line === null) {
    const key = spellingKey(row.source);
    set(rules, key);
    const [first, second] = key.split(" ");
    if (second) phraseStarts.set(first, (phraseStarts.get(first) ?? 0) + (holds ? 1 : -1));
    for (const line of linesThatMayHave(key)) touched.add(line);
  } else if (row.at) {
    for (const part of partsOf(row)) {
      set(correctionOfPart, part);
      for (const { line } of part.whole.parts) touched.add(line);
    }
  }
}

const dividedWords = grouped(lines.map((line) => line.words.at(-1)).filter((word) => word && restOf(word.parts)), (word) => word.key);

function linesThatMayHave(key) {
  const found = [key, key.split(" ")[0]].flatMap((start) => linesBySpelling.get(start) ?? []);
  return new Set([...found, ...(dividedWords.get(key) ?? []).map((word) => word.parts[0].line)]);
}

function count(line, sign) {
  tally.words += sign * line.words.length;
  for (const word of line.words) if (isMarked(word)) tally.marked += sign;
}

// Our word for these parts; or what we can make of them, if we divided the text otherwise.
function ourWord(parts) {
  const [{ whole, form }] = parts;
  const opens = whole.parts[0] === parts[0];
  if (opens && whole.parts.length === parts.length) return whole;
  return wordOf(parts, parts.length > 1 ? joinedForm(parts) : form, opens && whole.capital);
}

// The words that these parts would be if they were split.
function piecesOf(parts) {
  const groups = [...grouped(parts, (part) => part.whole).values()];
  return (groups.length > 1 ? groups : parts.map((part) => [part])).map(ourWord);
}

function joinedForm(parts) {
  const [first, ...rest] = piecesOf(parts).map((word) => word.text);
  const readings = ["", " ", "-", "'"].map((link) => [[first, ...rest.map(uncapitalized)].join(link), 0, "", false]);
  return { mark: "doubtful", capital: false, readings };
}

function withPlaces(line) {
  const words = [];
  for (const part of line.parts) {
    const correction = correctionOfPart.get(part);
    if (correction) {
      const parts = partsOf(correction);
      if (parts[0] === part) words.push({ ...ourWord(parts), text: correction.shown ?? correction.reading, state: "checked", correction });
    } else if (part.whole.parts.length > 1 && part.whole.parts.some((other) => correctionOfPart.has(other))) {
      words.push(ourWord([part]));
    } else if (part.whole.parts[0] === part) {
      words.push(part.whole);
    }
  }
  return words;
}

// The longest run of uncorrected words, from `at`, whose spelling is `wanted`.
function runAt(words, at, wanted, most) {
  let found = null;
  let parts = [];
  for (let end = at; end < at + most && end < words.length && words[end].state !== "checked"; end++) {
    parts = end === at ? words[at].parts : [...parts, ...words[end].parts];
    const key = end === at ? words[at].key : spellingKey(sourceOf(parts));
    if (wanted(key)) found = { key, parts, size: end - at + 1 };
  }
  return found;
}

const hasRule = (key) => rules.has(key);

function withRules(words) {
  if (!rules.size) return words;
  const result = [];
  for (let at = 0; at < words.length; ) {
    const run = runAt(words, at, hasRule, phraseStarts.get(words[at].parts[0].key) ? MOST_WORDS_OF_RULE : 1);
    if (run) {
      const { parts, form, capital, key } = ourWord(run.parts);
      const correction = rules.get(key);
      const reading = correction.shown ?? correction.reading;
      const text = capital ? capitalized(reading) : reading;
      result.push({ parts, form, capital, key, text, state: "ruled", correction });
    } else result.push(words[at]);
    at += run?.size ?? 1;
  }
  return result;
}

// How many places a rule for this word would change: those that have no correction of their own.
function reachOf(word) {
  let found = Number(word.state === "checked");
  const isPhrase = word.key.includes(" ");
  for (const { words } of linesThatMayHave(word.key)) {
    for (let at = 0; at < words.length; at++) {
      if (words[at].key === word.key) found += words[at].state !== "checked";
      else if (isPhrase && words[at].parts[0].key === word.parts[0].key) {
        found += Boolean(runAt(words, at, (key) => key === word.key, MOST_WORDS_OF_RULE));
      }
    }
  }
  return found;
}

// The word that has this part now. It may start a few lines earlier.
function wordAt(part) {
  for (let index = part.line.index; ; index--) {
    const word = lines[index].words.findLast(({ parts }) => parts[0].line !== part.line || parts[0].index <= part.index);
    if (word?.parts.includes(part)) return word;
  }
}

// The Latin of a line's words from `from` to `to`. Punctuation that closes a divided word stands
// on the word's first line, and goes back down if the word is split.
function latinOf(line, from = 0, to = line.words.length) {
  let text = "";
  const owner = line.parts[0]?.whole.parts[0].line;
  for (const { parts, text: reading, state } of line.words.slice(from, to)) {
    text += parts[0].gap + reading + (state === "guess" ? data.mark : "");
    const last = parts.at(-1);
    if (owner !== line && last === line.parts[0].whole.parts.at(-1)) text += `${owner.end} `;
  }
  if (to >= line.words.length) {
    const last = line.parts.at(-1);
    const goesOn = (word) => word && word.parts.at(-1).line.index > line.index;
    if (Boolean(goesOn(last?.whole)) === Boolean(goesOn(line.words.at(-1)))) text += line.end;
    else if (goesOn(last.whole)) text += stretch(line, last.end).trim();
  }
  if (owner && owner !== line) return text.trim();
  return from || line.words[0]?.parts[0] !== line.parts[0] ? text.trimStart() : text;
}

for (const line of lines) count(line, 1);
