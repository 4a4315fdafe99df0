"""The errors that a caller is expected to handle. Each message names the cause."""


class SiddhantaError(Exception):
    """The base of every error that this package raises on purpose."""


class InputError(SiddhantaError, ValueError):
    """Something that the user gave cannot be used."""


class OutOfRange(InputError):
    """An instant lies outside the span that an ephemeris covers."""

    def __init__(self, message: str, first_jd: float, last_jd: float) -> None:
        super().__init__(message)
        self.first_jd = first_jd
        self.last_jd = last_jd


class Unsupported(SiddhantaError):
    """A text has no rule for this, or its rule fails at this place. Tables show a dash."""
