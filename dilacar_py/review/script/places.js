// From parts to a row that names their place, and back.

const CONTEXT_WORDS = 6;

// The words on one side of a place, with ¶ for the end of a line.
function contextOf(line, offset, step) {
  const found = [];
  let words = 0;
  let text = step < 0 ? stretch(line, Math.max(0, offset - 400), offset) : stretch(line, offset, offset + 400);
  for (let number = line.number; ; ) {
    const own = oneLine(text).split(" ").filter(Boolean);
    for (const word of step < 0 ? own.reverse() : own) {
      if (words === CONTEXT_WORDS || found.length > 4 * CONTEXT_WORDS) break;
      found.push(word);
      words += /[\p{L}\p{N}]/u.test(word);
    }
    if (words === CONTEXT_WORDS || found.length > 4 * CONTEXT_WORDS) break;
    if (found.at(-1) !== "¶") found.push("¶");
    text = line.file.lines[(number += step) - 1]?.source;
    if (text === undefined) break;
  }
  return (step < 0 ? found.reverse() : found).join(" ");
}

function rowFor(parts, reading, { style = data.style, root_spelling = "", root_reading = "" } = {}) {
  const [{ line, start }] = parts;
  return {
    line: line.number,
    start,
    // A hyphen at the line's end is part of a divided word.
    source: restOf(parts) ? stretch(line, start).trimEnd() : sourceOn(line, parts),
    reading,
    before: contextOf(line, start, -1),
    after: contextOf(line, parts.findLast((part) => part.line === line).end, 1),
    continued: restOf(parts),
    style,
    file: line.file.name,
    root_spelling,
    root_reading,
    at: parts.map((part) => [part.line.index, part.index]),
  };
}

const withoutEnd = (source) => spellingKey(source).replace(/[\s\p{P}\p{S}]+$/u, "");

// The parts from `first` on that spell the source.
function partsSpelling(first, source) {
  const wanted = withoutEnd(source);
  const parts = [];
  for (let part = first; part; part = first.line.parts[part.index + 1]) {
    parts.push(part);
    const found = withoutEnd(stretch(first.line, first.start, part.end));
    if (found === wanted) return parts;
    if (!wanted.startsWith(found)) break;
  }
  return null;
}

// A row's parts, if it starts at `first`. A divided word may go on after a page's number and head.
function partsFrom(first, row) {
  const parts = first && partsSpelling(first, row.source);
  if (!parts) return null;
  if (row.continued === null) {
    const { whole } = parts.at(-1);
    const rest = whole.parts.slice(whole.parts.indexOf(parts.at(-1)) + 1);
    return rest[0]?.line === first.line ? parts : [...parts, ...rest];
  }
  if (!row.continued) return parts;
  const { file, number } = first.line;
  const next = file.lines.slice(number, number + 40).filter((line) => line.source.trim()).slice(0, 4);
  const rest = next.map((line) => partsSpelling(line.parts[0], row.continued)).find(Boolean);
  return rest ? [...parts, ...rest] : null;
}

function partsAt(file, row) {
  return partsFrom(file?.lines[row.line - 1]?.parts.find((part) => part.start === row.start), row);
}

// The one file whose path ends most like the name.
function fileNamed(name) {
  const steps = (path) => path.replace(/\.[^./\\]*$/, "").split(/[/\\]/).reverse();
  const wanted = steps(name);
  const likeness = files.map((file) => {
    const differs = steps(file.name).findIndex((step, at) => step !== wanted[at]);
    return file.name === name ? Infinity : differs < 0 ? steps(file.name).length : differs;
  });
  const best = Math.max(...likeness);
  return best && likeness.indexOf(best) === likeness.lastIndexOf(best) ? files[likeness.indexOf(best)] : null;
}

// Only a place with the very same words around it will do. `translate --corrections` forgives more.
function partsByContext(file, row) {
  const fits = (parts) => {
    const { before, after } = parts ? rowFor(parts, "") : {};
    return parts && spellingKey(before) === spellingKey(row.before) && spellingKey(after) === spellingKey(row.after);
  };
  const own = partsAt(file, row);
  if (fits(own)) return own;
  const key = spellingKey(row.source).split(" ")[0];
  const firsts = (linesBySpelling.get(key) ?? []).filter((line) => line.file === file).flatMap((line) => line.parts);
  const found = firsts.filter((part) => part.key === key).map((part) => partsFrom(part, row)).filter(fits);
  return found.length === 1 ? found[0] : null;
}

// A file's rows as corrections of this text. `sure`: their places have been found already.
function placed(rows, sure = false) {
  const names = new Set(rows.filter((row) => row.line !== null).map((row) => row.file));
  const homes = new Map([...names].map((name) => [name, names.size === 1 && files.length === 1 ? files[0] : fileNamed(name)]));
  const there = rows.map((row) => row.line !== null && partsAt(homes.get(row.file), row));
  return rows.flatMap((row, at) => {
    if (row.line === null) return row;
    // A row without context is believed if the rows next to it are in their places too.
    const witnessed = [at - 1, at + 1].every((other) => there[other] !== null);
    const parts = sure || (witnessed && !row.before && !row.after) ? there[at] : partsByContext(homes.get(row.file), row);
    if (!parts) return { ...row, at: undefined };
    // A row of `--format tsv` that reads as we do was perhaps never looked at.
    if (row.tentative && parts[0].whole === ourWord(parts) && parts[0].whole.text === row.reading) return [];
    return { ...rowFor(parts, row.reading, row), shown: row.shown };
  });
}
