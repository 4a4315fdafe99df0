"""Any elements, written in any style, are read back. Anything else is accounted for or refused."""

import re
import unicodedata

from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st
from indic_transliteration import sanscript

from siddhanta import InputError
from siddhanta.calendar import names
from siddhanta.calendar.conditions import (
    Ayana,
    Conditions,
    EraYear,
    MonthKind,
    Placement,
    Point,
    TimeOfDay,
)
from siddhanta.calendar.conventions import Era, YearCount
from siddhanta.calendar.elements import RANGES, Element
from siddhanta.calendar.reading import read_date
from siddhanta.calendar.reading.lexicon import all_forms
from siddhanta.interfaces.eclipses import EclipseKind

SCRIPTS = (
    "iast iso hk itrans slp1 velthuis devanagari bengali gujarati oriya telugu kannada malayalam "
    "grantha sharada newa tirhuta_maithili"
)
NOTHING = st.just(frozenset())
YEARS = st.builds(
    EraYear,
    st.sampled_from([Era.SAKA, Era.VIKRAMA, Era.NEPALA, Era.KOLLAM, Era.GUPTA]),
    st.integers(101, 1100)
    | st.integers(11, 110).map(lambda tens: range(10 * tens, 10 * tens + 10)),
    st.sampled_from([None, *YearCount]),
)
PLACEMENTS = st.builds(Placement, st.sampled_from(Point), st.integers(1, 12))


def perhaps(element):
    return NOTHING | st.sampled_from(RANGES[element])


@st.composite
def conditions(draw):
    given = Conditions(
        **{element.value: draw(perhaps(element)) for element in RANGES},
        years=tuple(draw(st.lists(YEARS, max_size=2, unique_by=lambda each: each.era))),
        regnal_year=draw(NOTHING | st.integers(1, 60)),
        kali_day=draw(NOTHING | st.integers(1_200_000, 1_900_000)),
        ayana=draw(st.sampled_from([None, *Ayana])),
        month_kind=draw(st.sampled_from([None, *MonthKind])),
        eclipse=draw(NOTHING | st.sampled_from(["lunar", "solar"]).map(kinds_of_eclipse)),
        time=draw(st.sampled_from([None, TimeOfDay(8, 9), TimeOfDay(13, 17, at_night=True)])),
        horoscope=tuple(draw(st.lists(PLACEMENTS, max_size=3, unique_by=lambda each: each.point))),
    )
    if not given.lunar_month:
        given = given.without(Element.MONTH_KIND)
    if not given.solar_month:
        given = given.without(Element.SOLAR_DAY)
    return evolve(given, paksa=names.paksa_of(min(given.tithi))) if given.tithi else given


def kinds_of_eclipse(name):
    return frozenset([EclipseKind(name)])


@settings(max_examples=150)
@given(conditions().filter(lambda each: each.elements), st.booleans())
def test_conditions_are_read_back_from_their_description(given, without_marks):
    text = str(given)
    if without_marks:
        text = unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode().lower()
    first = read_date(text)[0]
    assert first.conditions == given, text
    assert first.is_understood


@st.composite
def sanskrit_dates(draw):
    """A date in IAST with some elements left out, and what it says."""
    year, jovian, month = (
        draw(st.integers(400, 1900)),
        draw(st.integers(1, 60)),
        draw(st.integers(1, 12)),
    )
    tithi, weekday, star = (
        draw(st.integers(1, 30)),
        draw(st.integers(0, 6)),
        draw(st.integers(1, 27)),
    )
    paksa = names.paksa_of(tithi)
    day = draw(st.sampled_from([str((tithi - 1) % 15 + 1), names.tithi_name(tithi)]))
    glue = draw(st.sampled_from(["", " ", "-"]))
    parts = [
        (f"śaka {year}", {"years": (EraYear(Era.SAKA, year),)}),
        (f"{names.JOVIAN_YEARS[jovian - 1]}{glue}saṃvatsare", {"jovian_year": jovian}),
        (f"{names.LUNAR_MONTHS[month - 1]}{glue}māse", {"lunar_month": month}),
        (f"{paksa}{glue}pakṣe {day}", {"paksa": paksa, "tithi": tithi}),
        (names.VARAS[weekday], {"weekday": weekday}),
        (f"{names.NAKSATRAS[star - 1]}{glue}nakṣatre", {"naksatra": star}),
    ]
    kept = [parts[index] for index in sorted(draw(st.sets(st.integers(0, 5), min_size=1)))]
    fields = {name: value for _, said in kept for name, value in said.items()}
    return draw(st.sampled_from([" ", ", "])).join(text for text, _ in kept).lower(), Conditions(
        **fields
    )


@settings(max_examples=250)
@given(sanskrit_dates(), st.sampled_from(SCRIPTS.split()))
def test_a_date_is_read_in_every_script_and_scheme(date, script):
    text, meant = date
    written = sanscript.transliterate(text, "iast", script)
    assert meant in [each.conditions for each in read_date(written) if each.cost == 0], written


@settings(max_examples=150)
@given(sanskrit_dates(), st.data())
def test_hyphens_and_brackets_do_not_change_a_date(date, data):
    text, meant = date
    inside = [found.start() for found in re.finditer(r"(?<=[^\W\d])(?=[^\W\d])", text)]
    for place in sorted(data.draw(st.sets(st.sampled_from(inside), max_size=2)), reverse=True):
        text = f"{text[:place]}-{text[place:]}"
    start, end = sorted(data.draw(st.lists(st.integers(0, len(text)), min_size=2, max_size=2)))
    if start < end:
        text = f"{text[:start]}[{text[start:end]}]{text[end:]}"
    assert meant in [evolve(each.conditions, marks=frozenset()) for each in read_date(text)], text


WORDS = sorted({form.written for form in all_forms()})
SIGNS = "1 5 14 30 970 1458 1680548 12.5 -3 2nd ? * .. [ ] ( ) , ; - + / = ° ' (1) (2) for and ௰ xq"
JUMBLES = st.lists(
    st.tuples(
        st.sampled_from(WORDS) | st.sampled_from(SIGNS.split()), st.sampled_from(["", " ", " "])
    ),
    max_size=12,
).map(lambda pairs: "".join(word + space for word, space in pairs))


@settings(max_examples=300)
@given(JUMBLES | st.text(max_size=40))
def test_every_character_is_accounted_for_or_the_date_is_refused(text):
    try:
        readings = read_date(text)
    except InputError:
        return
    for reading in readings:
        left = list(text)
        for word in reading.words:
            assert text[word.start :].startswith(word.text)
            assert word.meaning
            left[word.start : word.start + len(word.text)] = " " * len(word.text)
        assert not any(char.isalnum() for char in left if unicodedata.category(char) != "Lm")
