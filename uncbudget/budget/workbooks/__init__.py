"""Workbooks: their cells as text, and what else they know about those cells.

`file_types` tells what a file is, whatever its name. `xlsx` and `xls` each read one format into the
types of `layout`, and `opening` chooses the sheet. `number_formats` says what a format adds to a
number. `summaries`, `placeholders` and `empty_results` say which formulas hold no reading, with the
help of `references`.

Only `file_types` and `layout` are imported for a text file.
"""
