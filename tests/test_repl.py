"""`ottoman repl`, in a real pseudo-terminal and from a pipe."""

import os
import sys
from contextlib import contextmanager

import pexpect
import pytest

from support import COMMAND, ottoman

PROMPT = "ottoman> "
UP, START_OF_LINE, BACKSPACE = "\x1b[A", "\x01", "\x7f"


@contextmanager
def terminal(*arguments):
    if sys.platform == "win32":
        pytest.skip("needs a pseudo-terminal")
    env = os.environ | {"TERM": "xterm", "LC_ALL": "C.UTF-8", "INPUTRC": os.devnull}
    env |= {"NO_COLOR": "1", "COLUMNS": "150"}
    command, *rest = (*COMMAND, *arguments)
    with pexpect.spawn(command, rest, env=env, encoding="utf-8", timeout=60) as child:
        child.expect_exact(PROMPT)
        yield child


def ask(child, line):
    """What is printed between the line's echo and the next prompt."""
    child.sendline(line)
    child.expect_exact("\r\n")
    child.expect_exact(PROMPT)
    assert "Traceback" not in child.before
    return child.before


def status(child):
    child.expect(pexpect.EOF)
    return child.wait()


def test_a_line_gets_its_reading_and_a_table_of_alternatives():
    with terminal("repl") as child:
        reading, head, rule, *rows = ask(child, "گوزلر").splitlines()
    assert reading == "gözler"
    assert all(name in head for name in ("root", "suffixes", "origin", "probability"))
    assert "──" in rule
    assert rows[0].split()[:4] == ["گوزلر", "gözler", "göz", "N+Pl"]
    assert 0.5 < float(rows[0].split()[-1]) <= 1
    assert any("güzler" in row for row in rows)


def test_the_bare_command_starts_it_and_quit_leaves():
    with terminal() as child:
        said = ask(child, ":help")
        assert all(name in said for name in (":analyze", ":style", ":add", ":help", ":quit"))
        child.sendline(":quit")
        assert status(child) == 0


def test_analyze_takes_words_or_the_last_line():
    with terminal("repl") as child:
        assert "give a word" in ask(child, ":analyze")
        assert "çanta+N+P3P+Loc" in ask(child, ":analyze چانطه‌لرنده")
        ask(child, "كتابلر")
        assert "kitap+N+Pl" in ask(child, ":analyze")


def test_style_is_set_and_switched():
    with terminal("repl", "--style", "scholarly") as child:
        assert ask(child, "صوكره").startswith("ṣoñra")
        assert "modern" in ask(child, ":style")
        assert ask(child, "صوكره").startswith("sonra")
        ask(child, ":style scholarly")
        assert ask(child, "صوكره").startswith("ṣoñra")


def test_an_added_word_is_in_force_at_once_and_next_time():
    with terminal("repl") as child:
        assert "[?]" in ask(child, "زرتقوفدن")
        ask(child, ":add زرتقوف Zırtıkof")
        assert ask(child, "زرتقوفدن").startswith("Zırtıkof'tan\r\n")
    with terminal("repl") as child:
        assert ask(child, "زرتقوفه").startswith("Zırtıkof'a\r\n")


def test_a_bad_command_does_not_end_it():
    with terminal("repl") as child:
        assert "unknown command :dance" in ask(child, ":dance")
        assert "modern and scholarly" in ask(child, ":style gothic")
        assert "give a spelling and a reading" in ask(child, ":add كتاب")
        assert "unknown flag 'loud'" in ask(child, ":add كتاب kitap N loud")
        assert "no word in Ottoman letters" in ask(child, ":analyze ?")
        assert ask(child, "").strip() == ""
        assert ask(child, "قوشلر").startswith("kuşlar")


def test_ctrl_c_cancels_a_line_and_ctrl_d_leaves():
    with terminal("repl") as child:
        child.send(":quit")
        child.expect_exact(":quit")
        child.sendintr()
        child.expect_exact(PROMPT)
        assert ask(child, "قوشلر").startswith("kuşlar\r\n")
        child.sendeof()
        assert status(child) == 0


def test_lines_can_be_edited_and_recalled_next_time():
    with terminal("repl") as child:
        assert ask(child, f"لرم{BACKSPACE}{START_OF_LINE}قوش").startswith("kuşlar\r\n")
        assert ask(child, f"{UP}دن").startswith("kuşlardan\r\n")
        child.sendeof()
        assert status(child) == 0
    with terminal("repl") as child:
        assert ask(child, UP).startswith("kuşlardan\r\n")


def test_square_brackets_are_not_markup():
    with terminal("repl") as child:
        assert ask(child, "[bold] قوشلر [/bold] [/] :smile:").startswith(
            "[bold] kuşlar [/bold] [/] :smile:"
        )
        assert ":x[/red]" in ask(child, ":x[/red]")
        assert "[eiıauüoö]" in ask(child, ":analyze قوشلر")


def test_piped_input_in_any_locale():
    lines = ["قوشلر", ":dance", ":add زرتق zırtık N soft", "زرتغه", ":quit", "گوزلر"]
    result = ottoman("repl", stdin="\n".join(lines), env={"LC_ALL": "C"})
    assert [line for line in result.out.splitlines() if "\t" not in line] == ["kuşlar", "zırtığa"]
    assert "unknown command" in result.err
    assert result.status == 0


def test_a_word_that_cannot_be_saved_does_not_end_it(home):
    (home / "dictionary.lock").mkdir()
    result = ottoman("repl", stdin=":add زرتق zırtık\nقوشلر\n")
    assert "dictionary.lock" in result.err
    assert result.out.startswith("kuşlar\n")
