"""`uncbudget schema`."""

import json

import click

from uncbudget.budget.schema import json_schema
from uncbudget.cli import options
from uncbudget.cli.output import wants_ascii
from uncbudget.words import default_language


@click.command("schema")
@options.language
def command(language: str | None) -> None:
    """Print a JSON Schema, with which an editor completes the keys."""
    schema = json_schema(language or default_language())
    print(json.dumps(schema, indent=2, ensure_ascii=wants_ascii()))
