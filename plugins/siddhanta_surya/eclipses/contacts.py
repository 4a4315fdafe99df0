"""The middle, the magnitude and the contacts. Instants are days after the syzygy."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta import Equations, Unit, note, rule
from siddhanta.arrays import Real, absolute, sqrt, where
from siddhanta.classical.sphere import other_leg
from siddhanta.line_marks import LineMark, ours
from siddhanta.rules import NO_VERSE
from siddhanta_surya.eclipses.syzygy import Syzygy, nearest_syzygy
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.motion.days import LANKA_LONGITUDE
from siddhanta_surya.readings import SyzygySteps
from siddhanta_surya.units import NADIS


@frozen
class Contact:
    nadis: Real
    """The time after the syzygy."""
    mean_half: Real
    """The ghaṭikās from the middle, before the change of the parallax is allowed for."""


@frozen
class Circumstances:
    """Arcs are arcminutes. A contact that does not happen is NaN."""

    middle: Real
    """Ghaṭikās after the syzygy."""
    latitude: Real
    """The Moon's latitude at the middle. In a solar eclipse it includes the parallax."""
    half_sum: Real
    grasa: Real
    magnitude: Real
    first: Contact
    last: Contact
    immersion: Contact
    emersion: Contact


@rule("4.10-11")
def grasa(eclipser: Real, eclipsed: Real, latitude: Real) -> Real:
    """How deeply the discs overlap. It is total past the eclipsed diameter, and none below zero.

    The two diameters, the Moon's latitude and the result are in arcminutes.
    """
    half_sum = (eclipser + eclipsed) / 2
    note("half the sum of the discs", half_sum, Unit.ARCMINUTES, "4.10", term="mānayogārdha")
    return note("overlap", half_sum - absolute(latitude), Unit.ARCMINUTES, "4.10", term="grāsa")


@rule("4.12-13")
def half_duration(reach: Real, latitude: Real, gain: Real) -> Real:
    """The time from the middle to a contact, for a latitude that stays the same.

    The reach is half the sum of the discs, or for totality half their difference. It and the
    latitude are in arcminutes, and the Moon's gain on the Sun is in arcminutes a day. The result is
    in ghaṭikās.
    """
    return NADIS * other_leg(reach, latitude) / gain


def settled_half(
    reach: Real, gain: Real, latitude: Callable[[Real], Real], side: int, shown: Passes
) -> Real:
    """Return the days from the middle to a contact. `latitude` takes days from the middle."""

    def step(half: Real) -> Real:
        return half_duration(reach, latitude(side * half), gain) / NADIS

    return settle(step, 0.0 * gain, (0.0, absolute(reach) / gain), shown)


def half_duration_passes(name: str, verse: str, first_verse: str, mark: LineMark) -> Passes:
    term = "sthityardha" if name in ("first contact", "last contact") else "vimardārdha"
    return Passes(f"half duration to {name}", Unit.GHATIKAS, verse, term, NADIS, mark, first_verse)


def find_circumstances(
    middle: Real,
    latitude: Real,
    eclipser: Real,
    eclipsed: Real,
    contact: Callable[[Real, int, str], Contact],
) -> Circumstances:
    """Return the magnitude and the four contacts of an eclipse, from its middle and its discs.

    `contact` finds one contact. It takes the distance of the centres then, the side (−1 before the
    middle and +1 after it), and the contact's name.
    """
    depth = grasa(eclipser, eclipsed, latitude)
    magnitude = note("magnitude", depth / eclipsed, verse=NO_VERSE, **ours("overlap over diameter"))

    def where_deeper(least: Real, reach: Real, side: int, name: str) -> Contact:
        happens = depth > least
        if not np.any(happens):
            return Contact(np.nan * depth, np.nan * depth)
        found = contact(reach, side, name)
        return Contact(where(happens, found.nadis, np.nan), where(happens, found.mean_half, np.nan))

    half_sum, half_difference = (eclipser + eclipsed) / 2, (eclipser - eclipsed) / 2
    return Circumstances(
        middle,
        latitude,
        half_sum,
        depth,
        magnitude,
        where_deeper(0.0, half_sum, -1, "first contact"),
        where_deeper(0.0, half_sum, 1, "last contact"),
        where_deeper(eclipsed, half_difference, -1, "immersion"),
        where_deeper(eclipsed, half_difference, 1, "emersion"),
    )


