"""Saying in words how each piece of a date was read."""

import re

from attrs import evolve

from siddhanta.calendar.elements import Element, describe, value_names, written_numbers
from siddhanta.calendar.reading.results import NOT_TESTED, Status, Word
from siddhanta.calendar.reading.senses import Kind, Sense
from siddhanta.calendar.reading.tokens import Read, Token

_FIXED = {
    Kind.SAMVAT: "a word for the year",
    Kind.COMMON_ERA: "the common era",
    Kind.LINK: "a joining word",
    Kind.FILLER: "adds nothing to the date",
    Kind.REMARK: "the editor's remark",
    Kind.GAP: "something is lost here",
    Kind.RULER: "taken for a ruler's name, which is not tested",
}
_LABELS = {"paksa": "pakṣa", "naksatra": "nakṣatra", "karana": "karaṇa", "ghatikas": "ghaṭikās"}
_LABELS |= {"kali_day": "Kali day", "jovian_year": "Jovian year"}
_UNTESTED = (Kind.UNTESTED, Kind.CONTRADICTED, Kind.RULER, Kind.OTHER_ERA)


def meaning(sense: Sense) -> str:
    """Return what a sense means, such as "lunar month Māgha"."""
    kind, value, _ = sense
    match kind:
        case Kind.UNKNOWN | Kind.NOTED:
            return str(value)
        case Kind.UNTESTED:
            return f"{NOT_TESTED}{value}"
        case Kind.CONTRADICTED:
            return f"{NOT_TESTED}it gives {meaning(value)}, and another word says otherwise"
        case Kind.ERA:
            return f"the {value.label} era"
        case Kind.OTHER_ERA:
            return f"{NOT_TESTED}the {value} era"
        case Kind.YEAR:
            return f"{value.era.label if value.era else 'year'} {written_numbers(value.values)}"
        case Kind.COUNT:
            return f"the year is {value}"
        case Kind.NEW_YEAR | Kind.MONTHS:
            return str(value.label)
        case Kind.MONTH_KIND:
            return f"the {value.name.lower()} month of that name"
        case Kind.LABEL:
            return f"the word for {_LABELS.get(value, value.replace('_', ' '))}"
        case Kind.FESTIVAL:
            month = value_names(Element.LUNAR_MONTH, value.month)
            tithi = describe(Element.TITHI, value.tithi)
            return f"the festival of {month} {tithi}" if month else f"the festival of {tithi}"
    if kind in _FIXED:
        return _FIXED[kind]
    element = Element(kind.value)
    said = describe(element, value).removesuffix(" of either half")
    return f"{element.label} {said}" if kind is Kind.LUNAR_MONTH else said


def _word(text: str, token: Token, sense: Sense) -> Word:
    said, status = meaning(sense), Status.READ
    if token.number and token.number.origin and sense.kind is not Kind.UNKNOWN:
        said += "" if token.taken_for else f" ({token.number.origin})"
    elif token.number and token.number.pattern and sense.kind is not Kind.UNKNOWN:
        said += " (not every digit is sure)"
    if sense.kind is Kind.UNKNOWN:
        status = Status.UNKNOWN
    elif sense.kind in _UNTESTED or sense[:2] == (Kind.REMARK, "verdict"):
        status = Status.UNTESTED
    elif token.taken_for:
        status = Status.RESPELT
    if token.taken_for and status is not Status.UNKNOWN:
        said = f"taken for {token.taken_for}: {said}"
    is_contradicted = sense.kind is Kind.CONTRADICTED
    return Word(text[token.start : token.end], token.start, status, said, is_contradicted)


def _with_brackets(text: str, word: Word) -> Word:
    """Return the word with the square bracket that opens before it, or closes after it."""
    start, end = word.start, word.start + len(word.text)
    if re.match(r"[^\[]*\]", word.text) and text[start - 1 : start] == "[":
        start -= 1
    if re.search(r"\[[^\]]*$", word.text) and (closing := re.match(r"\*?\]", text[end:])):
        end += closing.end()
    return evolve(word, text=text[start:end], start=start)


def words_of(text: str, read: Read) -> tuple[Word, ...]:
    """Return the words in their order. A compound is one word, with its members' meanings."""
    words: list[Word] = []
    order = list(Status)
    for token, sense in sorted(read, key=lambda pair: pair[0].start):
        word = _word(text, token, sense)
        if words and word.start < words[-1].start + len(words[-1].text):
            last = words.pop()
            end = max(token.end, last.start + len(last.text))
            status = max(last.status, word.status, key=order.index)
            both = f"{last.meaning} + {word.meaning}"
            is_contradicted = last.is_contradicted or word.is_contradicted
            word = Word(text[last.start : end], last.start, status, both, is_contradicted)
        words.append(word)
    return tuple(_with_brackets(text, word) for word in words)
