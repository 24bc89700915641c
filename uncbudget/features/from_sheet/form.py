"""An empty form for a Gauge R&R study, in the order in which the parts are to be measured."""

import io
import random
from collections.abc import Iterator, Sequence

from uncbudget.files.saving import create
from uncbudget.messages import phrase
from uncbudget.notation.units.parsing import parse_unit
from uncbudget.problems import Fault, Place, Source, as_budget_error

_MOST_ROWS = 100_000
_HEADER_ROW = 3


def measuring_order(
    parts: int, operators: Sequence[str], trials: int, seed: int | None
) -> Iterator[tuple[str, int, int]]:
    """Yield the operator, the trial and the part. Each operator gets the parts in a new order."""
    chance = random.Random(seed)
    for trial in range(1, trials + 1):
        for operator in operators:
            for part in chance.sample(range(1, parts + 1), parts):
                yield operator, trial, part


def write_form(
    file: str,
    design: tuple[int, Sequence[str], int],
    unit: str | None,
    seed: int | None,
    language: str,
) -> int:
    """Write the form for so many parts, operators and trials, and return its number of readings."""
    parts, operators, trials = design
    count = parts * len(operators) * trials
    with as_budget_error(Source(file), language):
        if count > _MOST_ROWS:
            raise Fault("study.large_form", n=count, limit=_MOST_ROWS)
        with Place(Source("--unit")):
            symbol = parse_unit(unit).symbol if unit else ""
        order = list(measuring_order(parts, operators, trials, seed))
        create(file, _workbook(order, symbol, language, has_operators=len(operators) > 1))
    return count


def _workbook(
    order: Sequence[tuple[str, int, int]], unit: str, language: str, *, has_operators: bool
) -> bytes:
    import xlsxwriter

    def words(key: str) -> str:
        return phrase(language, f"study.form.{key}")

    titles = list(map(words, ("order", "operator", "trial", "part", "reading")))
    titles[-1] += f" ({unit})" if unit else ""
    kept = [index for index in range(len(titles)) if has_operators or index != 1]
    book = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True})
    sheet, boxed = book.add_worksheet(words("sheet")), {"border": 1, "align": "center"}
    plain, blank = book.add_format(boxed), book.add_format({**boxed, "bg_color": "#FFF9E5"})
    sheet.write_string(
        0,
        0,
        phrase(language, "study.kind.gauge_rr"),
        book.add_format({"bold": True, "font_size": 14}),
    )
    sheet.merge_range(
        1, 0, 1, len(kept) - 1, words("note"), book.add_format({"text_wrap": True, "valign": "top"})
    )
    sheet.set_row(1, 48)
    heading = book.add_format({**boxed, "bold": True, "bg_color": "#DDE6EF"})
    sheet.write_row(_HEADER_ROW, 0, [titles[index] for index in kept], heading)
    for number, labels in enumerate(order, 1):
        for column, index in enumerate(kept[:-1]):
            value = (number, *labels)[index]
            write = sheet.write_string if isinstance(value, str) else sheet.write_number
            write(_HEADER_ROW + number, column, value, plain)
        sheet.write_blank(_HEADER_ROW + number, len(kept) - 1, None, blank)
    sheet.set_column(0, len(kept) - 1, 16)
    sheet.freeze_panes(_HEADER_ROW + 1, 0)
    sheet.repeat_rows(_HEADER_ROW)
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    book.close()
    return content.getvalue()
