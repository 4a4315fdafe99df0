"""The Goladīpikā as a text: borrowed positions, fed to its rules."""

from functools import cached_property, partial
from typing import TYPE_CHECKING, Self

from attrs import fields_dict

from siddhanta import (
    About,
    Body,
    Choice,
    Eclipses,
    Equations,
    InputError,
    MeanMotion,
    Place,
    Text,
    TimeReckoning,
    Unit,
    Unsupported,
    Zodiac,
    rule,
)
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.classical.diurnal import ClassicalSphere
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.mean_places import equation_of_sun
from siddhanta.classical.sphere import Globe
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces import Latitudes
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.interfaces.sphere import Parallax
from siddhanta.options import Words
from siddhanta.registry import SKY
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.eclipses.discs import (
    disc,
    distance_in_yojanas,
    require_luminary,
    shadow_disc,
)
from siddhanta_goladipika.motion.source import Source
from siddhanta_goladipika.phenomena.visibility import ayana_time
from siddhanta_goladipika.reading import DIMENSIONS, Reading, degrees_of
from siddhanta_goladipika.sphere.armillary import armillary_sphere
from siddhanta_goladipika.sphere.parallax import lambana_and_nati, whole_parallax
from siddhanta_goladipika.sphere.sunrise import asus_in_day
from siddhanta_goladipika.sphere.true_declination import true_declination

if TYPE_CHECKING:
    from siddhanta_goladipika.eclipses.procedure import Procedure


