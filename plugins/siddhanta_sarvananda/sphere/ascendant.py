"""The ascendant, by rising times (I.4.5-8) and exactly (II.5.2-5).

Time here runs from the geometric sunrise, five palas after the refracted one.
"""

from itertools import accumulate

import numpy as np

from siddhanta import InputError, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, as_real, normalize, where
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import diurnal as c
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.sphere.solar import cara, sun_on_equator
from siddhanta_sarvananda.sphere.sunrise import SIGN_STARTS, risen
from siddhanta_sarvananda.trigonometry.tables import TANGENT_MARKS, atan, cos, in_quadrant, sin, tan
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, GHATIS_IN_DAY, PALAS_IN_GHATI


def check_rising_times(times: tuple[float, ...]) -> None:
    if len(times) != 12:
        raise InputError(f"Give the rising times of all 12 signs, and not of {len(times)}.")
    if min(times) <= 0:
        raise Unsupported("The rising times of sarvananda fail within the polar circles")


@rule("I.4.5-8")
def lagna(sun: Real, ghatis: Real, times: tuple[float, ...], day_length: Real = 60.0) -> Real:
    """The ascendant from the time since sunrise, or at night from the time since sunset.

    The result is in tropical degrees. It is found from the twelve rising times in palas and the
    day's length in ghaṭikās.
    """
    check_rising_times(times)
    night = ghatis > day_length
    start = normalize(where(night, sun + 180, sun))
    palas = PALAS_IN_GHATI * where(night, ghatis - day_length, ghatis)
    ends = [0, *accumulate(times)]
    gone = risen(start, times)
    sign_end = as_real(np.interp(30 * (start // 30 + 1), SIGN_STARTS, ends))
    label = "rising time of the rest of the sign (bhogya)"
    note(label, sign_end - gone, Unit.PALAS, "I.4.5", term="bhogya-kāla")
    longitude = as_real(np.interp(normalize(gone + palas, ends[-1]), ends, SIGN_STARTS))
    return note("ascendant", normalize(longitude), Unit.LONGITUDE, "I.4.6", term="lagna")


@rule("I.4.7-8")
def time_from_lagna(sun: Real, lagna: Real, times: tuple[float, ...]) -> Real:
    """The time since sunrise at which a point of the ecliptic rises.

    The result is in palas. It is found from tropical longitudes in degrees and the twelve rising
    times in palas.
    """
    check_rising_times(times)
    palas = normalize(risen(lagna, times) - risen(sun, times), sum(times))
    return note("time since sunrise", palas, Unit.PALAS, term="iṣṭa-kāla")


def _oblique_ascension(right_ascension: Real, cara: Real) -> Real:
    """The ascension of the point of the equator that rises with a body, in ghaṭikās."""
    return right_ascension / DEGREES_IN_GHATI - cara / PALAS_IN_GHATI


@rule("II.5.2")
def vaisuva_time(sun: Real, cara: Real, ghatis: Real, tangents: TangentSource = "verse") -> Real:
    """The right ascension of the east point.

    The result is in ghaṭikās. The Sun, in degrees, and its cara, in palas, are those of sunrise.
    `ghatis` is the time since sunrise.
    """
    at_sunrise = _oblique_ascension(sun_on_equator(sun, tangents).right_ascension, cara)
    time = normalize(at_sunrise + ghatis * c.SIDEREAL_IN_CIVIL, GHATIS_IN_DAY)
    return note("vaiṣuva time", time, Unit.GHATIKAS, term="vaiṣuva-kāla", **TANGENT_MARKS[tangents])


@rule("II.5.3-4")
def exact_lagna(vaisuva: Real, palabha: float, tangents: TangentSource = "verse") -> Real:
    """The ascendant by spherical trigonometry.

    The result is in tropical degrees. It is found from the vaiṣuva time in ghaṭikās and the palabhā
    in aṅgulas.
    """
    if abs(palabha) >= c.POLAR_CIRCLE_PALABHA:
        raise Unsupported("The exact ascendant of sarvananda fails within the polar circles")
    east_point = DEGREES_IN_GHATI * vaisuva
    tangent = palabha * sin(east_point) / (c.POLAR_CIRCLE_PALABHA - palabha * cos(east_point))
    arc, mark = atan(tangent, tangents), TANGENT_MARKS[tangents]
    note("ascendant's cara", arc, Unit.DEGREES, "II.5.3", term="cara", **mark)
    ascension = normalize(east_point + arc)
    note("ascendant's right ascension", ascension, Unit.DEGREES, "II.5.3", term="viṣuvāṃśa")
    longitude = in_quadrant(
        atan(tan(ascension, tangents) / c.COSINE_OF_OBLIQUITY, tangents), ascension
    )
    return note("ascendant", longitude, Unit.LONGITUDE, "II.5.4", term="lagna", **mark)


@rule("II.5.5")
def exact_time_from_lagna(
    lagna: Real, latitude: Real, sun: Real, sun_cara: Real, tangents: TangentSource = "verse"
) -> Real:
    """The time since sunrise at which a point of the ecliptic rises, by spherical trigonometry.

    The result is in ghaṭikās. The arcs are in degrees. The Sun and its cara in palas are those of
    sunrise.
    """
    point = sun_on_equator(lagna, tangents)
    rises = _oblique_ascension(point.right_ascension, cara(point.declination, latitude, tangents))
    with unrecorded():
        at_sunrise = vaisuva_time(sun, sun_cara, 0.0, tangents)
    note("vaiṣuva time at sunrise", at_sunrise, Unit.GHATIKAS)
    turned = normalize(rises - at_sunrise, GHATIS_IN_DAY)
    return note("time since sunrise", turned * c.CIVIL_IN_SIDEREAL, Unit.GHATIKAS, term="iṣṭa-kāla")
