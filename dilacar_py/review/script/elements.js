// Make elements. Text only ever goes in as text nodes, never as markup.

const byId = (id) => document.getElementById(id);

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const ottoman = (text) => element("bdi", { lang: "ota" }, text);
const latin = (text) => element("bdi", { lang: "tr" }, text);

// The first part of the word that a button stands for.
const partOfButton = new WeakMap();

function wordButton(word) {
  const rest = restOf(word.parts);
  const source = sourceOn(word.parts[0].line, word.parts) + (rest && ` / ${rest}`);
  const button = element("button", { className: `word ${word.state}`.trim(), tabIndex: -1, title: STATES[word.state] ?? "" }, ottoman(source), latin(word.text));
  partOfButton.set(button, word.parts[0]);
  return button;
}

const STATES = { doubtful: "doubtful", guess: "a guess", checked: "yours, here", ruled: "yours, everywhere" };

function say(message) {
  byId("said").textContent = message;
}
