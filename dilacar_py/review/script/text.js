// The page's data, and rules of the two scripts.

const data = JSON.parse(document.getElementById("data").textContent);

function remembered(compute) {
  const known = new Map();
  return (text) => known.get(text) ?? known.set(text, compute(text)).get(text);
}

const VARIANT = new RegExp(`[${Object.keys(data.variants).join("")}]`, "g");

// Two words are spelt alike if this is the same. passage/corrections/spelling.py has the same rule.
const spellingKey = remembered((source) => {
  const seen = /^[\u0621-\u063f\u0641-\u064aپچژکگڭی]*$/.test(source) ? source : oneLine(source.normalize("NFKC").replace(/[\p{Cf}ـ]/gu, ""));
  return seen.replace(VARIANT, (letter) => data.variants[letter]);
});

const oneLine = (text) => text.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, " ").trim();
const hasOttoman = (text) => /(?=\p{Lo})\p{Script=Arabic}/u.test(text);
const lower = (text) => text.replaceAll("I", "ı").replaceAll("İ", "i").toLowerCase();
const capitalized = (text) => text.replace(/[^ʿʾ]/u, (first) => first.toLocaleUpperCase("tr"));
const uncapitalized = (text) => text.replace(/[^ʿʾ]/u, lower);

// Without capitals, circumflexes, scholarly signs, spaces or punctuation.
const plainLetters = remembered((text) => lower(text).normalize("NFD").replace(/[\u0302\u0304\u0323\u032e\u0331ʿʾ'’ -]/g, "").normalize("NFC"));

function grouped(items, keyOfItem) {
  const groups = new Map();
  for (const item of items) groups.get(keyOfItem(item))?.push(item) ?? groups.set(keyOfItem(item), [item]);
  return groups;
}

const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
