"""The values and the elements in which two canons differ, and what each difference comes to."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError
from siddhanta.arrays import Floats, as_array
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Constant, Key
from siddhanta.canon.schema import BIJA_OF
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.analyses.canon_values.elements import Element, Kind, difference, elements
from siddhanta_compare.analyses.canon_values.parts import (
    Changes,
    Constants,
    edited,
    part_of,
    values_of,
    with_entry,
)

_DAYS_ABOUT = 365.25 * np.linspace(-50, 50, 2003)
_COUNTED_FROM_THE_EPOCH = ("epoch", *BIJA_OF, *BIJA_OF.values(), "ayanamsa")
_MOVING = (*_COUNTED_FROM_THE_EPOCH, "sines", "manda", "sighra", "steps")
_SIZES = (Kind.DISC, Kind.SIZE, Kind.SHADOW, Kind.PARALLAX, Kind.OBLIQUITY)
_CENTURY = 36525


@frozen
class Effect:
    """The greatest change that one value makes, and the thing that it changes most."""

    arcmin: float
    on: str


@frozen
class ValueDifference:
    """A key, or one entry of its list, under which the canons do not have the same."""

    key: Key
    entry: int | None
    first: Constant | None
    second: Constant | None
    effect: Effect | None
    """Of putting the second's value into the first, where it would mean the same there."""


@frozen
class ElementDifference:
    """One element of both canons, in degrees or degrees a day. None where a canon lacks it."""

    element: Element
    first: float | None
    second: float | None
    arcmin: float | None
    """The second minus the first: for a motion in a century, for an equation where largest."""


def value_differences(first: CanonText, second: CanonText, jd: float) -> Iterator[ValueDifference]:
    """Yield the differences key by key, table by table in the order of the first canon."""
    ours, theirs = first.contents.constants, second.contents.constants
    before = _results(first, jd)
    keys = list({**ours, **theirs})
    tables = [key[:2] for key in keys]
    sections = [key[0] for key in keys]
    for key in sorted(keys, key=lambda key: (sections.index(key[0]), tables.index(key[:2]))):
        one, other = ours.get(key), theirs.get(key)
        if one and other and one.value == other.value:
            continue
        for entry, changes in _exchanges(key, ours, theirs):
            effect = _effect(key, edited(first, changes), before, jd) if changes else None
            yield ValueDifference(key, entry, one, other, effect)


def _exchanges(key: Key, ours: Constants, theirs: Constants) -> list[tuple[int | None, Changes]]:
    """The changes that put this value of the second canon into the first: whole, or by entry.

    They are empty where the value cannot be exchanged.
    """
    if not _means_the_same(key, values_of(ours), values_of(theirs)):
        return [(None, {})]
    our_table, their_table = part_of(ours, [key[:-1]]), part_of(theirs, [key[:-1]])
    if not _have_one_form(our_table, their_table):
        # Half of a bīja means nothing, so the whole table is exchanged, on its first line.
        one, other = values_of(our_table), values_of(their_table)
        first_line = next(each for each in one | other if one.get(each) != other.get(each))
        return [(None, dict.fromkeys(our_table) | their_table if key == first_line else {})]
    if key in ours and key in theirs and (entries := _few_other_entries(ours[key], theirs[key])):
        return [(n, {key: with_entry(ours[key], n, value)}) for n, value in entries.items()]
    return [(None, {key: theirs.get(key)})]


def _few_other_entries(one: Constant, other: Constant) -> dict[int, object]:
    """The entries of the other list that differ, by position, if they are a quarter at most."""
    if not isinstance(one.written, list):
        return {}
    assert isinstance(one.value, tuple) and isinstance(other.value, tuple)
    if len(one.value) != len(other.value):
        return {}
    entries = {n: value for n, value in enumerate(other.value) if value != one.value[n]}
    return entries if 4 * len(entries) <= len(one.value) + 1 else {}


def _have_one_form(ours: Constants, theirs: Constants) -> bool:
    # A value at the epoch changes the day from which the revolutions are counted.
    if any(key[-1] == "at_epoch" for key in ours.keys() ^ theirs.keys()):
        return False
    return bool(ours and theirs) and (ours.keys() <= theirs.keys() or theirs.keys() <= ours.keys())


