"""The calibration certificate (T/SZMS 0010-2024, clauses 8 and 9), as a document and as JSON."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from uncbudget.assess.calibration import Calibrated
from uncbudget.budget.calibration import Calibration
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.unit_table import OWN_SCALES
from uncbudget.report import conformity, figures, statement
from uncbudget.report.document import (
    Block,
    Cell,
    Column,
    Heading,
    Paper,
    Paragraph,
    Table,
    facts,
    formulas,
    paragraph,
)
from uncbudget.report.paper.evaluation import digest, signatures
from uncbudget.report.rounding import last_place, round_at, round_significant
from uncbudget.version import VERSION
from uncbudget.words import phrase


def _rounded(figure: Decimal, found: Calibrated, limit: Decimal | None, *, whole: bool) -> str:
    """Half to even, at the decimal place of a tenth of the limit (8.2), or else at that of U."""
    evaluation = found.assessment.evaluation
    step = statement.value_step(evaluation)
    if step.symbol in OWN_SCALES and step.symbol != "dB":  # hardness: 7.3.5
        place = -1
    elif limit:
        place = round_significant(limit / step.scale, 15).adjusted() - 1
    elif evaluation.U:
        place = last_place(statement.rounded_as_U(evaluation.U / float(step.scale), evaluation))
    else:
        place = min(last_place(reading) for reading in found.point.readings.kept)
    number = round_at(figure / step.scale, place)
    return (
        statement.in_value_unit(number, evaluation)
        if whole
        else figures.with_unit(f"{number:f}", step)
    )


def result_text(found: Calibrated) -> str:
    is_value = found.point.result == "value"
    text = _rounded(found.result, found, found.point.mpe, whole=is_value)
    is_positive = not is_value and found.result > 0 and any(sign in text for sign in "123456789")
    return f"+{text}" if is_positive else text


def repeatability_text(found: Calibrated) -> str | None:
    limit = found.point.repeatability_limit or found.point.mpe
    return (
        None
        if found.repeatability is None
        else _rounded(found.repeatability, found, limit, whole=False)
    )


def conforms(results: Sequence[Calibrated]) -> bool | None:
    verdicts = [
        x for found in results for x in (found.conforms, found.repeats_well) if x is not None
    ]
    return all(verdicts) if verdicts else None


def certificate_json(calibration: Calibration, results: Sequence[Calibrated]) -> dict[str, Any]:
    said: dict[str, Any] = {}
    for key, text in calibration.texts.items():
        section, _, name = key.rpartition(".")
        (said.setdefault(section, {}) if section else said)[name] = text
    return {
        **said,
        "date": str(calibration.day),
        "received": calibration.received and str(calibration.received),
        "recalibration": str(calibration.recalibration),
        "standards": [each._asdict() | {"due": str(each.due)} for each in calibration.standards],
        "conforms": conforms(results),
        "points": [_point_json(found) for found in results],
        "files": [
            {"file": x.name, "sha256": digest(x)} for x in (calibration.source, *calibration.files)
        ],
    }


def _point_json(found: Calibrated) -> dict[str, Any]:
    point, evaluation = found.point, found.assessment.evaluation
    unit, kind, inspection = point.nominal.unit, evaluation.total.kind, found.assessment.inspection

    def number(si: Decimal | None) -> float | None:
        return None if si is None else float(si / unit.scale)

    return {
        "name": point.name,
        "value_unit": unit.symbol,
        "nominal": number(point.nominal.si),
        "n": point.readings.n,
        "mean": number(found.mean),
        "kind": point.result,
        "result": number(found.result),
        "reported": result_text(found),
        "limits": point.tolerance
        and [number(point.tolerance.lower), number(point.tolerance.upper)],
        "U": evaluation.U / kind.scale,
        "unit": kind.unit.symbol,
        "k": evaluation.k,
        "reported_U": statement.reported(evaluation),
        "rule": inspection.decision.rule if inspection else None,
        "conforms": found.conforms,
        "repeatability": number(found.repeatability),
        "reported_repeatability": repeatability_text(found),
        "repeatability_conforms": found.repeats_well,
        "budget": point.budget.source.name,
    }


def certificate(calibration: Calibration, results: Sequence[Calibrated], language: str) -> Paper:
    texts = calibration.texts

    def words(key: str, **values: object) -> str:
        return phrase(language, f"paper.{key}", **values)

    def both(section: str, first: str, second: str) -> str:
        return f"{texts[f'{section}.{first}']}\n{texts[f'{section}.{second}']}"

    title, mark = texts.get("title") or words("title"), words("mark", number=texts["number"])
    room = [
        phrase(language, f"said.{key}", it=texts[f"environment.{key}"])
        for key in ("temperature", "humidity")
    ]
    listed = {
        "laboratory": both("laboratory", "name", "address"),
        "customer": both("customer", "name", "address"),
        **{key: texts.get(f"item.{key}", "") for key in ("name", "type", "maker", "id")},
        "received": str(calibration.received or ""),
        "date": str(calibration.day),
        "recalibration": str(calibration.recalibration),
        "place": texts.get("place", ""),
        "sampling": texts.get("sampling", ""),
        "specification": f"{texts['specification.code']}  {texts['specification.name']}",
        "environment": phrase(language, "semicolon").join(room),
        "deviations": texts["deviations"],
    }
    made = words("made", version=VERSION, file=calibration.source.name)
    blocks = [
        Heading(title, 0),
        Paragraph([Cell(mark, "strong")]),
        facts({words(key): text for key, text in listed.items()}),
        Heading(words("standards")),
        _standards(calibration, language),
        paragraph(texts["traceability"]),
        Heading(words("results")),
        _results(results, language),
        *_notes(results, language),
        Heading(words("issue")),
        signatures([(texts["signatory.position"], texts.get("signatory.name", ""))], language),
        paragraph(words("only"), words("copies")),
        Paragraph(
            [Cell(line, "faint") for line in (made, f"SHA-256 {digest(calibration.source)}")]
        ),
    ]
    return Paper(title, mark, language, blocks)


def _standards(calibration: Calibration, language: str) -> Table:
    keys = ("standard", "id", "accuracy", "its_certificate", "due")
    columns = [
        Column(phrase(language, f"paper.{key}"), "label" if key == "due" else "prose")
        for key in keys
    ]
    rows = [
        [Cell(x.name), Cell(x.id), Cell(x.accuracy or "–"), Cell(x.certificate), Cell(str(x.due))]
        for x in calibration.standards
    ]
    return Table(columns, rows)


def _results(results: Sequence[Calibrated], language: str) -> Table:
    def verdict(passed: bool | None) -> Cell:
        if passed is None:
            return Cell("–")
        return Cell(
            phrase(language, "paper.conforms" if passed else "paper.fails"),
            "" if passed else "fail",
        )

    one_coverage = len({statement.coverage(found.assessment.evaluation) for found in results}) == 1
    rows = []
    for number, found in enumerate(results, 1):
        point, evaluation = found.point, found.assessment.evaluation
        name = phrase(
            language, "paper.named", name=point.name, kind=phrase(language, f"kind.{point.result}")
        )
        texts = [
            figures.quantity(point.nominal),
            result_text(found),
            point.tolerance.text if point.tolerance else "–",
            statement.reported(evaluation)
            + ("" if one_coverage else f"\n{statement.coverage(evaluation)}"),
        ]
        rows.append(
            [
                Cell(str(number)),
                Cell(name),
                *(Cell(x, math=True) for x in texts),
                verdict(found.conforms),
            ]
        )
        if repeatability := repeatability_text(found):
            name = phrase(
                language,
                "paper.named",
                name=point.name,
                kind=phrase(language, "kind.repeatability"),
            )
            limit = point.repeatability_limit
            step = statement.value_step(evaluation)
            most = f"≤ {figures.quantity(Quantity(limit, step))}" if limit else "–"
            rows.append(
                [
                    *map(Cell, ("", name, texts[0], repeatability, most, "–")),
                    verdict(found.repeats_well),
                ]
            )
    coverage = f"\n{statement.coverage(results[0].assessment.evaluation)}" if one_coverage else ""
    columns = [
        Column(phrase(language, "paper.row"), "number"),
        Column(phrase(language, "paper.point"), "prose"),
        *(Column(phrase(language, f"paper.{key}")) for key in ("nominal", "result", "limits")),
        Column(f"U{coverage}"),
        Column(phrase(language, "paper.verdict")),
    ]
    return Table(columns, rows)


def _notes(results: Sequence[Calibrated], language: str) -> Iterator[Block]:
    kinds = dict.fromkeys(found.point.result for found in results)
    lines = [phrase(language, f"meaning.{kind}") for kind in kinds]
    if any(found.repeatability is not None for found in results):
        lines.append(phrase(language, "meaning.repeatability"))
    yield formulas(*lines, phrase(language, "meaning.U"))
    rules: dict[str, list[str]] = {}
    for number, found in enumerate(results, 1):
        if inspection := found.assessment.inspection:
            rules.setdefault(conformity.rule_text(inspection, language), []).append(str(number))
    if rules:
        named = [
            phrase(language, "paper.rule", rule=rule, rows=phrase(language, "comma").join(rows))
            for rule, rows in rules.items()
        ]
        yield formulas(*named, phrase(language, "paper.unrounded"))
    for number, found in enumerate(results, 1):
        for position, reason in found.point.readings.excluded.items():
            yield paragraph(
                phrase(language, "paper.excluded", row=number, position=position, reason=reason)
            )