def note_latitude(label: str, minutes: Real, verse: str) -> Real:
    return note(label, minutes, Unit.ARCMINUTES, verse, term="vikṣepa")


@rule("4.10-17")
def lunar_circumstances(syzygy: Syzygy) -> Circumstances:
    """A lunar eclipse from its elements. The middle is the opposition itself.

    Arcs are in arcminutes, and times are in ghaṭikās after the opposition.
    """

    def contact(reach: Real, side: int, name: str) -> Contact:
        shown = half_duration_passes(name, "4.14-15", "4.12-13", LineMark())
        half = NADIS * settled_half(reach, syzygy.gain, syzygy.latitude, side, shown)
        note_latitude(f"latitude at {name}", syzygy.latitude(side * half / NADIS), "4.14-15")
        return Contact(side * half, half)

    latitude = note_latitude("latitude of the Moon", syzygy.latitude(0.0), "2.57")
    discs = syzygy.discs
    return find_circumstances(0.0 * latitude, latitude, discs.shadow, discs.moon, contact)


@rule("4.7-8, 4.10-17")
def lunar_eclipse(
    source: Equations,
    near_jd: float,
    syzygy_steps: SyzygySteps = "repeated",
    meridian: float = LANKA_LONGITUDE,
) -> tuple[Real, Circumstances]:
    """The nearest opposition, and the eclipse at it. A grāsa below zero means that there is none.

    The first result is the Julian day of the opposition. In the second, arcs are in arcminutes, and
    times are in ghaṭikās after the opposition.
    """
    jd, syzygy = nearest_syzygy(source, near_jd, True, syzygy_steps, meridian)
    return jd, lunar_circumstances(syzygy)


@frozen
class Phase:
    koti: Real
    distance: Real
    grasa: Real


@rule("4.18-21")
def grasa_at(
    nadis_from_middle: Real, gain: Real, latitude: Real, half_sum: Real, mean_to_true: Real = 1.0
) -> Phase:
    """The overlap of the discs at any time.

    The gain is in arcminutes a day. The latitude at that time, the half sum of the discs and the
    results are in arcminutes. For the Sun, give the apparent latitude, and the ratio of the mean
    half duration to the true one.
    """
    koti = gain * absolute(nadis_from_middle) / NADIS * mean_to_true
    note("distance along the ecliptic", koti, Unit.ARCMINUTES, "4.18-19", term="koṭi")
    distance = sqrt(koti**2 + latitude**2)
    note("distance of the centres", distance, Unit.ARCMINUTES, "4.20", term="śrava")
    overlap = note("overlap", half_sum - distance, Unit.ARCMINUTES, "4.20", term="grāsa")
    return Phase(koti, distance, overlap)


@rule("4.22-23")
def time_of_grasa(
    grasa: float,
    gain: float,
    latitude: float,
    half_sum: float,
    latitude_change: float = 0.0,
    mean_to_true: float = 1.0,
) -> tuple[float, float] | None:
    """The times before and after the middle at which the discs overlap by a given amount.

    The times are in ghaṭikās. There are none if the eclipse is not so deep. The latitude is that of
    the middle, in arcminutes. Its change and the gain are in arcminutes a day.
    """
    if grasa < 0 or half_sum - grasa < abs(latitude):
        return None
    before, after = (
        settled_half(
            half_sum - grasa,
            gain * mean_to_true,
            lambda days: latitude + latitude_change * days,
            side,
            Passes(f"time {name} the middle", Unit.GHATIKAS, "4.22-23", "grāsanāḍikā", NADIS),
        )
        for side, name in ((-1, "before"), (1, "after"))
    )
    return -NADIS * float(before), NADIS * float(after)
