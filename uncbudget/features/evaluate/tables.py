"""The summary tables: by sources (annexes A–C), by sensitivities (D–L), and the full one."""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import Literal, NamedTuple

from uncbudget.budget.types import Component, Input, Layout, RowAddress, StudyTerm, TypeAData
from uncbudget.document import numbers
from uncbudget.document.blocks import Cell, Column, Table, Tone
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Numeral, Text, join, joined
from uncbudget.document.row_symbols import is_relative, symbol_of, total_name
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.evaluate.repeats import repeated_inputs
from uncbudget.messages import phrase

_ColumnName = Literal["type", "distribution", "a", "divisor", "u", "c", "contribution", "dof"]
_COLUMNS: dict[Layout, tuple[_ColumnName, ...]] = {
    "sources": ("a", "divisor", "u"),
    "sensitivities": ("u", "c", "contribution"),
    "full": ("type", "distribution", "a", "divisor", "u", "c", "contribution", "dof"),
}


class _Entry(NamedTuple):
    """A line of the table. `own` differs from `row` where one line does for an input's part too."""

    row: EvaluatedRow
    own: EvaluatedRow
    depth: int
    repeats: EvaluatedRow | None = None


def layout_of(evaluation: Evaluation, chosen: Layout | None = None) -> Layout:
    """Return the chosen layout, or else the file's, or else the one that suits the budget."""
    layout = chosen or evaluation.budget.layout
    return layout or ("sources" if is_direct(evaluation) else "sensitivities")


def is_direct(evaluation: Evaluation) -> bool:
    """Return True if there is no model, and every row goes into the result as it is."""
    total = evaluation.total
    return not evaluation.budget.equations and all(
        row.factor == 1 and row.row_unit == total.row_unit for row in total.walk()
    )


def summary_table(evaluation: Evaluation, layout: Layout, language: str) -> Table:
    """Return the table of all rows, with u_c below them."""
    return _Summary(evaluation, layout, language).table()


def innermost_rows(evaluation: Evaluation) -> list[EvaluatedRow]:
    """Return the rows of the guide's table that are not sums of independent lines under them."""
    summary = _Summary(evaluation, "sensitivities", "en")
    whole = summary.correlated | {x.row.address for x in summary.entries if x.repeats}
    return [
        entry.row
        for entry in summary.entries
        if (entry.row.address in whole or not entry.own.parts) and not _is_inside(entry.row, whole)
    ]


def has_correlated_parts(row: EvaluatedRow, evaluation: Evaluation) -> bool:
    """Return True if a correlation joins two of the row's parts."""
    stated = evaluation.budget.correlations
    return bool(row.joined) or any(each.joins_parts_of(row.address) for each in stated)


def sensitivity_text(row: EvaluatedRow, total: EvaluatedRow) -> Text:
    """Return a row's sensitivity into the result, or `?` if there is no derivative."""
    sensitivity = row.sensitivity_in(total.row_unit)
    if sensitivity is None:
        return "?"
    if not sensitivity:
        return Numeral("0")
    return numbers.sensitivity(sensitivity, total.row_unit.unit, row.row_unit.unit)


