"""Running tasks in worker processes, so that each can show progress and be cancelled."""

import multiprocessing
import pickle
import secrets
import threading
import time
import traceback
from collections.abc import Callable
from multiprocessing.connection import Connection
from pkgutil import resolve_name
from typing import Any

from attrs import define, field, frozen

from siddhanta_web.work import Refusal

MOST_WORKERS = 6
MOST_KEPT = 64
MOST_KEPT_BYTES = 100_000_000
_PATIENCE_SECONDS = 15
"""A job is cancelled if nobody asks for it during this time. Its page asks twice a second."""
_WORKER = "siddhanta_web.worker"


@frozen
class Progress:
    label: str = "Computing"
    share: float | None = None


@define
class Job:
    task: Callable[[], object]
    id: str = field(factory=lambda: secrets.token_hex(8))
    progress: Progress = Progress()
    outcome: Any = None
    size: int = 0
    is_cancelled: bool = False
    is_worth_keeping: bool = True
    wanted_until: float = field(factory=time.monotonic)
    _ended: threading.Event = field(factory=threading.Event)

    def wait(self, seconds: float) -> bool:
        """Return whether the job has ended, after waiting that long at most."""
        self.wanted_until = max(self.wanted_until, time.monotonic() + seconds)
        return self._ended.wait(seconds)

    @property
    def has_ended(self) -> bool:
        return self._ended.is_set()

    @property
    def is_wanted(self) -> bool:
        return not self.is_cancelled and time.monotonic() < self.wanted_until + _PATIENCE_SECONDS

    def end(self, outcome: object) -> None:
        self.outcome = outcome
        self._ended.set()

    def fail(self, message: str) -> None:
        self.is_worth_keeping = False
        self.end(Refusal({"": message}))


def _start_working(server: Connection) -> None:
    resolve_name(f"{_WORKER}:work_for")(server)  # by name, so that the server need not load it


class _Worker:
    def __init__(self) -> None:
        context: Any = multiprocessing.get_context("spawn")
        if "forkserver" in multiprocessing.get_all_start_methods():
            context = multiprocessing.get_context("forkserver")
            context.set_forkserver_preload([_WORKER])
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_start_working, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()

    def run(self, job: Job) -> object:
        """Return the job's outcome, or None if it is no longer wanted."""
        self._pipe.send(job.task)
        while job.is_wanted:
            if self._pipe.poll(0.1):
                content = self._pipe.recv_bytes()
                message = pickle.loads(content)
                if not isinstance(message, Progress):
                    job.size = len(content)
                    return message
                job.progress = message
        return None

    def stop(self) -> None:
        self._process.kill()
        self._process.join()


class Jobs:
    """The jobs that are running, and the latest that have ended. Equal requests share one."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._places = threading.Semaphore(MOST_WORKERS)
        self._idle: list[_Worker] = []
        self._jobs: dict[str, Job] = {}
        self._threads: list[threading.Thread] = []

    def job(self, key: str, task: Callable[[], object]) -> Job:
        """Return the job of that `key`. If there is none, start the `task`, which must pickle."""
        with self._lock:
            job = self._jobs.pop(key, None)
            if job is None or job.is_cancelled:
                job = Job(task)
                thread = threading.Thread(target=self._run, args=(job,), daemon=True)
                thread.start()
                self._threads = [*filter(threading.Thread.is_alive, self._threads), thread]
            if job.is_worth_keeping:  # a failure is shown once, and then tried again
                self._jobs[key] = job
            self._forget_oldest()
            return job

    def find(self, id: str) -> Job | None:
        with self._lock:
            return next((job for job in self._jobs.values() if job.id == id), None)

    def close(self) -> None:
        """Cancel every job, and end every worker."""
        with self._lock:
            for job in self._jobs.values():
                job.is_cancelled = True
        for thread in self._threads:
            thread.join()
        while self._idle:
            self._idle.pop().stop()

    def _forget_oldest(self) -> None:
        ended = [key for key, job in self._jobs.items() if job.has_ended]
        size = sum(job.size for job in self._jobs.values())
        while len(ended) > MOST_KEPT or (size > MOST_KEPT_BYTES and len(ended) > 1):
            size -= self._jobs.pop(ended.pop(0)).size

    def _run(self, job: Job) -> None:
        job.progress = Progress("Waiting for other work to end")
        with self._places:
            job.progress = Progress()
            try:
                outcome = self._in_worker(job) if job.is_wanted else None
            except Exception as error:  # the page must not wait for ever
                traceback.print_exception(error)
                job.fail("The computation ended without a result. It may have run out of memory.")
                return
        if outcome is None:
            job.is_cancelled = True
            job.fail("The computation was cancelled.")
        else:
            job.end(outcome)

    def _in_worker(self, job: Job) -> object:
        with self._lock:
            # The one that was used last has the latest tables at hand.
            worker = self._idle.pop() if self._idle else None
        worker, outcome = worker or _Worker(), None
        try:
            outcome = worker.run(job)
        finally:
            if outcome is None:
                worker.stop()
            else:
                with self._lock:
                    self._idle.append(worker)
        return outcome
