"""The arguments and options that several commands share.

Each value is read by a parser of our own, so that a mistake can be reported in any language and
pydantic does not decide what is accepted. Each `help` is a key of the message catalogue.
"""

import io
import math
import os
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from datetime import date
from decimal import Decimal
from glob import escape, glob
from pathlib import PurePath
from typing import Annotated, Any, get_args

import typer

from uncbudget.budget.types import Layout
from uncbudget.cli import output
from uncbudget.cli.usage import UsageError
from uncbudget.document.blocks import paragraph
from uncbudget.document.render.formats import document_suffix
from uncbudget.engine.monte_carlo.outcome import FEWEST_TRIALS, MOST_TRIALS
from uncbudget.files.reading import expand_home
from uncbudget.messages import LANGUAGES, default_language, language_code, phrase, say
from uncbudget.notation.dates import parse_date
from uncbudget.problems import Fault, Place, Source

_FORMAT_OF_SUFFIX = {".json": "json", ".csv": "csv", ".md": "markdown", ".xml": "junit"}
_DOCUMENT_SUFFIXES = (".docx", ".html", ".htm", ".xlsx", ".pdf")


def input_path(typed: str) -> str:
    """Return the path to read. `~` is the home folder, unless the file is only in a folder `~`."""
    path = output_path(typed)
    return typed if os.path.lexists(typed) and not os.path.lexists(path) else path


def output_path(typed: str) -> str:
    r"""Return the path with `~` expanded, and without a closing quote that Windows left on it.

    Windows passes `"C:\budgets\" -q` as the one argument `C:\budgets" -q`.
    """
    path = expand_home(typed)
    before, quote, rest = typed.partition('"')
    if not quote or os.path.lexists(path):
        return path
    folder = expand_home(before)
    if sys.platform != "win32" and not os.path.isdir(folder):  # noqa: PTH112
        return path  # on this system a name may contain an inch mark
    if rest.strip():
        raise Fault("path.quote", Place(Source(typed)))
    return folder + os.sep


def complete_path(incomplete: str) -> list[str]:
    """Return the paths that start with this text, for PowerShell.

    When nothing is returned, a shell completes the path itself and quotes it. That is left to the
    other shells, and to PowerShell too if a name needs quotes.
    """
    if not os.environ.get("_UNCBUDGET_COMPLETE", "").endswith(("powershell", "pwsh")):
        return []
    paths = sorted(glob(escape(incomplete) + "*"))  # noqa: PTH207
    return paths if all(re.fullmatch(r"[\w./\\:-]+", path) for path in paths) else []


def path_argument(metavar: str, help: str, parser: Callable[[str], str] = input_path) -> Any:
    """Return an argument that names a file."""
    return typer.Argument(metavar=metavar, help=help, parser=parser, autocompletion=complete_path)


def path_option(
    *names: str, metavar: str, help: str, parser: Callable[[str], str] = input_path
) -> Any:
    """Return an option that names a file or a folder."""
    return typer.Option(
        *names, metavar=metavar, help=help, parser=parser, autocompletion=complete_path
    )


def output_option(help: str) -> Any:
    """Return the `--output` option."""
    return path_option("--output", "-o", metavar="FILE", help=help, parser=output_path)


def choice_option(name: str, choices: Sequence[str], help: str) -> Any:
    """Return an option that takes one of these words, in upper or lower case."""

    def parse(typed: str) -> str:
        if typed.casefold() not in choices:
            raise UsageError(say("usage.choice", typed=typed, choices=", ".join(choices)))
        return typed.casefold()

    return typer.Option(
        name, metavar="|".join(choices), help=help, parser=parse, autocompletion=lambda: choices
    )


def format_option(formats: Sequence[str]) -> Any:
    """Return the `--format` option."""
    return choice_option("--format", formats, "help.format")


def integer_option(*names: str, help: str, least: int, most: int | None = None) -> Any:
    """Return an option that takes a whole number within these limits."""

    def parse(typed: str) -> int:
        try:
            number = int(typed)
        except ValueError:
            raise UsageError(say("usage.integer", typed=typed)) from None
        if most is not None and not least <= number <= most:
            raise UsageError(say("usage.range", typed=typed, least=least, most=most))
        if number < least:
            raise UsageError(say("usage.least", typed=typed, least=least))
        return number

    return typer.Option(*names, metavar="N", help=help, parser=parse)


