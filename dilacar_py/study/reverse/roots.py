"""Find the roots that a Latin word can begin with: the user's, ours and the modern list's."""

from functools import lru_cache

from dilacar_py.lexicon.stems import Stems, by_stem
from dilacar_py.lexicon.user import UserWords, completed
from dilacar_py.study.reverse.weights import Weights
from dilacar_py.word.language import Language
from dilacar_py.word.roots import Root, make_root


class LatinRoots:
    """Each method takes text as `latin_key` writes it."""

    def __init__(self, language: Language, weights: Weights, user_words: UserWords) -> None:
        self._language = language
        self._weights = weights
        self._stems = Stems(language.folder)
        self._own = by_stem(
            completed(entry, language.loanwords.get(key))
            for key, entries in reversed(list(user_words.items()))
            for entry in entries
            if "derived" not in entry.flags
        )
        self._own_phrases = {
            stem[:at] for stem in self._own for at, letter in enumerate(stem) if letter == " "
        }
        self.of_stem = lru_cache(20_000)(self._of_stem)

    def _of_stem(self, stem: str) -> list[Root]:
        """The roots that have this form. Those of the modern list have no spelling."""
        language, weights = self._language, self._weights
        own = self._own.get(stem, ())
        roots = [make_root(language, entry, "user", weights.user_entry) for entry in own]
        for entry in self._stems.get(stem):
            if entry.spelling:
                roots.append(make_root(language, entry, "loanword", entry.cost))
                if "ayin" in entry.flags:  # camii, but also camisi
                    open_ended = entry._replace(
                        flags=entry.flags - {"ayin", "drop"} | {"bound", "derived"}
                    )
                    cost = entry.cost + language.costs.silent_ayin
                    roots.append(make_root(language, open_ended, "loanword", cost))
            else:
                roots.append(make_root(language, entry, "pattern", entry.cost + weights.by_rule))
        return roots

    def starts(self, key: str) -> list[str]:
        """The stems that `key` begins with."""
        stems = self._stems.starts(key)
        if not self._own:
            return stems
        own = (key[:size] for size in range(1, len(key) + 1) if key[:size] in self._own)
        return list(dict.fromkeys((*stems, *own)))

    def begins_phrase(self, key: str) -> bool:
        """Whether an entry has more words after these."""
        return key in self._own_phrases or self._stems.continues(key + " ")
