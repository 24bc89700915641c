"""The `uncbudget` command. Each subcommand is a module, loaded only when it is called."""

import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from uncbudget.cli.options import EXAMPLE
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


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"uncbudget.cli.{cmd_name}_command").command
        return command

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
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(_PIPE_CLOSED)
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
