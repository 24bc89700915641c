"""`uncbudget certificate`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options, output
from uncbudget.cli.run import CommandRun
from uncbudget.cli.usage import UsageError
from uncbudget.document.render.formats import DOCUMENT_SUFFIXES
from uncbudget.messages import say
from uncbudget.problems import BudgetError

_FORMATS = ("text", "json")


def command(
    path: Annotated[str, options.path_argument("FILE", "help.calibration")],
    file: Annotated[str | None, options.output_option("help.certificate_output")] = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    language: options.Language = None,
) -> None:
    """Write the certificate of a calibration file."""
    suffix = options.document_format(file, (*DOCUMENT_SUFFIXES, ".json")) if file else None
    if output_format and suffix and (output_format == "json") != (suffix == ".json"):
        raise UsageError(say("usage.format_and_suffix", format=output_format, suffix=suffix))
    run = CommandRun(_FORMATS, output_format, file if suffix == ".json" else None, language)
    try:
        certificate = api.certificate(path, language=language)
    except BudgetError as error:
        run.inputs += [path, *error._files]
        raise run.refused(path, error) from None
    if file and suffix != ".json":
        output.save_document(certificate, file)
    else:
        run.write(certificate, list, certificate=certificate.to_dict())
    raise typer.Exit(int(certificate.conforms is False))
