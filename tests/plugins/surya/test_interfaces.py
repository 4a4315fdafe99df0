"""Any date, any place, one instant or many."""

import pickle
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from siddhanta import Body, Place, Unsupported
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.dates import weekday, year_start
from siddhanta.interfaces.sphere import DayKind
from siddhanta_surya.calendar import almanac
from siddhanta_surya.sphere import diurnal
from support.surya import TEXT, UJJAIN

instants = st.floats(year_start(-9999), year_start(9999))
anywhere = st.builds(Place, st.floats(-90, 90), st.floats(-180, 180))
OF_A_BODY = (
    "longitude",
    "latitude",
    "speed",
    "distance",
    "declination",
    "right_ascension",
    "diameter",
)
OF_A_PLACE = ("ascendant", "midheaven", "nonagesimal", "meridian_ascension")


@given(instants, st.sampled_from(SEVEN_BODIES))
def test_one_instant_and_an_array_agree(jd, body):
    calls = [lambda t, name=name: getattr(TEXT, name)(body, t) for name in OF_A_BODY]
    calls += [lambda t, name=name: getattr(TEXT, name)(t, UJJAIN) for name in OF_A_PLACE]
    for call in calls:
        one, many = call(jd), call(np.full((2, 1), jd))
        assert (type(one), many.shape) == (float, (2, 1))
        assert wrap(many - one) == approx(0, abs=1e-8)
        assert call(np.empty(0)).shape == (0,)


def test_a_long_array_is_the_same_in_pieces():
    jd = np.linspace(1e6, 3e6, 40_000).reshape(2, -1)
    assert TEXT.longitude(Body.MARS, jd)[:, ::999] == approx(
        TEXT.longitude(Body.MARS, jd[:, ::999])
    )


@given(instants, anywhere)
def test_every_day_has_a_length_anywhere(jd, place):
    day = TEXT.daylight(int(jd), place)
    assert 0 <= day.length <= 1.001
    assert np.isnan(day.sunrise) == (day.kind != DayKind.ORDINARY)
    sun = TEXT.gnomon(jd, place)
    assert np.isfinite([sun.altitude, sun.azimuth]).all()
    if day.kind == DayKind.ORDINARY and abs(place.latitude) < 65:
        at_ends = TEXT.gnomon(np.array([day.sunrise, day.sunset]), place)
        assert at_ends.altitude == approx(0, abs=1e-4)
        assert at_ends.azimuth[0] < 180 < at_ends.azimuth[1]


def test_the_poles_have_half_a_year_of_day():
    year = 2451545 + np.arange(365)
    north, south = (TEXT.daylight(year, Place(latitude, 0)) for latitude in (90, -90))
    assert 183 < north.length.sum() < 190
    assert north.length + south.length == approx(1)
    assert TEXT.daylight(2459752, Place(67.41, 20.10)).kind == DayKind.POLAR_DAY


def test_a_body_that_never_sets_has_no_night():
    assert diurnal.day_and_night(90.0, 60.0, 24.0, 80.0).half_night == approx(0)


def test_at_sunrise_the_sun_is_the_ascendant():
    sunrise = TEXT.daylight(2086400 + np.arange(0, 365, 30), UJJAIN).sunrise
    miss = wrap(TEXT.ascendant(sunrise, UJJAIN) - TEXT.tropical_longitude(Body.SUN, sunrise))
    assert miss == approx(0, abs=1e-4)
    assert TEXT.rising_times(sunrise, UJJAIN).sum(axis=0) == approx(np.full(13, 360))


@pytest.mark.parametrize("latitude", [66, -66, 90])
def test_what_needs_rising_times_is_refused_in_the_far_north_and_south(latitude):
    place, jd = Place(latitude, 0), 2451545.0
    for call in (
        lambda: TEXT.ascendant(jd, place),
        lambda: TEXT.lunar_parallax(jd, place),
        lambda: TEXT.solar_eclipses(jd, jd + 1, place),
        lambda: TEXT.moonrises(jd, jd + 1, place),
        lambda: TEXT.first_crescents(jd, jd + 1, place),
    ):
        with pytest.raises(Unsupported, match="rising times"):
            call()


