"""The options that several commands share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click

from uncbudget.words import LANGUAGES, language_code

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


def choice(*words: str) -> click.Choice[str]:
    return click.Choice(words, case_sensitive=False)


def _language(context: object, option: object, typed: str | None) -> str | None:
    if typed is not None and language_code(typed) is None:
        raise click.BadParameter(f"choose {' or '.join(LANGUAGES)}")
    return language_code(typed or "")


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
