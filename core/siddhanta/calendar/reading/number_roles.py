"""What a number stands for, from the words beside it."""

from collections.abc import Iterator

from attrs import evolve

from siddhanta.calendar.conditions import Point
from siddhanta.calendar.conventions import Era
from siddhanta.calendar.elements import RANGES, Element, Numbers
from siddhanta.calendar.names import FULL_MOON, NEW_MOON, Paksa
from siddhanta.calendar.reading.numbers import DAYS_OF_A_MONTH, REGNAL_YEARS, Number
from siddhanta.calendar.reading.senses import ERA_KINDS, NO_SENSE, Kind, Sense, Year
from siddhanta.calendar.reading.tokens import NOTHING, Context, Token, any_has
from siddhanta.calendar.reading.word_roles import FAULTY, LESS_USUAL, UNLIKELY, UNUSUAL
from siddhanta.dates import GREATEST_YEAR

_LATEST_YEAR = 2100  # CE. Lost digits are filled in up to this.
_IN_THE_FUTURE = 2.0  # the cost of a later year
_ALL_KALI_DAYS = range(4_700_000)  # to the end of the years that we compute
_LONGEST_YEAR = 385  # days
_ABOUT_A_YEAR = (Kind.COUNT, Kind.NEW_YEAR, Kind.MONTHS)
_NUMBERED = {
    "month": Kind.LUNAR_MONTH,
    "lunar_month": Kind.LUNAR_MONTH,
    "solar_month": Kind.SOLAR_MONTH,
    "solar_day": Kind.SOLAR_DAY,
    "naksatra": Kind.NAKSATRA,
    "yoga": Kind.YOGA,
    "jovian_year": Kind.JOVIAN_YEAR,
}
_UNCLEAR = Sense(Kind.UNKNOWN, "a number, but it is not clear of what", FAULTY)


def number_senses(context: Context, number: Number) -> Iterator[Sense]:
    """Yield what a number can stand for here, each with its cost."""
    if number.decimal is not None:
        yield Sense(Kind.UNKNOWN, "not a word of a date, nor a whole number", FAULTY)
        return
    yield from _senses(context, number)
    for other in number.others:
        for sense in _senses(context, Number.of(other)):
            yield sense._replace(cost=sense.cost + UNUSUAL)


def _senses(context: Context, number: Number) -> list[Sense]:
    """Return the senses from the first rule that applies. A rule that does not returns none."""
    for read in (_by_column, _as_a_kali_day, _after_an_era, _by_label, _as_a_day, _as_a_year):
        if senses := read(context, number):
            return senses
    if context.previous.kind is Kind.UNKNOWN:
        return [_UNCLEAR]
    follows_name = context.previous.kind is Kind.TITHI and not context.ahead(-1).number
    if number.within(RANGES[Element.TITHI]) and (follows_name or not context.has_read(Kind.TITHI)):
        return [_tithi(context, number)._replace(cost=0 if follows_name else UNLIKELY)]
    return [_UNCLEAR]


def _in_range(kind: Kind, number: Number, allowed: range) -> Sense:
    if values := number.within(allowed):
        return Sense(kind, values)
    name, limits = Element(kind.value).label, f"they run from {allowed[0]} to {allowed[-1]}"
    return Sense(Kind.UNKNOWN, f"there is no {name} {number}: {limits}", FAULTY)


def _element(kind: Kind, number: Number) -> Sense:
    return _in_range(kind, number, RANGES[Element(kind.value)])


def _regnal_year(number: Number) -> Sense:
    return _in_range(Kind.REGNAL_YEAR, number, REGNAL_YEARS)


