"""Narrowing the senses of words, when the caller says that the date is a plain lunisolar one."""

from attrs import evolve

from siddhanta.calendar.names import MONTH_NAMES, NEW_MOON
from siddhanta.calendar.reading.numbers import REGNAL_YEARS
from siddhanta.calendar.reading.senses import Kind
from siddhanta.calendar.reading.tokens import Read, Token, Tokens, close_after

_PLAIN = {
    Kind.ERA, Kind.SAMVAT, Kind.COUNT, Kind.NEW_YEAR, Kind.MONTHS, Kind.MONTH_KIND, Kind.LABEL,
    Kind.LUNAR_MONTH, Kind.PAKSA, Kind.TITHI, Kind.WEEKDAY, Kind.NAKSATRA, Kind.ECLIPSE,
    Kind.FILLER,
}  # fmt: skip


def with_one_month(text: str, tokens: Tokens) -> Tokens:
    """Return the tokens with the sense of a month left only to a month's usual name.

    Beside such a name, Śukra is a weekday, and Aśvinī with no day after it is a nakṣatra.
    """

    def is_usual_month(token: Token) -> bool:
        return MONTH_NAMES.get(text[token.start : token.end]) is not None

    months = [token for token in tokens if token.has(Kind.LUNAR_MONTH)]
    if len(months) < 2 or not any(map(is_usual_month, months)):
        return tokens
    narrowed = []
    for index, token in enumerate(tokens):
        following = close_after(tokens, index)
        has_day = following.number or following.has(Kind.PAKSA) or following.is_label("month")
        is_other = token.has(Kind.WEEKDAY) or (token.has(Kind.NAKSATRA) and not has_day)
        if is_other and not is_usual_month(token):
            senses = tuple(each for each in token.senses if each.kind is not Kind.LUNAR_MONTH)
            token = evolve(token, senses=senses)
        narrowed.append(token)
    return narrowed


def names_a_jovian_year(tokens: Tokens, read: Read) -> bool:
    """Return whether a word was read as a Jovian name. In "372 Vikrama" it is rather the era."""
    after_years = {
        close_after(tokens, index).start
        for index, token in enumerate(tokens)
        if (token.exact or 0) > REGNAL_YEARS[-1] and close_after(tokens, index).has(Kind.ERA)
    }
    has_one_era = sum(token.has(Kind.ERA) for token in tokens) == 1
    return any(
        sense.kind is Kind.JOVIAN_YEAR and not (has_one_era and token.start in after_years)
        for token, sense in read
        if token.number is None
    )


def plainly(tokens: Tokens) -> Tokens:
    """Return the tokens with only the senses of a lunisolar date.

    The year is the number that is too large for a tithi, or else the one by the era.
    """
    eras = [index for index, token in enumerate(tokens) if token.has(Kind.ERA, Kind.SAMVAT)]
    numbers = [index for index, token in enumerate(tokens) if token.number and not token.senses]
    is_other_kind = any(each.is_label("regnal_year", "solar_day", "solar_month") for each in tokens)
    if not eras or is_other_kind:
        return tokens
    large = [index for index in numbers if (tokens[index].exact or 0) > NEW_MOON]
    # The number nearest to the era. Of two as near, the one after it.
    year = min(large or numbers, key=lambda index: abs(index - eras[-1] - 0.6), default=None)
    plain = []
    for index, token in enumerate(tokens):
        senses = tuple(each for each in token.senses if each.kind in _PLAIN and not each.cost)
        if token.has(Kind.PLANET) and close_after(tokens, index).has(Kind.ECLIPSE):
            senses = token.senses  # it may be the body that is eclipsed
        column = "" if index not in numbers else "year" if index == year else "tithi"
        plain.append(evolve(token, senses=senses or token.senses, column=column))
    if year is not None and year + 1 == eras[0]:  # the era is looked for before its year
        plain[year], plain[year + 1] = plain[year + 1], plain[year]
    return plain
