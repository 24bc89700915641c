"""How the numbers of one study are written, in the unit of its row and in one language."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from uncbudget.budget.studies import Significance, Study
from uncbudget.budget.types import Series
from uncbudget.checks.studies.judge import p_text
from uncbudget.checks.studies.ratios import width_at
from uncbudget.document import numbers
from uncbudget.document.blocks import Cell, Column, Table
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, message_text, sentence
from uncbudget.document.maths.tree import Operator, Text, WithUnit, join, joined
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.messages import Message, phrase
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import Unit

_LONG = 1e5


class Shown:
    def __init__(self, row: EvaluatedRow, evaluation: Evaluation, language: str) -> None:
        self.row, self.evaluation, self.language = row, evaluation, language
        self.scale, self.unit = row.row_unit.scale, row.row_unit.unit
        self.width = width_at(row, evaluation)

    def words(self, key: str, /, **values: object) -> Text:
        """Return a message."""
        return sentence(self.language, key, **values)

    def size(self, si: float) -> Text:
        """Return a size with its unit."""
        return numbers.in_row_unit(si, self.row.row_unit)

    def number(self, si: float, power: int = 1, digits: int = 4) -> Text:
        """Return a size, or a square of one, for a column whose title has the unit."""
        size = si / self.scale**power
        is_long = _LONG <= abs(size) < _LONG * 1000  # a square, beside others that have no exponent
        return numbers.fixed(size, 0) if is_long else numbers.significant(size, digits)

    def title(self, template: str, power: int = 1) -> Text:
        """Return the title of such a column."""
        unit = self.unit.symbol
        if power == 1 or not unit:
            return numbers.per_unit_title(formula(template), self.unit)
        squared = f"{unit}²" if unit.isalpha() else f"({unit})²"
        return joined(formula(template), Operator("/"), WithUnit("", squared, ""))

    def data_title(self, readings: Series) -> Text:
        """Return the caption of a table of readings."""
        x = (
            symbol("x")
            if readings.unit.sexagesimal
            else numbers.per_unit_title(symbol("x"), readings.unit)
        )
        return self.words("study.data", x=x)

    def where(self, messages: Sequence[Message]) -> Iterator[Text]:
        """Yield how the sheet was read, and how the tolerance is converted if it is."""
        texts = (message_text(each, self.language) for each in messages)
        if listed := join(phrase(self.language, "semicolon"), texts):
            yield self.words("study.read_as", where=listed)
        total = self.evaluation.total
        is_same = abs(self.row.sensitivity or 0) == 1 and self.row.row_unit == total.row_unit
        if self.width and not is_same:
            yield self.words("study.converted", width=self.size(self.width))


def value_text(value: Decimal, unit: Unit, study: Study) -> Text:
    """Return a value down to the third digit of the study's repeatability."""
    s = Decimal(study.repeatability)
    digits = min(max(value.adjusted() - s.adjusted(), 0) + 4, 20) if s and value else 12
    return numbers.quantity(Quantity(value, unit), digits)


def statistic_and_p(test: Significance, level: float = 0.0) -> tuple[Text, Text]:
    """Return a t or an F and its p-value, or nothing if there is no test."""
    if test.statistic is None or test.p is None:
        return "", ""
    return numbers.significant(test.statistic, 5), p_text(test.p, level)


def number_table(
    caption: Text, first: Text, titles: Sequence[Text], rows: Sequence[Sequence[Text]]
) -> Table:
    """Return a table with a label and then numbers in each row."""
    columns = [Column(first, "label"), *(Column(title, "number") for title in titles)]
    return Table(columns, [list(map(Cell, row)) for row in rows], caption=caption, key_columns=1)
