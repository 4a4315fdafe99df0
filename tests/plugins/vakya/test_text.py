"""The text behind the interfaces: its conventions, its derivations and what it lacks."""

import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, Place, get_text, julian_day, recording
from siddhanta.arrays import wrap
from siddhanta.dates import KALI_JDN
from siddhanta.interfaces import capabilities
from siddhanta.interfaces.sphere import DayKind
from siddhanta_compare import explain, verify
from siddhanta_vakya.constants.elements import MOON_KHANDA, PLANETS
from siddhanta_vakya.motion import days, moon, planets, sun
from siddhanta_vakya.sphere.daylight import ayanamsa, sunrise_and_daytime
from support.citations import own_lines
from support.command import refusal_of, rows_of

NAMES = ["vakya", "vakya:profile=almanac", "vakya:profile=almanac,sun=yogyadi"]
each_variant = pytest.mark.parametrize("name", NAMES)


@each_variant
def test_it_passes_verify_and_pickles(name):
    verify(name).require_passed()
    assert pickle.loads(pickle.dumps(get_text(name))).label == name


def test_it_has_no_mean_motions_and_is_not_a_default_text():
    assert capabilities(get_text("vakya"))[:2] == ["time reckoning", "equations"]
    assert "vakya" not in {row["text"] for row in rows_of("positions 1300 --body sun")}
    assert "vakya" in {row["text"] for row in rows_of("positions 1300 --body sun --text all")}
    assert "no rules for mean motion" in refusal_of("positions 1300 --text mix:means=vakya")


@settings(max_examples=50, deadline=None, derandomize=True)
@given(st.floats(-1_900_000, 5_300_000))
def test_the_almanacs_day_count_has_an_inverse(jd):
    day = days.almanac_day(jd)
    assert days.julian_day(day, "almanac", "bhupajnadi") == pytest.approx(jd, abs=1e-8)


@each_variant
def test_a_speed_is_the_slope_of_the_longitude(name):
    text, jd = get_text(name), julian_day(1282) + 37.123 * np.arange(400)
    for body in text.bodies:
        slope = wrap(text.longitude(body, jd + 1e-4) - text.longitude(body, jd)) / 1e-4
        # The almanac's day, from sunrise to sunrise, is not quite 24 hours.
        assert text.speed(body, jd) == pytest.approx(slope, rel=5e-4, abs=1e-5)


@pytest.mark.guard
def test_the_ayanamsa_turns_back():
    def after(years):
        return ayanamsa(sun.mesa_sankranti(years) + 100)

    turn = 24 * 60 * 121 / 120
    swings = [after(3600 + n * turn) for n in (-3, -1, 0, 1, 2, 3)]
    assert swings == pytest.approx([24, -24, 0, 24, 0, -24])
    assert (after(4383), after(5116), after(5126)) == pytest.approx((12.94, 22.96, 22.78), abs=0.02)


def test_sunrise_by_hand():
    # On this day the Sun is at 173°28′33″, and at 197°24′35″ with the ayanāṃśa.
    cara = -4 * 20 * (17 + 24.58 / 60) / 30
    equation = -21
    delay, daytime = sunrise_and_daytime(1_844_004, 75.7683 + 9, 4.0)
    assert 3600 * daytime == pytest.approx(1800 + cara, abs=0.01)
    assert 3600 * delay == pytest.approx(equation - cara / 2 - 90, abs=0.01)


def test_the_south_has_the_opposite_day_and_the_poles_no_sunrise():
    text, june = get_text("vakya"), int(julian_day("1282-06-15"))
    north, south = (text.daylight(june, Place(each, 80)) for each in (30, -30))
    assert north.length > 0.5 and north.length + south.length == pytest.approx(1)
    kinds = [text.daylight(june, Place(each, 0)).kind for each in (90, -90)]
    assert kinds == [DayKind.POLAR_DAY, DayKind.POLAR_NIGHT]


@each_variant
@pytest.mark.parametrize("body", get_text("vakya").bodies)
def test_every_line_is_second_hand_or_says_that_it_is_ours(name, body):
    rows = own_lines(explain(name, body, "1947-10-11"))
    assert len(rows) > 3
    for row in rows:
        if row["standing"] == "second-hand":
            assert row["verse"], row
        else:
            assert row["standing"] in ("convention", "emended") and row["remark"], row


def remarks(compute, *arguments):
    with recording() as steps:
        compute(*arguments)
    return {step.label: step.standing for step in steps if step.remark and step.label != "dhruva"}


def test_an_emended_or_doubtful_entry_says_so_where_it_is_used():
    def of_planet(body, days):
        found = remarks(planets.true_planet, body, PLANETS[body].sodhya.ghatikas / 60 + days)
        return {label: standing for label, standing in found.items() if "maṇḍala" not in label}

    assert remarks(moon.moon_of_day, MOON_KHANDA + 147) == {}
    assert remarks(moon.moon_of_day, MOON_KHANDA + 148) == {"the vākya": "emended"}
    assert list(remarks(moon.moon_of_day, MOON_KHANDA).values()) == ["convention"]
    assert of_planet(Body.SATURN, 21 * 378 + 1) == {"vākya for cycle 21, day 378": "emended"}
    assert of_planet(Body.MARS, 780 + 316) == {"vākya for cycle 2, day 315": "second-hand"}
    assert of_planet(Body.VENUS, 3 * 584 + 475) == {"corrector for cycle 4, day 474": "emended"}
    assert of_planet(Body.SATURN, 10_963) == {"days past the table's end": "convention"}


def test_the_goladipika_can_borrow_its_node_without_mean_motions():
    text, jd = get_text("goladipika", positions="vakya"), KALI_JDN + 1_600_000.0 + np.arange(30)
    source = get_text("vakya")
    from_node = source.longitude(Body.MOON, jd) - source.lunar_node(jd)
    assert text.latitude(Body.MOON, jd) == pytest.approx(
        4.5 * np.sin(np.radians(from_node)), abs=0.45
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("candravakya number=300", "from 0 to 248"),
        ("corrected_moon uncorrected=1 number=1.5 factor=32", "whole number"),
        ("yogyadi_sun sign=1 days=90", "days 0 to 32"),
        ("sankranti kali_years=5126 sign=12", "from 0 to 11"),
        ("mesa_sankranti kali_years=5126.5", "whole number"),
        ("true_planet body=moon day=0", "five planets"),
    ],
)
def test_a_rule_refuses_what_its_table_does_not_have(line, message):
    assert message in refusal_of(f"rule vakya {line}")
