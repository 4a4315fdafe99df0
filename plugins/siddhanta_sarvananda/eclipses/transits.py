"""Mercury and Venus on the Sun's disc (sūryātikramaṇa, I.9), as seen from the Earth's centre."""

from itertools import accumulate

from attrs import frozen

from siddhanta import Body, InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import sign
from siddhanta.bodies import INNER_PLANETS
from siddhanta.line_marks import LineMark, ours
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses.lunar import Phases, check_speed, passage
from siddhanta_sarvananda.marks import UNMARKED
from siddhanta_sarvananda.options import VenusPath
from siddhanta_sarvananda.trigonometry.tables import asin, cos, sin
from siddhanta_sarvananda.units import PALAS_IN_DAY, PALAS_IN_GHATI


@frozen(kw_only=True)
class InferiorConjunction:
    planet: Body
    conjunction: float
    """In ghaṭikās."""
    latitude: float
    """Geocentric, in minutes."""
    node_distance: float
    """The heliocentric longitude minus the ascending node, in degrees."""
    distance: float
    """From the Earth. The Sun's mean distance is 10000."""
    relative_speed: float
    """The Sun's speed and the planet's backward one together, in minutes a day."""
    sun_diameter: float
    """In minutes."""


def _check_planet(planet: Body) -> None:
    if planet not in INNER_PLANETS:
        raise InputError(f"Only Mercury and Venus cross the Sun, and {planet} does not.")


@rule("I.9.2, I.9.10-11")
def transit_years(planet: Body, year: int) -> tuple[int, ...]:
    """The years of the next four transits, by the book's rule of thumb.

    The given year must have a transit after which the short interval comes. That is 7 years for
    Mercury, as after 1907, and 8 for Venus, as after 1874.
    """
    _check_planet(planet)
    return tuple(year + later for later in accumulate(c.TRANSIT_INTERVALS[planet]))


@rule("I.9.3, I.9.11")
def planet_diameter(planet: Body, distance: float) -> float:
    """The diameter of Mercury or Venus.

    The result is in minutes. The distance is that from the Earth, with the Sun's mean distance as
    10000.
    """
    _check_planet(planet)
    if not distance > 0:
        raise InputError("The planet's distance must be more than 0.")
    verse = "I.9.3" if planet is Body.MERCURY else "I.9.11"
    diameter = c.PLANET_DIAMETER[planet] / distance
    return note("planet's diameter", diameter, Unit.ARCMINUTES, verse, term="bimba")


@rule(
    "I.9.4-7, I.9.12",
    lines={
        "half sum of the diameters": Line("I.9.6", "mānaikyārdha"),
        "half difference": Line("I.9.6", "", Standing.CONVENTION, "for the inner contacts"),
        "obscuration (grāsa)": Line("I.6.4", "grāsa"),
        "excess (khagrāsa)": Line("I.6.4", "khagrāsa"),
        "half duration": Line("I.9.6-7", "sthiti"),
        "first contact": Line("I.9.7", "prārambha"),
        "last contact": Line("I.9.7", "anta"),
        **dict.fromkeys(
            ("inner half duration", "second contact", "third contact"),
            Line("I.9.7", "", Standing.CONVENTION, "found as for a lunar eclipse"),
        ),
    },
)
def transit_phases(transit: InferiorConjunction) -> Phases | None:
    """The middle and the four contacts of a transit, with the time that light takes.

    Times are ghaṭikās.
    """
    check_speed(transit.relative_speed)
    diameter = planet_diameter(transit.planet, transit.distance)
    verse = "I.9.4-5" if transit.planet is Body.MERCURY else "I.9.12"
    size = c.TRANSIT_SHIFT[transit.planet] * abs(transit.latitude) / transit.relative_speed
    shift = -float(sign(sin(2 * transit.node_distance))) * size
    note("from the conjunction to the middle", shift, Unit.PALAS, verse, term="valana-pala")
    light = transit.distance / c.LIGHT_IN_A_PALA
    note("light time", light, Unit.PALAS, "I.9.5-6", term="kiraṇa-saṃskāra")
    middle = transit.conjunction + (shift + light) / PALAS_IN_GHATI
    note("middle", middle, Unit.GHATIKAS, "I.9.6", term="dṛśya-madhya")
    return passage(transit.sun_diameter, diameter, transit.latitude, transit.relative_speed, middle)


@rule("I.9.8-9")
def transit_viksepa_valana(
    planet: Body, node_distance: float, venus_path: VenusPath = "mercury"
) -> float:
    """The slope of a planet's path over the Sun.

    The result is in degrees. The book gives none for Venus, and says that the rest is as for
    Mercury. Venus's own slope is that which the factor of I.9.12 implies.
    """
    _check_planet(planet)
    own = planet is Body.VENUS and venus_path == "own"
    size = asin(c.TRANSIT_SHIFT[planet] / PALAS_IN_DAY) if own else c.TRANSIT_PATH_DEGREES
    mark = UNMARKED
    if own:
        mark = ours("the slope that I.9.12 implies")
    elif planet is Body.VENUS:
        mark = LineMark(remark="as for Mercury (I.9.10)")
    valana = float(-sign(cos(node_distance)) * size)
    return note("vikṣepa-valana", valana, Unit.DEGREES, "I.9.8", term="vikṣepa-valana", **mark)
