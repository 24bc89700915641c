"""The calibration certificate (T/SZMS 0010-2024, clauses 8 and 9)."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.calibration import Calibration, CalibrationPoint
from uncbudget.checks.listing import CHECKS
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Paragraph,
    Table,
    facts,
    paragraph,
)
from uncbudget.document.conventions import typeset, with_celsius_sign
from uncbudget.document.maths.limits import range_text, typed_limits
from uncbudget.document.maths.specifications import as_bounds, explained, instrument_mpes
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.features.certificate.calculation import Calibrated
from uncbudget.features.certificate.point_texts import (
    coarse_step,
    expanded_text,
    repeatability_text,
    result_text,
    size_text,
)
from uncbudget.features.conformity import view as conformity
from uncbudget.features.report.closing import digests, signatures
from uncbudget.messages import phrase
from uncbudget.version import VERSION


def certificate_document(
    calibration: Calibration, results: Sequence[Calibrated], language: str
) -> Document:
    """Return the certificate, with the items of 8.1."""
    texts = calibration.texts

    def words(key: str, **values: object) -> str:
        return phrase(language, f"form.{key}", **values)

    def both(section: str, first: str, second: str) -> str:
        return f"{texts[f'{section}.{first}']}\n{texts[f'{section}.{second}']}"

    title, footer = texts.get("title") or words("title"), words("footer", number=texts["number"])
    room = [
        sentence(language, f"label.{key}", it=range_text(span, language))
        for key, span in calibration.environment._asdict().items()
    ]
    listed: dict[str, Text] = {
        "laboratory": both("laboratory", "name", "address"),
        "customer": both("customer", "name", "address"),
        **{key: texts.get(f"item.{key}", "") for key in ("name", "type", "maker", "id")},
        "received": str(calibration.received or ""),
        "date": str(calibration.day),
        "recalibration": str(calibration.recalibration),
        "place": texts.get("place", ""),
        "sampling": texts.get("sampling", ""),
        "specification": f"{texts['specification.code']}  {texts['specification.name']}",
        "environment": join(phrase(language, "semicolon"), room),
        "deviations": texts["deviations"],
    }
    made = words("made", version=VERSION)
    blocks: list[Block] = [
        Heading(title, 0),
        Paragraph([Cell(footer, "strong")], is_centred=True),
        facts({words(key): text for key, text in listed.items()}),
        Heading(words("standards")),
        _standards(calibration, language),
        paragraph(texts["traceability"]),
        Heading(words("results")),
        _results(results, language),
        *_notes(results, language),
        Heading(words("issue")),
        signatures(
            [(texts["signatory.position"], texts.get("signatory.name", ""))],
            "sign.position",
            language,
        ),
        paragraph(words("only"), words("copies")),
        Paragraph([Cell(made, "faint")]),
        digests([calibration.source, *calibration.files], language),
    ]
    shown = with_celsius_sign(typeset(blocks), language, [calibration.source, *calibration.files])
    return Document(title, footer, language, shown)


def _standards(calibration: Calibration, language: str) -> Table:
    keys = ("standard", "id", "accuracy", "its_certificate", "due")
    columns = [
        Column(phrase(language, f"form.{key}"), "label" if key == "due" else "prose")
        for key in keys
    ]
    mpes = {
        (budget.instrument.name, budget.instrument.mpe_text): instrument_mpes(budget, language)
        for budget in (point.budget for point in calibration.points)
    }
    rows = []
    for each in calibration.standards:
        accuracy = mpes.get((each.name, each.accuracy)) or each.accuracy or "–"
        rows.append(
            list(map(Cell, (each.name, each.id, accuracy, each.certificate, str(each.due))))
        )
    return Table(columns, rows)


def _results(results: Sequence[Calibrated], language: str) -> Table:
    def verdict(passed: bool | None) -> Cell:
        if passed is None:
            return Cell("–")
        return Cell(
            phrase(language, "form.conforms" if passed else "form.fails"),
            "" if passed else "fail",
        )

    one_coverage = len({statement.coverage(found.assessment.evaluation) for found in results}) == 1
    rows = []
    for number, found in enumerate(results, 1):
        point, evaluation = found.point, found.assessment.evaluation
        name = phrase(
            language, "form.named", name=point.name, kind=phrase(language, f"kind.{point.result}")
        )
        texts = [
            numbers.quantity(point.nominal),
            result_text(found),
            _limits(point, language),
            join(
                "\n",
                [
                    expanded_text(found),
                    _share(found),
                    "" if one_coverage else statement.coverage(evaluation),
                ],
            ),
        ]
        rows.append(
            [
                Cell(str(number)),
                Cell(name),
                *map(Cell, texts),
                verdict(found.conforms),
            ]
        )
        if repeatability := repeatability_text(found):
            name = phrase(
                language,
                "form.named",
                name=point.name,
                kind=phrase(language, "kind.repeatability"),
            )
            limit = point.repeatability_limit
            most = formula("≤ {x}", x=numbers.quantity(limit)) if limit else "–"
            rows.append(
                [
                    *map(Cell, ("", name, texts[0], repeatability, most, "–")),
                    verdict(found.repeats_well),
                ]
            )
    first = results[0].assessment.evaluation
    given = sorted({"form.reference" if x.point.reads_item else "form.nominal" for x in results})
    coverage = statement.coverage(first) if one_coverage else ""
    expanded = statement.symbol_with_p(first.budget.coverage.p if one_coverage else None)
    columns = [
        Column(phrase(language, "form.row"), "number"),
        Column(phrase(language, "form.point"), "prose"),
        Column(join("\n", (phrase(language, key) for key in given))),
        *(Column(phrase(language, f"form.{key}")) for key in ("result", "limits")),
        Column(join("\n", [expanded, coverage])),
        Column(phrase(language, "form.verdict")),
    ]
    return Table(columns, rows)


def _share(found: Calibrated) -> Text:
    """Return U_rel, if the point's budget asks for it with `percent_of`."""
    is_asked = found.point.budget.percent_of
    return statement.share_form(found.assessment.evaluation) if is_asked else ""


