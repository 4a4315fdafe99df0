"""Conjunctions and planetary wars."""

import math
from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, InputError, Place, Sphere, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES, find_body
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.line_marks import ours
from siddhanta.roots import crossings
from siddhanta.wording import Lack
from siddhanta_surya.constants.phenomena import BURIED_CUBITS, GNOMON_CUBITS, WAR_DEGREES
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.marks import NAME
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.phenomena.drkkarma import nata_share, sight
from siddhanta_surya.readings import StarDrkkarma
from siddhanta_surya.sphere.gnomon import ShadowTip, sanku_at, shadow_from_sanku, shadow_tip
from siddhanta_surya.sphere.local import local_sun
from siddhanta_surya.sphere.stars import find_star

_LONGEST_WAIT = 1200
"""Days on either side in which `conjunction` looks for the nearest."""
_LONG_STEP = 5
"""Days. A step to the apparent conjunction that is longer than this gets a remark."""


def find_target(name: str) -> Body | Star:
    """Return the body with this name, or else the star of the catalogue."""
    try:
        return find_body(name)
    except InputError as no_body:
        try:
            return find_star(name)
        except InputError as no_star:
            raise InputError(f"{no_body} {no_star}") from None


@rule("7.2-6, 8.15")
def days_to_conjunction(
    first: float, second: float, first_speed: float, second_speed: float = 0.0
) -> float | None:
    """The time until two bodies have one longitude, by one linear step.

    The longitudes are in degrees. The speeds are in arcminutes a day: negative if retrograde, and 0
    for a star. The result is in days, and is negative if the conjunction is past.
    """
    if first_speed == second_speed:
        return None
    days = -60 * float(wrap(first - second)) / (first_speed - second_speed)
    return note("days to the conjunction", days, Unit.DAYS, "7.6", term="dinādi")


@rule("7.1, 7.18-23")
def encounter(separation: float, half_sum: float) -> Literal["bheda", "apasavya", "samāgama"]:
    """The kind of meeting of two planets, as far as the text gives numbers for it.

    The separation and the half sum of the discs are in arcminutes. Two kinds are never given:
    ullekha is the edge of bheda, and aṃśuvimarda has no stated limit.
    """
    if abs(separation) < half_sum:
        return "bheda"
    return "apasavya" if abs(separation) < 60 * WAR_DEGREES else "samāgama"


@rule("7.20-23")
def victor(first: Body, second: Body, separation: float) -> Body:
    """Who wins a planetary war: the northern planet, but Venus on either side.

    The separation is the first's latitude minus the second's. Brightness is not computed.
    """
    if Body.VENUS in (first, second):
        return Body.VENUS
    return first if separation > 0 else second


def _equal_longitudes(
    source: Equations, first: Body, second: Body | Star, start: float, stop: float
) -> Floats:
    if first == second:
        raise InputError(f"A conjunction needs two different bodies, and both are {first}.")
    for body in (first, second):
        if not isinstance(body, Star) and body not in SEVEN_BODIES:
            raise Unsupported(Lack(NAME, f"rule for the conjunctions of {body}"))

    def gap(jd: Real) -> Real:
        other = second.longitude if isinstance(second, Star) else source.longitude(second, jd)
        return wrap(source.longitude(first, jd) - other)

    return crossings(gap, start, stop, 1.0, jump=180)[0]


@frozen
class Conjunction:
    jd: float
    longitude: Real
    separation: Real
    """The first's latitude minus the second's, in arcminutes."""
    apparent_jd: float
    """When they are on one circle through the north and south points of the horizon."""
    apparent_separation: Real
    """The separation then, which decides the kind of meeting."""
    remark: str


def _after_drkkarma(
    source: Equations, pair: tuple[Body, Body | Star], jd: Real, place: Place, stars: StarDrkkarma
) -> tuple[Floats, Floats]:
    """The apparent conjunctions that go with true ones, and the separations then (7.7-12)."""
    sun, apparent = local_sun(source, jd, place), []
    one, two = (sight(source, target, jd, stars) for target in pair)
    names = [target.name if isinstance(target, Star) else target.label for target in pair]
    for name, body in zip(names, (one, two), strict=True):
        note(f"latitude of {name}", 60 * body.latitude, Unit.ARCMINUTES, "7.7", term="vikṣepa")
        share = nata_share(sun.hour_angle_of(body.tropical), body.circle(place.latitude).half_day)
        apparent.append(body.apparent(place.latitude, share))
    rows = np.column_stack(np.broadcast_arrays(*apparent, one.speed, two.speed)).tolist()
    # With equal speeds the verse gives no step.
    instants = jd + as_array([days_to_conjunction(*row) or 0.0 for row in rows])
    note("apparent conjunction", instants, Unit.JULIAN_DAY, "7.12", term="tātkālika")
    first, second = (60 * sight(source, target, instants).latitude for target in pair)
    for name, latitude in zip(names, (first, second), strict=True):
        note(f"latitude of {name} then", latitude, Unit.ARCMINUTES, "7.12", term="vikṣepa")
    separations = as_array(first - second)
    return instants, note("separation", separations, Unit.ARCMINUTES, "7.12", term="grahāntara")


def _remark_on_step(days: float) -> str:
    if abs(days) <= _LONG_STEP:
        return ""
    return (
        f"the speeds are nearly equal, so the step to the apparent conjunction (7.6) is "
        f"{abs(days):.0f} days long, and its result is doubtful"
    )


