"""The correlations between a budget's elementary components, and sums that allow for them.

Every row of a budget is a weighted sum of elementary components, each scaled to variance 1.
A component is known by its address. One that several rows can share, as those of a line or of a
linked budget can, has the identity of that source in front, which is below zero.
"""

import math
from collections.abc import Callable, Iterable, Mapping

from uncbudget.budget.types import Correlation, RowAddress
from uncbudget.problems import Fault, Place

Weights = Mapping[RowAddress, float]

_NOISE = 1e-15
_PIVOT_NOISE = 1e-10


def is_shared(weights: Iterable[RowAddress]) -> bool:
    """Return True if any of these components may be in other rows too."""
    return any(address[0] < 0 for address in weights if address)


class Correlations:
    def __init__(self) -> None:
        self.r: dict[RowAddress, dict[RowAddress, float]] = {}
        self.places: dict[RowAddress, Place] = {}
        self.negative: set[RowAddress] = set()  # second-order terms that lower the variance

    def cross_terms(self, weights: Weights) -> float:
        """Return the second sum of GUM equation 16."""
        return math.fsum(weights[i] * self._shared(i, weights) for i in weights if i in self.r)

    def covariance(self, first: Weights, second: Weights) -> float:
        """Return the covariance of two sums."""
        return math.fsum(weight * self._with_sum(i, second) for i, weight in first.items())

    def correlation(self, first: Weights, second: Weights) -> float:
        """Return the correlation coefficient of two sums, or zero if one of them is exact."""
        covariance = self.covariance(first, second)
        scale = covariance and self.uncertainty(first) * self.uncertainty(second)
        r = covariance / scale if scale else 0.0
        return max(min(r, 1.0), -1.0) if abs(r) > 10 * _NOISE else 0.0

    def variance(self, weights: Weights) -> float:
        """Return the variance of a sum, by the law of propagation (GUM 5.2.2, guide formula 15)."""
        squares = math.fsum(weight * weight for weight in weights.values())
        variance = squares + self.cross_terms(weights)
        if self.negative:
            variance -= 2 * math.fsum(weights.get(i, 0.0) ** 2 for i in self.negative)
        return variance if abs(variance) > _NOISE * squares else 0.0

    def uncertainty(self, weights: Weights) -> float:
        """Return the u of a sum."""
        return math.sqrt(max(self.variance(weights), 0.0))

    def variance_share(self, members: Iterable[RowAddress], weights: Weights) -> float:
        """Return what some components add to the variance, with half of each cross term."""
        return math.fsum(weights[i] * self._with_sum(i, weights) for i in members)

    def add(self, first: Weights, second: Weights, r: float, stated: Correlation) -> None:
        """Correlate two sums by r. Each part takes a share of r that is its share of its sum."""
        loadings = self._loadings(second)
        if not first.keys().isdisjoint(second):
            a, b = stated.names
            raise Fault("correlation.shared", stated.place, first=a, second=b)
        for i, first_loading in self._loadings(first).items():
            for j, second_loading in loadings.items():
                if j in self.r.setdefault(i, {}):
                    a, b = stated.names
                    raise Fault("correlation.twice", stated.place, first=a, second=b)
                self.r[i][j] = self.r.setdefault(j, {})[i] = r * first_loading * second_loading
                self.places[i] = self.places[j] = stated.place

    def adopt(self, other: "Correlations", address_of: Callable[[RowAddress], RowAddress]) -> None:
        """Add the correlations of a linked budget, whose components have other addresses here."""
        self.negative.update(map(address_of, other.negative))
        for i, row in other.r.items():
            own = self.r.setdefault(address_of(i), {})
            self.places.setdefault(address_of(i), other.places[i])
            for j, r in row.items():
                if not math.isclose(own.setdefault(address_of(j), r), r, rel_tol=1e-9):
                    raise Fault("correlation.elsewhere", other.places[i])

    def _with_sum(self, i: RowAddress, weights: Weights) -> float:
        """Return the covariance of one component with a sum."""
        own = weights.get(i, 0.0)
        return (-own if i in self.negative else own) + self._shared(i, weights)

    def _shared(self, i: RowAddress, weights: Weights) -> float:
        return math.fsum(r * weights.get(j, 0.0) for j, r in self.r.get(i, {}).items())

    def _loadings(self, weights: Weights) -> dict[RowAddress, float]:
        """Return each part's correlation with the sum."""
        u = self.uncertainty(weights)
        return {i: self._with_sum(i, weights) / u for i in weights} if u else {}

    def refuse_impossible(self) -> None:
        """Raise `Fault` unless the matrix is positive semi-definite, by pivoted elimination."""
        rest = {i: {**row, i: 1.0} for i, row in self.r.items()}
        while rest:
            chosen = max(rest, key=lambda i: rest[i][i])
            row = rest.pop(chosen)
            pivot = row.pop(chosen)
            if pivot < _PIVOT_NOISE:
                rest[chosen] = {**row, chosen: pivot}
                break
            for i, coupling in row.items():
                del rest[i][chosen]
                for j, other in row.items():
                    rest[i][j] = rest[i].get(j, 0.0) - coupling * other / pivot
        for i, row in rest.items():
            if any(abs(entry) > 10 * _PIVOT_NOISE for entry in row.values()):
                raise Fault("correlation.impossible", self.places[i])
