"""The solar eclipse over the whole Earth (bhūmaṇḍala-gaṇita): times, and the central line.

The method finds the zenith of the wanted place, and then the place. The Earth is a sphere, and
there is no refraction. Times are ghaṭikās from mean sunrise at Ujjain. A place that does not exist
is NaN.
"""

import math

from attrs import frozen

from siddhanta import InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sign, where, wrap
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.constants.coordinates import SINE_OF_OBLIQUITY
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import Phases, phases_from_elements
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.options import DURATION_STEP, DurationOrigin, check_step
from siddhanta_sarvananda.sphere.conversions import ecliptic_exactly, equatorial_exactly
from siddhanta_sarvananda.sphere.parallax import meridian_ascension
from siddhanta_sarvananda.trigonometry.exact import asin, atan2, cos, hypot, sin, tan
from siddhanta_sarvananda.units import MINUTE, PALAS_IN_GHATI


@frozen(eq=False)
class Spot:
    """A place on the Earth and its zenith, in degrees."""

    zenith_latitude: Real
    """The zenith's distance north of the ecliptic (khaśara)."""
    zenith_from_sun: Real
    """Viśleṣa: the zenith's longitude minus the Sun's, which is positive after noon."""
    right_ascension: Real
    latitude: Real
    east_of_ujjain: Real


@frozen(eq=False)
class CentralDuration:
    palas: Real
    moon_excess: Real
    """The Moon's diameter minus the Sun's, in minutes: positive where the eclipse is total."""


@frozen
class CentralAtNoon:
    time: float
    spot: Spot | None


@rule("II.8(4).1")
def earth_phases(elements: Elements) -> Phases | None:
    """When the eclipse and its central phase begin and end for the Earth as a whole.

    It uses the rules of the lunar eclipse. The shadow's diameter is taken as twice the net parallax
    plus the Sun's diameter.
    """
    shadow = 2 * elements.net_parallax + elements.sun_diameter
    note("supposed shadow's diameter", shadow, Unit.ARCMINUTES)
    return phases_from_elements(elements, shadow)


def ujjain_meridian(elements: Elements, time: Real) -> Real:
    """The right ascension of Ujjain's meridian, with a minute of the Sun's motion each ghaṭikā."""
    return meridian_ascension(elements.mean_sun + time * MINUTE, time)


@rule("II.8(4).3-4")
def place_of_zenith(
    elements: Elements, time: Real, zenith_latitude: Real, zenith_from_sun: Real
) -> Spot:
    """The place that has a given point of the sky overhead at a given time.

    Angles are in degrees, and the time is in ghaṭikās from mean sunrise at Ujjain.
    """
    note("zenith's latitude (khaśara)", zenith_latitude, Unit.DEGREES, term="khaśara", **TRUE_SINES)
    note("zenith from the Sun (viśleṣa)", zenith_from_sun, Unit.DEGREES, term="viśleṣa")
    longitude = normalize(elements.sun + zenith_from_sun)
    note("zenith's longitude (khabhoga)", longitude, Unit.LONGITUDE, term="khabhoga")
    zenith = equatorial_exactly(longitude, zenith_latitude)
    ascension = zenith.right_ascension
    note("zenith's right ascension", ascension, Unit.DEGREES, term="viṣuvāṃśa", **TRUE_SINES)
    east = wrap(zenith.right_ascension - ujjain_meridian(elements, time))
    note("latitude of the place", zenith.declination, Unit.DEGREES, term="akṣāṃśa", **TRUE_SINES)
    note("longitude east of Ujjain", east, Unit.DEGREES, term="rekhāṃśa")
    return Spot(zenith_latitude, zenith_from_sun, ascension, zenith.declination, east)


@rule("II.8(4).2-3")
def place_of_phase(elements: Elements, time: Real, at_sunset: bool = False) -> Spot:
    """Where the eclipse or its central phase begins, at sunrise, or ends, at sunset.

    The time is in ghaṭikās from mean sunrise at Ujjain.
    """
    latitude = elements.latitude_at(time)
    note("Moon's latitude", latitude, Unit.ARCMINUTES, "II.8(4).2", term="śara")
    tithi = absolute(elements.elongation_at(time))
    note("tithi", tithi, Unit.ARCMINUTES, "II.8(4).2", term="tithi")
    zenith_latitude = atan2(sin(latitude * MINUTE), tan(tithi * MINUTE))
    return place_of_zenith(elements, time, zenith_latitude, 90.0 if at_sunset else -90.0)


@rule("II.8(4).5-6")
def central_place(elements: Elements, time: Real, shift: float = 0.0) -> Spot:
    """Where the eclipse is central at a given time.

    The time is in ghaṭikās from mean sunrise at Ujjain. With a shift, in minutes, it is where the
    Moon is seen that far due south of the Sun.
    """
    parallax = elements.net_parallax
    zenith_latitude = asin((elements.latitude_at(time) + shift) / parallax)
    from_sun = asin(elements.elongation_at(time) / (parallax * cos(zenith_latitude)))
    return place_of_zenith(elements, time, zenith_latitude, from_sun)


@rule("II.8(4).5-6", Standing.CONVENTION)
def line_ends(elements: Elements, shift: float = 0.0) -> tuple[float, float] | None:
    """When the central line, or a line shifted from it, begins and ends.

    The results are in ghaṭikās from mean sunrise at Ujjain, and the shift is in minutes.
    """
    nearest = elements.least_distance(shift)
    if abs(nearest) >= elements.net_parallax:
        return None
    middle = elements.time_of_least_distance(shift)
    half = math.sqrt(elements.net_parallax**2 - nearest**2) / elements.speed_on_path
    return middle - half, middle + half


