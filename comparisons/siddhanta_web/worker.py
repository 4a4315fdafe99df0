"""A worker process. Importing this module loads all that the pages need, so that it starts warm."""

import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Iterator, Sequence
from contextlib import redirect_stdout
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

import siddhanta_compare
import siddhanta_compare.output.style
from siddhanta.progress import reporting_to
from siddhanta.registry import default_registry
from siddhanta_web.jobs import Progress
from siddhanta_web.work import Refusal

T = TypeVar("T")

_SECONDS_BETWEEN_REPORTS = 0.2

for _name in dir(siddhanta_compare):
    getattr(siddhanta_compare, _name)
with redirect_stdout(sys.stderr):  # a plugin may print as it is imported
    default_registry()


def work_for(server: Connection) -> None:
    """Answer each task that comes, until the server ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends us
    threading.Thread(target=_end_with_server, daemon=True).start()
    sys.stdout = sys.stderr  # a plugin may print
    # The current folder will hold uploads, and nothing may be imported from there.
    sys.path[:] = [str(Path(each).absolute()) for each in sys.path]
    while True:
        try:
            task = server.recv()
        except EOFError:
            return
        try:
            with reporting_to(_Reporter(server)):
                server.send(task())
        except (Exception, SystemExit) as error:
            traceback.print_exc()
            message = (
                f"The computation failed with {type(error).__name__}. This is a fault in siddhanta "
                "or in a plugin. The terminal in which the workbench runs has the details."
            )
            server.send(Refusal({"": message}))


def _end_with_server() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


class _Reporter:
    """Tells the server how far the outermost loop has come."""

    def __init__(self, server: Connection) -> None:
        self._server, self._is_busy, self._last = server, False, 0.0

    def __call__(self, items: Sequence[T], label: str) -> Iterator[T]:
        if self._is_busy or len(items) < 2:
            yield from items
            return
        self._is_busy = True
        try:
            for done, item in enumerate(items):
                if time.monotonic() - self._last > _SECONDS_BETWEEN_REPORTS:
                    self._last = time.monotonic()
                    self._server.send(Progress(label, done / len(items)))
                yield item
        finally:
            self._is_busy = False
