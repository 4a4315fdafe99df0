"""What an editor adds to a date: remarks, doubts, corrections, and further dates."""

import re
from itertools import groupby

from attrs import evolve

from siddhanta.calendar.conditions import Mark
from siddhanta.calendar.conventions import YearCount
from siddhanta.calendar.names import JOVIAN_YEARS
from siddhanta.calendar.reading.senses import ERA_KINDS, MONTH_KINDS, Kind
from siddhanta.calendar.reading.tokens import NOTHING, Token, Tokens, any_has, at, set_aside

_REMARK = "the editor's remark"
_DAY_KINDS = (Kind.PAKSA, Kind.TITHI)
_LATE_KINDS = (*_DAY_KINDS, Kind.WEEKDAY, Kind.ECLIPSE, Kind.SANKRANTI, Kind.SOLAR_MONTH)
_MARKS = {"wrong": Mark.WRONG, "doubtful": Mark.DOUBTFUL}
_LONGEST_GLOSS = 3  # words


def separate_dates(text: str, tokens: Tokens) -> list[Tokens]:
    """Return the tokens of each date, with the editor's sentences set aside."""
    listed: list[Tokens] = [[]]
    for index, token in enumerate(tokens):
        if text[token.start] == "=" and at(tokens, index - 1).has(Kind.PLANET):
            token = token.settled(Kind.LINK, "in")
        if token.has(Kind.NEXT_DATE):
            listed.append([])
            token = token.settled(Kind.NOTED, "the number of the date")
        listed[-1].append(token)
    cleared = (_without_verdict(_without_comments(text, date)) for date in listed if date)
    return [date for each in cleared for date in _split_at_and(text, each)]


def _without_comments(text: str, tokens: Tokens) -> Tokens:
    """Set aside round brackets that hold a sentence, and not a gloss."""
    kept: Tokens = []
    for bracket, group in groupby(tokens, key=lambda token: token.bracket):
        words = list(group)
        has_english = any(
            word.has(Kind.UNKNOWN) and re.fullmatch("[a-z]+", text[word.start : word.end])
            for word in words
        )
        is_sentence = has_english and (len(words) > _LONGEST_GLOSS or any_has(words, Kind.REMARK))
        is_verdict = any(word.means(Kind.REMARK, "verdict") for word in words)
        is_correction = any(word.is_link("for") for word in words) and not has_english
        if bracket and not is_correction and (is_sentence or is_verdict):
            kept.append(set_aside(words, _REMARK))
        elif bracket and any_has(words, Kind.WESTERN_MONTH):
            kept.append(set_aside(words, "the editor's own conversion"))
        else:
            kept += words
    return kept


def _without_verdict(tokens: Tokens) -> Tokens:
    """Set aside all from "Irregular" or "A.D. 1529, October 18" to the end."""
    for index, token in enumerate(tokens):
        if token.has_only(Kind.WESTERN_MONTH) and any_has(tokens[:index], *_LATE_KINDS):
            start = _start_of_conversion(tokens, index)
            return [*tokens[:start], set_aside(tokens[start:], "the editor's own conversion")]
        if token.means(Kind.REMARK, "verdict") and any_has(tokens[:index], *_LATE_KINDS):
            start = index
            while tokens[start - 1].has_only(Kind.FILLER) and not tokens[start].after_break:
                start -= 1
            return [*tokens[:start], set_aside(tokens[start:], _REMARK)]
    return tokens


def _start_of_conversion(tokens: Tokens, month: int) -> int:
    """Return where the editor's Western date begins, given the index of its month."""
    start = month
    is_day_first = tokens[month - 1].number and not tokens[month].after_break
    if is_day_first and not at(tokens, month - 2).has(Kind.PAKSA, *MONTH_KINDS, Kind.LABEL):
        start -= 1
    while at(tokens, start - 1).has(Kind.COMMON_ERA) or (
        (at(tokens, start - 1).exact or 0) > 100 and not at(tokens, start - 2).has(Kind.ERA)
    ):
        start -= 1
    return start


def _has_year(tokens: Tokens) -> bool:
    return any(token.has(Kind.ERA, Kind.SAMVAT) or token.is_label("year") for token in tokens)


def _has_day(tokens: Tokens) -> bool:
    kept = [token for token in tokens if not token.has(Kind.LABEL)]
    return any(
        token.has(Kind.TITHI) or (token.has(Kind.PAKSA) and at(kept, index + 1).number)
        for index, token in enumerate(kept)
    )


def _opens_with_month(tokens: Tokens) -> bool:
    return any(
        at(tokens, n).has(*MONTH_KINDS) and at(tokens, n + 1).has(Kind.PAKSA) for n in (0, 1)
    )


def _split_at_and(text: str, tokens: Tokens) -> list[Tokens]:
    """Split at "and" or a semicolon, where a day is given before it and another date after it."""
    for index, token in enumerate(tokens[1:], start=1):
        is_and = token.is_link("and") and not token.bracket
        if is_and or ";" in text[tokens[index - 1].end : token.start]:
            left, right = tokens[:index], tokens[index:]
            has_other_day = _has_day(right) and (is_and or any_has(right, *MONTH_KINDS))
            has_two_days = _has_day(left) and (has_other_day or _opens_with_month(right))
            has_two_years = _has_year(left) and _has_year(right) and any_has(left, *_DAY_KINDS)
            if has_two_days or has_two_years:
                return [left, *_split_at_and(text, right)]
    return [tokens]


