"""Heliacal risings and settings."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, absolute, as_array, where, wrap
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.line_marks import commentary, ours
from siddhanta_surya.constants import phenomena, stars
from siddhanta_surya.motion.means import row_for
from siddhanta_surya.phenomena.conjunctions import find_target
from siddhanta_surya.phenomena.drkkarma import EAST, WEST, sight
from siddhanta_surya.readings import StarDrkkarma
from siddhanta_surya.sphere.diurnal import ascensions
from siddhanta_surya.sphere.local import days_around, note_sun_at_horizon, sunrise_and_sunset
from siddhanta_surya.sphere.stars import find_star
from siddhanta_surya.units import ASUS, SIGN_MINUTES

_STAR_LIMITS = {name: limit for limit, names in stars.STAR_LIMITS.items() for name in names}
_HAPPENINGS = {
    (EAST, True): Happening.APPEARS_EAST,
    (EAST, False): Happening.VANISHES_EAST,
    (WEST, True): Happening.APPEARS_WEST,
    (WEST, False): Happening.VANISHES_WEST,
}


def limit_of(target: Body | Star, near_inferior_conjunction: bool = False) -> float:
    if isinstance(target, Star):
        return float(_STAR_LIMITS.get(target.name, stars.LIMIT_OF_OTHER_STARS))
    usual = row_for(phenomena.VISIBILITY_LIMITS, target, "visibility")
    inferior = phenomena.LIMITS_NEAR_INFERIOR_CONJUNCTION.get(target, usual)
    return float(inferior if near_inferior_conjunction else usual)


@rule("9.6-9, 9.12-15, 10.1")
def visibility_limit(target: str, near_inferior_conjunction: bool = False) -> float:
    """How long before the Sun a planet, the Moon or a star must rise, or set after it, to be seen.

    The result is in degrees of the equator.
    """
    return limit_of(find_target(target), near_inferior_conjunction)


@rule("9.18")
def never_lost(star: str) -> bool:
    """Whether the text says that a star is too far north to be lost in the Sun's rays."""
    return find_star(star).name in stars.NEVER_LOST


@rule("9.4-5")
def kalamsa(apparent: Real, sun: Real, latitude: float, west: bool = False) -> Real:
    """By how much a body rises before the Sun, or in the west sets after it.

    `apparent` is the body's longitude after the dṛkkarma. It and the Sun are tropical degrees. The
    result is in degrees of the equator.
    """
    signs = ascensions(latitude)
    if west:
        asus = signs.of(apparent + 180) - signs.of(sun + 180)
    else:
        asus = signs.of(sun) - signs.of(apparent)
    return note("interval of rising", wrap(asus, ASUS) / 60, Unit.DEGREES, "9.5", term="kālāṃśa")


@rule("9.11")
def kalagati(speed: Real, tropical: Real, latitude: float, west: bool = False) -> Real:
    """A speed along the ecliptic, turned into one of rising or setting time.

    The speed is in arcminutes a day, and the result in asus a day.
    """
    time = ascensions(latitude).time_of_sign(tropical + 180 if west else tropical)
    return note("speed in rising time", speed * time / SIGN_MINUTES, Unit.ASUS, term="kālagati")


@rule("9.16")
def limit_on_ecliptic(limit: Real, tropical: Real, latitude: float, west: bool = False) -> Real:
    """A limit of visibility as an arc of the ecliptic.

    The limit is in degrees of the equator, and the result in degrees of the ecliptic.
    """
    time = ascensions(latitude).time_of_sign(tropical + 180 if west else tropical)
    return limit * SIGN_MINUTES / time


def _limit_at(source: Equations, target: Body | Star, jd: Real) -> Real:
    if isinstance(target, Star) or target not in phenomena.LIMITS_NEAR_INFERIOR_CONJUNCTION:
        return limit_of(target) + 0.0 * jd
    with unrecorded():
        anomaly = source.require(Epicyclic).anomalies(target, jd)[1]
    return where(absolute(anomaly - 180) < 90, limit_of(target, True), limit_of(target))


@frozen
class Visibility:
    jd: Real
    kalamsa: Real
    limit: Real
    visible: bool
    days_to_limit: Real | None
    """Negative if the limit was reached before."""


