"""Doing the same work on many files. An error in one file does not stop the others."""

import os
import sys
import time
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import groupby
from typing import Any, Generic, NamedTuple, TypeVar

from uncbudget.budget.calibration import Calibration
from uncbudget.budget.types import Budget
from uncbudget.features.assessment import Assessment, Settings, assess
from uncbudget.features.batch.progress import progress
from uncbudget.fileformat.loading import Library, Loaded, read_any
from uncbudget.files.reading import (
    LARGEST_MEGABYTES,
    MEGABYTE,
    KeptFiles,
    read_source,
    source_from_bytes,
)
from uncbudget.files.search import STANDARD_INPUT, Found, find_files
from uncbudget.messages import common_language
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.problems import (
    BudgetError,
    Fault,
    Source,
    as_budget_error,
    budget_error,
    to_budget_error,
)

R = TypeVar("R")

_FILES_PER_WORKER = 300  # with fewer, starting a worker takes longer than it saves
_SECONDS_OF_READING = 0.1  # this limits the memory that the budgets read ahead can take


@dataclass(frozen=True)
class Outcome(Generic[R]):
    """What came of one file. A valid file that is not a budget has no result and no error."""

    name: str
    result: R | None
    error: BudgetError | None
    files: tuple[str, ...]  # all the files that were read for it


class _Job(NamedTuple):
    name: str
    content: bytes | None
    refused: BudgetError | None
    budget: Budget | None = None  # one that is already read


class _Shared:
    """What has been read in this run. Each worker process keeps one for all its chunks."""

    def __init__(self) -> None:
        self.files, self.library = KeptFiles(), Library()

    def __reduce__(self) -> tuple[object, ...]:
        return _shared_in_worker, ()


@cache
def _shared_in_worker() -> _Shared:
    return _Shared()


def outcomes(
    found: Sequence[Found | Budget],
    work: Callable[[Budget], R],
    language: str | None,
    *,
    jobs: int | None = None,
    show_progress: bool = True,
) -> Generator[Outcome[R], None, None]:
    """Yield the outcome of each file, in the order of `found`. `work` must be picklable."""
    tasks = [_job(each, language) for each in found]
    run = partial(_outcomes_of, work, language, _Shared())
    jobs = jobs or min(processor_count(), len(tasks) // _FILES_PER_WORKER)
    results = run(tasks)
    if min(jobs, len(tasks)) > 1:
        from uncbudget.features.batch.pool import pooled_map

        results = pooled_map(run, tasks, jobs)
    try:
        with progress(wanted=show_progress and len(tasks) > 1) as advance:
            for done, outcome in enumerate(results, 1):
                advance(done, len(tasks))
                yield outcome
    finally:
        results.close()


def assessed(
    budget: Budget, settings: Settings, language: str, *, show_progress: bool
) -> Assessment:
    """Return the assessment, and show a progress bar for its Monte Carlo trials if wanted."""
    with as_budget_error(budget.source, language):
        if not settings.trials:
            return assess(budget, settings)
        with progress(wanted=show_progress) as advance:
            return assess(
                budget, settings._replace(trials=settings.trials._replace(advance=advance))
            )


def assess_all(
    given: Sequence[str | Budget], excluded: Sequence[str], settings: Settings, language: str | None
) -> tuple[list[Assessment], list[str]]:
    """Return the assessments of these budgets and paths, in order, and the files that were read.

    Raise `BudgetError` with the problems of all the wrong budgets, or if there is no budget.
    """
    found: list[Found | Budget] = []
    for are_paths, group in groupby(given, lambda each: isinstance(each, str)):
        items: list[Any] = list(group)
        found += find_files(items, excluded) if are_paths else items

    def work(budget: Budget) -> Assessment:
        own = budget.output_language(language)
        return assessed(budget, settings, own, show_progress=len(found) == 1)

    done = list(outcomes(found, work, language, jobs=1))
    if errors := [outcome.error for outcome in done if outcome.error]:
        problems = tuple(problem for error in errors for problem in error.errors)
        raise BudgetError(problems, common_language(error._language for error in errors))
    if not (assessments := [outcome.result for outcome in done if outcome.result]):
        raise no_budget([each for each in given if isinstance(each, str)], language)
    return assessments, [name for outcome in done for name in outcome.files]


def processor_count() -> int:
    """Return the number of processors that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _job(found: Found | Budget, language: str | None) -> _Job:
    if isinstance(found, Budget):
        return _Job(found.source.name, None, None, found)
    if found.name == STANDARD_INPUT:
        return _Job("<stdin>", sys.stdin.buffer.read(LARGEST_MEGABYTES * MEGABYTE + 1), None)
    refused = budget_error([found.fault], Source(found.name), language) if found.fault else None
    return _Job(found.name, None, refused)


def _outcomes_of(
    work: Callable[[Budget], R], language: str | None, shared: _Shared, jobs: Iterable[_Job]
) -> Generator[Outcome[R], None, None]:
    """Read several files, and then work on them. Both steps run faster when they are repeated."""
    waiting = iter(jobs)
    while True:
        group, deadline = [], time.monotonic() + _SECONDS_OF_READING
        for job in waiting:
            group.append(_read(job, language, shared))
            if time.monotonic() > deadline:
                break
        if not group:
            return
        yield from (_worked_on(each, work, language) for each in group)


def _read(job: _Job, language: str | None, shared: _Shared) -> Outcome[Loaded]:
    if job.refused:
        return Outcome(job.name, None, job.refused, ())
    try:
        with exact_arithmetic(), shared.files.in_use():
            read = job.budget or read_any(_source(job), language, shared.library)
    except Exception as fault:  # a traceback's exit code, 1, would mean that a check failed
        return _failure(job.name, fault, (job.name,), language)
    return Outcome(job.name, read, None, (job.name, *(each.name for each in read.files)))


def _worked_on(
    read: Outcome[Loaded], work: Callable[[Budget], R], language: str | None
) -> Outcome[R]:
    try:
        with exact_arithmetic():
            result = work(read.result) if isinstance(read.result, Budget) else None
            if isinstance(read.result, Calibration):
                _validate(read.result, language)
    except Exception as fault:
        return _failure(read.name, fault, read.files, language)
    return Outcome(read.name, result, read.error, read.files)


def _failure(
    name: str, fault: Exception, files: tuple[str, ...], language: str | None
) -> Outcome[Any]:
    error = to_budget_error(fault, name, language)
    return Outcome(name, None, error, (*files, *error._files))


def _source(job: _Job) -> Source:
    return (
        read_source(job.name) if job.content is None else source_from_bytes(job.name, job.content)
    )


def _validate(calibration: Calibration, language: str | None) -> None:
    from uncbudget.features.certificate.calculation import calibrate

    with as_budget_error(calibration.source, language or calibration.language):
        calibrate(calibration)


def no_budget(
    paths: Sequence[str], language: str | None, depends_on: Sequence[str] = ()
) -> BudgetError:
    """Return the error for paths in which no budget was found, or none that depends on these."""
    fault = Fault("chain.no_user", names=list(depends_on)) if depends_on else Fault("search.none")
    return budget_error([fault], Source(" ".join(paths)), language)
