"""Many files, each taken through the same work, and none able to stop the rest."""

import os
import sys
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from uncbudget.assess.assessment import Assessment, Settings, assess
from uncbudget.budget.calibration import Calibration
from uncbudget.budget.files import LARGEST_MEGABYTES, MEGABYTE, read_source, source_of
from uncbudget.budget.loading import read_any
from uncbudget.budget.types import Budget
from uncbudget.cli.output import as_refusal
from uncbudget.cli.progress import progress
from uncbudget.cli.search import STANDARD_INPUT, Found
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.problems import BudgetError, Fault, Source, refusal, refusing

R = TypeVar("R")

_FILES_FOR_EACH_WORKER = 300  # with fewer, starting it takes longer than it saves


@dataclass(frozen=True)
class Outcome(Generic[R]):
    """Of one file. One that is sound but no budget has neither a result nor an error."""

    name: str
    result: R | None
    error: BudgetError | None
    files: tuple[str, ...]  # all that were read for it


class _Job(NamedTuple):
    name: str
    content: bytes | None
    refused: BudgetError | None


def outcomes(
    found: Sequence[Found],
    work: Callable[[Budget], R],
    language: str | None,
    *,
    jobs: int | None = None,
    show_progress: bool = True,
) -> Generator[Outcome[R], None, None]:
    """In the order of `found`. `work` must be picklable."""
    tasks = [_job(each, language) for each in found]
    run = partial(_outcome, work, language)
    jobs = jobs or min(processors(), len(tasks) // _FILES_FOR_EACH_WORKER)
    results = (run(task) for task in tasks)
    if min(jobs, len(tasks)) > 1:
        from uncbudget.cli.pool import pooled_map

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
    """With a progress bar for the trials, where there is none for the files."""
    with refusing(budget.source, language):
        if not settings.trials:
            return assess(budget, settings)
        with progress(wanted=show_progress) as advance:
            return assess(
                budget, settings._replace(trials=settings.trials._replace(advance=advance))
            )


def processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _job(found: Found, language: str | None) -> _Job:
    if found.name == STANDARD_INPUT:
        return _Job("<stdin>", sys.stdin.buffer.read(LARGEST_MEGABYTES * MEGABYTE + 1), None)
    refused = refusal([found.trouble], Source(found.name), language) if found.trouble else None
    return _Job(found.name, None, refused)


def _outcome(work: Callable[[Budget], R], language: str | None, job: _Job) -> Outcome[R]:
    name, files = job.name, [job.name]
    if job.refused:
        return Outcome(name, None, job.refused, ())
    try:
        with exact_arithmetic():
            source = read_source(name) if job.content is None else source_of(name, job.content)
            read = read_any(source, language)
            files += [each.name for each in read.files]
            result = work(read) if isinstance(read, Budget) else None
            if isinstance(read, Calibration):
                _validate(read, language)
    except Exception as trouble:  # a traceback's exit code, 1, would read as "a check failed"
        error = as_refusal(trouble, name, language)
        return Outcome(name, None, error, (*files, *error._files))
    return Outcome(name, result, None, tuple(files))


def _validate(calibration: Calibration, language: str | None) -> None:
    from uncbudget.assess.calibration import calibrate

    with refusing(calibration.source, language or calibration.language):
        calibrate(calibration)


def no_budget(paths: Sequence[str], language: str | None) -> BudgetError:
    return refusal([Fault("search.none")], Source(" ".join(paths)), language)
