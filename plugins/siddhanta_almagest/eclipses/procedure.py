"""Lunar and solar eclipses (VI.4-10). They use the simple Moon, and exact geometry."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta import Body, MeanMotion, Place, Standing, Unit, note, rule
from siddhanta.arrays import Floats, Real, absolute, as_array, shaped_like, sqrt, wrap
from siddhanta.classical.eclipse_parts import (
    ELONGATION_AT,
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
)
from siddhanta.classical.exact_sphere import asin, sin_altitude
from siddhanta.classical.repetition import repeat
from siddhanta.classical.syzygies import ELONGATION_A_DAY, mean_syzygies
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.line_marks import ours
from siddhanta.roots import solve_angle
from siddhanta_almagest.constants import sphere as c
from siddhanta_almagest.motion.luminaries import Moon, moon_latitude, simple_moon, true_sun
from siddhanta_almagest.motion.means import Means
from siddhanta_almagest.sphere.circles import zenith
from siddhanta_almagest.sphere.parallax import (
    earth_radii,
    moon_radius,
    parallax_components,
    shadow_radius,
    share_to_perigee,
)

_HOUR = 1 / 24
_REACH = 0.25
"""The most days that the middle of an eclipse can be from its syzygy."""


@rule("VI.7")
def immersion(radii: Real, separation: Real) -> Real:
    """The Moon's way from a contact to the middle, in minutes. It is NaN if the discs do not touch.

    `radii` is the sum or the difference of the radii, and `separation` is the least distance of the
    centres. Both are in minutes.
    """
    return sqrt(radii * radii - separation * separation)


def _line(label: str, value: Real, unit: Unit, chapter: str, term: str = "") -> None:
    """Record a line that the book states, and that is computed outside any marked rule."""
    note(label, value, unit, chapter, term=term, standing=Standing.STATED)


@frozen(eq=False)
class Syzygy:
    jd: Floats
    longitude: Real
    speed: Real
    """The Moon's true motion, in degrees a day."""
    earth_radii: Real


