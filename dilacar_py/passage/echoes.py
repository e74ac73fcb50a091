"""A name or a rare word that is read surely in one place of a passage helps in the others."""

from math import exp

from dilacar_py.costs import Costs
from dilacar_py.passage.lattice import Pick
from dilacar_py.word.parse import Parse


def with_echoes(picks: list[Pick], costs: Costs) -> list[Pick]:
    """After كمال پاشا, a bare كمال is Kemal too, unless its own neighbours say otherwise."""
    sure: dict[str, Pick] = {}
    for pick in picks:
        if pick.kind == "word" and _is_telling(parse := pick.chosen, costs):
            name = _name(parse)
            pairs = zip(pick.options.parses, pick.probabilities, strict=False)
            if sum([chance for other, chance in pairs if _name(other) == name]) > costs.echo_sure:
                sure.setdefault(name, pick)
    return [_with_echo(pick, sure, costs) for pick in picks] if sure else picks


def _is_telling(parse: Parse, costs: Costs) -> bool:
    root = parse.root
    rare = root.entry.pos == "Name" or root.cost > costs.echo_rare
    return rare and not parse.repaired and parse.root_end - parse.root_start > 2


def _name(parse: Parse) -> str:
    """What tells one root from another: its reading, or a guess's letters."""
    return parse.root.entry.spelling if parse.root.origin == "guess" else parse.root.entry.reading


def _with_echo(pick: Pick, sure: dict[str, Pick], costs: Costs) -> Pick:
    echoed = [sure.get(_name(parse), pick) is not pick for parse in pick.options.parses]
    if all(echoed) or not any(echoed):
        return pick
    gains = [
        costs.echo_name if p.root.entry.pos == "Name" else costs.echo for p in pick.options.parses
    ]
    return pick.weighted([exp(-gain * echo) for gain, echo in zip(gains, echoed, strict=True)])
