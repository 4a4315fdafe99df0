"""Lunar and solar eclipses, with Someśvara's iterations."""

from functools import partial
from itertools import compress
from typing import Self

import numpy as np
from attrs import astuple, evolve, frozen

from siddhanta import (
    Body,
    Choice,
    Eclipses,
    Equations,
    Flag,
    InputError,
    MeanMotion,
    Place,
    Standing,
    Text,
    Unit,
    note,
    rule,
)
from siddhanta.arrays import Bools, Floats, Ints, Real, as_array, normalize, shaped_like
from siddhanta.bodies import LUMINARIES
from siddhanta.classical.contacts import (
    JUMP_REMARK,
    contact_brackets,
    has_jump,
    instants_of_greatest,
)
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.diurnal import sun_hour_angle
from siddhanta.classical.eclipse_parts import (
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
    syzygies_near_nodes,
    syzygy_near,
)
from siddhanta.classical.mean_places import equation_of_sun
from siddhanta.classical.sphere import other_leg
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.roots import bisect
from siddhanta.rules import NO_VERSE, Line
from siddhanta_aryabhatiya.constants import others
from siddhanta_aryabhatiya.equations import RADIUS, SINES, daily_motion
from siddhanta_aryabhatiya.sizes import DIMENSIONS, discs
from siddhanta_aryabhatiya.sphere import GLOBE, parallax

UNSEEN = "An eighth or less of the Sun is covered, so by 4.47 it is not to be announced."
_ROUNDS = {EclipseKind.LUNAR: 30, EclipseKind.SOLAR: 60}
_SETTLED = 1e-6
_BEFORE_AND_AFTER = np.array([[-1.0], [1.0]])
_INSTANTS = ("middle", "first contact", "last contact", "second contact", "third contact")

_SYZYGY = Line("4.38", "pakṣānta", Standing.CONVENTION, "found by our root finder")
_HYPOTENUSE = Line("3.25", "karṇa", Standing.COMMENTARY, "iterated, as Bhāskara I directs")
_GAIN = Line(
    NO_VERSE, "bhuktyantara", Standing.CONVENTION, "the change of the true places in a day"
)
_LATITUDE = Line("4.3", "vikṣepa", Standing.COMMENTARY, "as Bhāskara I computes it")
_SUN = Line("3.22", "sphuṭa", Standing.STATED)
_MERIDIAN = Line(
    NO_VERSE,
    "",
    Standing.CONVENTION,
    "the Sun's right ascension, by Goladīpikā 93, plus its hour angle",
)
_PARALLAX = Line("4.34", "lambana", Standing.COMMENTARY, "as Someśvara computes it")
_SEEN_LATITUDE = evolve(_PARALLAX, term="sphuṭavikṣepa")
_LUNAR_MIDDLE = Line("4.38", "grahaṇamadhya", Standing.STATED)
_SOLAR_MIDDLE = Line("4.38", "grahaṇamadhya", Standing.COMMENTARY, "by Someśvara's rounds")
_RADII = Line("4.41", "samparkārdha", Standing.STATED)
_HALF_DURATION = Line("4.41", "sthityardha", Standing.STATED)
_CONTACTS = {
    "first contact": Line("4.41", "sparśa", Standing.STATED),
    "second contact": Line("4.42", "nimīlana", Standing.STATED),
    "third contact": Line("4.42", "unmīlana", Standing.STATED),
    "last contact": Line("4.41", "mokṣa", Standing.STATED),
}
_UNSETTLED = "Someśvara's rounds do not settle here, so this is by our solver"
_CENTRAL_SOLAR = "we apply the rule for a total lunar eclipse to the Sun"


def _note(label: str, value: Real, unit: Unit, line: Line) -> None:
    note(label, value, unit, line.verse, term=line.term, standing=line.standing, remark=line.remark)


@rule("4.41-42")
def half_duration(sum_of_radii: Real, latitude: Real, relative_motion: Real) -> Real:
    """Half the duration of an eclipse; with the difference of the radii, half that of totality.

    Days, from minutes and the Moon's daily gain on the Sun in minutes.
    """
    if np.any(relative_motion <= 0):
        raise InputError("The Moon gains on the Sun: about 731 minutes a day.")
    return other_leg(sum_of_radii, latitude) / relative_motion


@rule("4.43-44")
def eclipsed_part(eclipsed: Real, eclipsing: Real, latitude: Real, along: Real = 0.0) -> Real:
    """The share of a diameter that is covered, at the middle or some way along the path.

    The two diameters, the latitude and the distance along the ecliptic are minutes.
    """
    if np.any(np.minimum(eclipsed, eclipsing) <= 0):
        raise InputError("The two diameters are positive.")
    magnitude = Overlap(along, latitude, eclipsed, eclipsing).magnitude
    return note("magnitude", magnitude, verse="4.44" if np.any(along) else "4.43", term="grāsa")


