// Views, keys and clicks; and starting up.

let bySpelling = false;

function openView(wanted, { keepFocus = false } = {}) {
  const part = cursor.blocks.length ? cursor.whereabouts().part : null;
  bySpelling = wanted;
  if (!wanted) byId("find").value = "";
  byId("by-line").ariaPressed = String(!wanted);
  byId("by-spelling").ariaPressed = String(wanted);
  const sought = byId("find").value.trim();
  if (wanted) cursor.open(spellingBlocks(sought), sought ? "No word has that." : "No word is marked. Many errors are not: read the text too.");
  else cursor.open(lineBlocks(), "The text is empty.");
  if (!keepFocus) sheet.main.focus();
  if (!wanted && part) cursor.goTo(part);
  sheet.follow();
}

function nextMarked(step) {
  const moved = cursor.move(step, isMarked);
  if (!moved) say("No marked word is left here. Many errors are not marked: read the text too.");
  else say(moved.wentRound ? `Went round to the ${step > 0 ? "start" : "end"}.` : "");
}

// Undo or redo, and show where.
function travel(go, verb) {
  const step = go();
  if (!step) return;
  say(`${verb}: ${step.name}.`);
  const row = step.changes.flatMap((change) => change.slice(1)).find((row) => row?.at);
  if (row && step.changes.length < 10) cursor.goTo(partsOf(row)[0]);
}

function showState() {
  byId("count").textContent = `${tally.marked.toLocaleString("en")} of ${counted(tally.words, "word")} marked · ${counted(corrections.size, "correction")}`;
  byId("undo").disabled = !steps.done.length;
  byId("redo").disabled = !steps.undone.length;
  byId("save-words").hidden = !entries().length;
  showStrays();
  cursor.refresh();
}

const press = (id) => () => byId(id).closest("[hidden]") || byId(id).click();
const anyWord = () => true;
const KEYS = {
  n: press("next"),
  p: press("previous"),
  e: press("everywhere"),
  j: press("join"),
  s: press("split"),
  d: press("teach"),
  delete: press("restore"),
  backspace: press("restore"),
  v: () => openView(!bySpelling),
  "/": () => byId("find").focus(),
  arrowleft: () => cursor.move(1, anyWord),
  arrowright: () => cursor.move(-1, anyWord),
  arrowdown: () => cursor.move(1, anyWord, { leaveBlock: true }),
  arrowup: () => cursor.move(-1, anyWord, { leaveBlock: true }),
};
for (let at = 0; at < 9; at++) KEYS[at + 1] = () => cursor.part && byId("options").children[at]?.click();

function backToText() {
  (cursor.button() ?? sheet.main).focus({ preventScroll: true });
  showPanel();
}

function actionFor({ key: typed, code, ctrlKey, metaKey, altKey, shiftKey, target }) {
  // On a keyboard set to Arabic letters, a key counts by where it lies.
  const key = (/^[\u0600-\u06ff]+$/.test(typed) ? code.replace(/^(Key|Digit)/, "") : typed).toLowerCase();
  const typing = target.matches("input");
  if (altKey) return null;
  if (ctrlKey || metaKey) {
    if (key === "s") return saveCorrections;
    // The browser's own search sees only what is drawn.
    if (key === "f") return KEYS["/"];
    return typing ? null : { z: press(shiftKey ? "redo" : "undo"), y: press("redo") }[key];
  }
  if (typing) return key === "escape" || (key === "enter" && target.id === "find") ? backToText : null;
  if (key === "enter") return cursor.part && target.matches(".word, main, body") ? startTyping : null;
  return KEYS[key];
}

function listen() {
  document.addEventListener("keydown", (event) => {
    const action = !event.isComposing && actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  sheet.main.addEventListener("click", (event) => {
    const clicked = event.target.closest(".word, .turn, .strip svg");
    const block = clicked && sheet.blockOf(clicked);
    const part = block && (partOfButton.get(clicked) ?? partUnder(block.line, clicked, event));
    if (!part) return;
    say("");
    cursor.select(block, part);
  });
  sheet.main.addEventListener("dblclick", ({ target }) => target.closest(".word") && startTyping());
  byId("next").onclick = () => nextMarked(1);
  byId("previous").onclick = () => nextMarked(-1);
  byId("undo").onclick = () => travel(undo, "Undone");
  byId("redo").onclick = () => travel(redo, "Redone");
  byId("by-line").onclick = () => openView(false);
  byId("by-spelling").onclick = () => openView(true);
  let pause = 0;
  byId("find").oninput = () => {
    clearTimeout(pause);
    pause = setTimeout(() => openView(true, { keepFocus: true }), 200);
  };
  sheet.main.addEventListener("scroll", () => sheet.follow());
  window.addEventListener("resize", () => sheet.follow());
  window.addEventListener("focus", () => catchUp().catch(() => journal.refuse()));
  window.addEventListener("beforeunload", (event) => {
    if (journal.waiting || (journal.refused && !steps.saved)) event.preventDefault();
  });
}

async function start() {
  journal.onRefusal = () => (byId("unkept").hidden = false);
  let events = [];
  let earlier;
  try {
    await journal.open();
    [events, earlier] = await Promise.all([journal.events(), journal.lastIdentity()]);
  } catch {
    journal.refuse();
  }
  replay(events);
  const newer = resume(events);
  if (newer) say(`This browser has newer changes to ${counted(newer, "correction")} of the file. Load the file to go back to it.`);
  cursor.onSelect = showPanel;
  steps.onChange = showState;
  openView(false);
  showState();
  listen();
  await offerEarlierWork(events, earlier);
  document.body.dataset.ready = "";
}

start();
