"""The errors that a caller is expected to handle. Each message names the cause."""

from typing import Any


class SiddhantaError(Exception):
    """The base of every error that this package raises on purpose."""


class InputError(SiddhantaError, ValueError):
    """Something that the user gave cannot be used."""


class OutOfRange(InputError):
    """An instant lies outside the span that an ephemeris covers.

    Parameters
    ----------
    message
        What was asked, and what the ephemeris covers.
    first_jd, last_jd
        The ends of the ephemeris, as Julian days. They are kept as attributes.
    """

    def __init__(self, message: str, first_jd: float, last_jd: float) -> None:
        super().__init__(message)
        self.first_jd = first_jd
        self.last_jd = last_jd

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.first_jd, self.last_jd), vars(self)


class Unsupported(SiddhantaError):
    """A text has no rule for this, or its rule fails at this place. Tables show a dash."""


class MissingInterface(Unsupported, AttributeError):
    """A method of an interface that the text lacks. `hasattr` gives False for it."""


class TextFault(SiddhantaError):
    """A text's code failed, or returned something unusable. Tables show a dash.

    It is not a kind of `Unsupported`, so that no fallback for a missing rule hides a broken one.
    """


NO_ANSWER = (Unsupported, TextFault)
"""The errors after which one text gets a dash, and the others still answer."""
