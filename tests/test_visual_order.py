"""Text that was saved as it looks, from left to right."""

import pytest

from dilacar_py.script.visual import in_logical_order
from samples import TEXT, TEXT_READ
from support import ottoman


def shown(*pieces):
    """A line as it looks. Its pieces are in reading order; one in a list runs left to right."""
    return "".join(p[0] if isinstance(p, list) else p[::-1] for p in reversed(pieces))


@pytest.mark.parametrize(
    "pieces",
    [
        ("سنه ", ["۱۳۲۶"], " ده گلدى."),
        (["12,5"], " غروش و ", ["٣٫٢٥"], " ليرا"),
        ("فى ", ["۱۳۲۶/۵/۱۲"]),
        ("صحيفه ", ["۱۲"], " ", ["۱۵"]),
        ("سنه ", ["۱۳۲۶"], "-", ["۱۳۲۷"]),
        ("سنه ", ["۱۳۲۶-۱۳۲۷"]),
        ("پاريسده ", ["Le Figaro 12"], " غزته‌سى"),
        ("چُوجُقْلَرْ",),
        ("بو (كتاب) و «قلم»",),
        ("بو ( كتاب ) در",),
    ],
)
def test_letters_are_turned_and_figures_are_not(pieces):
    logical = "".join(piece[0] if isinstance(piece, list) else piece for piece in pieces)
    assert in_logical_order(shown(*pieces)) == logical


@pytest.mark.parametrize("line", ["بو (كتاب) و «قلم»", "بو [ كتاب ] در", "بو (كتاب", "قلم) در"])
def test_brackets_that_were_saved_as_they_look_are_mirrored(line):
    assert in_logical_order(line[::-1].translate(str.maketrans("()[]«»", ")(][»«"))) == line


def test_harakat_that_were_kept_after_their_letters_stay_there():
    assert in_logical_order("".join(reversed(["كِ", "ت", "ا", "بْ"]))) == "كِتابْ"


def test_a_line_without_arabic_is_left():
    assert in_logical_order("Chapter (12), p. 3") == "Chapter (12), p. 3"


def test_the_command():
    lines = [*map(shown, TEXT.splitlines()), shown("سنه ", ["۱۳۲۶"]), shown("\ufeb3\ufefc\ufee1")]
    done = ottoman("translate", "--visual-order", stdin="\n".join(lines))
    assert done == (0, f"{TEXT_READ}sene 1326\nselam\n", "")


def test_the_warnings_name_the_option():
    backwards = "\n".join(map(shown, TEXT.splitlines()))
    assert "add --visual-order" in ottoman("translate", stdin=backwards).err
    assert "leave out --visual-order" in ottoman("translate", "--visual-order", stdin=TEXT).err
