"""Diameters and the horizontal parallax, in minutes, from speeds in minutes a day."""

from siddhanta import Standing, Unit, note, rule
from siddhanta.arrays import Real, sign, sqrt
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_sarvananda.constants import discs as c
from siddhanta_sarvananda.motion.moon import MEAN_SPEED
from siddhanta_sarvananda.trigonometry.tables import kotijya

SUN_PARALLAX = c.SUN_PARALLAX_SECONDS / 60


@rule("I.5.12a")
def latitude_rate(moon_speed: Real, node_distance: Real) -> Real:
    """The daily change of the Moon's latitude near a node.

    The Moon's speed and the result are in minutes a day. The Moon minus the node is in degrees.
    """
    rate = sign(kotijya(node_distance)) * c.LATITUDE_RATE * moon_speed
    return note("rate of the latitude", rate, Unit.ARCMINUTES_A_DAY, term="bāṇa-bhukti")


@rule("I.5.12b")
def sun_diameter(sun_speed: Real) -> Real:
    """The Sun's diameter.

    The result is in minutes. The Sun's speed is in minutes a day.
    """
    diameter = c.SUN_DIAMETER_SECONDS / 60 + sun_speed / c.SUN_DIAMETER_SPEED_DIVISOR
    return note("Sun's diameter", diameter, Unit.ARCMINUTES, term="bimba")


@rule("I.5.13")
def moon_parallax(moon_speed: Real) -> Real:
    """The Moon's horizontal parallax.

    The result is in minutes. The Moon's speed is in minutes a day.
    """
    parallax = c.MOON_PARALLAX * sqrt(moon_speed)
    return note("Moon's horizontal parallax", parallax, Unit.ARCMINUTES, term="parama-lambana")


@rule("I.5.13")
def moon_diameter(moon_speed: Real) -> Real:
    """The Moon's diameter.

    The result is in minutes. The Moon's speed is in minutes a day.
    """
    diameter = c.MOON_DIAMETER * sqrt(moon_speed)
    return note("Moon's diameter", diameter, Unit.ARCMINUTES, term="bimba")


@rule("I.5.13", Standing.CONVENTION)
def moon_distance(moon_speed: Real) -> Real:
    """The Moon's distance as its parallax implies it. The book does not compute one.

    The result is a multiple of the distance at the mean speed. The speed is in minutes a day.
    """
    with unrecorded():
        at_mean_speed = moon_parallax(MEAN_SPEED)
    note("parallax at the mean speed", at_mean_speed, Unit.ARCMINUTES)
    distance = at_mean_speed / moon_parallax(moon_speed)
    return note("Moon's distance", distance, **ours("the book computes none"))


@rule("I.6.4")
def shadow_diameter(parallax: Real, sun_diameter: Real) -> Real:
    """The diameter of the Earth's shadow (bhūbhā), enlarged by a fiftieth.

    The inputs and the result are in minutes. The parallax is the Moon's.
    """
    diameter = (2 * (parallax + SUN_PARALLAX) - sun_diameter) * c.SHADOW_ENLARGEMENT
    return note("shadow's diameter", diameter, Unit.ARCMINUTES, term="bhūbhā")
