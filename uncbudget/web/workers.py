"""Processes that calculate for the page. One whose answer is no longer wanted is stopped."""

import asyncio
import multiprocessing
import os
import time
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from uncbudget.processes import interrupts_blocked, start_worker
from uncbudget.web.calls import Reply, call

_READY = 2  # workers, so that one can edit while another evaluates
_MOST_IDLE, _MOST_BUSY = 3, 8
# Each key that is pressed ends a request. To let a short one finish is cheaper than a new process.
_SECONDS_OF_GRACE = 1.0


class Worker:
    def __init__(self, folder: str) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, other_end = context.Pipe()
        self.process = context.Process(target=_work, args=(other_end, folder), daemon=True)
        with interrupts_blocked():
            self.process.start()
        other_end.close()

    def ask(self, name: str, arguments: Mapping[str, Any]) -> Reply | None:
        """Wait for the answer. Return None if the process has ended."""
        try:
            self._pipe.send((name, arguments))
            reply: Reply = self._pipe.recv()
        except (EOFError, OSError):
            return None
        return reply

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


def _work(pipe: Connection, folder: str) -> None:
    start_worker()
    with suppress(EOFError, OSError):
        while True:
            name, arguments = pipe.recv()
            os.chdir(folder)  # so that messages and reports name a file by its path in the folder
            pipe.send(call(name, os.curdir, arguments))


class Workers:
    """The idle workers, and the busy ones."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._idle = [Worker(folder) for _ in range(_READY)]
        self._busy: set[Worker] = set()
        self._room = asyncio.Semaphore(_MOST_BUSY)
        self._threads = ThreadPoolExecutor(_MOST_BUSY)

    async def run(
        self, name: str, arguments: Mapping[str, Any], left: "asyncio.Future[None]"
    ) -> Reply | None:
        """Return the answer. Return None if the worker has died, or the caller has `left`."""
        async with self._room:
            if left.done():
                return None
            worker, deadline = self._take(), time.monotonic() + _SECONDS_OF_GRACE
            answer = asyncio.wrap_future(self._threads.submit(worker.ask, name, arguments))
            try:
                either: list[asyncio.Future[Any]] = [answer, left]
                await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
                await asyncio.wait([answer], timeout=max(deadline - time.monotonic(), 0))
            finally:
                reply = answer.result() if answer.done() else None
                self._busy.discard(worker)
                if reply and len(self._idle) < _MOST_IDLE:
                    self._idle.append(worker)
                else:
                    worker.stop()
            return reply

    def _take(self) -> Worker:
        """Return the worker that was used last, because it has loaded the most."""
        self._idle = [each for each in self._idle if each.process.is_alive()]
        worker = self._idle.pop() if self._idle else Worker(self._folder)
        if not self._idle and len(self._busy) < _READY:
            self._idle.append(Worker(self._folder))
        self._busy.add(worker)
        return worker

    def stop(self) -> None:
        for worker in (*self._idle, *self._busy):
            worker.stop()
