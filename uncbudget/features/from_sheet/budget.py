"""Makes the budget that has one study as its only component."""

import contextlib
import os
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from uncbudget.budget.types import Budget
from uncbudget.datafiles.sheets import open_sheet
from uncbudget.features.from_sheet.recognition import recognise
from uncbudget.fileformat.loading import read_budget
from uncbudget.fileformat.mappings import source_of_mapping
from uncbudget.files.saving import create
from uncbudget.files.search import YAML_SUFFIXES
from uncbudget.kinds.listing import KINDS
from uncbudget.messages import phrase
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.notation.quantities import parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.tolerances import parse_tolerance
from uncbudget.notation.units.inch_marks import inch_tolerance
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.parsing.shapes import SectionKeys
from uncbudget.problems import BudgetError, Fault, Place, Problem, Source, as_budget_error

_NAME = "<study>"
_WIDTH = re.compile(r"(?:T ?= ?)?([0-9.][0-9.,]*(?:e-?[0-9]+)? ?[^-+±/~0-9 ]*)")


class SheetStudy(NamedTuple):
    """What the command line and the sheet say."""

    data: str
    kind: str
    keys: Mapping[str, str]
    tolerance: str | None
    language: str

    def text(self, path: str) -> str:
        """Return the budget's file, in which the data have this path."""
        name = phrase(self.language, f"study.kind.{self.kind}")
        title = phrase(self.language, "study.title", kind=name, file=PurePath(self.data).name)
        budget = {
            "format": 1,
            **({} if self.language == "en" else {"language": self.language}),
            "title": title,
            **({"tolerance": self.tolerance} if self.tolerance else {}),
            "components": [{"name": name, self.kind: {"file": path, **self.keys}}],
        }
        return source_of_mapping(budget).text

    def budget(self) -> Budget:
        """Return the budget. Its problems point at the sheet or at an option, as no file exists."""
        source = Source(_NAME, self.text(self.data))
        try:
            with exact_arithmetic():
                return read_budget(source, self.language)
        except BudgetError as error:
            raise self.relocated(error) from None

    def relocated(self, error: BudgetError) -> BudgetError:
        """Return the error with the place of each problem as the user knows it."""
        return BudgetError(tuple(map(self._placed, error.errors)), error._language)

    def _placed(self, problem: Problem) -> Problem:
        if problem.file != _NAME:
            return problem
        key = problem._text.partition(":")[0].strip(" -")
        file = f"--{key}" if key in (*self.keys, "tolerance") else self.data
        return replace(problem, file=file, line=None, column=None, _text="")

    def save(self, file: str) -> str:
        """Write the budget, and return the name that it got. An existing file is never replaced."""
        file = file if file.lower().endswith(YAML_SUFFIXES) else f"{file}.yaml"
        path = os.path.realpath(self.data)
        with contextlib.suppress(ValueError):  # on another drive, there is no relative path
            path = os.path.relpath(path, os.path.realpath(Path(file).parent))
        with as_budget_error(Source(file), self.language):
            create(file, self.text(Path(path).as_posix()).encode())
        return file


def study_of_sheet(
    data: str, kind: str | None, keys: Mapping[str, str], tolerance: str | None, language: str
) -> SheetStudy:
    """Return the study in a sheet. Raise `BudgetError` if its kind is not clear."""
    with exact_arithmetic(), as_budget_error(Source(data), language):
        kind, keys = recognise(open_sheet(data, keys.get("sheet")), kind, keys)
        section = KINDS[kind].shape
        assert isinstance(section, SectionKeys)
        for key in (key for key in keys if key not in section.shapes):
            what = phrase(language, f"study.kind.{kind}")
            raise Fault("study.other_option", Place(Source(f"--{key}")), kind=what)
        study = SheetStudy(data, kind, keys, None, language)
        return study._replace(tolerance=tolerance and _tolerance(tolerance, study))


def _tolerance(typed: str, study: SheetStudy) -> str:
    """Return a tolerance as a budget has it. One size is T, and a bare one has the data's unit."""
    try:
        unit = parse_tolerance(inch_tolerance(typed)).unit
    except Fault:
        if not (found := _WIDTH.fullmatch(normalise(typed))):
            return typed
        with Place(Source("--tolerance")):
            width = parse_quantity(found[1])
        unit, half = width.unit, width.si / width.unit.scale / 2
        typed = f"±{half.normalize():f} {unit.symbol}".strip()
    if unit != NO_UNIT:
        return typed
    found_study = study.budget().components[0].study
    assert found_study
    return f"{typed} {found_study.readings.unit.symbol}".strip()
