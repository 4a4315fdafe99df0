"""An eclipse of the Sun, where the parallax moves each contact."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, where
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import commentary, ours
from siddhanta_surya.eclipses import contacts
from siddhanta_surya.eclipses.contacts import Circumstances, Contact, note_latitude
from siddhanta_surya.eclipses.syzygy import Syzygy, nearest_syzygy
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.motion.days import LANKA_LONGITUDE
from siddhanta_surya.motion.means import mean_daily_motion
from siddhanta_surya.readings import Drkksepa, LambanaFrom, LatitudesAbout, NatiRule, SyzygySteps
from siddhanta_surya.sines import kranti
from siddhanta_surya.sphere import diurnal
from siddhanta_surya.sphere.discs import Discs
from siddhanta_surya.sphere.local import local_sun
from siddhanta_surya.sphere.parallax import GREATEST_LAMBANA, Readings
from siddhanta_surya.units import ASUS, NADIS

ParallaxAt: TypeAlias = Callable[[Real], tuple[Real, Real]]
"""The lambana in ghaṭikās and the nati in arcminutes, some days after the conjunction."""

_GREATEST_DELAY = float(GREATEST_LAMBANA) / NADIS


def parallax_at_place(source: Equations, jd: Real, place: Place, readings: Readings) -> ParallaxAt:
    def at(days: Real) -> tuple[Real, Real]:
        sun = local_sun(source, jd + days, place)
        diurnal.note_sun_hour_angle(sun.hour_angle)
        return readings.parallax(sun.ascendant(), sun.midheaven(), sun.tropical, place.latitude)

    return at


def _note_true_half(name: str, side: int, mean_half: Real, contact: Real, middle: Real) -> None:
    """Record the steps by which the verses reach a contact. All times are in ghaṭikās.

    `middle` is the lambana at the middle of the eclipse.
    """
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
    syzygy: Syzygy, parallax: ParallaxAt = _no_parallax, latitudes_about: LatitudesAbout = "middle"
) -> Circumstances:
    """A solar eclipse from its elements. Without a parallax it is that of the Earth's centre.

    Arcs are in arcminutes, and times are in ghaṭikās after the conjunction.
    """

    def delayed(days: Real, name: str, verse: str, term: str) -> Real:
        """Return when the place sees what the Earth's centre sees `days` after the conjunction."""
        bounds = days - _GREATEST_DELAY, days + _GREATEST_DELAY
        shown = Passes(f"{name} after the conjunction", Unit.GHATIKAS, verse, term, NADIS)
        return settle(lambda t: days + parallax(t)[0] / NADIS, days, bounds, shown)

    middle = delayed(0.0 * syzygy.gain, "middle", "5.9", "lambana")
    nati = parallax(middle)[1]
    true = note_latitude("latitude of the Moon", syzygy.latitude(middle), "2.57")
    latitude = note_latitude("apparent latitude", true + nati, "5.12")
    if latitudes_about == "middle":
        origin, mark = middle, ours("latitudes about the apparent middle")
    else:
        origin, mark = 0.0, commentary("latitudes about the conjunction")

    def apparent(days: Real) -> Real:
        return syzygy.latitude(origin + days) + parallax(origin + days)[1]

    def contact(reach: Real, side: int, name: str) -> Contact:
        shown = contacts.half_duration_passes(name, "5.13", "5.13", mark)
        half = contacts.settled_half(reach, syzygy.gain, apparent, side, shown)
        seen = delayed(side * half, name, "5.14", "")
        # About the conjunction, the latitude of a slight eclipse can be too great for a contact.
        nadis = where(half > 0, NADIS * seen, np.nan)
        _note_true_half(name, side, NADIS * half, nadis, NADIS * middle)
        return Contact(nadis, NADIS * half)

    moon, sun = syzygy.discs.moon, syzygy.discs.sun
    return contacts.find_circumstances(NADIS * middle, latitude, moon, sun, contact)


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

    The first result is the Julian day of the conjunction. In the second, arcs are in arcminutes,
    and times are in ghaṭikās after the conjunction.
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

    The place's latitude, the sidereal longitudes and the ayanāṃśa are in degrees. The time after
    sunrise is in ghaṭikās, the speeds are in arcminutes a day, and the diameters in arcminutes. In
    the result, arcs are in arcminutes, and times are in ghaṭikās after the conjunction.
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