def _limits(point: CalibrationPoint, language: str) -> Text:
    if point.tolerance is None:
        return "–"
    if point.half_width:
        x = "symbols.reference" if point.reads_item else "symbols.nominal"
        return explained(as_bounds(point.half_width, language), point.half_width, language, x=x)
    is_other = point.bounds_mean and point.result != "value"
    remark = phrase(language, "form.of_mean") if is_other else ""
    return join("\n", [typed_limits(point.tolerance, language), remark])


def _remarks(found: Calibrated, language: str) -> Iterator[Text]:
    inspection = found.assessment.inspection
    if inspection and inspection.measured and inspection.measured.straddles:
        probability = numbers.probability(inspection.measured.probability)
        yield sentence(language, "remark.straddles", probability=probability)
    for check in found.assessment.failed:
        if key := CHECKS[check].remark:
            yield sentence(language, key)
    n = found.point.readings.n
    if found.excess:
        s, allowed = (size_text(found, size) for size in found.excess)
        yield sentence(language, "remark.scatter", s=s, allowed=allowed)
    if n < found.averaged:
        yield sentence(language, "remark.averaged", n=n, m=found.averaged)
    budget, address = found.point.budget, found.point.replaced
    if address:
        owner = budget.inputs[address[0]].symbol if address[0] < len(budget.inputs) else ""
        name = next(
            each.name_in(language) for each in budget.every_component if each.address == address
        )
        yield sentence(language, "remark.replaced", n=n, name=f"{owner}: {name}" if owner else name)
    elif found.point.has_own_repeatability:
        yield sentence(language, "remark.own_repeatability", n=n)
    if step := coarse_step(found):
        yield sentence(language, "remark.rounding", step=step, result=result_text(found, to_U=True))
    for position, reason in found.point.readings.excluded.items():
        yield sentence(language, "remark.excluded", position=position, reason=reason)


def _notes(results: Sequence[Calibrated], language: str) -> Iterator[Block]:
    meanings: dict[str, list[str]] = {}
    for number, found in enumerate(results, 1):
        point = found.point
        key = f"meaning.own.{point.result}" if point.reads_item else f"meaning.{point.result}"
        meanings.setdefault(phrase(language, key), []).append(str(number))
    lines = list(meanings)
    if len({found.point.reads_item for found in results}) > 1:
        lines = [
            phrase(language, "form.for_rows", rows=phrase(language, "comma").join(rows), text=text)
            for text, rows in meanings.items()
        ]
    if any(found.repeatability is not None for found in results):
        lines.append(phrase(language, "meaning.repeatability"))
    yield paragraph(*lines, sentence(language, "meaning.U"))
    rules: dict[Text, list[str]] = {}
    for number, found in enumerate(results, 1):
        if inspection := found.assessment.inspection:
            rules.setdefault(conformity.rule_text(inspection, language), []).append(str(number))
    if rules:
        named = [
            sentence(language, "form.rule", rule=rule, rows=phrase(language, "comma").join(rows))
            for rule, rows in rules.items()
        ]
        yield paragraph(*named, phrase(language, "form.unrounded"))
    for number, found in enumerate(results, 1):
        for remark in _remarks(found, language):
            yield paragraph(sentence(language, "form.remark", row=number, remark=remark))
