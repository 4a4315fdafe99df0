"""The middle, the magnitude and the contacts. Instants are days after the syzygy."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, absolute, clip, sqrt, where
from siddhanta.derivation import unrecorded
from siddhanta.rules import NO_VERSE
from siddhanta_surya import diurnal
from siddhanta_surya.days import LANKA_LONGITUDE
from siddhanta_surya.discs import Discs
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.local import local_sun
from siddhanta_surya.marks import Mark, commentary, ours
from siddhanta_surya.means import mean_daily_motion
from siddhanta_surya.parallax import GREATEST_LAMBANA, Readings
from siddhanta_surya.readings import Drkksepa, LambanaFrom, LatitudesAbout, NatiRule, SyzygySteps
from siddhanta_surya.sines import kranti
from siddhanta_surya.syzygy import Syzygy, nearest_syzygy
from siddhanta_surya.units import ASUS, NADIS

ParallaxAt: TypeAlias = Callable[[Real], tuple[Real, Real]]
"""The lambana in nāḍīs and the nati in arcminutes, some days after the conjunction."""

_GREATEST_DELAY = float(GREATEST_LAMBANA) / NADIS


@frozen
class Contact:
    nadis: Real
    """After the syzygy."""
    mean_half: Real
    """The nāḍīs from the middle, before the change of the parallax is allowed for."""


@frozen
class Circumstances:
    """Arcs are arcminutes. A contact that does not happen is NaN."""

    middle: Real
    """Nāḍīs after the syzygy."""
    latitude: Real
    """At the middle, and in a solar eclipse with the nati."""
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

    Arcminutes, from two diameters and the Moon's latitude in arcminutes.
    """
    half_sum = (eclipser + eclipsed) / 2
    note("half the sum of the discs", half_sum, Unit.ARCMINUTES, "4.10", term="mānayogārdha")
    return note("overlap", half_sum - absolute(latitude), Unit.ARCMINUTES, "4.10", term="grāsa")


@rule("4.12-13")
def half_duration(reach: Real, latitude: Real, gain: Real) -> Real:
    """The time from the middle to a contact, for a latitude that stays the same.

    Nāḍīs, from the half sum of the discs (for totality their half difference) and the latitude in
    arcminutes, and the Moon's gain on the Sun in arcminutes a day.
    """
    return NADIS * sqrt(clip(reach * reach - latitude * latitude, 0.0, np.inf)) / gain


def _settled_half(
    reach: Real, gain: Real, latitude: Callable[[Real], Real], side: int, shown: Passes
) -> Real:
    """In days. The latitude is a function of the days from the middle."""

    def step(half: Real) -> Real:
        return half_duration(reach, latitude(side * half), gain) / NADIS

    return settle(step, 0.0 * gain, (0.0, absolute(reach) / gain), shown)


def _half_duration_passes(name: str, verse: str, first_verse: str, mark: Mark) -> Passes:
    term = "sthityardha" if name.endswith("contact") else "vimardārdha"
    return Passes(f"half duration to {name}", Unit.GHATIKAS, verse, term, NADIS, mark, first_verse)


def _circumstances(
    middle: Real,
    latitude: Real,
    eclipser: Real,
    eclipsed: Real,
    contact: Callable[[Real, int, str], Contact],
) -> Circumstances:
    """`contact` finds the instant at which the centres are that far apart, on that side."""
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


def _note_latitude(label: str, minutes: Real, verse: str) -> Real:
    return note(label, minutes, Unit.ARCMINUTES, verse, term="vikṣepa")


