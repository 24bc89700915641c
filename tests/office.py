"""Workbooks as LibreOffice calculates them."""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
import pytest

OFFICE = shutil.which("soffice")

needs_office = pytest.mark.skipif(
    OFFICE is None and not os.environ.get("UNCBUDGET_NEEDS_OFFICE"), reason="needs LibreOffice"
)


def results_of(sheet):
    return {row[1]: row[3] for row in sheet.iter_rows(4, 13, values_only=True)}


@cache
def _profile():
    """LibreOffice takes seconds to make its settings, so each process has them made once."""
    return TemporaryDirectory()


def recalculated(book, folder):
    """openpyxl drops the stored values, so LibreOffice has only the formulas to go by."""
    book.save(folder / "bare.xlsx")
    profile = f"-env:UserInstallation={Path(_profile().name).as_uri()}"
    command = [OFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "new"]
    subprocess.run([*command, folder / "bare.xlsx"], check=True, capture_output=True, timeout=150)
    return openpyxl.load_workbook(folder / "new" / "bare.xlsx", data_only=True)
