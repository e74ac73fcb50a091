"""A root, as the dictionary, the modern word list or a user gives it."""

from typing import NamedTuple

PARTS_OF_SPEECH = frozenset(
    ("N", "Adj", "Adv", "V", "Name", "Num", "Pron", "Det", "Postp", "Conj", "Interj", "Ques")
)
