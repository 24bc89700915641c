"""What a workbook shows to be wrong with the selected cells: their formulas, or being hidden."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, takewhile

from uncbudget.budget.column import Column, text_at
from uncbudget.budget.selection import Selection
from uncbudget.budget.sheets import Row
from uncbudget.budget.workbooks.layout import Grid, letter
from uncbudget.notation.headers import is_heading
from uncbudget.problems import Fault, Place

_MOST_SPANS = 12


def refuse_formulas(selection: Selection) -> None:
    """Refuse a formula that sums up the readings, or that has not been calculated."""
    sheet, line = selection.sheet, selection.line
    layout = sheet.layout
    if not layout.formulas or not selection.texts:
        return
    from uncbudget.budget.workbooks.placeholders import first_placeholder
    from uncbudget.budget.workbooks.references import formula_at
    from uncbudget.budget.workbooks.summaries import is_summary

    addresses = list(selection.addresses())
    is_column = isinstance(line, Column)
    first = (line.first_row, line.number) if isinstance(line, Column) else addresses[0]
    for index, (address, text) in enumerate(zip(addresses, selection.texts, strict=True)):
        if not text or address not in layout.formulas:
            continue
        if is_summary(layout, address, first, across=not is_column):
            place, text = selection.place(index), f"={formula_at(layout, address)}"
            if not is_column:
                raise Fault("data.formula_across", place, text=text)
            row, start = address[0], selection.rows[0]
            rows = (
                f"{start} to {selection.rows[index - 1]}" if index else f"{row + 1} to {row + 10}"
            )
            raise Fault("data.formula", place, text=text, rows=rows)
        if text.startswith("="):
            raise Fault("data.not_calculated", selection.place(index), text=text)
    if found := first_placeholder(Grid(list(sheet.rows()), layout), addresses):
        place = selection.place(addresses.index(found))
        raise Fault("data.not_calculated", place, text=f"={formula_at(layout, found)}")


def unused_rows(selection: Selection) -> Iterator[Fault]:
    """Yield a warning if the last formulas were filled down too far, and still give numbers."""
    layout = selection.sheet.layout
    if not layout.formulas or not isinstance(selection.line, Column):
        return
    from uncbudget.budget.workbooks.empty_results import has_empty_sources

    rows = dict(selection.sheet.rows())
    unused = takewhile(
        lambda address: address in layout.formulas and has_empty_sources(layout, rows, address),
        reversed(list(selection.addresses())),
    )
    used = len(selection.rows) - len(list(unused))
    if 0 < used < len(selection.rows):
        span = f"{selection.rows[0]} to {selection.rows[used - 1]}"
        yield Fault("warning.unused_rows", selection.place(used), rows=span)


def other_labels(selection: Selection, top: Sequence[Row]) -> Iterator[Fault]:
    """Yield a warning if a table with no heading starts with a line such as `Temp (°C), 20.1`."""
    line, chosen = selection.line, set(selection.rows[: len(top)])
    if not isinstance(line, Column) or line.heading or not line.number:
        return
    rows = [row for row in top if row[0] in chosen]
    # Labels such as P1, P2 and P3 differ only in their numbers.
    labels = [re.sub("[0-9]+", "0", text_at(row, 0)) for row in rows]
    usual = labels[-1] if labels else ""
    first = labels.index(usual) if usual else 0
    if first and labels.count(usual) > 1 and is_heading(label := text_at(rows[0], 0)):
        span, place = f"{rows[first][0]} to {selection.rows[-1]}", line.sheet.place(rows[0], 0)
        yield Fault("warning.other_label", place, label=label, rows=span)


def hidden_warnings(selection: Selection, column: str | None, sheet: str | None) -> Iterator[Fault]:
    """Yield a warning for readings that the user cannot see. What was named is no surprise."""
    layout, line = selection.sheet.layout, selection.line
    if layout.is_hidden and sheet is None:
        yield Fault("warning.hidden_sheet", Place(selection.sheet.source), name=layout.name)
    if not selection.texts:
        return
    if isinstance(line, Column):
        if line.number in layout.hidden_columns and column is None:
            yield Fault("warning.hidden_column", selection.place(0), letter=letter(line.number))
    elif hidden := [x for x in line.columns if x in layout.hidden_columns]:
        place = selection.place(line.columns.index(hidden[0]))
        yield Fault("warning.hidden_columns", place, columns=_spans(hidden, letter))
    if layout.hidden_rows and (hidden := sorted(layout.hidden_rows.intersection(selection.rows))):
        place = selection.place(selection.rows.index(hidden[0]))
        yield Fault("warning.hidden_rows", place, rows=_spans(hidden, str))


def _spans(numbers: Sequence[int], name: Callable[[int], str]) -> str:
    """Return rising numbers as `3, 8-10`."""
    runs = [[x for _, x in run] for _, run in groupby(enumerate(numbers), lambda x: x[1] - x[0])]
    texts = [name(run[0]) + (f"-{name(run[-1])}" if len(run) > 1 else "") for run in runs]
    return ", ".join(texts[:_MOST_SPANS]) + (" …" if len(texts) > _MOST_SPANS else "")
