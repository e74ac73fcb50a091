"""Share a file's corrections out among documents and their lines, and keep those that fit none."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import PurePosixPath

from dilacar_py.passage.corrections.file import Correction, CorrectionsFile
from dilacar_py.passage.corrections.places import Found, Spot, Text, find
from dilacar_py.passage.corrections.spelling import spelling_key
from dilacar_py.passage.flow import Fix, LineFixes


class Placing:
    """One run over the documents that `names` lists."""

    def __init__(self, file: CorrectionsFile, names: Sequence[str] = ("",)) -> None:
        self._name = file.name
        self.rule_rows = [row for row in file.rows if row.line is None]
        self.rules = {
            spelling_key(row.source): Fix(0, 0, row.reading, row.style) for row in self.rule_rows
        }
        #: The rows that were applied, each with the file, line and start that it has now.
        self.placed: list[Correction] = []
        #: The rows that were not applied, each with the reason.
        self.unplaced: list[tuple[Correction, str]] = []
        self._rows: dict[str, list[Correction]] = {}
        rows = [row for row in file.rows if row.line is not None]
        homes = _homes({row.file for row in rows}, names)
        for row in rows:
            if row.file in homes:
                self._rows.setdefault(homes[row.file], []).append(row)
            elif row.file:
                self.unplaced.append((row, f"it is for {row.file}, which is not an input"))
            else:
                self.unplaced.append((row, "it names no file, and there are several"))

    def needs_text(self, name: str) -> bool:
        """Whether the document must be read whole first. Rows for everywhere do not ask that."""
        return name in self._rows

    def fixes(self, lines: Sequence[str], name: str = "") -> Iterator[LineFixes | None]:
        """The fixes of each line in turn, or None. It never ends, so zip it with the lines."""
        by_line = self._place(name, Text(lines)) if name in self._rows else {}
        plain = LineFixes((), self.rules) if self.rules else None
        own = {
            number: LineFixes(tuple(sorted(fixes)), self.rules) for number, fixes in by_line.items()
        }
        return (own.get(number, plain) for number in count(1))

    def problems(self) -> list[str]:
        return [
            f"{self._name}:{row.row}: {row.source} ({row.reading}) of line {row.line} "
            f"was not applied: {problem}"
            for row, problem in sorted(self.unplaced, key=lambda pair: pair[0].row)
        ]

    def _place(self, name: str, text: Text) -> dict[int, list[Fix]]:
        rows = self._rows[name]
        by_line: dict[int, list[Fix]] = {}
        taken: dict[int, Correction] = {}
        for row, spot, _, problem in sorted(find(rows, text), key=_precedence, reverse=True):
            rest = text.rest_of(spot, row.continued) if spot and row.continued else None
            if spot and row.continued and not rest:
                spot, problem = None, f"its second part, {row.continued}, does not follow"
            if not spot:
                self.unplaced.append((row, problem))
                continue
            tokens = list(_tokens(filter(None, (spot, rest))))
            if rival := next(filter(None, map(taken.get, tokens)), None):
                if (rival.source, rival.reading) != (row.source, row.reading):
                    self.unplaced.append((row, f"row {rival.row} corrects the same word"))
                continue
            taken |= dict.fromkeys(tokens, row)
            self.placed.append(row._replace(file=name, line=spot.line, start=spot.start))
            runs_on = row.continued is None
            fix = Fix(
                spot.start, spot.end, row.reading, row.style, runs_on, row.tentative, row.guessed
            )
            by_line.setdefault(spot.line, []).append(fix)
            if rest:
                by_line.setdefault(rest.line, []).append(Fix(rest.start, rest.end, ""))
        return by_line


def _precedence(found: Found) -> tuple[bool, float, int]:
    """Ranks rows for one word: the one that has not moved, the better fit, then the later."""
    row, spot = found.row, found.spot
    unmoved = spot is not None and (spot.line, spot.start) == (row.line, row.start)
    return unmoved, 0.0 if unmoved else found.fit, row.row


def _tokens(spots: Iterable[Spot]) -> Iterator[int]:
    for spot in spots:
        yield from range(spot.first, spot.last + 1)


def _homes(files: set[str], names: Sequence[str]) -> dict[str, str]:
    """The input that each `file` of the rows means: the one whose path ends most like it.

    So a folder may be moved; and if there is one input and the rows are of one file, renamed.
    """
    if len(set(names)) == len(files) == 1:
        return dict.fromkeys(files, names[0])
    by_ending: dict[tuple[str, ...], set[str]] = {}
    for name in names:
        for ending in _endings(name):
            by_ending.setdefault(ending, set()).add(name)
    homes = {"": names[0]} if len(set(names)) == 1 else {}
    claims: dict[str, list[tuple[int, str]]] = {}
    for file in filter(None, files):
        ending = next((ending for ending in _endings(file) if ending in by_ending), ())
        if ending and len(by_ending[ending]) == 1:
            claims.setdefault(min(by_ending[ending]), []).append((len(ending), file))
    for name, claimed in claims.items():  # vol1/1.xml is not vol2/1.xml, if the rows have both
        homes |= {file: name for size, file in claimed if size == max(claimed)[0]}
    return homes


def _endings(name: str) -> list[tuple[str, ...]]:
    """The ways that a path ends, longest first; and last its name without the extension."""
    path = PurePosixPath(name.replace("\\", "/"))
    return [*(path.parts[at:] for at in range(len(path.parts))), (path.stem,)]
