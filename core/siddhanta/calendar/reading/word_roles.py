"""How likely each sense of a word is in its place.

A date usually runs: era and year, Jovian year, month, pakṣa, tithi, weekday, nakṣatra, yoga,
karaṇa. A sense out of that order costs more. One that costs `UNLIKELY` more than another is not
offered as a reading.
"""

from collections.abc import Iterator

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.names import FULL_MOON, NEW_MOON
from siddhanta.calendar.reading.numbers import DAYS_OF_A_MONTH
from siddhanta.calendar.reading.senses import ANNOUNCED, MONTH_KINDS, Kind, Sense
from siddhanta.calendar.reading.tokens import Context, Token, any_has

LESS_USUAL = 0.5
UNUSUAL = 1.5
LAST_RESORT = 2.25
"""The cost of a sense that is taken only if the others are `UNLIKELY`."""
UNLIKELY = 2.5
FAULTY = 4.0
"""The cost of a contradiction, or of a number that means nothing."""
RULED_OUT = 10.0

_ONLY_IN_PHRASES = {
    Kind.PLANET, Kind.NUMBER_WORD, Kind.NUMERAL, Kind.SPELT_NUMBER, Kind.SHORT_SIX_DAY,
    Kind.SHORT_FIVE_DAY, Kind.SHORT_WEEKDAY, Kind.WESTERN_MONTH, Kind.UNTESTED_LABEL,
}  # fmt: skip
# These may be ignored. The other joining words change the meaning.
_PLAIN_LINKS = ("and", "of", "in")
_MONTHS = (Kind.LUNAR_MONTH, Kind.SOLAR_MONTH)
_DAYS = (Kind.PAKSA, Kind.TITHI, Kind.SOLAR_DAY)


def word_senses(context: Context) -> Iterator[Sense]:
    """Yield the senses that a word can have here, each with its cost."""
    token = context.token
    announced = _announced(context)
    if _contradicts_its_label(context):
        return
    for sense in token.senses:
        is_unread_link = sense.kind is Kind.LINK and sense.value not in _PLAIN_LINKS
        if sense.kind in _ONLY_IN_PHRASES or is_unread_link:
            continue
        kind = Kind.SOLAR_MONTH if sense.kind is Kind.SIGN else sense.kind
        if len(token.senses) == 1:
            cost = 0.0
        elif not announced:
            cost = sense.cost + _cost_of_place(kind, context)
        elif sense.kind not in announced:
            cost = RULED_OUT
        else:
            is_open = token.has(Kind.ERA) and token.has(Kind.JOVIAN_YEAR)  # "Vikrama year"
            cost = sense.cost + (_cost_of_place(kind, context) if is_open else 0)
        if kind is Kind.ERA and _is_another_era(sense, context):
            continue
        if kind is Kind.LUNAR_MONTH:
            yield from _lunar_or_solar(Sense(kind, sense.value, cost), context)
        elif token.column == "sankranti" and kind is Kind.SOLAR_MONTH:
            yield Sense(Kind.SANKRANTI, sense.value, -RULED_OUT)
        else:
            yield Sense(kind, sense.value, cost)
        if kind is Kind.AYANA and (context.has_read(*_DAYS) or token.column == "sankranti"):
            cost = -RULED_OUT if token.column else LESS_USUAL
            yield Sense(Kind.SANKRANTI, sense.value.first_sign, cost)
    yield from _tithi_in_a_number_word(context)


def _contradicts_its_label(context: Context) -> bool:
    """Return whether a name is called a nakṣatra, yoga or karaṇa, and is known only as another."""
    token, then = context.token, context.ahead(2)
    for kind in (Kind.NAKSATRA, Kind.YOGA, Kind.KARANA):
        if context.close_following.is_label(kind.value) and not (then.has(kind) or then.number):
            is_a_name = token.has(*MONTH_KINDS, Kind.JOVIAN_YEAR, Kind.NAKSATRA, Kind.YOGA)
            return is_a_name and not token.has(kind)
    return False


def _is_another_era(sense: Sense, context: Context) -> bool:
    """Return whether the year before was taken to be in another era of this word. B.S. has two."""
    year = context.previous
    is_claimed = year.kind is Kind.YEAR and year.value.era_follows and year.value.era is not None
    return is_claimed and year.value.era not in (sense.value, Era.CALUKYA_VIKRAMA)


def _announced(context: Context) -> tuple[Kind, ...]:
    """Return the kinds that the word's column, or a label beside it, says that it is.

    They count only if the word has a sense of one of those kinds.
    """
    token, following = context.token, context.close_following
    labels = [token.column]
    labels += [sense.value for sense in following.senses if sense.kind is Kind.LABEL]
    if following.has(Kind.SAMVAT):
        labels.append("year")
    if context.previous.kind is Kind.LABEL and not token.after_break:
        label = context.previous.value
        follows_word = len(context.chosen) > 1 and not context.ahead(-1).after_break
        is_taken = follows_word and context.chosen[-2].kind in ANNOUNCED.get(label, ())
        if not is_taken and label != "day":
            labels.append(label)
    if context.ahead(-1).is_link("of") and context.ahead(-2).is_label("month", "paksa"):
        labels.append("month")
    return next((ANNOUNCED[each] for each in labels if token.has(*ANNOUNCED.get(each, ()))), ())


