"""The two kinds of mahāpāta, and the rough time from which both methods start (I.11.1-2)."""

from functools import partial
from typing import Literal, TypeAlias

from attrs import frozen

from siddhanta.arrays import Floats, Real, as_array, floor, normalize, shaped_like, wrap
from siddhanta.bodies import Body
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.roots import solve_angle
from siddhanta.rules import rule
from siddhanta_sarvananda.constants import patas as c
from siddhanta_sarvananda.constants.mean_motions import DAILY_MOTIONS
from siddhanta_sarvananda.marks import BY_ROOT_FINDER, ours
from siddhanta_sarvananda.phenomena.crescent import elongation
from siddhanta_sarvananda.phenomena.horns import DEGREES_IN_TITHI
from siddhanta_sarvananda.phenomena.options import PhenomenaOptions
from siddhanta_sarvananda.phenomena.short_method import sun_declination
from siddhanta_sarvananda.trigonometry import quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

PataKind: TypeAlias = Literal["vyatīpāta", "vaidhṛti"]

ROW_GHATIS = 5.0
"""Between the rows of the table of I.11.15, as in its example."""
MOON_RATE, SUN_RATE = DAILY_MOTIONS[Body.MOON] * MINUTE, DAILY_MOTIONS[Body.SUN] * MINUTE


@frozen
class Pata:
    """An end is missing if the discs do not part within the days that are searched."""

    begins_jd: float | None
    middle_jd: float
    ends_jd: float | None
    light: bool
    """Whether the declinations come within the half sum without ever meeting (laghupāta)."""
    half_sum: float
    """Of the two diameters, in minutes."""


def past_rough_pata(kind: PataKind, sun: Real, moon: Real) -> Real:
    return wrap(sun + moon - (180 if kind == "vyatīpāta" else 0))


def wanted_declination(kind: PataKind, sun: Real) -> Real:
    """The Moon's, at the middle of the pāta."""
    return sun_declination(sun) * (1 if kind == "vyatīpāta" else -1)


def half_sum_at(book: PhenomenaOptions, jd: Floats) -> Floats:
    """In degrees."""
    with unrecorded():
        return as_array(book.diameter(Body.SUN, jd) + book.diameter(Body.MOON, jd)) / 2


@rule("I.11.1")
def pata_tithi(kind: PataKind, sun: Real) -> Real:
    """The rough tithi of a pāta, counted from new moon.

    From the tropical Sun at that new moon, in degrees. Others lie 25.8 tithis before and after.
    """
    minutes = note("Sun's way to an equinox", normalize(-sun, 180.0) / MINUTE, Unit.ARCMINUTES)
    tithis = note("tithi of the vaidhṛti", minutes / c.MINUTES_A_TITHI, term="vaidhṛti")
    if kind == "vaidhṛti":
        return tithis
    return note("tithi of the vyatīpāta", tithis + c.TITHIS_BETWEEN_PATAS, term="vyatīpāta")


@rule("I.11.2")
def pata_step(kind: PataKind, sun: Real, moon: Real, sun_speed: Real, moon_speed: Real) -> Real:
    """The time until the tropical Sun and Moon add up to six signs, or for vaidhṛti to twelve.

    In ghaṭīs, from degrees and minutes a day.
    """
    minutes = note("arc to go", -past_rough_pata(kind, sun, moon) / MINUTE, Unit.ARCMINUTES)
    ghatis = GHATIS_IN_DAY * quotient(minutes, sun_speed + moon_speed)
    return note("time to go", ghatis, Unit.GHATIKAS)


@rule("I.11.1-2")
def rough_pata(book: PhenomenaOptions, kind: PataKind, near_jd: Real) -> Real:
    """The rough time of the pāta that is nearest to an instant.

    A Julian day.
    """

    def past(jd: Floats) -> Real:
        return past_rough_pata(kind, book.sun_longitude(jd), book.moon_longitude(jd))

    # This only chooses the month and the pāta within it. The verses then give the time.
    near = solve_angle(past, 0.0, near_jd, MOON_RATE + SUN_RATE)
    age, rate = partial(elongation, book), MOON_RATE - SUN_RATE
    new_moon = note(
        "new moon",
        solve_angle(age, 0.0, near - age(near) / rate, rate),
        Unit.JULIAN_DAY,
        "I.11.1",
        term="darśa",
        **BY_ROOT_FINDER,
    )
    with unrecorded():
        sun = book.sun_longitude(new_moon)
    tithi = pata_tithi(kind, note("Sun at new moon", sun, Unit.LONGITUDE, "I.11.1"))
    period = 2 * c.TITHIS_BETWEEN_PATAS
    tithi = tithi + period * floor((age(near) / DEGREES_IN_TITHI - tithi) / period + 0.5)
    jd = solve_angle(
        age,
        DEGREES_IN_TITHI
        * note(
            "tithi taken",
            tithi,
            verse="I.11.1",
            **ours("the one that is nearest to the given instant"),
        ),
        near,
        rate,
    )
    with unrecorded():
        places = book.sun_longitude(jd), book.moon_longitude(jd)
        speeds = book.sun_daily_motion(jd), book.accurate_moon_speed(jd)
    note("time of that tithi", jd, Unit.JULIAN_DAY, "I.11.1", **BY_ROOT_FINDER)
    rough = as_array(jd + pata_step(kind, *places, *speeds) / GHATIS_IN_DAY)
    return note(
        "rough time", shaped_like(rough, near_jd), Unit.JULIAN_DAY, "I.11.2", term="sthūla-kāla"
    )