@rule("4.10-17")
def lunar_circumstances(syzygy: Syzygy) -> Circumstances:
    """A lunar eclipse from its elements. The middle is the opposition itself.

    Arcminutes, and nāḍīs after the opposition.
    """

    def contact(reach: Real, side: int, name: str) -> Contact:
        shown = _half_duration_passes(name, "4.14-15", "4.12-13", Mark())
        half = NADIS * _settled_half(reach, syzygy.gain, syzygy.latitude, side, shown)
        _note_latitude(f"latitude at {name}", syzygy.latitude(side * half / NADIS), "4.14-15")
        return Contact(side * half, half)

    latitude = _note_latitude("latitude of the Moon", syzygy.latitude(0.0), "2.57")
    discs = syzygy.discs
    return _circumstances(0.0 * latitude, latitude, discs.shadow, discs.moon, contact)


@rule("4.7-8, 4.10-17")
def lunar_eclipse(
    source: Equations,
    near_jd: float,
    syzygy_steps: SyzygySteps = "repeated",
    meridian: float = LANKA_LONGITUDE,
) -> tuple[Real, Circumstances]:
    """The nearest opposition, and the eclipse at it. A grāsa below zero means that there is none.

    A Julian day, then arcminutes and nāḍīs after it.
    """
    jd, syzygy = nearest_syzygy(source, near_jd, True, syzygy_steps, meridian)
    return jd, lunar_circumstances(syzygy)


def parallax_at_place(source: Equations, jd: Real, place: Place, readings: Readings) -> ParallaxAt:
    def at(days: Real) -> tuple[Real, Real]:
        sun = local_sun(source, jd + days, place)
        diurnal.note_sun_hour_angle(sun.hour_angle)
        return readings.parallax(sun.ascendant(), sun.midheaven(), sun.tropical, place.latitude)

    return at


def _note_true_half(name: str, side: int, mean_half: Real, contact: Real, middle: Real) -> None:
    """Show a contact as the verses reach it. All are nāḍīs. `middle` is the lambana then."""
    lambana = contact - side * mean_half
    note(f"parallax in longitude at {name}", lambana, Unit.GHATIKAS, "5.14", term="lambana")
    change = side * (lambana - middle)
    note("its change from the middle", change, Unit.GHATIKAS, "5.14-15", term="harijāntara")
    label = f"true half duration to {name}"
    note(label, mean_half + change, Unit.GHATIKAS, "5.16-17", term="sphuṭasthityardha")


def _no_parallax(days: Real) -> tuple[Real, Real]:
    return 0.0 * days, 0.0 * days


@rule("5.9, 5.12-17")
def solar_circumstances(
    syzygy: Syzygy,
    parallax: ParallaxAt = _no_parallax,
    latitudes_about: LatitudesAbout = "middle",
) -> Circumstances:
    """A solar eclipse from its elements. Without a parallax it is that of the Earth's centre.

    Arcminutes, and nāḍīs after the conjunction.
    """

    def delayed(days: Real, name: str, verse: str, term: str) -> Real:
        """The instant at which what happens then at the Earth's centre is seen at the place."""
        bounds = days - _GREATEST_DELAY, days + _GREATEST_DELAY
        shown = Passes(f"{name} after the conjunction", Unit.GHATIKAS, verse, term, NADIS)
        return settle(lambda t: days + parallax(t)[0] / NADIS, days, bounds, shown)

    middle = delayed(0.0 * syzygy.gain, "middle", "5.9", "lambana")
    nati = parallax(middle)[1]
    true = _note_latitude("latitude of the Moon", syzygy.latitude(middle), "2.57")
    latitude = _note_latitude("apparent latitude", true + nati, "5.12")
    if latitudes_about == "middle":
        origin, mark = middle, ours("latitudes about the apparent middle")
    else:
        origin, mark = 0.0, commentary("latitudes about the conjunction")

    def apparent(days: Real) -> Real:
        return syzygy.latitude(origin + days) + parallax(origin + days)[1]

    def contact(reach: Real, side: int, name: str) -> Contact:
        shown = _half_duration_passes(name, "5.13", "5.13", mark)
        half = _settled_half(reach, syzygy.gain, apparent, side, shown)
        seen = delayed(side * half, name, "5.14", "")
        # About the conjunction, the latitude of a slight eclipse can be too great for a contact.
        nadis = where(half > 0, NADIS * seen, np.nan)
        _note_true_half(name, side, NADIS * half, nadis, NADIS * middle)
        return Contact(nadis, NADIS * half)

    return _circumstances(NADIS * middle, latitude, syzygy.discs.moon, syzygy.discs.sun, contact)


