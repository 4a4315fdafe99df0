"""Words that are read together: saṅkrāntis, times, Javanese weekdays, rulers and alternatives."""

from collections.abc import Callable

from attrs import evolve

from siddhanta.calendar.conditions import Point, TimeOfDay
from siddhanta.calendar.names import SIGNS
from siddhanta.calendar.reading.numbers import REGNAL_YEARS
from siddhanta.calendar.reading.senses import Festival, Kind, Sense
from siddhanta.calendar.reading.tokens import Token, Tokens, at, close_after, merged, set_aside
from siddhanta.interfaces.eclipses import EclipseKind

# How many tokens a phrase takes, and what stands in their place.
Phrase = tuple[int, Tokens] | None

_ECLIPSED = {Point.SUN: frozenset([EclipseKind.SOLAR]), Point.MOON: frozenset([EclipseKind.LUNAR])}
_GHATIKAS_IN = {"ghatikas": 1.0, "hours": 2.5}
_JAVANESE_WEEKS = (
    (Kind.SIX_DAY, Kind.SHORT_SIX_DAY),
    (Kind.FIVE_DAY, Kind.SHORT_FIVE_DAY),
    (Kind.WEEKDAY, Kind.SHORT_WEEKDAY),
)
_LONGEST_NAME = 5  # words


def read_phrases(tokens: Tokens) -> Tokens:
    """Return the tokens with each phrase settled."""
    readers: list[Callable[[Tokens, int], Phrase]] = [
        _alternatives, _new_year, _javanese_weekdays, _sankranti, _eclipse, _time,
        _untested_name, _ruler,
    ]  # fmt: skip
    tokens = list(tokens)
    for read in readers:
        index = 0
        while index < len(tokens):
            if phrase := read(tokens, index):
                length, replacement = phrase
                tokens[index : index + length] = replacement
            else:
                index += 1
    return tokens


def _alternatives(tokens: Tokens, index: int) -> Phrase:
    """Read two values of one element, as in "Sunday or Monday"."""
    if not at(tokens, index + 1).is_link("or"):
        return None
    senses = [
        Sense(one.kind, one.value | other.value, one.cost + other.cost)
        for one in tokens[index].senses
        for other in at(tokens, index + 2).senses
        if one.kind is other.kind and isinstance(one.value, frozenset)
    ]
    return (3, [merged(tokens[index : index + 3], *senses)]) if senses else None


def _new_year(tokens: Tokens, index: int) -> Phrase:
    """Read "1st day of the year", which is taken to be the lunar year."""
    if tokens[index].exact != 1 or not at(tokens, index + 1).is_label("day"):
        return None
    stop = index + 2
    while at(tokens, stop).is_link("of") or at(tokens, stop).has_only(Kind.FILLER):
        stop += 1
    if not at(tokens, stop).is_label("year") or close_after(tokens, stop).number:
        return None
    first_day = Sense(Kind.FESTIVAL, Festival(frozenset([1]), frozenset([1])))
    return stop + 1 - index, [merged(tokens[index : stop + 1], first_day)]


def _javanese_weekdays(tokens: Tokens, index: int) -> Phrase:
    """Read the days of the weeks of six, five and seven days, as in "pa u śu"."""
    words = tokens[index : index + 3]
    if len(words) < 3 or not words[0].has(*_JAVANESE_WEEKS[0]):
        return None
    pairs = list(zip(words, _JAVANESE_WEEKS, strict=True))
    if not all(word.has(*kinds) for word, kinds in pairs):
        return None
    if all(word.has_only(kinds[0]) for word, kinds in pairs):
        return None  # it is settled
    return 3, [word.settled(kinds[0], word.value(*kinds)) for word, kinds in pairs]


def _sankranti(tokens: Tokens, index: int) -> Phrase:
    """Read "Makara-saṅkrānti", "Uttarāyaṇa-saṅkrānti" or "saṅkrānti of Makara"."""
    first, second = tokens[index], close_after(tokens, index)
    if first.has_only(Kind.SANKRANTI) and second.is_link("of"):
        length, entry, name = 3, first, at(tokens, index + 2)
    elif second.has(Kind.SANKRANTI):
        length, entry, name = 2, second, first
    else:
        return None
    signs = entry.value(Kind.SANKRANTI)
    if ayana := name.value(Kind.AYANA):
        signs = ayana.first_sign if len(signs) == len(SIGNS) else signs & ayana.signs
    else:
        signs &= name.value(Kind.SANKRANTI, Kind.SIGN, Kind.SOLAR_MONTH) or frozenset()
    words = tokens[index : index + length]
    return (length, [merged(words, Sense(Kind.SANKRANTI, signs))]) if signs else None


