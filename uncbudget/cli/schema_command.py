"""`uncbudget schema`."""

import json

import click

from uncbudget.budget.schema import json_schema
from uncbudget.cli import options, output
from uncbudget.words import default_language


@click.command("schema")
@options.output
@options.language
def command(file: str | None, language: str | None) -> None:
    """Print a JSON Schema, with which an editor completes the keys.

    Save it with -o schema.json, because PowerShell's > changes the encoding.
    """
    form, language = output.chosen_form("json", file, ["json"]), language or default_language()
    text = json.dumps(json_schema(language), indent=2, ensure_ascii=output.wants_ascii(file))
    output.deliver([text, "\n"], form, file, [])
    if file:
        output.say_written(file, language)
