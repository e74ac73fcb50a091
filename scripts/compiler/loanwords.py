"""Turn the rows of the word files into entries, and find every key that each can have."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from compiler.lemma_costs import Lemma, lemma_of
from compiler.words import Word
from dilacar_py.costs import Costs
from dilacar_py.lexicon.entry import ORIENTAL, Entry, flags_of_spelling
from dilacar_py.morphology.harmony import BEFORE_VOWEL, HIGH_VOWELS
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.latin import VOWELS, sounds_of, syllables
from dilacar_py.script.letters import Letters
from dilacar_py.script.normalize import VOWEL_HE, fold_phrase, key_of
from dilacar_py.tables import read_table
from dilacar_py.word.prefixes import ARTICLE


def entries_of(
    words: Sequence[Word],
    modern: Iterable[Entry],
    letters: Letters,
    web: Mapping[str, float],
    costs: Costs,
) -> list[Entry]:
    """Entries without costs from the web. The modern list supplies flags that rows leave out."""
    same_word = defaultdict(list)
    for entry in modern:
        if entry.pos != "Name":
            same_word[lemma_of(entry)].append(entry.flags)
    arabic = {key_of(word.spelling) for word in words if word.language == "ar"}
    entries = []
    for word in words:
        flags = set(word.flags)
        if _has_article(word, arabic):
            flags.add("article")
        if word.pos == "V":
            others = same_word.get((sounds_of(word.reading), True))
            flags |= others[0] if others else {"ar"} if syllables(word.reading) == 1 else set()
        elif word.pos in ("N", "Adj", "Name"):
            flags |= flags_of_spelling(word.spelling, word.reading)
            others = same_word.get((sounds_of(word.reading), False), [])
            agreed = frozenset.intersection(*others) if others else frozenset()
            if word.language not in ORIENTAL:
                flags |= agreed - {"double"}
            elif word.reading[-1] == "k" and "double" not in flags and _softens(word.reading, web):
                flags |= agreed & {"soft"}
        native = (
            word.language == "tr" and word.pos in ("N", "Adj", "V") and " " not in word.spelling
        )
        known = native and (sounds_of(word.reading), word.pos == "V") in same_word
        if known and letters.fits(word.spelling, word.reading):
            flags.add("regular")
        cost = costs.of_class(word.frequency)
        spelling = _careful_spelling(word)
        kinds = _both_ways(flags, word) if "fused" in flags else [flags]
        entries += [
            Entry(word.reading, word.pos, word.language, cost, 0, frozenset(kind), spelling)
            for kind in kinds
        ]
    return entries


def _both_ways(flags: set[str], word: Word) -> list[set[str]]:
    """The flags as the row has them, and as a variant: bölükbaşıya, but also bölükbaşına."""
    usual = flags - {"fused", "poss"} | word.flags & {"poss"}
    return [usual, usual ^ {"poss"} | {"variant"}]


def _has_article(word: Word, arabic: Container[str]) -> bool:
    """Elhac and velikram have it, but not elbise: what follows it must be a word."""
    spelling, reading = word.spelling.removeprefix("و"), word.reading.removeprefix("v")
    rest = key_of(spelling).removeprefix(ARTICLE)
    plural = "plural" in word.flags
    return spelling.startswith(ARTICLE) and rest in arabic and reading[0] == "e" and not plural


def _softens(reading: str, web: Mapping[str, float]) -> bool:
    """The modern list softens the k of most loans, even those that nobody softens: tariki."""
    stem = sounds_of(reading)[:-1]
    soft, hard = (sum(web.get(stem + k + vowel, 0) for vowel in HIGH_VOWELS) for k in "ğk")
    return soft > 3 * hard


def _careful_spelling(word: Word) -> str:
    """The spelling with گ, ڭ and the vowel he wherever the reading shows them."""
    if word.alignment is None:
        return word.spelling.replace("ه ", VOWEL_HE + " ")
    letters: list[str] = []
    for written, sound in word.alignment.pairs:
        if written == "گ" and letters[-1:] == ["ن"]:  # رنگ is renk, but rengi
            pass
        elif written in ("ك", "گ"):
            written = {"k": "ك", "n": "ڭ", "m": "ڭ"}.get(sound[:1], "گ")
        elif written in ("ه", VOWEL_HE):
            written = "ه" if sound[:1] == "h" else VOWEL_HE
        letters += written
    careful = iter(letters)
    spelling = "".join(" " if letter == " " else next(careful) for letter in word.spelling)
    return spelling.replace("ه ", VOWEL_HE + " ")  # as tokens are when they are joined


def priced(
    entries: Iterable[Entry], on_web: Mapping[Lemma, float], costs: Costs
) -> Iterator[Entry]:
    """Move each frequency class towards the web's count, which is finer but of another age."""
    for entry in entries:
        web = 0.0 if entry.pos == "Name" else on_web.get(lemma_of(entry), 0.0)
        shift = (web or max(entry.cost + costs.off_web_extra, costs.off_web_least)) - entry.cost
        if (entry.cost == costs.class_5 and entry.language == "tr") or entry.pos == "Conj":
            shift = min(shift, costs.most_web_shift_common) * costs.web_share_common
        else:
            share = costs.web_share_loan if entry.language in ORIENTAL else costs.web_share_other
            shift = max(-costs.most_web_shift, min(shift, costs.most_web_shift)) * share
        yield entry._replace(
            cost=entry.cost + shift + costs.variant * ("variant" in entry.flags), web=web
        )


