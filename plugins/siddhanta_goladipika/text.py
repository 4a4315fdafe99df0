"""The Goladīpikā as a text: borrowed positions, fed to its rules."""

from siddhanta import (
    About,
    Body,
    Choice,
    Equations,
    MeanMotion,
    Place,
    Text,
    TimeReckoning,
    Unit,
    Unsupported,
)
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces import Latitudes
from siddhanta.interfaces.sphere import Parallax
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.armillary import armillary_sphere
from siddhanta_goladipika.circles import borrowed_orbit, place_on_circles
from siddhanta_goladipika.discs import disc, distance_in_yojanas, require_luminary, shadow_disc
from siddhanta_goladipika.eclipses import DerivedEclipses
from siddhanta_goladipika.latitudes import celestial_latitude, true_declination
from siddhanta_goladipika.parallax import lambana_and_nati, whole_parallax
from siddhanta_goladipika.reading import degrees_of
from siddhanta_goladipika.visibility import ayana_time


class Goladipika(DerivedEclipses, Latitudes):
    about = About(
        name="goladipika",
        title="Goladīpikā",
        author="Parameśvara",
        year=1443,  # conventional: this work has no date, and only follows his Siddhāntadīpikā (69)
        edition="Trivandrum Sanskrit Series 49, 1916",
    )

    hypotenuses = Choice(
        ("borrowed", "circles"),
        "the distance in a latitude: the source's, or the uniterated one of vv. 141-144",
    )

    def lacks(self, interface: type[Text]) -> str | None:
        if interface in (TimeReckoning, MeanMotion, Equations):
            return (
                f"{self.about.name} is a treatise on the sphere, with no rules for "
                f"{interface.capability}: it borrows its positions, here from {self.positions}"
            )
        return super().lacks(interface)

    def latitude(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return jd * 0.0
        if body not in c.GREATEST_LATITUDES:
            raise self.no_rule_for(f"the latitude of {body}")
        self.note_borrowed("positions borrowed from", self.source.label)
        in_orbit, node = self.longitude_and_node(body, jd)
        if self.hypotenuses == "borrowed":
            hypotenuses: tuple[Real, Real] = (self.borrowed_hypotenuse(body, jd), c.RADIUS)
            self.note_hypotenuse(body, hypotenuses[0])
        else:
            label = self.epicyclic_source.label
            self.note_borrowed("hypotenuses from the circles of", label, remark=f"from {label}")
            with unrecorded():
                drawn = place_on_circles(body, borrowed_orbit(self, body, jd))
            hypotenuses = (drawn.manda_hypotenuse, drawn.sighra_hypotenuse)
        return celestial_latitude(self, body, in_orbit, *hypotenuses, node) / 60

    def declination(self, body: Body, jd: Real) -> Real:
        longitude = self.borrowed_longitude(body, jd)
        latitude = self.borrowed_latitude(body, jd)
        self.note_borrowed("tropical longitude", longitude, Unit.LONGITUDE, "sāyana")
        if body is not Body.SUN:
            self.note_latitude(body, latitude)
        return true_declination(self, longitude, latitude)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        """That of the body's point of the ecliptic, with the āyana correction as a time."""
        longitude = self.borrowed_longitude(body, jd)
        later = ayana_time(self, longitude, self.borrowed_latitude(body, jd))
        return normalize(self.globe.right_ascension(longitude) + degrees_of(later))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        return whole_parallax(self, c.RADIUS, self._distance(body, jd)) / 60

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        parts = lambana_and_nati(
            self,
            self.borrowed_longitude(Body.MOON, jd),
            self.meridian_ascension(jd, place),
            self._distance(Body.MOON, jd),
            self.globe.at(place.latitude).sin_latitude,
        )
        return Parallax(parts.lambana / 60, parts.nati / 60)

    def diameter(self, body: Body, jd: Real) -> Real:
        return disc(self, body, self._distance(body, jd)) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        return shadow_disc(self, self._distance(Body.SUN, jd), self._distance(Body.MOON, jd)) / 60

    def armillary(self, jd: float, place: Place) -> Diagram:
        setting = (place.latitude, float(self.meridian_ascension(jd, place)))
        sun = float(self.tropical_sun(jd))
        try:
            in_orbit, node = self.longitude_and_node(Body.MOON, jd)
        except Unsupported:
            return armillary_sphere(*setting, sun)
        assert node is not None
        moon = float(self.borrowed_longitude(Body.MOON, jd))
        return armillary_sphere(*setting, sun, moon, float(moon - in_orbit + node))

    def _distance(self, body: Body, jd: Real) -> Real:
        require_luminary(self, body)
        return distance_in_yojanas(self, body, self.borrowed_hypotenuse(body, jd))
