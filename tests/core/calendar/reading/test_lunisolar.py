import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta.calendar import Conventions, IndianDate, names, parse_date
from siddhanta.calendar.conventions import Era, MonthScheme, NewYear, YearCount
from siddhanta.calendar.indian_date import Reading
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.names import search_key

DATES = st.builds(
    IndianDate,
    st.builds(Reading, *map(st.sampled_from, (Era, YearCount, NewYear, MonthScheme))),
    st.integers(-6000, 9000),
    st.integers(1, 12),
    st.integers(1, 30),
    st.sampled_from([None, True, False]),
    weekday=st.none() | st.integers(0, 6),
    naksatra=st.none() | st.integers(1, 28),
    eclipse=st.sampled_from([None, EclipseKind.LUNAR, EclipseKind.SOLAR]),
)
LETTERS = "aks 19-−.,:²½\n\0शक्३ā\u0304"
WORDS = (
    "saka samvat 970 13 -5 jyestha magha sukla badi adhika amavasya dvitiya naksatra current , ३०"
)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("saka 970 jyestha sukla 13", "Śaka 970 Jyeṣṭha śukla 13"),
        ("Śaka 970, Jyeṣṭha bright 13, a Saturday", "Śaka 970 Jyeṣṭha śukla 13, Saturday"),
        ("saka 970 bright 13 Jyeshtha, a Saturday", "Śaka 970 Jyeṣṭha śukla 13, Saturday"),
        ("13th of the dark half of Jyeshtha, Shaka 970", "Śaka 970 Jyeṣṭha kṛṣṇa 13"),
        ("Vikrama 1055 Kārttika sudi 15", "Vikrama 1055 Kārttika śukla 15"),
        ("शक १८४७ पौष कृष्ण ३०", "Śaka 1847 Pauṣa kṛṣṇa 30"),
        ("SAKA 1847 PAUSHA AMAVASYA", "Śaka 1847 Pauṣa kṛṣṇa 30"),
        ("saka 1847 pausa badi 15", "Śaka 1847 Pauṣa kṛṣṇa 30"),
        ("saka 1847 pausa 23", "Śaka 1847 Pauṣa kṛṣṇa 8"),
        ("संवत् १२२० पौष सुदि १५ गुरौ", "Vikrama 1220 Pauṣa śukla 15, Thursday"),
        ("शक संवत् ९७० आषाढ़ शुक्ल पक्ष षष्ठी मंगलवार", "Śaka 970 Āṣāḍha śukla 6, Tuesday"),
        ("V.S. 1534 adhika sravana va di 5", "Vikrama 1534 adhika Śrāvaṇa kṛṣṇa 5"),
        ("saka 970 prathama ashadha sukla dvitiya", "Śaka 970 adhika Āṣāḍha śukla 2"),
        ("saka 970 dvitiya ashadha sukla prathama", "Śaka 970 nija Āṣāḍha śukla 1"),
        ("Chaitra-sudi-1, 1947 Saka", "Śaka 1947 Caitra śukla 1"),
        ("saka -664 bhadra su. di. 11", "Śaka -664 Bhādrapada śukla 11"),
        ("saka 970 magha badi 9 jyestha", "Śaka 970 Māgha kṛṣṇa 9, nakṣatra Jyeṣṭhā"),
        ("saka 9 magha 16 Purva Phalguni", "Śaka 9 Māgha kṛṣṇa 1, nakṣatra Pūrvaphalgunī"),
        ("vs 1036 kartika purnima candragrahana", "Vikrama 1036 Kārttika śukla 15, lunar eclipse"),
        ("saka vartamana 1160 phalguna sudi 3", "Śaka 1160 current Phālguna śukla 3"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*day of a solar month")
def test_dates_as_people_write_them(written, meant):
    assert str(parse_date(written)) == meant


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("", "names no lunar month"),
        ("saka 970 jyestha 13", "pakṣa is missing"),
        ("970 jyestha sukla 13", "era is missing"),
        ("saka jyestha sukla 13", "both a year and a tithi"),
        ("saka 970 jxestha sukla 13", "Did you mean Jyeṣṭha"),
        ("saka 970 jyestha sukla 16", "bright half ends"),
        ("saka 970 jyestha krsna 0", "no tithi 0"),
        ("saka 970 jyestha sukla amavasya", "not in the śukla half"),
        ("saka 970 jyestha sukla pancami 6", "both as pañcamī and 6"),
        ("saka 970 caitra jyestha sukla 13", "both give the month"),
        ("saka vikrama 970 jyestha sukla 13", "both give the era"),
        ("saka 970 971 jyestha sukla 13", "two numbers at most"),
        ("saka 970.5 jyestha sukla", "not a word"),
        ("saka 97000 jyestha sukla 13", "out of range"),
        ("saka " * 100, "300 characters"),
    ],
)
def test_what_is_unclear_is_refused(written, cause):
    with pytest.raises(InputError, match=cause):
        parse_date(written)


def test_words_in_the_date_override_the_conventions():
    northern = Conventions(era="vikrama", months="purnimanta", years="current")
    assert str(parse_date("970 magha badi 2", northern).reading) == "current, Caitrādi, pūrṇimānta"
    date = parse_date("saka 970 expired amanta magha badi 2", northern)
    assert date.reading == Reading.of()


@settings(max_examples=150)
@given(DATES)
def test_a_written_date_reads_back(date):
    assert parse_date(str(date)) == date
    plain = " ".join(word if "-" in word else search_key(word) for word in str(date).split())
    assert parse_date(plain.upper()) == date


@settings(max_examples=200)
@given(
    st.text(LETTERS, max_size=30)
    | st.lists(st.sampled_from(WORDS.split()), max_size=7).map(" ".join)
)
def test_anything_else_reads_back_or_is_refused(written):
    try:
        date = parse_date(written)
    except InputError:
        return
    assert parse_date(str(date)) == date


def test_the_lists_are_whole():
    lists = (names.LUNAR_MONTHS, names.SIGNS, names.YOGAS, names.NAKSATRAS, names.JOVIAN_YEARS)
    assert [len(set(each)) for each in lists] == [12, 12, 27, 28, 60]
    assert (names.YOGAS[16], names.JOVIAN_YEARS[26]) == ("Vyatīpāta", "Vijaya")


@pytest.mark.parametrize(
    "written",
    ["saka 97? jyestha sukla 13", "saka 970 jyestha sukla 1?", "Śaka 1472, Saumya, Śrāvaṇa ba. 8"],
)
def test_what_a_plain_date_cannot_hold_is_refused_and_not_misread(written):
    with pytest.raises(InputError, match="`read_date` and `convert` read such dates"):
        parse_date(written)


def test_a_day_that_may_be_solar_is_read_as_a_tithi_with_a_warning():
    with pytest.warns(UserWarning, match="day of a solar month"):
        assert parse_date("Śaka 1583, Kārttika 26").tithi == 26


def test_in_purnimanta_the_first_dark_half_is_the_regular_one():
    northern = Conventions(months="purnimanta")
    assert parse_date("V.S. 1400 prathama Vaiśākha ba. 7", northern).intercalary is False
    assert parse_date("V.S. 1400 prathama Vaiśākha śu. 7", northern).intercalary is True
