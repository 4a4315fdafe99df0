"""How far an element may be from the known canons, or from the sky, and still be usual.

The limits are in degrees. They are set just outside the spread of the bundled canons, each compared
with the others and with the sky of its own time.
"""

import numpy as np
from attrs import frozen

from siddhanta import Body
from siddhanta.arrays import Floats, as_array
from siddhanta_compare.analyses.canon_values.elements import ANOMALIES, Element, Kind


@frozen
class Limit:
    from_canon: float
    from_sky: float | None = None
    weight: float = 1.0
    """About how many degrees the body moves when the element changes by one."""


_OF_KIND = {
    Kind.NODE: Limit(10, 13, 0.05),
    Kind.MANDA: Limit(0.6),
    Kind.SIGHRA: Limit(0.5),
    Kind.LATITUDE: Limit(0.55),
    Kind.AYANAMSA: Limit(0.6, 1.5),
    Kind.PRECESSION: Limit(0.15, 0.2),
    Kind.OBLIQUITY: Limit(0.3, 0.3),
    Kind.DISC: Limit(1.5 / 60, 1.5 / 60, 20),
    Kind.SIZE: Limit(1.5 / 60, 1.5 / 60, 20),
    Kind.SHADOW: Limit(4 / 60, 4 / 60, 10),
    Kind.PARALLAX: Limit(2.5 / 60, 2.5 / 60, 10),
}
_OF_BODY = {
    Kind.PLACE: {
        Body.SUN: Limit(0.95, 1.0),
        Body.MOON: Limit(0.1, 0.35),
        Body.MERCURY: Limit(1.0, 10, 0.6),
        Body.VENUS: Limit(0.2, 1.8, 2.5),
        Body.MARS: Limit(0.2, 1.25, 2.5),
        Body.JUPITER: Limit(0.25, 1.8),
        Body.SATURN: Limit(0.25, 1.7),
        Body.MOON_APOGEE: Limit(0.25, 2.0),
        Body.MOON_NODE: Limit(0.25, 1.1),
    },
    Kind.DRIFT: {
        Body.SUN: Limit(0.05, 0.2),
        Body.MOON: Limit(0.05, 0.15),
        Body.MERCURY: Limit(0.15, 1.5, 0.6),
        Body.VENUS: Limit(0.1, 0.55, 2.5),
        Body.MARS: Limit(0.1, 0.25, 2.5),
        Body.JUPITER: Limit(0.1, 0.3),
        Body.SATURN: Limit(0.1, 0.35),
        Body.MOON_APOGEE: Limit(0.1, 0.45),
        Body.MOON_NODE: Limit(0.1, 0.4),
    },
    Kind.APOGEE: {
        Body.SUN: Limit(3, 4, 0.04),
        Body.MERCURY: Limit(6, 8, 0.1),
        Body.VENUS: Limit(6, None, 0.08),  # the texts give Venus the Sun's apogee, not its own
        Body.MARS: Limit(4, 8, 0.45),
        Body.JUPITER: Limit(4, 8, 0.12),
        Body.SATURN: Limit(4, 8, 0.14),
    },
    Kind.MANDA: {
        Body.SUN: Limit(0.12, 0.12),
        Body.MOON: Limit(0.2, 0.2),
        Body.VENUS: Limit(0.45, None, 2),
        Body.MARS: Limit(0.6, 0.5, 2.5),
        Body.JUPITER: Limit(0.45, 0.45),
        Body.SATURN: Limit(0.7, 0.6),
    },
    Kind.SIGHRA: {Body.MERCURY: Limit(0.6), Body.VENUS: Limit(0.9), Body.MARS: Limit(0.9)},
    Kind.LATITUDE: {Body.MOON: Limit(0.25, 0.3)},
}

# The sky has no epicycles or yojanas to ask for, so these are its rounded mean values.
_EQUATIONS_OF_CENTRE = {
    Body.SUN: 1.97, Body.MOON: 6.29, Body.MARS: 10.6, Body.JUPITER: 5.4, Body.SATURN: 6.8,
}  # fmt: skip
_ANGLES = {
    (Kind.LATITUDE, Body.MOON): 5.0,  # at syzygy
    (Kind.OBLIQUITY, None): 23.6,
    (Kind.DISC, Body.SUN): 32.0 / 60,
    (Kind.DISC, Body.MOON): 31.3 / 60,
    (Kind.SIZE, Body.SUN): 32.0 / 60,
    (Kind.SIZE, Body.MOON): 31.3 / 60,
    (Kind.SHADOW, None): 83.0 / 60,
    (Kind.PARALLAX, Body.MOON): 57.0 / 60,
}


def limit_of(element: Element) -> Limit:
    by_body = _OF_BODY.get(element.kind, {})
    return by_body[element.body] if element.body in by_body else _OF_KIND[element.kind]


def modern_value(element: Element) -> Floats | None:
    """Return the sky's value of an element that hardly changes with the date, if it has one."""
    if element.kind is Kind.MANDA and element.body in _EQUATIONS_OF_CENTRE:
        return as_array(_EQUATIONS_OF_CENTRE[element.body] * np.sin(np.radians(ANOMALIES)))
    angle = _ANGLES.get((element.kind, element.body))
    return None if angle is None else np.array([angle])
