"""The two discs, as they are seen at any instant near a syzygy."""

import numpy as np
from attrs import astuple, frozen

from siddhanta import Body, Equations, Line, Place, Standing, Unit, note
from siddhanta.arrays import Bools, Floats, Ints, Real, as_array, normalize
from siddhanta.bodies import LUMINARIES
from siddhanta.classical.contacts import has_jump
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.diurnal import sun_hour_angle
from siddhanta.classical.eclipse_parts import ELONGATION_AT, Overlap
from siddhanta.classical.mean_places import equation_of_sun
from siddhanta.classical.syzygies import true_syzygies
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.line_marks import BY_ROOT_FINDER, commentary, ours
from siddhanta.rules import NO_VERSE
from siddhanta_aryabhatiya.eclipses.sizes import discs
from siddhanta_aryabhatiya.motion.equations import RADIUS, SINES, daily_motion
from siddhanta_aryabhatiya.sphere.circles import GLOBE
from siddhanta_aryabhatiya.sphere.parallax import parallax

BY_SOMESVARA = commentary("as Someśvara computes it")
LATITUDE = Line("4.3", "vikṣepa", Standing.COMMENTARY, "as Bhāskara I computes it")
_HYPOTENUSE = Line("3.25", "karṇa", Standing.COMMENTARY, "iterated, as Bhāskara I directs")
_SUN = Line("3.22", "sphuṭa", Standing.STATED)


@frozen(eq=False)
class Elements:
    """The values that are found once, at the true syzygy. Each has an entry for each syzygy.

    `syzygy` is a Julian day, `motion` is in minutes a day, and the others are in minutes.
    """

    syzygy: Floats
    eclipsed: Floats
    eclipsing: Floats
    motion: Floats
    parallax: Floats

    def take(self, chosen: Ints) -> "Elements":
        return Elements(*(values[chosen] for values in astuple(self, recurse=False)))


def note_seen_latitude(label: str, minutes: Real) -> None:
    note(label, minutes, Unit.ARCMINUTES, "4.34", term="sphuṭavikṣepa", **BY_SOMESVARA)


@frozen
class Scene:
    """One kind of eclipse at one place, from the Sun and Moon of the `source`."""

    source: Equations
    sizes: Dimensions
    kind: EclipseKind
    place: Place
    borrowed: bool

    def note_position(self, label: str, value: Real, unit: Unit, own: Line) -> None:
        """Record a value of the Sun or Moon: with the book's verse, or as borrowed."""
        if self.borrowed:
            own = Line(NO_VERSE, own.term, Standing.BORROWED, f"from {self.source.label}")
        note(label, value, unit, own.verse, term=own.term, standing=own.standing, remark=own.remark)

    def elements(self, syzygy: Floats) -> Elements:
        with unrecorded():
            hypotenuses = [RADIUS * self.source.distance(body, syzygy) for body in LUMINARIES]
            sun_motion, moon_motion = (daily_motion(self.source, b, syzygy) for b in LUMINARIES)
        for body, hypotenuse in zip(LUMINARIES, hypotenuses, strict=True):
            self.note_position(f"{body.label}'s hypotenuse", hypotenuse, Unit.NUMBER, _HYPOTENUSE)
        seen = discs(hypotenuses[0], hypotenuses[1], self.sizes)
        motion = 60 * (moon_motion - sun_motion)
        label, mark = "Moon's gain on the Sun", ours("the change of the true places in a day")
        note(label, motion, Unit.ARCMINUTES_A_DAY, NO_VERSE, term="bhuktyantara", **mark)
        pair = (seen.moon, seen.shadow) if self.kind == EclipseKind.LUNAR else (seen.sun, seen.moon)
        values = (*pair, motion, seen.moon_parallax - seen.sun_parallax)
        return Elements(syzygy, *(as_array(each) for each in values))

    def sun_and_meridian(self, jd: Real) -> tuple[Real, Real]:
        """The tropical Sun and the right ascension of the meridian, in degrees."""
        with unrecorded():
            sun = self.source.tropical_longitude(Body.SUN, jd)
            hour_angle = sun_hour_angle(jd, self.place, equation_of_sun(self.source, jd))
        return sun, normalize(GLOBE.right_ascension(sun) + hour_angle)

    def altitude(self, jd: Real) -> Real:
        """The altitude of the Sun, or in a lunar eclipse of the point opposite it, in degrees."""
        sun, meridian = self.sun_and_meridian(jd)
        globe = GLOBE.at(self.place.latitude)
        hour_angle = meridian - globe.right_ascension(sun)
        of_sun = SINES.arc(globe.great_gnomon(globe.sin_declination(sun), hour_angle))
        return -of_sun if self.kind == EclipseKind.LUNAR else of_sun

    def overlap(self, at: Elements, jd: Floats) -> Overlap:
        with unrecorded():
            north = 60 * self.source.latitude(Body.MOON, jd)
        self.note_position("Moon's latitude", north, Unit.ARCMINUTES, LATITUDE)
        east: Real = at.motion * (jd - at.syzygy)
        if self.kind == EclipseKind.SOLAR:
            sun, meridian = self.sun_and_meridian(jd)
            self.note_position("tropical Sun", sun, Unit.LONGITUDE, _SUN)
            mark = ours("the Sun's right ascension, by Goladīpikā 93, plus its hour angle")
            note("right ascension of the meridian", meridian, Unit.DEGREES, NO_VERSE, **mark)
            label = "greatest parallax, Moon's minus Sun's"
            note(label, at.parallax, Unit.ARCMINUTES, "4.34", term="lambana", **BY_SOMESVARA)
            lambana, nati = parallax(sun, meridian, at.parallax, self.place)
            east, north = east + lambana, north + nati
            note_seen_latitude("latitude as seen", north)
        return Overlap(east, north, at.eclipsed, at.eclipsing)

    def jumps(self, at: Elements, middle: Floats) -> Bools:
        """Whether the lambana makes each eclipse irregular."""
        if self.kind == EclipseKind.LUNAR:
            return np.zeros(middle.size, dtype=bool)
        return has_jump(lambda indices, jd: self.overlap(at.take(indices), jd), middle)

    def elements_near(self, jd: float) -> Elements:
        syzygy = true_syzygies(self.source, ELONGATION_AT[self.kind], jd)
        name = "true opposition" if self.kind == EclipseKind.LUNAR else "true conjunction"
        note(name, syzygy, Unit.JULIAN_DAY, "4.38", term="pakṣānta", **BY_ROOT_FINDER)
        return self.elements(syzygy)
