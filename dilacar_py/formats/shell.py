"""Write the commands that messages advise for the user's own shell."""

import re
import shlex
import sys


def on_windows() -> bool:
    return sys.platform == "win32"


def quoted(name: str) -> str:
    """A file's name as one argument. cmd.exe knows only double quotes; PowerShell takes both."""
    if not on_windows():
        return shlex.quote(name)
    if re.search(r"[$`]", name):  # PowerShell would expand these between double quotes
        return "'" + name.replace("'", "''") + "'"
    return name if re.fullmatch(r"[\w.:\\/-]+", name) else f'"{name}"'


def advice(posix: str, windows: str) -> str:
    """Windows lacks most of the tools, and a pipe in its PowerShell loses the Ottoman letters."""
    return windows if on_windows() else posix