@rule("4.47")
def is_announced(magnitude: float) -> bool:
    """Whether a solar eclipse covers more than the eighth that the Sun's glare hides."""
    return note("large enough to announce", magnitude > float(others.UNSEEN_PART))


@frozen(eq=False)
class _Elements:
    """What is taken once, at the true syzygy, in minutes. There is an entry for each syzygy."""

    syzygy: Floats
    eclipsed: Floats
    eclipsing: Floats
    motion: Floats
    parallax: Floats

    def take(self, chosen: Ints) -> "_Elements":
        return _Elements(*(values[chosen] for values in astuple(self, recurse=False)))


@frozen(eq=False)
class _Times:
    """Julian days, with a column for each eclipse. NaN stands for a contact that does not occur."""

    jd: Floats
    solved: Bools
    """Where the rounds did not settle, so that our solver gave the time."""


@frozen
class _Procedure:
    source: Equations
    sizes: Dimensions
    kind: EclipseKind
    place: Place
    iterated: bool
    borrowed: bool

    def note_position(self, label: str, value: Real, unit: Unit, own: Line) -> None:
        """Record a value of the Sun or Moon: with the book's verse, or as borrowed."""
        if self.borrowed:
            own = Line(NO_VERSE, own.term, Standing.BORROWED, f"from {self.source.label}")
        _note(label, value, unit, own)

    def elements(self, syzygy: Floats) -> _Elements:
        with unrecorded():
            hypotenuses = [RADIUS * self.source.distance(body, syzygy) for body in LUMINARIES]
            sun_motion, moon_motion = (daily_motion(self.source, b, syzygy) for b in LUMINARIES)
        for body, hypotenuse in zip(LUMINARIES, hypotenuses, strict=True):
            self.note_position(f"{body.label}'s hypotenuse", hypotenuse, Unit.NUMBER, _HYPOTENUSE)
        seen = discs(hypotenuses[0], hypotenuses[1], self.sizes)
        motion = 60 * (moon_motion - sun_motion)
        _note("Moon's gain on the Sun", motion, Unit.ARCMINUTES_A_DAY, _GAIN)
        pair = (seen.moon, seen.shadow) if self.kind == EclipseKind.LUNAR else (seen.sun, seen.moon)
        values = (*pair, motion, seen.moon_parallax - seen.sun_parallax)
        return _Elements(syzygy, *(as_array(each) for each in values))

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

    def overlap(self, at: _Elements, jd: Floats) -> Overlap:
        with unrecorded():
            north = 60 * self.source.latitude(Body.MOON, jd)
        self.note_position("Moon's latitude", north, Unit.ARCMINUTES, _LATITUDE)
        east: Real = at.motion * (jd - at.syzygy)
        if self.kind == EclipseKind.SOLAR:
            sun, meridian = self.sun_and_meridian(jd)
            self.note_position("tropical Sun", sun, Unit.LONGITUDE, _SUN)
            _note("right ascension of the meridian", meridian, Unit.DEGREES, _MERIDIAN)
            _note("greatest parallax, Moon's minus Sun's", at.parallax, Unit.ARCMINUTES, _PARALLAX)
            lambana, nati = parallax(sun, meridian, at.parallax, self.place)
            east, north = east + lambana, north + nati
            _note("latitude as seen", north, Unit.ARCMINUTES, _SEEN_LATITUDE)
        return Overlap(east, north, at.eclipsed, at.eclipsing)

    def rounds(self, at: _Elements, first_guess: Floats, radius: Floats, side: Floats) -> Floats:
        """When the centres are `radius` apart before (side −1) or after (+1) the middle (0).

        Each round takes latitude and parallax at the time that the last one found. The result is
        NaN where the rounds do not settle, or settle with the latitude greater than the radius.
        """
        time, live = first_guess.copy(), np.arange(first_guess.size)
        found = np.full_like(time, np.nan)
        for _ in range(_ROUNDS[self.kind]):
            if not live.size:
                break
            part = at.take(live)
            seen = self.overlap(part, time[live])
            half = half_duration(radius[live], seen.north, part.motion)
            step = as_array(side[live] * half - seen.east / part.motion)
            time[live] += step
            settled = np.abs(step) <= _SETTLED
            good = live[settled & ((half > 0) | (side[live] == 0))]
            found[good], live = time[good], live[~settled]
        return found

    def middle(self, at: _Elements) -> _Times:
        """The opposition, or the instant when Sun and Moon are seen nearest in longitude."""
        if self.kind == EclipseKind.LUNAR:
            return _Times(at.syzygy, np.zeros(at.syzygy.size, dtype=bool))
        zeros = np.zeros_like(at.syzygy)
        middle = self.rounds(at, at.syzygy, zeros, zeros)
        if (failed := np.isnan(middle)).any():
            rest = at.take(np.flatnonzero(failed))
            middle[failed] = instants_of_greatest(
                lambda indices, jd: -np.abs(self.overlap(rest.take(indices), jd).east), rest.syzygy
            )
        return _Times(middle, failed)

    def at_middle(self, at: _Elements, middle: _Times) -> Overlap:
        """The discs at the middle. They differ in longitude only if the lambana jumps past it."""
        seen = self.overlap(at, middle.jd)
        return evolve(seen, east=np.where(middle.solved, seen.east, 0.0))

    def contacts(
        self, at: _Elements, middle: Floats, seen: Overlap, radius: Floats, beyond: Floats
    ) -> _Times:
        """When the centres are `radius` apart: a row before and a row after those of `beyond`."""
        occurs = np.array([seen.separation < radius] * 2)
        if not self.iterated:
            once = middle + _BEFORE_AND_AFTER * half_duration(radius, seen.north, at.motion)
            return _Times(np.where(occurs, once, np.nan), np.zeros_like(occurs))
        found = np.full(occurs.shape, np.nan)
        rows, chosen = np.nonzero(occurs)
        found[occurs] = self.rounds(at.take(chosen), middle[chosen], radius[chosen], 2.0 * rows - 1)
        failed = occurs & ~(_BEFORE_AND_AFTER * (found - beyond) > 0)
        if failed.any():
            rows, chosen = np.nonzero(failed)

            def depth(indices: Ints, jd: Floats) -> Real:
                eclipses = chosen[indices]
                return radius[eclipses] - self.overlap(at.take(eclipses), jd).separation

            each = np.arange(chosen.size)
            inside, outside = contact_brackets(depth, middle[chosen])
            found[failed] = bisect(partial(depth, each), inside[rows, each], outside[rows, each])
        return _Times(found, failed)

    def times(self, at: _Elements, middle: _Times, seen: Overlap) -> _Times:
        """A row for each of `_INSTANTS`."""
        difference, total = np.abs(at.eclipsed - at.eclipsing) / 2, (at.eclipsed + at.eclipsing) / 2
        inner = self.contacts(at, middle.jd, seen, difference, middle.jd)
        within = np.where(np.isnan(inner.jd), middle.jd, inner.jd)
        parts = (middle, self.contacts(at, middle.jd, seen, total, within), inner)
        return _Times(np.vstack([p.jd for p in parts]), np.vstack([p.solved for p in parts]))

    def jumps(self, at: _Elements, middle: Floats) -> Bools:
        """Whether the lambana makes each eclipse irregular."""
        if self.kind == EclipseKind.LUNAR:
            return np.zeros(middle.size, dtype=bool)
        return has_jump(lambda indices, jd: self.overlap(at.take(indices), jd), middle)

    def search(self, start: float, stop: float) -> list[Eclipse]:
        syzygy = syzygies_near_nodes(self.source, self.kind, start, stop, self.sizes)
        if not syzygy.size:
            return []
        at = self.elements(syzygy)
        middle = self.middle(at)
        happens = as_array(self.at_middle(at, middle).depth) > 0
        chosen = np.flatnonzero(happens & (middle.jd >= start) & (middle.jd < stop))
        if not chosen.size:
            return []
        at, middle = at.take(chosen), _Times(middle.jd[chosen], middle.solved[chosen])
        seen = self.at_middle(at, middle)
        times = self.times(at, middle, seen)
        remarks = map(
            self.remark, as_array(seen.magnitude), times.solved.T, self.jumps(at, middle.jd)
        )
        return list_eclipses(self.kind, self.place, seen, times.jd, self.altitude, list(remarks))

    def remark(self, magnitude: float, solved: Bools, jump: bool) -> str:
        sentences = []
        if self.kind == EclipseKind.SOLAR and not is_announced(magnitude):
            sentences.append(UNSEEN)
        if solved.any():
            names = ", ".join(compress(_INSTANTS, solved))
            sentences.append(
                f"Found by our solver, since Someśvara's rounds do not settle: {names}."
            )
        if jump:
            sentences.append(JUMP_REMARK)
        return " ".join(sentences)

    def elements_near(self, jd: float) -> _Elements:
        syzygy = syzygy_near(self.source, self.kind, jd)
        name = "true opposition" if self.kind == EclipseKind.LUNAR else "true conjunction"
        _note(name, syzygy, Unit.JULIAN_DAY, _SYZYGY)
        return self.elements(syzygy)