def compound_verbs(
    entries: list[Entry],
    modern: Iterable[Entry],
    on_web: Mapping[Lemma, float],
    costs: Costs,
    path: Path,
) -> Iterator[Entry]:
    """A noun and an auxiliary are one word today if the noun changes: zannet, kaybol."""
    verbs = {sounds_of(entry.reading) for entry in modern if entry.pos == "V"}
    auxiliaries = {row.cells[0]: row.cells[1] for row in read_table(path, 2)}
    helpers = [e for e in entries if e.pos == "V" and e.reading in auxiliaries]
    commonest = min(verb.cost for verb in helpers)
    for noun in entries:
        if noun.language not in ORIENTAL or noun.pos != "N" or "plural" in noun.flags:
            continue
        short = syllables(noun.reading) == 1 and noun.spelling[-1] in "عو"
        changes = bool(noun.flags & {"drop", "double"}) or short
        for verb in helpers:
            reading = noun.shape.forms[BEFORE_VOWEL] + verb.reading
            listed = sounds_of(reading) in verbs
            changed = changes or (syllables(noun.reading) == 1 and "soft" in noun.flags and listed)
            if changed and (listed or auxiliaries[verb.reading] == "always"):
                flags = verb.flags & {"soft", "ar"}
                rarer = (verb.cost - commonest) * costs.compound_auxiliary
                cost = noun.cost + rarer + costs.compound_verb + costs.compound_listed * listed
                web = on_web.get((sounds_of(reading), True), 0.0)
                spelling = f"{noun.spelling} {verb.spelling}"
                yield Entry(reading, "V", noun.language, cost, web, flags, spelling)


def irregular_stems(path: Path, grammar: Grammar) -> Iterator[Entry]:
    for row in read_table(path, 7):
        spellings, reading, root, pos, tags, state, cost = row.cells
        if state not in grammar.states:
            raise row.error(f"unknown state {state!r}")
        for spelling in spellings.split():
            letters = fold_phrase(spelling)
            letters = letters[:-1] + VOWEL_HE if letters[-1] == "ه" else letters
            inflected = root, tags, state
            yield Entry(reading, pos, "tr", row.number(cost), 0, frozenset(), letters, inflected)


def index(entries: Iterable[Entry], costs: Costs) -> dict[str, list[str]]:
    """The lines under each key. Of entries that differ only in cost, the cheapest is kept."""
    found: dict[str, dict[object, str]] = defaultdict(dict)
    for entry in sorted((form for e in entries for form in _forms(e, costs)), key=lambda e: e.cost):
        inflection = entry.flags - {"variant", "irregular", "derived", "regular"}
        same = sounds_of(entry.reading), entry.state, entry.pos, inflection, entry.inflected
        found[key_of(entry.spelling).replace(" ", "")].setdefault(same, entry.pack())
    return {key: list(lines.values()) for key, lines in found.items()}


def _forms(entry: Entry, costs: Costs) -> Iterator[Entry]:
    """An entry, and the other ways in which it is written before suffixes."""
    spelling, reading, soft = entry.spelling, entry.reading, entry.soft_spelling
    hard = (
        soft and key_of(soft) != key_of(spelling) and (entry.language == "tr" or entry.pos == "V")
    )
    yield entry._replace(flags=entry.flags | {"hard-key"}) if hard else entry

    def other(letters: str, cost: float, *flags: str) -> Entry:
        added = entry.flags | {"derived", *flags}
        return entry._replace(spelling=letters, cost=entry.cost + cost, flags=added)

    if soft:
        yield other(soft, 0, "soft-key")
    if "ayin" in entry.flags:  # mevkii, but also mevkisi
        yield other(spelling, costs.silent_ayin)._replace(
            flags=entry.flags - {"ayin", "drop"} | {"derived", "bound"}
        )
    if "poss" in entry.flags and spelling[-1] == "ي":  # بك اوغلى, but بك اوغلنده
        yield other(spelling[:-1], costs.unwritten_possessive, "bound")
    if "drop" in entry.flags and entry.language == "tr" and spelling[-2:-1] in ("و", "ي"):
        yield other(spelling[:-2] + spelling[-1], 0, "soft-key")
    if entry.pos == "V" and reading[-1] in VOWELS and "copula" not in entry.flags:
        written = spelling[-1] in "اوي" + VOWEL_HE and len(spelling) > 1
        bare = spelling[:-1] if written else spelling
        cost = costs.unwritten_stem_vowel + costs.unwritten_only_vowel * (syllables(reading) == 1)
        yield other(bare, cost + costs.unwritten_other_vowel * (reading[-1] != "e"), "bound")
        for letter in {"a": "ا" + VOWEL_HE, "e": VOWEL_HE}.get(reading[-1], "ي"):
            yield other(bare + letter, costs.other_stem_vowel)
    elif entry.pos in ("N", "Adj") and spelling[-1] == VOWEL_HE and len(spelling) > 3:
        yield other(spelling[:-1], costs.unwritten_he, "bound")
