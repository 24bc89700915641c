"""Data files: where readings came from, and what can be wrong with them."""

WORDS = {
    "data.taken": "{n} from {file}, column {column}, rows {first} to {last}",
    "data.sheet": "{file}, sheet “{sheet}”",
    "data.old_workbook": (
        "this is an .xls workbook, or one with a password; save it as .xlsx or CSV"
    ),
    "data.workbook": "this is not a sound .xlsx workbook; open it in Excel, and save it again",
    "data.not_text": "this is not a table of text; save it as CSV or .xlsx",
    "data.no_sheets": "only an .xlsx workbook has sheets; leave the sheet out",
    "data.no_sheet": "the workbook has no sheet '{name}'{hint}",
    "data.which_sheet": "the workbook has several sheets ({names}); name one as the 'sheet'",
    "data.empty": "the data file has no column of numbers; check that it is the right one",
    "data.too_many": "the data file has over {limit} readings; split it",
    "data.quote": "a quote in this row is not closed, or stands inside a cell; correct it",
    "data.one_or_two": (
        "'{text}' may be one reading with a decimal comma, or two columns; add a row of headings"
    ),
    "data.no_column": "the data file has no column '{name}'{hint}",
    "data.which_column": (
        "the data file has several columns of numbers ({names}); name one as the 'column'"
    ),
    "data.two_columns": (
        "several columns ({letters}) have the heading '{name}'; name one by its letter"
    ),
    "data.which_heading": (
        "'{text}' may be the heading, or a spoilt reading under it; name the 'column' by its "
        "heading"
    ),
    "data.ragged": (
        "this row has {found} cells under {expected} headings; if a number has a decimal comma, "
        "save the file with semicolons or tabs"
    ),
    "data.summary": (
        "this row seems to hold a figure about the readings, such as their mean or nominal size; "
        "delete it, or choose the 'rows', as in {rows}"
    ),
    "data.rows": "'{text}' is not a span of rows; write it as in 2 to 11",
    "data.counter": "column {letter} counts 1, 2, 3 …; name the column of the readings",
    "data.not_a_number": "'{text}' is not a number; correct the cell, or delete its row",
    "data.gap": "this row has no reading; fill in the cell, or delete the row",
    "data.formula": (
        "'{text}' has not been calculated, or sums up its own column; save the file in Excel, or "
        "leave the cell out with 'rows'"
    ),
    "data.unit": "the data say {heading}, but 'unit' says {unit}; correct one, or leave 'unit' out",
    "data.units": (
        "the data name several units ({units}); put this column's in its heading, as in D (mm)"
    ),
    "data.scaled": (
        "readings in steps of '{text}' are not read; convert them to a plain unit, and put that "
        "in the heading"
    ),
    "data.cut": (
        "'{text}' seems to be one number, cut at its decimal comma; save the file with "
        "semicolons or tabs"
    ),
    "data.across": "'{name}' heads a row, not a column; paste that row under 'readings'",
}
