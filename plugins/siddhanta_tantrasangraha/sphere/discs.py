"""The distances and discs of the Sun and Moon, and their parallax."""

from attrs import frozen

from siddhanta import Body, Equations, InputError, MeanMotion, Place, Unit, note, rule
from siddhanta.arrays import Real, sqrt
from siddhanta.classical.exact_sphere import cos, sin, sin_altitude
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.sphere import Parallax
from siddhanta_tantrasangraha.constants import sphere as c
from siddhanta_tantrasangraha.constants.elements import REVOLUTIONS
from siddhanta_tantrasangraha.motion.equations import manda_hypotenuse
from siddhanta_tantrasangraha.motion.luminaries import centre_offset, corrected, true_luminary
from siddhanta_tantrasangraha.sines import RADIUS
from siddhanta_tantrasangraha.sphere.circles import kalalagna, nonagesimal

EARTH_RADIUS = c.EARTH / 2
_SUN_ORBIT = c.YOJANAS_IN_A_MINUTE * REVOLUTIONS[Body.MOON] / REVOLUTIONS[Body.SUN]


@frozen(eq=False)
class Discs:
    """Distances in yojanas, and diameters in minutes."""

    sun_distance: Real
    moon_distance: Real
    scale: Real
    """The first Moon's distance over the second's."""
    sun: Real
    moon: Real
    shadow: Real


@rule("4.8-17")
def discs(text: MeanMotion, jd: Real) -> Discs:
    """The distances of the Sun and Moon, their discs, and the disc of the Earth's shadow."""
    with unrecorded():
        sun, first = true_luminary(text, Body.SUN, jd), true_luminary(text, Body.MOON, jd)
        moon = corrected(text, first, jd)
        to_sun = _SUN_ORBIT * manda_hypotenuse(Body.SUN, sun.anomaly)
    to_sun = to_sun + centre_offset(sun.longitude, first.apogee)
    note("Sun's distance", to_sun, Unit.YOJANAS, "4.8-14", term="yojanakarṇa")
    to_moon = note("Moon's distance", moon.distance, Unit.YOJANAS, "4.8-13", term="yojanakarṇa")
    of_sun = note("Sun's disc", c.SUN * RADIUS / to_sun, Unit.ARCMINUTES, "4.14-15", term="bimba")
    of_moon = note(
        "Moon's disc", c.MOON * RADIUS / to_moon, Unit.ARCMINUTES, "4.14-15", term="bimba"
    )
    length = c.EARTH * to_sun / (c.SUN - c.EARTH)
    note("length of the Earth's shadow", length, Unit.YOJANAS, "4.15-17", term="chāyādairghya")
    shadow = c.EARTH * (length - to_moon) / length * RADIUS / to_moon
    note("disc of the shadow", shadow, Unit.ARCMINUTES, "4.15-17", term="tamobimba")
    return Discs(to_sun, to_moon, moon.scale, of_sun, of_moon, shadow)


@frozen(eq=False)
class Seen:
    """A body from the observer's place: its distance in yojanas, and its parallax in minutes."""

    distance: Real
    east: Real
    north: Real


@rule("5.34-51")
def seen_from_observer(
    body: Body, from_nonagesimal: Real, latitude: Real, distance: Real, south: Real
) -> Seen:
    """The distance of the Sun or Moon from the observer, and its parallax at that distance.

    The body's longitude minus the nonagesimal, its latitude, and the nonagesimal's distance south
    of the zenith are degrees. The distance from the Earth's centre is yojanas.
    """
    if isinstance(distance, float) and distance <= EARTH_RADIUS:
        raise InputError(f"Give a distance of more than {EARTH_RADIUS:g} yojanas.")
    # This is the book's sum of two terms, multiplied out.
    height = sin_altitude(from_nonagesimal, latitude, (0.0, south))
    note(f"Sine of {body.label}'s altitude", RADIUS * height, term="śaṅku")
    seen = sqrt(distance**2 - 2 * distance * EARTH_RADIUS * height + EARTH_RADIUS**2)
    note(f"{body.label}'s distance from the observer", seen, Unit.YOJANAS, term="dṛkkarṇa")
    greatest = EARTH_RADIUS * RADIUS / seen
    return Seen(seen, greatest * cos(south) * sin(from_nonagesimal), -greatest * sin(south))


def horizontal_parallax(text: MeanMotion, body: Body, jd: Real) -> Real:
    """Return the greatest parallax of the Sun or the Moon, in degrees."""
    sizes = discs(text, jd)
    distance = sizes.sun_distance if body is Body.SUN else sizes.moon_distance
    return EARTH_RADIUS * RADIUS / distance / 60


def lunar_parallax(text: Equations, jd: Real, place: Place) -> Parallax:
    """Return the Moon's parallax at any time, by the refined procedure for a solar eclipse."""
    means = text.require(MeanMotion)
    longitude, south = nonagesimal(kalalagna(means, jd, place), place)
    east = text.tropical_longitude(Body.MOON, jd) - longitude
    latitude, distance = text.latitude(Body.MOON, jd), discs(means, jd).moon_distance
    seen = seen_from_observer(Body.MOON, east, latitude, distance, south)
    return Parallax(seen.east / 60, latitude * (distance / seen.distance - 1) + seen.north / 60)
