// The page's data, and rules of the two scripts.

const data = JSON.parse(document.getElementById("data").textContent);

const spellingKeys = new Map();

// Two words are spelt alike if this is the same. passage/corrections/spelling.py has the same rule.
function spellingKey(source) {
  let key = spellingKeys.get(source);
  if (key === undefined) {
    const seen = source.normalize("NFKC").replace(/[\p{Cf}ـ]/gu, "");
    key = oneLine(seen.replace(/[\u0620-\u06ff]/g, (letter) => data.variants[letter] ?? letter));
    spellingKeys.set(source, key);
  }
  return key;
}

const oneLine = (text) => text.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, " ").trim();
const hasOttoman = (text) => /(?=\p{Lo})\p{Script=Arabic}/u.test(text);
const lower = (text) => text.toLocaleLowerCase("tr");
const capitalized = (text) => text.replace(/[^ʿʾ]/u, (first) => first.toLocaleUpperCase("tr"));
const uncapitalized = (text) => text.replace(/[^ʿʾ]/u, lower);

// Without capitals, circumflexes, scholarly signs, spaces or punctuation.
function plainLetters(text) {
  return lower(text).normalize("NFD").replace(/[\u0302\u0304\u0323\u032e\u0331ʿʾ'’ -]/g, "").normalize("NFC");
}

function grouped(items, keyOfItem) {
  const groups = new Map();
  for (const item of items) groups.get(keyOfItem(item))?.push(item) ?? groups.set(keyOfItem(item), [item]);
  return groups;
}

const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