def _is_a_day(token: Token) -> bool:
    return token.number is not None or token.has(Kind.TITHI)


def _cost_of_era(context: Context) -> float:
    previous = context.previous
    if previous.kind is Kind.YEAR and previous.value.era_follows:
        return 0.0
    for count in range(1, 5):
        token = context.ahead(count)
        if token.number:
            is_parted = token.after_break and context.has_read(Kind.YEAR, Kind.REGNAL_YEAR)
            return UNLIKELY if is_parted and (token.exact or 100) < 100 else 0.0
        if not (token.has(Kind.SAMVAT, Kind.COUNT, Kind.ERA) or token.is_label("year")):
            break
    return UNLIKELY if context.token.has(Kind.JOVIAN_YEAR) else UNUSUAL


def _cost_of_jovian(context: Context) -> float:
    token, following = context.token, context.close_following
    if token.has(Kind.ERA) and _cost_of_era(context) == 0:
        return RULED_OUT
    if token.has(Kind.PAKSA) and (_is_a_day(following) or context.has_read(*_MONTHS, Kind.TITHI)):
        return RULED_OUT
    if token.has(Kind.SIGN) and (following.number or context.following.has(Kind.PAKSA)):
        return UNLIKELY
    return UNUSUAL if context.has_read(*_MONTHS, *_DAYS) else 0.0


def _means_great(context: Context) -> bool:
    """Return whether Mahā means "great". Before a pakṣa or a number it is the month Māgha."""
    following = context.close_following
    is_word = bool(following.senses) and not following.has(Kind.PAKSA, Kind.TITHI, Kind.LABEL)
    return context.token.has(Kind.FILLER) and is_word


def _cost_of_month(kind: Kind, context: Context) -> float:
    token, following = context.token, context.following
    if (token.has(Kind.LABEL) and _cost_of_label(context) == 0) or _means_great(context):
        return RULED_OUT
    if context.previous.kind is Kind.MONTH_KIND:
        return 0.0
    if token.has(Kind.JOVIAN_YEAR) and following.has(*MONTH_KINDS, Kind.MONTH_KIND):
        return 0.0 if context.has_read(Kind.JOVIAN_YEAR) else UNLIKELY
    if following.has(Kind.PAKSA) or context.close_following.number or token.bracket:
        return UNLIKELY if token.bracket and context.previous.kind is Kind.NAKSATRA else 0.0
    if context.has_read(*_MONTHS) and context.has_read(*_DAYS, Kind.WEEKDAY):
        return UNLIKELY
    if context.has_read(*_DAYS) and context.has_read(Kind.WEEKDAY):
        return UNUSUAL
    return LESS_USUAL if context.has_read(*_DAYS) and token.after_break else 0.0


def _cost_of_naksatra(context: Context) -> float:
    token = context.token
    if not token.has(*MONTH_KINDS, Kind.JOVIAN_YEAR):
        return 0.0
    follows_kind = context.previous.kind is Kind.MONTH_KIND and not token.after_break
    if follows_kind or (token.bracket and context.previous.kind in _MONTHS):
        return UNLIKELY
    if context.following.has(Kind.PAKSA) and not context.has_read(Kind.PAKSA):
        return 0.0 if context.has_read(Kind.WEEKDAY) and context.has_read(*_MONTHS) else RULED_OUT
    if context.has_read(*_MONTHS):
        return 0.0
    is_late = context.has_read(*_DAYS) and (token.after_break or context.has_read(Kind.WEEKDAY))
    return 0.0 if is_late and not context.close_following.number else RULED_OUT


def _cost_of_label(context: Context) -> float:
    wanted = [kind for sense in context.token.senses for kind in ANNOUNCED.get(sense.value, ())]
    following = context.close_following
    if following.is_label("weekday") and context.token.has(Kind.WEEKDAY):
        return UNLIKELY
    if context.token.has(Kind.SOLAR_MONTH):  # māsi is "in the month", and Māśi a month
        is_beside_month = context.previous.kind in wanted or following.has(Kind.LUNAR_MONTH)
        return 0.0 if is_beside_month else RULED_OUT
    is_useful = context.previous.kind in wanted or following.has(*wanted) or following.number
    return 0.0 if is_useful or context.ahead(-1).number else LESS_USUAL + UNUSUAL


