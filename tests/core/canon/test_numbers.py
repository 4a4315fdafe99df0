from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta.angles import format_longitude, parse_number


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("13;40", Fraction(41, 3)),
        ("13⅔", Fraction(41, 3)),
        ("14 - 1/3", Fraction(41, 3)),
        ("−13;40", Fraction(-41, 3)),
        ("13°40'", Fraction(41, 3)),
        ("१३;४०", Fraction(41, 3)),
        ("0;59,8,10", Fraction(59 * 3600 + 8 * 60 + 10, 60**3)),
        ("2s 17°08′", 77 + Fraction(8, 60)),
        ("2s 17;8", 77 + Fraction(8, 60)),
        ("4_320_000", 4_320_000),
        ("31.6", Fraction(158, 5)),
        ("7.5″", Fraction(1, 480)),
        ("31;30′", Fraction(21, 40)),
        ("(1 - 1/70)° - (1/150)′", Fraction(69, 70) - Fraction(1, 9000)),
    ],
)
def test_a_number_is_read_exactly(written, value):
    assert parse_number(written) == value


@pytest.mark.parametrize(
    "written", ["", "13,40", "13;60", "2s 30°", "8′17°", "1/0", "2**3", "1 2", "(1", "1e999", "nan"]
)
def test_what_is_doubtful_is_refused(written):
    with pytest.raises(InputError):
        parse_number(written)


@given(st.integers(0, 360 * 3600 - 1))
def test_a_printed_longitude_reads_back(seconds):
    assert parse_number(format_longitude(seconds / 3600)) == Fraction(seconds, 3600)


@given(st.text("0123456789;,/-+()°′″'sdeg ._½", max_size=14))
def test_any_signs_are_read_or_refused(written):
    try:
        assert isinstance(parse_number(written), Fraction)
    except InputError as error:
        assert "not a number" in str(error) or "zero" in str(error)
