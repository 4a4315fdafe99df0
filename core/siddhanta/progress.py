"""Long computations report their progress here. The command shows it as a bar."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")
Reporter = Callable[[Sequence[Any], str], Iterable[Any]]

_REPORTER: ContextVar[Reporter | None] = ContextVar("reporter", default=None)


def track(items: Sequence[T], label: str) -> Iterable[T]:
    """The items, passed through the reporter if there is one."""
    reporter = _REPORTER.get()
    return items if reporter is None else reporter(items, label)


@contextmanager
def reporting_to(reporter: Reporter | None) -> Iterator[None]:
    token = _REPORTER.set(reporter)
    try:
        yield
    finally:
        _REPORTER.reset(token)