def _means_the_same(key: Key, ours: dict[Key, object], theirs: dict[Key, object]) -> bool:
    """Whether a value can pass from one canon to the other, as a kalpa's count cannot to a yuga."""
    day = ("epoch", "day")
    if key[0] in _COUNTED_FROM_THE_EPOCH and ours.get(day) != theirs.get(day):
        return False
    for name in ("period", "gives", "of"):
        one, other = ours.get((*key[:-1], name)), theirs.get((*key[:-1], name))
        if one and other and one != other:
            return False
    return True


def _results(canon: CanonText, jd: float) -> dict[str, Floats]:
    """All the angles that a canon gives in the century about a day, by name."""
    days = jd + _DAYS_ABOUT
    results = {"ayanāṃśa": as_array(canon.ayanamsa(days))}
    for body in Body:
        with suppress(*NO_ANSWER):
            place = canon.longitude if body in canon.bodies else canon.mean_longitude
            results[f"longitude of {body}"] = as_array(place(body, days))
            results[f"latitude of {body}"] = as_array(canon.latitude(body, days))
    for element in elements(canon.contents.constants):
        if element.kind in _SIZES:
            results[element.name] = element.measure(canon, jd)
    return results


def _effect(key: Key, changed: CanonText, before: dict[str, Floats], jd: float) -> Effect | None:
    try:
        changed.check_options()
    except InputError:  # the value does not go with the others of this canon
        return None
    after = _results(changed, jd)
    changes = {name: difference(before[name], after[name]) for name in before if name in after}
    most = max(changes, key=changes.__getitem__)
    if changes[most] > 0:
        return Effect(60 * changes[most], most)
    # Nothing has moved. That says that the two agree only if the value is one that moves things.
    return Effect(0.0, "") if after.keys() == before.keys() and key[0] in _MOVING else None


def element_differences(first: CanonText, second: CanonText, jd: float) -> list[ElementDifference]:
    """Return every element that either canon has, whether or not they differ in it."""
    ours, theirs = elements(first.contents.constants), elements(second.contents.constants)
    differences = []
    for element in dict.fromkeys([*ours, *theirs]):
        one = _summary(element, first, jd) if element in ours else None
        other = _summary(element, second, jd) if element in theirs else None
        if one is None or other is None:
            arcmin = None
        elif element.kind in (Kind.MANDA, Kind.SIGHRA):
            gaps = element.measure(second, jd) - element.measure(first, jd)
            arcmin = 60 * float(gaps[np.abs(gaps).argmax()])
        elif element.kind in (Kind.DRIFT, Kind.PRECESSION):
            arcmin = 60 * _CENTURY * (other - one)
        else:
            arcmin = 60 * ((other - one + 180) % 360 - 180)
        differences.append(ElementDifference(element, one, other, arcmin))
    return differences


def _summary(element: Element, canon: CanonText, jd: float) -> float:
    """One number for an element: a place, a daily motion, or an equation at its greatest."""
    if element.kind is Kind.PRECESSION:
        change = canon.ayanamsa(jd + _CENTURY / 2) - canon.ayanamsa(jd - _CENTURY / 2)
        return float(change) / _CENTURY
    if element.kind is Kind.DRIFT and element.body:
        return _daily_motion(canon, element.body, jd)
    places = {Kind.PLACE: canon.mean_longitude, Kind.APOGEE: canon.apogee, Kind.NODE: canon.node}
    if element.kind in places and element.body:
        return float(places[element.kind](element.body, jd))
    return float(element.measure(canon, jd).max())


def _daily_motion(canon: CanonText, body: Body, jd: float) -> float:
    """The speed, with what the dhruvas add to it at the end of each cycle."""
    speed = float(canon.mean_speed(body, jd))
    cycle = canon.canon.means[body].cycle_days
    if cycle is None:
        return speed
    moved = float(canon.mean_longitude(body, jd + cycle) - canon.mean_longitude(body, jd))
    return speed + ((moved - speed * cycle + 180) % 360 - 180) / cycle
