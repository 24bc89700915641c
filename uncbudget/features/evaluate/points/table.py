"""The summary table of all the points: each source's contribution, the totals and the verdict."""

from collections.abc import Callable, Iterator
from functools import partial

from uncbudget.budget.points import VALUE
from uncbudget.budget.types import Component
from uncbudget.checks.rules.cp import CP, cp_text
from uncbudget.checks.rules.mpe import MPE, mpe_text
from uncbudget.checks.rules.target import TARGET
from uncbudget.checks.rules.tur import TUR, tur_text
from uncbudget.checks.warnings.errors_of_indication import is_an_error
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Cell, Table
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Brackets, Text
from uncbudget.document.point_labels import at_points, grouped, point_symbol, point_symbols
from uncbudget.document.row_symbols import symbol_of, total_name
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.assessment import Assessment
from uncbudget.features.cmc.calculation import size_in
from uncbudget.features.evaluate.points.grid import ABSENT, Line, points_table
from uncbudget.features.evaluate.points.sources import sources
from uncbudget.features.evaluate.tables import is_direct
from uncbudget.features.evaluate.view import TONES
from uncbudget.messages import phrase
from uncbudget.notation.units.table import NO_UNIT, Unit


class Summary:
    """`whole` has the points. Its own unit serves for all, if they have the same one."""

    def __init__(self, whole: Assessment, language: str) -> None:
        self.points, self.language, self.shown = whole.points, language, whole.evaluation
        self.evaluations = [each.evaluation for each in whole.points]
        own = {each.total.row_unit.unit for each in self.evaluations}
        self.has_one_unit = len(own) == 1  # or else each number has the unit of its point
        self.unit = whole.evaluation.total.row_unit.unit if self.has_one_unit else NO_UNIT
        self.sources = list(sources(self.evaluations, language))
        self.is_direct = all(map(is_direct, self.evaluations))

    def words(self, key: str, **values: object) -> Text:
        return sentence(self.language, key, **values)

    def size(self, si: float | None, evaluation: Evaluation) -> Text:
        """Return an uncertainty of a point's result, in the table's unit."""
        if si is None:
            return "?"
        unit = self.unit if self.has_one_unit else evaluation.total.row_unit.unit
        return self.with_unit(numbers.significant(size_in(si, evaluation, unit)), unit)

    def with_unit(self, number: Text, unit: Unit) -> Text:
        return number if self.has_one_unit else numbers.with_unit(number, unit)

    def table(self, *, has_totals: bool = True) -> Table:
        """Return the table, with its caption."""
        key, size = (
            ("points.standard", "uᵢ") if self.is_direct else ("points.contributions", "|cᵢ|uᵢ")
        )
        caption = self.words(
            key,
            size=numbers.per_unit_title(formula(size), self.unit),
            names=point_symbols(self.shown.budget, self.language),
        )
        lines = [each.line(self.contribution) for each in self.sources]
        if any(each.correlation_share for each in self.evaluations):
            shares = (numbers.percent(each.correlation_share) for each in self.evaluations)
            lines.append(Line("", self.words("table.correlation"), shares))
        totals = [*self.totals(), *self.verdicts()] if has_totals else []
        return points_table(self.points, self.words("table.source"), lines, totals, caption)

    def contribution(self, row: EvaluatedRow, evaluation: Evaluation) -> Text:
        if row.is_negative:
            return self.size(-row.u, evaluation)
        if row.counted or not row.u or row.sensitivity is None:
            return self.size(row.contribution, evaluation)
        return Brackets(self.size(abs(row.sensitivity) * row.u, evaluation))

    def line(self, name: Text, key: str, cell: Callable[[Evaluation], Text]) -> Line:
        return Line(name, self.words(key), [cell(each) or ABSENT for each in self.evaluations])

    def totals(self) -> Iterator[Line]:
        """Yield the lines from u_c to the value."""
        budget, per_unit = self.shown.budget, numbers.per_unit_title
        name = per_unit(symbol(total_name(self.shown)), self.unit)
        key = "table.relative_u_c" if budget.units.relative else "table.u_c"
        yield self.line(name, key, lambda x: self.size(x.u_c, x))
        yield self.line(
            symbol("ν_eff"), "points.dof", lambda x: numbers.degrees_of_freedom(x.total.dof)
        )
        yield self.line(symbol("k"), "points.k", statement.factor)
        yield from (line._replace(tone="strong") for line in self.expanded())
        has_values = any(each.value is not None for each in self.evaluations)
        if has_values and VALUE not in (each.name for each in budget.at):
            unit, *others = {statement.display_unit(each) for each in self.evaluations}
            is_bare = not (others or unit.sexagesimal)
            name = point_symbol(VALUE, budget)
            value = partial(statement.rounded_value, unit=not is_bare)
            yield self.line(per_unit(name, unit) if is_bare else name, "points.value", value)

    def expanded(self) -> Iterator[Line]:
        """Yield U in a unit and as a share, wherever each is known."""
        budget, p = self.shown.budget, self.shown.budget.coverage.p
        unit = budget.units.absolute if self.has_one_unit else NO_UNIT

        def absolute(each: Evaluation) -> Text:
            own = unit if self.has_one_unit else each.budget.units.absolute
            rounded = statement.rounded_as_U(each.U / float(own.scale), each)
            return self.with_unit(numbers.stated(rounded), own)

        if not any(each.scope.in_fractions for each in self.evaluations):
            yield self.line(
                numbers.per_unit_title(statement.symbol_with_p(p), unit), "points.U", absolute
            )
        if not self.has_shares:
            return
        share = statement.share_unit(max(self.evaluations, key=lambda each: each.U_rel or 0))
        cells = [
            ABSENT
            if x.U_rel is None
            else numbers.stated(statement.rounded_as_U(x.U_rel / float(share.scale), x))
            for x in self.evaluations
        ]
        words = self.words("points.U_rel_of_value")
        if self.shown.scope.of_result:
            words = self.words("points.U_rel", base=statement.base_symbol(self.shown))
        yield Line(
            numbers.per_unit_title(statement.symbol_with_p(p, is_relative=True), share),
            words,
            cells,
        )

    @property
    def has_shares(self) -> bool:
        """Return False where U_rel is not known, or would be a share of an error or of a level."""
        budget = self.shown.budget
        if not any(each.U_rel for each in self.evaluations):
            return False
        is_asked = bool(budget.percent_of) or budget.units.relative
        return is_asked or (
            budget.units.value.allows_shares and not any(map(is_an_error, self.evaluations))
        )

    def verdicts(self) -> Iterator[Line]:
        """Yield the numbers that the checks judge, and each point's status."""
        widths = [x.budget.tolerance and x.budget.tolerance.width for x in self.evaluations]
        if len(set(widths)) > 1:
            unit = self.shown.budget.units.absolute
            texts = [numbers.trimmed(x / unit.scale) if x else ABSENT for x in widths]
            yield Line(numbers.per_unit_title(symbol("T"), unit), self.words("points.width"), texts)
        ratios = [
            (MPE, "MPE/T", mpe_text, "points.mpe"),
            (CP, "Cp", cp_text, "points.cp"),
            (TUR, "TUR", tur_text, "demand.name.tur"),
        ]
        for record, name, text, key in ratios:
            checks = [(each.check(record), each.evaluation) for each in self.points]
            cells = [
                Cell(
                    ABSENT if x.value is None else text(x.value, y),
                    "" if x.status == "pass" else TONES[x.status],
                )
                for x, y in checks
            ]
            if any(check.value is not None for check, _ in checks):
                yield Line(formula(name), self.words(key), cells)
        limits = [(each.check(TARGET).limit, each.evaluation) for each in self.points]
        if any(limit for limit, _ in limits):
            title = numbers.per_unit_title(symbol("U_T"), self.unit)
            sizes = [self.size(limit, each) if limit else ABSENT for limit, each in limits]
            yield Line(title, self.words("demand.name.target"), sizes)
        if any(each.has_requirements for each in self.points):
            words = [
                Cell(phrase(self.language, f"status.{x.status}"), TONES[x.status])
                for x in self.points
            ]
            yield Line("", self.words("points.verdict"), words)

    def notes(self) -> Iterator[Text]:
        """Yield what the table's signs mean, and the readings that were excluded."""
        if self.shown.budget.coverage.by_trials:
            yield self.words("mc.gives_each_k")
        if any(row.is_negative for each in self.sources for row in each.present):
            yield self.words("order.negative_rows")
        if any(None in each.rows for each in self.sources):
            yield self.words("points.left_out")
        if any(row.u and not row.counted for each in self.sources for row in each.present):
            yield self.words("points.not_counted")
        excluded = (
            (
                each.budget,
                self.words(
                    "table.excluded", name=symbol_of(row, each), position=position, reason=reason
                ),
            )
            for each in self.evaluations
            for row in each.total.walk()
            if isinstance(row.origin, Component) and row.origin.series
            for position, reason in row.origin.series.excluded.items()
        )
        yield from (at_points(budgets, text, self.language) for budgets, text in grouped(excluded))
