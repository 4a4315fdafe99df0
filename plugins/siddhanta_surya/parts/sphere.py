"""The sky as seen from a place."""

import numpy as np

from siddhanta import Body, Choice, Place, Sphere
from siddhanta.arrays import Floats, Real, Whole, normalize
from siddhanta.bodies import LUMINARIES
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.sphere import Daylight, Gnomon, Parallax
from siddhanta_surya import discs, parallax
from siddhanta_surya.diurnal import ascensions
from siddhanta_surya.equations import true_declination
from siddhanta_surya.local import local_sun, sunrise_and_sunset
from siddhanta_surya.parts.planets import Planets
from siddhanta_surya.readings import Drkksepa, LambanaFrom, NatiRule
from siddhanta_surya.sines import RADIUS
from siddhanta_surya.units import NADIS


class LocalSky(Planets, Sphere):
    lambana_from: Choice[LambanaFrom] = Choice(
        ("madhyalagna", "nonagesimal"),
        "Measure the parallax in longitude (5.8) from the midheaven, or as the commentary does.",
    )
    drkksepa: Choice[Drkksepa] = Choice(
        ("exact", "rough"), "Find the dṛkkṣepa by 5.5-6, or take the midheaven's, as 5.7 allows."
    )
    nati_rule: Choice[NatiRule] = Choice(
        ("speeds", "seventieth", "forty-nine"),
        "Find the parallax in latitude by 5.10, or by one of the short rules of 5.11.",
    )

    @property
    def _readings(self) -> parallax.Readings:
        return parallax.Readings(self.lambana_from, self.drkksepa, self.nati_rule)

    def declination(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            tropical, latitude = self.tropical_longitude(body, jd), self.latitude(body, jd)
        return true_declination(tropical, latitude)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return sunrise_and_sunset(self, jdn, place)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        return normalize(ascensions(0.0).of(self.tropical_longitude(body, jd)) / 60)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        sun = local_sun(self, jd, place)
        return normalize((ascensions(0.0).of(sun.tropical) + sun.hour_angle) / 60)

    def ascendant(self, jd: Real, place: Place) -> Real:
        return local_sun(self, jd, place).ascendant()

    def midheaven(self, jd: Real, place: Place) -> Real:
        return local_sun(self, jd, place).midheaven()

    def nonagesimal(self, jd: Real, place: Place) -> Real:
        return normalize(self.ascendant(jd, place) - 90)

    def rising_times(self, jd: Real, place: Place) -> Floats:
        return np.multiply.outer(ascensions(place.latitude).times / 60, np.ones(np.shape(jd)))

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        from siddhanta_surya.gnomon import sun_by_gnomon

        sun = local_sun(self, jd, place)
        return sun_by_gnomon(sun.hour_angle, sun.declination, place.latitude)

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        if body not in LUMINARIES:
            raise self.no_rule_for(f"the parallax of {body}")
        return parallax.greatest_parallax(self.mean_speed(body, jd))

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        """The rule for an eclipse, with the Moon for the Sun. It leaves out the Sun's parallax."""
        sun = local_sun(self, jd, place)
        with unrecorded():
            moon = self.tropical_longitude(Body.MOON, jd)
            gain = self.speed(Body.MOON, jd) - self.speed(Body.SUN, jd)
        delay, nati = self._readings.parallax(
            sun.ascendant(), sun.midheaven(), moon, place.latitude
        )
        return Parallax(-gain * delay / NADIS, nati / 60)

    def diameter(self, body: Body, jd: Real) -> Real:
        if body not in LUMINARIES:
            return discs.planet_disc(body, RADIUS * self.distance(body, jd)) / 60
        both = discs.discs_at(self, jd)
        return (both.sun if body == Body.SUN else both.moon) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        return discs.discs_at(self, jd).shadow / 60

    def armillary(self, jd: float, place: Place) -> Diagram:
        from siddhanta_surya.instruments import armillary_sphere

        return armillary_sphere(self, jd, place)
