"""One function for each command.

Each takes a budget as a `Budget`, a path, or a mapping with the keys of a file. `parameters`
override the budget's parameters and its model's inputs, as `--set` does. The other arguments act as
the options of the same name. Each raises `BudgetError` for wrong input; a failed check is no error.
"""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from functools import partial
from typing import Literal, get_args

from uncbudget.budget.calibration import Calibration
from uncbudget.budget.outputs import one_output
from uncbudget.budget.points import one_point
from uncbudget.budget.types import Budget, Layout
from uncbudget.engine.monte_carlo.outcome import trials_for
from uncbudget.features.advice import calculation as advice
from uncbudget.features.assessment import assess, settings_for
from uncbudget.features.audit.result import Audit, build_audit
from uncbudget.features.batch.outcomes import assess_all
from uncbudget.features.certificate.result import Certificate, build_certificate
from uncbudget.features.compare.result import Comparison, build_comparison
from uncbudget.features.decide.calculation import decide_parts
from uncbudget.features.decide.read_parts import PartOptions, read_parts, typed_parts
from uncbudget.features.decide.result import Decisions, build_decisions, no_decisions
from uncbudget.features.derive.calculation import derive_from
from uncbudget.features.derive.result import Derivation, build_derivation
from uncbudget.features.derive.trial_budgets import budget_of_tolerance
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.report.result import Report, build_report
from uncbudget.features.risk.result import Risks, build_risks
from uncbudget.features.sweep.result import Sweep, build_sweep
from uncbudget.fileformat.loading import read_any, read_budget
from uncbudget.fileformat.mappings import source_of_mapping
from uncbudget.files.reading import expand_home, read_source
from uncbudget.files.search import names_a_budget
from uncbudget.messages import LANGUAGES, common_language, default_language
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.notation.sweep_points import FEWEST_POINTS, MOST_POINTS
from uncbudget.problems import BudgetError, Fault, Source, as_budget_error, budget_error

FilePath = str | os.PathLike[str]
AnyBudget = Budget | FilePath | Mapping[str, object]
Parameters = Mapping[str, str] | None
TrialCount = int | Literal["auto"] | None
_HOW_TO_CHOOSE = "--measurand {}"


def load(path: FilePath | Mapping[str, object], *, language: str | None = None) -> Budget:
    """Return the budget in a file, or in a mapping with the keys of a file.

    `language` (`en` or `zh`) is that of the messages. The default is the file's own, then
    `UNCBUDGET_LANG`, then English.
    """
    with exact_arithmetic():
        return read_budget(_source(path, language), language)


def loads(text: str, *, name: str = "<string>", language: str | None = None) -> Budget:
    """Return the budget in a YAML text. Messages call it `name`, and its paths start from there."""
    _check_language(language)
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}; use load() for a file")
    with exact_arithmetic():
        return read_budget(Source(name, text.removeprefix("\ufeff")), language)


def evaluate(
    budget: AnyBudget,
    parameters: Parameters = None,
    *,
    language: str | None = None,
    as_of: date | None = None,
    advise: bool = False,
    mc: bool = False,
    trials: TrialCount = None,
    seed: int | None = None,
    min_cp: float | None = None,
) -> Result:
    """Return a budget's uncertainty and its checks.

    A result that fails has `advice`. With `advise`, one that passes has it too.

    >>> evaluate({"components": [{"name": "Gauge block", "expanded": "0.3 µm", "k": 3}]}).statement
    'U = 0.20 µm, k = 2'
    """
    settings = settings_for(parameters, as_of, min_cp, trials_for(mc, trials, seed))
    with _working_on(budget, language) as (budget, language):
        assessment = assess(budget, settings)
        return build_result(
            assessment, language, advice.advise(assessment, settings, always=advise)
        )


