"""Planets and sphere, against the sky and against independent geometry."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import Body, Place, Unsupported, get_text, recording
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.classical.sphere import Side
from siddhanta.dates import jd_of_year, year_start
from siddhanta.frames import lahiri_ayanamsa
from siddhanta.interfaces import capabilities
from siddhanta.places import UJJAIN
from siddhanta.rules import expand_verses
from siddhanta_aryabhatiya.motion import equations
from siddhanta_aryabhatiya.phenomena import visibility
from siddhanta_aryabhatiya.sphere import circles
from support import exact_sphere as true
from support.exact_sphere import apart, rms

COMPUTATIONAL = (
    "1.2-12, 2.10, 2.15, 3.1-8, 3.10-12, 3.17-25, 4.1-4, 4.18-21, 4.23-36, 4.38-45, 4.47"
)


def span(first, last):
    return np.linspace(year_start(first), year_start(last), 2003)


def test_every_computational_verse_has_a_rule():
    rules = get_text("aryabhata").rules()
    assert set(expand_verses(COMPUTATIONAL)) <= {verse for each in rules for verse in each.verses}
    assert len({each.name for each in rules}) == len(rules)


def test_both_texts_carry_their_caveats():
    assert "frame='sun'" in " ".join(get_text("aryabhatiya").caveats())
    assert "Parahita" in get_text("paramesvara").caveats()[0]
    assert len(capabilities(get_text("paramesvara"))) == 6


def test_the_errors_in_the_authors_time():
    text, sky, jd = get_text("aryabhatiya"), get_text("sky"), span(469, 529)
    precession = lahiri_ayanamsa(jd) - lahiri_ayanamsa(jd_of_year(499.2))
    errors = [
        60 * apart(text.longitude(body, jd) + precession, sky.longitude(body, jd))
        for body in SEVEN_BODIES
    ]
    assert [rms(each) for each in errors] == pytest.approx([16, 83, 143, 48, 106, 59, 96], abs=1)
    assert [each.mean() for each in errors] == pytest.approx([15, 9, 13, 15, 21, 17, 14], abs=1)
    latitudes = [60 * rms(text.latitude(b, jd) - sky.latitude(b, jd)) for b in SEVEN_BODIES[1:]]
    assert latitudes == pytest.approx([31, 46, 26, 25, 18, 25], abs=1)
    other = text.configured(odd_at="end")
    reversed_errors = [
        60 * rms(apart(other.longitude(body, jd) + precession, sky.longitude(body, jd)))
        for body in (Body.SATURN, Body.VENUS)
    ]
    assert reversed_errors == pytest.approx([48, 79], abs=1)


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("aryabhatiya", [14, 120, 163, 375, 220, 259, 314]),
        ("paramesvara", [14, 83, 388, 71, 118, 91, 246]),
    ],
)
def test_the_errors_in_paramesvaras_time(name, wanted):
    text, sky, jd = get_text(name), get_text("sky"), span(1393, 1433)
    ayanamsa = get_text("paramesvara").ayanamsa(jd)
    errors = [
        60 * rms(apart(text.longitude(body, jd) + ayanamsa, sky.longitude(body, jd)))
        for body in SEVEN_BODIES
    ]
    assert errors == pytest.approx(wanted, abs=1, rel=0.01)


@given(st.floats(year_start(-9999), year_start(9999)), st.sampled_from(SEVEN_BODIES))
def test_one_instant_is_an_element_of_many(jd, body):
    text = get_text("paramesvara")
    for method in (text.longitude, text.latitude, text.speed, text.distance, text.declination):
        one = method(body, jd)
        assert type(one) is float
        assert method(body, np.array([jd, 0.0]))[0] == pytest.approx(one, abs=1e-8)


@given(st.floats(0, 360))
def test_the_moons_distance_is_where_bhaskaras_rounds_settle(anomaly):
    across, along = (7 / 80 * equations.sine(anomaly + turn) / 3438 for turn in (0, 90))
    wanted = 3438
    for _ in range(25):
        wanted = np.hypot(3438 + along * wanted, across * wanted)
    assert equations.distance(Body.MOON, anomaly) == pytest.approx(wanted)


def test_the_equations_work_on_another_texts_mean_places():
    mixed = get_text("aryabhatiya").with_mean_motion(get_text("paramesvara"))
    corrected, jd = get_text("paramesvara"), span(1400, 1410)[::100]
    for body in mixed.bodies:
        assert list(mixed.tropical_longitude(body, jd)) == list(
            corrected.tropical_longitude(body, jd)
        )
    assert list(mixed.ascendant(jd, UJJAIN)) == list(corrected.ascendant(jd, UJJAIN))


def test_the_derivation_runs_from_the_day_count_to_the_true_place():
    with recording() as steps:
        mars = get_text("paramesvara").longitude(Body.MARS, 2_240_000.0)
    assert (steps[0].label, steps[-1].value) == ("ahargaṇa", mars)
    equations_taken = [step.label for step in steps if step.label.endswith("a equation")]
    assert [each for each in equations_taken if "with" not in each] == [
        *("manda equation", "śīghra equation") * 2
    ]
    assert all(step.verse for step in steps)


@pytest.mark.guard
def test_a_lunar_date_is_counted_to_its_day():
    # Parameśvara's eclipse of Kali day 1,643,524, a Saturday, ended Kārttika of Śaka 1320.
    text = get_text("aryabhatiya")
    assert abs(text.day_count_of_lunar_date(1320, 7, 29) - 1_643_524) <= 1
    assert text.day_count_of_lunar_date(1320, 7, 29, weekday=6) == 1_643_524


def test_what_the_book_does_not_treat_is_unsupported():
    text = get_text("aryabhatiya")
    for method, body in ((text.longitude, Body.URANUS), (text.node, Body.SUN)):
        with pytest.raises(Unsupported, match=body):
            method(body, 0.0)


@pytest.mark.parametrize("place", [UJJAIN, Place(-34, -179.9), Place(0, 180)])
def test_the_sphere_in_the_authors_time_is_near_the_real_one(place):
    text, jd = get_text("aryabhatiya"), span(495, 505)[::5]
    sky, days = get_text("sky").as_reference_for(text), jd.astype(int)
    # The missing part of the equation of time is 1.75° rms, which is 7 minutes.
    assert 1.5 < rms(apart(text.ascendant(jd, place), sky.ascendant(jd, place))) < 2.3
    assert rms(text.gnomon(jd, place).altitude - sky.gnomon(jd, place).altitude) < 1.8
    assert (
        6 < 1440 * rms(text.daylight(days, place).sunrise - sky.daylight(days, place).sunrise) < 8.5
    )
    assert rms(text.rising_times(jd, place) - sky.rising_times(jd, place)) < 0.15
    ours, real = text.lunar_parallax(jd, place), sky.lunar_parallax(jd, place)
    assert 60 * max(rms(ours.longitude - real.longitude), rms(ours.latitude - real.latitude)) < 5
    sunrise = text.daylight(days, place).sunrise
    assert np.abs(text.gnomon(sunrise, place).altitude).max() < 0.05


def test_the_day_circle_and_gnomon_are_those_of_trigonometry():
    declination = true.equatorial(50.0)[1]
    cara = circles.day_circle(50.0, UJJAIN).ascensional_difference
    assert cara == pytest.approx(true.cara(declination, 23.15), abs=0.03)
    assert circles.great_gnomon(50.0, UJJAIN).gnomon == pytest.approx(
        3438 * true.cos(23.15 - declination), abs=2
    )
    assert circles.rising_times(Place(0, 0))[:3] == pytest.approx([1670, 1795, 1935], abs=1)
    on_vertical = 3438 * true.sin(declination) / true.sin(23.15)
    assert circles.prime_vertical_gnomon(50.0, UJJAIN) == pytest.approx(on_vertical, abs=3)
    # Brahmagupta's objection: this Sun does cross the prime vertical.
    assert true.equatorial(70.0)[1] < 23.15 and circles.prime_vertical_gnomon(70.0, UJJAIN) is None


@pytest.mark.parametrize("longitude", [0.0, 90.0, 180.0, 270.0])
@pytest.mark.parametrize("side", Side)
def test_the_visibility_corrections_have_the_true_sense(longitude, side):
    at_lanka = 60 * apart(true.coascendant(longitude, 1.0, 0, side.sign), longitude)
    assert visibility.ayana_correction(longitude, 60.0) == pytest.approx(
        at_lanka, rel=0.1, abs=1e-6
    )
    if longitude % 180:
        at_ujjain = 60 * apart(true.coascendant(longitude, 1.0, 23.15, side.sign), longitude)
        assert visibility.aksa_correction(60.0, UJJAIN, side) == pytest.approx(at_ujjain, rel=0.12)


def test_the_product_of_4_25_gives_the_traditional_rising_times_at_lanka():
    ends = [60 * circles.right_ascension(arc) for arc in (0, 30, 60, 90)]
    assert np.diff(ends)[:2] == pytest.approx([1670, 1795], abs=1)
    assert 5380 < ends[-1] < 5400


def test_the_valana_is_true_where_the_versed_sine_is_the_sine():
    rising_equinox = visibility.valana(0.0, -90.0, UJJAIN)
    assert list(rising_equinox.values()) == pytest.approx([23.15, 24, 47.15])
    assert visibility.valana(180.0, 90.0, UJJAIN)["total"] == pytest.approx(-47.15)
    assert visibility.valana(90.0, 0.0, UJJAIN)["total"] == 0


def test_the_circle_of_the_nonagesimal_is_square_to_the_ecliptic():
    rings = get_text("aryabhatiya").armillary(1_903_400.3, UJJAIN).strokes
    ecliptic, vertical = (np.linalg.svd(rings[n].points)[2][-1] for n in (-3, -1))
    assert (ecliptic @ vertical, vertical[2]) == pytest.approx((0, 0), abs=1e-9)
