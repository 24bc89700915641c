"""Which inputs of a model may carry the measurement, and so change from one part to the next.

If the file does not settle it, the rules leave several inputs. That matters only if they give
different uncertainties, and then the user gets a warning.
"""

from collections.abc import Iterable
from decimal import Decimal

from uncbudget.budget.types import Bound, Budget, Line, Series, unit_of, walk
from uncbudget.engine.model import EvaluatedModel
from uncbudget.notation.units.dimensions import PURE, TEMPERATURE

_MOST_CANDIDATES = 12


class Carriers:
    """`names` may each carry the measurement. Those in `main` make up the size of the result."""

    def __init__(self, budget: Budget, model: EvaluatedModel) -> None:
        self.model, self.dimension = model, budget.units.dimension
        self.inputs = {each.symbol: each for each in budget.inputs if each.symbol in model.used}
        self.terms = {
            name: abs(slope * model.estimates[name])
            for name in self.inputs
            if (slope := model.sensitivities[name]).is_normal()
        }
        self.main = self._main()
        self.marked = [name for name, each in self.inputs.items() if each.is_measured]
        likely = self._likely()
        sizes = {*self.main, *(x for name in self.main for x in self.twins(name, of_size=True))}
        small = [name for name in self.marked if name not in sizes]
        # The gauge blocks under a sine bar change with the size, and the indicator with the part.
        is_size_marked = not small and likely and set(likely).isdisjoint(self.main)
        is_read = is_size_marked and all(map(self._has_instrument, likely))
        self.names = likely if is_read or not self.marked else small or self.marked
        self.are_together = bool(self.names) and (
            self.names[0] in self.marked or self._are_repeats()
        )
        if not self.are_together:
            del self.names[_MOST_CANDIDATES:]

    @property
    def deviations(self) -> list[str]:
        """Return the carriers if they are small compared with the size, as δ is in D = L + δ."""
        return self.names if self.main and set(self.main).isdisjoint(self.names) else []

    def choices(self, *, of_size: bool) -> list[tuple[str, ...]]:
        """Return the sets of inputs that could move. The inputs of one set keep their ratios."""
        names = self.names
        if self.are_together and not (of_size and self.deviations):
            return [tuple(names)]
        if of_size and self.deviations:
            if marked := tuple(name for name in self.marked if name not in names):
                return [marked]
            names = [name for name in self.main if self._is_alike(name)] or self.main
        sets = [(name, *twins) for name in names if (twins := self.twins(name, of_size=of_size))]
        return [(name,) for name in names[:_MOST_CANDIDATES]] + sets[:2]

    def twins(self, name: str, *, of_size: bool) -> list[str]:
        """Return the inputs that may be the same size again, as in a thermal correction."""
        own, kinds = abs(self.model.estimates[name]), self.model.dimensions
        return [
            other
            for other in self.inputs
            if other != name and name in self.main and (of_size or other not in self.main)
            if kinds[other] == kinds[name] != PURE
            if own / 2 < abs(self.model.estimates[other]) < 2 * own
        ]

    def _are_repeats(self) -> bool:
        """Return True if the carriers are readings of one size that the model averages or adds."""
        first, estimates, slopes = self.names[0], self.model.estimates, self.model.sensitivities
        return len(self.names) > 1 and all(
            name in self.main
            and self._is_alike(name)
            and slopes[name] * slopes[first] > 0
            and abs(estimates[name] - estimates[first]) < abs(estimates[first]) / 10
            for name in self.names
        )

    def _main(self) -> list[str]:
        """Return the inputs whose cᵢ·xᵢ is of the order of the result, the largest first."""
        largest = max(self.terms.values(), default=Decimal(0))
        least = min(largest, abs(self.model.at_estimates) or largest) / 5
        alike = max((x for name, x in self.terms.items() if self._is_alike(name)), default=least)
        main = [
            name
            for name, term in self.terms.items()
            if term and term >= least and (2 * term >= alike or not self._is_alike(name))
        ]
        return sorted(main, key=lambda name: -self.terms[name])

    def _likely(self) -> list[str]:
        main = [name for name in self.main if not self._is_factor(name)] or self.main
        read = [name for name in self.terms if self._is_read(name)]
        if set(read) & set(main):
            return [x for x in main if x in read or self._has_mpe_or_step(x)]
        indicated = [name for name in self.terms if self._has_instrument(name)]
        open_to_change = [name for name in main if not self._is_standard(name)]
        if set(read) & set(indicated) or (indicated and main and self._are_certified(main)):
            return [name for name in indicated if name in read] or indicated
        if read:
            return read + open_to_change
        uncertain = [name for name in main if self.inputs[name].components]
        if not open_to_change:  # an exact input may be the reading, beside a certified factor
            return main or self._or_any(indicated)
        is_exact_reading = self._is_alike(main[0]) and main[0] not in uncertain
        return main[:is_exact_reading] + uncertain

    def _or_any(self, names: list[str]) -> list[str]:
        uncertain = [name for name, each in self.inputs.items() if each.components]
        return names or [x for x in uncertain if x in self.terms] or uncertain or list(self.inputs)

    def _is_alike(self, name: str) -> bool:
        return self.model.dimensions[name] == self.dimension

    def _is_read(self, name: str) -> bool:
        """Return True if its value is a reading, not a zero correction or a room temperature."""
        is_room = (
            self.model.dimensions[name] == TEMPERATURE != self.dimension and name not in self.main
        )
        given = self.inputs[name].given_by
        line = given.component.basis if given else None
        if isinstance(self.inputs[name].value, Series) or (isinstance(line, Line) and line.inverse):
            return not is_room
        return bool(self.model.estimates[name]) and self._has_instrument(name) and not is_room

    def _is_factor(self, name: str) -> bool:
        """Return True for a correction factor near 1."""
        each = self.inputs[name]
        is_bare = not unit_of(each.value).symbol and not self._is_read(name)
        return is_bare and abs(self.model.estimates[name] - 1) <= Decimal("0.1")

    def _is_standard(self, name: str) -> bool:
        """Return True for an exact constant, and for what has only a certificate's U."""
        return all(c.kind.is_certificate or c.basis is None for c in self.inputs[name].components)

    def _are_certified(self, names: Iterable[str]) -> bool:
        return all(self._is_standard(x) and self.inputs[x].components for x in names)

    def _has_mpe_or_step(self, name: str) -> bool:
        return any(c.kind.is_mpe or c.kind.is_step for c in walk(self.inputs[name].components))

    def _has_instrument(self, name: str) -> bool:
        """Return True if one of its components takes the instrument's MPE or resolution."""
        bases = (component.basis for component in walk(self.inputs[name].components))
        return any(isinstance(basis, Bound) and basis.from_instrument for basis in bases)
