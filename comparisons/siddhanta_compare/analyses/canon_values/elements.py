"""What a canon's values come to, whatever form they are written in.

Revolutions in a yuga and a daily motion both come to a mean place. An epicycle, a table and a
formula all come to an equation. So elements can be compared where keys cannot.
"""

from collections.abc import Callable, Iterator
from enum import StrEnum
from functools import partial
from typing import Any

import numpy as np
from attrs import field, frozen

from siddhanta import Body, MeanMotion, Text
from siddhanta.arrays import Floats, Real, as_array
from siddhanta.bodies import BODY_NAMES, FIVE_PLANETS, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.canon.equations import read_equation, read_sines
from siddhanta.classical.sines import ExactSines
from siddhanta.frames import Frame, frame_shift
from siddhanta_compare.analyses.canon_values.parts import (
    TIME_TABLES,
    Constants,
    motion_tables,
    part_of,
)
from siddhanta_compare.quantities import ask

ANOMALIES = np.arange(0, 180.1, 0.25)
_DAYS_ABOUT = 365.25 * np.linspace(-50, 50, 9)
_MONTHS_A_YEAR = 13.3688  # sidereal: in the texts the Sun's orbit is so many times the Moon's
_EXACT = ExactSines(3438.0)


class Kind(StrEnum):
    PLACE = "mean place"
    DRIFT = "mean motion"
    APOGEE = "apogee"
    NODE = "node"
    MANDA = "manda equation"
    SIGHRA = "śīghra equation"
    LATITUDE = "greatest latitude"
    AYANAMSA = "ayanāṃśa"
    PRECESSION = "motion of the ayanāṃśa"
    OBLIQUITY = "obliquity"
    DISC = "disc"
    SHADOW = "shadow"
    SIZE = "apparent size"
    PARALLAX = "parallax"


@frozen
class Element:
    """One thing that a canon states, as angles in degrees."""

    kind: Kind
    body: Body | None
    own: tuple[Key, ...] = field(eq=False)
    """The tables that state it. A canon that lacks the first lacks the element."""
    shared: tuple[Key, ...] = field(eq=False)
    """The other tables on which it rests."""
    measure: Callable[[Any, float], Floats] = field(eq=False)
    """Its angles at or about a Julian day, in a canon or, if it moves, in any text."""

    @property
    def key(self) -> Key:
        return self.own[0]

    @property
    def name(self) -> str:
        return f"{self.kind} of {self.body}" if self.body else str(self.kind)


def elements(constants: Constants) -> list[Element]:
    """Return the elements that a canon with these values states."""
    return [each for each in _all_elements(constants) if part_of(constants, [each.key])]


def _all_elements(constants: Constants) -> Iterator[Element]:
    for body in (*SEVEN_BODIES, *LUNAR_POINTS):
        own = motion_tables(body)
        yield Element(Kind.PLACE, body, own, TIME_TABLES, partial(_mean_place, body))
        yield Element(Kind.DRIFT, body, own, TIME_TABLES, partial(_drift, body))
    for kind, section in ((Kind.APOGEE, "apogee"), (Kind.NODE, "node")):
        for body in SEVEN_BODIES:
            own = motion_tables(body, section)
            yield Element(kind, body, own, TIME_TABLES, partial(sidereal, section, body))
    for kind, section in ((Kind.MANDA, "manda"), (Kind.SIGHRA, "sighra")):
        for body in SEVEN_BODIES:
            like = constants.get((section, body.value, "like"))
            model = BODY_NAMES.get(str(like.value)) if like else None
            shared = ((section, model.value),) if model else ()
            measure = partial(_equation, section, body)
            yield Element(kind, body, ((section, body.value),), shared, measure)
    for body in (Body.MOON, *FIVE_PLANETS):
        key = ("latitude", body.value, "greatest")
        yield Element(Kind.LATITUDE, body, (key,), (), partial(_as_given, key))
    yield Element(Kind.AYANAMSA, None, (("ayanamsa",),), TIME_TABLES, _ayanamsa)
    yield Element(Kind.PRECESSION, None, (("ayanamsa",),), TIME_TABLES, _precession)
    yield Element(Kind.OBLIQUITY, None, (("sphere",),), (("sines",),), _obliquity)
    for body in (Body.SUN, Body.MOON):
        yield Element(Kind.DISC, body, (("discs", body.value),), (), partial(_disc, body.value))
    yield Element(Kind.SHADOW, None, (("discs", "shadow"),), (), partial(_disc, "shadow"))
    for kind, body, size in (
        (Kind.SIZE, Body.SUN, "sun"),
        (Kind.SIZE, Body.MOON, "moon"),
        (Kind.PARALLAX, Body.MOON, "earth"),
    ):
        own = (("sizes", size), ("sizes", "moon_orbit"))
        yield Element(kind, body, own, (), partial(_angle_of_size, size))


