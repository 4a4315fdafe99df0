"""Day and night, rising times, and the text's local time. Longitudes are tropical."""

from functools import lru_cache

import numpy as np
from attrs import frozen

from siddhanta import Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, Truth, absolute, as_real, floor, normalize, wrap
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_surya.constants.sphere import GNOMON, LANKA_RISING_TIMES
from siddhanta_surya.sines import RADIUS, arc, cos, kranti, sin
from siddhanta_surya.units import ASUS, QUARTER_DAY, SIGN_MINUTES

_SIGN_ENDS = 30.0 * np.arange(13)
_NEAREST_TO_POLE = 90 - 1e-6


def off_the_pole(latitude: float) -> float:
    """Return the latitude, but a millionth of a degree short of a pole, where rules divide by 0."""
    return max(-_NEAREST_TO_POLE, min(latitude, _NEAREST_TO_POLE))


@rule("3.12-13, 3.16-17")
def equinoctial_shadow(latitude: float) -> Real:
    """The palabhā: the noon shadow at the equinox.

    The latitude is in degrees. The result is in aṅgulas, and is positive when the shadow points
    north.
    """
    if abs(latitude) >= 90:
        raise Unsupported(f"The gnomon has no equinoctial shadow at latitude {latitude:g}°")
    shadow = GNOMON * sin(latitude) / cos(latitude)
    return note("equinoctial shadow", shadow, Unit.ANGULAS, "3.17", term="viṣuvadbhā")


@frozen
class DayCircle:
    radius: Real
    earth_sine: Real
    carajya: Real
    """If this is greater than the radius, the body does not rise or does not set."""
    cara: Real

    @property
    def half_day(self) -> Real:
        """The hour angle of setting, in asus."""
        return QUARTER_DAY + self.cara

    @property
    def meets_horizon(self) -> Truth:
        return absolute(self.carajya) <= RADIUS


@rule("2.60-61")
def day_circle(declination: Real, latitude: float) -> DayCircle:
    """A body's day circle, and its ascensional difference.

    The declination and the latitude are in degrees. Sines are in parts of the radius 3438. The
    ascensional difference (cara) is in asus, and is 5400 at most.
    """
    radius = note("day radius", cos(declination), verse="2.60", term="dinavyāsadala")
    earth_sine = sin(declination) * (equinoctial_shadow(off_the_pole(latitude)) / GNOMON)
    note("earth-sine", earth_sine, verse="2.61", term="kṣitijyā")
    carajya = earth_sine * RADIUS / radius
    note("sine of the ascensional difference", carajya, verse="2.61", term="carajā")
    cara = note("ascensional difference", 60 * arc(carajya), Unit.ASUS, "2.61-62", term="cara")
    return DayCircle(radius, earth_sine, carajya, cara)


class Ascensions:
    """The rising times of the twelve signs, in asus, each spread evenly over its sign."""

    def __init__(self, times: tuple[float, ...]) -> None:
        self.times: Floats = np.array(times)
        self._ends = np.append(0.0, np.cumsum(times))

    def of(self, tropical: Real) -> Real:
        """The asus from the rising of the equinox to that of a longitude."""
        return as_real(np.interp(normalize(tropical), _SIGN_ENDS, self._ends))

    def longitude(self, asus: Real) -> Real:
        return normalize(as_real(np.interp(normalize(asus, ASUS), self._ends, _SIGN_ENDS)))

    def time_of_sign(self, tropical: Real) -> Real:
        """The rising time of the sign that holds a longitude."""
        index = np.nan_to_num(floor(normalize(tropical) / 30)).astype(np.intp)
        return as_real(self.times[index] + 0.0 * tropical)


@rule("3.42-43")
def derived_lanka_rising_times() -> list[float]:
    """The rising times of the first three signs at the equator, from their day radii.

    The results are in asus. The other rules use the whole numbers that the text states.
    """
    with unrecorded():
        ends = [60 * arc(sin(end) * cos(kranti(90.0)) / cos(kranti(end))) for end in (30, 60, 90)]
    return [float(time) for time in np.diff([0.0, *ends])]


