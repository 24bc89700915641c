"""Makes the budget that has one study as its only component."""

import contextlib
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from uncbudget.budget.types import Budget
from uncbudget.datafiles.sheets import open_sheet
from uncbudget.features.advice.calculation import advise
from uncbudget.features.assessment import Assessment, assess, settings_for
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.from_sheet.recognition import recognise
from uncbudget.features.report.result import Report, build_report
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
        """Return the budget."""
        source = Source(_NAME, self.text(self.data))
        with self._reporting():
            return read_budget(source, self.language)

    def assessed(self) -> Assessment:
        """Return the budget's assessment."""
        budget = self.budget()
        with self._reporting():
            assessment = assess(budget, settings_for(None))
        for fault in assessment.warnings:
            if (place := fault.place) and place.source is budget.source:
                fault.place = Place(Source(self._origin(budget.source.line(place.line))))
        return assessment

    def result(self, assessment: Assessment) -> Result:
        """Return the result, with advice if a check of the study does not pass."""
        has_doubts = any(x.study and x.status == "warn" for x in assessment.checks)
        with self._reporting():
            advice = advise(assessment, settings_for(None), always=has_doubts)
            return build_result(assessment, self.language, advice, only_studies=True)

    def report(self, assessment: Assessment) -> Report:
        """Return the report."""
        with self._reporting():
            return build_report([assessment], [self.data], settings_for(None), None, self.language)

    @contextlib.contextmanager
    def _reporting(self) -> Iterator[None]:
        """No budget file exists, so make each problem point at the sheet or at an option."""

        def placed(problem: Problem) -> Problem:
            if problem.file != _NAME:
                return problem
            return replace(
                problem, file=self._origin(problem._text), line=None, column=None, _text=""
            )

        try:
            with exact_arithmetic(), as_budget_error(Source(self.data), self.language):
                yield
        except BudgetError as error:
            raise BudgetError(tuple(map(placed, error.errors)), self.language) from None

    def _origin(self, line: str) -> str:
        key = line.partition(":")[0].strip(" -")
        return f"--{key}" if key in (*self.keys, "tolerance") else self.data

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
        if key := next((key for key in keys if key not in section.shapes), None):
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
    if unit != NO_UNIT and not unit.is_fraction:
        return typed
    found_study = study.budget().components[0].study
    assert found_study
    own = found_study.readings.unit
    if unit.is_fraction and not own.is_fraction:
        raise Fault("study.share_tolerance", Place(Source("--tolerance")))
    return typed if unit.is_fraction else f"{typed} {own.symbol}".strip()
