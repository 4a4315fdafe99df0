"""The places of planets: "Jupiter in Makara", "meṣe sūryaḥ", "Mars 4s 12° 30'"."""

from typing import NamedTuple

from attrs import evolve

from siddhanta.calendar.conditions import Placement, Point
from siddhanta.calendar.reading.numbers import DAYS_OF_A_MONTH
from siddhanta.calendar.reading.senses import Kind, Sense
from siddhanta.calendar.reading.tokens import Tokens, any_has, at, close_after, merged

_DEGREES_IN = {"signs": 30.0, "degrees": 1.0, "minutes": 1 / 60, "seconds": 1 / 3600}
_SIGN = 30
_OF_A_DATE = ("weekday", "day", "month", "solar_month", "paksa", "tithi")


class _Place(NamedTuple):
    stop: int
    where: Placement
    """Its point is yet to be put in."""


class _Phrase(NamedTuple):
    stop: int
    placements: tuple[Placement, ...]
    may_be_weekday: bool
    """Whether "Kanyā Budha" may as well be a month and a weekday."""


def read_horoscope(tokens: Tokens) -> list[tuple[float, Tokens]]:
    """Return the tokens with the placements settled, and also without if one is in doubt."""
    if not any_has(tokens, Kind.PLANET):
        return [(0.0, tokens)]
    read: Tokens = []
    phrases = []
    index = 0
    while index < len(tokens):
        phrase = _planets_first(tokens, index) or _place_first(tokens, index)
        if phrase:
            phrases.append(phrase)
            sense = Sense(Kind.HOROSCOPE, phrase.placements)
            read.append(merged(tokens[index : phrase.stop], sense))
            index = phrase.stop
        else:
            read.append(tokens[index])
            index += 1
    if len(phrases) == 1 and phrases[0].may_be_weekday and not any_has(read, Kind.WEEKDAY):
        return [(0.0, read), (0.5, tokens)]
    return [(0.0, read)]


def _is_planet(tokens: Tokens, index: int) -> bool:
    word, following = at(tokens, index), close_after(tokens, index)
    return word.has(Kind.PLANET) and not following.is_label(*_OF_A_DATE)


def _planets(tokens: Tokens, start: int, across_commas: bool) -> list[int]:
    """Return the indexes of a list of planets."""
    found = []
    index = start
    while _is_planet(tokens, index) and (across_commas or not tokens[index].after_break):
        found.append(index)
        index += 2 if at(tokens, index + 1).is_link("and") else 1
    return found


def _after_links(tokens: Tokens, index: int) -> tuple[int, bool]:
    """Return the index after words such as "being in the sign of", and whether they say "in"."""
    is_linked = False
    while not (token := at(tokens, index)).after_break and (
        token.has_only(Kind.FILLER)
        or token.is_link("in", "of")
        or token.is_label("sign", "naksatra")
    ):
        is_linked = is_linked or token.is_link("in") or token.is_label("sign")
        index += 1
    return index, is_linked


def _phrase(tokens: Tokens, planets: list[int], place: _Place, is_linked: bool) -> _Phrase | None:
    is_ambiguous = len(planets) == 1 and not is_linked and tokens[planets[0]].has(Kind.WEEKDAY)
    if is_ambiguous and place.where.naksatra and not place.where.sign:
        return None  # a weekday and a nakṣatra, as in most dates
    placements = (evolve(place.where, point=tokens[n].value(Kind.PLANET)) for n in planets)
    stop = max(place.stop, planets[-1] + 1)
    return _Phrase(stop, tuple(placements), is_ambiguous and place.where.longitude is None)


def _planets_first(tokens: Tokens, start: int) -> _Phrase | None:
    """Read planets and then their place, as in "Jupiter in Makara"."""
    planets = _planets(tokens, start, across_commas=True)
    if not planets:
        return None
    is_after_tithi = at(tokens, start - 1).number or at(tokens, start - 1).has(Kind.TITHI)
    if is_after_tithi and tokens[start].has(Kind.WEEKDAY) and at(tokens, start + 1).after_break:
        has_and = any(token.is_link("and") for token in tokens[start : planets[-1]])
        if not has_and:
            return None
    index, is_linked = _after_links(tokens, planets[-1] + 1)
    if at(tokens, planets[-1] + 1).is_link("of") and at(tokens, index).has(Kind.LUNAR_MONTH):
        return None  # "the moon of Māgha" is a month, and not the Moon in Maghā
    place = None if at(tokens, index).after_break else _place(tokens, index, after_planet=True)
    if place is None:
        return None
    following = close_after(tokens, place.stop - 1)
    if not is_linked and (following.has_only(Kind.PAKSA) or following.is_label(*_OF_A_DATE)):
        return None
    return _phrase(tokens, planets, place, is_linked)


