"""Telling a text that its eclipses will only be scored, so that it may spare some work."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_IS_SCORING = ContextVar("is_scoring", default=False)


@contextmanager
def scoring() -> Iterator[None]:
    """Make `is_scoring` true in the block."""
    token = _IS_SCORING.set(True)
    try:
        yield
    finally:
        _IS_SCORING.reset(token)


def is_scoring() -> bool:
    """Return whether the eclipses that a text is now asked for will only be scored.

    A text need not look at this. If it is true, the text may leave out remarks, the angles of the
    contacts, and solar eclipses that are not `visible`. All else must be as it always is.
    """
    return _IS_SCORING.get()
