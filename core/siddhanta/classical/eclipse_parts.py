"""What eclipse procedures share: the syzygies near a node, the results and a plain figure."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real, absolute, as_array, sqrt, where, wrap
from siddhanta.bodies import Body
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.results import build_eclipse
from siddhanta.classical.syzygies import (
    ELONGATION_A_DAY,
    FULL_MOON,
    NEW_MOON,
    elongation,
    mean_syzygies,
    rate_over,
    true_syzygies,
)
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces import Equations
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.places import Place

ELONGATION_AT = {EclipseKind.LUNAR: FULL_MOON, EclipseKind.SOLAR: NEW_MOON}
"""The Moon minus the Sun at each kind of eclipse, in degrees."""
# No text's Moon gains more latitude than this for a degree of elongation.
_STEEPEST_PATH = 0.115
# Discs and parallax grow by less than this from mean distance to perigee.
_GROWTH_AT_PERIGEE = 1.25
_SLOWEST_MOON = 0.85  # of its mean gain on the Sun
_TEMPERATE = 45  # degrees of latitude
_ROWS = ("middle", "first", "last", "second", "third")


@frozen(eq=False)
class Overlap:
    """Two discs at one instant or at many. Every value is in minutes of arc.

    Parameters
    ----------
    east, north
        The Moon's centre minus that of the Sun or the shadow, along and across the ecliptic.
    eclipsed, eclipsing
        The diameter of the disc that is covered, and of the disc that covers it.
    """

    east: Real
    north: Real
    eclipsed: Real
    eclipsing: Real

    @property
    def separation(self) -> Real:
        """The distance between the centres, in minutes."""
        return sqrt(self.east * self.east + self.north * self.north)

    @property
    def depth(self) -> Real:
        """The sum of the radii minus the separation. It is positive during an eclipse."""
        return (self.eclipsed + self.eclipsing) / 2 - self.separation

    @property
    def inner_depth(self) -> Real:
        """The difference of the radii minus the separation: positive if total or annular."""
        return absolute(self.eclipsed - self.eclipsing) / 2 - self.separation

    @property
    def magnitude(self) -> Real:
        """The depth as a share of the eclipsed diameter. It is 0 outside an eclipse."""
        return where(self.depth > 0, self.depth / self.eclipsed, 0.0)


def syzygies_near_nodes(
    source: Equations,
    kind: EclipseKind,
    start: float,
    stop: float,
    sizes: Dimensions,
    moon_latitude: Callable[[Floats], Real] | None = None,
) -> Floats:
    """Return each true syzygy that could bring an eclipse in a span, and some near misses.

    Parameters
    ----------
    source
        The text whose Sun and Moon are used.
    kind
        Lunar for oppositions, and solar for conjunctions.
    start, stop
        Julian days in UT. The result reaches half a day beyond each.
    sizes
        The diameters and distances, which decide how near to a node the Moon must be.
    moon_latitude
        Takes Julian days and gives degrees. The default is the source's own rule.

    Returns
    -------
    numpy.ndarray
        Julian days, in order.
    """
    if not start < stop:
        return np.empty(0)
    latitude, target = moon_latitude or partial(source.latitude, Body.MOON), ELONGATION_AT[kind]
    # At a solar eclipse parallax adds the Earth's radius. The shadow is narrower than the Earth.
    diameters = (sizes.earth + sizes.moon) / sizes.moon_distance
    if kind == EclipseKind.SOLAR:
        diameters += sizes.sun / sizes.sun_distance
    limit = _GROWTH_AT_PERIGEE * np.degrees(diameters / 2)
    with unrecorded():
        # A source can be slow, so true syzygies are found only near a node.
        at_start = elongation(source, float(start))
        rate = rate_over(partial(elongation, source), start, stop, ELONGATION_A_DAY)
        guess = mean_syzygies(
            lambda jd: at_start + rate * (jd - start), target, start - 4, stop + 4, rate
        )
        if guess.size:
            margin = _STEEPEST_PATH * np.abs(wrap(elongation(source, guess) - target))
            guess = guess[np.abs(latitude(guess)) - margin < limit]
        if not guess.size:
            return guess
        syzygy = true_syzygies(source, target, guess)
        near = np.abs(latitude(syzygy)) < limit
    return as_array(syzygy[near & (syzygy > start - 0.5) & (syzygy < stop + 0.5)])


def near_daylight(
    new_moons: Floats, altitude: Callable[[Floats], Real], place: Place, radii: float
) -> Floats:
    """Return the new moons without those whose eclipse would fall wholly in the night.

    Parallax puts an eclipse earlier at sunrise and later at sunset, and so further into the night.
    One that is seen therefore has its new moon within half its duration of the daytime.

    Parameters
    ----------
    new_moons
        Julian days of true conjunctions.
    altitude
        Takes Julian days, and gives the Sun's altitude in degrees.
    place
        Beyond 45° of latitude the argument is less sure, and no new moon is left out.
    radii
        About the sum of the Sun's and the Moon's, in minutes. It decides how long an eclipse lasts.
    """
    if abs(place.latitude) > _TEMPERATE or not new_moons.size:
        return new_moons
    half_duration = _GROWTH_AT_PERIGEE * radii / 60 / (_SLOWEST_MOON * ELONGATION_A_DAY)
    instants = np.array([new_moons - half_duration, new_moons, new_moons + half_duration])
    heights = as_array(altitude(instants.ravel())).reshape(instants.shape)
    return as_array(new_moons[heights.max(axis=0) > 0])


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
    """Return the contacts that an `eclipse` has, in order, by names like ``"first contact"``."""
    moments = (eclipse.first, eclipse.second, eclipse.third, eclipse.last)
    named = zip(("first", "second", "third", "last"), moments, strict=True)
    return {f"{name} contact": moment for name, moment in named if moment}


def draw_eclipse(title: str, eclipse: Eclipse, overlap_at: Callable[[Floats], Overlap]) -> Diagram:
    """Return a figure of the Moon at the contacts and the middle, with its path.

    Parameters
    ----------
    title
        The title of the figure.
    eclipse
        A lunar or a solar eclipse.
    overlap_at
        Takes an array of Julian days, and gives the discs at each.
    """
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
    extent = max(float(np.abs(path.east).max()), 1.2 * radius)
    label, ink = ("Earth's shadow", Ink.SHADOW) if lunar else ("Sun", Ink.SUN)
    strokes = [Stroke(label, circle(radius), ink)]
    for name, centre, size in zip(times, centres, np.broadcast_to(moon, len(times)), strict=True):
        ink = Ink.MOON if name == "middle" else Ink.LINE
        strokes.append(Stroke(f"Moon at {name}", circle(size / 2, centre), ink))
    strokes.append(Stroke("ecliptic", [(-extent, 0.0), (extent, 0.0)], Ink.GUIDE))
    strokes.append(Stroke("Moon's path", np.column_stack([path.east, path.north]), Ink.PATH))
    marks = tuple(Mark(name, tuple(c.tolist())) for name, c in zip(times, centres, strict=True))
    axes = ("east along the ecliptic (′)", "north of the ecliptic (′)")
    return Diagram(title, tuple(strokes), marks, axes, x_leftward=True)
