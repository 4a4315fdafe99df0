"""The limits and corrections of visibility, and the valana, which shares their versed Sine."""

from siddhanta import Body, InputError, Place, Standing, note, rule
from siddhanta.arrays import Real, absolute, sign
from siddhanta.classical.sphere import Side
from siddhanta_aryabhatiya.constants import others
from siddhanta_aryabhatiya.motion.equations import RADIUS, SINES
from siddhanta_aryabhatiya.sphere.circles import GLOBE


@rule("4.4")
def visibility_limit(body: Body) -> int:
    """The least distance from the Sun at which a body can be seen.

    The result is in degrees.
    """
    if body not in others.VISIBILITY_LIMITS:
        raise InputError(f"Name the Moon or one of the five planets, and not {body}.")
    return others.VISIBILITY_LIMITS[body]


@rule("4.35")
def aksa_correction(latitude: Real, place: Place, side: Side = Side.RISING) -> Real:
    """The visibility correction for the latitude of the place, added to the longitude.

    The body's latitude and the result are minutes.
    """
    return -side.sign * latitude * GLOBE.at(place.latitude).tan_latitude


def _versed_declination(longitude: Real) -> Real:
    """The Sine of declination 90° further on, found with a versed Sine in place of the Sine."""
    versed = note("versed Sine", RADIUS - absolute(SINES.sin(longitude)), term="utkramajyā")
    return sign(SINES.cos(longitude)) * GLOBE.sin_obliquity * versed / RADIUS


@rule("4.36")
def ayana_correction(longitude: Real, latitude: Real) -> Real:
    """The visibility correction for the slant of the ecliptic, added to the longitude.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    return -latitude * _versed_declination(longitude) / RADIUS


@rule("4.45", Standing.RECONSTRUCTED)
def valana(longitude: Real, hour_angle: Real, place: Place) -> dict[str, Real]:
    """How far the ecliptic's eastward direction is turned to the north, by versed Sines.

    Angles are in degrees. The longitude is tropical, and the hour angle is positive to the west.
    """
    versed = RADIUS - absolute(SINES.cos(hour_angle))
    note("versed Sine of the hour angle", versed, term="utkramajyā")
    of_place = GLOBE.at(place.latitude).sin_latitude * versed / RADIUS
    aksa = -sign(SINES.sin(hour_angle)) * SINES.arc(of_place)
    ayana = SINES.arc(_versed_declination(longitude))
    return {"aksa": aksa, "ayana": ayana, "total": aksa + ayana}
