"""Checks the selected cells for problems with formulas, labels and hidden cells."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby, islice, takewhile

from uncbudget.datafiles.sheets import NO_ROW, Row, text_at
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.tables.row_headings import is_numbered
from uncbudget.datafiles.tables.row_labels import odd_labels
from uncbudget.datafiles.tables.selection import Selection
from uncbudget.datafiles.workbooks.layout import letter
from uncbudget.problems import Fault, Place

_MOST_SPANS = 12
_MOST_READINGS_ON_A_FORM = 200
_PLAIN_NUMBER = r"[-+]?[0-9]{1,20}(?:[.,][0-9]{1,20})?"


def refuse_formulas(selection: Selection) -> None:
    """Raise `Fault` for a formula that summarises the readings, or has not been calculated."""
    sheet, line = selection.sheet, selection.line
    layout = sheet.layout
    if not layout.formulas or not selection.texts:
        return
    from uncbudget.datafiles.workbooks.placeholders import first_placeholder
    from uncbudget.datafiles.workbooks.references import formula_at
    from uncbudget.datafiles.workbooks.summaries import is_summary

    addresses = list(selection.addresses())
    is_column = isinstance(line, SheetColumn)
    first = (line.first_row, line.number) if isinstance(line, SheetColumn) else addresses[0]
    for index, (address, text) in enumerate(zip(addresses, selection.texts, strict=True)):
        if not text or address not in layout.formulas:
            continue
        if is_summary(layout, address, first, across=not is_column):
            place, text = selection.place(index), f"={formula_at(layout, address)}"
            if not is_column:
                raise Fault("data.formula_across", place, text=text)
            rows = selection.rows[:index] or selection.rows[1:] or selection.rows
            raise Fault("data.formula", place, text=text, rows=f"{rows[0]} to {rows[-1]}")
        if text.startswith("="):
            raise Fault("data.not_calculated", selection.place(index), text=text)
    if found := first_placeholder(layout, dict(sheet.rows()), addresses):
        place = selection.place(addresses.index(found))
        raise Fault("data.not_calculated", place, text=f"={formula_at(layout, found)}")


def stale_formula_warnings(selection: Selection) -> Iterator[Fault]:
    """Yield a warning if the stored results may be older than the cells that they come from."""
    layout = selection.sheet.layout
    if layout.may_be_stale:
        found = (i for i, each in enumerate(selection.addresses()) if each in layout.formulas)
        for index in islice(found, 1):
            yield Fault("warning.stale_formulas", selection.place(index))


def unused_row_warnings(selection: Selection) -> Iterator[Fault]:
    """Yield a warning if the last formulas were filled down too far, and still give numbers."""
    layout = selection.sheet.layout
    if not layout.formulas or not isinstance(selection.line, SheetColumn):
        return
    from uncbudget.datafiles.workbooks.empty_results import has_empty_sources

    rows = dict(selection.sheet.rows())
    unused = takewhile(
        lambda address: address in layout.formulas and has_empty_sources(layout, rows, address),
        reversed(list(selection.addresses())),
    )
    used = len(selection.rows) - len(list(unused))
    if 0 < used < len(selection.rows):
        span = f"{selection.rows[0]} to {selection.rows[used - 1]}"
        yield Fault("warning.unused_rows", selection.place(used), rows=span)


def label_warnings(selection: Selection, near: Sequence[Row]) -> Iterator[Fault]:
    """Yield a warning for a row such as `Master, 25.000` among `P1`, `P2` and `P3`.

    There is no warning if `rows` starts or ends exactly at that row, because then it is intended.
    """
    line, numbers, span = selection.line, selection.rows, selection.span
    if not isinstance(line, SheetColumn) or not numbers:
        return
    rows = [row for row in near if numbers[0] <= row[0] <= numbers[-1]]
    odd = odd_labels(rows, line.number)
    runs = [list(x) for is_odd, x in groupby(range(len(rows)), odd.__contains__) if not is_odd]
    if not runs:
        return
    meant_to = runs[-1][-1] if span and span[0] == numbers[0] else -1
    meant_from = runs[0][0] if span and span[-1] == numbers[-1] else len(rows)
    if position := sorted(x for x in odd if meant_to < x < meant_from)[:1]:
        row, index, usual = rows[position[0]], odd[position[0]], max(runs, key=len)
        yield Fault(
            "warning.other_label",
            line.sheet.place(row, index),
            label=text_at(row, index),
            rows=f"{rows[usual[0]][0]} to {rows[usual[-1]][0]}",
            all=f"{numbers[0]} to {numbers[-1]}",
        )


def last_cell_warnings(selection: Selection) -> Iterator[Fault]:
    """Yield a warning if the last cell looks like a mean or a spread, and has no label.

    There is no warning if the readings are numbered, or if `rows` ends at that cell.
    """
    line, texts, span = selection.line, selection.texts, selection.span
    if selection.whole_rows or not 2 < len(texts) <= _MOST_READINGS_ON_A_FORM:
        return
    if isinstance(line, SheetColumn):
        is_meant = line.counter is not None or (span and selection.rows[-1] == span[-1])
    else:
        is_meant = is_numbered(text_at(line.header or NO_ROW, line.columns[-1]))
    if is_meant or not all(re.fullmatch(_PLAIN_NUMBER, text) for text in texts):
        return
    *others, last = (Decimal(text.replace(",", ".")) for text in texts)
    centre = sum(others, Decimal(0)) / len(others)
    decimals = [len(re.sub("^[^.,]*.?", "", text)) for text in texts]
    is_finer = len(others) > 2 and decimals[-1] > max(decimals[:-1])
    is_mean = is_finer and abs(last - centre) <= Decimal(10) ** -min(decimals[-1], 12) / 2
    is_apart = max(others) - min(others) < abs(centre) / 100 and abs(last) < abs(centre) / 10
    if is_mean or is_apart:
        yield Fault("warning.last_cell", selection.place(len(texts) - 1), text=texts[-1])


def hidden_warnings(selection: Selection, column: str | None, sheet: str | None) -> Iterator[Fault]:
    """Yield warnings for hidden readings, except for a sheet or column that the user named."""
    layout, line = selection.sheet.layout, selection.line
    if layout.is_hidden and sheet is None:
        yield Fault("warning.hidden_sheet", Place(selection.sheet.source), name=layout.name)
    if not selection.texts:
        return
    if isinstance(line, SheetColumn):
        if line.number in layout.hidden_columns and column is None:
            yield Fault("warning.hidden_column", selection.place(0), letter=letter(line.number))
    elif hidden := [x for x in line.columns if x in layout.hidden_columns]:
        place = selection.place(line.columns.index(hidden[0]))
        yield Fault("warning.hidden_columns", place, columns=spans(hidden, letter))
    if layout.hidden_rows and (hidden := sorted(layout.hidden_rows.intersection(selection.rows))):
        place = selection.place(selection.rows.index(hidden[0]))
        yield Fault("warning.hidden_rows", place, rows=spans(hidden, str))


def spans(numbers: Sequence[int], name: Callable[[int], str]) -> str:
    """Return rising numbers as `3, 8-10`."""
    runs = [[x for _, x in run] for _, run in groupby(enumerate(numbers), lambda x: x[1] - x[0])]
    texts = [name(run[0]) + (f"-{name(run[-1])}" if len(run) > 1 else "") for run in runs]
    return ", ".join(texts[:_MOST_SPANS]) + (" …" if len(texts) > _MOST_SPANS else "")