def derive(
    tolerance: AnyBudget,
    parameters: Parameters = None,
    *,
    value: str | None = None,
    instruments: FilePath | None = None,
    measurand: str | None = None,
    language: str | None = None,
    as_of: date | None = None,
) -> Derivation:
    """Return the requirements that follow from a tolerance, given as text or in a budget.

    `value` is the expected value. `instruments` is a folder of instrument files to rank.

    >>> derive("40 ± 0.015 mm").mpe  # in µm: a tenth and a third of T
    (3.0, 10.0)
    """
    settings, value = settings_for(parameters, as_of), None if value is None else str(value)
    folder = None if instruments is None else expand_home(os.fspath(instruments))
    if isinstance(tolerance, str) and not names_a_budget(tolerance):
        _check_language(language)
        source, language = Source(tolerance), language or default_language()
        with exact_arithmetic(), as_budget_error(source, language):
            budget = budget_of_tolerance(
                tolerance, value, language, settings.parameters, of_length=folder is not None
            )
            derived = derive_from(budget, None, settings, language)
    else:
        with _working_on(tolerance, language) as (budget, language):
            budget = one_point(_judged(budget, measurand), settings.parameters)
            source, derived = budget.source, derive_from(budget, value, settings, language)
    with exact_arithmetic(), as_budget_error(source, language):
        return build_derivation(derived, folder, settings, language)


def compare(
    before: AnyBudget,
    after: AnyBudget,
    parameters: Parameters = None,
    *,
    measurand: str | None = None,
    language: str | None = None,
    as_of: date | None = None,
) -> Comparison:
    """Return two budgets side by side, with their rows matched by name."""
    settings = settings_for(parameters, as_of)
    with _working_on(before, language) as (before, language):
        first = assess(_compared(before, measurand), settings)
    with _working_on(after, language) as (after, language):
        second = assess(_compared(after, measurand), settings)
    with exact_arithmetic(), as_budget_error(after.source, language):
        return build_comparison((first, second), language)


def sweep(
    budget: AnyBudget,
    over: str,
    at: str | Iterable[str],
    parameters: Parameters = None,
    *,
    points: int | None = None,
    measurand: str | None = None,
    language: str | None = None,
    as_of: date | None = None,
) -> Sweep:
    """Return a budget evaluated over a range of one parameter, one input, or `"value"`.

    `at` is a range such as `"0..1000 mm"`, with `points` points, or a list of two or more values.
    """
    if points is not None and not FEWEST_POINTS <= points <= MOST_POINTS:
        raise ValueError(f"points must be from {FEWEST_POINTS} to {MOST_POINTS}, not {points}")
    typed = at if isinstance(at, str) else "; ".join(map(str, at))
    settings = settings_for(parameters, as_of)
    with _working_on(budget, language) as (budget, language):
        budget = one_output(budget, measurand, _HOW_TO_CHOOSE)
        return build_sweep(budget, over, typed, points, settings, language)


def audit(
    budget: AnyBudget, parameters: Parameters = None, *, language: str | None = None
) -> Audit:
    """Return each number under `stated`, compared with the one that the budget's inputs give."""
    with _working_on(budget, language) as (budget, language):
        return build_audit(budget, settings_for(parameters), language)


def risks(
    budget: AnyBudget,
    parameters: Parameters = None,
    *,
    measurand: str | None = None,
    language: str | None = None,
    mc: bool = False,
    trials: TrialCount = None,
    seed: int | None = None,
) -> Risks:
    """Return a tuple of `Risk`: the acceptance limits and risks for guard bands from −3u to +3u."""
    settings = settings_for(parameters, trials=trials_for(mc, trials, seed))
    with _working_on(budget, language) as (budget, language):
        budget = one_point(_judged(budget, measurand), settings.parameters)
        return build_risks(budget, settings, language)


def decide(
    budget: AnyBudget,
    values: Iterable[str] = (),
    parameters: Parameters = None,
    *,
    file: FilePath | None = None,
    column: str | None = None,
    sheet: str | None = None,
    rows: str | None = None,
    unit: str | None = None,
    relative_to: str | None = None,
    measurand: str | None = None,
    language: str | None = None,
    as_of: date | None = None,
    mc: bool = False,
    trials: TrialCount = None,
    seed: int | None = None,
) -> Decisions:
    """Return a tuple of `Part`: each measured value, accepted or rejected by the budget's rule.

    The values are texts such as `"130.05 mm"`, or else they are in the data `file`.
    """
    settings = settings_for(parameters, as_of, trials=trials_for(mc, trials, seed))
    is_one = isinstance(values, str) or not isinstance(values, Iterable)
    texts = [str(values)] if is_one else [str(value) for value in values]
    if texts and file is not None:
        raise ValueError("give either values or a file")
    how = PartOptions(unit, relative_to, column, sheet, rows)
    for name, option in how._asdict().items():
        if not isinstance(option, str | None):
            raise TypeError(f"{name} must be a str, as on the command line, not {option!r}")
    with _working_on(budget, language) as (budget, language):
        budget = one_point(_judged(budget, measurand), settings.parameters)
        if file is not None:
            read = partial(read_parts, expand_home(os.fspath(file)), how=how)
        elif texts:
            read = partial(typed_parts, texts, how=how)
        else:
            return no_decisions(lambda: evaluate(budget, parameters, language=language), language)
        return build_decisions(decide_parts(budget, read, settings), language)