def _explain(procedure: _Procedure, eclipse: Eclipse) -> None:
    solar = eclipse.kind == EclipseKind.SOLAR
    at = procedure.elements_near(eclipse.middle.jd)
    with unrecorded():
        middle = procedure.middle(at)
        times = procedure.times(at, middle, procedure.at_middle(at, middle))
        jump = procedure.jumps(at, middle.jd)
    solved = dict(zip(_INSTANTS, times.solved[:, 0], strict=True))

    def note_time(name: str, jd: float, line: Line) -> None:
        if solved[name]:
            line = evolve(line, standing=Standing.CONVENTION, remark=_UNSETTLED)
        _note(name, jd, Unit.JULIAN_DAY, line)

    note_time("middle", eclipse.middle.jd, _SOLAR_MIDDLE if solar else _LUNAR_MIDDLE)
    seen = procedure.at_middle(at, middle)
    radii = (at.eclipsed + at.eclipsing) / 2
    _note("sum of the radii", radii, Unit.ARCMINUTES, _RADII)
    eclipsed_part(at.eclipsed, at.eclipsing, seen.north, seen.east)
    if solar:
        is_announced(eclipse.magnitude)
    first_round = 60 * half_duration(radii, seen.north, at.motion)
    _note("half-duration before iteration", first_round, Unit.GHATIKAS, _HALF_DURATION)
    for name, moment in contacts_of(eclipse).items():
        line = _CONTACTS[name]
        if solar and line.verse == "4.42":
            line = evolve(line, standing=Standing.CONVENTION, remark=_CENTRAL_SOLAR)
        elif procedure.iterated:
            line = evolve(line, standing=Standing.COMMENTARY, remark="by Someśvara's rounds")
        with unrecorded():
            seen = procedure.overlap(at, as_array(moment.jd))
        if solar:
            lambana = seen.east - at.motion * (moment.jd - at.syzygy)
            _note(f"parallax in longitude at {name}", lambana, Unit.ARCMINUTES, _PARALLAX)
            _note(f"latitude at {name}", seen.north, Unit.ARCMINUTES, _SEEN_LATITUDE)
        else:
            procedure.note_position(f"latitude at {name}", seen.north, Unit.ARCMINUTES, _LATITUDE)
        note_time(name, moment.jd, line)
    if jump:
        note("the lambana jumps", True, verse="4.34", standing=Standing.STATED, remark=JUMP_REMARK)


