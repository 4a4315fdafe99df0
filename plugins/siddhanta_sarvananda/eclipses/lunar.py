"""The size and the times of a lunar eclipse (I.6). Nothing is iterated."""

import math
from typing import Literal

from attrs import frozen

from siddhanta import InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, bhuja, wrap
from siddhanta.line_marks import emended
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.trigonometry.exact import hypot
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, GHATIS_IN_DAY, PALAS_IN_GHATI


@frozen
class Phases:
    """The passage of one disc over another. Arcs are minutes, and times are ghaṭikās."""

    half_sum: float
    half_difference: float
    obscuration: float
    """How deep one disc enters the other (grāsa)."""
    middle: float
    first: float
    last: float
    second: float | None
    """With the third contact, the span in which the smaller disc lies within the larger."""
    third: float | None

    def contacts(self) -> list[tuple[str, float, float]]:
        """The name and the time of each contact, and the distance of the centres then."""
        found = [("first", self.first, self.half_sum), ("last", self.last, self.half_sum)]
        if self.second is not None and self.third is not None:
            inner = self.half_difference
            found[1:1] = [("second", self.second, inner), ("third", self.third, inner)]
        return found


@frozen
class MoonAtHorizon:
    """Moonrise and moonset, in palas after sunset and sunrise. A negative time is before them."""

    rises_after_sunset: float
    sets_after_sunrise: float


@frozen
class MoonOverhead:
    """The place that has the Moon in its zenith, in degrees."""

    latitude: float
    east_of_place: float


@rule("I.6.1")
def eclipse_chance(
    sun_from_node: float, solar: bool = False
) -> Literal["certain", "possible", "none"]:
    """Whether a full moon has an eclipse, or a new moon has one somewhere on the Earth.

    It is found from the Sun's distance from either node, in degrees.
    """
    certain, possible = c.SOLAR_LIMITS if solar else c.LUNAR_LIMITS
    distance = note("Sun from the nearer node", bhuja(sun_from_node), Unit.DEGREES, term="bāhu")
    if distance < certain:
        mark = emended("the word for 9° is damaged in the e-text", when=not solar)
        return note("eclipse", "certain", term="niścaya", **mark)
    if distance < possible:
        return note("eclipse", "possible", term="sambhava")
    return note("eclipse", "none")


@rule("I.6.17")
def penumbra_diameter(parallax: Real, sun_diameter: Real) -> Real:
    """The diameter of the thin shadow (virala-bhūbhā), whose eclipse needs no rites.

    The inputs and the result are in minutes. The parallax is the Moon's.
    """
    return note("penumbra's diameter", 2 * parallax + sun_diameter, Unit.ARCMINUTES, term="kubhā")


def check_speed(relative_speed: float) -> None:
    if not relative_speed > 0:
        raise InputError("The relative speed, in minutes of arc a day, must be more than 0.")


def passage(
    larger: float, smaller: float, latitude: float, relative_speed: float, middle: float
) -> Phases | None:
    """The contacts of two discs of these diameters, for a path parallel to the ecliptic."""
    half_sum = note("half sum of the diameters", (larger + smaller) / 2, Unit.ARCMINUTES)
    half_difference = note("half difference", (larger - smaller) / 2, Unit.ARCMINUTES)
    obscuration = note("obscuration (grāsa)", half_sum - abs(latitude), Unit.ARCMINUTES)
    if obscuration <= 0:
        return None

    def contacts(apart: float, span: str, before: str, after: str) -> tuple[float, float]:
        half = GHATIS_IN_DAY * math.sqrt(apart**2 - latitude**2) / relative_speed
        note(span, half, Unit.GHATIKAS)
        return note(before, middle - half, Unit.GHATIKAS), note(after, middle + half, Unit.GHATIKAS)

    outer = contacts(half_sum, "half duration", "first contact", "last contact")
    inner: tuple[float | None, float | None] = None, None
    if half_difference > abs(latitude):
        note("excess (khagrāsa)", half_difference - abs(latitude), Unit.ARCMINUTES)
        inner = contacts(half_difference, "inner half duration", "second contact", "third contact")
    return Phases(half_sum, half_difference, obscuration, middle, *outer, *inner)


