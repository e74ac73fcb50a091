// Entries for the reader's own dictionary: roots of the words that we lack.
// An entry belongs to a correction, and so is stored, saved and undone with it.

const SHORTEST_ROOT = 2;
const isSpelling = (text) => hasOttoman(text) && /^[\p{Script_Extensions=Arabic}\p{Mn}\p{Cf} ]+$/u.test(text) && !/[\p{N}\p{P}]/u.test(text);
const isReading = (text) => /^(?=.*\p{Script=Latin})[\p{Script=Latin}\p{Mn}ʿʾ][\p{Script=Latin}\p{Mn}ʿʾ'’ -]*$/u.test(text);
// What harmony and a voiceless consonant change in an ending.
const unrounded = (text) => plainLetters(text).replace(/u/g, "ı").replace(/ü/g, "i").replace(/^t/, "d");

// The ways of taking a noun's ending off both the spelling and the reading, the longest first.
function withoutEndings(spelling, reading) {
  const roots = [];
  for (let cut = SHORTEST_ROOT; cut < spelling.length; cut++) {
    const letters = [...spelling.slice(cut)].map((letter) => data.letterKeys[letter] ?? "");
    const texts = letters[0] && data.endings[letters.join("")];
    for (let end = SHORTEST_ROOT; texts && end < reading.length; end++) {
      const [root, ending] = [reading.slice(0, end), reading.slice(end)];
      const afterVowel = /[aeıioöuü]$/.test(plainLetters(root));
      if (!/['’ -]$/.test(root) && texts[Number(afterVowel)].some((text) => unrounded(text) === unrounded(ending))) {
        roots.push({ spelling: spelling.slice(0, cut).replace(/[\s\p{Cf}]+$/u, ""), reading: root, ending });
      }
    }
  }
  return roots.map((root) => (/\p{L}{3}ğ$/u.test(root.reading) ? { ...root, spelling: root.spelling.replace(/غ$/, "ق"), reading: root.reading.replace(/ğ$/, "k") } : root));
}

// The likeliest first. An apostrophe or an izafet shows where the root ends, and a name without
// one has no ending. Otherwise a root that the text also has bare is best.
function rootsOf(word) {
  const spelling = sourceOf(word.parts).replace(/[\u064b-\u0652]/g, "").replace(/(?<=ه)[\s\p{Cf}]*[ء\u0654]$/u, "").replace(/[ۀۂ]$/, "ه");
  const reading = withoutSentenceCapital(word);
  const roots = withoutEndings(spelling, reading);
  const stem = reading.match(/^(.+)(?:['’]\p{L}+|-y?[ıiuü])$/u)?.[1];
  if (stem) return [...roots.filter((root) => root.reading === stem), { spelling, reading: stem }];
  const whole = { spelling, reading };
  const isName = reading !== uncapitalized(reading);
  const rank = (root) => (root === whole ? 2 : isName ? 3 : linesBySpelling.has(spellingKey(root.spelling)) ? 0 : root.ending.length > 1 ? 1 : 3);
  return [...roots, whole].sort((a, b) => rank(a) - rank(b));
}

// Whether its reading has a root that none of ours has.
function isLacking(word) {
  const [root] = rootsOf(word);
  const ours = word.form.readings.filter(([, , origin]) => origin && origin !== "guess");
  const isOurs = ours.some(([text]) => plainLetters(text) === plainLetters(word.text) || plainLetters(text).startsWith(plainLetters(root.reading)));
  return !isOurs && isSpelling(root.spelling) && isReading(root.reading) && (word.correction || word.state === "guess");
}

// An empty root takes the entry away.
function teach(word, spelling, reading) {
  const entry = { root_spelling: spelling, root_reading: reading.normalize("NFC") };
  change("the dictionary entry", [{ ...(word.correction ?? rowFor(word.parts, word.text)), ...entry }]);
  return spelling ? `${reading} will be in the file that Save dictionary gives.` : "The entry is taken out.";
}

function entries() {
  const rows = [...corrections.values()].filter((row) => row.root_spelling && isSpelling(row.root_spelling) && isReading(row.root_reading));
  return [...new Set(rows.map((row) => `${row.root_spelling}\t${row.root_reading}`))];
}
