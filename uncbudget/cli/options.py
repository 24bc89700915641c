"""The options that several commands share."""

import math
import os
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, TypeVar

import click

from uncbudget.assess.assessment import Settings
from uncbudget.budget.files import expand_home
from uncbudget.engine.monte_carlo.outcome import trials_for
from uncbudget.notation.dates import parse_date
from uncbudget.problems import Fault, Place, Source
from uncbudget.words import LANGUAGES, default_language, language_code

F = TypeVar("F", bound=Callable[..., Any])

EXAMPLE = """\b
Example: save this as shaft.yaml, then run  uncbudget eval shaft.yaml

\b
  tolerance: 25 +0.02/-0.01 mm
  instrument: {name: Micrometer, mpe: 4 um}
  components:
    - name: Repeatability
      readings: [25.004, 25.006, 25.005, 25.003, 25.005]
      unit: mm
    - name: Indication error
      mpe: instrument

\b
Exit code: 0 nothing failed; 1 a check failed; 2 a file or option is wrong.
"""


def _input_path(typed: str) -> str:
    """`~` is the home folder, unless only a folder that is really named `~` has the file."""
    path = _output_path(typed)
    return typed if os.path.lexists(typed) and not os.path.lexists(path) else path


def _output_path(typed: str) -> str:
    r"""Windows hands `"C:\budgets\" -q` over as the one argument `C:\budgets" -q`."""
    path = expand_home(typed)
    before, quote, rest = typed.partition('"')
    if not quote or os.path.lexists(path):
        return path
    folder = expand_home(before)
    if sys.platform != "win32" and not os.path.isdir(folder):  # noqa: PTH112
        return path  # here a name may hold an inch mark
    if rest.strip():
        raise Fault("path.quote", Place(Source(typed)))
    return folder + os.sep


def _tolerance_or_path(typed: str) -> str:
    """In a tolerance, `~` joins two limits and `"` is an inch mark."""
    return _input_path(typed) if typed.startswith(("~/", "~\\")) else typed


_PATH_TYPES = {
    **dict.fromkeys(("paths", "path", "before", "after", "data"), _input_path),
    **dict.fromkeys(("folder", "excluded"), _input_path),
    "file": _output_path,
    "tolerance": _tolerance_or_path,
}


def with_path_types(command: click.Command) -> click.Command:
    """Do for each path, known by its parameter's name, what Windows shells leave undone."""
    for parameter in command.params:
        if convert := _PATH_TYPES.get(parameter.name or ""):
            parameter.type = click.types.FuncParamType(convert)
    return command


def choice(*words: str) -> click.Choice[str]:
    return click.Choice(words, case_sensitive=False)


def _language(context: click.Context, option: object, typed: str | None) -> str | None:
    if typed is not None and language_code(typed) is None:
        raise click.BadParameter(f"choose {' or '.join(LANGUAGES)}")
    chosen = context.meta["language"] = language_code(typed or "")
    return chosen


def assignment(typed: str, example: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in typed.replace("＝", "=").partition("="))
    if not name or not value:
        raise click.BadParameter(f"write it as in {example}")
    return name, value


def _parameters(context: object, option: object, settings: Sequence[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for name, value in (assignment(setting, "L=500mm") for setting in settings):
        if name in parameters:
            raise click.BadParameter(f"{name!r} is set twice")
        parameters[name] = value
    return parameters


def _date(context: object, option: object, typed: str | None) -> date | None:
    try:
        return None if typed is None else parse_date(typed)
    except Fault as fault:
        raise click.BadParameter(fault.message.render(default_language())) from None


def _min_cp(context: object, option: object, typed: float | None) -> float | None:
    if typed is not None and not 0 < typed < math.inf:
        raise click.BadParameter("give a number above zero, such as 1.33")
    return typed


def settings(given: Mapping[str, Any]) -> Settings:
    """The day is fixed here, so that a run over midnight judges all its budgets alike."""
    try:
        trials = trials_for(given.get("mc", False), given.get("trials"), given.get("seed"))
    except ValueError as error:
        raise click.UsageError(str(error)) from None
    if trials:
        trials = trials._replace(threads=given.get("jobs"))
    as_of = given.get("as_of") or date.today()
    return Settings(given["parameters"], as_of, given.get("min_cp"), trials)


def _trials(context: object, option: object, typed: str | None) -> int | str | None:
    found = re.fullmatch(
        r"([0-9]{1,12}(?:\.[0-9]+)?)(?:e([0-9]))?", re.sub("[,_ ]", "", typed or "")
    )
    if not found:
        return typed and typed.lower()
    count = Decimal(found[1]).scaleb(int(found[2] or 0))
    return typed if count % 1 else int(count)


def monte_carlo(command: F) -> F:
    for option in (
        click.option("--seed", type=int, metavar="N", help="The random seed. Default: 1."),
        click.option(
            "--trials", metavar="N|auto", callback=_trials, help="How many. Default: 1,000,000."
        ),
        click.option("--mc", is_flag=True, help="Check the result by Monte Carlo (JCGM 101)."),
    ):
        command = option(command)
    return command


def form(*forms: str) -> Callable[[F], F]:
    return click.option(
        "--format",
        "form",
        type=choice(*forms),
        help="Default: text, or what the name of the output file says.",
    )


def usual(*forms: str) -> Callable[[F], F]:
    """`--lang`, `--format`, `--output` and `--set`."""
    return lambda command: language(form(*forms)(output(parameters(command))))


paths = click.argument("paths", metavar="PATH...", nargs=-1, required=True)
exclude = click.option(
    "--exclude",
    "excluded",
    metavar="PATTERN",
    multiple=True,
    help="Leave out the files and folders that fit this.",
)
jobs = click.option(
    "--jobs",
    "-j",
    type=click.IntRange(1),
    metavar="N",
    help="How many processes. Default: as many as pay.",
)
output = click.option("--output", "-o", "file", metavar="FILE", help="Write to this file.")
as_of = click.option(
    "--as-of", metavar="DATE", callback=_date, help="Judge calibrations on this day, not today."
)
min_cp = click.option(
    "--min-cp",
    type=float,
    metavar="CP",
    callback=_min_cp,
    help="Require a Cp above this of every budget.",
)
language = click.option(
    "--lang",
    "language",
    metavar="en|zh",
    callback=_language,
    help="Language. Default: the file's, then UNCBUDGET_LANG.",
)
parameters = click.option(
    "--set",
    "parameters",
    metavar="NAME=VALUE",
    multiple=True,
    callback=_parameters,
    help="Override a parameter: --set L=500mm.",
)
