"""Lunar and solar eclipses, with Someśvara's iterations."""

from functools import partial
from typing import Self

import numpy as np
from attrs import astuple, evolve, frozen

from siddhanta import (
    Body,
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
from siddhanta.arrays import Floats, Ints, Real, as_array, normalize, shaped_like, wrap
from siddhanta.bodies import LUMINARIES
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
from siddhanta.classical.sphere import other_leg
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta_aryabhatiya.constants import others
from siddhanta_aryabhatiya.equations import RADIUS, SINES, daily_motion
from siddhanta_aryabhatiya.sizes import DIMENSIONS, discs
from siddhanta_aryabhatiya.sphere import GLOBE, parallax

UNSEEN = "An eighth or less of the Sun is covered, so by 4.47 it is not to be announced."
_ROUNDS = {EclipseKind.LUNAR: 30, EclipseKind.SOLAR: 60}
_SETTLED = 1e-6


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
    return note("magnitude", Overlap(along, latitude, eclipsed, eclipsing).magnitude)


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


@frozen
class _Procedure:
    source: Equations
    sizes: Dimensions
    kind: EclipseKind
    place: Place

    def elements(self, syzygy: Floats) -> _Elements:
        with unrecorded():
            hypotenuses = [RADIUS * self.source.distance(body, syzygy) for body in LUMINARIES]
            sun_motion, moon_motion = (daily_motion(self.source, b, syzygy) for b in LUMINARIES)
        for body, hypotenuse in zip(LUMINARIES, hypotenuses, strict=True):
            note(f"{body.label}'s hypotenuse", hypotenuse, verse="3.25")
        seen = discs(hypotenuses[0], hypotenuses[1], self.sizes)
        motion = 60 * (moon_motion - sun_motion)
        note("Moon's gain on the Sun", motion, Unit.ARCMINUTES_A_DAY, "4.41")
        pair = (seen.moon, seen.shadow) if self.kind == EclipseKind.LUNAR else (seen.sun, seen.moon)
        values = (*pair, motion, seen.moon_parallax - seen.sun_parallax)
        return _Elements(syzygy, *(as_array(each) for each in values))

    def sun_and_hour_angle(self, jd: Real) -> tuple[Real, Real]:
        with unrecorded():
            mean = self.source.require(MeanMotion).mean_longitude(Body.SUN, jd)
            equation = wrap(self.source.longitude(Body.SUN, jd) - mean)
            sun = self.source.tropical_longitude(Body.SUN, jd)
        return sun, sun_hour_angle(jd, self.place, equation)

    def altitude(self, jd: Real) -> Real:
        """Of the Sun, or in a lunar eclipse of the point opposite it."""
        sun, hour_angle = self.sun_and_hour_angle(jd)
        globe = GLOBE.at(self.place.latitude)
        of_sun = SINES.arc(globe.great_gnomon(globe.sin_declination(sun), hour_angle))
        return -of_sun if self.kind == EclipseKind.LUNAR else of_sun

    def overlap(self, at: _Elements, jd: Floats) -> Overlap:
        with unrecorded():
            north = 60 * self.source.latitude(Body.MOON, jd)
        note("Moon's latitude", north, Unit.ARCMINUTES, "4.3")
        east: Real = at.motion * (jd - at.syzygy)
        if self.kind == EclipseKind.SOLAR:
            sun, hour_angle = self.sun_and_hour_angle(jd)
            note("tropical Sun", sun, Unit.LONGITUDE, "3.22")
            meridian = normalize(GLOBE.right_ascension(sun) + hour_angle)
            note("right ascension of the meridian", meridian, Unit.DEGREES, "4.25")
            note("greatest parallax, Moon's less Sun's", at.parallax, Unit.ARCMINUTES, "4.34")
            lambana, nati = parallax(sun, meridian, at.parallax, self.place)
            east, north = east + lambana, north + nati
            note("latitude as seen", north, Unit.ARCMINUTES, "4.34")
        return Overlap(east, north, at.eclipsed, at.eclipsing)

    def settle(self, at: _Elements, first_guess: Floats, radius: Floats, side: Floats) -> Floats:
        """When the Moon is at a distance before (−1) or after (+1) the middle, or at it (0).

        Each round takes latitude and parallax at the time that the last one found.
        """
        time, live = first_guess.copy(), np.arange(first_guess.size)
        for _ in range(_ROUNDS[self.kind]):
            if not live.size:
                break
            part = at.take(live)
            seen = self.overlap(part, time[live])
            half = half_duration(radius[live], seen.north, part.motion)
            step = as_array(side[live] * half - seen.east / part.motion)
            time[live] += step
            live = live[np.abs(step) > _SETTLED]
        return time

    def middle(self, at: _Elements) -> Floats:
        if self.kind == EclipseKind.LUNAR:
            return at.syzygy
        nothing = np.zeros_like(at.syzygy)
        return self.settle(at, at.syzygy, nothing, nothing)

    def contacts(self, at: _Elements, middle: Floats, north: Real, radius: Floats) -> Floats:
        """Two rows, with NaN where the centres do not come within the radius."""
        found = np.full((2, middle.size), np.nan)
        rows, chosen = np.nonzero([np.abs(north) < radius] * 2)
        side = 2.0 * rows - 1
        times = self.settle(at.take(chosen), middle[chosen], radius[chosen], side)
        # In a graze the rounds can swing about the middle, and stop on the wrong side of it.
        found[rows, chosen] = np.where(side * (times - middle[chosen]) > 0, times, middle[chosen])
        return found

    def search(self, start: float, stop: float) -> list[Eclipse]:
        syzygy = syzygies_near_nodes(self.source, self.kind, start, stop, self.sizes)
        if not syzygy.size:
            return []
        at = self.elements(syzygy)
        middle = self.middle(at)
        north = as_array(self.overlap(at, middle).north)
        happens = np.abs(north) < (at.eclipsed + at.eclipsing) / 2
        chosen = np.flatnonzero(happens & (middle >= start) & (middle < stop))
        at, middle, north = at.take(chosen), middle[chosen], north[chosen]
        outer = self.contacts(at, middle, north, (at.eclipsed + at.eclipsing) / 2)
        inner = self.contacts(at, middle, north, np.abs(at.eclipsed - at.eclipsing) / 2)
        greatest = Overlap(0.0, north, at.eclipsed, at.eclipsing)
        return list_eclipses(self.kind, self.place, greatest, middle, outer, inner, self.altitude)

    def elements_near(self, jd: float) -> _Elements:
        syzygy = syzygy_near(self.source, self.kind, jd)
        name = "true opposition" if self.kind == EclipseKind.LUNAR else "true conjunction"
        return self.elements(note(name, syzygy, Unit.JULIAN_DAY, "4.38"))


class EclipseRules(Eclipses):
    hide_small_eclipses = Flag(
        False, "leave out solar eclipses of an eighth or less (4.47), instead of marking them"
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
                each if is_announced(each.magnitude) else evolve(each, remark=UNSEEN)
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
        procedure = self._procedure(eclipse.kind, eclipse.place)
        at = procedure.elements_near(eclipse.middle.jd)
        verse = "4.38" if eclipse.kind == EclipseKind.LUNAR else "4.33-34"
        middle = note("middle", eclipse.middle.jd, Unit.JULIAN_DAY, verse)
        north = procedure.overlap(at, as_array(middle)).north
        radii = note("sum of the radii", (at.eclipsed + at.eclipsing) / 2, Unit.ARCMINUTES, "4.41")
        eclipsed_part(at.eclipsed, at.eclipsing, north)
        if eclipse.kind == EclipseKind.SOLAR:
            is_announced(eclipse.magnitude)
        first_round = 60 * half_duration(radii, north, at.motion)
        note("half-duration before iteration", first_round, Unit.GHATIKAS, "4.41")
        for name, moment in contacts_of(eclipse).items():
            verse = "4.41" if moment in (eclipse.first, eclipse.last) else "4.42"
            with unrecorded():
                north = procedure.overlap(at, as_array(moment.jd)).north
            note(f"latitude at {name}", north, Unit.ARCMINUTES, verse)
            note(f"{name}, after iteration", moment.jd, Unit.JULIAN_DAY, verse)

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
        return _Procedure(self.luminaries or self.require(Equations), self.dimensions, kind, place)

    def _overlap_at(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        procedure = self._procedure(eclipse.kind, eclipse.place)
        with unrecorded():
            return procedure.overlap(procedure.elements_near(eclipse.middle.jd), jd)


@rule("4.38", Standing.RECONSTRUCTED)
def eclipse_on(text: Eclipses, kind: EclipseKind, jd: float, place: Place) -> Eclipse | None:
    """The eclipse within a day of a date, by Someśvara's procedure."""
    eclipse = next(iter(text.eclipses(kind, jd - 1, jd + 1.5, place)), None)
    if eclipse:
        text.derive(eclipse)
    return eclipse
