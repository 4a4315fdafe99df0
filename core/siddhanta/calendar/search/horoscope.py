"""Testing the places of the planets and of the ascendant."""

from collections.abc import Iterator, Sequence

import numpy as np

from siddhanta.arrays import Floats, Ints, as_array, normalize, wrap
from siddhanta.calendar.conditions import Conditions, Placement, Point, TimeOfDay
from siddhanta.calendar.elements import Element
from siddhanta.calendar.names import SIGNS
from siddhanta.calendar.search.checks import Check, Way
from siddhanta.calendar.search.customs import CUSTOM, SAME_DAY
from siddhanta.calendar.search.days import Days, Slots
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Equations, Sphere

# Degrees by which a place may miss, since its maker may have followed another text. They are ours.
_ALLOWED = {Point.SUN: 1.0, Point.MOON: 2.0, Point.ASCENDANT: 3.0}
_ALLOWED_FOR_A_PLANET = 6.0
_INSTANTS = 121  # in a day: the ascendant gains about 3° from one to the next
_SLOTS_AT_ONCE = 2000
_GHATIKAS = 60


def _longitude(days: Days, point: Point, jd: Floats) -> Floats:
    """Return a point's longitudes, in degrees of the text's sidereal zodiac."""
    text = days.text
    if not jd.size:
        return jd
    with unrecorded():
        if point.body is None:
            tropical = text.require(Sphere).ascendant(jd, days.place)
            return as_array(normalize(tropical - text.ayanamsa(jd)))
        longitude = text.require(Equations).sidereal_longitude(point.body, jd)
    return as_array(normalize(longitude + 180 if point is Point.KETU else longitude))


def _arcs(days: Days, placement: Placement) -> Iterator[list[tuple[float, float]]]:
    """Yield the arcs that a sign or longitude allows, and then those of a nakṣatra: (from, to)."""
    if (degrees := placement.longitude) is not None:
        yield [(degrees - placement.precision / 2, degrees + placement.precision)]
    elif placement.sign:
        yield [(30.0 * (sign - 1), 30.0 * sign) for sign in placement.sign]
    if placement.naksatra:
        ends, numbers = days.naksatras.ends.tolist(), days.naksatras.numbers.tolist()
        stars = zip([0.0, *ends], ends, numbers, strict=False)
        yield [(low, high) for low, high, number in stars if number in placement.naksatra]


def _miss(days: Days, placement: Placement, first: Floats, last: Floats) -> Floats:
    """Return by how many degrees a point misses its place, as it moves from `first` to `last`."""
    half = as_array(wrap(last - first)) / 2
    miss = np.zeros(first.shape)
    for arcs in _arcs(days, placement):
        outside = [
            np.abs(wrap(first + half - (low + high) / 2)) - np.abs(half) - (high - low) / 2
            for low, high in arcs
        ]
        miss = np.maximum(miss, np.min(outside, axis=0) if arcs else 180.0)
    return np.nan_to_num(miss, nan=180.0)


def _hours(slots: Slots, time: TimeOfDay | None) -> tuple[Floats, Floats]:
    """Return the part of each day in which the horoscope may have been cast."""
    if time is None:
        return slots.sunrise, slots.next_sunrise
    start = slots.days.sunset[slots.at] if time.at_night else slots.sunrise
    return start + time.earliest / _GHATIKAS, start + time.latest / _GHATIKAS


def _check(
    placement: Placement, miss: Floats, longitude: Floats, cost: float | Floats = 0.0
) -> Check:
    allowed = _ALLOWED.get(placement.point, _ALLOWED_FOR_A_PLANET)
    ways = [Way(miss <= 0, cost)]
    for degrees in range(1, int(allowed) + 1):
        words = f"{placement.point} is up to {degrees}° from its place"
        ways.append(Way(miss <= degrees, SAME_DAY * (1 + degrees / 2), words))

    def fault(slot: int) -> str:
        if np.isnan(longitude[slot]):
            return f"no {placement.point}"
        sign, degrees = divmod(longitude.item(slot), 30)
        return f"{placement.point} in {SIGNS[int(sign) % 12]} {int(degrees)}°, not {placement}"

    return Check(Element.HOROSCOPE, ways, fault, lambda: miss / allowed)


def planet_check(conditions: Conditions, placement: Placement, slots: Slots) -> Check:
    """Test whether a planet is in its place at some time of the day, or at the stated time."""
    days = slots.days
    first, last = (_longitude(days, placement.point, jd) for jd in _hours(slots, conditions.time))
    # A day that keeps the planet in its place throughout is a little likelier.
    outside = sum(_miss(days, placement, each, each) > 0 for each in (first, last))
    return _check(placement, _miss(days, placement, first, last), first, as_array(CUSTOM * outside))


def ascendant_check(conditions: Conditions, ascendant: Placement, slots: Slots) -> Check:
    """Test whether the ascendant is in its place while the Moon is as near as it can be to its own.

    Every sign rises on every day, so only the Moon or a stated time can make this fail.
    """
    moons = [each for each in conditions.horoscope if each.point is Point.MOON]
    start, stop = _hours(slots, conditions.time)
    miss, longitude = np.zeros(len(slots)), np.zeros(len(slots))
    if moons or conditions.time:
        for first in range(0, len(slots), _SLOTS_AT_ONCE):
            part = slice(first, first + _SLOTS_AT_ONCE)
            instants = np.linspace(start[part], stop[part], _INSTANTS, axis=1)
            miss[part], longitude[part] = _best_instant(slots.days, ascendant, moons, instants)
    return _check(ascendant, miss, longitude)


def _best_instant(
    days: Days, ascendant: Placement, moons: Sequence[Placement], instants: Floats
) -> tuple[Floats, Floats]:
    """Return for each row of instants the ascendant's least miss, and its longitude then."""

    def misses(placement: Placement) -> tuple[Floats, Floats]:
        path = _longitude(days, placement.point, instants.ravel()).reshape(instants.shape)
        return _miss(days, placement, path[:, :-1], path[:, 1:]), path

    miss, path = misses(ascendant)
    for moon in moons:
        # The Moon's own check has charged for its least miss, so only the rest is counted here.
        of_moon = misses(moon)[0]
        miss = np.maximum(miss, of_moon - of_moon.min(axis=1, keepdims=True))
    best: Ints = miss.argmin(axis=1)
    rows = np.arange(len(best))
    return miss[rows, best], path[rows, best]
