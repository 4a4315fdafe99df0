"""The positions that the work takes as known. They are read from another text."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial

from attrs import frozen

from siddhanta import (
    Body,
    Equations,
    MeanMotion,
    OutOfRange,
    Place,
    Sphere,
    Standing,
    Text,
    Unit,
    Unsupported,
    Zodiac,
    note,
)
from siddhanta.arrays import Real, normalize
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES
from siddhanta.caveats import Topic, topics_of
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.dates import J2000, format_instant
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.line_marks import ours
from siddhanta.registry import SKY
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.motion.circles import Orbit, draw_circles, place_on_circles
from siddhanta_goladipika.motion.latitudes import celestial_latitude
from siddhanta_goladipika.reading import Reading


@frozen(slots=False)
class Source:
    """Another text's positions. Its own steps are not recorded, since they cite another book."""

    text: Equations
    elements: Callable[[], Text]
    """Finds the text whose epicycles and ayanāṃśa are used if this one has none."""
    reading: Reading
    gives_meridian: bool

    @cached_property
    def epicyclic(self) -> Epicyclic:
        return (self.elements() if self.text.lacks(Epicyclic) else self.text).require(Epicyclic)

    def _lacks(self, method: Callable[[Body, Real], Real], body: Body) -> bool:
        if self.text.about.name == SKY:
            return False  # Asking would load the ephemeris.
        try:
            with unrecorded(), suppress(OutOfRange):
                method(body, J2000)
        except Unsupported:
            return True
        return False

    @cached_property
    def _without_distance(self) -> tuple[Body, ...]:
        return tuple(body for body in LUMINARIES if self._lacks(self.text.distance, body))

    @cached_property
    def _without_lunar_latitude(self) -> bool:
        return self._lacks(self.text.latitude, Body.MOON)

    def caveats(self, label: str) -> tuple[str, ...]:
        source = self.text
        borrowed = f"{label} has no positions of its own and borrows those of {source.label}"
        if source.about.name == SKY:
            borrowed += ", so this measures its geometry alone"
        caveats = [f"{borrowed}."]
        if self._without_distance:
            bodies = " and the ".join(body.label for body in self._without_distance)
            caveats.append(
                f"{source.label} has no distance for the {bodies}. By our convention "
                "goladipika takes the mean speed over the true one."
            )
            if source.lacks(MeanMotion):
                caveats.append(f"The mean speeds are those of {self.elements().label}.")
        if self._without_lunar_latitude:
            caveats.append(
                f"{source.label} has no latitude for the Moon, so goladipika finds it "
                "from that text's node by vv. 127-128."
            )
        return (
            *caveats,
            *(each for each in source.caveats() if Topic.SUNRISE not in topics_of(each)),
        )

    def note(
        self, label: str, value: Real | str, unit: Unit = Unit.NUMBER, term: str = "", how: str = ""
    ) -> None:
        """Record an input that the book does not compute, and `how` it was found."""
        remark = how or f"from {self.text.label}"
        note(label, value, unit, NO_VERSE, term=term, standing=Standing.BORROWED, remark=remark)

    def note_latitude(self, body: Body, minutes: Real) -> None:
        remark = f"from {self.text.label}, and not the book's own latitude of vv. 127-128"
        if body is Body.MOON and self._without_lunar_latitude:
            remark = f"by vv. 127-128, from the node of {self.text.label}"
        self.note(f"{body.label}'s latitude", minutes, Unit.ARCMINUTES, "vikṣepa", remark)

    def note_hypotenuse(self, body: Body, hypotenuse: Real) -> None:
        remark = ""
        if body in self._without_distance:
            remark = f"our estimate: the mean speed over the true speed of {self.text.label}"
        self.note(f"{body.label}'s hypotenuse", hypotenuse, term="karṇa", how=remark)

    def note_meridian(self, ascension: Real, jd: Real, place: Place) -> None:
        label = "right ascension of the meridian"
        if self.meridian(jd, place) is None:
            remark = "the Sun's right ascension plus its hour angle, which follows from vv. 195-203"
            note(label, ascension, Unit.DEGREES, "181", **ours(remark))
        else:
            self.note(label, ascension, Unit.DEGREES)

    def longitude(self, body: Body, jd: Real) -> Real:
        """The true tropical longitude, in degrees."""
        with unrecorded():
            return self.text.tropical_longitude(body, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        """The latitude in minutes, positive to the north."""
        with unrecorded():
            if body is Body.MOON and self._without_lunar_latitude:
                moon, node = self.longitude_and_node(body, jd)
                hypotenuse = self.hypotenuse(body, jd)
                return celestial_latitude(self.reading, body, moon, hypotenuse, node=node)
            return jd * 0.0 if body is Body.SUN else 60 * self.text.latitude(body, jd)

    def hypotenuse(self, body: Body, jd: Real) -> Real:
        """The distance, for a radius of 3438. For a planet it stands for both hypotenuses."""
        with unrecorded():
            if body in self._without_distance:
                # On an eccentric circle the speed falls as the hypotenuse grows.
                means = self.elements() if self.text.lacks(MeanMotion) else self.text
                mean_speed = means.require(MeanMotion).mean_speed(body, jd)
                return c.RADIUS * mean_speed / self.text.speed(body, jd)
            return c.RADIUS * self.text.distance(body, jd)

    def longitude_and_node(self, body: Body, jd: Real) -> tuple[Real, Real | None]:
        """The longitude in the orbit, and the Moon's node. The planets' nodes are the book's."""
        with unrecorded():
            if body not in FIVE_PLANETS:
                return self.text.longitude(body, jd), self.text.lunar_node(jd)
            in_orbit = self.text.orbital_longitude(body, jd)
            if self.text.zodiac is Zodiac.TROPICAL:
                in_orbit = normalize(in_orbit - self.elements().ayanamsa(jd))
            return in_orbit, None

    def orbit(self, body: Body, jd: Real) -> Orbit:
        """The mean places and the epicycles from which the three circles are made."""
        text = self.epicyclic
        with unrecorded():
            manda, sighra = (size * c.RADIUS / 360 for size in text.epicycle_sizes(body, jd))
            own, sun = text.mean_longitude(body, jd), text.mean_longitude(Body.SUN, jd)
            mean, sighrocca = mean_and_sighrocca(body, own, sun)
            return Orbit(mean, text.apogee(body, jd), manda, sighrocca, sighra)

    def circles(self, body: Body, jd: float) -> Diagram:
        """The drawing of a planet's three circles on a date."""
        orbit, label = self.orbit(body, jd), self.epicyclic.label
        borrowed = partial(self.note, how=f"from {label}")
        borrowed("mean places and epicycles of", label)
        borrowed("mean longitude", orbit.mean, Unit.LONGITUDE, "madhya")
        borrowed("apogee", orbit.apogee, Unit.LONGITUDE, "mandocca")
        borrowed("radius of the manda epicycle", orbit.manda_radius, term="antyaphala")
        if body in FIVE_PLANETS:
            borrowed("śīghrocca", orbit.sighrocca, Unit.LONGITUDE)
            borrowed("radius of the śīghra epicycle", orbit.sighra_radius, term="antyaphala")
        return draw_circles(f"{body.label} on {format_instant(jd)} UT, from {label}", body, orbit)

    def latitude_by_verses(self, body: Body, jd: Real, from_circles: bool) -> Real:
        """The book's own latitude in minutes, with the source's distance or that of the circles."""
        self.note("positions borrowed from", self.text.label)
        in_orbit, node = self.longitude_and_node(body, jd)
        if from_circles:
            label = self.epicyclic.label
            self.note("hypotenuses from the circles of", label, how=f"from {label}")
            with unrecorded():
                drawn = place_on_circles(body, self.orbit(body, jd))
            manda, sighra = drawn.manda_hypotenuse, drawn.sighra_hypotenuse
        else:
            manda, sighra = self.hypotenuse(body, jd), c.RADIUS
            self.note_hypotenuse(body, manda)
        return celestial_latitude(self.reading, body, in_orbit, manda, sighra, node)

    def tropical_moon_and_node(self, jd: float) -> tuple[float | None, float | None]:
        """The two longitudes in degrees, or two Nones if the source lacks either."""
        try:
            in_own_zodiac, node = self.longitude_and_node(Body.MOON, jd)
        except Unsupported:
            return None, None
        assert node is not None
        moon = float(self.longitude(Body.MOON, jd))
        return moon, float(moon - in_own_zodiac + node)

    def meridian(self, jd: Real, place: Place) -> Real | None:
        """The right ascension of the meridian, or None if the source does not give it."""
        if self.gives_meridian:
            with unrecorded(), suppress(Unsupported):
                return self.text.require(Sphere).meridian_ascension(jd, place)
        return None