@rule(
    "I.6.4-7",
    lines={
        "half sum of the diameters": Line("I.6.4", "mānaikya-khaṇḍa"),
        "half difference": Line("I.6.4", "mānāntarārdha"),
        "obscuration (grāsa)": Line("I.6.4", "grāsa"),
        "excess (khagrāsa)": Line("I.6.4", "khagrāsa"),
        "half duration": Line("I.6.5", "sthiti-khaṇḍa"),
        "inner half duration": Line("I.6.5", "ardha-marda"),
        "first contact": Line("I.6.7", "sparśa"),
        "last contact": Line("I.6.7", "mokṣa"),
        "second contact": Line("I.6.7", "mīlana"),
        "third contact": Line("I.6.7", "unmīlana"),
    },
)
def lunar_phases(
    opposition: float,
    shadow: float,
    moon_diameter: float,
    latitude: float,
    relative_speed: float,
    past_node: bool,
) -> Phases | None:
    """The middle, the obscuration and the contacts of a lunar eclipse.

    Times are ghaṭikās, the diameters and the latitude at opposition are minutes, and the speed is
    minutes a day. The middle comes before the opposition when the Moon is past the node.
    """
    check_speed(relative_speed)
    palas = (-1 if past_node else 1) * c.MIDDLE_SHIFT * abs(latitude) / relative_speed
    note("from the syzygy to the middle", palas, Unit.PALAS, "I.6.6")
    middle = opposition + palas / PALAS_IN_GHATI
    note("middle", middle, Unit.GHATIKAS, "I.6.6", term="parva-madhya")
    return passage(shadow, moon_diameter, latitude, relative_speed, middle)


def phases_from_elements(elements: Elements, shadow: float) -> Phases | None:
    """The contacts of the Moon with a shadow whose diameter is in minutes."""
    speed = elements.relative_speed * GHATIS_IN_DAY
    past_node = elements.latitude * elements.latitude_rate >= 0
    return lunar_phases(
        elements.t0, shadow, elements.moon_diameter, elements.latitude, speed, past_node
    )


@rule("I.6.5", Standing.CONVENTION)
def obscuration_at(
    ghatis_from_middle: Real, half_sum: float, latitude: float, relative_speed: float
) -> Real:
    """The obscuration at any time, on a path parallel to the ecliptic, as in the book's contacts.

    The result is in minutes, and is negative outside the eclipse. The speed is in minutes a day.
    """
    return half_sum - hypot(relative_speed * ghatis_from_middle / GHATIS_IN_DAY, latitude)


@rule("I.6.14")
def in_angulas(minutes: Real) -> Real:
    """A diameter or an obscuration in aṅgulas.

    The input is in minutes of arc.
    """
    return minutes / c.MINUTES_IN_ANGULA


@rule("I.6.18")
def moon_overhead(sun_declination: float, sun_hour_angle: float) -> MoonOverhead:
    """The place that has the eclipsed Moon in the zenith.

    The result is in degrees. It is found from the Sun's hour angle at some place, positive in the
    east.
    """
    latitude = note("latitude under the Moon", -sun_declination, Unit.DEGREES, term="akṣāṃśa")
    east = float(wrap(sun_hour_angle + 180))
    note("longitude under the Moon, east of here", east, Unit.DEGREES, term="rekhāṃśa")
    return MoonOverhead(latitude, east)


@rule("I.6.19")
def moon_at_horizon(
    opposition: float, sunset: float, next_sunrise: float, relative_speed: float
) -> MoonAtHorizon:
    """Moonrise and moonset on the night of a full moon.

    The three times are in ghaṭikās, counted from one origin. The relative speed is in minutes a
    day. The results are in palas.
    """
    lag = relative_speed / (GHATIS_IN_DAY * DEGREES_IN_GHATI)
    return MoonAtHorizon((sunset - opposition) * lag, (next_sunrise - opposition) * lag)
