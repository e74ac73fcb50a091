
"use strict";
const byId = (id) => document.getElementById(id);
const words = [...document.querySelectorAll(".word")];
const picker = byId("picker");
const readingsOf = (word) => JSON.parse(word.dataset.readings);
const isOpen = (word) => word.matches(".doubtful, .guess");
let current = null;
let unsaved = false;

function textOf(section) {
  let text = "";
  for (const node of section.querySelector(".words").childNodes) {
    if (node.nodeType === Node.TEXT_NODE) text += node.data;
    else if (node.matches(".other")) text += node.dataset.text;
    else text += node.lastChild.textContent + (node.matches(".guess") ? document.body.dataset.mark : "");
  }
  return text;
}

function count() {
  byId("count").textContent = `${words.filter(isOpen).length} of ${words.length} words to check`;
}

function choose(word, text) {
  const [best, , origin] = readingsOf(word)[0];
  word.lastChild.textContent = text;
  word.className = text !== best || origin === "guess" ? "word checked corrected" : "word checked";
  const section = word.closest("section");
  section.querySelector(".text").textContent = textOf(section);
  unsaved = true;
  picker.close();
  word.focus();
  count();
}

function element(name, text) {
  return Object.assign(document.createElement(name), { textContent: text });
}

function open(word) {
  current = word;
  byId("source").textContent = word.firstChild.textContent;
  byId("typed").value = "";
  byId("options").replaceChildren(...readingsOf(word).map(([text, probability, origin], index) => {
    const option = element("button", "");
    const share = probability < 0.01 ? "<1" : Math.round(100 * probability);
    option.append(element("kbd", index + 1), element("span", text), element("small", `${share}% ${origin}`));
    option.onclick = () => choose(word, text);
    return option;
  }));
  picker.showModal();
  place(word.getBoundingClientRect());
}

// Below the word, or above it, so that its line stays in sight.
function place({ top, bottom, right }) {
  const { offsetWidth: width, offsetHeight: height } = picker;
  picker.style.left = `${Math.max(0, right - width)}px`;
  picker.style.top = `${Math.max(0, bottom + height + 4 < innerHeight ? bottom + 4 : top - height - 4)}px`;
}

function move(step, wanted) {
  let at = current ? words.indexOf(current) : step > 0 ? -1 : 0;
  for (let tries = words.length; tries > 0; tries--) {
    at = (at + step + words.length) % words.length;
    if (wanted(words[at])) return (current = words[at]).focus();
  }
}

// A dictionary row has no izafet, and no capital that only starts a sentence.
function entryOf(word) {
  const chosen = word.lastChild.textContent;
  let text = chosen.replace(/-y?[ıiuü]$/, "");
  let spelling = word.firstChild.textContent;
  if (text !== chosen && !/[ıiîy]$/.test(text)) spelling = spelling.replace(/(?<=.)[ىيی]$/, "");
  const readings = readingsOf(word);
  const lower = (reading) => reading.slice(0, 1).toLocaleLowerCase("tr") + reading.slice(1);
  const startsSentence = readings.some(([reading, , , name]) => !name && reading !== lower(reading));
  const offered = readings.find(([reading]) => reading === chosen);
  // What is typed over a guess is taken as it is typed, since many guesses are names.
  const isName = offered ? offered[3] : readings[0][2] === "guess";
  if (startsSentence && !isName) text = lower(text);
  const safe = /^[=+\-@"]/.test(text) ? "'" + text : text;
  // A number or a Latin word with an Ottoman suffix is no entry.
  return text && !/[\p{Nd}\p{Script=Latin}]/u.test(spelling) ? `${spelling}\t${safe}` : "";
}

function download(name, lines) {
  const blob = new Blob(lines.map((line) => line + "\n"), { type: "text/plain;charset=utf-8" });
  Object.assign(element("a", ""), { href: URL.createObjectURL(blob), download: name }).click();
  unsaved = false;
}

byId("save-text").onclick = () => download("text.txt", [...document.querySelectorAll("section")].map(textOf));
byId("save-words").onclick = () => {
  const rows = new Set(words.filter((word) => word.matches(".corrected")).map(entryOf).filter(Boolean));
  download("corrections.tsv", [document.body.dataset.header, ...rows]);
};
byId("next").onclick = () => move(1, isOpen);
byId("own").onsubmit = (event) => {
  event.preventDefault();
  const text = byId("typed").value.trim().replace(/\s+/g, " ");
  if (text) choose(current, text);
};
document.addEventListener("focusin", ({ target }) => {
  if (target.matches(".word")) current = target;
});
document.addEventListener("click", ({ target, x, y }) => {
  const box = picker.getBoundingClientRect();
  const inside = x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  if (target === picker && !inside) picker.close();
  else if (target.closest(".word")) open(target.closest(".word"));
});
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target === byId("typed")) return;
  const key = event.key.toLowerCase();
  if (/^[1-9]$/.test(key) && current && readingsOf(current)[key - 1]) {
    choose(current, readingsOf(current)[key - 1][0]);
  } else if (picker.open) {
    if (key === "arrowdown") (event.target.nextElementSibling || byId("typed")).focus();
    else if (key === "arrowup") event.target.previousElementSibling?.focus();
    else return /^\p{L}$/u.test(key) && byId("typed").focus();
  } else if (key === "n" || key === "p") {
    move(key === "n" ? 1 : -1, isOpen);
  } else if (key === "arrowleft" || key === "arrowright") {
    move(key === "arrowleft" ? 1 : -1, () => true);
  } else return;
  event.preventDefault();
});
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
count();
