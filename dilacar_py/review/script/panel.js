// The panel beside the text: the selected word, its readings, and what can be done to it.

function optionsOf(word) {
  const cased = (text) => (word.capital ? capitalized(text) : text);
  return word.form.readings.slice(0, 9).map(([text, percent, origin]) => ({ text: cased(text), note: origin && `${percent || "<1"}% ${origin}` }));
}

// Do something to the selected word, and go back to it.
function edit(action, ...details) {
  say(action(cursor.word(), ...details));
  cursor.select(cursor.block, cursor.part);
}

function showPanel() {
  const word = cursor.word();
  byId("selected").hidden = !word;
  byId("entry").hidden = true;
  if (!word) return;
  byId("written").replaceChildren(...closeUps(word), ottoman(sourceOf(word.parts)));
  byId("options").replaceChildren(...optionsOf(word).map(({ text, note }, at) => {
    const properties = { onclick: () => edit(choose, text), ariaPressed: String(text === word.text) };
    return element("button", properties, element("kbd", {}, at + 1), latin(text), element("small", {}, note));
  }));
  byId("typed").value = word.text;
  const offer = (id, possible, label) => {
    byId(id).hidden = !possible;
    if (possible && label) byId(id).lastChild.textContent = label();
  };
  offer("everywhere", canSpread(word), () => `Everywhere: ${counted(reachOf(word), "place")}`);
  offer("join", wordToJoin(word));
  offer("split", canSplit(word));
  const entry = word.correction?.root_reading;
  offer("teach", entry || isLacking(word), () => (entry ? `Take ${entry} out of my dictionary` : "Add to my dictionary"));
  offer("restore", word.correction, () => (word.state === "ruled" ? `Take back in ${counted(reachOf(word), "place")}` : "Take back"));
}

function startTyping() {
  byId("typed").focus();
  byId("typed").select();
}

function offerRoots() {
  const roots = rootsOf(cursor.word());
  const take = ({ spelling, reading }) => {
    byId("root-spelling").value = spelling;
    byId("root-reading").value = reading;
    byId("root-reading").focus();
  };
  const others = roots.filter((root) => root.reading !== roots[0].reading).length ? roots : [];
  byId("roots").replaceChildren(...others.map((root) => element("button", { type: "button", onclick: () => take(root) }, latin(root.reading))));
  byId("entry").hidden = false;
  take(roots[0]);
}

byId("own").onsubmit = (event) => {
  event.preventDefault();
  edit(choose, byId("typed").value, true);
};
byId("teach").onclick = () => (cursor.word().correction?.root_reading ? edit(teach, "", "") : offerRoots());
byId("entry").onsubmit = (event) => {
  event.preventDefault();
  const [spelling, reading] = ["root-spelling", "root-reading"].map((id) => oneLine(byId(id).value));
  if (isSpelling(spelling) && isReading(reading)) edit(teach, spelling, reading);
  else say("An entry is a word in Ottoman letters, and its reading in Latin letters.");
};
byId("everywhere").onclick = () => edit(spread);
byId("join").onclick = () => edit(join);
byId("split").onclick = () => edit(split);
byId("restore").onclick = () => edit(restore);
