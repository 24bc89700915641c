"""`uncbudget study`."""

import re
from string import ascii_uppercase
from typing import Annotated, Any

import typer

from uncbudget.cli import options, output
from uncbudget.cli.run import CommandRun
from uncbudget.cli.usage import UsageError
from uncbudget.document.blocks import paragraph
from uncbudget.document.render.formats import DOCUMENT_SUFFIXES, document_suffix
from uncbudget.features.from_sheet.budget import SheetStudy, study_of_sheet
from uncbudget.features.from_sheet.form import write_form
from uncbudget.messages import default_language, phrase, say
from uncbudget.problems import BudgetError

_FORMATS = ("text", "json", "markdown")
_KINDS = ("type_1", "gauge_rr", "linearity")


def _text(name: str, metavar: str, help: str) -> Any:
    return typer.Option(name, metavar=metavar, help=help)


def _new_file(name: str, help: str) -> Any:
    return options.path_option(name, metavar="FILE", help=help, parser=options.output_path)


def command(
    data: Annotated[str | None, options.path_argument("DATA", "help.study.data")] = None,
    tolerance: Annotated[
        str | None, _text("--tolerance", "TOLERANCE", "help.study.tolerance")
    ] = None,
    unit: Annotated[str | None, _text("--unit", "UNIT", "help.study.unit")] = None,
    kind: Annotated[Any, options.choice_option("--kind", _KINDS, "help.study.kind")] = None,
    reference: Annotated[
        str | None, _text("--reference", "VALUE|COLUMN", "help.study.reference")
    ] = None,
    column: Annotated[str | None, _text("--column", "COLUMN", "schema.gauge_rr.column")] = None,
    part: Annotated[str | None, _text("--part", "COLUMN", "help.study.part")] = None,
    operator: Annotated[str | None, _text("--operator", "COLUMN", "help.study.operator")] = None,
    trial: Annotated[str | None, _text("--trial", "COLUMN", "help.study.trial")] = None,
    across: Annotated[
        Any, options.choice_option("--across", ("parts", "operators", "trials"), "schema.across")
    ] = None,
    sheet: Annotated[str | None, _text("--sheet", "SHEET", "help.sheet")] = None,
    rows: Annotated[str | None, _text("--rows", "FIRST-LAST", "help.rows")] = None,
    method: Annotated[
        Any, options.choice_option("--method", ("anova", "range"), "schema.gauge_rr.method")
    ] = None,
    alpha: Annotated[str | None, _text("--alpha", "LEVEL", "help.study.alpha")] = None,
    corrected: Annotated[bool, typer.Option("--corrected", help="schema.corrected")] = False,
    save: Annotated[str | None, _new_file("--save", "help.study.save")] = None,
    blank: Annotated[str | None, _new_file("--blank", "help.study.blank")] = None,
    parts: Annotated[
        int | None, options.integer_option("--parts", help="help.study.parts", least=2)
    ] = None,
    operators: Annotated[
        str | None, _text("--operators", "N|NAMES", "help.study.operators")
    ] = None,
    trials: Annotated[
        int | None, options.integer_option("--trials", help="help.study.trials", least=2)
    ] = None,
    seed: Annotated[
        int | None, options.integer_option("--seed", help="help.study.seed", least=0)
    ] = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: Annotated[str | None, options.output_option("help.study.output")] = None,
) -> None:
    """Evaluate a gauge study from its sheet, or write an empty form."""
    language = language or default_language()
    if bool(data) == bool(blank) or (blank and (save or file)):
        raise UsageError(say("usage.data_or_blank"))
    if blank:
        if document_suffix(blank) != ".xlsx":
            raise UsageError(say("usage.suffix", suffixes=".xlsx"), "--blank")
        count = write_form(
            blank, (parts or 10, _names(operators or "3"), trials or 3), unit, seed, language
        )
        output.print_blocks(
            [paragraph(phrase(language, "study.form.written", file=blank, n=count))]
        )
        return
    if parts or operators or trials or seed is not None:
        raise UsageError(say("usage.only_for_blank"))
    given = {
        "column": column,
        "sheet": sheet,
        "rows": rows,
        "unit": unit,
        "reference": reference,
        "part": part,
        "operator": operator,
        "trial": trial,
        "across": across,
        "method": method,
        "alpha": alpha,
        "corrected": "true" if corrected else None,
    }
    is_document = file is not None and document_suffix(file) in (*DOCUMENT_SUFFIXES, ".xlsx")
    is_document &= output_format is None and not (file or "").lower().endswith(".md")
    run = CommandRun(_FORMATS, output_format, None if is_document else file, language)
    run.inputs.append(data or "")
    try:
        keys = {key: text for key, text in given.items() if text is not None}
        study = study_of_sheet(data or "", kind, keys, tolerance, language)
        has_failed = _write(study, run, file if is_document else None, save)
    except BudgetError as error:
        raise run.refused(data, error) from None
    raise typer.Exit(int(has_failed))


def _write(study: SheetStudy, run: CommandRun, document: str | None, save: str | None) -> bool:
    """Write the result or its report, and return True if a check fails."""
    assessment = study.assessed()
    if save:
        output.say_written(study.save(save), study.language)
    if document:
        output.save_document(study.report(assessment), document)
    else:
        result = study.result(assessment)
        run.write(result, lambda: [result.to_dict()])
    return assessment.status == "fail"


def _names(typed: str) -> list[str]:
    """Return the operators' names. A number stands for so many letters."""
    if typed.strip().isascii() and typed.strip().isdigit():
        names = (
            list(ascii_uppercase[: int(typed[:9])])
            if int(typed[:9]) <= len(ascii_uppercase)
            else []
        )
    else:
        names = [name.strip() for name in re.split("[,，、;；]", typed)]
    if not names or not all(names) or len({name.casefold() for name in names}) < len(names):
        raise UsageError(say("usage.operators", typed=typed), "--operators")
    return names
