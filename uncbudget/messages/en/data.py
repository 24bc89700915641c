"""Messages about data files: where the readings came from, and errors in the files."""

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
        "the format of this file is {format}, which uncbudget cannot read; open its table in "
        'Excel, and in Save As choose "Excel Workbook (*.xlsx)"'
    ),
    "data.too_wide": "the sheet has too many cells; copy the readings to a new workbook",
    "data.workbook": "this is not a valid .xlsx workbook; open it in Excel, and save it again",
    "data.not_text": "this file is not a table in text form; save it as CSV or .xlsx",
    "data.no_sheets": (
        "this is a text file, and only an .xlsx or .xls workbook has sheets; do not give a sheet"
    ),
    "data.no_sheet": "the workbook has no sheet '{name}'{hint}",
    "data.which_sheet": "the workbook has several sheets ({names}); choose one with 'sheet'",
    "data.empty": "the data file has no column of numbers; check that it is the right file",
    "data.too_many": "the data file has more than {limit} readings; split it into smaller files",
    "data.quote": "a quote in this row is not closed, or is in the middle of a cell; correct it",
    "data.one_or_two": (
        "'{text}' may be one reading with a decimal comma, or two columns; add a row of headings"
    ),
    "data.no_column": "the data file has no column '{name}'{hint}",
    "data.which_column": (
        "the data file has several columns of numbers ({names}); choose one with 'column'"
    ),
    "data.two_columns": (
        "several columns ({letters}) have the heading '{name}'; choose one by its letter"
    ),
    "data.which_heading": (
        "'{text}' may be the heading, or a mistyped reading under it; set 'column' to the heading "
        "of the readings"
    ),
    "data.ragged": (
        "this row has {found} cells under {expected} headings; if a number has a decimal comma, "
        "save the file with semicolons or tabs"
    ),
    "data.summary": (
        "this row seems to hold a mean, a nominal size or a similar number, not a reading; delete "
        "it, or choose the 'rows', as in {rows}"
    ),
    "data.rows": "'{text}' is not a range of rows; write it as in 2 to 11, or 3 for one row",
    "data.counter": (
        "column {letter} counts 1, 2, 3 …, so it seems to number the readings; choose the column "
        "that holds the readings"
    ),
    "data.not_a_number": "'{text}' is not a number; correct the cell, or delete its row",
    "data.gap": "this row has no reading; fill in the cell, or delete the row",
    "data.formula": (
        "'{text}' summarises its own column or the rows next to it, so it is not a reading; delete "
        "it, or choose the 'rows', as in {rows}"
    ),
    "data.formula_across": (
        "'{text}' summarises other cells of the row, so it is not a reading; move it to the end of "
        "the row"
    ),
    "data.not_calculated": (
        "'{text}' has not been calculated; open the file in Excel, press Ctrl+Alt+F9 (in "
        "LibreOffice, Ctrl+Shift+F9), and save it"
    ),
    "data.summary_row": (
        "this row holds statistics of the readings, such as their means; choose a row of readings "
        "with 'rows'"
    ),
    "data.format_unit": (
        "the cell's number format says {format}, but the heading says {heading}; correct the one "
        "that is wrong"
    ),
    "data.other_scale": (
        "the data are in {unit} and the tolerance is in {tolerance}, and one cannot be converted "
        "to the other; correct the one that is wrong"
    ),
    "data.unit": (
        "the data say {heading}, but 'unit' says {unit}; correct the one that is wrong, or leave "
        "'unit' out"
    ),
    "data.units": (
        "the data contain several units ({units}); put this column's unit in its heading, as in D "
        "(mm)"
    ),
    "data.mixed_units": (
        "this row is in {unit}, but an earlier one is in {first}; convert them to one unit, or "
        "choose the 'rows'"
    ),
    "data.scaled": (
        "uncbudget cannot read values in units of '{text}'; convert them to a plain unit, and put "
        "that unit in the heading"
    ),
    "data.cut": (
        "'{text}' seems to be one number that was split at its decimal comma; save the file with "
        "semicolons or tabs"
    ),
    "data.across": (
        "'{name}' is the heading of a row, but it is not clear which of its cells are readings; in "
        "a row above, number only the readings 1, 2, 3 … and give every other number a heading, or "
        "paste the readings under 'readings'"
    ),
    "data.two_rows": (
        "several rows ({rows}) have readings under the heading '{name}'; put them in one row, or "
        "choose one with 'rows', as in {row}"
    ),
    "warning.hidden_rows": (
        "hidden or filtered rows ({rows}) were read too, and are included in the calculation¦; if "
        "they should be included, unhide them or clear the filter; otherwise, delete them or "
        "choose the 'rows'"
    ),
    "warning.hidden_columns": (
        "hidden columns ({columns}) were read too, and are included in the calculation¦; if they "
        "should be included, unhide them; otherwise, delete them"
    ),
    "warning.hidden_column": (
        "the readings were taken from column {letter}, which is hidden and may be the wrong one¦; "
        "unhide it, or choose the column with 'column'"
    ),
    "warning.hidden_sheet": (
        "the readings were taken from the sheet '{name}', which is hidden and may be the wrong "
        "one¦; choose the sheet with 'sheet'"
    ),
    "warning.unused_rows": (
        "from this row on, the formulas refer to empty cells, but their results were read too, and "
        "are included in the calculation¦; delete these formulas, or choose the 'rows', as in "
        "{rows}"
    ),
    "warning.stale_formulas": (
        "this workbook is set to manual calculation, so the results of its formulas may be out of "
        "date¦; in Excel choose Formulas > Calculation Options > Automatic, and save it"
    ),
    "warning.title_unit": (
        "the data file's title says {title}, but the readings were taken in {unit}¦, as 'unit' "
        "says; correct 'unit', or put the unit in the readings' heading"
    ),
    "warning.other_label": (
        "this row is labelled '{label}', unlike the rows of readings, but was read too¦; choose "
        "the 'rows', as in {rows}, or {all} if all rows are readings"
    ),
    "warning.last_cell": (
        "the last cell, {text}, looks like the mean or the spread of the others, but was read "
        "too¦. If it is not a reading, move it or choose the 'rows'; if it is a reading, number "
        "the readings 1, 2, 3 …"
    ),
    "warning.other_heading": (
        "the chosen rows are under the heading '{heading}', not '{name}', so they may belong to "
        "another quantity¦; correct 'rows', or set 'column' to this heading"
    ),
    "warning.not_repeats": (
        "cells {cells} were read as values of one quantity, but their headings or sizes suggest "
        "several quantities¦; in the row above, number only the readings 1, 2, 3 …, or paste them "
        "under 'readings'"
    ),
    "warning.unit_from_title": (
        "the readings have no unit of their own, so {unit} was taken from the data file's title¦; "
        "give their 'unit', or put the unit in their heading"
    ),
    "warning.merged_heading": (
        "this heading is merged over several columns ({letters}), but only {letter} was read¦; set "
        "'column' to the letter of the right column"
    ),
    "warning.row_or_column": (
        "'{name}' was taken as the letter of a column, but it is also the heading of this row¦; "
        "set 'column' to a heading that no other column or row has"
    ),
    "warning.unknown_unit": (
        "'{text}' in the heading may be a unit or a factor, but it is not understood and was not "
        "applied¦; give the heading a plain unit, as in D (mm) or D (×10^-3 mm)"
    ),
    "warning.unknown_format_unit": (
        "'{text}' in the cell's number format may be a unit, but it is not understood and was not "
        "applied¦; correct it, or set the format to General"
    ),
    "warning.format_unit": (
        "the cells' number format says {format}, but the budget says {unit}, so they were "
        "converted from {format}¦; set 'unit' to {format}, or correct the format"
    ),
    "warning.format_scale": (
        "the number format {format} displays a different number from the one stored in the cell, "
        "and the stored number was read¦; set the format to General, and check the unit"
    ),
}
