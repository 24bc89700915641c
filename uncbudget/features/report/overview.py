"""The first section of a report: what is measured, with what, and by which standards."""

from collections.abc import Iterator, Mapping

from uncbudget.budget.types import Bound, Budget, Component, RowAddress
from uncbudget.checks.rules.tur import JJF_1094, LEAST_TUR
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, paragraph
from uncbudget.document.maths.limits import range_text, tolerance_as_drawn
from uncbudget.document.maths.specifications import explained, instrument_mpes, specification
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.tree import Text, distinct, equation, join, joined
from uncbudget.document.statement import symbol_with_p
from uncbudget.engine.parameters import MPEV
from uncbudget.features.assessment import Assessment
from uncbudget.features.report.annex import Annex


def overview(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield a numbered clause for each thing that the budget says."""
    evaluation, language = assessment.evaluation, annex.language
    budget, room = evaluation.budget, evaluation.budget.environment._asdict()
    conditions = {key: span and range_text(span, language) for key, span in room.items()}
    limits = {"tolerance": budget.tolerance and tolerance_as_drawn(budget.tolerance, language)}
    typed = {key: [text] for key, text in budget.overview.items()}
    clauses: dict[str, list[Text]] = {
        "basis": [*typed.get("basis", ())],
        "method": [*typed.get("method", ())],
        "environment": _ended(annex, *(_labelled({k: x}, annex) for k, x in conditions.items())),
        "standards": _ended(annex, _instrument(budget, annex), *_certified(budget, annex)),
        "object": [*typed.get("object", _ended(annex, budget.title * ("title" in budget.places)))],
        # With requirements, their own section says where they come from.
        "requirement": [] if assessment.has_requirements else [*typed.get("requirement", ())],
        "procedure": [*typed.get("procedure", ())],
        "use": [*typed.get("use", ())],
        "followed": _ended(annex, *_followed(assessment, annex)),
    }
    clauses["object"] += _ended(annex, _labelled(limits, annex))
    yield annex.heading(1, annex.words("report.overview"))
    for key, texts in clauses.items():
        if texts:
            label, text = annex.words(f"overview.{key}"), annex.joined_sentences(*texts)
            yield paragraph(
                annex.words("annex.clause", number=annex.clause(2), label=label, text=text)
            )


def _ended(annex: Annex, *items: Text) -> list[Text]:
    """Return the items as one sentence, or nothing if they are all empty."""
    listed = join(annex.words("semicolon"), distinct(items))
    return [annex.words("sentence", text=listed)] if listed else []


def _labelled(texts: Mapping[str, object], annex: Annex) -> Text:
    given = (annex.words(f"label.{key}", it=it) for key, it in texts.items() if it)
    return join(annex.words("pause"), given)


def _instrument(budget: Budget, annex: Annex) -> Text:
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
    """Yield the measurement standards: everything that has the U of a certificate."""
    names: dict[RowAddress, str] = {x.address: x.name or x.symbol for x in budget.inputs}
    names |= {x.address: x.name for x in budget.every_component}
    found: dict[object, list[tuple[Component, Bound]]] = {}
    for each in budget.every_component:
        if each.kind.is_certificate and isinstance(each.basis, Bound):
            found.setdefault(each.basis.amount.place, []).append((each, each.basis))
    for (component, basis), *others in found.values():
        if component.negligible_reason is None:
            owner = "" if others else names.get(component.address[:-1], "")
            name = annex.words("label.part", owner=owner, part=component.name)
            yield annex.words(
                "label.standard",
                name=name if owner else component.name,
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
        "monte_carlo": assessment.validation,
        "conformity": assessment.inspection,
    }
    return (annex.words(f"followed.{key}") for key, is_used in used.items() if is_used)