class EclipseRules(Eclipses):
    hide_small_eclipses = Flag(
        False, "leave out solar eclipses of an eighth or less (4.47), instead of marking them"
    )

    contacts = Choice(
        ("iterated", "once"),
        "the contacts of an eclipse: by Someśvara's rounds, or by the single step of 4.41-42",
    )

    dimensions = DIMENSIONS
    luminaries: Equations | None = None
    """Another text, whose Sun and Moon take the place of this one's."""

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        with unrecorded():
            return self._procedure(EclipseKind.LUNAR, place).search(start, stop)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        GLOBE.at(place.latitude).refuse_polar_zone()
        with unrecorded():
            return [
                each
                for each in self._procedure(EclipseKind.SOLAR, place).search(start, stop)
                if is_announced(each.magnitude) or not self.hide_small_eclipses
            ]

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        seen = self._overlap_at(eclipse, as_array(jd))
        return shaped_like(eclipsed_part(seen.eclipsed, seen.eclipsing, seen.north, seen.east), jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        title = f"{self.label}: our drawing of its elements"
        return draw_eclipse(title, eclipse, partial(self._overlap_at, eclipse))

    def derive(self, eclipse: Eclipse) -> None:
        _explain(self._procedure(eclipse.kind, eclipse.place), eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        dimensions = self.dimensions.resized(sizes) if sizes else self.dimensions
        luminaries = source.require(Equations)
        # A source that lacks something is refused now, and not in the middle of a search.
        with unrecorded():
            source.require(MeanMotion)
            luminaries.latitude(Body.MOON, J2000)
            luminaries.distance(Body.MOON, J2000)
        return self.replaced(luminaries=luminaries, dimensions=dimensions)

    def _procedure(self, kind: EclipseKind, place: Place) -> _Procedure:
        source, iterated = self.luminaries or self.require(Equations), self.contacts == "iterated"
        return _Procedure(source, self.dimensions, kind, place, iterated, bool(self.luminaries))

    def _overlap_at(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        procedure = self._procedure(eclipse.kind, eclipse.place)
        with unrecorded():
            return procedure.overlap(procedure.elements_near(eclipse.middle.jd), jd)


@rule("4.38", Standing.COMMENTARY)
def eclipse_on(text: Eclipses, kind: EclipseKind, jd: float, place: Place) -> Eclipse | None:
    """The eclipse within a day of a date, by Someśvara's procedure."""
    eclipse = next(iter(text.eclipses(kind, jd - 1, jd + 1.5, place)), None)
    if eclipse:
        text.derive(eclipse)
    return eclipse