def with_corrections(tokens: Tokens) -> list[tuple[float, Tokens]]:
    """Return the date as the editor corrects it and, if that differs, as the source has it."""
    corrected, original = list(tokens), list(tokens)
    for index, token in enumerate(tokens):
        if not token.is_link("for") or not (better := _correction(tokens, index)):
            continue
        original[index] = token.settled(Kind.NOTED, "a correction follows")
        for word in better:
            unused = set_aside([word], "the editor's correction, not followed")
            original[tokens.index(word)] = unused
        _correct(corrected, token, better)
    if original == tokens:
        return [(0.0, _with_marks(tokens))]
    return [(0.0, _with_marks(corrected)), (1.5, _with_marks(original))]


def _correction(tokens: Tokens, link: int) -> Tokens:
    """Return the words that follow "for", as in "(wrong for Śaka 1639)"."""
    bracket = tokens[link].bracket
    if bracket:
        words = [token for token in tokens[link + 1 :] if token.bracket == bracket]
    else:
        is_announced = at(tokens, link - 1).means(Kind.REMARK, "wrong") or tokens[link].marks
        words = tokens[link + 1 : link + 2] if is_announced else []
    return [word for word in words if not word.is_skipped and not word.has_only(Kind.LINK)]


def _is_alike(one: Token, other: Token) -> bool:
    if one.number or other.number:
        return bool(one.number and other.number)
    kinds = [sense.kind for sense in one.senses]
    families = [family for family in (MONTH_KINDS, ERA_KINDS) if one.has(*family)]
    return other.has(*kinds) or any(other.has(*family) for family in families)


def _correct(tokens: Tokens, link: Token, better: Tokens) -> None:
    """Put each better word in the place of the nearest word of its kind before the link."""
    if link not in tokens or not all(word in tokens for word in better):
        return
    place = tokens.index(link)
    if at(tokens, place - 1).means(Kind.REMARK, "wrong"):
        tokens[place - 1] = tokens[place - 1].settled(Kind.NOTED, "a correction follows")
    tokens[place] = link.settled(Kind.NOTED, "a correction follows")
    for word in reversed(better):
        worse = max((n for n in range(place) if _is_alike(word, tokens[n])), default=None)
        if at(tokens, place - 1).has(Kind.UNKNOWN) and not word.number:
            worse = place - 1
        if worse is not None:
            old = tokens[worse]
            tokens[tokens.index(word)] = set_aside([old], "corrected by the editor")
            new = evolve(word, bracket=old.bracket, after_break=old.after_break, column=old.column)
            tokens[worse] = new.marked(Mark.CORRECTED)
            place = worse


def _with_marks(tokens: Tokens) -> Tokens:
    """Put "(wrong)" and "(?)" on the word before, and "(expired)" on a Jovian name before."""
    tokens = list(tokens)
    last = None
    for index, token in enumerate(tokens):
        remark = token.value(Kind.REMARK) if token.has_only(Kind.REMARK) else None
        if remark in _MARKS and last is not None:
            tokens[last] = tokens[last].marked(_MARKS[remark])
            tokens[index] = token.settled(Kind.NOTED, f"the word before is {_MARKS[remark]}")
        elif token.has(Kind.UNKNOWN) and _is_glossed(tokens, index):
            tokens[index] = token.settled(Kind.UNTESTED, "the editor's gloss on it is read")
        elif remark == "lost":
            tokens[index] = token.settled(Kind.GAP)
        elif token.bracket and token.has(Kind.COUNT) and _is_jovian(at(tokens, index - 1)):
            if token.value(Kind.COUNT) is YearCount.ELAPSED:
                tokens[index - 1] = _with_next_year(tokens[index - 1])
            tokens[index] = token.settled(Kind.NOTED, "said of the Jovian year")
        elif not token.is_skipped and not token.has_only(Kind.LABEL, Kind.LINK, Kind.COUNT):
            last = index
    return tokens


def _is_glossed(tokens: Tokens, index: int) -> bool:
    """Return whether a name follows in round brackets, as in "Śōbakira (Śōbhakṛit)"."""
    gloss = next((each for each in tokens[index + 1 :] if not each.has_only(Kind.FILLER)), NOTHING)
    is_a_name = gloss.has(*_LATE_KINDS, *MONTH_KINDS, Kind.JOVIAN_YEAR, Kind.NAKSATRA, Kind.YOGA)
    return is_a_name and bool(gloss.bracket) and not tokens[index].bracket


def _is_jovian(token: Token) -> bool:
    return token.has(Kind.JOVIAN_YEAR) and not token.has(Kind.ERA)


def _with_next_year(name: Token) -> Token:
    """Return a Jovian name that is called expired, with the next year allowed too."""
    years = name.value(Kind.JOVIAN_YEAR)
    return name.settled(Kind.JOVIAN_YEAR, years | {year % len(JOVIAN_YEARS) + 1 for year in years})
