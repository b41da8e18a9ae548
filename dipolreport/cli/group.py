"""How each command is run, and how their list answers a word that is no command."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any, NoReturn

import click

from dipolreport.errors import printable

from .terminal import Terminal, command_line, discard

_COMMAND_FOR_SUFFIX = {".yaml": "build", ".yml": "build", ".pdf": "verify"}


class _Command(click.Command):
    def invoke(self, ctx: click.Context) -> NoReturn:
        """Gives its function a Terminal as the first argument, and ends with that one's status."""
        assert self.callback
        terminal = Terminal()
        with terminal.attempt():
            self.callback(terminal, **ctx.params)
        raise SystemExit(int(terminal.status))


class Commands(click.Group):
    command_class = _Command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A file in the place of a command is told the command that takes it."""
        word = args[0]
        if word not in self.commands and (command := _command_for(Path(word))):
            meant = command_line(["dipolreport", command, *args])
            ctx.fail(printable(f"'{word}' is no command; did you mean: {meant}"))
        return super().resolve_command(ctx, args)

    def make_context(self, *arguments: Any, **options: Any) -> click.Context:
        try:
            return super().make_context(*arguments, **options)
        except BrokenPipeError:
            raise _help_was_not_read() from None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise _help_was_not_read() from None


def _command_for(path: Path) -> str | None:
    try:
        if path.is_dir():
            return "build"
    except OSError:
        return None
    return _COMMAND_FOR_SUFFIX.get(path.suffix.lower())


def _help_was_not_read() -> SystemExit:
    """click would end with 1, which here means a missed requirement."""
    discard(sys.stdout)
    return SystemExit(0)
