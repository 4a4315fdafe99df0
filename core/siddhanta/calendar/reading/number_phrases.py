"""Numbers of several tokens: sums, ranges, numbers in words, and chronograms."""

import re
from itertools import groupby, product

from attrs import evolve

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.reading.numbers import KALI_DAYS, KALI_YEARS, Number, from_digits
from siddhanta.calendar.reading.senses import ERA_KINDS, NUMBER_KINDS, Kind
from siddhanta.calendar.reading.tokens import (
    Token,
    Tokens,
    any_has,
    at,
    close_after,
    merged,
    set_aside,
)

_WIDEST_RANGE = 3000
_YEARS = range(10, 2101)
_MOST_NUMBER_WORDS = 7
_MULTIPLIERS = (100, 1000)


def join_digits(text: str, tokens: Tokens) -> Tokens:
    """Join ``14[0] 8``, ``17-81``, ``1009-10``, ``24+1``, ``3 or 4`` and ``970 to 979``."""
    joined: Tokens = []
    for token in tokens:
        last, before_last = at(joined, len(joined) - 1), at(joined, len(joined) - 2)
        if token.number and last.number and (number := _side_by_side(text, last, token)):
            joined[-1] = merged([last, token], number=number)
        elif token.number and before_last.number and (number := _linked(before_last, last, token)):
            joined[-2:] = [merged([before_last, last, token], number=number)]
        elif token.has(Kind.GAP) and _is_a_cut_year(before_last, last, token):
            joined[-1] = merged([last, token], number=Number(f"{last.exact}.."))
        else:
            joined.append(token)
    return joined


def _is_a_cut_year(era: Token, year: Token, gap: Token) -> bool:
    """Return whether a year before a gap is too small to be whole, as in "Śaka 14 .."."""
    is_late_era = era.value(Kind.ERA) in (Era.SAKA, Era.VIKRAMA)
    return is_late_era and 0 < (year.exact or 0) < 100 and not gap.after_break


def _side_by_side(text: str, left: Token, right: Token) -> Number | None:
    between = text[left.end : right.start]
    is_hyphen = bool(re.fullmatch(" ?[-‐‑–] ?", between))
    if left.number is None or right.number is None or not (is_hyphen or between == " "):
        return None
    digits = [each.pattern or str(each.exact) for each in (left.number, right.number)]
    has_bracket = text[left.end - 1] == "]" or text[right.start] == "["
    if is_hyphen and not has_bracket and (span := _range(left.exact, right.exact, widest=10)):
        return span
    is_a_year = re.fullmatch(r"[\d?.]{3,4}", "".join(digits)) and not right.number.is_ordinal
    return from_digits("".join(digits)) if is_a_year and (has_bracket or is_hyphen) else None


def _in_full(first: int, second: int) -> int:
    """Return the second number of ``1009-10``, which may leave out its first digits."""
    lead = str(first)[: -len(str(second))]
    return int(lead + str(second)) if first >= 100 and second >= 0 else second


def _range(first: int | None, last: int | None, widest: int) -> Number | None:
    if first is None or last is None or not 0 < _in_full(first, last) - first <= widest:
        return None
    return Number.of(*range(first, _in_full(first, last) + 1))


def _linked(left: Token, link: Token, right: Token) -> Number | None:
    if left.number is None or not left.number.values or right.exact is None:
        return None
    if link.is_link("or"):
        return Number.of(*left.number.values, _in_full(max(left.number.values), right.exact))
    if link.is_link("to"):
        return _range(left.exact, right.exact, _WIDEST_RANGE)
    if link.has_only(Kind.LINK) and link.is_link("plus") and left.exact is not None:
        return Number.of(left.exact + right.exact, origin="a sum")
    return None


def read_chronograms(tokens: Tokens) -> Tokens:
    """Put a number in the place of each run of number words (bhūtasaṃkhyā)."""
    tokens = list(tokens)
    start = 0
    while start < len(tokens):
        stop, word = start, tokens[start]
        while word.has(*NUMBER_KINDS):
            stop, word = stop + 1, close_after(tokens, stop)
        for end in range(min(stop, start + _MOST_NUMBER_WORDS), start + 1, -1):
            if number := _chronogram(tokens, start, end):
                tokens[start:end] = [merged(tokens[start:end], number=number)]
                break
        start += 1
    return _without_broken_glosses(tokens)


def _without_broken_glosses(tokens: Tokens) -> Tokens:
    """Set aside number words in brackets that gave no number, so that "Indu" is not a Monday."""
    kept: Tokens = []
    for bracket, group in groupby(tokens, key=lambda token: token.bracket):
        words = list(group)
        follows_year = bool(bracket and kept and (kept[-1].exact or 0) >= 100)
        is_gloss = sum(word.has(Kind.NUMBER_WORD) for word in words) > 1
        if follows_year and is_gloss and not any(word.number for word in words):
            words = [set_aside(words, "number words from which we get no year")]
        kept += words
    return kept


def _is_only_a_number(token: Token) -> bool:
    return token.has_only(*NUMBER_KINDS, Kind.SPELT_NUMBER)


