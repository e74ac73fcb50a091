"""OCR makes the same slips again and again, so a passage's repairs tell which to expect in it."""

from collections import Counter, defaultdict
from math import exp, prod

from dilacar_py.passage.lattice import Pick
from dilacar_py.script.normalize import key_of
from dilacar_py.script.slips import NONE, Slip
from dilacar_py.word.language import Language

_ROUNDS = 3


def with_recurring_slips(picks: list[Pick], language: Language) -> list[Pick]:
    """Where many a ل has come out as ا, طاشار is taşlar. Where none has, it is taşar.

    Each slip's rate in the passage is estimated from the readings' probabilities, and those from
    the rates, in turn.
    """
    doubtful = [at for at, p in enumerate(picks) if any(parse.slips for parse in p.options.parses)]
    if not doubtful:
        return picks
    text = key_of("".join([pick.chosen.letters for pick in picks if pick.options.parses]))
    letters = Counter(text)
    expected = {
        slip: exp(-language.slips.cost(slip))
        * (len(text) if slip[0] == NONE else letters[slip[0]] or text.count(slip[0]))
        for at in doubtful
        for parse in picks[at].options.parses
        for slip in parse.slips
    }
    costs, now = language.costs, list(picks)
    for _ in range(_ROUNDS):
        own = [_slips_in(now[at]) for at in doubtful]
        seen: dict[Slip, float] = defaultdict(float)
        for counts in own:
            for slip, count in counts.items():
                seen[slip] += count
        total, usual = sum(seen.values()), costs.usual_slips * len(text)
        for at, counts in zip(doubtful, own, strict=True):
            # A word is no witness for itself.
            noise = (total - sum(counts.values()) + costs.noise_prior) / (usual + costs.noise_prior)
            gains = {
                slip: (seen[slip] - count + costs.habit_prior)
                / (expected[slip] * costs.noticed_slips + costs.habit_prior / noise)
                for slip, count in counts.items()
            }
            parses = picks[at].options.parses
            now[at] = picks[at].weighted([prod(map(gains.__getitem__, p.slips)) for p in parses])
    return now


def _slips_in(pick: Pick) -> dict[Slip, float]:
    """Each slip that the word's readings mend, with the probability that it was made."""
    counts: dict[Slip, float] = defaultdict(float)
    for parse, chance in zip(pick.options.parses, pick.probabilities, strict=False):
        for slip in parse.slips:
            counts[slip] += chance
    return counts
