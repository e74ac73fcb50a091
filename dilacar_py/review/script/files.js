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
function takeIn(name, all) {
  const fresh = all.filter((row) => !isHeld(row));
  const replaced = fresh.length ? change(name, fresh).changes.filter(([, before]) => before).length : 0;
  const lost = all.filter(isStray).length;
  return [
    `Loaded ${counted(all.length - lost, "correction")}.`,
    ...(replaced ? [`They replace ${replaced} that you had; Undo brings those back.`] : []),
    ...(lost ? [`${lost} more found no place.`] : []),
  ].join(" ");
}

async function loadCorrections(file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { rows, bad } = rowsOf(decoded(bytes));
    const left = bad.length ? ` Left out ${counted(bad.length, "bad row")}: ${bad.slice(0, 10).join(", ")}${bad.length > 10 ? "…" : "."}` : "";
    say(takeIn(`loading ${file.name}`, placed(rows)) + left);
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

function showStrays() {
  const rows = strays();
  const box = byId("strays");
  box.hidden = !rows.length;
  box.firstChild.textContent = `${counted(rows.length, "correction")} found no place in this text`;
  const item = (row) => element("li", {}, `${row.file} line ${row.line}: `, element("bdi", {}, row.source), " ", latin(row.reading));
  box.querySelector("ul").replaceChildren(...rows.slice(0, STRAYS_SHOWN).map(item));
}

// The page may have been made again from a changed text, while work on the old one was unsaved.
async function offerEarlierWork(events, last) {
  const isNew = last && last !== data.identity;
  const identity = isNew ? last : events.findLast((event) => "earlier" in event)?.earlier;
  if (!identity) return;
  const rows = placed([...outcomeOf(await journal.events(identity)).values()]);
  const missing = () => rows.filter((row) => !corrections.has(keyOf(row)));
  const belongs = (row) => (row.line === null ? linesThatMayHave(spellingKey(row.source)).size : row.at || files.some(({ name }) => name === row.file));
  if (!missing().some(belongs)) return;
  if (isNew) noteEarlier(identity);
  const notice = byId("earlier");
  notice.firstChild.textContent = `This browser has ${counted(missing().length, "correction")} from an earlier text at this address.`;
  notice.hidden = false;
  const close = () => {
    notice.hidden = true;
    noteEarlier(null);
  };
  byId("leave").onclick = close;
  byId("bring").onclick = () => {
    say(takeIn("bringing earlier corrections", missing()));
    close();
  };
}

byId("save").onclick = saveCorrections;
byId("save-text").onclick = () => download("text.txt", asLines(lines.map((line) => latinOf(line))));
byId("save-words").onclick = () => download("words.tsv", asLines([data.dictionaryHeader, ...entries()]));
byId("load").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  if (target.files.length) await loadCorrections(target.files[0]);
  target.value = "";
};
byId("discard").onclick = () => change("discarding", [], strays());