def _eclipse(tokens: Tokens, index: int) -> Phrase:
    """Read an eclipse with the name of its body, as in "Ravi-uparāga"."""
    first, second = tokens[index], close_after(tokens, index)
    if len(second.value(Kind.ECLIPSE) or ()) < 2:
        return None
    kinds = first.value(Kind.ECLIPSE) or _ECLIPSED.get(first.value(Kind.PLANET))
    return (2, [merged([first, second], Sense(Kind.ECLIPSE, kinds))]) if kinds else None


def _time(tokens: Tokens, index: int) -> Phrase:
    """Read a time such as "9 ghaṭikās after sunrise".

    If it does not say from when it is counted, it may be the end of a tithi, and is not tested.
    """
    pair = [tokens[index], close_after(tokens, index)]
    count, unit = pair if pair[0].number else pair[::-1]
    if count.number is None or not unit.is_label(*_GHATIKAS_IN, "palas"):
        return None
    stop = index + 2
    while at(tokens, stop).has_only(Kind.FILLER) or at(tokens, stop).is_link("of", "in", "after"):
        stop += 1
    part: TimeOfDay | None = at(tokens, stop).value(Kind.TIME)
    decimal = count.number.decimal
    amounts: list[float] = sorted(count.number.values) if decimal is None else [decimal]
    if part is None or not amounts or unit.is_label("palas"):
        return 2, [set_aside(pair, "a length of time, and it is not said from when it runs")]
    earliest = amounts[0] - 1 if count.number.is_ordinal else amounts[0]
    latest = amounts[-1] if len(amounts) > 1 else earliest + 1
    scale = _GHATIKAS_IN[unit.value(Kind.LABEL)]
    is_sunset = part.earliest > 5 and part.latest - part.earliest < 5  # a late and short part
    time = TimeOfDay(earliest * scale, latest * scale, part.at_night or is_sunset)
    return stop + 1 - index, [merged(tokens[index : stop + 1], Sense(Kind.TIME, time))]


def _untested_name(tokens: Tokens, index: int) -> Phrase:
    """Set aside "Vasanta-ṛtu", "Agni-devatā", or a yoga that is not one of the 27."""
    name, label = tokens[index], close_after(tokens, index)
    if what := label.value(Kind.UNTESTED_LABEL):
        if name.number is None and not name.has_only(Kind.LABEL, Kind.UNTESTED_LABEL):
            return 2, [set_aside([name, label], what)]
    elif name.has_only(Kind.UNTESTED_LABEL):
        return 1, [set_aside([name], name.value(Kind.UNTESTED_LABEL))]
    return None


def _may_be_a_name(token: Token) -> bool:
    is_a_guess = bool(token.taken_for) and not token.has(Kind.ERA, Kind.JOVIAN_YEAR, Kind.LABEL)
    is_meaningless = token.has(Kind.UNKNOWN, Kind.RULER) or token.has_only(Kind.NUMBER_WORD)
    return token.number is None and (is_meaningless or is_a_guess)


def _is_regnal(label: Token, count: Token) -> bool:
    is_short = count.has(Kind.GAP) or count.exact in REGNAL_YEARS
    return label.is_label("year", "regnal_year") and is_short


def _ruler(tokens: Tokens, index: int) -> Phrase:
    """Read unknown words as a ruler's name before "year 5" or "5th year", or after "year of"."""
    stop = index
    while stop < index + _LONGEST_NAME and _may_be_a_name(at(tokens, stop)):
        if stop > index and tokens[stop].after_break:
            break
        stop += 1
    words = tokens[index:stop]
    if not words or (len(words) == 1 and words[0].has(Kind.RULER)):
        return None
    first, second = close_after(tokens, stop - 1), at(tokens, stop + 1)
    follows_year = at(tokens, index - 1).is_link("of") and (
        _is_regnal(at(tokens, index - 2), at(tokens, index - 3))
        or _is_regnal(at(tokens, index - 3), at(tokens, index - 2))
    )
    precedes_year = _is_regnal(first, second) or _is_regnal(second, first)
    if follows_year or precedes_year or any(word.has(Kind.RULER) for word in words):
        return len(words), [evolve(merged(words, Sense(Kind.RULER)), taken_for="")]
    return None