def _cost_of_place(kind: Kind, context: Context) -> float:
    """Return how unusual it is for a word of some kind to stand here."""
    token, following = context.token, context.following
    is_early = not context.has_read(*_MONTHS, *_DAYS)
    precedes_month = following.has(Kind.LUNAR_MONTH) and context.previous.kind is not Kind.PAKSA
    match kind:
        case Kind.ERA | Kind.OTHER_ERA | Kind.COMMON_ERA | Kind.SAMVAT:
            return _cost_of_era(context)
        case Kind.JOVIAN_YEAR:
            return _cost_of_jovian(context)
        case Kind.LUNAR_MONTH | Kind.SOLAR_MONTH:
            return _cost_of_month(kind, context)
        case Kind.NAKSATRA:
            return _cost_of_naksatra(context)
        case Kind.LABEL:
            return _cost_of_label(context)
        case Kind.PAKSA if is_early and not _is_a_day(context.close_following):
            return UNLIKELY
        case Kind.WEEKDAY | Kind.SANKRANTI if is_early and token.has(Kind.JOVIAN_YEAR):
            return UNLIKELY
        case Kind.WEEKDAY if is_early and token.has(Kind.LUNAR_MONTH):
            return RULED_OUT if following.has(Kind.PAKSA) else 0.0
        case Kind.MONTH_KIND if not any_has(context.tokens, Kind.LUNAR_MONTH) and token.number:
            return RULED_OUT
        case Kind.MONTH_KIND:
            follows_month = context.previous.kind is Kind.LUNAR_MONTH and (
                token.bracket or (following.has(Kind.PAKSA) and _is_a_day(context.ahead(2)))
            )
            is_no_tithi = is_early or not token.has(Kind.TITHI) or context.has_read(Kind.TITHI)
            return 0.0 if (precedes_month and is_no_tithi) or follows_month else UNLIKELY
        case Kind.TITHI if token.has(Kind.MONTH_KIND) and precedes_month and is_early:
            return UNLIKELY
        case Kind.YOGA | Kind.KARANA:
            is_in_order = context.has_read(Kind.NAKSATRA) and not token.has(Kind.UNTESTED)
            return 0.0 if is_in_order else RULED_OUT
        case Kind.SIX_DAY | Kind.FIVE_DAY | Kind.WUKU:
            return 0.0 if any_has([following, context.ahead(-1)], Kind.FIVE_DAY) else RULED_OUT
        case Kind.ECLIPSE if token.has(Kind.FILLER, Kind.NUMBER_WORD):
            return RULED_OUT  # "lunar" or "graha" alone
        case Kind.FILLER if _means_great(context) and token.has(*MONTH_KINDS):
            return 0.0
        case Kind.UNKNOWN | Kind.FILLER | Kind.LINK | Kind.REMARK:
            return LAST_RESORT
    return 0.0


def calls_it_solar(token: Token) -> bool:
    """Return whether a token, or its column, says that the month or the day is solar."""
    return token.is_label("solar_day", "solar_month") or token.column in ("day", "solar_month")


def _lunar_or_solar(month: Sense, context: Context) -> Iterator[Sense]:
    """Yield the senses of a lunar month's name. With a bare number it may be a solar month."""
    token, after, before = context.token, context.following, context.ahead(-1)
    if after.is_label("month"):
        after = context.ahead(2)
    day = after if after.exact in DAYS_OF_A_MONTH else before
    is_claimed = day is before and context.previous.kind is not Kind.SOLAR_DAY
    is_tithi = day.column == "tithi" or token.column == "lunar_month" or token.bracket
    is_called_solar = any(map(calls_it_solar, context.tokens))
    if is_called_solar and not any_has(context.tokens, Kind.SOLAR_MONTH, Kind.SIGN):
        lunar, north = (0.0 if context.following.has(Kind.PAKSA) else RULED_OUT), 0.0
    elif is_claimed or is_tithi or context.has_read(Kind.MONTH_KIND, Kind.PAKSA):
        yield month
        return
    elif day.exact == NEW_MOON:
        lunar, north = 0.0, LESS_USUAL
    else:
        lunar, north = LESS_USUAL, 0.0
    yield month._replace(cost=month.cost + lunar)
    # In the north and east Vaiśākha is Meṣa. In the south Caitra is.
    northern = frozenset((each - 2) % 12 + 1 for each in month.value)
    yield Sense(Kind.SOLAR_MONTH, northern, month.cost + north)
    yield Sense(Kind.SOLAR_MONTH, month.value, month.cost + 1)


def _tithi_in_a_number_word(context: Context) -> Iterator[Sense]:
    """Yield the tithi that a number word gives, after a pakṣa or before the word for tithi."""
    token = context.token
    day = token.value(Kind.NUMBER_WORD)
    follows_paksa = context.before(Kind.LABEL).kind is Kind.PAKSA and not token.after_break
    is_announced = context.close_following.is_label("tithi")
    if day and day <= FULL_MOON and (follows_paksa or is_announced) and not token.has(Kind.LABEL):
        is_other = token.has(Kind.WEEKDAY, Kind.NAKSATRA) and not is_announced
        cost = RULED_OUT if context.close_following.is_label("weekday", "naksatra") else 0.0
        either_half = frozenset([day, day + FULL_MOON])
        yield Sense(Kind.TITHI, either_half, cost + UNUSUAL if is_other else cost)
