"""One function for each request of the page. None is public: they change with the page.

Each takes the folder that is served and reads nothing outside it. `name` is a budget's path in that
folder, and `text` its text as it is in the browser. Each raises `BudgetError` for wrong input.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from uncbudget import api
from uncbudget.budget.types import Budget
from uncbudget.document.render.html import blocks_html
from uncbudget.features.advice.calculation import advise
from uncbudget.features.assessment import assess, settings_for
from uncbudget.features.editor import extras, field_problems, form, listing, preview
from uncbudget.features.editor import folder as files
from uncbudget.features.editor.advice import PlacedChange, advice_of, with_changes
from uncbudget.features.editor.changes import changed, dropped_values
from uncbudget.features.editor.references import with_paths_from
from uncbudget.features.editor.side_effects import changed_results
from uncbudget.features.init import create_budget
from uncbudget.fileformat.editing.outline import Outline
from uncbudget.fileformat.examples import example_titles
from uncbudget.files.confinement import confined_to
from uncbudget.files.reading import LARGEST_MEGABYTES, MEGABYTE, KeptFiles, real_path
from uncbudget.files.rewriting import OtherEncodingNeeded, with_plain_line_ends
from uncbudget.files.search import YAML_SUFFIXES
from uncbudget.messages.page import page_words
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.problems import BudgetError, Fault, Source, as_budget_error

Answer = dict[str, Any]
ValuePath = list[str | int]


def words(folder: str, language: str) -> Answer:
    """Return all that the page says by itself, and the kinds of component."""
    return {"folder": folder, "words": dict(page_words(language)), "kinds": form.kinds(language)}


def examples(folder: str, language: str) -> Answer:
    """Return the examples that a new budget can start from."""
    return {"examples": list(example_titles(language, budgets_only=True).items())}


def list_files(folder: str, language: str, name: str | None = None, data: bool = False) -> Answer:
    """Return the folder's YAML files or data files, as paths from a budget if one is named."""
    with _inside(folder, language):
        start = str(Path(files.budget_path(folder, name)).parent) if name else folder
        suffixes = files.DATA_SUFFIXES if data else YAML_SUFFIXES
        return {"names": listing.file_names(folder, suffixes, start)}


def register(folder: str, language: str, names: list[str]) -> Answer:
    """Return the register's row for each of these files that is a budget."""
    with _inside(folder, language):
        paths = [str(Path(folder, name)) for name in names]
        rows = zip(names, listing.register_rows(paths, settings_for(None), language), strict=True)
        return {"rows": [{"name": name, **row} for name, row in rows if row]}


def create(folder: str, language: str, name: str, example: str | None = None) -> Answer:
    """Return the name for a new budget, and copy an example to it if one is named."""
    with _inside(folder, language, name):
        name = files.new_name(folder, name)
        if example:
            create_budget(files.budget_path(folder, name), example, language)
        return {"name": name}


def open_file(folder: str, language: str, name: str) -> Answer:
    """Return a file's text and its version. A file that does not exist has no version."""
    with _inside(folder, language, name):
        return files.opened(files.budget_path(folder, name))._asdict()


def save(
    folder: str,
    language: str,
    name: str,
    text: str,
    version: str | None,
    utf8: bool = False,
    before: str | None = None,
) -> Answer:
    """Write the text, and return it with its version. Or return what the user must first decide.

    `before` is the name that it had, if it is saved under another.
    """
    with _inside(folder, language, name):
        text = with_plain_line_ends(text)
        if before and (outline := _outline(_source(folder, before, text))):
            text = with_paths_from(outline, files.budget_path(folder, name)).text
        try:
            return files.save_text(
                folder, name, text, version, allows_utf8=utf8, like=before
            )._asdict()
        except files.Conflict as conflict:
            lines = files.differences(conflict.on_disk.text, text)
            return {"conflict": {**conflict.on_disk._asdict(), "differences": lines}}
        except OtherEncodingNeeded:
            return {"needsUtf8": True}


def add_data_file(folder: str, language: str, name: str, file: str, content: bytes) -> Answer:
    """Copy a data file to the place of a budget, and return its name there."""
    with _inside(folder, language, file):
        return {"file": files.copy_data_file(folder, name, file, content)}


def edit(
    folder: str,
    language: str,
    name: str,
    text: str,
    revealed: Sequence[ValuePath] = (),
    action: str | None = None,
    path: ValuePath | None = None,
    value: str = "",
) -> Answer:
    """Return the text after an action of the form, if there is one, and the form of that text.

    A text that is not YAML has no form. `dropped` has the values that another form or kind lacks,
    and `effects` the results that a move or a new name has changed.
    """
    with _inside(folder, language, name):
        source = _source(folder, name, text)
        outline = Outline(source) if action else _outline(source)
        if outline is None:
            return {"text": source.text, "form": None}
        before = outline
        if action:
            outline = changed(outline, action, tuple(path or ()), value, language)
        dropped = dropped_values(before, outline) if action in ("form", "kind") else []
        described = form.Form(outline, [tuple(each) for each in revealed], language).described()
        effects = changed_results(before, outline, action or "", tuple(path or ()))
        return {"text": outline.text, "form": described, "dropped": dropped, "effects": effects}


