"""The `uncbudget` command. Each subcommand is a module, loaded only when it is called."""

import errno
import io
import os
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from importlib import import_module
from typing import Any

import click

from uncbudget.cli.options import EXAMPLE, with_path_types
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.version import VERSION

COMMANDS = (
    "init",
    "derive",
    "eval",
    "compare",
    "sweep",
    "audit",
    "risk",
    "decide",
    "report",
    "certificate",
    "schema",
)
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as shells report these signals


class _PipeClosed(BaseException):
    """Not an OSError, which click and rich would each turn into exit code 1."""


class _Stream:
    """Standard output or error, which tells a closed pipe from any other failure.

    Windows reports a closed pipe as EINVAL, which can mean many things elsewhere in a program.
    """

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._stream, name)
        return _Stream(found) if name == "buffer" else found

    def write(self, content: str | bytes) -> Any:
        return self._guarded(self._stream.write, content)

    def writelines(self, lines: Iterable[str | bytes]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        self._guarded(self._stream.flush)

    def _guarded(self, action: Callable[..., Any], *content: str | bytes) -> Any:
        try:
            return action(*content)
        except OSError as error:
            is_invalid = error.errno == errno.EINVAL and not self._is_file()
            if not (isinstance(error, BrokenPipeError) or is_invalid):
                raise
        # Python flushes the stream once more as it exits, and would print that failure.
        with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())
        raise _PipeClosed

    def _is_file(self) -> bool:
        try:
            return stat.S_ISREG(os.fstat(self._stream.fileno()).st_mode)
        except (OSError, ValueError):
            return False


class _Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        """A closed pipe ends the run quietly, also during help or an error message."""
        streams = sys.stdout, sys.stderr
        sys.stdout, sys.stderr = (stream and _Stream(stream) for stream in streams)
        try:
            return super().main(*args, **kwargs)
        except _PipeClosed:
            sys.exit(_PIPE_CLOSED)
        finally:
            sys.stdout, sys.stderr = streams

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"uncbudget.cli.{cmd_name}_command").command
        return with_path_types(command)

    def invoke(self, ctx: click.Context) -> Any:
        """Click would end each of these with exit code 1, which means that a check failed."""
        try:
            try:
                with exact_arithmetic():
                    return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            from uncbudget.cli.output import show_failure

            show_failure(error)
            ctx.exit(2)


@click.group(
    cls=_Commands, epilog=EXAMPLE, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(VERSION, message="uncbudget %(version)s", help="Print the version.")
def app() -> None:
    """Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="uncbudget", windows_expand_args=False)
