"""The mahāpāta by way of the Moon's orbit against the equator (I.11.3-13). Arcs are degrees."""

import math
from functools import partial

import numpy as np
from attrs import frozen

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Floats, Real, Truth, absolute, as_array, normalize, sign, where, wrap
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import BY_ROOT_FINDER
from siddhanta.roots import Curve, bisect, solve_angle
from siddhanta_sarvananda.constants import patas as c
from siddhanta_sarvananda.constants.moon import SECOND_LATITUDE
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.motion import luminaries, mean_places
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.rough_patas import (
    MOON_RATE,
    ROW_GHATIS,
    Pata,
    PataKind,
    half_sum_at,
    wanted_declination,
)
from siddhanta_sarvananda.trigonometry.exact import asin, atan, cos, hypot, sin, tan
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_MOST_ROUNDS = 100
_MOST_STRIDES = 96
_SETTLED = 1e-7
"""Days."""


@frozen(eq=False)
class LunarOrbit:
    golasandhi: Real
    """The right ascension at which the orbit crosses the equator northward."""
    greatest_declination: Real
    sphutamsa: Real
    """The Moon's longitude at that crossing."""


@frozen
class Reached:
    """The Moon's longitude, and the ghaṭikās after the rough time at which it has it."""

    moon: float
    ghatis: float


@frozen
class IteratedPata:
    begins: Reached | None
    middle: Reached | None
    ends: Reached | None


@rule("I.11.3-5")
def lunar_orbit(node: Real) -> LunarOrbit:
    """Where the Moon's orbit crosses the equator, and its greatest declination.

    The result is in degrees. It is found from the tropical longitude of the ascending node.
    """
    # The book subtracts two arctangents of multiples of tan(node / 2), and divides sin(node) by
    # the sine of the result. This is the same, and holds also with the node at an equinox.
    greater, lesser = 1 + c.GAINED_SHARE, 1 - c.LOST_SHARE
    share = (greater - lesser) / 2
    across, along = share * sin(node), cos(node / 2) ** 2 + greater * lesser * sin(node / 2) ** 2
    sandhi = atan(across / along)
    note("golasandhi", sandhi, Unit.DEGREES, "I.11.3-4", term="golasandhi", **TRUE_SINES)
    greatest = asin(c.SINE_OF_INCLINATION / RADIUS * hypot(across, along) / share)
    note("greatest declination", greatest, Unit.DEGREES, "I.11.4", term="paramāpama", **TRUE_SINES)
    sphutamsa = atan(cos(greatest / 2 + c.HALF_OBLIQUITY) * tan(sandhi))
    note("sphuṭāṃśa", sphutamsa, Unit.DEGREES, "I.11.5", term="sphuṭāṃśa", **TRUE_SINES)
    return LunarOrbit(sandhi, greatest, sphutamsa)


@rule("I.11.6-7")
def suddhi(sun: Real, moon: Real, node: Real) -> Real:
    """The second term of the Moon's latitude, which is taken from the wanted declination.

    The result is in minutes. It is found from longitudes in degrees.
    """
    minutes = RADIUS * sin(moon + node - 2 * sun) / SECOND_LATITUDE
    return note("śuddhi", minutes, Unit.ARCMINUTES, "I.11.7", term="śuddhi", **TRUE_SINES)


@rule("I.11.8")
def moon_with_declination(
    declination: Real, greatest: Real, sphutamsa: Real, northward: bool
) -> Real:
    """The longitude at which the Moon has a declination, on its way north or south.

    All angles are in degrees. There is no result for a declination beyond the greatest.
    """
    arc = asin(quotient(sin(declination), sin(greatest)))
    note("arc from the equator", arc, Unit.DEGREES, "I.11.6", term="bhuja", **TRUE_SINES)
    moon = normalize(sphutamsa + (arc if northward else 180 - arc))
    return note("Moon wanted", moon, Unit.LONGITUDE)


