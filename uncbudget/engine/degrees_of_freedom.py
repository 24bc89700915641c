"""The effective degrees of freedom (GUM G.4.1), also of components that are correlated."""

import math
from collections.abc import Sequence

from uncbudget.budget.types import RowAddress
from uncbudget.engine.covariance import Correlations, Weights
from uncbudget.engine.rows import EvaluatedRow, Term


def effective_dof(terms: Sequence[Term], weights: Weights, matrix: Correlations) -> float:
    """Return ν = u⁴/Σ(vᵢ²/νᵢ), where vᵢ is a term's part of the variance u².

    Without correlations, vᵢ = (cᵢuᵢ)², and this is the formula of Welch and Satterthwaite.
    """
    finite = [term for term in terms if math.isfinite(term.dof)]
    u = matrix.uncertainty(weights) if finite else 0.0
    if not u:
        return math.inf
    shares = [(matrix.variance_share(term.members, weights) / u / u, term.dof) for term in finite]
    fewest = min((dof for share, dof in shares if share), default=math.inf)
    total = math.fsum(share * share / dof for share, dof in shares)
    # Terms that cancel can have shares above 1, but u is known no worse than its worst term.
    if total * fewest > 1 - 1e-14:
        return fewest
    return 1 / total if total > 1e-300 else math.inf


def with_sets_joined(
    within: EvaluatedRow, pairs: Sequence[tuple[EvaluatedRow, EvaluatedRow]]
) -> list[Term]:
    """Return the row's terms, with correlated rows that have one common ν as one term.

    They are taken to come from the same observations, as those of GUM H.2 do.
    """
    terms = within.terms
    for first, second in pairs:
        if not math.isclose(first.dof, second.dof, rel_tol=1e-9) or math.isinf(first.dof):
            continue
        members = frozenset(first.weights) | frozenset(second.weights)
        # A term that reaches further is a set that was joined before, or a group with its own ν.
        wider = [x for x in terms if not x.members.isdisjoint(members) and x.members - members]
        if all(math.isclose(term.dof, first.dof, rel_tol=1e-9) for term in wider):
            members = members.union(*(term.members for term in wider))
            terms = [term for term in terms if term.members.isdisjoint(members)]
            terms.append(Term(members, first.dof))
    return terms


def without_repeats(terms: Sequence[Term]) -> list[Term]:
    """Return the terms, with those that share a component as one, as two uses of a line are."""
    by_member: dict[RowAddress, Term] = {}
    for term in dict.fromkeys(terms):
        if earlier := {by_member[each] for each in term.members if each in by_member}:
            members = term.members.union(*(each.members for each in earlier))
            term = term._replace(members=members, dof=min(x.dof for x in (term, *earlier)))
        by_member |= dict.fromkeys(term.members, term)
    return list(dict.fromkeys(by_member.values()))