@rule("3.44-45")
def rising_times(latitude: float) -> tuple[float, ...]:
    """The times in which the twelve tropical signs rise.

    The latitude is in degrees, and the results are in asus. The rule fails beyond about 65.5°.
    """
    with unrecorded():
        caras = [day_circle(kranti(end), latitude).cara for end in (30.0, 60.0, 90.0)]
    parts = np.diff([0.0, *caras]).tolist()
    for number, part in enumerate(parts, 1):
        note(f"ascensional difference of sign {number}", part, Unit.ASUS, "3.44", term="carakhaṇḍa")
    pairs = list(zip(LANKA_RISING_TIMES, parts, strict=True))
    half = [time - part for time, part in pairs] + [time + part for time, part in pairs[::-1]]
    if min(half) <= 0 or absolute(caras[-1]) >= QUARTER_DAY:
        raise Unsupported(
            f"The rising times of suryasiddhanta fail at latitude {latitude:g}°: "
            "they hold to about 65.5° north and south"
        )
    return (*half, *half[::-1])


@lru_cache(maxsize=64)
def ascensions(latitude: float) -> Ascensions:
    """Return the oblique ascensions at a latitude. At latitude 0 they are right ascensions."""
    with unrecorded():
        return Ascensions(rising_times(latitude))


@frozen
class DayAndNight:
    whole_day: Real
    half_day: Real
    half_night: Real


@rule("2.59, 2.62-63")
def day_and_night(tropical: Real, speed: Real, declination: Real, latitude: float) -> DayAndNight:
    """The day and the night of a body, lengthened by its own motion.

    The tropical longitude, the declination and the latitude are in degrees. The speed is in
    arcminutes a day, and is 0 for a star. The results are in sidereal asus.
    """
    rising, mark = ascensions(0.0).time_of_sign(tropical), ours("the verse names no place")
    note("rising time of its sign at Laṅkā", rising, verse="2.59", term="udayaprāṇa", **mark)
    whole = ASUS + speed * rising / SIGN_MINUTES
    note("day and night", whole, Unit.ASUS, "2.59", term="ahorātra")
    # A body that never sets has all of its own day, which is more than a turn of the stars.
    circle = day_circle(declination, latitude)
    cara = as_real(np.where(circle.meets_horizon, circle.cara, circle.cara * whole / ASUS))
    return DayAndNight(whole, whole / 4 + cara, whole / 4 - cara)


@rule("3.46-48")
def lagna(sun: Real, asus_after_sunrise: Real, latitude: float) -> Real:
    """The ascendant.

    The Sun is that of the same instant. It and the result are tropical longitudes in degrees.
    """
    signs = ascensions(latitude)
    ascendant = signs.longitude(signs.of(sun) + asus_after_sunrise)
    return note("ascendant", ascendant, Unit.LONGITUDE, term="lagna")


@rule("3.49")
def madhyalagna(sun: Real, hour_angle: Real) -> Real:
    """The point of the ecliptic on the meridian.

    The Sun and the result are tropical longitudes in degrees. The Sun's hour angle is in asus, and
    is positive to the west.
    """
    signs = ascensions(0.0)
    midheaven = signs.longitude(signs.of(sun) + hour_angle)
    return note("midheaven", midheaven, Unit.LONGITUDE, term="madhyalagna")


@rule("3.50-51")
def time_from_lagna(sun: Real, ascendant: Real, latitude: float) -> Real:
    """The time since sunrise at which a point of the ecliptic rises.

    The two longitudes are tropical degrees, and the result is in asus.
    """
    signs = ascensions(latitude)
    asus = normalize(signs.of(ascendant) - signs.of(sun), ASUS)
    return note("time since sunrise", asus, Unit.ASUS, "3.50", term="kāla")


@rule("2.46, 2.62", Standing.CONVENTION)
def sun_hour_angle(jd: Real, longitude: float, sun_equation: Real) -> Real:
    """The Sun's hour angle. Its equation of centre is the whole equation of time.

    The place's longitude east of Greenwich and the equation are in degrees. The result is in asus,
    and is positive to the west.
    """
    mean = ASUS * wrap(jd + longitude / 360, 1.0)
    return note_sun_hour_angle(wrap(mean - 60 * sun_equation, ASUS))


def note_sun_hour_angle(asus: Real) -> Real:
    mark = ours("local mean time, corrected by the Sun's equation")
    return note("hour angle of the Sun", asus, Unit.ASUS, "2.46", term="nata", **mark)


@rule("3.49, 7.7", Standing.CONVENTION)
def body_hour_angle(tropical: Real, sun: Real, hour_angle: Real) -> Real:
    """The hour angle of a longitude, from the Sun's.

    The two longitudes are tropical degrees. Hour angles are in asus, and are positive to the west.
    """
    signs = ascensions(0.0)
    asus = wrap(hour_angle + signs.of(sun) - signs.of(tropical), ASUS)
    mark = ours("from the Sun's, by the rising times at Laṅkā")
    return note("hour angle", asus, Unit.ASUS, "7.7", term="nata", **mark)
