"""The cells of an xlsx sheet, as text."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime, time
from decimal import Decimal
from typing import Any

from uncbudget.budget.files import MEGABYTE
from uncbudget.notation.headers import units_within
from uncbudget.problems import Fault, suggestion

_Rows = Iterator[tuple[int, list[str]]]

_MOST_TITLE_ROWS = 100
_NO_STORED_VALUE = rb"(?:</f>|<f[^>]*/>)\s*(?:<v\s*/>|<v></v>)?\s*</c>"
# A figure about a column, such as its mean.
_DOWN_A_COLUMN = r"(?:AVERAGE|STDEV[.A-Z]*|MEDIAN|MAX|MIN|SUM)\(\$?([A-Z]+)\$?[0-9]+:\$?\1\$?[0-9]"
_LITERAL = re.compile(r'"[^"]*"|\\.')


def open_workbook(
    content: bytes, sheet: str | None, megabytes: int, most_rows: int
) -> tuple[str, Callable[[], _Rows]]:
    """The sheet's name, and a way to go through its rows."""
    try:
        has_formulas = _survey(content, megabytes, most_rows)
        title = _chosen(_load(content, values=True), sheet)
    except Fault:
        raise
    except Exception:  # openpyxl lets out whatever a damaged file makes its parsers raise
        raise Fault("data.workbook") from None
    return title, lambda: _rows(content, title, has_formulas)


def _survey(content: bytes, megabytes: int, most_rows: int) -> bool:
    """Apply the limits before anything is parsed. True if the formulas must be read too."""
    has_formulas = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > megabytes * MEGABYTE:
            raise Fault("file.too_large", limit=megabytes)
        for name in archive.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                with archive.open(name) as member:
                    xml = member.read(megabytes * MEGABYTE)
                if min(xml.count(b"</row>"), xml.count(b"</c>")) > most_rows + 1:  # and a heading
                    raise Fault("data.too_many", limit=most_rows)
                has_formulas = has_formulas or any(
                    re.search(sign, xml) for sign in (_NO_STORED_VALUE, _DOWN_A_COLUMN.encode())
                )
    return has_formulas


def _load(content: bytes, *, values: bool) -> Any:
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=values)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs store a wrong size, which would cut the rows short
    return book


def _chosen(book: Any, sheet: str | None) -> str:
    titles: list[str] = [each.title for each in book.worksheets]
    if sheet is not None:
        if sheet not in titles:
            raise Fault("data.no_sheet", name=sheet, hint=suggestion(sheet, titles))
        return sheet
    filled = [
        title
        for title in titles
        if any(any(row) for row in book[title].iter_rows(1, _MOST_TITLE_ROWS, values_only=True))
    ]
    if len(filled) > 1:
        raise Fault("data.which_sheet", names=", ".join(filled))
    return (filled or titles)[0]


def _rows(content: bytes, title: str, has_formulas: bool) -> _Rows:
    try:
        formulas = _load(content, values=False)[title].iter_rows() if has_formulas else None
        for number, row in enumerate(_load(content, values=True)[title].iter_rows(), 1):
            cells = [_text(cell) for cell in row]
            if formulas:
                cells = list(map(_or_formula, cells, next(formulas)))
            if "".join(cells).strip():
                yield number, cells
    except Exception:
        raise Fault("data.workbook") from None


def _or_formula(text: str, cell: Any) -> str:
    """A formula stands for itself where its value would pass for an empty cell or a reading."""
    if cell.data_type != "f":
        return text
    formula = str(getattr(cell.value, "text", cell.value))
    about = re.search(_DOWN_A_COLUMN, formula)
    return formula if not text or (about and about[1] == cell.column_letter) else text


def _text(cell: Any) -> str:
    """With every digit that Excel holds, and with what its format adds to the meaning."""
    value = cell.value
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    number, shown = Decimal(f"{value:.15g}"), _LITERAL.sub("", cell.number_format or "")
    if "%" in shown:
        return f"{number.scaleb(2):f} %"
    if units := units_within(re.sub(r'["\\0#?]', " ", cell.number_format or "")):
        return f"{number:f} {units[0].symbol}"
    if re.fullmatch("0+", shown) and isinstance(value, int):  # a serial number such as 007
        return f"{value:0{len(shown)}}"
    return f"{number:f}"
