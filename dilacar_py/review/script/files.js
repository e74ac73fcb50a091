// Save and load files, and list the corrections that have no place.

const STRAYS_SHOWN = 200;

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
}

const asLines = (rows) => rows.map((row) => `${row}\n`).join("");

function saveCorrections() {
  // Excel needs the byte order mark to know UTF-8.
  download("corrections.tsv", `\ufeff${asLines(tableOf(corrections.values()))}`);
  steps.saved = true;
  say(`Saved ${counted(corrections.size, "correction")}.`);
}

// Add rows to the corrections, as one step. Where they differ, the new ones hold.
function takeIn(name, rows) {
  const all = placed(rows);
  const fresh = all.filter((row) => !corrections.has(keyOf(row)) || gistOf(corrections.get(keyOf(row))) !== gistOf(row));
  const replaced = fresh.length ? change(name, fresh).changes.filter(([, before]) => before).length : 0;
  const strays = all.filter(isStray).length;
  return [
    `Loaded ${counted(all.length - strays, "correction")}.`,
    ...(replaced ? [`They replace ${replaced} that you had; Undo brings those back.`] : []),
    ...(strays ? [`${strays} more found no place.`] : []),
  ].join(" ");
}

async function loadCorrections(file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { rows, bad } = rowsOf(decoded(bytes));
    const left = bad.length ? ` Left out ${counted(bad.length, "bad row")}: ${bad.slice(0, 10).join(", ")}${bad.length > 10 ? "…" : "."}` : "";
    say(takeIn(`loading ${file.name}`, rows) + left);
  } catch (error) {
    say(`${file.name} was not loaded: ${error.message}.`);
  }
}

function decoded(bytes) {
  try {
    return new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw Error("it is not Unicode text; save it as CSV in UTF-8");
  }
}

const strays = () => [...corrections.values()].filter(isStray);

function showStrays() {
  const rows = strays();
  const box = byId("strays");
  box.hidden = !rows.length;
  box.firstChild.textContent = `${counted(rows.length, "correction")} found no place in this text`;
  const item = (row) => element("li", {}, `${row.file} line ${row.line}: `, element("bdi", {}, row.source), " ", latin(row.reading));
  box.querySelector("ul").replaceChildren(...rows.slice(0, STRAYS_SHOWN).map(item));
}

// The page may have been made again from a changed text, while work on the old one was unsaved.
async function offerEarlierWork(identity) {
  if (!identity || identity === data.identity) return;
  const rows = [...outcomeOf(await journal.events(identity)).values()];
  const fresh = placed(rows).filter((row) => !corrections.has(keyOf(row)));
  if (!fresh.length) return;
  const notice = byId("earlier");
  notice.firstChild.textContent = `This browser has ${counted(fresh.length, "correction")} from an earlier text at this address.`;
  notice.hidden = false;
  byId("leave").onclick = () => (notice.hidden = true);
  byId("bring").onclick = () => {
    notice.hidden = true;
    const missing = rows.filter((row) => placed([row]).some((own) => !corrections.has(keyOf(own))));
    say(takeIn("bringing earlier corrections", missing));
  };
}

byId("save").onclick = saveCorrections;
byId("save-text").onclick = () => download("text.txt", asLines(lines.map((line) => latinOf(line))));
byId("save-words").onclick = () => download("dictionary.tsv", asLines([data.dictionaryHeader, ...entries()]));
byId("load").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  if (target.files.length) await loadCorrections(target.files[0]);
  target.value = "";
};
byId("discard").onclick = () => change("discarding", [], strays());
