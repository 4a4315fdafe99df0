"""Apparent diameters."""

from attrs import frozen

from siddhanta import Body, Equations, MeanMotion, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.line_marks import LineMark, commentary
from siddhanta_surya.constants import elements, phenomena
from siddhanta_surya.motion.means import row_for
from siddhanta_surya.sines import RADIUS

OWN_SIZES = Sizes(
    earth=elements.EARTH_DIAMETER,
    sun=elements.SUN_DIAMETER,
    moon=elements.MOON_DIAMETER,
    moon_orbit=elements.MOON_ORBIT,
)
_OTHER_SIZES = LineMark(standing=Standing.BORROWED, remark="with other sizes than those of 4.1")
_PLANET_DISCS = {
    body: float(phenomena.MARS_DISC * (1 + place * phenomena.DISC_INCREMENT))
    for place, body in enumerate(phenomena.DISCS_IN_ORDER)
}


def _in_arcminutes(yojanas: Real, sizes: Sizes) -> Real:
    """Return the arc of a length on the Moon's orbit. The text has 15 yojanas to the arcminute."""
    return yojanas / (sizes.moon_orbit / (360 * 60))


@frozen
class Discs:
    sun: Real
    moon: Real
    shadow: Real


@rule("4.1-5")
def diameters(
    sun_speed: Real,
    sun_mean_speed: Real,
    moon_speed: Real,
    moon_mean_speed: Real,
    sizes: Sizes = OWN_SIZES,
) -> Discs:
    """The diameters of the Sun, the Moon and the Earth's shadow, which grow with the speeds.

    The four speeds are in any one unit, and the sizes in yojanas. The results are in arcminutes.
    """
    nearness = moon_speed / moon_mean_speed
    sun = sizes.sun * sun_speed / sun_mean_speed
    suci = sizes.earth * nearness
    taper = (sun - sizes.earth) * sizes.moon / sizes.sun
    at_moon = sun * elements.REVOLUTIONS[Body.SUN] / elements.REVOLUTIONS[Body.MOON]
    on_moons_orbit = at_moon, sizes.moon * nearness, suci - taper
    discs = Discs(*(_in_arcminutes(yojanas, sizes) for yojanas in on_moons_orbit))
    mark = LineMark() if sizes == OWN_SIZES else _OTHER_SIZES
    note("true diameter of the Sun", sun, Unit.YOJANAS, "4.2", term="viṣkambha", **mark)
    note("corrected diameter of the Earth", suci, Unit.YOJANAS, "4.4", term="sūcī", **mark)
    note("taper of the shadow", taper, Unit.YOJANAS, "4.4-5", **mark)
    note("disc of the Sun", discs.sun, Unit.ARCMINUTES, "4.2-3", term="māna", **mark)
    note("disc of the Moon", discs.moon, Unit.ARCMINUTES, "4.2-3", term="māna", **mark)
    note("disc of the shadow", discs.shadow, Unit.ARCMINUTES, "4.5", term="tamas", **mark)
    return discs


def discs_at(source: Equations, jd: Real, sizes: Sizes = OWN_SIZES) -> Discs:
    means = source.require(MeanMotion)
    with unrecorded():
        sun, moon = source.speed(Body.SUN, jd), source.speed(Body.MOON, jd)
        mean_sun, mean_moon = means.mean_speed(Body.SUN, jd), means.mean_speed(Body.MOON, jd)
    return diameters(sun, mean_sun, moon, mean_moon, sizes)


@rule("7.13-14")
def planet_disc(body: Body, hypotenuse: Real = RADIUS) -> Real:
    """The diameter of a planet, at a distance halfway from the radius to its last hypotenuse.

    The hypotenuse is in parts of the radius 3438, and the result in arcminutes.
    """
    yojanas = row_for(_PLANET_DISCS, body, "disc") * 2 * RADIUS / (RADIUS + hypotenuse)
    disc = _in_arcminutes(yojanas, OWN_SIZES)
    mark = commentary("by the radius and the fourth hypotenuse")
    return note("disc", disc, Unit.ARCMINUTES, "7.14", term="māna", **mark)


def disc_of(source: Equations, body: Body, jd: Real, sizes: Sizes = OWN_SIZES) -> Real:
    """The diameter of the Sun, the Moon or a planet, in arcminutes."""
    if body == Body.SUN:
        return discs_at(source, jd, sizes).sun
    if body == Body.MOON:
        return discs_at(source, jd, sizes).moon
    return planet_disc(body, RADIUS * source.distance(body, jd))
