"""Mercury and Venus on the Sun's disc (sūryātikramaṇa, I.9), as seen from the Earth's centre."""

from attrs import frozen

from siddhanta.arrays import sign
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.derivation import Unit, note
from siddhanta.errors import InputError
from siddhanta.rules import rule
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses.lunar import Phases, check_speed, passage
from siddhanta_sarvananda.eclipses.options import VenusPath
from siddhanta_sarvananda.trigonometry import asin, cos, sin
from siddhanta_sarvananda.units import PALAS_IN_DAY, PALAS_IN_GHATI


@frozen(kw_only=True)
class InferiorConjunction:
    planet: Body
    conjunction: float
    """In ghaṭīs."""
    latitude: float
    """Geocentric, in minutes."""
    node_distance: float
    """The heliocentric longitude less the ascending node, in degrees."""
    distance: float
    """From the Earth. The Sun's mean distance is 10000."""
    relative_speed: float
    """The Sun's speed and the planet's backward one together, in minutes a day."""
    sun_diameter: float
    """In minutes."""


def _check_planet(planet: Body) -> None:
    if planet not in INNER_PLANETS:
        raise InputError(f"Only Mercury and Venus cross the Sun, and {planet} does not.")


@rule("I.9.3, I.9.11")
def planet_diameter(planet: Body, distance: float) -> float:
    """The diameter of Mercury or Venus.

    In minutes, from its distance from the Earth. The Sun's mean distance is 10000.
    """
    _check_planet(planet)
    if not distance > 0:
        raise InputError("The planet's distance must be more than 0.")
    return note("planet's diameter", c.PLANET_DIAMETER[planet] / distance, Unit.ARCMINUTES)


@rule("I.9.4-7, I.9.12")
def transit_phases(transit: InferiorConjunction) -> Phases | None:
    """The middle and the four contacts of a transit, with the time that light takes.

    Times are ghaṭīs.
    """
    check_speed(transit.relative_speed)
    diameter = planet_diameter(transit.planet, transit.distance)
    size = c.TRANSIT_SHIFT[transit.planet] * abs(transit.latitude) / transit.relative_speed
    shift = -float(sign(sin(2 * transit.node_distance))) * size
    note("from the conjunction to the middle", shift, Unit.PALAS)
    light = note("light time", transit.distance / c.LIGHT_IN_A_PALA, Unit.PALAS)
    middle = note("middle", transit.conjunction + (shift + light) / PALAS_IN_GHATI, Unit.GHATIKAS)
    return passage(transit.sun_diameter, diameter, transit.latitude, transit.relative_speed, middle)


@rule("I.9.8-9")
def transit_viksepa_valana(
    planet: Body, node_distance: float, venus_path: VenusPath = "mercury"
) -> float:
    """The slope of a planet's path over the Sun.

    In degrees. The book gives none for Venus, and says that the rest is as for Mercury. Venus's
    own slope is that which the factor of I.9.12 implies.
    """
    _check_planet(planet)
    own = planet is Body.VENUS and venus_path == "own"
    size = asin(c.TRANSIT_SHIFT[planet] / PALAS_IN_DAY) if own else c.TRANSIT_PATH_DEGREES
    return note("vikṣepa-valana", float(-sign(cos(node_distance)) * size), Unit.DEGREES)