def evaluate(folder: str, language: str, name: str, text: str) -> Answer:
    """Return the result of a text with the advice for a failure, or else its errors."""
    with _inside(folder, language, name):
        source = _source(folder, name, text)
        outline = _outline(source)
        if outline and field_problems.lacks_sources(outline):
            return field_problems.beginning_of(outline, language)
        try:
            with as_budget_error(source, language):
                settings = settings_for(None)
                assessment = assess(_budget(source, language), settings)
                found = advice_of(assessment, advise(assessment, settings, always=False), language)
                return {**preview.result_of(assessment, outline, language), "advice": found}
        except BudgetError as error:
            return field_problems.errors_of(error.errors, outline, language)


def advice(folder: str, language: str, name: str, text: str) -> Answer:
    """Return the advice, which for a budget that passes is its margin."""
    with _working_on(folder, language, name, text) as budget:
        assessment = assess(budget, settings := settings_for(None))
        return {
            "advice": advice_of(assessment, advise(assessment, settings, always=True), language)
        }


def try_advice(
    folder: str, language: str, name: str, text: str, changes: list[PlacedChange]
) -> Answer:
    """Return the text with the changes of a piece of advice, and its result. Nothing is written."""
    with _inside(folder, language, name):
        placed = [PlacedChange(*each) for each in changes]
        source, *others = with_changes(_source(folder, name, text), placed)
        kept = KeptFiles()
        kept.contents |= {real_path(x.name): x.text.encode("utf-8-sig") for x in others}
        with kept.in_use():
            assessment = assess(_budget(source, language), settings_for(None))
        elsewhere = [each._asdict() for each in placed if each.file != source.name]
        result = preview.result_of(assessment, None, language)
        return {**result, "text": source.text, "elsewhere": elsewhere}


def charts(folder: str, language: str, name: str, text: str) -> Answer:
    """Return the charts of the budget's report."""
    with _working_on(folder, language, name, text) as budget:
        blocks = extras.chart_blocks(budget, settings_for(None), language)
        return {"html": blocks_html(blocks, language)}


def monte_carlo(folder: str, language: str, name: str, text: str) -> Answer:
    """Return what `eval --mc` adds to the result."""
    with _working_on(folder, language, name, text) as budget:
        blocks = extras.monte_carlo_blocks(budget, settings_for(None), language)
        return {"html": blocks_html(blocks, language)}


def risks(folder: str, language: str, name: str, text: str, case: str = "") -> Answer:
    """Return what `risk` prints for one output and point, and the names of all of them."""
    with _working_on(folder, language, name, text) as budget:
        cases = dict(extras.risk_cases(budget))
        case = case if case in cases else next(iter(cases))
        blocks = api.risks(cases[case], language=language)._shown()[1:]
        return {"html": blocks_html(blocks, language), "cases": list(cases), "case": case}


def report(
    folder: str, language: str, name: str, version: str, suffix: str, mc: bool = False
) -> bytes:
    """Return the report of the saved file, whose checksum it states."""
    with _inside(folder, language, name):
        path = files.budget_path(folder, name)
        if files.opened(path).version != version:
            raise Fault("serve.changed")
        formats = api.report(
            api.load(path, language=language), language=language, mc=mc
        )._view.formats
        if suffix not in formats:
            raise Fault("usage.suffix", suffixes=list(formats))
        return formats[suffix]()


@contextmanager
def _inside(folder: str, language: str, name: str = "uncbudget") -> Iterator[None]:
    with confined_to(folder), exact_arithmetic(), as_budget_error(Source(name), language):
        yield


@contextmanager
def _working_on(folder: str, language: str, name: str, text: str) -> Iterator[Budget]:
    with _inside(folder, language, name):
        yield _budget(_source(folder, name, text), language)


def _source(folder: str, name: str, text: str) -> Source:
    if len(text.encode(errors="replace")) > LARGEST_MEGABYTES * MEGABYTE:
        raise Fault("file.too_large", limit=LARGEST_MEGABYTES)
    return Source(files.budget_path(folder, name), with_plain_line_ends(text).lstrip("\ufeff"))


def _budget(source: Source, language: str) -> Budget:
    return api.loads(source.text, name=source.name, language=language)


def _outline(source: Source) -> Outline | None:
    with suppress(Fault):
        return Outline(source)
    return None
