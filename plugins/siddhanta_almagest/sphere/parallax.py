"""Distances in Earth radii, parallax, and the radii of the discs."""

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, sqrt, where
from siddhanta.classical.exact_sphere import atan2, cos, sin, sin_altitude
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_almagest.constants import sphere as c
from siddhanta_almagest.constants.circles import EPICYCLES, RADIUS


@rule("V.13")
def earth_radii(distance: Real) -> Real:
    """The Moon's distance in Earth radii, from that in parts of 60."""
    radii = distance * c.MOON_MEAN_DISTANCE / RADIUS
    return note("Moon's distance, in Earth radii", radii, term="apostēma")


@rule("V.13, V.17")
def parallax_in_altitude(zenith_distance: Real, earth_radii: Real) -> Real:
    """The parallax in degrees, at a true zenith distance and a distance from the Earth's centre."""
    if isinstance(earth_radii, float) and earth_radii <= 1:
        raise InputError("Give a distance of more than one Earth radius.")
    return atan2(sin(zenith_distance), earth_radii - cos(zenith_distance))


@rule("V.19", Standing.UNCONFIRMED)
def parallax_components(
    from_zenith: Real,
    latitude: Real,
    zenith_latitude: Real,
    earth_radii: Real,
    minus_suns: bool = False,
) -> tuple[Real, Real]:
    """The Moon's parallax in longitude and in latitude, both to be added.

    `from_zenith` is its longitude minus the zenith's. An eclipse subtracts the Sun's parallax.
    """
    east = cos(zenith_latitude) * sin(from_zenith)
    north = cos(zenith_latitude) * sin(latitude) * cos(from_zenith)
    north = north - sin(zenith_latitude) * cos(latitude)
    sine = sqrt(east * east + north * north)
    distance = atan2(sine, sin_altitude(from_zenith, latitude, (0.0, zenith_latitude)))
    note("zenith distance", distance, Unit.DEGREES, "II.13", standing=Standing.STATED)
    with unrecorded():
        whole = parallax_in_altitude(distance, earth_radii)
        if minus_suns:
            whole = whole - parallax_in_altitude(distance, c.SUN_DISTANCE)
    label = "Moon's parallax minus the Sun's" if minus_suns else "parallax"
    remark = "the Sun's distance is from a modern copy of his constants" if minus_suns else ""
    standing = Standing.SECOND_HAND if minus_suns else Standing.STATED
    note(label, whole, Unit.DEGREES, "V.17", term="parallaxis", standing=standing, remark=remark)
    scale = whole / where(sine > 0, sine, 1.0)  # at the zenith there is none
    remark = "our resolution in a plane stands for V.19, which we did not see"
    return (
        note("parallax in longitude", scale * east, Unit.DEGREES, remark=remark),
        note("parallax in latitude", scale * north, Unit.DEGREES, remark=remark),
    )


@rule("VI.8", Standing.UNCONFIRMED)
def share_to_perigee(distance: Real) -> Real:
    """How near the Moon is at a syzygy, from 0 at its apogee to 1 at its perigee.

    The distance is in parts of 60.
    """
    epicycle = EPICYCLES[Body.MOON]
    share = (RADIUS + epicycle - distance) / (2 * epicycle)
    label, remark = "sixtieths of the way to the perigee", "their form is from memory"
    note(label, 60 * share, term="hexēkosta", remark=remark)
    return share


_INTERPOLATED = ours("we interpolate the radii, and he the results of two tables")


@rule("VI.7")
def moon_radius(share_to_perigee: Real) -> Real:
    """The radius of the Moon at a syzygy, in minutes."""
    least, gain = c.MOON_RADIUS
    return note("Moon's radius", least + share_to_perigee * gain, Unit.ARCMINUTES, **_INTERPOLATED)


@rule("VI.7")
def shadow_radius(share_to_perigee: Real) -> Real:
    """The radius of the Earth's shadow at the Moon, in minutes."""
    least, gain = c.SHADOW_RADIUS
    radius = least + share_to_perigee * gain
    return note("shadow's radius", radius, Unit.ARCMINUTES, **_INTERPOLATED)
