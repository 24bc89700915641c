"""Writing a command's output to the terminal, a pipe or a file."""

import sys
from collections.abc import Iterable, Sequence
from contextvars import ContextVar

from rich.console import Console

from uncbudget.document.blocks import Block, paragraph
from uncbudget.document.render.characters import printable
from uncbudget.document.render.terminal import as_text, show
from uncbudget.features.evaluate.view import diagnostic
from uncbudget.features.results import Saveable
from uncbudget.messages import phrase
from uncbudget.problems import BudgetError, to_budget_error

# The language for a failure that has none of its own: from `--lang`, or else from the budget.
error_language: ContextVar[str | None] = ContextVar("error_language", default=None)


def console(*, errors: bool = False) -> Console:
    """Return a console for standard output, or for standard error."""
    return Console(stderr=errors)


def print_blocks(blocks: Sequence[Block], *, errors: bool = False) -> None:
    """Print blocks to standard output, or to standard error."""
    show(blocks, console(errors=errors))


def write_text(
    chunks: Iterable[str], output_format: str, file: str | None, inputs: Iterable[str]
) -> None:
    """Write text to the file, or to standard output if there is no file.

    Files and pipes get UTF-8. CSV starts with a byte order mark, which tells Excel the encoding.
    """
    if file is None and sys.stdout.isatty():
        sys.stdout.writelines(
            printable(c.replace("\r\n", "\n"), sys.stdout.encoding) for c in chunks
        )
        return

    def encoded() -> Iterable[bytes]:
        yield b"\xef\xbb\xbf" if output_format == "csv" else b""
        yield from (chunk.encode(errors="backslashreplace") for chunk in chunks)

    if file is None:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(encoded())
    else:
        from uncbudget.files.saving import save

        save(file, encoded(), inputs)


def write_blocks(blocks: Sequence[Block], file: str | None, inputs: Iterable[str]) -> None:
    """Write blocks as text to the file, or print them if there is no file."""
    if file is None:
        print_blocks(blocks)
    else:
        write_text([as_text(blocks)], "text", file, inputs)


def say_written(file: str, language: str, *more: str) -> None:
    """Tell the user, on standard error, that the file was written."""
    print_blocks([paragraph(phrase(language, "wrote", file=file), *more)], errors=True)


def save_document(result: Saveable, file: str) -> None:
    """Write a document, say so, and print its warnings."""
    result.save(file)
    say_written(file, result._view.language)
    print_blocks(result._view.notes, errors=True)


def wants_ascii(file: str | None = None) -> bool:
    """Return True if JSON should escape all that is not ASCII.

    Escapes are correct in every encoding, and Windows shells re-encode what passes through them.
    """
    is_utf = (sys.stdout.encoding or "").lower().startswith("utf")
    return file is not None or not (sys.stdout.isatty() and is_utf)


def error_blocks(error: BudgetError) -> list[Block]:
    """Return a block for each problem in the error."""
    return [diagnostic(problem, "error", error._language) for problem in error.errors]


def show_failure(error: Exception) -> None:
    """Print any exception as an error message, without a traceback."""
    language = error_language.get()
    print_blocks(error_blocks(to_budget_error(error, "uncbudget", language)), errors=True)