class Goladipika(Latitudes, ClassicalSphere, Eclipses):
    """Parameśvara's treatise on the sphere. It borrows the positions of another text."""

    about = About(
        name="goladipika",
        title="Goladīpikā",
        author="Parameśvara",
        year=1443,  # conventional: this work has no date, and only follows his Siddhāntadīpikā (69)
        edition="Trivandrum Sanskrit Series 49, 1916",
    )

    sines = Choice(
        ("table", "exact"),
        "Āryabhaṭa's 24 Sines, or exact ones, to tell a rule's error from the table's",
    )
    ascension = Choice(
        ("root", "product"),
        "right ascension by the root of vv. 93-94, or by the product with 3141 of v. 91",
    )
    true_declination = Choice(
        ("pole", "crude", "sum"),
        "how latitude enters declination: the author's way (vv. 159-164), v. 162 or v. 153",
    )
    cara_divisor = Choice(
        ("sidereal", "solar"),
        "the day in the cara correction: 21600 asus (v. 205), or with the Sun's motion (v. 208)",
    )
    surface_parallax = Choice(
        ("horizontal", "momentary"), "which parallax v. 259 takes from the great gnomon"
    )
    positions = Words(SKY, "the text whose positions are borrowed", accepts="a text's name")
    elements = Words(
        "paramesvara",
        "the text that gives the ayanāṃśa and the epicycles, if the positions come without them",
        accepts="a text's name",
    )
    meridian = Choice(
        ("borrowed", "verses"),
        "sidereal time from the source if it has a rule for it, or always by vv. 195-203",
    )
    hypotenuses = Choice(
        ("borrowed", "circles"),
        "the distance in a latitude: the source's, or the uniterated one of vv. 141-144",
    )

    given_source: Equations | None = None
    """A text that was handed over as an object. It takes the place of `positions`."""
    dimensions = DIMENSIONS

    @cached_property
    def reading(self) -> Reading:
        chosen = {
            name: self.settings[name] for name in fields_dict(Reading) if name in self.settings
        }
        return Reading(**chosen, dimensions=self.dimensions)

    @cached_property
    def source(self) -> Source:
        text = self.given_source or self.registry.get(self.positions).require(Equations)
        elements = partial(self.registry.get, self.elements)
        return Source(text, elements, self.reading, self.meridian == "borrowed")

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
        return self.source.text.zodiac

    def ayanamsa(self, jd: Real) -> Real:
        return self.source.text.ayanamsa(jd)

    def nutation(self, jd: Real) -> Real:
        return self.source.text.nutation(jd)

    def provenance(self) -> dict[str, str]:
        return self.source.text.provenance()

    def caveats(self) -> tuple[str, ...]:
        return self.source.caveats(self.label)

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
        return self.source.latitude_by_verses(body, jd, self.hypotenuses == "circles") / 60

    @property
    def globe(self) -> Globe:
        return self.reading.globe

    def tropical_sun(self, jd: Real) -> Real:
        return self.source.longitude(Body.SUN, jd)

    def equation_of_sun(self, jd: Real) -> Real:
        with unrecorded():
            return equation_of_sun(self.source.text, jd)

    def days_of_cara(self, cara: Real, jd: Real) -> Real:
        daily_motion: Real = 0.0
        if self.cara_divisor == "solar":
            daily_motion = 60 * wrap(self.tropical_sun(jd + 0.5) - self.tropical_sun(jd - 0.5))
        return 60 * cara / asus_in_day(self.reading, daily_motion)

    def meridian_ascension(self, jd: Real, place: Place) -> Real:
        borrowed = self.source.meridian(jd, place)
        return super().meridian_ascension(jd, place) if borrowed is None else borrowed

    def declination(self, body: Body, jd: Real) -> Real:
        longitude = self.source.longitude(body, jd)
        latitude = self.source.latitude(body, jd)
        self.source.note("tropical longitude", longitude, Unit.LONGITUDE, "sāyana")
        if body is not Body.SUN:
            self.source.note_latitude(body, latitude)
        return true_declination(self.reading, longitude, latitude)

    def right_ascension(self, body: Body, jd: Real) -> Real:
        """Return the right ascension of the body's longitude, plus the āyana as a time."""
        longitude = self.source.longitude(body, jd)
        later = ayana_time(self.reading, longitude, self.source.latitude(body, jd))
        return normalize(self.globe.right_ascension(longitude) + degrees_of(later))

    def horizontal_parallax(self, body: Body, jd: Real) -> Real:
        return whole_parallax(self.reading, c.RADIUS, self._distance(body, jd)) / 60

    def lunar_parallax(self, jd: Real, place: Place) -> Parallax:
        parts = lambana_and_nati(
            self.reading,
            self.source.longitude(Body.MOON, jd),
            self.meridian_ascension(jd, place),
            self._distance(Body.MOON, jd),
            self.globe.at(place.latitude).sin_latitude,
        )
        return Parallax(parts.lambana / 60, parts.nati / 60)

    def diameter(self, body: Body, jd: Real) -> Real:
        return disc(self.reading, body, self._distance(body, jd)) / 60

    def shadow_diameter(self, jd: Real) -> Real:
        to_sun, to_moon = self._distance(Body.SUN, jd), self._distance(Body.MOON, jd)
        return shadow_disc(self.reading, to_sun, to_moon) / 60

    def armillary(self, jd: float, place: Place) -> Diagram:
        meridian, sun = float(self.meridian_ascension(jd, place)), float(self.tropical_sun(jd))
        moon, node = self.source.tropical_moon_and_node(jd)
        return armillary_sphere(place.latitude, meridian, sun, moon, node)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.search(EclipseKind.SOLAR, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._procedure.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        title = f"{self.label}: our drawing of the condition of v. 301"
        return self._procedure.draw(title, eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        self._procedure.explain(eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        dimensions = self.dimensions.resized(sizes) if sizes else self.dimensions
        text = self.replaced(given_source=source.require(Equations), dimensions=dimensions)
        # A source that lacks something is refused now, and not in the middle of a search.
        text._procedure.luminaries(J2000, Place(0, 0))
        return text

    @cached_property
    def _procedure(self) -> "Procedure":
        from siddhanta_goladipika.eclipses.procedure import Procedure

        return Procedure(self.reading, self.source, self.meridian_ascension)

    def _distance(self, body: Body, jd: Real) -> Real:
        require_luminary(body)
        return distance_in_yojanas(self.reading, body, self.source.hypotenuse(body, jd))


@rule("135-140, 152")
def three_circles_at(text: Goladipika, body: Body, jd: float) -> Diagram:
    """The drawing of a planet's circles on a date.

    The numbers are those of the text in `positions`, or in `elements` if that has no epicycles.
    """
    return text.source.circles(body, jd)