@rule("9.2-11, 9.17")
def visibility(
    source: Equations,
    target: str,
    jdn: int,
    place: Place,
    west: bool = False,
    star_drkkarma: StarDrkkarma = "aksa",
) -> Visibility:
    """Whether a body or a star is seen at sunrise, or at sunset, and when that changes.

    The interval (kālāṃśa) and its limit are in degrees of the equator. The days to the limit are
    found by one linear step.
    """
    found, latitude, side = find_target(target), place.latitude, WEST if west else EAST
    ascensions(latitude)
    with unrecorded():
        day = sunrise_and_sunset(source, jdn, place)
    jd = note_sun_at_horizon(day.sunset if west else day.sunrise, rising=not west)
    limit = _limit_at(source, found, jd)
    verse = "9.12-15" if isinstance(found, Star) else phenomena.VISIBILITY_VERSES[found]
    has_two = found in phenomena.LIMITS_NEAR_INFERIOR_CONJUNCTION
    mark = ours("the smaller limit holds from 90° to 270° of the śīghra anomaly", has_two)
    note("limit of visibility", limit, Unit.DEGREES, verse, term="dṛśyāṃśa", **mark)
    sun, body = sight(source, Body.SUN, jd), sight(source, found, jd, star_drkkarma)
    note("tropical Sun", sun.tropical, Unit.LONGITUDE, "9.4")
    note("tropical longitude", body.tropical, Unit.LONGITUDE, "9.4")
    note("latitude", body.latitude, Unit.DEGREES, "7.7", term="vikṣepa")
    note("hour angle over half day", side, verse="9.4", **commentary("as on the horizon"))
    apparent = body.apparent(latitude, side)
    lead = kalamsa(apparent, sun.tropical, latitude, west)
    gain = kalagati(body.speed, apparent, latitude, west)
    gain = gain - kalagati(sun.speed, sun.tropical, latitude, west)
    days = 60 * (limit - lead) / (side * gain) if gain else None
    if days is not None:
        note("days to the limit", days, Unit.DAYS, "9.10", term="dinādi")
    visible = bool(lead > limit and body.circle(latitude).meets_horizon)
    return Visibility(jd, lead, limit, visible, days)


def heliacal_events(
    source: Equations,
    target: Body | Star,
    start: float,
    stop: float,
    place: Place,
    star_drkkarma: StarDrkkarma = "aksa",
    sides: tuple[int, ...] = (EAST, WEST),
) -> list[Event]:
    """Return the appearances and vanishings, each on the first morning or evening after it."""
    limit_of(target)  # These two refuse a body or a place for which there is no rule.
    ascensions(place.latitude)
    name = target.name if isinstance(target, Star) else target
    remarks = []
    if name in stars.NEVER_LOST:
        remarks.append("9.18 says that this star is never lost")
    if isinstance(target, Star) and target.polar and star_drkkarma == "aksa":
        remarks.append("without the āyana part of the dṛkkarma, as in the commentary")
    remark = {"remark": "; ".join(remarks)} if remarks else {}
    events = []
    with unrecorded():
        day = sunrise_and_sunset(source, days_around(start, stop), place)
        for side in sides:
            jd = as_array(day.sunset if side == WEST else day.sunrise)
            body = sight(source, target, jd, star_drkkarma)
            sun = source.tropical_longitude(Body.SUN, jd)
            apparent = body.apparent(place.latitude, side)
            lead = as_array(kalamsa(apparent, sun, place.latitude, side == WEST))
            limit = as_array(_limit_at(source, target, jd))
            seen = lead > limit
            # Near opposition the lead jumps by 360°, which is no event.
            changed = (seen[1:] != seen[:-1]) & (np.abs(np.diff(lead)) < 180)
            counts = body.circle(place.latitude).meets_horizon & (jd >= start) & (jd < stop)
            for index in np.flatnonzero(np.append(False, changed) & counts):
                details: dict[str, float | str | None] = {
                    "kalamsa_deg": float(lead[index]),
                    "limit_deg": float(limit[index]),
                    **remark,
                }
                what = _HAPPENINGS[side, bool(seen[index])]
                events.append(Event(what, (name,), float(jd[index]), details))
    return sorted(events, key=lambda event: event.jd)
