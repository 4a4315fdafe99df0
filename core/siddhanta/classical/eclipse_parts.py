"""What eclipse procedures share: the syzygies near a node, the results, a plain figure."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real, absolute, as_array, normalize, sqrt, where, wrap
from siddhanta.bodies import Body
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.results import build_eclipse
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces import Equations
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.places import Place
from siddhanta.roots import solve_angle

_MONTH = 29.5306
_ELONGATION_A_DAY = 360 / _MONTH
# No text's Moon gains more latitude than this for a degree of elongation.
_STEEPEST_PATH = 0.115
# Discs and parallax grow by less than this from mean distance to perigee.
_NEAREST = 1.25
_ROWS = ("middle", "first", "last", "second", "third")


@frozen(eq=False)
class Overlap:
    """The Moon's centre east and north of the Sun's or the shadow's, and the discs, in minutes."""

    east: Real
    north: Real
    eclipsed: Real
    eclipsing: Real

    @property
    def separation(self) -> Real:
        return sqrt(self.east * self.east + self.north * self.north)

    @property
    def depth(self) -> Real:
        """Positive while there is an eclipse."""
        return (self.eclipsed + self.eclipsing) / 2 - self.separation

    @property
    def inner_depth(self) -> Real:
        """Positive while one disc lies wholly within the other."""
        return absolute(self.eclipsed - self.eclipsing) / 2 - self.separation

    @property
    def magnitude(self) -> Real:
        return where(self.depth > 0, self.depth / self.eclipsed, 0.0)


def syzygy_near(source: Equations, kind: EclipseKind, guess: Real) -> Floats:
    """The true opposition, for a lunar eclipse, or conjunction."""
    return solve_angle(
        lambda jd: _past_syzygy(source, kind, jd), 0.0, guess, _ELONGATION_A_DAY, 1e-7
    )


def _past_syzygy(source: Equations, kind: EclipseKind, jd: Real) -> Real:
    elongation = source.longitude(Body.MOON, jd) - source.longitude(Body.SUN, jd)
    return wrap(elongation - (180.0 if kind == EclipseKind.LUNAR else 0.0))


def syzygies_near_nodes(
    source: Equations,
    kind: EclipseKind,
    start: float,
    stop: float,
    sizes: Dimensions,
    moon_latitude: Callable[[Floats], Real] | None = None,
) -> Floats:
    """Every syzygy that could bring an eclipse in the span, and some that just fail to.

    The Moon's latitude, in degrees, is the source's unless a function for it is given.
    """
    latitude = moon_latitude or partial(source.latitude, Body.MOON)
    if not start < stop:
        return np.empty(0)
    # At a solar eclipse parallax adds the Earth's radius. The shadow is narrower than the Earth.
    reach_of_discs = (sizes.earth + sizes.moon) / sizes.moon_distance
    if kind == EclipseKind.SOLAR:
        reach_of_discs += sizes.sun / sizes.sun_distance
    limit = _NEAREST * np.degrees(reach_of_discs / 2)
    with unrecorded():
        first = start - normalize(_past_syzygy(source, kind, float(start))) / _ELONGATION_A_DAY
        guess = first + _MONTH * np.arange((stop - start) // _MONTH + 3)
        guess = guess[(guess > start - 4) & (guess < stop + 4)]
        if guess.size:
            slack = _STEEPEST_PATH * np.abs(_past_syzygy(source, kind, guess))
            guess = guess[np.abs(latitude(guess)) - slack < limit]
        if not guess.size:
            return guess
        syzygy = syzygy_near(source, kind, guess)
        near = np.abs(latitude(syzygy)) < limit
    return as_array(syzygy[near & (syzygy > start - 0.5) & (syzygy < stop + 0.5)])


def list_eclipses(
    kind: EclipseKind,
    place: Place,
    at_middle: Overlap,
    times: Floats,
    altitude: Callable[[Floats], Real],
    remarks: Sequence[str] = (),
) -> list[Eclipse]:
    """Return an `Eclipse` for each column of an array of times.

    Parameters
    ----------
    kind, place
        As in `Eclipse`.
    at_middle
        The discs at the middle of each eclipse. They give its magnitude and its type.
    times
        Julian days in five rows: the middle, and the first, last, second and third contacts.
        NaN stands for a contact that does not occur.
    altitude
        Takes Julian days, and gives the altitude of the eclipsed body in degrees.
    remarks
        A remark for each eclipse, or none at all.
    """
    if not times.size:
        return []
    occurs = np.isfinite(times)
    heights = np.zeros_like(times)
    heights[occurs] = altitude(times[occurs])
    covered = at_middle.eclipsing >= at_middle.eclipsed
    central = np.where(covered, EclipseType.TOTAL, EclipseType.ANNULAR)
    types = np.where(at_middle.inner_depth > 0, central, EclipseType.PARTIAL)
    eclipses = []
    for n, magnitude in enumerate(as_array(at_middle.magnitude)):
        column = zip(_ROWS, times[:, n].tolist(), heights[:, n].tolist(), strict=True)
        moments = {row: Moment(jd, up > 0, up) for row, jd, up in column if math.isfinite(jd)}
        eclipse_type, remark = EclipseType(types[n]), remarks[n] if remarks else ""
        eclipses.append(
            build_eclipse(
                kind, eclipse_type, place, magnitude, planet=None, remark=remark, **moments
            )
        )
    return eclipses


def contacts_of(eclipse: Eclipse) -> dict[str, Moment]:
    """Those that happen, by name and in order."""
    moments = (eclipse.first, eclipse.second, eclipse.third, eclipse.last)
    named = zip(("first", "second", "third", "last"), moments, strict=True)
    return {f"{name} contact": moment for name, moment in named if moment}


def draw_eclipse(title: str, eclipse: Eclipse, overlap_at: Callable[[Floats], Overlap]) -> Diagram:
    """The Moon at the contacts and the middle, on its path across the Sun or the shadow."""
    phases = {"first contact": eclipse.first, "last contact": eclipse.last}
    times = {name: moment.jd for name, moment in phases.items() if moment}
    times["middle"] = eclipse.middle.jd
    instants = as_array(list(times.values()))
    with unrecorded():
        at = overlap_at(instants)
        path = overlap_at(np.linspace(instants.min() - 0.015, instants.max() + 0.015, 61))
    lunar = eclipse.kind == EclipseKind.LUNAR
    moon, other = (at.eclipsed, at.eclipsing) if lunar else (at.eclipsing, at.eclipsed)
    radius = float(as_array(other)[-1]) / 2
    centres = np.column_stack([at.east, at.north])
    moons = zip(times, centres, np.broadcast_to(moon, instants.shape), strict=True)
    extent = max(float(np.abs(path.east).max()), 1.2 * radius)
    strokes = (
        Stroke(
            "Earth's shadow" if lunar else "Sun", circle(radius), Ink.SHADOW if lunar else Ink.SUN
        ),
        *(
            Stroke(
                f"Moon at {name}",
                circle(size / 2, centre),
                Ink.MOON if name == "middle" else Ink.LINE,
            )
            for name, centre, size in moons
        ),
        Stroke("ecliptic", [(-extent, 0.0), (extent, 0.0)], Ink.GUIDE),
        Stroke("Moon's path", np.column_stack([path.east, path.north]), Ink.PATH),
    )
    marks = tuple(Mark(name, tuple(c.tolist())) for name, c in zip(times, centres, strict=True))
    axes = ("east along the ecliptic (′)", "north of the ecliptic (′)")
    return Diagram(title, strokes, marks, axes, x_leftward=True)
