"""The Sun as the text has it at a place: its hour angle, its rising and its setting."""

import math

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, MeanMotion, Place, Standing, Unit, Zodiac, note, rule
from siddhanta.arrays import Ints, Real, Whole, as_real, normalize, sign, where, wrap
from siddhanta.classical.results import build_daylight
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.sphere import Daylight
from siddhanta.line_marks import ours
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.sines import kranti
from siddhanta_surya.sphere import diurnal
from siddhanta_surya.units import ASUS


@frozen
class LocalSun:
    latitude: float
    tropical: Real
    declination: Real
    circle: diurnal.DayCircle
    hour_angle: Real

    def ascendant(self) -> Real:
        return diurnal.lagna(self.tropical, self.hour_angle + self.circle.half_day, self.latitude)

    def midheaven(self) -> Real:
        return diurnal.madhyalagna(self.tropical, self.hour_angle)

    def meridian_ascension(self) -> Real:
        return normalize((diurnal.ascensions(0.0).of(self.tropical) + self.hour_angle) / 60)

    def hour_angle_of(self, tropical: Real) -> Real:
        return diurnal.body_hour_angle(tropical, self.tropical, self.hour_angle)


def local_sun(source: Equations, jd: Real, place: Place) -> LocalSun:
    """The Sun at a place. Only its true and mean longitudes are taken from `source`."""
    with unrecorded():
        longitude = source.longitude(Body.SUN, jd)
        equation = wrap(longitude - source.require(MeanMotion).mean_longitude(Body.SUN, jd))
        tropical = longitude + to_tropical(source, jd)
        declination = kranti(tropical)
        circle = diurnal.day_circle(declination, place.latitude)
        hour_angle = diurnal.sun_hour_angle(jd, place.longitude, equation)
    return LocalSun(place.latitude, tropical, declination, circle, hour_angle)


def to_tropical(source: Equations, jd: Real) -> Real:
    """The degrees that are added to the source's longitudes to make them tropical."""
    return 0.0 * jd if source.zodiac is Zodiac.TROPICAL else source.ayanamsa(jd)


def _horizon_crossing(source: Equations, noon: Real, place: Place, side: int) -> tuple[Real, Real]:
    """Return when the Sun rises (`side` −1) or sets (+1), and the kind of day at that instant.

    The kind is +1 if the Sun stays up, −1 if it stays down, and otherwise 0.
    """

    def from_noon(days: Real) -> Real:
        sun = local_sun(source, noon + days, place)
        true_noon = wrap(days - sun.hour_angle / ASUS, 1.0)
        return true_noon + side * sun.circle.half_day / ASUS

    with unrecorded():
        jd = noon + settle(from_noon, side / 4, (-0.6, 0.6), Passes("half day", Unit.DAYS, "2.62"))
    circle = local_sun(source, jd, place).circle
    return jd, where(circle.meets_horizon, 0.0, sign(circle.carajya))


@rule("2.46, 2.61-63, 14.18", Standing.CONVENTION)
def sunrise_and_sunset(source: Equations, jdn: Whole, place: Place) -> Daylight:
    """When the Sun's centre rises and sets, without refraction.

    The instants are Julian days, and the length is in days. The kind is 1 in a polar day and −1 in
    a polar night.
    """
    noon = as_real(jdn) - place.longitude / 360
    sunrise, at_dawn = _horizon_crossing(source, noon, place, -1)
    sunset, at_dusk = _horizon_crossing(source, noon, place, 1)
    day = build_daylight(sunrise, sunset, where(at_dawn == 0, at_dusk, at_dawn))
    note_sun_at_horizon(day.sunrise, rising=True)
    note_sun_at_horizon(day.sunset, rising=False)
    return day


def note_sun_at_horizon(jd: Real, rising: bool) -> Real:
    label, term = ("sunrise", "udaya") if rising else ("sunset", "asta")
    mark = ours("we repeat the rule with the Sun of that instant")
    return note(label, jd, Unit.JULIAN_DAY, "2.62", term=term, **mark)


def days_around(start: float, stop: float) -> Ints:
    """The civil days that touch a span anywhere on the Earth, and the day before them."""
    return np.arange(math.floor(start) - 2, math.ceil(stop) + 2, dtype=np.int64)
