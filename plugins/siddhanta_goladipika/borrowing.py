"""The positions that the work presupposes, read from another text through the interfaces."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property

from siddhanta import (
    Body,
    Choice,
    Equations,
    InputError,
    MeanMotion,
    Place,
    Sphere,
    Standing,
    Text,
    Unit,
    Unsupported,
    Zodiac,
    note,
)
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES
from siddhanta.caveats import Topic, topics_of
from siddhanta.classical.diurnal import SolarSphere
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.errors import OutOfRange
from siddhanta.options import Words
from siddhanta.registry import SKY
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.latitudes import celestial_latitude
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sunrise import asus_in_day


class Borrower(Reading, SolarSphere):
    """The source's own steps are left out of a derivation, since they cite another book."""

    positions = Words(SKY, "the text whose positions are borrowed", accepts="a text's name")
    elements = Words(
        "paramesvara",
        "the text that lends an ayanāṃśa to tropical positions, and epicycles to those without",
        accepts="a text's name",
    )
    meridian = Choice(
        ("borrowed", "verses"),
        "sidereal time from the source if it has a rule for it, or always by vv. 195-203",
    )

    lender: Equations | None = None
    """A source that was handed over as an object. It takes the place of `positions`."""

    @cached_property
    def source(self) -> Equations:
        return self.lender or self.registry.get(self.positions).require(Equations)

    @cached_property
    def epicyclic_source(self) -> Epicyclic:
        lacking = self.source.lacks(Epicyclic)
        return (self.registry.get(self.elements) if lacking else self.source).require(Epicyclic)

    def _source_lacks(self, method: Callable[[Body, Real], Real], body: Body) -> bool:
        if self.source.about.name == SKY:
            return False  # Asking would load the ephemeris.
        try:
            with unrecorded(), suppress(OutOfRange):
                method(body, J2000)
        except Unsupported:
            return True
        return False

    @cached_property
    def _without_distance(self) -> tuple[Body, ...]:
        return tuple(body for body in LUMINARIES if self._source_lacks(self.source.distance, body))

    @cached_property
    def _without_lunar_latitude(self) -> bool:
        return self._source_lacks(self.source.latitude, Body.MOON)

    def check_options(self) -> None:
        for option, needed in (("positions", Equations), ("elements", Epicyclic)):
            if option not in self.settings:
                continue
            try:
                self.registry.get(self.settings[option]).require(needed)
            except (InputError, Unsupported) as error:
                cause = str(error) if str(error).endswith((".", "?")) else f"{error}."
                raise InputError(
                    f"Option {option} of {self.about.name}: {cause} "
                    f"Name a text that has {needed.capability}, such as paramesvara."
                ) from None

    @cached_property
    def zodiac(self) -> Zodiac:  # type: ignore[override]
        return self.source.zodiac

    def ayanamsa(self, jd: Real) -> Real:
        return self.source.ayanamsa(jd)

    def nutation(self, jd: Real) -> Real:
        return self.source.nutation(jd)

    def provenance(self) -> dict[str, str]:
        return self.source.provenance()

    def caveats(self) -> tuple[str, ...]:
        source: Text = self.source
        borrowed = f"{self.label} has no positions of its own and borrows those of {source.label}"
        if source.about.name == SKY:
            borrowed += ", so this measures its geometry alone"
        caveats = [f"{borrowed}."]
        if self._without_distance:
            bodies = " and the ".join(body.label for body in self._without_distance)
            caveats.append(
                f"{source.label} has no distance for the {bodies}. By our convention "
                f"{self.about.name} takes the mean speed over the true one."
            )
        if self._without_lunar_latitude:
            caveats.append(
                f"{source.label} has no latitude for the Moon, so {self.about.name} finds it "
                "from that text's node by vv. 127-128."
            )
        return (
            *caveats,
            *(each for each in source.caveats() if Topic.SUNRISE not in topics_of(each)),
        )

    def note_borrowed(
        self,
        label: str,
        value: Real | str,
        unit: Unit = Unit.NUMBER,
        term: str = "",
        remark: str = "",
    ) -> None:
        """Record an input that the book does not compute."""
        remark = remark or f"from {self.source.label}"
        note(label, value, unit, NO_VERSE, term=term, standing=Standing.BORROWED, remark=remark)

    def note_latitude(self, body: Body, minutes: Real) -> None:
        remark = f"from {self.source.label}, and not the book's own latitude of vv. 127-128"
        if body is Body.MOON and self._without_lunar_latitude:
            remark = f"by vv. 127-128, from the node of {self.source.label}"
        self.note_borrowed(f"{body.label}'s latitude", minutes, Unit.ARCMINUTES, "vikṣepa", remark)

    def note_hypotenuse(self, body: Body, hypotenuse: Real) -> None:
        remark = ""
        if body in self._without_distance:
            remark = f"our estimate: the mean speed of {self.source.label} over its true speed"
        self.note_borrowed(f"{body.label}'s hypotenuse", hypotenuse, term="karṇa", remark=remark)

    def note_meridian(self, ascension: Real, jd: Real, place: Place) -> None:
        label = "right ascension of the meridian"
        if self._borrowed_meridian(jd, place) is None:
            remark = "the Sun's right ascension plus its hour angle, which follows from vv. 195-203"
            note(label, ascension, Unit.DEGREES, "181", standing=Standing.CONVENTION, remark=remark)
        else:
            self.note_borrowed(label, ascension, Unit.DEGREES)

    def borrowed_longitude(self, body: Body, jd: Real) -> Real:
        """Tropical."""
        with unrecorded():
            return self.source.tropical_longitude(body, jd)

    def borrowed_latitude(self, body: Body, jd: Real) -> Real:
        """In minutes."""
        with unrecorded():
            if body is Body.MOON and self._without_lunar_latitude:
                moon, node = self.longitude_and_node(body, jd)
                hypotenuse = self.borrowed_hypotenuse(body, jd)
                return celestial_latitude(self, body, moon, hypotenuse, node=node)
            return jd * 0.0 if body is Body.SUN else 60 * self.source.latitude(body, jd)

    def borrowed_hypotenuse(self, body: Body, jd: Real) -> Real:
        """For a planet, the product of its two hypotenuses over R."""
        with unrecorded():
            if body in self._without_distance:
                # On an eccentric circle the speed falls as the hypotenuse grows.
                mean_speed = self.source.require(MeanMotion).mean_speed(body, jd)
                return c.RADIUS * mean_speed / self.source.speed(body, jd)
            return c.RADIUS * self.source.distance(body, jd)

    def longitude_and_node(self, body: Body, jd: Real) -> tuple[Real, Real | None]:
        """The longitude in the orbit, and the Moon's node. The planets' nodes are the book's."""
        with unrecorded():
            if body not in FIVE_PLANETS:
                node = self.source.require(MeanMotion).node(body, jd)
                return self.source.longitude(body, jd), node
            in_orbit = self.source.orbital_longitude(body, jd)
            if self.source.zodiac is Zodiac.TROPICAL:
                in_orbit = normalize(in_orbit - self.registry.get(self.elements).ayanamsa(jd))
            return in_orbit, None

    def tropical_sun(self, jd: Real) -> Real:
        return self.borrowed_longitude(Body.SUN, jd)

    def equation_of_sun(self, jd: Real) -> Real:
        with unrecorded():
            mean = self.source.require(MeanMotion).mean_longitude(Body.SUN, jd)
            return wrap(self.source.longitude(Body.SUN, jd) - mean)

    def days_of_cara(self, cara: Real, jd: Real) -> Real:
        daily_motion: Real = 0.0
        if self.cara_divisor == "solar":
            daily_motion = 60 * wrap(self.tropical_sun(jd + 0.5) - self.tropical_sun(jd - 0.5))
        return 60 * cara / asus_in_day(self, daily_motion)

    def _borrowed_meridian(self, jd: Real, place: Place) -> Real | None:
        if self.meridian == "borrowed":
            with unrecorded(), suppress(Unsupported):
                return self.source.require(Sphere).meridian_ascension(jd, place)
        return None

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        borrowed = self._borrowed_meridian(jd, place)
        return super().meridian_ascension(jd, place) if borrowed is None else borrowed