def _tithi(context: Context, number: Number) -> Sense:
    is_bright = any(sense.value is Paksa.BRIGHT for sense in context.chosen)
    has_half = is_bright or context.has_read(Kind.PAKSA)
    days = number.within(range(1, FULL_MOON + 1)) if has_half else frozenset()
    days = days or number.within(RANGES[Element.TITHI])
    if not days:
        fault = f"there is no tithi {number}: they run from 1 to 15, or on to 30"
    elif is_bright and min(days) > FULL_MOON:
        fault = f"there is no śukla {min(days)}: the bright half ends with tithi 15"
    else:
        return Sense(Kind.TITHI, days | {day + FULL_MOON for day in days if day <= FULL_MOON})
    return Sense(Kind.UNKNOWN, fault, FAULTY)


def _years(number: Number, era: Era | None) -> Numbers:
    ahead = era.epoch_year if era else 0
    if number.may_be_cut and era in (Era.SAKA, Era.VIKRAMA):
        number = Number(f"{number.exact}..")
    if number.pattern:
        return number.within(range(1, _LATEST_YEAR - ahead))
    return number.within(range(-GREATEST_YEAR - 1 - ahead, GREATEST_YEAR + 2 - ahead))


def _year_of(era: Sense, number: Number, context: Context, follows: bool = False) -> list[Sense]:
    """Return the senses of a number as a year of an era. With `follows`, the era comes after it."""
    if era.kind is Kind.COMMON_ERA:
        return [_in_range(Kind.COMMON_YEAR, number, range(1, GREATEST_YEAR + 1))]
    if era.kind is Kind.OTHER_ERA and (era.value, context.era) != ("San", Era.BENGALI):
        return [Sense(Kind.UNTESTED, "a year of an era that we do not compute")]
    named = era.value if era.kind is Kind.ERA else None
    values = _years(number, named or context.era)
    if not values:
        return [Sense(Kind.UNKNOWN, "this year is out of range", FAULTY)]
    year = Year(named, values, era.kind is Kind.SAMVAT, follows)
    is_future = named and min(values) + named.epoch_year > _LATEST_YEAR
    senses = [Sense(Kind.YEAR, year, _IN_THE_FUTURE if is_future else 0.0)]
    if number.within(REGNAL_YEARS) == values and not context.era:
        if named is Era.VIKRAMA and any_has(context.tokens, Kind.JOVIAN_YEAR):
            senses.append(Sense(Kind.YEAR, year._replace(era=Era.CALUKYA_VIKRAMA), LESS_USUAL))
        elif year.is_samvat:
            senses.append(Sense(Kind.REGNAL_YEAR, values, UNUSUAL))
    return senses


def _by_column(context: Context, number: Number) -> list[Sense]:
    column = context.token.column
    if context.token.has(Kind.MONTH_KIND) and column.endswith("month"):
        return [_UNCLEAR]
    if column == "tithi":
        return [_tithi(context, number)]
    if column == "day":
        return [_element(Kind.SOLAR_DAY, number)]
    if column == "regnal_year":
        return [_regnal_year(number)]
    if column == "year" and not context.has_read(Kind.YEAR) and not number.is_ordinal:
        return _year_of(_era_before(context), number, context)
    if column in _NUMBERED:
        return [_element(_NUMBERED[column], number)]
    return [_UNCLEAR] if column not in ("", "era", "year") else []


def _as_a_kali_day(context: Context, number: Number) -> list[Sense]:
    is_announced = context.previous[:2] == (Kind.LABEL, "kali_day")
    is_announced = is_announced or context.close_following.is_label("kali_day")
    is_long = (number.exact or 0) >= 100_000 or len(number.pattern.strip(".")) >= 6
    if is_announced or (is_long and _era_before(context).value in (None, Era.KALI)):
        return [_in_range(Kind.KALI_DAY, number, _ALL_KALI_DAYS)]
    return []


def _era_before(context: Context) -> Sense:
    """Return the era that stands before the number, if it has no year yet."""
    found = NO_SENSE
    for sense in reversed(context.chosen):
        if sense.kind in ERA_KINDS:
            if found.kind in (Kind.GAP, Kind.SAMVAT):
                found = sense
        elif sense.kind is Kind.YEAR and sense.value.era_follows:
            return NO_SENSE
        elif sense.kind is Kind.JOVIAN_YEAR and found.kind is Kind.SAMVAT:
            is_its_label = not context.ahead(-1).after_break and context.token.after_break
            return NO_SENSE if is_its_label else found
        elif sense.kind not in _ABOUT_A_YEAR and sense[:2] != (Kind.LABEL, "year"):
            break
    return found