class _Summary:
    def __init__(self, evaluation: Evaluation, layout: Layout, language: str) -> None:
        self.evaluation, self.layout, self.language = evaluation, layout, language
        self.total = total = evaluation.total
        self.repeated = {} if layout == "full" else repeated_inputs(evaluation)
        self.entries = list(self.entries_of(self.top_rows(), 0))
        rows = [entry.row for entry in self.entries]
        self.correlated = {x.address for x in rows if has_correlated_parts(x, evaluation)}
        self.has_one_unit = all(row.row_unit.unit == total.row_unit.unit for row in rows)
        self.is_relative = all(is_relative(row, evaluation) for row in rows)

    def top_rows(self) -> Sequence[EvaluatedRow]:
        """Return the rows of the total. For a model δ = d, they are the components of d."""
        first, *others = self.total.parts
        is_whole = isinstance(first.origin, Input) and not others and first.factor == 1
        is_sum = len(first.parts) > 1 and not has_correlated_parts(first, self.evaluation)
        return first.parts if is_whole and is_sum else self.total.parts

    def entries_of(self, rows: Sequence[EvaluatedRow], depth: int) -> Iterator[_Entry]:
        for row in rows:
            if repeats_its_part(row):  # as in the guide, one line then does for both
                yield _Entry(row, row.parts[0], depth)
                continue
            yield _Entry(row, row, depth, self.repeated.get(row.address))
            if row.address not in self.repeated:
                yield from self.entries_of(row.parts, depth + 1)

    def table(self) -> Table:
        names, words = _COLUMNS[self.layout], self.words
        if self.layout == "sources" and any(abs(x.row.factor or 0) != 1 for x in self.entries):
            names = (*names, "c", "contribution")  # without them, the table would not add up
        x = "u_rel(xᵢ)" if self.is_relative else "u(xᵢ)"
        if self.layout == "sources":
            first = [Column(""), Column(joined(words("source"), " ", formula("(eᵢ)")), "prose")]
        else:
            component = words("relative_component" if self.is_relative else "component")
            first = [Column(formula(x), words=component), Column(words("source"), "prose")]
        columns = [
            *first,
            *(self.column(name, x) for name in names),
            Column(words("share"), "number", is_optional=True),
            Column("", "bar"),
        ]
        rows = [self.cells(entry, names) for entry in self.entries]
        return Table(columns, rows, self.totals(names), key_columns=1)

    def words(self, key: str) -> str:
        return phrase(self.language, f"table.{key}")

    def column(self, name: _ColumnName, x: str) -> Column:
        def sized(template: str, *, always_one_unit: bool = False) -> Text:
            title, has_unit = formula(template), self.has_one_unit or always_one_unit
            return numbers.per_unit_title(title, self.total.row_unit.unit) if has_unit else title

        is_brief = self.layout == "sources"
        match name:
            case "type" | "distribution":
                return Column(self.words(name))
            case "a":
                return Column(sized("aᵢ"), "number", "" if is_brief else self.words("a"))
            case "divisor":
                words = "" if is_brief else self.words("divisor")
                return Column(symbol("kᵢ"), "number", words, join("\n", (words, symbol("kᵢ"))))
            case "u" if is_brief:
                return Column(sized("u_rel" if self.is_relative else "uᵢ"), "number")
            case "u":
                words = self.words("relative_u" if self.is_relative else "u")
                return Column(sized(x), "number", words, sized("uᵢ"))
            case "c":
                return Column(formula("cᵢ = ∂f/∂xᵢ"), "number", short_title=symbol("cᵢ"))
            case "contribution":
                short = numbers.per_unit_title("|cᵢ|uᵢ\n", self.total.row_unit.unit)
                return Column(sized(f"|cᵢ|×{x}", always_one_unit=True), "number", "", short)
            case "dof":
                return Column(symbol("νᵢ"), "number", self.words("dof"))

    def cells(self, entry: _Entry, names: Sequence[_ColumnName]) -> list[Cell | float]:
        row, depth, total = entry.row, entry.depth, self.total
        tone: Tone = "" if row.counted else "faint"
        # The shares of correlated parts would not add up to that of the row above them.
        is_own = row.counted and not _is_inside(row, self.correlated)
        share = row.share_of(total) if is_own else None
        texts = self.texts(entry)
        return [
            Cell(symbol_of(row, self.evaluation), tone),
            Cell(self.name(entry), tone, depth),
            *(Cell(texts[name]() if name in texts else "", tone) for name in names),
            Cell("" if share is None else numbers.percent(share), "faint" if depth else ""),
            0.0 if depth else max(share or 0.0, 0.0),
        ]

    def texts(self, entry: _Entry) -> dict[_ColumnName, Callable[[], Text]]:
        """Return the function that writes each cell which is not blank in this line."""
        row, own, depth, _ = entry
        texts: dict[_ColumnName, Callable[[], Text]] = {"u": lambda: self.size(row.u, row)}
        is_negligible = isinstance(row.origin, Component) and row.origin.negligible_reason
        # A part leaves these to the row above it, unless it has a sensitivity of its own.
        has_own_factor = isinstance(row.origin, Component) and row.origin.sensitivity
        is_carried = not depth or has_own_factor or self.layout == "full"
        if is_carried and not is_negligible and not row.second_order:
            texts["c"] = lambda: sensitivity_text(row, self.total)
        if is_carried and row.counted:
            texts["contribution"] = lambda: self.contribution(row)
        if row.u:
            texts["dof"] = lambda: numbers.degrees_of_freedom(row.dof)
        if estimate := own.estimate:
            # The √m of a mean is no coverage factor, so the table starts from the mean's s.
            a, k = (estimate.u, 1.0) if estimate.type == "A" else (estimate.a, estimate.divisor)
            texts["a"], texts["divisor"] = lambda: self.size(a, row), lambda: numbers.divisor(k)
            texts["type"] = lambda: estimate.type
            texts["distribution"] = lambda: sentence(
                self.language, f"distribution.{estimate.distribution}"
            )
        return texts

    def size(self, si: float, row: EvaluatedRow) -> Text:
        number = numbers.significant(si / row.row_unit.scale)
        return (
            number if self.has_one_unit or not si else numbers.with_unit(number, row.row_unit.unit)
        )

    def contribution(self, row: EvaluatedRow) -> Text:
        size = row.contribution
        return "?" if size is None else numbers.significant(size / self.total.row_unit.scale)

    def name(self, entry: _Entry) -> Text:
        row, own, _, repeats = entry
        if row.second_order:
            return sentence(
                self.language, "order.negative_term" if row.is_negative else "order.term"
            )
        origins = [each.origin for each in dict.fromkeys((row, own)) if each.origin]
        name = join(
            phrase(self.language, "colon"),
            (x.name_in(self.language) or symbol(x.symbol) for x in origins),
        )

        def remark(key: str, **values: object) -> Text:
            return sentence(self.language, f"table.{key}", name=name, **values)

        origin = origins[-1]
        if isinstance(origin, Input):
            if repeats:
                return remark("repeats", other=symbol_of(repeats, self.evaluation))
            return name if row.parts else remark("exact")
        if origin.negligible_reason:
            name = remark(
                "negligible" if origin.has_reason else "no_reason", reason=origin.negligible_reason
            )
        elif not row.counted:
            name = remark("not_counted")
        averaged = origin.basis.averaged if isinstance(origin.basis, TypeAData | StudyTerm) else 1
        if averaged > 1 and own.estimate and "a" in _COLUMNS[self.layout]:
            name = remark("averaged", m=averaged)
        for position, reason in origin.series.excluded.items() if origin.series else ():
            name = remark("excluded", position=position, reason=reason)
        return name

    def totals(self, names: Sequence[_ColumnName]) -> list[list[Cell | float]]:
        evaluation, total = self.evaluation, self.total

        def line(texts: Sequence[Text], tone: Tone) -> list[Cell | float]:
            return [*(Cell(text, tone) for text in texts), 0.0]

        texts: dict[_ColumnName, Text] = {"dof": numbers.degrees_of_freedom(total.dof)}
        if "contribution" not in names:
            texts["u"] = self.size(total.u, total)
        else:
            texts["contribution"] = numbers.significant(total.u / total.row_unit.scale)
        title = self.words("relative_u_c" if evaluation.budget.units.relative else "u_c")
        cells = [symbol(total_name(evaluation)), title, *(texts.get(x, "") for x in names), ""]
        lines = [line(cells, "strong")]
        if evaluation.correlation_share:
            share = numbers.percent(evaluation.correlation_share)
            lines.insert(0, line(["", self.words("correlation"), *[""] * len(names), share], ""))
        return lines


def _is_inside(row: EvaluatedRow, outer: Container[RowAddress]) -> bool:
    return any(row.address[:depth] in outer for depth in range(1, len(row.address)))


def repeats_its_part(row: EvaluatedRow) -> bool:
    """Return True for an input whose only component has the same numbers."""
    if not isinstance(row.origin, Input) or len(row.parts) != 1:
        return False
    (part,), (component,) = row.parts, row.origin.components
    is_plain = part.counted and not part.parts and not component.sensitivity
    return is_plain and component.symbol == f"{row.origin.symbol}.1"