def translate_completion(option: Any, help: str) -> None:
    """Make typer's `--install-completion` or `--show-completion` speak the user's language."""
    original = option.callback

    def callback(context: typer.Context, parameter: object, value: object) -> None:
        if not value or context.resilient_parsing:
            return
        printed = io.StringIO()
        try:
            with redirect_stdout(printed), redirect_stderr(io.StringIO()), suppress(SystemExit):
                original(context, parameter, value)
        except typer.Exit:
            raise UsageError(say("usage.shell"), "") from None
        except OSError as error:
            place = Place(Source(error.filename or "uncbudget"))
            raise Fault("file.unwritable", place, reason=error.strerror) from None
        if installed := re.search("completion installed in (.+)", printed.getvalue()):
            language = context.obj or default_language()
            output.print_blocks([paragraph(phrase(language, "help.installed", file=installed[1]))])
        else:
            sys.stdout.write(printed.getvalue())
        raise typer.Exit

    option.help, option.callback = help, callback


def _language(typed: str) -> str:
    language = language_code(typed)
    if language is None:
        raise UsageError(say("usage.choice", typed=typed, choices=", ".join(LANGUAGES)))
    return language


def _date(typed: str) -> date:
    try:
        return parse_date(typed)
    except Fault as fault:
        raise UsageError(fault.message) from None


def _min_cp(typed: str) -> float:
    with suppress(ValueError):
        if 0 < float(typed) < math.inf:
            return float(typed)
    raise UsageError(say("usage.min_cp", typed=typed))


def _trials(typed: str) -> int | str:
    """Return `auto`, or the number that `1,000,000` or `1e6` means."""
    if typed.lower() == "auto":
        return "auto"
    found = re.fullmatch(r"([0-9]{1,12}(?:\.[0-9]+)?)(?:e([0-9]))?", re.sub("[,_ ]", "", typed))
    count = Decimal(found[1]).scaleb(int(found[2] or 0)) if found else 0
    if count % 1 or not FEWEST_TRIALS <= count <= MOST_TRIALS:
        raise UsageError(say("usage.trials", least=FEWEST_TRIALS, most=f"{MOST_TRIALS:,}"))
    return int(count)


Paths = Annotated[list[str], path_argument("PATH...", "help.paths")]
BudgetPath = Annotated[str, path_argument("BUDGET", "help.budget")]
Output = Annotated[str | None, output_option("help.output")]
Excluded = Annotated[
    list[str] | None, path_option("--exclude", metavar="PATTERN", help="help.exclude")
]
Language = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="|".join(LANGUAGES),
        help="help.lang",
        parser=_language,
        autocompletion=lambda: LANGUAGES,
    ),
]
Overrides = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="help.set")
]
AsOf = Annotated[
    date | None, typer.Option("--as-of", metavar="DATE", help="help.as_of", parser=_date)
]
MinCp = Annotated[
    float | None, typer.Option("--min-cp", metavar="CP", help="help.min_cp", parser=_min_cp)
]
Jobs = Annotated[int | None, integer_option("--jobs", "-j", help="help.jobs", least=1)]
TableLayout = Annotated[Any, choice_option("--layout", get_args(Layout), "help.layout")]
Measurand = Annotated[
    str | None, typer.Option("--measurand", metavar="NAME", help="help.measurand")
]
Mc = Annotated[bool, typer.Option("--mc", help="help.mc")]
TrialCount = Annotated[
    Any,
    typer.Option(
        "--trials",
        metavar="N|auto",
        help="help.trials",
        parser=_trials,
        autocompletion=lambda: ["auto"],
    ),
]
Seed = Annotated[int | None, integer_option("--seed", help="help.seed", least=0)]


def parameters(overrides: Sequence[str] | None) -> dict[str, str]:
    """Return the values that `--set` gives, by name."""
    found: dict[str, str] = {}
    for name, value in (assignment(each, "--set", "L=500mm") for each in overrides or ()):
        if name in found:
            raise UsageError(say("usage.set_twice", name=name), "--set")
        found[name] = value
    return found


def assignment(typed: str, option: str, example: str) -> tuple[str, str]:
    """Return the two sides of `NAME=VALUE`."""
    name, _, value = (part.strip() for part in typed.replace("＝", "=").partition("="))
    if not name or not value:
        raise UsageError(say("usage.assignment", example=f"{option} {example}"), option)
    return name, value


def chosen_format(output_format: str | None, file: str | None, formats: Sequence[str]) -> str:
    """Return the format that `--format` names, or else the one that the file's suffix means."""
    suffix = PurePath(file or "").suffix.lower()
    implied = _FORMAT_OF_SUFFIX.get(suffix, "text")
    if suffix in _DOCUMENT_SUFFIXES or (output_format is None and implied not in formats):
        raise UsageError(say("usage.other_suffix", suffix=suffix), "--output")
    return output_format or implied


def document_format(file: str, allowed: Sequence[str]) -> str:
    """Return the suffix of a document's file. Raise `UsageError` if it is not allowed."""
    if (suffix := document_suffix(file)) not in allowed:
        raise UsageError(say("usage.suffix", suffixes=", ".join(allowed)), "--output")
    return suffix
