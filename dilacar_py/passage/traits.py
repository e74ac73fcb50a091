"""What a parse shows to its neighbours."""

from collections.abc import Mapping
from functools import lru_cache
from math import exp, log
from typing import NamedTuple

from dilacar_py.lexicon.entry import ORIENTAL, Entry
from dilacar_py.lexicon.frequencies import Form
from dilacar_py.lexicon.period import NOTHING, OPENING, TOTAL, Numbers
from dilacar_py.morphology.harmony import BACK, HIGH_VOWELS, ROUND, sound_after
from dilacar_py.passage.conditions import Rules
from dilacar_py.passage.kinds import AUXILIARY, Kind, kind_of
from dilacar_py.script.latin import sounds_of, syllables, without_circumflex
from dilacar_py.word.language import Language
from dilacar_py.word.parse import Parse

_HEAD_FLAGS, _MODIFIER_FLAGS = ("often-head", "head"), ("often-modifier", "modifier")
#: The flags that a word's sort names.
_SORT_FLAGS = ("plural", "poss", "clitic", "binds")


class Traits(NamedTuple):
    kind: Kind
    #: The rules of `context.tsv` that it meets as the first of a pair, and as the second.
    as_first: int
    as_second: int
    #: Its root's name in `weights.tsv`, alone and with its link.
    name: str = ""
    linked_name: str = ""
    #: Its first word and its last, where the web has pairs with them.
    first_form: Form | None = None
    last_form: Form | None = None
    #: Its root's plain letters; and if it has an izafet, the roots that are listed after it, each
    #: between spaces. As a set they would take several times the memory.
    root: str = ""
    modifiers: str = ""
    #: Its first letters, and how often each opening follows it in the practice text.
    opening: str = ""
    followers: Mapping[str, float] = NOTHING
    #: The logarithm of how much commoner than expected its root is there, and its form.
    root_gain: float = 0.0
    form_gain: float = 0.0
    repaired: bool = False
    #: Those of the word before it, if that is set too close.
    first: "Traits | None" = None


class _RootTraits(NamedTuple):
    terms: int
    sort: str
    #: Its rarity, and its places in `izafet.tsv`.
    standing: tuple[str, str, str]
    name: str
    letters: str
    times: float
    gain: float


def root_name(entry: Entry) -> str:
    """A root as `roots.tsv` names it, with a hyphen for a verb: =gel-, =kitap, =İstanbul."""
    return f"={without_circumflex(entry.root)}{'-' * (entry.pos == 'V')}"


class Describer:
    def __init__(self, language: Language, counts: Numbers) -> None:
        self._costs = language.costs
        self._form = language.frequencies.form
        self._counts = counts
        self._total = counts(TOTAL).get("", 0.0)
        self.rules = Rules(language.folder)
        self._izafet = language.izafet
        self._root = lru_cache(6_000)(self._root_traits)
        self._terms = lru_cache(6_000)(self._tail_terms)
        self._repaired, self._verb = self.rules.terms(["repaired"]), self.rules.terms(["V"])

    def other(self, *names: str) -> Traits:
        """The traits of a token that is no word. `names` run from the general to the exact."""
        kind = kind_of(names[-1])
        return Traits(kind, *self.rules.met(self.rules.terms(names)))

    def traits(self, parse: Parse) -> Traits:
        _, text, root, tail = parse[:4]
        if parse.first:
            text = text[len(parse.first.text) + 1 :]
        entry = root.entry
        terms, sort, standing, name, letters, times, gain = self._root(entry, root.origin)
        tags = entry.tags + tail.tags
        izafet = tags[-1] == "Iz"
        stem = text.removesuffix(tail.text) if izafet else entry.reading
        terms |= self._terms(tags, sound_after(tail.text, root.shape.sound), stem[-3:])
        terms |= self._repaired * parse.repaired
        kind = kind_of(sort, tags[1:], standing)
        as_first, as_second = self.rules.met(terms)
        words = text.split(" ")
        first = sounds_of(words[0])
        last = sounds_of(words[-1]) if len(words) > 1 else first
        followers = self._counts(last + "-" * izafet)
        smoothing = self._costs.period_smoothing
        expected = times * exp(-tail.grammar)
        form_gain = 0.0
        if times and " " not in tail.text:
            form_gain = log((followers.get("", 0.0) + smoothing) / (expected + smoothing))
        first_form = last_form = None
        if not izafet:
            first_form = self._paired(first)
            last_form = self._paired(last) if len(words) > 1 else first_form
        return Traits(
            kind,
            as_first,
            as_second,
            name,
            name and f"{name} {kind.link}",
            first_form,
            last_form,
            letters,
            f" {' '.join(self._izafet.get(letters))} " if izafet and standing[1] else "",
            first[:OPENING],
            followers,
            gain,
            form_gain,
            parse.repaired,
            parse.first and self.traits(parse.first),
        )

    def _paired(self, word: str) -> Form | None:
        form = self._form(word)
        return form if form and form.number else None

    def _root_traits(self, entry: Entry, origin: str) -> _RootTraits:
        costs, flags = self._costs, entry.flags
        if not 0 < entry.web < costs.learned_above:
            rarity = "learned"
        else:
            rarity = "everyday" * (entry.web < costs.everyday_below)
        short = "short" * (syllables(entry.reading) == 1)
        terms = self.rules.terms([*flags, entry.language, origin, "=" + entry.root, short, rarity])
        standing = (
            rarity * (entry.pos != "Name"),
            next(filter(flags.__contains__, _HEAD_FLAGS), ""),
            next(filter(flags.__contains__, _MODIFIER_FLAGS), ""),
        )
        # What was learnt of a root must not reorder a user's own entries.
        name = root_name(entry) * (origin not in ("guess", "user"))
        letters = sounds_of(entry.reading)
        times = self._counts(name).get("", 0.0)
        gain = 0.0
        if name and entry.cost:
            # A root in a spelling that we do not list costs more for that, and not for being rare.
            cost = entry.cost - costs.respelt_other * bool(entry.language and not entry.spelling)
            expected = self._total * exp(-cost)
            gain = log((times + costs.period_smoothing) / (expected + costs.period_smoothing))
        sort = _sort(entry, origin)
        if entry.pos == "V" and self.rules.is_a("auxiliary", terms | self._verb):
            sort = AUXILIARY
        return _RootTraits(terms, sort, standing, name, letters, times, gain)

    def _tail_terms(self, tags: tuple[str, ...], sound: int, end: str) -> int:
        last = "last:" + tags[-1] if len(tags) > 1 else "plain"
        vowel = HIGH_VOWELS[sound & (BACK | ROUND)]
        return self.rules.terms([*tags, last, "next:" + vowel, "ends:" + end[-1:], "ends:" + end])


def _sort(entry: Entry, origin: str) -> str:
    words = [entry.pos, *filter(entry.flags.__contains__, _SORT_FLAGS)]
    if origin == "guess":
        return "V guess" if entry.pos == "V" else "ar N guess"
    if entry.state == "Loan" and entry.language in ORIENTAL:
        if entry.pos == "Adj" and entry.reading[-1] in "îe":
            words.append(entry.reading[-1])
        return " ".join((entry.language, *words))
    return " ".join(words) + " unlisted" * (not entry.language and entry.cost > 0)
