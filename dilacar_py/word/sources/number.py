"""A number or a Latin word with an Ottoman suffix, which follows its sound: 335'te."""

from dilacar_py.word.hosts import host_root, tails_after
from dilacar_py.word.parse import Parse, Written
from dilacar_py.word.search import Search


def parses(search: Search, written: Written, found: list[Parse]) -> list[Parse]:
    root = host_root(search.language, written.host)
    host, letters = root.entry.reading, written.letters
    gap = search.costs.gap_after_number * len(written.gaps)
    return found + [
        Parse(tail.cost + gap, f"{host}'{tail.text}", root, tail, letters, 0)
        for tail in tails_after(search, root, letters, foreign=root.entry.pos == "Name")
    ]
