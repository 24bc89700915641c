"""`uncbudget init`: a first budget, or a copy of an example."""

from typing import Annotated

import typer

from uncbudget.cli import options
from uncbudget.cli.output import print_blocks
from uncbudget.cli.usage import UsageError
from uncbudget.document.blocks import Cell, Column, Table
from uncbudget.features.init import create_budget
from uncbudget.fileformat.examples import example_names, example_titles
from uncbudget.messages import default_language, say


def command(
    file: Annotated[
        str | None, options.path_argument("FILE", "help.new_file", options.output_path)
    ] = None,
    example: Annotated[
        str | None,
        typer.Option(
            "--example", metavar="NAME", help="help.copy_example", autocompletion=example_names
        ),
    ] = None,
    wants_list: Annotated[bool, typer.Option("--list", help="help.list")] = False,
    language: options.Language = None,
) -> None:
    """Write a budget to start from, or list the examples."""
    language = language or default_language()
    if wants_list:
        rows = [[Cell(name), Cell(title)] for name, title in example_titles(language).items()]
        print_blocks([Table([Column(""), Column("", "prose")], rows)])
        return
    if file is None:
        raise UsageError(say("usage.init_file"))
    print_blocks(create_budget(file, example, language))
