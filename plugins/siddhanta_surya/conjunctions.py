"""Conjunctions and planetary wars."""

from typing import Literal

from attrs import frozen

from siddhanta import Body, Equations, InputError, Place, Sphere, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES, find_body
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.roots import crossings
from siddhanta_surya.constants.phenomena import WAR_DEGREES
from siddhanta_surya.drkkarma import nata_share, sight
from siddhanta_surya.equations import true_declination
from siddhanta_surya.gnomon import ShadowTip, sanku_at, shadow_from_sanku, shadow_tip
from siddhanta_surya.local import local_sun
from siddhanta_surya.stars import find_star

_LONGEST_WAIT = 1200
"""Days on either side in which `conjunction` looks for the nearest."""


def find_target(name: str) -> Body | Star:
    """A body, or else a star of the catalogue."""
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

    Days, negative if past, from degrees and signed arcminutes a day. A star has no speed.
    """
    if first_speed == second_speed:
        return None
    days = -60 * float(wrap(first - second)) / (first_speed - second_speed)
    return note("days to the conjunction", days, Unit.DAYS)


@rule("7.1, 7.18-23")
def encounter(separation: float, half_sum: float) -> Literal["bheda", "apasavya", "samāgama"]:
    """The kind of meeting of two planets, as far as the text gives numbers for it.

    From arcminutes. Ullekha is the edge of bheda, and aṃśuvimarda has no stated limit.
    """
    if abs(separation) < half_sum:
        return "bheda"
    return "apasavya" if abs(separation) < 60 * WAR_DEGREES else "samāgama"


@rule("7.20-23")
def victor(first: Body, second: Body, separation: float) -> Body:
    """Who wins a planetary war: the northern planet, but Venus on either side.

    The separation is the first's latitude less the second's. Brightness is not computed.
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
            raise Unsupported(f"suryasiddhanta has no rule for the conjunctions of {body}")

    def gap(jd: Real) -> Real:
        other = second.longitude if isinstance(second, Star) else source.longitude(second, jd)
        return wrap(source.longitude(first, jd) - other)

    return crossings(gap, start, stop, 1.0, jump=180)[0]


@frozen
class Conjunction:
    jd: float
    longitude: Real
    separation: Real
    """The first's latitude less the second's, in arcminutes."""
    apparent_jd: float | None
    """When they are on one circle through the north and south points of the horizon."""


@rule("7.2-12, 8.14-15")
def conjunction(
    source: Equations, first: Body, second: str, near_jd: float, place: Place
) -> Conjunction | None:
    """The nearest conjunction of a planet with a planet, the Moon or a star, as seen at a place.

    Sidereal degrees and arcminutes, or none if there is none within three years. The apparent
    conjunction is one linear step from the true one.
    """
    other = find_target(second)
    found = _equal_longitudes(
        source, first, other, near_jd - _LONGEST_WAIT, near_jd + _LONGEST_WAIT
    )
    if not found.size:
        return None
    jd = note("equal longitudes", float(found[abs(found - near_jd).argmin()]), Unit.JULIAN_DAY)
    sun, apparent = local_sun(source, jd, place), []
    one, two = sight(source, first, jd), sight(source, other, jd)
    for body in (one, two):
        note("latitude", 60 * body.latitude, Unit.ARCMINUTES)
        share = nata_share(sun.hour_angle_of(body.tropical), body.circle(place.latitude).half_day)
        apparent.append(float(body.apparent(place.latitude, share)))
    days = days_to_conjunction(apparent[0], apparent[1], float(one.speed), float(two.speed))
    with unrecorded():
        longitude = source.longitude(first, jd)
    separation = 60 * (one.latitude - two.latitude)
    return Conjunction(jd, longitude, separation, None if days is None else jd + days)


@rule("7.15-18")
def planet_shadow(source: Equations, body: Body, jd: float, place: Place) -> ShadowTip | None:
    """Where to lay the mirror that shows a planet at the top of the gnomon.

    Aṅgulas north and east of a gnomon of twelve, or none while the planet is down.
    """
    seen = sight(source, body, jd)
    hour_angle = local_sun(source, jd, place).hour_angle_of(seen.tropical)
    declination = float(true_declination(seen.tropical, seen.latitude))
    sanku = sanku_at(hour_angle, declination, place.latitude)
    if sanku <= 0:
        return None
    length = float(shadow_from_sanku(sanku).length)
    return shadow_tip(length, declination, place.latitude, bool(hour_angle > 0))


def conjunction_events(
    source: Equations, first: Body, second: Body, start: float, stop: float
) -> list[Event]:
    who = tuple(body for body in Body if body in (first, second))
    jd = _equal_longitudes(source, first, second, start, stop)
    sphere = source.require(Sphere)
    with unrecorded():
        separations = as_array(60 * (source.latitude(first, jd) - source.latitude(second, jd)))
        half_sums = as_array(30 * (sphere.diameter(first, jd) + sphere.diameter(second, jd)))
    events = []
    rows = zip(jd.tolist(), separations.tolist(), half_sums.tolist(), strict=True)
    for instant, separation, half_sum in rows:
        # With the Sun it is a setting and with the Moon a meeting. Only planets fight (7.1).
        kind = "astamana" if Body.SUN in who else "samāgama"
        if set(who) <= set(FIVE_PLANETS):
            kind = encounter(separation, half_sum)
        at_war = kind in ("bheda", "apasavya")
        details: dict[str, float | str | None] = {
            "separation_arcmin": separation,
            "half_sum_arcmin": half_sum,
            "encounter": kind,
            "northern": first if separation > 0 else second,
            "victor": victor(first, second, separation) if at_war else None,
        }
        events.append(Event(Happening.CONJUNCTION, who, instant, details))
    return events