@frozen
class Procedure:
    text: MeanMotion
    means_at: Callable[[Real], Means]

    def search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the eclipses whose middle is at or after `start` and before `stop`."""
        with unrecorded():
            near = mean_syzygies(
                lambda jd: self.means_at(jd).elongation(), ELONGATION_AT[kind], start - 2, stop + 2
            )
            if not near.size:
                return []
            seen, times = self._eclipses(kind, place, near)
            wanted = (seen.depth > 0) & (times[0] >= start) & (times[0] < stop)
            if not wanted.any():
                return []
            seen, times = self._eclipses(kind, place, near[wanted])
            return list_eclipses(
                kind, place, seen, times, lambda jd: self._altitude(kind, jd, place)
            )

    def explain(self, eclipse: Eclipse) -> None:
        """Compute one eclipse again, and record its steps."""
        self._eclipses(eclipse.kind, eclipse.place, as_array(eclipse.middle.jd))
        chapter = "VI.10" if eclipse.kind == EclipseKind.SOLAR else "VI.9"
        for name, moment in contacts_of(eclipse).items():
            _line(name, moment.jd, Unit.JULIAN_DAY, chapter)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return shaped_like(self._overlap(eclipse, as_array(jd)).magnitude, jd)

    def draw(self, title: str, eclipse: Eclipse) -> Diagram:
        return draw_eclipse(title, eclipse, lambda jd: self._overlap(eclipse, jd))

    def _overlap(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        """Return the discs at any time. This is ours: Ptolemy's rule for a contact, reversed.

        `east` is along the Moon's path, and `north` is always the least distance of the centres.
        """
        kind, place, middle = eclipse.kind, eclipse.place, as_array(eclipse.middle.jd)
        with unrecorded():
            at, (seen, _) = self._syzygy(kind, middle), self._eclipses(kind, place, middle)
            if kind == EclipseKind.SOLAR:
                jd = self._without_parallax(at, jd, middle, place)
        east = 60 * at.speed * (jd - middle) / c.WITH_SUNS_MOTION
        return Overlap(east, seen.north + 0 * east, seen.eclipsed, seen.eclipsing)

    def _without_parallax(self, at: Syzygy, seen: Floats, middle: Floats, place: Place) -> Floats:
        """Return the instants `seen`, without the change of the parallax since the middle."""
        at_middle = self._parallax(at, middle, place)[0]

        def step(jd: Floats) -> Real:
            return seen + (self._parallax(at, jd, place)[0] - at_middle) / at.speed

        return repeat(step, seen, seen - _REACH, seen + _REACH)[0]

    def _moon(self, jd: Real) -> Moon:
        means = self.means_at(jd)
        return simple_moon(means.longitude(Body.MOON), means.anomaly(Body.MOON))

    def _sun(self, jd: Real) -> Real:
        means = self.means_at(jd)
        return true_sun(means.longitude(Body.SUN), means.apogee(Body.SUN))

    def _altitude(self, kind: EclipseKind, jd: Floats, place: Place) -> Real:
        overhead = zenith(self.text, jd, place)
        if kind == EclipseKind.SOLAR:
            return asin(sin_altitude(self._sun(jd), 0.0, overhead))
        moon = self._moon(jd)
        latitude = moon_latitude(self.means_at(jd).argument() + moon.equation)
        return asin(sin_altitude(moon.longitude, latitude, overhead))

    def _syzygy(self, kind: EclipseKind, near: Floats) -> Syzygy:
        if kind == EclipseKind.TRANSIT:
            raise self.text.no_rule_for("transits")
        jd = solve_angle(
            lambda jd: self._moon(jd).longitude - self._sun(jd),
            ELONGATION_AT[kind],
            near,
            ELONGATION_A_DAY,
        )
        mark = ours("we solve for it exactly, where he takes one step")
        note("true syzygy", jd, Unit.JULIAN_DAY, "VI.4", term="syzygia", **mark)
        moon = self._moon(jd)
        with unrecorded():
            before, after = self._moon(jd - _HOUR / 2), self._moon(jd + _HOUR / 2)
        hourly = wrap(after.longitude - before.longitude)
        _line("Moon's motion in an hour", hourly, Unit.DEGREES, "VI.4", "dromos")
        return Syzygy(jd, moon.longitude, hourly / _HOUR, earth_radii(moon.distance))

    def _parallax(self, at: Syzygy, jd: Real, place: Place) -> tuple[Real, Real]:
        """Return the parallax in longitude and in latitude at the instants `jd`, in degrees.

        Only the zenith moves. The Moon keeps the longitude and distance of the conjunction.
        """
        longitude, latitude = zenith(self.text, jd, place)
        return parallax_components(at.longitude - longitude, 0.0, latitude, at.earth_radii, True)

    def _apparent_conjunction(self, at: Syzygy, place: Place) -> Floats:
        def step(jd: Floats) -> Real:
            return at.jd - c.WITH_SUNS_MOTION * self._parallax(at, jd, place)[0] / at.speed

        middle, _ = repeat(step, at.jd, at.jd - _REACH, at.jd + _REACH)
        mark = ours("we repeat until it settles; his epiparallax is the next two terms")
        note("middle", middle, Unit.JULIAN_DAY, "VI.10", **mark)
        return middle

    def _eclipses(self, kind: EclipseKind, place: Place, near: Floats) -> tuple[Overlap, Floats]:
        """The discs at each middle, and the rows of times that `list_eclipses` takes."""
        solar, at = kind == EclipseKind.SOLAR, self._syzygy(kind, near)
        chapter = "VI.10" if solar else "VI.9"
        if solar:
            middle = self._apparent_conjunction(at, place)
            east, north = self._parallax(at, middle, place)
        else:
            middle, east, north = at.jd, 0.0, 0.0
            _line("middle", middle, Unit.JULIAN_DAY, chapter)
        with unrecorded():
            moon = self._moon(middle)
        from_node = 90 - absolute(wrap(self.means_at(middle).argument() + moon.equation))
        _line("Moon's distance from the node, northward", from_node, Unit.DEGREES, chapter)
        separation = 60 * (from_node + c.PATH_FOR_PARALLAX * north) / c.PATH_FOR_SEPARATION
        least = absolute(separation)
        _line("least distance of the centres", least, Unit.ARCMINUTES, "VI.10" if solar else "VI.7")
        share = share_to_perigee(moon.distance)
        of_moon = moon_radius(share)
        covered, covering = (c.SUN_RADIUS, of_moon) if solar else (of_moon, shadow_radius(share))
        seen = Overlap(0.0, separation, 2 * covered, 2 * covering)
        _line("sum of the radii", covered + covering, Unit.ARCMINUTES, "VI.7")
        _line("magnitude, in twelfths", 12 * seen.magnitude, Unit.NUMBER, chapter, "daktyloi")
        outer = immersion(covered + covering, separation)
        _line("Moon's way to the middle", outer, Unit.ARCMINUTES, "VI.7", "emptōsis")
        times = [middle]
        for way in (outer, immersion(covering - covered, separation)):
            half = c.WITH_SUNS_MOTION * way / 60 / at.speed
            for contact in (middle - half, middle + half):
                with unrecorded():
                    change = self._parallax(at, contact, place)[0] - east if solar else 0.0
                times.append(as_array(contact - change / at.speed))
        return seen, np.array(times)