def report(
    budgets: AnyBudget | Iterable[AnyBudget],
    parameters: Parameters = None,
    *,
    exclude: Iterable[str] = (),
    layout: Layout | None = None,
    language: str | None = None,
    as_of: date | None = None,
    mc: bool = False,
    trials: TrialCount = None,
    seed: int | None = None,
    min_cp: float | None = None,
) -> Report:
    """Return the evaluation report of one budget or several. Its `save` writes it to a file.

    A path may be a folder or a pattern. If any budget is wrong, the error lists all their problems.
    """
    _check_language(language)
    if layout not in (None, *get_args(Layout)):
        raise ValueError(f"layout must be one of {', '.join(get_args(Layout))}, not {layout!r}")
    settings = settings_for(parameters, as_of, min_cp, trials_for(mc, trials, seed))
    given = [budgets] if isinstance(budgets, Budget | str | os.PathLike | Mapping) else budgets
    items = [
        os.fspath(x) if isinstance(x, str | os.PathLike) else _budget(x, language) for x in given
    ]
    patterns = [exclude] if isinstance(exclude, str) else list(exclude)
    assessments, files = assess_all(items, patterns, settings, language)
    languages = (each.evaluation.budget.output_language(None) for each in assessments)
    language = language or common_language(languages)
    with exact_arithmetic(), as_budget_error(assessments[0].evaluation.budget.source, language):
        return build_report(assessments, files, settings, layout, language)


def certificate(
    calibration: FilePath | Mapping[str, object], *, language: str | None = None
) -> Certificate:
    """Return the certificate of a calibration file. Its `save` writes it to a file."""
    source = _source(calibration, language)
    with exact_arithmetic():
        found = read_any(source, language)
        if not isinstance(found, Calibration):
            raise budget_error([Fault("certificate.other_file")], source, language)
        language = language or found.language or default_language()
        with as_budget_error(source, language):
            return build_certificate(found, language)


def _judged(budget: Budget, measurand: str | None) -> Budget:
    """Return the output that is named, or else the only one that has a tolerance."""
    return one_output(budget, measurand, _HOW_TO_CHOOSE, needs_tolerance=True)


def _compared(budget: Budget, measurand: str | None) -> Budget:
    """A budget with one result may be compared with any output of another."""
    return one_output(budget, measurand, _HOW_TO_CHOOSE) if budget.outputs else budget


@contextmanager
def _working_on(given: AnyBudget, language: str | None) -> Iterator[tuple[Budget, str]]:
    """Yield the budget and the language. Turn each fault in the `with` block into its error."""
    budget = _budget(given, language)
    language = budget.output_language(language)
    try:
        with exact_arithmetic(), as_budget_error(budget.source, language):
            yield budget, language
    except BudgetError as error:
        error._budget = budget.source.name
        raise


def _budget(given: AnyBudget, language: str | None) -> Budget:
    _check_language(language)
    return given if isinstance(given, Budget) else load(given, language=language)


def _source(given: FilePath | Mapping[str, object], language: str | None) -> Source:
    _check_language(language)
    if isinstance(given, Mapping):
        return source_of_mapping(given)
    with as_budget_error(Source(name := os.fspath(given)), language):
        return read_source(name)


def _check_language(language: str | None) -> None:
    if language is not None and language not in LANGUAGES:
        raise ValueError(f"language must be one of {', '.join(LANGUAGES)}, not {language!r}")