def test_unknown_bodies_are_refused():
    for name in (*OF_A_BODY, "mean_longitude", "apogee", "node", "horizontal_parallax"):
        with pytest.raises(Unsupported, match="uranus"):
            getattr(TEXT, name)(Body.URANUS, 2451545.0)


def test_the_weekday_mends_the_day_count():
    """Burgess and Whitney's Monday, 6 February 1860, for which the bare rule gives the next day."""
    assert TEXT.day_count_of_lunar_date(1781, 10, 14) == 1811982
    assert TEXT.day_count_of_lunar_date(1781, 10, 14, weekday=1) == 1811981
    assert weekday(588466 + 1811981) == "Monday"


def test_borrowed_means_replace_the_texts_own():
    corrected, jd = TEXT.configured(bija=True), 2400411.0
    mixed = TEXT.with_mean_motion(corrected).configured(speed_rule="text")
    for body in FIVE_PLANETS:
        assert mixed.longitude(body, jd) == corrected.longitude(body, jd)
        assert mixed.speed(body, jd) == corrected.speed(body, jd)
    assert abs(mixed.longitude(Body.SATURN, jd) - TEXT.longitude(Body.SATURN, jd)) > 1


@given(instants, st.sampled_from(["tithi", "karana", "naksatra", "yoga"]))
def test_the_linear_step_comes_near_the_end_of_a_limb(jd, kind):
    limb = getattr(almanac.pancanga(TEXT, jd), kind)
    end = almanac.limb_end(TEXT, kind, limb.number, jd)
    assert 60 * (end - jd) == approx(limb.to_come, abs=1.5)
    assert getattr(almanac.pancanga(TEXT, end - 1e-5), kind).number == limb.number
    assert getattr(almanac.pancanga(TEXT, end + 1e-5), kind).number != limb.number


def test_a_sankrantis_holy_time_is_that_of_half_the_disc():
    entry = almanac.sankranti(TEXT, 9, 2086300.0)
    later = entry.jd + entry.holy_nadis / 60
    assert entry.kind == "ayana"
    assert TEXT.longitude(Body.SUN, later) - 270 == approx(
        TEXT.diameter(Body.SUN, later) / 2, rel=0.01
    )
    new_moon = almanac.limb_end(TEXT, "tithi", 30, entry.jd)
    assert almanac.ancestors_time(TEXT, new_moon) == approx(30)


def test_no_entry_into_a_sign_is_a_sadasitimukha():
    kinds = [almanac.sankranti(TEXT, sign, 2086300.0).kind for sign in range(6)]
    assert kinds == ["viṣuva", "viṣṇupadī", None, "ayana", "viṣṇupadī", None]
    assert all(point % 30 for point in almanac.sadasitimukhas())


def test_a_meridian_further_east_brings_everything_earlier():
    moved, jd = TEXT.configured(meridian=TEXT.meridian + 36), 2086300.0
    for body in TEXT.bodies:
        assert moved.tropical_longitude(body, jd) == approx(TEXT.tropical_longitude(body, jd + 0.1))
    assert moved.day_count(jd) == approx(TEXT.day_count(jd) + 0.1, abs=1e-8)
    assert moved.jovian_years(jd) == approx(TEXT.jovian_years(jd + 0.1), abs=1e-9)
    own, shifted = ([each.jd for each in text.patas(jd, jd + 60)] for text in (TEXT, moved))
    assert own and np.subtract(own, shifted) == approx(0.1, abs=1e-6)


def test_the_heavy_subjects_are_not_loaded_at_the_start():
    code = "import sys, siddhanta_surya; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "siddhanta_surya.motion" in loaded
    for subject in ("eclipses", "phenomena", "calendar", "sphere.gnomon"):
        assert f"siddhanta_surya.{subject}" not in loaded


def test_a_text_that_has_been_used_pickles_and_takes_new_options():
    text, span = TEXT.configured(syzygy_steps="one"), (2086300.0, 2087000.0, UJJAIN)
    found = text.lunar_eclipses(*span)
    assert pickle.loads(pickle.dumps(text)).lunar_eclipses(*span) == found
    assert text.configured(syzygy_steps="repeated").lunar_eclipses(*span) != found