@rule("5.9, 5.12-17")
def solar_eclipse(
    source: Equations,
    near_jd: float,
    place: Place,
    lambana_from: LambanaFrom = "madhyalagna",
    drkksepa: Drkksepa = "exact",
    nati_rule: NatiRule = "speeds",
    latitudes_about: LatitudesAbout = "middle",
    syzygy_steps: SyzygySteps = "repeated",
    meridian: float = LANKA_LONGITUDE,
) -> tuple[Real, Circumstances]:
    """The nearest conjunction, and the eclipse at it. A grāsa below zero means that there is none.

    A Julian day, then arcminutes and nāḍīs after it.
    """
    jd, syzygy = nearest_syzygy(source, near_jd, False, syzygy_steps, meridian)
    parallax = parallax_at_place(source, jd, place, Readings(lambana_from, drkksepa, nati_rule))
    return jd, solar_circumstances(syzygy, parallax, latitudes_about)


@rule("5.9, 5.12-17")
def solar_eclipse_from_elements(
    latitude: float,
    conjunction_after_sunrise: float,
    longitude: float,
    node: float,
    ayanamsa: float,
    sun_speed: float,
    moon_speed: float,
    sun_diameter: float,
    moon_diameter: float,
    lambana_from: LambanaFrom = "madhyalagna",
    drkksepa: Drkksepa = "exact",
    nati_rule: NatiRule = "speeds",
    latitudes_about: LatitudesAbout = "middle",
) -> Circumstances:
    """A solar eclipse from given elements, as a commentator works one.

    It takes the place's latitude, nāḍīs, sidereal degrees, arcminutes a day and arcminutes. It
    gives arcminutes, and nāḍīs after the conjunction.
    """
    readings = Readings(lambana_from, drkksepa, nati_rule)

    def parallax(days: Real) -> tuple[Real, Real]:
        sun = longitude + ayanamsa + sun_speed * days / 60
        since_sunrise = ASUS * (conjunction_after_sunrise / NADIS + days)
        with unrecorded():
            hour_angle = since_sunrise - diurnal.day_circle(kranti(sun), latitude).half_day
        ascendant = diurnal.lagna(sun, since_sunrise, latitude)
        return readings.parallax(ascendant, diurnal.madhyalagna(sun, hour_angle), sun, latitude)

    syzygy = Syzygy(
        moon=longitude + ayanamsa,
        node=node + ayanamsa,
        sun_speed=sun_speed,
        moon_speed=moon_speed,
        node_speed=mean_daily_motion(Body.MOON_NODE),
        discs=Discs(sun_diameter, moon_diameter, np.nan),
    )
    return solar_circumstances(syzygy, parallax, latitudes_about)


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

    Arcminutes, from the gain in arcminutes a day and the latitude of that time. For the Sun, give
    the apparent latitude and the ratio of the mean half duration to the true one.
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

    Nāḍīs, or none if the eclipse is not so deep. The latitude is that of the middle, in
    arcminutes, and its change and the gain are in arcminutes a day.
    """
    if grasa < 0 or half_sum - grasa < abs(latitude):
        return None
    before, after = (
        _settled_half(
            half_sum - grasa,
            gain * mean_to_true,
            lambda days: latitude + latitude_change * days,
            side,
            Passes(f"time {name} the middle", Unit.GHATIKAS, "4.22-23", "grāsanāḍikā", NADIS),
        )
        for side, name in ((-1, "before"), (1, "after"))
    )
    return -NADIS * float(before), NADIS * float(after)