@rule("7.2-12, 8.14-15")
def conjunction(
    source: Equations,
    first: Body,
    second: str,
    near_jd: float,
    place: Place,
    star_drkkarma: StarDrkkarma = "aksa",
) -> Conjunction | None:
    """The nearest conjunction of a planet with a planet, the Moon or a star, as seen at a place.

    The longitude is in sidereal degrees, and separations are in arcminutes. There is no result if
    there is no conjunction within three years. The apparent conjunction is one linear step from the
    true one.
    """
    other = find_target(second)
    span = near_jd - _LONGEST_WAIT, near_jd + _LONGEST_WAIT
    found = _equal_longitudes(source, first, other, *span)
    if not found.size:
        return None
    jd = float(found[abs(found - near_jd).argmin()])
    mark = ours("our root finder, in place of the one step of 7.3-6")
    note("equal longitudes", jd, Unit.JULIAN_DAY, "7.6", term="samalipta", **mark)
    [apparent_jd], [seen_apart] = _after_drkkarma(source, (first, other), jd, place, star_drkkarma)
    with unrecorded():
        longitude = source.longitude(first, jd)
    separation = 60 * (sight(source, first, jd).latitude - sight(source, other, jd).latitude)
    remark = _remark_on_step(apparent_jd - jd)
    return Conjunction(jd, longitude, separation, apparent_jd, seen_apart, remark)


@rule("7.15")
def planet_shadow(source: Equations, body: Body, jd: float, place: Place) -> ShadowTip | None:
    """Where to lay the mirror that shows a planet at the top of the gnomon.

    The result is in aṅgulas north and east of a gnomon of twelve aṅgulas. There is none while the
    planet is down.
    """
    seen = sight(source, body, jd)
    hour_angle = local_sun(source, jd, place).hour_angle_of(seen.tropical)
    declination = float(true_declination(seen.tropical, seen.latitude))
    sanku = sanku_at(hour_angle, declination, place.latitude)
    if sanku <= 0:
        return None
    length = float(shadow_from_sanku(sanku).length)
    return shadow_tip(length, declination, place.latitude, bool(hour_angle > 0))


@frozen
class SightingPole:
    """Where a gnomon stands, north and east of the eye, and the cord from the eye to its top."""

    north: float
    east: float
    cord: float


@frozen
class TwoGnomons:
    first: SightingPole
    second: SightingPole
    apart: float


@rule("7.16-18")
def two_gnomons(
    source: Equations, first: Body, second: Body, jd: float, place: Place
) -> TwoGnomons | None:
    """Where to set two gnomons, so that an eye on the ground sees a planet at the top of each.

    Lengths are in cubits. There is no result while either planet is down. The eye is where the two
    shadows end.
    """
    mark = ours("we read five cubits as the whole length, with one in the ground")
    height = GNOMON_CUBITS - BURIED_CUBITS
    note("height in cubits", height, verse="7.16", term="hasta", **mark)
    poles = []
    for body in (first, second):
        tip = planet_shadow(source, body, jd, place)
        if tip is None:
            return None
        north, east = (-float(each) * height / GNOMON for each in (tip.north, tip.east))
        cord = math.hypot(north, east, height)
        note(f"cord for {body.label}, in cubits", cord, verse="7.17", term="chāyākarṇa")
        poles.append(SightingPole(north, east, cord))
    one, two = poles
    apart = math.hypot(one.north - two.north, one.east - two.east)
    note("distance of the gnomons, in cubits", apart, verse="7.16", term="grahāntara")
    return TwoGnomons(one, two, apart)


def conjunction_events(
    source: Equations, first: Body, second: Body, start: float, stop: float, place: Place
) -> list[Event]:
    """Return the conjunctions in a span, each at the instant of equal longitudes.

    The kind of meeting is judged after the dṛkkarma for the place (7.11-12).
    """
    who = tuple(body for body in Body if body in (first, second))
    jd = _equal_longitudes(source, first, second, start, stop)
    sphere = source.require(Sphere)
    with unrecorded():
        separations = as_array(60 * (source.latitude(first, jd) - source.latitude(second, jd)))
        seen_jd, seen_apart = jd, separations
        if Body.SUN not in who:
            seen_jd, seen_apart = _after_drkkarma(source, (first, second), jd, place, "aksa")
        half_sums, seen_half_sums = (
            30 * (sphere.diameter(first, at) + sphere.diameter(second, at)) for at in (jd, seen_jd)
        )
    events = []
    rows = np.column_stack(
        [jd, separations, half_sums, seen_jd, seen_apart, seen_half_sums]
    ).tolist()
    for instant, separation, half_sum, seen_at, apart, seen_half_sum in rows:
        # With the Sun it is a setting and with the Moon a meeting. Only planets fight (7.1).
        kind = "astamana" if Body.SUN in who else "samāgama"
        if set(who) <= set(FIVE_PLANETS):
            kind = encounter(apart, seen_half_sum)
        at_war = kind in ("bheda", "apasavya")
        details: dict[str, float | str | None] = {
            "separation_arcmin": separation,
            "half_sum_arcmin": half_sum,
            "encounter": kind,
            "northern": first if apart > 0 else second,
            "victor": victor(first, second, apart) if at_war else None,
        }
        if Body.SUN not in who:
            details["apparent_jd_ut"] = seen_at
            details["apparent_separation_arcmin"] = apart
            details["seen_from"] = place.name or str(place)
        if remark := _remark_on_step(seen_at - instant):
            details["remark"] = remark
        events.append(Event(Happening.CONJUNCTION, who, instant, details))
    return events