def _after_an_era(context: Context, number: Number) -> list[Sense]:
    era = _era_before(context)
    return [] if era is NO_SENSE else _year_of(era, number, context)


def _era_after(context: Context) -> tuple[Sense, Token]:
    """Return the era that stands after the number, and the token after that."""
    count = 1
    while context.ahead(count).has_only(*_ABOUT_A_YEAR) or context.ahead(count).is_label("year"):
        count += 1
    token = context.ahead(count)
    eras = [sense for sense in token.senses if sense.kind in ERA_KINDS and not sense.cost]
    is_jovian = token.has(Kind.JOVIAN_YEAR) and token.after_break
    count += 1
    while context.ahead(count).has(Kind.SAMVAT) or context.ahead(count).is_label("year"):
        count += 1
    return (eras[0], context.ahead(count)) if eras and not is_jovian else (NO_SENSE, NOTHING)


def _label_before(context: Context) -> str:
    """Return the label before the number, unless it belongs to the word before it."""
    if context.previous.kind is not Kind.LABEL:
        return ""
    label: str = context.previous.value
    owner = context.before(Kind.LABEL).kind
    if label in _NUMBERED and label != "solar_day":
        is_taken = owner is _NUMBERED[label] or (label == "month" and owner is Kind.SOLAR_MONTH)
        return "" if is_taken else label
    return "" if context.token.after_break and owner is Kind.REGNAL_YEAR else label


def _by_label(context: Context, number: Number) -> list[Sense]:
    before, after = _label_before(context), context.close_following
    is_short = bool(number.within(REGNAL_YEARS))
    if after.is_label("year", "regnal_year") and context.ahead(2).number and not number.is_ordinal:
        after = after if context.ahead(2).after_break else NOTHING  # it is the next number's
    is_called_regnal = before == "regnal_year" or after.is_label("regnal_year")
    if (is_called_regnal or context.previous.kind is Kind.RULER) and is_short:
        return [_regnal_year(number)]
    if (before == "year" or after.is_label("year")) and is_short:
        return _short_year(context, number)
    if after.is_label("solar_day"):
        return [_element(Kind.SOLAR_DAY, number)]
    if before == "tithi" or (after.is_label("tithi") and not context.ahead(2).has(Kind.TITHI)):
        return [_tithi(context, number)]
    if before == "weekday_number" and (days := number.within(range(1, 8))):  # Sunday is 1
        return [Sense(Kind.WEEKDAY, frozenset(day - 1 for day in days))]
    if before in _NUMBERED:
        return [_element(_NUMBERED[before], number)]
    if number.is_ordinal and after.is_label("month"):
        return [_element(Kind.LUNAR_MONTH, number)]
    return []


def _short_year(context: Context, number: Number) -> list[Sense]:
    """Return the senses of a number below 100 that is called a year: of a reign, or of an era."""
    era, then = _era_after(context)
    if context.close_following.is_link("of"):
        era = next((each for each in context.ahead(2).senses if each.kind is Kind.ERA), era)
    is_its_era = era.kind is Kind.ERA and not then.number and not context.following.after_break
    if is_its_era and not any(token.has(Kind.JOVIAN_YEAR) for token in map(context.ahead, (1, 2))):
        return _year_of(era, number, context, follows=True)
    regnal = _regnal_year(number)
    if context.era and not any_has(context.tokens, Kind.ERA, Kind.SAMVAT, Kind.RULER):
        is_short_era = context.era is Era.CALUKYA_VIKRAMA
        year = Sense(Kind.YEAR, Year(None, regnal.value), 0 if is_short_era else LESS_USUAL)
        return [year, regnal._replace(cost=LESS_USUAL if is_short_era else 0)]
    return [regnal]


