"""The `uncbudget` command and its options."""

import io
import sys
from enum import Enum
from typing import Annotated

import typer

from uncbudget.cli.run_eval import EvalOptions, run_eval
from uncbudget.version import VERSION
from uncbudget.words import LANGUAGES, language_code

_EXAMPLE = """\b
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

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class Format(str, Enum):
    text = "text"
    json = "json"


class Layout(str, Enum):
    sources = "sources"
    sensitivities = "sensitivities"


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"uncbudget {VERSION}")
        raise typer.Exit


@app.callback(epilog=_EXAMPLE)
def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance."""


@app.command("eval", epilog=_EXAMPLE)
def _eval(
    files: Annotated[list[str], typer.Argument(metavar="FILE", help="Budgets, in YAML.")],
    detail: Annotated[
        bool, typer.Option("--detail", help="Show the readings and all the arithmetic.")
    ] = False,
    layout: Annotated[
        Layout | None,
        typer.Option(case_sensitive=False, help="The summary table. Default: the one that suits."),
    ] = None,
    lang: Annotated[
        str | None,
        typer.Option(metavar="en|zh", help="Language. Default: the file's, then UNCBUDGET_LANG."),
    ] = None,
    output_format: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="For people, or for programs.")
    ] = Format.text,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Override a parameter: --set L=500mm."),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit 1 on a warning or an unchecked budget too.")
    ] = False,
) -> None:
    """Evaluate budgets and check their metrological requirements."""
    options = EvalOptions(
        language=_language(lang),
        parameters=_parameters(settings or []),
        as_json=output_format is Format.json,
        layout=layout.value if layout else None,
        detail=detail,
        strict=strict,
    )
    raise typer.Exit(run_eval(files, options))


def _language(typed: str | None) -> str | None:
    if typed is not None and language_code(typed) is None:
        raise typer.BadParameter(f"choose {' or '.join(LANGUAGES)}", param_hint="--lang")
    return language_code(typed or "")


def _parameters(settings: list[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.replace("＝", "=").partition("="))
        if not name or not value:
            raise typer.BadParameter("write it as in L=500mm", param_hint="--set")
        if name in parameters:
            raise typer.BadParameter(f"{name!r} is set twice", param_hint="--set")
        parameters[name] = value
    return parameters


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="uncbudget")
