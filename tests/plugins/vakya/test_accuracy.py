"""The table of docs/texts/vakya.md, which an independent program measured on other instants."""

import numpy as np
import pytest

from siddhanta import Body, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare import compare

# The mean and rms error in minutes, from the Sun to Saturn, and then that of a tithi's end.
TABLE = {
    (1282, "text"): [
        (0, 9), (-14, 86), (11, 345), (0, 74), (17, 132), (55, 77), (-205, 231), (28, 169),
    ],
    (2015, "text"): [
        (0, 10), (-45, 93), (-20, 608), (6, 145), (25, 144), (72, 87), (-330, 353), (89, 183),
    ],
    (2015, "almanac"): [
        (0, 10), (-21, 84), (-20, 608), (6, 145), (24, 144), (71, 87), (-331, 353), (40, 165),
    ],
}  # fmt: skip
ZERO_POINTS = {1282: 12.38, 2015: 24.26}
SAMPLE = 3000
each_row = pytest.mark.parametrize(("year", "profile"), TABLE)


def instants_about(year):
    return np.linspace(julian_day(year - 30), julian_day(year + 30), 6007)


def assert_agrees(mean, rms, stated):
    """Within the rounding, and two standard errors of the table's sample."""
    allowed = 0.5 + 2 * np.sqrt(rms**2 - mean**2) / np.sqrt(SAMPLE)
    assert (mean, rms) == pytest.approx(stated, abs=allowed)


@each_row
def test_the_longitudes(year, profile):
    text, sky = get_text("vakya", profile=profile), get_text("sky")
    jd = instants_about(year)
    gaps = {b: wrap(text.longitude(b, jd) - sky.tropical_longitude(b, jd)) for b in SEVEN_BODIES}
    # The zero point moves with precession, and is fitted to the Sun.
    zero_point = np.polyval(np.polyfit(jd - jd.mean(), gaps[Body.SUN], 1), jd - jd.mean())
    assert -zero_point.mean() == pytest.approx(ZERO_POINTS[year], abs=0.01)
    for gap, stated in zip(gaps.values(), TABLE[year, profile], strict=False):
        error = 60 * wrap(gap - zero_point)
        assert_agrees(error.mean(), np.sqrt(np.mean(error**2)), stated)


@each_row
def test_the_ends_of_tithis(year, profile):
    """The table turns the error of the Moon minus the Sun into time at their mean speeds."""
    text, sky = get_text("vakya", profile=profile), get_text("sky")
    jd = instants_about(year)
    own, real = (t.longitude(Body.MOON, jd) - t.longitude(Body.SUN, jd) for t in (text, sky))
    late = 1440 * wrap(real - own) / (360 / 29.530589)
    assert_agrees(late.mean(), np.sqrt(np.mean(late**2)), TABLE[year, profile][-1])
    # The ends themselves, which `compare` finds, err by nearly the same.
    [row] = compare(year - 30, year + 30, texts=text, quantities="tithi_end")
    assert (row["mean"], row["rms"]) == pytest.approx(
        (late.mean(), np.sqrt(np.mean(late**2))), abs=5
    )


def test_the_almanacs_greatest_errors_and_wrong_tithis_today():
    text, sky, jd = get_text("vakya", profile="almanac"), get_text("sky"), instants_about(2015)
    own, real = (t.longitude(Body.MOON, jd) - t.longitude(Body.SUN, jd) for t in (text, sky))
    assert round(100 * np.mean(own % 360 // 12 != real % 360 // 12)) == 9
    assert round(24 * np.abs(wrap(own - real)).max() / (360 / 29.530589)) == 7

    def greatest(body):
        gap, suns = (text.longitude(b, jd) - sky.longitude(b, jd) for b in (body, Body.SUN))
        zero_point = np.polyval(np.polyfit(jd - jd.mean(), wrap(suns), 1), jd - jd.mean())
        return round(np.abs(wrap(gap - zero_point)).max())

    assert greatest(Body.MERCURY) == 25
    assert {greatest(body) for body in (Body.VENUS, Body.MARS, Body.SATURN)} <= {10, 11}
