"""Angles, places, names and options as people type them."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import Body, InputError, Place, find_place, get_text
from siddhanta.angles import (
    format_angle,
    format_longitude,
    format_minutes,
    format_sexagesimal,
    parse_number,
)
from siddhanta.arrays import wrap
from siddhanta.bodies import find_body
from siddhanta.options import join_settings, split_settings

SCRAPS = st.lists(st.sampled_from([*"0159;,./-+() °′″'\"s_e½NSEW", "60", "1e9"]), max_size=12).map(
    "".join
)


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("13;40", Fraction(41, 3)),
        ("13⅔", Fraction(41, 3)),
        ("14 - 1/3", Fraction(41, 3)),
        ("-0;30", Fraction(-1, 2)),
        ("0;59,8", Fraction(59 * 60 + 8, 3600)),
        ("2s 17°08′", 77 + Fraction(8, 60)),
        ("2s 17º 08’", 77 + Fraction(8, 60)),
        ("790'35''", Fraction(790 * 60 + 35, 3600)),
        ("4_320_000", 4320000),
        ("(1 - 1/70)° - (1/150)′", Fraction(69, 70) - Fraction(1, 9000)),
        ("१३;४०", Fraction(41, 3)),
    ],
)
def test_numbers_are_exact(written, value):
    assert parse_number(written) == value


@pytest.mark.parametrize(
    "written", ["", "13;60", "2s 31°", "5′ 3°", "1/0", "1,5", "nan", "2**9", "9" * 500]
)
def test_what_is_no_number_is_refused(written):
    with pytest.raises(InputError):
        parse_number(written)


def test_rounding_carries_through_every_place():
    assert format_longitude(359.99999) == "0s 00°00′00″"
    assert format_longitude(293 + 7 / 60 + 40 / 3600) == "9s 23°07′40″"
    assert format_angle(-0.999999) == "−1°00′00″"
    assert format_angle(-1e-9) == "0°00′00″"


@given(st.floats(-720, 720))
def test_written_angles_read_back(angle):
    half_second = 0.501 / 3600
    assert abs(parse_number(format_angle(angle)) - angle) < half_second
    assert abs(parse_number(format_minutes(60 * angle)) - angle) < half_second
    assert abs(parse_number(format_sexagesimal(angle, 2)) - angle) < half_second
    assert abs(wrap(float(parse_number(format_longitude(angle))) - angle)) < half_second


@given(SCRAPS | st.text())
def test_any_number_or_place_is_read_or_refused_cleanly(written):
    for parse, kind in ((parse_number, Fraction), (find_place, Place)):
        try:
            assert isinstance(parse(written), kind)
        except InputError as error:
            assert str(error).endswith((".", "?"))


@pytest.mark.parametrize(
    ("written", "north", "east"),
    [
        ("23.15,75.78", 23.15, 75.78),
        ("-33.9, -70.7", -33.9, -70.7),
        ("23°09'N 75°47'E", 23.15, 75 + 47 / 60),
        ("33.9 s, 70.7 w", -33.9, -70.7),
        ("उज्जयिनी", 23.15, 75 + 46 / 60),
        ("KASHI", 25.32, 83.01),
    ],
)
def test_places(written, north, east):
    place = find_place(written)
    assert (place.latitude, place.longitude) == pytest.approx((north, east))


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("91,0", "latitude"),
        ("0,181", "longitude"),
        ("23,15,75,78", "not a place"),
        ("Ujain", "Ujjain"),
        ("nan,0", "not a place"),
    ],
)
def test_impossible_places(written, cause):
    with pytest.raises(InputError, match=cause):
        find_place(written)


@given(st.floats(-90, 90), st.floats(-180, 180))
def test_a_written_place_reads_back(north, east):
    place = find_place(str(Place(north, east)))
    assert (place.latitude, place.longitude) == pytest.approx((north, east), abs=5.1e-4)


@pytest.mark.parametrize(
    ("body", "spellings"),
    [
        (Body.SATURN, "Śani shani शनि SATURN s\u0301ani"),
        (Body.JUPITER, "Bṛhaspati brihaspati बृहस्पति guru"),
        (Body.MARS, "Maṅgala mangal मंगल मङ्गलः"),
        (Body.MOON, "candra Chandra चन्द्र चंद्र"),
        (Body.MOON_NODE, "Rāhu raahu moon-node राहु"),
    ],
)
def test_names_in_any_spelling(body, spellings):
    assert {find_body(name) for name in spellings.split()} == {body}


@pytest.mark.parametrize(
    "name", ["Sūryasiddhānta", "Surya Siddhanta", "सूर्यसिद्धान्त", "SURYA-SIDDHANT"]
)
def test_texts_in_any_spelling(name):
    assert get_text(name).label == "suryasiddhanta"


@pytest.mark.parametrize(
    ("written", "hint"),
    [
        ("suryasidhanta", "Did you mean suryasiddhanta"),
        ("suryasiddhanta:bjia=true", "Did you mean bija"),
        ("suryasiddhanta:bija=maybe", "Option bija"),
        ("suryasiddhanta:bija", "name=value"),
        ("suryasiddhanta:bija=true,bija=false", "twice"),
        ("suryasiddhanta:speed_rule=comentary", "Did you mean commentary"),
        ("sky:ayanamsa=lahri", "lahiri"),
        ("goladipika:positions=skye", "sky"),
        ("goladipika:positions=(sky", "brackets"),
    ],
)
def test_a_misspelling_never_falls_back(written, hint):
    with pytest.raises(InputError, match=hint):
        get_text(written)


def test_a_label_names_the_same_text_again():
    text = get_text("goladipika", positions="suryasiddhanta:speed_rule=commentary,bija=true")
    assert get_text(text.label).settings == text.settings
    assert get_text("suryasiddhanta:bija=false").label == "suryasiddhanta"


def test_a_text_does_not_change():
    with pytest.raises(AttributeError, match="configured"):
        get_text("suryasiddhanta").bija = True


@given(
    st.dictionaries(
        st.from_regex(r"[a-z_]{1,6}", fullmatch=True),
        st.from_regex(r"[a-z][a-z0-9:=,;.]{0,9}", fullmatch=True),
        max_size=4,
    )
)
def test_settings_read_back(settings):
    assert split_settings(join_settings(settings)) == settings


@given(st.text(alphabet="bija=true,():01 ", max_size=14))
def test_any_settings_are_read_or_refused_cleanly(written):
    try:
        assert get_text(f"suryasiddhanta:{written}").bija in (True, False)
    except InputError as error:
        assert str(error).endswith((".", "?"))
