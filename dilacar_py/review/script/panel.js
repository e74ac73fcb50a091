// The panel beside the text: the selected word, its readings, and what can be done to it.

function optionsOf(word) {
  const cased = (text) => (word.capital ? capitalized(text) : text);
  return word.form.readings.slice(0, 9).map(([text, percent, origin]) => ({ text: cased(text), note: origin && `${percent || "<1"}% ${origin}` }));
}

// Do something to the selected word, and go back to it.
function edit(action, ...details) {
  say(action(list.word(), ...details));
  list.select(list.block, list.part);
}

function showPanel() {
  const word = list.word();
  byId("selected").hidden = !word;
  byId("entry").hidden = true;
  if (!word) return;
  byId("written").replaceChildren(ottoman(sourceOf(word.parts)));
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
  offer("teach", false);
  offer("restore", word.correction, () => (word.state === "ruled" ? `Take back in ${counted(reachOf(word), "place")}` : "Take back"));
}

function startTyping() {
  byId("typed").focus();
  byId("typed").select();
}

byId("own").onsubmit = (event) => {
  event.preventDefault();
  edit(choose, byId("typed").value);
};
byId("everywhere").onclick = () => edit(spread);
byId("join").onclick = () => edit(join);
byId("split").onclick = () => edit(split);
byId("restore").onclick = () => edit(restore);
