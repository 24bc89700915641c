"""`{file: run.csv, column: D}`: readings that stand in a data file."""

import re
from array import array
from collections.abc import Sequence

from uncbudget.budget import fields, keys
from uncbudget.budget.cells import Cells
from uncbudget.budget.column import Column, letter
from uncbudget.budget.data_types import DataColumn
from uncbudget.budget.fields import Fields, Log
from uncbudget.budget.files import beside
from uncbudget.budget.find_column import find_column
from uncbudget.budget.nodes import Node
from uncbudget.budget.sheets import open_sheet
from uncbudget.notation.headers import counts_up
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, Place

_SPAN = re.compile(r"([0-9]{1,9}) ?(?:to|[-~至到:]|\.\.) ?([0-9]{1,9})", re.IGNORECASE)


def read_column(node: Node, unit: Unit | None, log: Log) -> tuple[Cells, Unit | None, DataColumn]:
    own = Fields(node, keys.DATA_FILE, log)
    typed = own.require("file", fields.text)
    name = beside(node.place.source, typed)
    span = own.get("rows", lambda node: parse_rows(fields.text(node)))
    with own.nodes["file"].place:
        sheet = open_sheet(name, own.get("sheet", fields.text))
    log.files[name] = sheet.source
    with own.nodes.get("column", own.nodes["file"]).place:
        column = find_column(sheet, own.get("column", fields.text))
        numbers, texts = _cells(column, span)
        refuse_counter(column, texts)
    data = DataColumn(typed, sheet.name, letter(column.number), column.heading, numbers)
    return cells_of(column, numbers, texts), column.unit_beside(unit, node.place), data


def refuse_counter(column: Column, texts: Sequence[str]) -> None:
    if counts_up(texts):
        raise Fault("data.counter", letter=letter(column.number))


def parse_rows(text: str) -> range:
    found = _SPAN.fullmatch(normalise(text))
    if not found or int(found[1]) > int(found[2]):
        raise Fault("data.rows", text=text)
    return range(int(found[1]), int(found[2]) + 1)


def cells_of(column: Column, numbers: Sequence[int], texts: Sequence[str]) -> Cells:
    sheet = column.sheet

    def place_of(index: int) -> Place:
        row = next(row for row in sheet.rows() if row[0] == numbers[index])
        return sheet.place(row, column.number)

    return Cells(texts, place_of, in_sheet=True, decimal_commas=sheet.separator == ";")


def _cells(column: Column, span: range | None) -> tuple[Sequence[int], list[str]]:
    """Down to the column's last cell: others beside it may be longer."""
    numbers, texts, index = array("l"), [], column.number
    for number, cells in column.rows(span):
        numbers.append(number)
        texts.append(cells[index].strip() if index < len(cells) else "")
    while texts and not texts[-1]:
        del texts[-1], numbers[-1]
    return numbers, texts
