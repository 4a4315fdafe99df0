"""One value, as people copy it."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta_compare.observations.hours import read_hour, split_hour
from siddhanta_compare.observations.values import read_value
from support.longitudes import read

MINUTE, SECOND = 1 / 60, 1 / 3600
WITH_SECONDS = 140.25 + 58 * SECOND


def values_of(folder, *cells):
    rows = (f"JD2000000.5\tmars\t{cell}" for cell in cells)
    return read(folder, "date\tbody\tlongitude", *rows)


@pytest.mark.parametrize(
    ("written", "degrees", "unit"),
    [
        *((each, 140.25, MINUTE) for each in (
            "4s 20°15′", "4ˢ 20° 15'", "4s20;15", "4 signs 20 15", "4r 20°15", "4 20 15", "4.20.15",
            "4-20-15", "4:20:15", "4;20;15", "4, 20, 15", "४।२०।१५", "௪|௨௦|௧௫", "|4|20|15|",
            "Siṃha 20;15", "simha 20 15", "सिंह २०;१५", "Leo 20:15", "20 Leo 15",
            "20°♌15′", "20°15′ Leo",
            "140;15", "140°15′", "140d 15m", "140 15", "140 deg 15'", "Leo 20°15′ R",
            "Leo [20];15?", "Pūrvaphalgunī 6°55′",
        )),
        *((each, WITH_SECONDS, SECOND) for each in (
            "4|20|15|58", "4s 20°15′58″", "4s 20;15,58", "140;15,58", "140 15 58", "140°15'58''",
        )),
        *((each, 140, 1) for each in ("Leo 20°", "♌ 20", "♌️20", "140", "140°", "4s 20", "4|20")),
        ("140.25", 140.25, 0.01),
        ("140,25", 140.25, 0.01),
        ("１４０．２５", 140.25, 0.01),
        ("१४०.२५०", 140.25, 0.001),
        ("Leo 20.25°", 140.25, 0.01),
        ("140°15.5′", 140 + 15.5 * MINUTE, 0.1 * MINUTE),
        ("Leo 20½", 140.5, 0.5),
        ("Leo 20 1/3", 140 + 1 / 3, 1 / 3),
        ("Pisces 30", 0, 1),
        ("360", 0, 1),
        ("1e-05", 1e-5, 1e-5),
        *((each, 135, 30) for each in ("Leo", "Siṃha", "♌", "4s")),
        ("Rohiṇī", 46 + 2 / 3, 13 + 1 / 3),
        *((each, 45, 3 + 1 / 3) for each in (
            "Rohini 2", "Rohiṇī pāda 2", "रोहिणी २", "Rohiṇī, 2nd pāda", "Rohiṇī (2)",
        )),
    ],
)  # fmt: skip
def test_a_value_and_its_precision(written, degrees, unit, tmp_path):
    found = values_of(tmp_path, written)
    assert (found.longitude[0], found.unit[0]) == pytest.approx((degrees, unit))


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("361", "0° to 360°"),
        ("-5", "0° to 360°"),
        ("Leo 31", "30 degrees"),
        ("12s 3°", "completed"),
        ("4s 20°75′", "below 60"),
        ("4|20|61", "below 60"),
        ("4,20;15", "signs or sixties"),
        ("Rohiṇī 5", "pāda from 1 to 4"),
        ("Leon 5", "Write it like"),
        ("Leo -5", "Write it like"),
        ("inf", "Write it like"),
    ],
)
def test_a_bad_value_is_named_and_the_rest_go_on(written, cause, tmp_path):
    found = values_of(tmp_path, "Leo", written, "Virgo")
    [bad] = found.bad_rows
    assert (bad.line, found.line.tolist()) == (3, [2, 4])
    assert cause in bad.cause


def test_the_other_values_say_whether_the_first_number_is_signs(tmp_path):
    by_degrees = values_of(tmp_path, "4 20 15", "200 45 10", "310 5 0")
    by_signs = values_of(tmp_path, "4 20 15", "11 29 10", "41 5 0")
    assert by_degrees.longitude[0] == pytest.approx(4 + 20 * MINUTE + 15 * SECOND)
    assert by_signs.longitude[0] == 140.25
    assert [row.line for row in by_signs.bad_rows] == [4]
    assert "read as degrees" in "".join(by_degrees.assumptions)
    assert "read as completed signs" in "".join(by_signs.assumptions)


def test_each_separator_has_its_own_order(tmp_path):
    found = values_of(tmp_path, "4|20|15", "140 15", "200 30")
    assert found.longitude.tolist() == [140.25, 140.25, 200.5]


def test_a_decimal_comma_is_said_to_be_one(tmp_path):
    found = values_of(tmp_path, "Leo 20,15", "Leo 20;15,30")
    assert found.longitude[0] == 140.15
    assert [lines for words, lines in found.assumptions.items() if "comma" in words] == [[2]]


def test_a_zero_that_a_spreadsheet_dropped_is_put_back(tmp_path):
    assert values_of(tmp_path, "10.25", "11.37", "12.5", "13.81").unit == pytest.approx(0.01)
    kept = values_of(tmp_path, "10.25", "11.30", "12.5", "13.81")
    assert kept.unit == pytest.approx([0.01, 0.01, 0.1, 0.01])
    many_are_short = values_of(tmp_path, "10.25", "11.37", "13.81", "12", "14")
    assert many_are_short.unit == pytest.approx([0.01, 0.01, 0.01, 1, 1])


def test_numbers_that_may_not_be_degrees_get_a_warning(tmp_path):
    assert (
        "may be minutes" in values_of(tmp_path, *(f"{n}.{n + 20}" for n in range(30))).warnings[0]
    )
    assert "numbers of signs" in values_of(tmp_path, *map(str, range(1, 13))).warnings[0]
    assert not values_of(tmp_path, *(f"{n}.{n + 50}" for n in range(30))).warnings


@given(st.integers(0, 11), st.integers(0, 29), st.integers(0, 59), st.integers(0, 59))
def test_every_place_of_the_circle(sign, degrees, minutes, seconds):
    whole, symbol = 30 * sign + degrees, chr(ord("♈") + sign)
    for written in (
        f"{sign}s {degrees}°{minutes}′{seconds}″",
        f"{whole};{minutes},{seconds}",
        f"{symbol} {degrees} {minutes:02} {seconds:02}",
    ):
        value = read_value(written)
        assert value.degrees == pytest.approx(whole + minutes * MINUTE + seconds * SECOND)
        assert value.unit == pytest.approx(SECOND)


PIECES = [
    *"0123456789 .,;:|/-°′″sd½²e",
    "60",
    "Leo",
    "Mūla",
    "pāda",
    "gh",
    "h",
    "pm",
    " after noon",
]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_cell_is_read_or_refused(cell):
    with contextlib.suppress(InputError):
        assert 0 <= read_value(cell).degrees <= 360
    with contextlib.suppress(InputError):
        assert abs(read_hour(split_hour(f"x {cell}")[1] or cell).days) <= 2
