"""The dṛkkarma: the correction that turns a latitude into longitude, as seen from a place."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sign, where
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Star
from siddhanta.line_marks import commentary
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.eclipses.valana import ayana_valana
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.readings import StarDrkkarma
from siddhanta_surya.sphere.diurnal import DayCircle, day_circle, equinoctial_shadow
from siddhanta_surya.units import ASUS

EAST, WEST = -1, 1


@rule("7.7-11, 8.14")
def drkkarma(
    tropical: Real, body_latitude: Real, latitude: float, nata_share: Real, polar: bool = False
) -> Real:
    """The point of the ecliptic that rises, sets or culminates with a body.

    All arcs are in degrees. The share is the hour angle over the half day: −1 in the east and 1 in
    the west. A polar longitude already contains the āyana part, so the commentary leaves it out.
    """
    minutes = 60 * body_latitude
    aksa = minutes * equinoctial_shadow(latitude) / GNOMON * nata_share
    note("correction for the place's latitude", aksa, Unit.ARCMINUTES, "7.8-9", term="dṛkkarma")
    ayana = 0.0 if polar else -minutes * ayana_valana(tropical) / 60
    mark = commentary('left out for a star, though 8.14 and 9.17 say "as before"', polar)
    label = "correction for the ecliptic's slope"
    note(label, ayana, Unit.ARCMINUTES, "7.10", term="dṛkkarma", **mark)
    apparent = normalize(tropical + (aksa + ayana) / 60)
    return note("apparent longitude", apparent, Unit.LONGITUDE, "7.9-10")


@rule("7.8")
def nata_share(hour_angle: Real, half_day: Real) -> Real:
    """The hour angle over the half day. By night both count from the lower meridian.

    Both are in asus. The verse treats only the day, and the commentary extends it to the night.
    """
    up = absolute(hour_angle) < half_day
    part = where(up, absolute(hour_angle), ASUS / 2 - absolute(hour_angle))
    whole = where(up, half_day, ASUS / 2 - half_day)
    share = sign(hour_angle) * part / where(whole > 0, whole, 1.0)
    mark = commentary("by night, from the lower meridian", not np.all(up))
    return note("hour angle over half day", share, **mark)


@frozen
class Sighting:
    """A planet or a star at some instants. Arcs are degrees, and the speed is arcminutes a day."""

    tropical: Real
    latitude: Real
    speed: Real
    polar: bool
    """Whether the āyana part of the dṛkkarma is left out."""

    def circle(self, latitude: float) -> DayCircle:
        with unrecorded():
            return day_circle(true_declination(self.tropical, self.latitude), latitude)

    def apparent(self, latitude: float, share: Real) -> Real:
        return drkkarma(self.tropical, self.latitude, latitude, share, self.polar)


def sight(
    source: Equations, target: Body | Star, jd: Real, star_drkkarma: StarDrkkarma = "aksa"
) -> Sighting:
    with unrecorded():
        if isinstance(target, Star):
            tropical = normalize(target.longitude + source.ayanamsa(jd))
            polar = target.polar and star_drkkarma == "aksa"
            return Sighting(tropical, target.latitude, 0.0, polar)
        latitude, speed = source.latitude(target, jd), 60 * source.speed(target, jd)
        return Sighting(source.tropical_longitude(target, jd), latitude, speed, False)
