"""The names of a budget's points, in tables and sentences."""

from collections.abc import Iterable, Sequence

from uncbudget.budget.points import MOST_NAMED, VALUE
from uncbudget.budget.types import Budget, Coordinate
from uncbudget.document import numbers
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, equation, join
from uncbudget.messages import phrase
from uncbudget.notation.parser import NAME


def point_symbol(name: str, budget: Budget) -> Text:
    """Return the symbol of a parameter or an input. `value` has that of the measurand."""
    if name != VALUE:
        return symbol(name)
    return symbol(budget.measurand if NAME.fullmatch(budget.measurand) else "y")


def point_symbols(budget: Budget, language: str) -> Text:
    """Return the symbols of all that the points give values to."""
    return join(phrase(language, "comma"), (point_symbol(x.name, budget) for x in budget.at))


def _value(coordinate: Coordinate) -> Text:
    return numbers.quantity(coordinate.quantity)


def point_title(budget: Budget) -> Text:
    """Return the title of a point's column: its value, or each of several with its name."""
    return _value(budget.at[0]) if len(budget.at) == 1 else point_label(budget, "\n")


def point_label(budget: Budget, separator: str = ", ") -> Text:
    """Return `L = 25 mm`, or "" for a budget that is no point."""
    return join(separator, (equation(point_symbol(x.name, budget), _value(x)) for x in budget.at))


def point_labels(budgets: Sequence[Budget], language: str, most: int = MOST_NAMED) -> Text:
    """Return `L = 25 mm, 50 mm`. Of more than `most` points, it counts the rest."""
    first, *others = budgets[:most]
    if len(first.at) == 1:
        names = join(phrase(language, "comma"), [point_label(first), *map(point_title, others)])
    else:
        names = join(phrase(language, "semicolon"), map(point_label, budgets[:most]))
    more = len(budgets) - most
    return sentence(language, "points.and_more", names=names, n=more) if more > 0 else names


def at_points(budgets: Sequence[Budget], text: Text, language: str) -> Text:
    """Return `at L = 25 mm: …`."""
    return sentence(language, "points.at", at=point_labels(budgets, language), text=text)


def grouped(texts: Iterable[tuple[Budget, Text]]) -> list[tuple[list[Budget], Text]]:
    """Return each distinct text that is not empty, with the points that have it."""
    groups: dict[str, tuple[list[Budget], Text]] = {}
    for budget, text in texts:
        groups.setdefault(str(text), ([], text))[0].append(budget)
    return [group for group in groups.values() if group[1]]
