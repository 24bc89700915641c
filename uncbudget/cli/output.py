"""Where a command's words go: the terminal, a pipe or a file."""

import sys
from collections.abc import Sequence

import click
from rich.console import Console

from uncbudget.problems import BudgetError, Fault, Source, refusal
from uncbudget.report.document import Block
from uncbudget.report.summary import diagnostic
from uncbudget.report.terminal import show


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError


def console(*, errors: bool = False) -> Console:
    return _Console(stderr=errors)


def print_blocks(blocks: Sequence[Block], *, errors: bool = False) -> None:
    show(blocks, console(errors=errors))


def wants_ascii() -> bool:
    """Escapes are right in every encoding, and Windows shells recode what passes through them."""
    return not (sys.stdout.isatty() and (sys.stdout.encoding or "").lower().startswith("utf"))


def as_refusal(error: Exception, file: str, language: str | None) -> BudgetError:
    if isinstance(error, BudgetError):
        return error
    fault = error if isinstance(error, Fault) else Fault("internal", error=repr(error))
    return refusal([fault], Source(file), language)


def error_blocks(error: BudgetError) -> list[Block]:
    return [diagnostic(problem, "error", error._language) for problem in error.errors]


def show_failure(error: Exception) -> None:
    if isinstance(error, BudgetError):
        print_blocks(error_blocks(error), errors=True)
    else:
        show_failure(as_refusal(error, click.get_current_context().command_path, None))
