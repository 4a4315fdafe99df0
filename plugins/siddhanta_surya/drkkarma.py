"""A body as it stands against the horizon, with its latitude turned into longitude."""

from attrs import frozen

from siddhanta import Body, Equations, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sign, where
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Star
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.diurnal import DayCircle, day_circle, equinoctial_shadow
from siddhanta_surya.equations import true_declination
from siddhanta_surya.units import ASUS
from siddhanta_surya.valana import ayana_valana

EAST, WEST = -1, 1


@rule("7.7-11, 8.14")
def drkkarma(
    tropical: Real, body_latitude: Real, latitude: float, nata_share: Real, polar: bool = False
) -> Real:
    """The point of the ecliptic that rises, sets or culminates with a body.

    Degrees. The share is the hour angle over the half day: −1 in the east and 1 in the west. A
    polar longitude already holds the āyana part, which the commentary therefore leaves out.
    """
    minutes = 60 * body_latitude
    aksa = minutes * equinoctial_shadow(latitude) / GNOMON * nata_share
    note("ākṣa dṛkkarma", aksa, Unit.ARCMINUTES)
    ayana = 0.0 if polar else -minutes * ayana_valana(tropical) / 60
    note("āyana dṛkkarma", ayana, Unit.ARCMINUTES)
    return note("apparent longitude", normalize(tropical + (aksa + ayana) / 60), Unit.LONGITUDE)


@rule("7.8", Standing.CONVENTION)
def nata_share(hour_angle: Real, half_day: Real) -> Real:
    """The hour angle over the half day, and by night its like from the lower meridian.

    From asus. The verse treats only the day, and the commentary extends it.
    """
    up = absolute(hour_angle) < half_day
    part = where(up, absolute(hour_angle), ASUS / 2 - absolute(hour_angle))
    whole = where(up, half_day, ASUS / 2 - half_day)
    return sign(hour_angle) * part / where(whole > 0, whole, 1.0)


@frozen
class Sighting:
    """A planet or a star at some instants. Degrees, and arcminutes a day."""

    tropical: Real
    latitude: Real
    speed: Real
    polar: bool

    def circle(self, latitude: float) -> DayCircle:
        with unrecorded():
            return day_circle(true_declination(self.tropical, self.latitude), latitude)

    def apparent(self, latitude: float, share: Real) -> Real:
        return drkkarma(self.tropical, self.latitude, latitude, share, self.polar)


def sight(source: Equations, target: Body | Star, jd: Real) -> Sighting:
    with unrecorded():
        if isinstance(target, Star):
            tropical = normalize(target.longitude + source.ayanamsa(jd))
            return Sighting(tropical, target.latitude, 0.0, target.polar)
        latitude, speed = source.latitude(target, jd), 60 * source.speed(target, jd)
        return Sighting(source.tropical_longitude(target, jd), latitude, speed, False)
