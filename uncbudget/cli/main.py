"""The entry point. Worker processes import this module too, so only `main` imports typer."""

import errno
import io
import os
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

# Each has a module, `commands/NAME.py`, which is loaded only when it is needed.
COMMANDS = (
    "serve",
    "init",
    "derive",
    "eval",
    "compare",
    "sweep",
    "audit",
    "risk",
    "decide",
    "study",
    "report",
    "certificate",
    "schema",
)
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as shells report these signals


def main() -> None:
    """Run the command line and exit. Ctrl-C or a closed pipe ends the run without a message."""
    streams = sys.stdout, sys.stderr
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    sys.stdout, sys.stderr = (stream and _GuardedStream(stream) for stream in streams)
    try:
        from uncbudget.cli.app import app

        app(prog_name="uncbudget", windows_expand_args=False)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except _PipeClosed:
        sys.exit(_PIPE_CLOSED)
    finally:
        sys.stdout, sys.stderr = streams


class _PipeClosed(BaseException):
    """This is not an OSError, because typer and rich would each turn that into exit code 1."""


class _GuardedStream:
    """Standard output or standard error, which raises `_PipeClosed` when its pipe is closed.

    Windows reports a closed pipe as EINVAL, which can mean many things elsewhere in a program.
    """

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._stream, name)
        return _GuardedStream(found) if name == "buffer" else found

    def write(self, content: str | bytes) -> Any:
        return self._guarded(self._stream.write, content)

    def writelines(self, lines: Iterable[str | bytes]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        self._guarded(self._stream.flush)

    def _guarded(self, action: Callable[..., Any], *content: str | bytes) -> Any:
        try:
            return action(*content)
        except OSError as error:
            is_invalid = error.errno == errno.EINVAL and not self._is_file()
            if not (isinstance(error, BrokenPipeError) or is_invalid):
                raise
        # Python flushes the stream once more as it exits, and would print that failure.
        with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self._stream.fileno())
        raise _PipeClosed

    def _is_file(self) -> bool:
        try:
            return stat.S_ISREG(os.fstat(self._stream.fileno()).st_mode)
        except (OSError, ValueError):
            return False