def _chronogram(tokens: Tokens, start: int, end: int) -> Number | None:
    """Return the number that ``tokens[start:end]`` give as digits, units first, or None."""
    words, before, after = tokens[start:end], at(tokens, start - 1), close_after(tokens, end - 1)
    if _is_only_a_number(after) or (_is_only_a_number(before) and not words[0].after_break):
        return None  # no part of a run is a number by itself
    numerals = [word.value(Kind.NUMERAL) or 0 for word in words]
    if max(numerals) >= 20 or (all(numerals) and len(words) < 3):
        return None  # they are to be added
    neighbours = [before, after, at(tokens, end + 1) if after.is_skipped else after]
    is_expected = bool(words[0].bracket and before.number) or any(
        each.has(*ERA_KINDS) or each.is_label("year", "kali_day") for each in neighbours
    )
    is_sure = bool(words[0].bracket) or any(map(_is_only_a_number, words))
    if before.has(Kind.PAKSA) or not is_sure or not (is_expected or len(words) > 2):
        return None
    choices = [
        sorted((sense.cost, sense.value) for sense in word.senses if sense.kind in NUMBER_KINDS)
        for word in reversed(words)
    ]
    ways = sorted(product(*choices), key=lambda way: sum(cost for cost, _ in way))
    usual, *others = (int("".join(str(value) for _, value in way)) for way in ways)
    names_kali = any(token.value(Kind.ERA) is Era.KALI for token in tokens)
    allowed = [_YEARS, KALI_DAYS, KALI_YEARS] if names_kali else [_YEARS, KALI_DAYS]
    if not any(usual in each for each in allowed):
        return None
    if usual < 100 and not any_has(neighbours, *ERA_KINDS):
        return None  # Bhūloka is a king, and not the year 31
    plausible = [other for other in others if any(other in each for each in allowed)]
    return evolve(Number.of(usual, origin="in number words"), others=tuple(plausible))


def read_spelt_numbers(tokens: Tokens) -> Tokens:
    """Read "twenty-third", and Sanskrit numerals such as ``pañcaṣaṣṭy-adhika-navaśata``."""
    read: Tokens = []
    start = 0
    while start < len(tokens):
        stop = start + 1
        if _spelt(tokens[start]) is None:
            read.append(tokens[start])
        else:
            while (following := _continues(tokens, start, stop)) > stop:
                stop = following
            words = tokens[start:stop]
            senses = words[0].senses if len(words) == 1 else ()  # "first" may belong to a month
            read.append(merged(words, *senses, number=Number.of(_sum(words), origin="in words")))
        start = stop
    return read


def _spelt(token: Token) -> int | None:
    value: int | None = token.value(Kind.NUMERAL, Kind.SPELT_NUMBER)
    return value


def _continues(tokens: Tokens, start: int, index: int) -> int:
    """Return the index after the next word of the number, or `index` if the number has ended."""
    word = close_after(tokens, index - 1)
    largest = max(_spelt(each) or 0 for each in tokens[start:index])
    if word.is_link("plus", "and") and _spelt(close_after(tokens, index)):
        return index + 2
    if word.is_link("plus") and largest >= 100 and word.end == tokens[index - 1].end:
        return index + 1  # "with fifty-six more"
    value = _spelt(word)
    is_in_order = _spelt(tokens[index - 1]) is not None
    return index + 1 if value and is_in_order and max(largest, value) >= 20 else index


def _sum(words: Tokens) -> int:
    """Return the value of numerals that are added, such as "nine hundred and five"."""
    values = [_spelt(word) for word in words]
    for index, word in enumerate(words[:-1]):
        # In "śateṣu navasu" the count of the hundreds follows them, as a word of its own.
        is_bare = word.value(Kind.NUMERAL) == 100 and (index == 0 or values[index - 1] is None)
        is_own_word = words[index + 1].end != at(words, index + 2).end
        if is_bare and is_own_word and 0 < (values[index + 1] or 0) < 20:
            values[index], values[index + 1] = values[index + 1], values[index]
    total = units = 0
    for value in values:
        if value in _MULTIPLIERS:
            total += value * units if 0 < units < 20 else value + units
            units = 0
        elif value is None:
            total, units = total + units, 0
        else:
            units += value
    return total + units


def add_opposite_years(tokens: Tokens) -> Tokens:
    """Read the Tamil regnal year: "the year opposite the 22nd" is the 23rd."""
    for index, token in enumerate(tokens):
        if token.is_link("opposite"):
            start, stop = index, index + 1
            while _is_year_word(at(tokens, start - 1)):
                start -= 1
            while _is_year_word(at(tokens, stop)):
                stop += 1
            left, right = at(tokens, start - 1).exact, at(tokens, stop).exact
            if left is None and right is None:
                continue
            words = tokens[start - 1 if left else start : stop + 1 if right else stop]
            year = merged(words, number=Number.of((left or 1) + (right or 1), origin="a sum"))
            first = tokens.index(words[0])
            rest = tokens[first + len(words) :]
            return add_opposite_years([*tokens[:first], evolve(year, column="regnal_year"), *rest])
    return tokens


def _is_year_word(token: Token) -> bool:
    return token.has_only(Kind.FILLER) or token.is_label("year", "regnal_year")
