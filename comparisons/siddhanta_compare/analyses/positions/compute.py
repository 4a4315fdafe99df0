"""Where a text puts a body."""

import numpy as np
from attrs import evolve, frozen

from siddhanta import Body, OutOfRange, Text
from siddhanta.arrays import normalize
from siddhanta_compare.failures import Failures
from siddhanta_compare.quantities import Request, find_quantity

KETU = "ketu"


@frozen
class Position:
    """A body's place by one text, in degrees, and its speed in degrees a day.

    A value that the text does not give is NaN, and `reasons` says why.
    """

    text: Text
    body: str
    """A `Body`, or `KETU`."""
    jd: float
    longitude: float
    latitude: float
    speed: float
    reasons: tuple[str, ...]

    @property
    def body_label(self) -> str:
        """The body's name as it is printed."""
        return "Ketu" if self.body == KETU else Body(self.body).label

    def as_ketu(self) -> "Position":
        """Return the position opposite this one, which must be that of the Moon's node."""
        return evolve(self, body=KETU, longitude=float(normalize(self.longitude + 180)))


def find_positions(text: Text, request: Request, failures: Failures) -> list[Position]:
    """Return the position at each instant of the request."""
    columns, reasons = [], []
    for name in ("longitude", "latitude", "speed"):
        try:
            columns.append(find_quantity(name).values(text, request))
        except failures.accepted(text) as error:
            if isinstance(error, OutOfRange) and len(request.jd) > 1:  # some may be in range
                halves = (evolve(request, jd=half) for half in np.array_split(request.jd, 2))
                return [each for half in halves for each in find_positions(text, half, failures)]
            columns.append(np.full(len(request.jd), np.nan))
            reasons.append(str(error))
    return [
        Position(text, request.body, jd, longitude, latitude, speed, tuple(reasons))
        for jd, longitude, latitude, speed in np.column_stack([request.jd, *columns]).tolist()
    ]
