"""The first section of a report: what is measured, with what, and by which standards."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import PurePath

from uncbudget.budget.types import Bound, Budget, Component, Link, RowAddress
from uncbudget.checks.rules.tur import JJF_1094, LEAST_TUR
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, paragraph
from uncbudget.document.maths.limits import range_text, tolerance_as_drawn
from uncbudget.document.maths.specifications import explained, instrument_mpes, specification
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.tree import Text, distinct, equation, join, joined
from uncbudget.document.point_labels import grouped, point_label, point_labels
from uncbudget.document.statement import symbol_with_p
from uncbudget.engine.parameters import MPEV
from uncbudget.features.assessment import Assessment
from uncbudget.features.report.annex import Annex

_MOST_LISTED_POINTS = 20


def overview(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield a numbered clause for each thing that the budget says."""
    evaluation, language = assessment.evaluation, annex.language
    budget = evaluation.budget

    def of_points(texts: Callable[[Budget], Iterable[Text]]) -> list[Text]:
        return _of_points(assessment, texts, annex)

    def drawn(own: Budget) -> list[Text]:
        text = own.tolerance and tolerance_as_drawn(own.tolerance, language)
        if text and own.is_output:
            text = annex.words("outputs.heading", title=text, name=symbol(own.measurand))
        return [text] if text else []

    each_limits = (x for each in assessment.each_output for x in _of_points(each, drawn, annex))
    limits = join(annex.words("pause"), each_limits)
    typed = {key: [text] for key, text in budget.overview.items()}
    clauses: dict[str, list[Text]] = {
        "basis": [*typed.get("basis", ())],
        "method": [*typed.get("method", ())],
        "environment": _ended(annex, *of_points(lambda x: _conditions(x, annex))),
        "standards": _ended(
            annex, *of_points(lambda x: [instrument_text(x, annex), *_certified(x, annex)])
        ),
        "object": [*typed.get("object", _ended(annex, budget.title * ("title" in budget.places)))],
        "points": _points(assessment, annex),
        # With requirements, their own section says where they come from.
        "requirement": [] if assessment.has_requirements else [*typed.get("requirement", ())],
        "procedure": [*typed.get("procedure", ())],
        "use": [*typed.get("use", ())],
        "followed": _ended(annex, *_followed(assessment, annex)),
    }
    clauses["object"] += _ended(annex, _labelled({"tolerance": limits}, annex))
    yield annex.heading(1, annex.words("report.overview"))
    for key, texts in clauses.items():
        if texts:
            label, text = annex.words(f"overview.{key}"), annex.joined_sentences(*texts)
            yield paragraph(
                annex.words("annex.clause", number=annex.clause(2), label=label, text=text)
            )


def _of_points(
    assessment: Assessment, texts: Callable[[Budget], Iterable[Text]], annex: Annex
) -> list[Text]:
    """Return each point's texts once. One that only some points have names them."""
    shown, budgets = (
        assessment.evaluation.budget,
        [x.evaluation.budget for x in assessment.each_point],
    )
    groups = grouped((each, text) for each in budgets for text in distinct(texts(each)))
    if len(groups) > _MOST_LISTED_POINTS:
        groups = [(own, text) for own, text in groups if any(x.at == shown.at for x in own)]
    return [
        text
        if len(own) == len(budgets)
        else annex.words("symbols.explained", text=text, notes=point_labels(own, annex.language))
        for own, text in groups
    ]


def _points(assessment: Assessment, annex: Annex) -> list[Text]:
    """Return the points, and which of them the report works out in full."""
    own = point_label(assessment.evaluation.budget)
    if len(assessment.points) < 2:
        return _ended(annex, own)
    budgets = [each.evaluation.budget for each in assessment.points]
    statuses = {each.status for each in assessment.points}
    key = "points.worked_largest" if len(statuses) == 1 else "points.worked_worst"
    listed = point_labels(budgets, annex.language, _MOST_LISTED_POINTS)
    return [*_ended(annex, listed), annex.words(key, at=own)]