@rule("I.11.9-11")
def pata_by_iteration(
    kind: PataKind,
    sun: float,
    moon: float,
    node: float,
    sun_speed: float,
    moon_speed: float,
    half_sum: float,
) -> IteratedPata:
    """The middle and the ends of a pāta, by repetition with uniform motions.

    The longitudes are in degrees, at the rough time. The speeds are in minutes a day, and the half
    sum of the diameters is in minutes. Near a solstice the repetition may find no Moon or fail to
    settle, and then there is no result.
    """
    orbit, term = lunar_orbit(node), suddhi(sun, moon, node)
    northward = note("Moon going north", bool(cos(moon - orbit.sphutamsa) > 0), verse="I.11.8")

    def settle(name: str, excess: float) -> Reached | None:
        days, verse = 0.0, "I.11.10-11" if excess else "I.11.9"
        for count in range(1, _MOST_ROUNDS):
            target = wanted_declination(kind, sun + days * sun_speed * MINUTE)
            with unrecorded():
                declination = target + (excess - term) * MINUTE
                greatest = orbit.greatest_declination
                wanted = moon_with_declination(declination, greatest, orbit.sphutamsa, northward)
            if count <= 3:
                label = f"{name}: Moon wanted, round {count}"
                note(label, wanted, Unit.LONGITUDE, verse, **TRUE_SINES)
            before, days = days, float(quotient(wrap(wanted - moon), moon_speed * MINUTE))
            if math.isnan(days):
                break
            if abs(days - before) < _SETTLED:
                return Reached(float(wanted), days * GHATIS_IN_DAY)
        note(name, "the repetition does not settle", verse=verse)
        return None

    lead = half_sum if northward else -half_sum
    middle = settle("middle", 0.0)
    return IteratedPata(settle("beginning", -lead), middle, settle("end", lead))


@rule("I.11.12-13")
def within_reach(sun_declination: Real, greatest: Real, half_sum: Real) -> Truth:
    """Whether the Moon at its greatest declination comes near enough for at least a light pāta.

    The declinations are in degrees, and the half sum of the diameters in minutes.
    """
    short = (absolute(sun_declination) - greatest) / MINUTE
    label = "Sun's declination minus the Moon's greatest"
    note(label, short, Unit.ARCMINUTES, "I.11.12", term="krānty-antara")
    return short < half_sum


def _edges(clearance: Curve, middles: Floats, way: int) -> list[float | None]:
    """When the discs part, before (`way` is −1) or after (1) each middle."""
    stride, outer = way * ROW_GHATIS / GHATIS_IN_DAY, middles
    for _ in range(_MOST_STRIDES):
        inside = as_array(clearance(outer)) < 0
        if not inside.any():
            break
        outer = np.where(inside, outer + stride, outer)
    edges = bisect(clearance, outer - stride, outer, _SETTLED)
    return [None if lost else edge for edge, lost in zip(edges.tolist(), inside, strict=True)]


def classical_patas(options: Options, kind: PataKind, rough: Floats) -> list[Pata | None]:
    """The pāta of each rough time, or None where there is none.

    Near a solstice the repetitions of I.11.9-13 swing, so a root finder gives the values to which
    they tend.
    """
    with unrecorded():
        node = mean_places.mean_longitude(options, Body.MOON_NODE, rough)
        moon = luminaries.moon_longitude(options, rough)
    orbit = lunar_orbit(note("node", node, Unit.LONGITUDE, "I.11.2", term="rāhu"))

    def gap(jd: Floats) -> Real:
        sun, moon = luminaries.sun_longitude(options, jd), luminaries.moon_longitude(options, jd)
        declination = asin(sin(orbit.greatest_declination) * sin(moon - orbit.sphutamsa))
        return declination - wanted_declination(kind, sun) + suddhi(sun, moon, node) * MINUTE

    moon_at = partial(luminaries.moon_longitude, options)
    past_turn = normalize(moon - orbit.sphutamsa - 90, 180.0)
    before, after = (
        solve_angle(moon_at, moon + arc, rough + arc / MOON_RATE, MOON_RATE)
        for arc in (-past_turn, 180 - past_turn)
    )
    with unrecorded():
        light = as_array(sign(gap(before))) == sign(gap(after))
        turn = where(past_turn < 90, before, after)
        middles = as_array(where(light, turn, bisect(gap, before, after, _SETTLED)))
        half_sums = half_sum_at(options, middles)

        def clearance(jd: Floats) -> Real:
            return absolute(gap(jd)) - half_sums

        sun = wanted_declination(kind, luminaries.sun_longitude(options, middles))
        near = within_reach(sun, orbit.greatest_declination, half_sums / MINUTE)
        happens = ~light | (near & (clearance(middles) < 0))
        begins, ends = (_edges(clearance, middles, way) for way in (-1, 1))
    minutes = half_sums / MINUTE
    note("half sum of the diameters", minutes, Unit.ARCMINUTES, "I.11.10", term="mānaikya-khaṇḍa")
    note(
        "middle", middles, Unit.JULIAN_DAY, "I.11.9, I.11.12", term="pāta-madhya", **BY_ROOT_FINDER
    )
    for label, edges in ("beginning", begins), ("end", ends):
        instant = np.array(edges, dtype=float)
        note(label, instant, Unit.JULIAN_DAY, "I.11.10-11, I.11.13", **BY_ROOT_FINDER)
    rows = zip(begins, middles.tolist(), ends, light.tolist(), minutes.tolist(), strict=True)
    return [Pata(*row) if does else None for row, does in zip(rows, np.ravel(happens), strict=True)]
