"""`Sphere` for any text that has a Sun, a table of sines and an obliquity."""

from abc import abstractmethod

import numpy as np

from siddhanta.arrays import Floats, Real, Whole, as_real, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.classical.mean_places import equation_of_sun
from siddhanta.classical.results import build_daylight
from siddhanta.classical.sphere import Globe, Side, shadow_of
from siddhanta.interfaces import Equations, Sphere
from siddhanta.interfaces.sphere import Daylight, Gnomon
from siddhanta.places import Place

GNOMON_ANGULAS = 12.0


def sun_hour_angle(jd: Real, place: Place, equation_of_sun: Real) -> Real:
    """Return the Sun's hour angle in degrees, positive to the west.

    It is local mean time, corrected for the Sun's equation (bhujāntara) and for nothing else. The
    part of the equation of time that comes from the obliquity is not in these texts.

    Parameters
    ----------
    jd
        Julian days in UT.
    place
        Only its longitude matters.
    equation_of_sun
        The true Sun minus the mean Sun, in degrees.
    """
    return wrap(360.0 * normalize(jd, 1.0) + place.longitude - equation_of_sun)


class ClassicalSphere(Sphere):
    """A `Sphere` that works by a text's own sines and obliquity.

    It gives declinations, sunrise, the ascendant, the midheaven, rising times and the shadow. A
    text that has `Equations` and `MeanMotion` need only add `globe`. One that has no Sun of its
    own also replaces `tropical_sun`, `equation_of_sun` and `declination`.
    """

    @property
    @abstractmethod
    def globe(self) -> Globe:
        """The text's sines and obliquity."""

    def tropical_sun(self, jd: Real) -> Real:
        """Return the Sun's true tropical longitude at the instants `jd`, in degrees."""
        return self.require(Equations).tropical_longitude(Body.SUN, jd)

    def equation_of_sun(self, jd: Real) -> Real:
        """Return the true Sun minus the mean Sun at the instants `jd`, in degrees."""
        return equation_of_sun(self, jd)

    def days_of_cara(self, cara: Real, jd: Real) -> Real:
        """Return the days in which a `cara`, in degrees, rises at the instants `jd`."""
        return cara / 360.0

    def declination(self, body: Body, jd: Real) -> Real:
        """Return the declination of `body` at `jd`: that of its longitude, plus its latitude."""
        text = self.require(Equations)
        of_ecliptic = self.globe.declination(text.tropical_longitude(body, jd))
        return of_ecliptic if body is Body.SUN else of_ecliptic + text.latitude(body, jd)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        if body is not Body.SUN:
            raise self.no_rule_for("the right ascension of a body off the ecliptic")
        return normalize(self.globe.right_ascension(self.tropical_sun(jd)))

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        globe = self.globe.at(place.latitude)
        noon = as_real(jdn) - place.longitude / 360.0

        def crossing(side: Side) -> Real:
            six = noon - side.sign / 4
            cara = globe.ascensional_difference(globe.sin_declination(self.tropical_sun(six)))
            equation = self.equation_of_sun(six) / 360.0
            return six + equation - side.sign * self.days_of_cara(cara, six)

        sunrise, sunset = crossing(Side.RISING), crossing(Side.SETTING)
        polar = globe.circumpolar(globe.sin_declination(self.tropical_sun(noon)))
        return build_daylight(sunrise, sunset, polar)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        hour_angle = sun_hour_angle(jd, place, self.equation_of_sun(jd))
        return normalize(self.globe.right_ascension(self.tropical_sun(jd)) + hour_angle)

    def ascendant(self, jd: Real, place: Place) -> Real:
        return self.globe.at(place.latitude).ascendant(self.meridian_ascension(jd, place))

    def midheaven(self, jd: Real, place: Place) -> Real:
        return self.globe.midheaven(self.meridian_ascension(jd, place))

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return normalize(self.ascendant(jd, place) - 90.0)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        times = self.globe.at(place.latitude).time_of_sign(30.0 * np.arange(12.0))
        return np.asarray(np.multiply.outer(times, np.ones(np.shape(jd))))

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        globe, sun = self.globe.at(place.latitude), self.tropical_sun(jd)
        sin_declination = globe.sin_declination(sun)
        hour_angle = self.meridian_ascension(jd, place) - globe.right_ascension(sun)
        great_gnomon = globe.great_gnomon(sin_declination, hour_angle)
        return Gnomon(
            globe.sines.arc(great_gnomon),
            globe.azimuth(sin_declination, hour_angle),
            shadow_of(GNOMON_ANGULAS, great_gnomon, globe.radius),
        )
