// The text as we read it, from the data of review/book.py. Nothing here changes after loading.
//
// A part is a stretch of a line between spaces. A word is one or more parts, which may lie on two
// lines. Corrections are made to parts, so they can divide the text otherwise than we did.

const files = [];
const lines = [];
const forms = data.forms.map(([mark, capital, readings]) => ({ mark, capital, readings }));
// The lines that have a part so spelt.
const linesBySpelling = new Map();

// Offsets count code points, as they do in the corrections file.
function stretch(line, start, end) {
  return line.points ? line.points.slice(start, end).join("") : line.source.slice(start, end);
}

// What these parts have on one line.
function sourceOn(line, parts) {
  const own = parts.filter((part) => part.line === line);
  return stretch(line, own[0].start, own.at(-1).end);
}

function restOf(parts) {
  const last = parts.at(-1).line;
  return last === parts[0].line ? "" : sourceOn(last, parts);
}

const sourceOf = (parts) => sourceOn(parts[0].line, parts) + restOf(parts);

// `state` is "", "doubtful" or "guess"; or, once a correction is laid over it, "checked" or "ruled".
function wordOf(parts, form, capital, key = spellingKey(sourceOf(parts))) {
  const [best] = form.readings[0];
  const text = capital && !form.capital ? capitalized(best) : best;
  return { parts, form, capital, key, text, state: form.mark, correction: null };
}

// `gap` is the Latin text before it, and `form` how it reads alone.
function addPart(line, gap, start, end, form) {
  const key = spellingKey(stretch(line, start, end));
  const part = { line, index: line.parts.length, gap, start, end, key, form: forms[form], whole: null };
  line.parts.push(part);
  const others = linesBySpelling.get(key);
  if (!others) linesBySpelling.set(key, [line]);
  else if (others.at(-1) !== line) others.push(line);
  return part;
}

function addWord(line, [gap, start, end, form, inner]) {
  const spans = inner?.length ? inner : [[start, end, form]];
  const parts = spans.map((span, at) => addPart(line, at ? " " : gap, span[0], span[1], span[2]));
  const word = wordOf(parts, forms[form], forms[form].capital, inner ? undefined : parts[0].key);
  for (const part of parts) part.whole = word;
  return word;
}

for (const { name, lines: rows } of data.files) {
  const file = { name, lines: [] };
  let divided = null;
  for (const [source, words, end, carried, scan] of rows) {
    const points = /[\ud800-\udbff]/.test(source) ? [...source] : null;
    const line = { file, index: lines.length, number: file.lines.length + 1, source, points, end, scan, parts: [], words: [], changed: 0 };
    if (divided && carried?.length) {
      carried.forEach((span, at) => divided.parts.push(Object.assign(addPart(line, at ? " " : "", ...span), { whole: divided })));
      divided.key = spellingKey(sourceOf(divided.parts));
    }
    for (const row of words) {
      const word = addWord(line, row);
      line.words.push(word);
      if (row[5]) divided = word;
    }
    file.lines.push(line);
    lines.push(line);
  }
  files.push(file);
}
