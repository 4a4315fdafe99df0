"""The two kinds of mahāpāta, and the rough time from which both methods start (I.11.1-2)."""

from functools import partial
from typing import Literal, TypeAlias

from attrs import frozen

from siddhanta import Body, Text, Unit, note, rule
from siddhanta.arrays import Floats, Real, as_array, floor, normalize, shaped_like, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import BY_ROOT_FINDER, ours
from siddhanta.roots import solve_angle
from siddhanta_sarvananda.constants import patas as c
from siddhanta_sarvananda.constants.mean_motions import DAILY_MOTIONS
from siddhanta_sarvananda.motion import luminaries
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.short_method import sun_declination
from siddhanta_sarvananda.sphere import local_sky
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.units import DEGREES_IN_TITHI, GHATIS_IN_DAY, MINUTE

PataKind: TypeAlias = Literal["vyatīpāta", "vaidhṛti"]

ROW_GHATIS = 5.0
"""Between the rows of the table of I.11.15, as in its example."""
MOON_RATE, SUN_RATE = DAILY_MOTIONS[Body.MOON] * MINUTE, DAILY_MOTIONS[Body.SUN] * MINUTE


@frozen
class Pata:
    """A pāta. Its beginning or end is None if the discs do not part in the days searched."""

    begins_jd: float | None
    middle_jd: float
    ends_jd: float | None
    light: bool
    """Whether the declinations come within the half sum without ever meeting (laghupāta)."""
    half_sum: float
    """Of the two diameters, in minutes."""


def past_rough_pata(kind: PataKind, sun: Real, moon: Real) -> Real:
    return wrap(sun + moon - (180 if kind == "vyatīpāta" else 0))


def past_pata_at(options: Options, kind: PataKind, jd: Real) -> Real:
    """The degrees by which the book's Sun plus its Moon has passed the sum for a pāta."""
    sun, moon = luminaries.sun_longitude(options, jd), luminaries.moon_longitude(options, jd)
    return past_rough_pata(kind, sun, moon)


def wanted_declination(kind: PataKind, sun: Real) -> Real:
    """The declination that the Moon has at the middle of the pāta."""
    return sun_declination(sun) * (1 if kind == "vyatīpāta" else -1)


def half_sum_at(options: Options, jd: Floats) -> Floats:
    """Half the sum of the diameters of the Sun and the Moon, in degrees."""
    with unrecorded():
        return as_array(sum(local_sky.diameter(options, body, jd) for body in LUMINARIES)) / 2


@rule("I.11.1")
def pata_tithi(kind: PataKind, sun: Real) -> Real:
    """The rough tithi of a pāta, counted from new moon.

    The Sun is the tropical one at that new moon, in degrees. There are more pātas of the same kind
    25.8 tithis earlier and later.
    """
    minutes = note("Sun's way to an equinox", normalize(-sun, 180.0) / MINUTE, Unit.ARCMINUTES)
    tithis = note("tithi of the vaidhṛti", minutes / c.MINUTES_A_TITHI, term="vaidhṛti")
    if kind == "vaidhṛti":
        return tithis
    return note("tithi of the vyatīpāta", tithis + c.TITHIS_BETWEEN_PATAS, term="vyatīpāta")


@rule("I.11.2")
def pata_step(kind: PataKind, sun: Real, moon: Real, sun_speed: Real, moon_speed: Real) -> Real:
    """The time until the tropical Sun and Moon add up to six signs, or for vaidhṛti to twelve.

    The result is in ghaṭikās. The longitudes are in degrees, and the speeds in minutes a day.
    """
    minutes = note("arc to go", -past_rough_pata(kind, sun, moon) / MINUTE, Unit.ARCMINUTES)
    ghatis = GHATIS_IN_DAY * quotient(minutes, sun_speed + moon_speed)
    return note("time to go", ghatis, Unit.GHATIKAS)


@rule("I.11.1-2")
def rough_pata(book: Text, kind: PataKind, near_jd: Real) -> Real:
    """The rough time of the pāta that is nearest to an instant.

    The instant and the result are Julian days.
    """
    options = Options.of(book)

    # This only chooses the month and the pāta within it. The verses then give the time.
    near = solve_angle(partial(past_pata_at, options, kind), 0.0, near_jd, MOON_RATE + SUN_RATE)
    age, rate = partial(luminaries.elongation, options), MOON_RATE - SUN_RATE
    new_moon = solve_angle(age, 0.0, near - age(near) / rate, rate)
    note("new moon", new_moon, Unit.JULIAN_DAY, "I.11.1", term="darśa", **BY_ROOT_FINDER)
    with unrecorded():
        sun = luminaries.sun_longitude(options, new_moon)
    tithi = pata_tithi(kind, note("Sun at new moon", sun, Unit.LONGITUDE, "I.11.1"))
    period = 2 * c.TITHIS_BETWEEN_PATAS
    tithi = tithi + period * floor((age(near) / DEGREES_IN_TITHI - tithi) / period + 0.5)
    note("tithi taken", tithi, verse="I.11.1", **ours("the nearest to the given instant"))
    jd = solve_angle(age, DEGREES_IN_TITHI * tithi, near, rate)
    with unrecorded():
        places = luminaries.sun_longitude(options, jd), luminaries.moon_longitude(options, jd)
        sun_speed = luminaries.sun_daily_motion(options, jd)
        moon_speed = luminaries.accurate_moon_speed(options, jd)
    note("time of that tithi", jd, Unit.JULIAN_DAY, "I.11.1", **BY_ROOT_FINDER)
    rough = as_array(jd + pata_step(kind, *places, sun_speed, moon_speed) / GHATIS_IN_DAY)
    note("rough time", rough, Unit.JULIAN_DAY, "I.11.2", term="sthūla-kāla")
    return shaped_like(rough, near_jd)