def _is_the_suns_sign(sense: Sense) -> bool:
    """Return whether a phrase such as Kumbha-Ravi places only the Sun, and so names the month."""
    return sense.kind is Kind.HOROSCOPE and [each.point for each in sense.value] == [Point.SUN]


def _as_a_day(context: Context, number: Number) -> list[Sense]:
    before = context.before(Kind.LABEL, Kind.LINK).kind
    is_called_day = context.previous[:2] == (Kind.LABEL, "day")
    is_called_day = is_called_day or context.close_following.is_label("day")
    if not number.within(DAYS_OF_A_MONTH):
        if is_called_day and before is not Kind.PAKSA and (number.exact or 0) < _LONGEST_YEAR:
            return [Sense(Kind.UNTESTED, "a day counted from the start of a regnal year")]
        is_faulty_tithi = before is Kind.PAKSA and (number.exact or 0) < 100
        return [_tithi(context, number)] if is_faulty_tithi else []
    if before is Kind.PAKSA:
        return [_tithi(context, number)]
    count = 1
    while context.ahead(count).has(Kind.LINK) or context.ahead(count).is_label("day"):
        count += 1
    after, then = context.ahead(count), context.ahead(count + 1)
    solar_day = _element(Kind.SOLAR_DAY, number)
    if before is Kind.SOLAR_MONTH or _is_the_suns_sign(context.previous):
        return [solar_day]
    if before is Kind.LUNAR_MONTH and context.has_read(Kind.TITHI) and is_called_day:
        return [solar_day]
    if before is Kind.LUNAR_MONTH or (after.has(Kind.PAKSA) and not then.number):
        return [_tithi(context, number)]
    if after.has(Kind.SOLAR_MONTH, Kind.SIGN) and not after.after_break:
        return [solar_day]
    if after.has(Kind.LUNAR_MONTH) and not after.after_break:
        if any_has(context.tokens, Kind.PAKSA) and not any_has(context.tokens, Kind.TITHI):
            return [_tithi(context, number)._replace(cost=0), solar_day._replace(cost=UNLIKELY)]
        return [_tithi(context, number)._replace(cost=LESS_USUAL), solar_day]
    if not is_called_day:
        return []
    if context.has_read(Kind.SOLAR_MONTH) and not context.has_read(Kind.SOLAR_DAY):
        return [solar_day]
    return [Sense(Kind.UNTESTED, "a day, but it is not said of which month")]


def _as_a_year(context: Context, number: Number) -> list[Sense]:
    era, then = _era_after(context)
    is_small = bool(number.within(DAYS_OF_A_MONTH))
    earlier = context.before(*_ABOUT_A_YEAR, Kind.LINK)
    is_gloss = earlier.kind is Kind.YEAR and context.token.bracket and era.kind is not Kind.ERA
    has_own_year = then.number and not then.senses and (is_small or (then.exact or 100) > NEW_MOON)
    if era is not NO_SENSE and not (has_own_year or is_gloss):
        senses = context.following.senses
        eras = [each for each in senses if each.kind is Kind.ERA and not each.cost]
        return [year for each in eras or [era] for year in _year_of(each, number, context, True)]
    if earlier.kind is Kind.YEAR and (not is_small or context.token.bracket):
        values = _years(number, earlier.value.era)
        return [Sense(Kind.YEAR, earlier.value._replace(values=values))] if values else []
    if earlier.kind is Kind.KALI_DAY or context.has_read(Kind.YEAR):
        return []
    if number.is_ordinal and not context.has_read(Kind.LUNAR_MONTH, Kind.SOLAR_MONTH):
        return [] if is_small else [_regnal_year(number)]
    has_other_number = sum(bool(token.number) for token in context.tokens) > 1
    is_first = not any(token.number for token in context.tokens[: len(context.chosen)])
    if not is_small or (is_first and (has_other_number or any_has(context.tokens, Kind.TITHI))):
        return _year_of(NO_SENSE, evolve(number, may_be_cut=False), context)
    return []
