// Every change goes through here, so that it is stored and can be undone, even after a reload.
//
// An event is { kind: "do", "undo" or "redo", step }. A step is { id, name, changes }, and each of
// its changes is [key, the row before, the row after]. Or it is { earlier }: the identity of an
// earlier text whose corrections are on offer, or null once the reader has answered.

const steps = { done: [], undone: [], events: 0, saved: true, onChange: () => {} };

function effectOf({ kind, step }) {
  if (!step) return [];
  if (kind === "undo") return step.changes.map(([key, before]) => [key, before]).reverse();
  return step.changes.map(([key, , after]) => [key, after]);
}

function stack({ kind, step }) {
  steps.events++;
  if (!step) return;
  const [from, to] = kind === "undo" ? [steps.done, steps.undone] : [steps.undone, steps.done];
  // It is the last, unless two tabs were at work.
  const at = from.findLastIndex(({ id }) => id === step.id);
  if (kind === "do") from.length = 0;
  else if (at >= 0) from.splice(at, 1);
  to.push(step);
}

function happen(event) {
  journal.add(event);
  stack(event);
  applyChanges(effectOf(event));
  steps.saved = false;
  steps.onChange();
  return event.step;
}

function noteEarlier(earlier) {
  journal.add({ earlier });
  stack({});
}

// Take out some rows and put in others, as one step. A row ousts those that it overlaps.
function change(name, added, removed = []) {
  const after = new Map(removed.map((row) => [keyOf(row), null]));
  for (const row of added) {
    for (const part of row.at ? partsOf(row) : []) {
      const ousted = correctionOfPart.get(part);
      if (ousted && !after.has(keyOf(ousted))) after.set(keyOf(ousted), null);
    }
  }
  for (const row of added) after.set(keyOf(row), row);
  const changes = [...after].map(([key, row]) => [key, corrections.get(key) ?? null, row]);
  return happen({ kind: "do", step: { id: Math.random(), name, changes } });
}

const undo = () => steps.done.length && happen({ kind: "undo", step: steps.done.at(-1) });
const redo = () => steps.undone.length && happen({ kind: "redo", step: steps.undone.at(-1) });

// The rows that some events leave, by key, in the order of their last change.
function outcomeOf(events) {
  const rows = new Map();
  for (const [key, row] of events.flatMap(effectOf)) {
    rows.delete(key);
    if (row) rows.set(key, row);
  }
  return rows;
}

function replay(events) {
  Object.assign(steps, { done: [], undone: [], events: 0 });
  events.forEach(stack);
  applyChanges([...[...corrections.keys()].map((key) => [key, null]), ...outcomeOf(events)]);
  steps.onChange();
}

const gistOf = (row) => JSON.stringify([keyOf(row), row.source, row.continued || "", row.reading, row.root_spelling, row.root_reading]);

const isHeld = (row) => corrections.has(keyOf(row)) && gistOf(corrections.get(keyOf(row))) === gistOf(row);

// The rows that the page was made with, but for those that this browser has had before: what has
// been done to them since is newer. It gives the number of those that have been changed.
function resume(events) {
  const rows = [...placed(data.placed, true), ...data.unplaced];
  if (!rows.length) return 0;
  const known = new Set(events.flatMap(effectOf).flatMap(([, row]) => (row ? gistOf(row) : [])));
  const fresh = rows.filter((row) => !known.has(gistOf(row)));
  const textOf = (row) => JSON.stringify([row.source, row.reading, row.before, row.after]);
  const found = new Set(data.placed.map(textOf));
  if (fresh.length) change("taking in the corrections file", fresh, strays().filter((row) => found.has(textOf(row))));
  steps.saved = true;
  return [...new Map(rows.map((row) => [keyOf(row), row])).values()].filter((row) => !isHeld(row)).length;
}

// Another tab may have been at work on the same text.
async function catchUp() {
  if (journal.refused || !journal.database || (await journal.size()) === steps.events) return;
  const seen = steps.events;
  const events = await journal.events();
  if (seen === steps.events && !journal.refused) replay(events);
}