def _side(northern: bool) -> int:
    return 1 if northern else -1


@rule("II.8(4).8")
def central_limit_shift(elements: Elements, northern: bool = True) -> float:
    """The shift that turns the central line into a limit of totality or of the ring.

    The result is in minutes. The book takes the whole difference of the diameters, where geometry
    needs half.
    """
    return _side(northern) * abs(elements.moon_diameter - elements.sun_diameter)


@rule("II.8(4).29")
def reduced_half_sum(elements: Elements, digits: float = 0.0) -> float:
    """The distance of the centres at which given twelfths of the Sun's diameter are covered.

    The result is in minutes. If it is used in place of the half sum of the diameters, every rule
    for the contacts gives that magnitude.
    """
    apart = elements.half_sum - digits * elements.sun_diameter / 12
    if not 0 < apart <= elements.half_sum:
        most = 12 * elements.half_sum / elements.sun_diameter
        raise InputError(f"This eclipse has from 0 to under {most:.2f} digits, and not {digits:g}.")
    return apart


@rule("II.8(4).14, II.8(4).29")
def partial_limit_shift(elements: Elements, northern: bool = True, digits: float = 0.0) -> float:
    """The shift that turns the central line into a limit of the eclipse, or of a magnitude.

    The result is in minutes. The digits are twelfths of the Sun's diameter.
    """
    return _side(northern) * reduced_half_sum(elements, digits)


def seen_offsets(
    elements: Elements, time: Real, zenith_latitude: Real, zenith_from_moon: Real
) -> tuple[Real, Real]:
    """Minutes by which the Moon is seen east and north of the Sun, under a given zenith."""
    parallax = elements.net_parallax
    lambana = -parallax * sin(zenith_from_moon) * cos(zenith_latitude)
    nati = -parallax * sin(zenith_latitude)
    note("lambana", lambana, Unit.ARCMINUTES, term="lambana", **TRUE_SINES)
    note("nati", nati, Unit.ARCMINUTES, term="nati", **TRUE_SINES)
    return elements.elongation_at(time) + lambana, elements.latitude_at(time) + nati


@rule("II.8(4).6")
def central_duration(
    elements: Elements,
    time: Real,
    duration_step: float = DURATION_STEP,
    duration_origin: DurationOrigin = "moon",
) -> CentralDuration:
    """How long totality or the ring lasts, from the Moon's seen motion over a short step.

    The time and the step are in ghaṭikās. The example for 1901 steps by −1 and measures the
    nonagesimal from the Sun.
    """
    check_step(duration_step)
    with unrecorded():
        spot = central_place(elements, time)

    def column(when: Real) -> tuple[Real, Real, Real]:
        zenith = ecliptic_exactly(
            ujjain_meridian(elements, when) + spot.east_of_ujjain, spot.latitude
        )
        origin = elements.moon_at(when) if duration_origin == "moon" else elements.sun
        note("nonagesimal", zenith.longitude, Unit.LONGITUDE, term="tribhona-lagna", **TRUE_SINES)
        apart = zenith.longitude - origin
        east, north = seen_offsets(elements, when, zenith.latitude, apart)
        return east, north, cos(apart) * cos(zenith.latitude)

    east, north, height = column(time)
    next_east, next_north, _ = column(time + duration_step)
    motion = note("seen motion", hypot(next_east - east, next_north - north), Unit.ARCMINUTES)
    growth = c.AUGMENTATION_SECONDS / 60 * height
    note("growth of the Moon's diameter", growth, Unit.ARCMINUTES, "I.8.9", term="vṛddhi")
    excess = elements.moon_diameter + growth - elements.sun_diameter
    palas = absolute(excess * duration_step) / motion * PALAS_IN_GHATI
    return CentralDuration(note("duration", palas, Unit.PALAS), excess)


@rule("II.8(4).7")
def short_central_duration(
    sun_diameter: Real,
    moon_diameter: Real,
    net_parallax: Real,
    zenith_latitude: Real,
    zenith_from_sun: Real,
) -> CentralDuration:
    """How long totality or the ring lasts, by the short rule, without the Moon's growth.

    The diameters and the parallax are in minutes. The zenith is that of a place on the central
    line, in degrees. The duration is in palas.
    """
    turning = cos(zenith_from_sun) * cos(zenith_latitude) * net_parallax / c.SHORT_DURATION_DIVISOR
    excess = moon_diameter - sun_diameter
    palas = c.SHORT_DURATION_PALAS * absolute(excess) / where(turning < 1, 1 - turning, math.nan)
    return CentralDuration(note("duration", palas, Unit.PALAS, **TRUE_SINES), excess)


@rule("II.8(4).9-10")
def central_at_noon(elements: Elements) -> CentralAtNoon | None:
    """When and where the eclipse is central at noon. For a partial one, only the time.

    The result is in ghaṭikās from mean sunrise at Ujjain.
    """
    with unrecorded():
        phases = earth_phases(elements)
    if phases is None:
        return None
    declination = equatorial_exactly(elements.sun, 0.0).declination
    valana = asin(SINE_OF_OBLIQUITY / RADIUS * cos(elements.sun) / cos(declination))
    note("ayana-valana", valana, Unit.DEGREES, term="ayana-valana", **TRUE_SINES)
    slope = tan(valana + c.PATH_DEGREES * sign(elements.latitude_rate))
    delay = float(slope * elements.latitude_at(phases.middle) / elements.relative_speed)
    note("from the middle to noon", delay * PALAS_IN_GHATI, Unit.PALAS)
    time = note("time", phases.middle + delay, Unit.GHATIKAS)
    spot = central_place(elements, time)
    return CentralAtNoon(time, None if math.isnan(spot.east_of_ujjain) else spot)
