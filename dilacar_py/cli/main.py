"""The `ottoman` command: it finds the subcommands, and turns errors into messages."""

import gc
import io
import os
import signal
import sys
from importlib import import_module
from pathlib import Path

import click

from dilacar_py import __version__
from dilacar_py.cli.common import closed_pipe, describe, report
from dilacar_py.errors import OttomanError
from dilacar_py.lexicon import compiled

_COMMANDS = ["translate", "reverse", "repl", "analyze", "generate", "check", "dictionary", "export"]


class _Commands(click.Group):
    """Imports a command only when it is called, to start quickly."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"dilacar_py.cli.{cmd_name}"), cmd_name)
        return command


def _show_version(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted and not context.resilient_parsing:
        data = compiled.verified()
        click.echo(f"ottoman {__version__} (data {data['sources']}, format {data['format']})")
        context.exit()


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the versions of the program and its data.",
)
@click.pass_context
def ottoman(context: click.Context) -> None:
    """Turn Ottoman Turkish in Arabic script into Modern Turkish spelling.

    With no command, on a terminal, it starts the REPL.

    \b
    Example:
      ottoman translate book.txt -o book.latin.txt
    """
    if context.invoked_subcommand is None:
        if not (sys.stdin and sys.stdin.isatty()):
            raise click.UsageError("name a command; to read a pipe, use `ottoman translate`")
        context.invoke(import_module("dilacar_py.cli.repl").repl)


def main() -> None:
    # The caches hold many small objects and no cycles; searching them often costs a sixth.
    gc.set_threshold(1_000_000, 50, 100)
    # A stream that was closed by the caller is None, and `print` would take the other for it.
    sys.stdout, sys.stderr = (s or Path(os.devnull).open("w") for s in (sys.stdout, sys.stderr))  # noqa: SIM115
    # Text is UTF-8 with LF, whatever the locale and the platform say.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    for number in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(number) == signal.SIG_DFL:  # `nohup` has its way
            signal.signal(number, lambda number, _: sys.exit(128 + number))  # clean up drafts
    try:
        try:
            ottoman(prog_name="ottoman")
        finally:
            gc.freeze()  # or Python takes half a second to free the caches as it exits
            sys.stdout.flush()
    except (OttomanError, OSError) as error:
        if not closed_pipe(error):
            report(describe(error))
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or Python tries the failed write again
        sys.exit(1)
