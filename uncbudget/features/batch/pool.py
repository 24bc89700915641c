"""Work shared among processes. They are always spawned, as on Windows, never forked."""

import multiprocessing
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from uncbudget.problems import Fault
from uncbudget.processes import interrupts_blocked, start_worker

T = TypeVar("T")
R = TypeVar("R")

_LARGEST_CHUNK = 50
_MOST_WORKERS = 61  # Windows can wait for no more


def pooled_map(
    work: Callable[[Sequence[T]], Iterable[R]], items: Sequence[T], jobs: int
) -> Generator[R, None, None]:
    """Yield the results of `work` on chunks of `items`, in order. Closing this ends the workers."""
    jobs = min(jobs, len(items), _MOST_WORKERS)
    chunk = max(min(len(items) // (8 * jobs), _LARGEST_CHUNK), 1)
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), start_worker)
    try:
        with interrupts_blocked():
            futures = [
                pool.submit(_map_chunk, work, items[start : start + chunk])
                for start in range(0, len(items), chunk)
            ]
        futures.reverse()
        while futures:
            yield from futures.pop().result()
    except BrokenProcessPool:
        raise Fault("pool.died") from None
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        # A worker may have been stopped halfway through a result. The pool would wait for the rest
        # for as long as this process, too, holds the pipe open.
        if results := getattr(pool, "_result_queue", None):
            results._writer.close()
        pool.shutdown()


def _map_chunk(work: Callable[[Sequence[T]], Iterable[R]], items: Sequence[T]) -> list[R]:
    return list(work(items))