def difference(first: Floats, second: Floats) -> float:
    """Return the largest difference between two measures of an element, in degrees."""
    return float(np.abs((first - second + 180) % 360 - 180).max())


def sidereal(method: str, body: Body, text: Text, jd: Real) -> Floats:
    """Return a mean longitude, apogee or node. A tropical text's is made sidereal by Lahiri."""
    return as_array(ask(text, MeanMotion, method, body, jd) + frame_shift(text, Frame.LAHIRI, jd))


def _from_the_sun(body: Body, text: Text, jd: Floats) -> Floats:
    """The mean place minus the mean Sun, so that the text's zero point does not matter."""
    place = sidereal("mean_longitude", body, text, jd)
    return place if body is Body.SUN else place - sidereal("mean_longitude", Body.SUN, text, jd)


def _mean_place(body: Body, text: Text, jd: float) -> Floats:
    return _from_the_sun(body, text, np.array([jd]))


def _drift(body: Body, text: Text, jd: float) -> Floats:
    places = _from_the_sun(body, text, jd + _DAYS_ABOUT)
    return as_array(places - places[len(places) // 2])


def _ayanamsa(text: Text, jd: float) -> Floats:
    return as_array(text.ayanamsa(jd))


def _precession(text: Text, jd: float) -> Floats:
    return as_array(text.ayanamsa(jd + _DAYS_ABOUT) - text.ayanamsa(jd))


def _equation(section: str, body: Body, canon: CanonText, jd: float) -> Floats:
    """The equation at `ANOMALIES`. The sines are exact, so that a mistyped Sine does not enter."""
    tables = canon.contents.tables
    equation = read_equation(tables / section, body, _EXACT, tables / section / body)
    shrink = equation.octant_terms(ANOMALIES)[0] if equation.octant else 0.0
    return as_array(equation.at(ANOMALIES, shrink))


def numbers_at(key: Key, canon: CanonText) -> Floats:
    """Return the number or the list that a canon has under a key, as an array."""
    return as_array(np.array(canon.contents.constants[key].value, dtype=np.float64))


def _as_given(key: Key, canon: CanonText, jd: float) -> Floats:
    return numbers_at(key, canon)


def _obliquity(canon: CanonText, jd: float) -> Floats:
    tables = canon.contents.tables
    if "obliquity" in tables / "sphere":
        return numbers_at(("sphere", "obliquity"), canon)
    sine = numbers_at(("sphere", "sin_obliquity"), canon)
    return as_array(ExactSines(read_sines(tables / "sines").radius).arc(sine))


def _disc(name: str, canon: CanonText, jd: float) -> Floats:
    """A diameter at the mean daily motions, which are in minutes."""
    table = canon.contents.tables / "discs" / name
    sun, moon = (float(table.number(key, 0)) for key in ("sun_motion", "moon_motion"))
    return as_array((float(table.number("minutes", 0)) + 59.136 * sun + 790.58 * moon) / 60)


def _angle_of_size(size: str, canon: CanonText, jd: float) -> Floats:
    """The angle that a size makes at the mean distance. The Earth's radius is the parallax."""
    angle = 360 * numbers_at(("sizes", size), canon) / numbers_at(("sizes", "moon_orbit"), canon)
    return angle / {"sun": _MONTHS_A_YEAR, "moon": 1, "earth": 2}[size]