def _place_first(tokens: Tokens, start: int) -> _Phrase | None:
    """Read a place and then its planets, as in "meṣe sūryaḥ"."""
    place = _place(tokens, start, after_planet=False)
    if place is None or not tokens[start].has(Kind.SIGN, Kind.NAKSATRA):
        return None
    index, is_linked = _after_links(tokens, place.stop)
    planets = _planets(tokens, index, across_commas=False)
    if not planets:
        return None
    following = close_after(tokens, planets[-1])
    if tokens[planets[-1]].has(Kind.PAKSA) and (following.number or following.has(Kind.TITHI)):
        return None  # sita is Venus, and also the bright half
    if following.is_link("in") and close_after(tokens, planets[-1] + 1).has(Kind.SIGN):
        return None
    return _phrase(tokens, planets, place, is_linked)


def _arc(tokens: Tokens, start: int, may_be_bare: bool) -> tuple[int, float, float] | None:
    """Return the index after an arc such as 12° 30', its degrees, and its last unit."""
    index, degrees, precision = start, 0.0, _DEGREES_IN["signs"] + 1
    while (number := at(tokens, index).number) and number.amount is not None:
        label = close_after(tokens, index)
        unit = next((size for name, size in _DEGREES_IN.items() if label.is_label(name)), None)
        is_bare = unit is None and may_be_bare and index == start
        if tokens[index].after_break or (unit is None and not is_bare) or (unit or 1) >= precision:
            break
        decimals = len(f"{number.amount:g}".partition(".")[2])
        degrees += number.amount * (unit or 1)
        precision = (unit or 1) / 10**decimals
        index += 1 if is_bare else 2
    return (index, degrees, precision) if index > start and degrees >= 0 else None


def _has_bare_longitudes(tokens: Tokens) -> bool:
    """Return whether some planet has a number after it that is too large for a day or a sign."""
    amounts = [
        following.number.amount or 0
        for index, token in enumerate(tokens)
        if token.has(Kind.PLANET) and (following := close_after(tokens, index)).number
    ]
    is_horoscope = len(amounts) > 1 or not any_has(tokens, Kind.LUNAR_MONTH, Kind.PAKSA)
    return is_horoscope and any(amount > DAYS_OF_A_MONTH[-1] or amount % 1 for amount in amounts)


def _place(tokens: Tokens, start: int, after_planet: bool) -> _Place | None:
    """Read a sign, a nakṣatra, a longitude, or a sign with degrees before or after it."""
    first = at(tokens, start)
    if first.has(Kind.SIGN):
        signs, index = first.value(Kind.SIGN), start + 1
        arc = _arc(tokens, index, may_be_bare=after_planet)
        stop = arc[0] if arc else index
    elif first.has(Kind.NAKSATRA):
        stop = start + 2 if close_after(tokens, start).is_label("naksatra") else start + 1
        return _Place(stop, Placement(Point.SUN, naksatra=first.value(Kind.NAKSATRA)))
    else:
        arc = _arc(tokens, start, may_be_bare=_has_bare_longitudes(tokens))
        if arc is None:
            return None
        index, _ = _after_links(tokens, arc[0])
        sign = close_after(tokens, index - 1)
        signs, stop = (sign.value(Kind.SIGN), index + 1) if sign.has(Kind.SIGN) else (None, arc[0])
    if close_after(tokens, stop - 1).is_label("sign") and after_planet:
        stop += 1
    if arc is None:
        return _Place(stop, Placement(Point.SUN, signs))
    _, degrees, precision = arc
    if degrees >= (_SIGN if signs else 360) or len(signs or ()) > 1:
        return None
    longitude = degrees + _SIGN * (min(signs) - 1) if signs else degrees
    where = Placement(Point.SUN, int(longitude // _SIGN) + 1, (), longitude, precision)
    return _Place(stop, where)
