"""The second-order terms as rows: one for each pair of inputs, and one for an input with itself."""

import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from uncbudget.budget.kind import Kind
from uncbudget.budget.types import Budget, Component, SecondOrderTerm
from uncbudget.engine.model import EvaluatedModel
from uncbudget.engine.propagation import in_range
from uncbudget.engine.rows import EvaluatedRow, Term
from uncbudget.engine.second_order.derivatives import Derivatives, derivatives_of
from uncbudget.notation.numbers import ZERO

MOST_INPUTS = 60  # that may meet in one product or function
_KIND = Kind(key="order")
_NOISE = Decimal("1e-13")  # of a coefficient whose parts cancel; sines have only 16 digits
_NO_TERM = 1e-6  # of the largest row; a smaller term would change only the 13th digit of u_c


def uncertain_inputs(rows: Sequence[EvaluatedRow], model: EvaluatedModel) -> dict[str, float]:
    """Return the u of each input that has one and is in the model. `rows` start with theirs."""
    pairs = zip(model.estimates, rows, strict=False)
    return {name: row.u for name, row in pairs if row.u and name in model.used}


def model_derivatives(
    model: EvaluatedModel, uncertain: Mapping[str, float], most: int = MOST_INPUTS
) -> Derivatives:
    """Return the derivatives by the inputs that are uncertain."""
    return derivatives_of(model.equations, model.start, uncertain, most)


def covariance_coefficient(f: Derivatives, g: Derivatives, i: str, j: str) -> float:
    """Return what multiplies u²(xᵢ)·u²(xⱼ) in the covariance of two results.

    For f = g, it is the sum of ½(∂²f/∂xᵢ∂xⱼ)² + ∂f/∂xᵢ·∂³f/∂xᵢ∂xⱼ² over both orders of i and j.
    """
    parts = [
        part / 2
        for pair in {(i, j), (j, i)}
        for part in (
            f.second.get(pair, ZERO) * g.second.get(pair, ZERO),
            f.first.get(pair[0], ZERO) * g.third.get(pair, ZERO),
            g.first.get(pair[0], ZERO) * f.third.get(pair, ZERO),
        )
    ]
    total = sum(sorted(parts), ZERO)
    return float(total) if abs(total) > _NOISE * max(map(abs, parts)) else 0.0


def pairs_of(names: Sequence[str], *derivatives: Derivatives) -> list[tuple[int, int]]:
    """Return the positions of each pair of inputs that may have a term, the earlier one first."""
    position = {name: index for index, name in enumerate(names)}
    found = ((position[i], position[j]) for x in derivatives for i, j in (*x.second, *x.third))
    return sorted({(min(pair), max(pair)) for pair in found})


def second_order_rows(
    budget: Budget, model: EvaluatedModel, total: EvaluatedRow, most: int = MOST_INPUTS
) -> list[EvaluatedRow]:
    """Return the rows to add after the total's parts. Raise `Fault` if there is no derivative."""
    found = list(_terms(model, total.parts, most))
    largest = max([*(x.u * abs(x.factor or 0) for x in total.parts), *(u for _, u in found)])
    place, rows = budget.places.get("order", budget.equations[-1].place), list[EvaluatedRow]()
    for term, u in found:
        if u > _NO_TERM * largest:
            first, second = (budget.inputs[index].symbol for index in term.inputs)
            address = (len(total.parts) + len(rows),)
            name = f"{first}·{second}" if first != second else f"{first}²"
            row = EvaluatedRow(Component(name, name, _KIND, term, address, place), total.row_unit)
            row.u, row.dof = in_range(u, place), _dof(*(total.parts[x] for x in term.inputs))
            row.weights, row.terms = {address: u}, [Term(frozenset([address]), row.dof)]
            rows.append(row)
    return rows


def _terms(
    model: EvaluatedModel, rows: Sequence[EvaluatedRow], most: int
) -> Iterator[tuple[SecondOrderTerm, float]]:
    names = list(model.estimates)
    found = model_derivatives(model, uncertain_inputs(rows, model), most)
    for i, j in pairs_of(names, found):
        coefficient = covariance_coefficient(found, found, names[i], names[j])
        u = math.sqrt(abs(coefficient)) * rows[i].u * rows[j].u
        yield SecondOrderTerm((i, j), coefficient), u


def _dof(first: EvaluatedRow, second: EvaluatedRow) -> float:
    """Return ν of the product of two u. Their relative variances, 1/(2ν), add (GUM G.4.2)."""
    inverse = 4 / first.dof if first is second else 1 / first.dof + 1 / second.dof
    return 1 / inverse if inverse else math.inf
