"""Data files: where readings came from, and what can be wrong with them."""

WORDS = {
    "data.taken": "{n} from {file}, column {column}, rows {first} to {last}",
    "data.sheet": "{file}, sheet “{sheet}”",
    "data.taken_across": "{n} from {file}, row {row}, columns {first} to {last}",
    "data.old_workbook": (
        "this .xls workbook is damaged, or is another kind of file; open it in Excel, and save it "
        "as .xlsx"
    ),
    "data.password": (
        "this workbook is encrypted; open it in Excel, remove the password, and save it again"
    ),
    "data.strict": (
        "this workbook is in the strict format; in Excel's Save As, choose "
        '"Excel Workbook (*.xlsx)", not "Strict Open XML Spreadsheet"'
    ),
    "data.other_format": (
        "the format of this file is {format}, which is not read; open its table in Excel, and in "
        'Save As choose "Excel Workbook (*.xlsx)"'
    ),
    "data.too_wide": "the sheet has too many cells; copy the readings to a new workbook",
    "data.workbook": "this is not a valid .xlsx workbook; open it in Excel, and save it again",
    "data.not_text": "this is not a table of text; save it as CSV or .xlsx",
    "data.no_sheets": (
        "only an .xlsx or .xls workbook has sheets, and this file is text; leave the sheet out"
    ),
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
        "'{text}' may be the heading, or a mistyped reading under it; name the 'column' by its "
        "heading"
    ),
    "data.ragged": (
        "this row has {found} cells under {expected} headings; if a number has a decimal comma, "
        "save the file with semicolons or tabs"
    ),
    "data.summary": (
        "this row seems to hold a number about the readings, such as their mean or nominal size; "
        "delete it, or choose the 'rows', as in {rows}"
    ),
    "data.rows": "'{text}' is not a span of rows; write it as in 2 to 11, or 3 for one row",
    "data.counter": "column {letter} counts 1, 2, 3 …; name the column of the readings",
    "data.not_a_number": "'{text}' is not a number; correct the cell, or delete its row",
    "data.gap": "this row has no reading; fill in the cell, or delete the row",
    "data.formula": (
        "'{text}' sums up its own column or the rows beside it, so it is not a reading; delete it, "
        "or choose the 'rows', as in {rows}"
    ),
    "data.formula_across": (
        "'{text}' sums up other cells of the row, so it is not a reading; move it to the end of "
        "the row"
    ),
    "data.not_calculated": (
        "'{text}' has not been calculated; open the file in Excel, press Ctrl+Alt+F9 (in "
        "LibreOffice, Ctrl+Shift+F9), and save it"
    ),
    "data.summary_row": (
        "this row holds numbers about the readings, such as their means; choose a row of readings "
        "with 'rows'"
    ),
    "data.format_unit": (
        "the cell's number format says {format}, but the heading says {heading}; correct one"
    ),
    "data.other_scale": (
        "the data are in {unit} and the tolerance is in {tolerance}, which do not convert; "
        "correct one"
    ),
    "data.unit": "the data say {heading}, but 'unit' says {unit}; correct one, or leave 'unit' out",
    "data.units": (
        "the data name several units ({units}); put this column's in its heading, as in D (mm)"
    ),
    "data.mixed_units": (
        "this row is in {unit}, but an earlier one is in {first}; convert them to one unit, or "
        "choose the 'rows'"
    ),
    "data.scaled": (
        "readings in steps of '{text}' are not read; convert them to a plain unit, and put that "
        "in the heading"
    ),
    "data.cut": (
        "'{text}' seems to be one number, cut at its decimal comma; save the file with "
        "semicolons or tabs"
    ),
    "data.across": (
        "'{name}' heads a row, but it is not clear which of its cells are readings; number just "
        "these 1, 2, 3 … in a row above, give any other number a heading, or paste them under "
        "'readings'"
    ),
    "data.two_rows": (
        "several rows ({rows}) have readings under the heading '{name}'; put them in one row, or "
        "choose one with 'rows', as in {row}"
    ),
    "warning.hidden_rows": (
        "hidden or filtered rows ({rows}) were read too; unhide them or clear the filter if they "
        "count, and otherwise delete them or choose the 'rows'"
    ),
    "warning.hidden_columns": (
        "hidden columns ({columns}) were read too; unhide them if they count, and otherwise "
        "delete them"
    ),
    "warning.hidden_column": (
        "the readings were taken from column {letter}, which is hidden; unhide it, or name the "
        "'column'"
    ),
    "warning.hidden_sheet": (
        "the readings were taken from the sheet '{name}', which is hidden; name the 'sheet'"
    ),
    "warning.unused_rows": (
        "from this row on, the formulas take their numbers from empty cells, and were read too; "
        "delete them, or choose the 'rows', as in {rows}"
    ),
    "warning.stale_formulas": (
        "this workbook is set to manual calculation, so the results of its formulas may be out "
        "of date; in Excel choose Formulas > Calculation Options > Automatic, and save it"
    ),
    "warning.title_unit": (
        "this title says {title}, but the readings were taken in {unit}, as 'unit' says; correct "
        "'unit', or put the unit in the readings' heading"
    ),
    "warning.other_label": (
        "this row is labelled '{label}', unlike the rows of readings, and was read too; choose "
        "the 'rows', as in {rows}, or {all} if they are all readings"
    ),
    "warning.last_cell": (
        "the last cell, {text}, looks like the mean or the spread of the others, and was read "
        "too; if it is no reading, move it or choose the 'rows', and if it is one, number the "
        "readings 1, 2, 3 …"
    ),
    "warning.other_heading": (
        "the chosen rows stand under the heading '{heading}', not '{name}'; correct 'rows', or "
        "name the 'column' by this heading"
    ),
    "warning.not_repeats": (
        "cells {cells} were read as values of one quantity, but their headings or sizes suggest "
        "several; head only the readings 1, 2, 3 … in the row above, or paste them under 'readings'"
    ),
    "warning.unit_from_title": (
        "the readings have no unit of their own, and were taken in {unit} from this title; give"
        " their 'unit', or put it in their heading"
    ),
    "warning.merged_heading": (
        "this heading is merged over several columns ({letters}), and only {letter} was read; "
        "name the 'column' by its letter"
    ),
    "warning.row_or_column": (
        "'{name}' was taken as the letter of a column, but it also heads this row; name the "
        "'column' by a heading that no other column or row has"
    ),
    "warning.unknown_unit": (
        "'{text}' in the heading may be a unit or a factor, but it is not understood and was not "
        "applied; give the heading a plain unit, as in D (mm) or D (×10^-3 mm)"
    ),
    "warning.unknown_format_unit": (
        "'{text}' in the cell's number format may be a unit, but it is not understood and was not "
        "applied; correct it, or set the format to General"
    ),
    "warning.format_unit": (
        "the cells' number format says {format}, but 'unit' says {unit}, so they were converted "
        "from {format}; set 'unit' to {format}, or correct the format"
    ),
    "warning.format_scale": (
        "the number format {format} shows another number than the cell holds, and the one that it "
        "holds was read; set the format to General, and check the unit"
    ),
}
