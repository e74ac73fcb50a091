// What the reader can do to a word. Each returns what to tell them.

function choose(word, text, typed = false) {
  const reading = oneLine(text).normalize("NFC");
  if (!reading) return "A word needs a reading.";
  if (!hasOttoman(sourceOf(word.parts))) return "Only a word in Ottoman letters can be corrected.";
  if (word.state !== "checked" || word.text !== reading) change(reading, [{ ...rowFor(word.parts, reading), typed }]);
  return `${reading}, here.`;
}

// One of our readings loses a capital that it has only for opening a sentence. What is typed over
// a guess keeps it, since many guesses are names.
function withoutSentenceCapital(word) {
  if (word.state === "ruled") return word.correction.reading;
  const isOurs = word.form.readings.some(([text, , origin, isName]) => !isName && capitalized(text) === word.text && !(origin === "guess" && word.correction?.typed));
  return word.capital && isOurs ? uncapitalized(word.text) : word.text;
}

const canSpread = (word) => word.state !== "ruled" && hasOttoman(word.key);

function spread(word) {
  const reading = withoutSentenceCapital(word);
  const { root_spelling = "", root_reading = "" } = word.correction ?? {};
  const rule = { line: null, start: 0, source: sourceOf(word.parts), reading, style: data.style, root_spelling, root_reading };
  const reach = reachOf(word);
  // A rule fits only our whole words. Where the reader has divided otherwise, that must stay.
  const wholes = new Set(word.parts.map((part) => part.whole));
  const isWhole = [...wholes].flatMap((whole) => whole.parts).length === word.parts.length;
  const fits = isWhole && (wholes.size === 1 || (wholes.size <= MOST_WORDS_OF_RULE && word.key.includes(" ") && !restOf(word.parts)));
  change(`${reading} everywhere`, [rule], word.correction && fits ? [word.correction] : []);
  return `${reading}, everywhere: ${counted(reach, "place")}.`;
}

// The word after this one, if only punctuation or one line's end parts them.
function wordToJoin(word) {
  const last = word.parts.at(-1);
  let next = last.line.parts[last.index + 1];
  let between = stretch(last.line, last.end, next?.start);
  if (!next) {
    const { file, number } = last.line;
    next = file.lines.slice(number, number + 40).find((line) => line.source.trim())?.parts[0];
    if (!next || stretch(next.line, 0, next.start).trim()) return null;
  }
  const other = wordAt(next);
  const spanned = new Set([...word.parts, ...other.parts].map((part) => part.line));
  return other.parts[0] === next && spanned.size <= 2 && !/[\p{L}\p{N}\t\f]/u.test(between) ? other : null;
}

function join(word) {
  const other = wordToJoin(word);
  const reading = word.text + uncapitalized(other.text);
  change("joining", [rowFor([...word.parts, ...other.parts], reading)]);
  return `Joined as ${reading}. Choose or type its reading.`;
}

const canSplit = (word) => word.parts.length > 1;

function split(word) {
  const pieces = piecesOf(word.parts).filter((piece) => hasOttoman(piece.key));
  change("splitting", pieces.map(({ parts, text }) => rowFor(parts, text)), word.state === "checked" ? [word.correction] : []);
  return `Split into ${pieces.map((piece) => piece.text).join(" and ")}. Check each.`;
}

function restore(word) {
  change("taking back", [], [word.correction]);
  return `${word.correction.reading} is taken back${word.state === "ruled" ? " everywhere" : ""}.`;
}