def _ended(annex: Annex, *items: Text) -> list[Text]:
    """Return the items as one sentence, or nothing if they are all empty."""
    listed = join(annex.words("semicolon"), distinct(items))
    return [annex.words("sentence", text=listed)] if listed else []


def _labelled(texts: Mapping[str, object], annex: Annex) -> Text:
    given = (annex.words(f"label.{key}", it=it) for key, it in texts.items() if it)
    return join(annex.words("pause"), given)


def _conditions(budget: Budget, annex: Annex) -> Iterator[Text]:
    for key, span in budget.environment._asdict().items():
        yield _labelled({key: span and range_text(span, annex.language)}, annex)


def instrument_text(budget: Budget, annex: Annex) -> Text:
    """Return all that the budget says of its instrument."""
    instrument = budget.instrument
    texts: dict[str, object] = {
        "name": instrument.name,
        "id": instrument.id,
        "range": instrument.range and range_text(instrument.range, annex.language),
        "mpe": instrument_mpes(budget, annex.language),
        "resolution": instrument.resolution and specification(instrument.resolution.formula),
        "certificate": instrument.certificate,
        "due": instrument.due,
    }
    if any(texts.values()) and not instrument.name:
        texts["name"] = annex.words("fact.instrument")
    return _labelled(texts, annex)


def _certified(budget: Budget, annex: Annex) -> Iterator[Text]:
    """Yield the measurement standards: everything that has the U of a certificate, or a link."""
    names: dict[RowAddress, str] = {x.address: x.name or x.symbol for x in budget.inputs}
    names |= {x.address: x.name for x in budget.every_component}
    found: dict[object, list[tuple[Component, Bound]]] = {}
    for each in budget.every_component:
        if each.kind.is_certificate and isinstance(each.basis, Bound):
            found.setdefault(each.basis.amount.place, []).append((each, each.basis))
    for each in budget.every_component:
        if isinstance(each.basis, Link) and each.negligible_reason is None:
            file = PurePath(each.basis.file.budget.source.name).name
            # An input's own link is named after the file, so the input's name says more.
            name = names.get(each.address[:-1], each.name) if file in each.name else each.name
            yield annex.words("chain.standard", name=name, file=file)
    for (component, basis), *others in found.values():
        if component.negligible_reason is None:
            owner = "" if others else names.get(component.address[:-1], "")
            label = annex.words("label.part", owner=owner, part=component.name)
            yield annex.words(
                "label.standard",
                name=label if owner else component.name,
                it=explained(certified_text(basis, budget), basis.amount.formula, annex.language),
            )


def certified_text(basis: Bound, budget: Budget) -> Text:
    """Return what a certificate states: `U = 1.8 µm, k = 2`."""
    k, p, read = basis.shape.k, basis.shape.p or 0, basis.amount.formula
    coverage = named("k", numbers.divisor(k)) if k else named("p", numbers.typed_percent(p))
    is_share = (read.labels.relative or budget.units.relative) and read.dimension is None
    name = symbol_with_p(None if k else p, is_relative=is_share)
    return joined(equation(name, specification(read)), ", ", coverage)


def _followed(assessment: Assessment, annex: Annex) -> Iterator[Text]:
    """Yield the standards that this evaluation follows."""
    used = {
        "gum": True,
        "guide": assessment.has_requirements,
        "jjf_1094": LEAST_TUR.of(assessment.evaluation.budget) == JJF_1094
        or MPEV in assessment.evaluation.scope.used,
        "msa": assessment.evaluation.has_studies,
        "iso_22514": assessment.evaluation.system,
        "monte_carlo": assessment.validation or assessment.evaluation.budget.coverage.by_trials,
        "conformity": any(each.inspection for each in assessment.each_output),
    }
    return (annex.words(f"followed.{key}") for key, is_used in used.items() if is_used)
