// The corrections file, as passage/corrections/file.py reads it.

const COLUMNS = ["line", "start", "source", "reading", "before", "after", "continued", "style", "file", "root_spelling", "root_reading"];

// An apostrophe keeps a spreadsheet from taking text for a formula, or for a quoted cell.
const guarded = (text) => oneLine(text).replace(/^(?='*[-=+@"])/, "'");
const unguarded = (cell) => oneLine(cell.trim().replace(/^'(?='*[-=+@"])/, ""));

function tableOf(rows) {
  const order = (row) => row.at?.[0] ?? [row.line === null ? -1 : lines.length, 0];
  const sorted = [...rows].sort((a, b) => order(a)[0] - order(b)[0] || order(a)[1] - order(b)[1]);
  const cellsOf = (row) => {
    const shown = row.line === null ? { ...row, line: "*", start: "" } : row;
    return COLUMNS.map((name) => guarded(String(shown[name] ?? "")));
  };
  return [[...COLUMNS, data.version], ...sorted.map(cellsOf)].map((cells) => cells.join("\t"));
}

// A spreadsheet may have saved it with commas or semicolons, and with quotes.
function recordsOf(text) {
  const head = text.match(/^.*source.*$/im)?.[0] ?? "";
  const mark = [..."\t;,"].find((mark) => head.includes(mark)) ?? "\t";
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${mark}\\r\\n]*))(${mark}|\\r\\n?|\\n|$)`, "g");
  const records = [[]];
  for (const [, quoted, plain, end] of text.matchAll(cell)) {
    records.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== mark) records.push([]);
  }
  const numbered = records.map((cells, at) => ({ number: at + 1, cells: cells.map(unguarded) }));
  return numbered.filter(({ cells }) => cells.some(Boolean) && !/^(#|sep=)/.test(cells[0]));
}

// The rows, and the numbers of those that are no corrections. Another kind of file is an error.
function rowsOf(text) {
  const version = text.slice(0, 1000).match(/dilacar-py corrections, format (\d+)/)?.[1];
  if (version > data.format) throw Error(`it is in format ${version}; upgrade dilacar-py and make this page again`);
  const [first, ...records] = recordsOf(text);
  const header = (first?.cells ?? []).map((name) => name.toLowerCase());
  const missing = COLUMNS.slice(0, 4).filter((name) => !header.includes(name));
  if (missing.length && (text.includes("dilacar-py dictionary") || header.slice(0, 2).some(hasOttoman))) {
    throw Error("it is a dictionary, whose rows name no places; give it to --dictionary");
  }
  if (missing.length) throw Error(`its header lacks ${missing.join(", ")}`);
  const rows = [];
  const bad = [];
  for (const { number, cells } of records) {
    const cell = (name) => cells[header.indexOf(name)] ?? "";
    const row = Object.fromEntries(COLUMNS.map((name) => [name, cell(name)]));
    const everywhere = row.line === "*";
    if (/[\p{Script=Arabic}\p{Co}\ufffd]/u.test(row.source && row.source + row.continued) && row.reading && (everywhere || /^\d+ \d+$/.test(`${row.line} ${row.start}`))) {
      rows.push({
        ...row,
        line: everywhere ? null : Number(row.line),
        start: everywhere ? 0 : Number(row.start),
        reading: row.reading.normalize("NFC"),
        continued: header.includes("continued") ? row.continued : null,
        tentative: Boolean(cell("probability")),
      });
    } else bad.push(number);
  }
  return { rows, bad };
}
