import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from skyfield.framelib import ecliptic_frame

from siddhanta import (
    Body,
    InputError,
    OutOfRange,
    Place,
    Unsupported,
    get_text,
    julian_day,
    recording,
)
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.dates import J2000
from siddhanta.frames import lahiri_ayanamsa
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.ephemeris import CODES
from support.cases import load_outside
from support.peer_sky import apparent, arcseconds, de406, de421, times, timescale

SKY = get_text("sky")
IN_TT = get_text("sky:delta_t=0")
SCATTERED = np.random.default_rng(1).uniform(625_400, 2_816_800, 400)


def test_swiss_ephemeris():
    outside = load_outside("sky-positions")
    limits = {int(year): each for year, each in outside["tolerance"]["by_first_year"].items()}
    for row in outside["positions"]:
        limit, jd = limits[max(year for year in limits if year <= row["year"])], row["jd_tt"]
        for body in SEVEN_BODIES:
            place = IN_TT.longitude(body, jd), IN_TT.latitude(body, jd)
            assert arcseconds(place, row[body]) < limit.get(body, limit["others"]), (row, body)
        assert arcseconds(lahiri_ayanamsa(jd), row["lahiri_ayanamsa"]) < limit["others"]


def test_horizons():
    outside = load_outside("sky-positions")
    (row,) = outside["horizons"]
    assert row["utc"] == "2016-03-20 04:30"
    jd = timescale().utc(2016, 3, 20, 4, 30).ut1
    place = SKY.longitude(Body.SUN, jd), SKY.latitude(Body.SUN, jd)
    miss = arcseconds(place, [row["longitude"], row["latitude"]])
    assert miss < outside["tolerance"]["horizons_arcsec"]


def test_the_frame_is_of_date():
    jd = julian_day("2016-03-20T04:30")
    assert SKY.longitude(Body.SUN, jd) == pytest.approx(359.99986, abs=0.5 / 3600)


@pytest.mark.parametrize("jd", [SCATTERED, 700_000.3 + np.arange(400)], ids=["scattered", "daily"])
def test_skyfield_apparent_over_the_whole_span(jd):
    t = times(jd)
    for body in CODES:
        seen = apparent(de406(), body, t)
        latitude, longitude, distance = seen.frame_latlon(ecliptic_frame)
        ascension, declination, _ = seen.radec("date")
        assert arcseconds(SKY.longitude(body, jd), longitude.degrees) < 0.05
        assert arcseconds(SKY.latitude(body, jd), latitude.degrees) < 0.05
        assert arcseconds(SKY.right_ascension(body, jd), 15 * ascension.hours) < 0.05
        assert arcseconds(SKY.declination(body, jd), declination.degrees) < 0.05
        # skyfield's distance is in the Sun's frame, in which the Earth moves at c / 10,000.
        vector = SKY.observatory.observe(Snapshot.ecliptic, jd, body)
        assert np.linalg.norm(vector, axis=0) == pytest.approx(distance.km, rel=1.1e-4)
    assert arcseconds(SKY.meridian_ascension(jd, Place(0, 0)), 15 * t.gast) < 0.05


def test_light_bends_at_the_sun_as_in_skyfield():
    jd = julian_day("2016-06-06") + np.linspace(-1, 3, 200)  # Venus passes behind the Sun
    longitude = apparent(de406(), Body.VENUS, times(jd)).frame_latlon(ecliptic_frame)[1]
    assert arcseconds(SKY.longitude(Body.VENUS, jd), longitude.degrees) < 0.1
    assert np.ptp(SKY.speed(Body.VENUS, jd)) < 0.001


def test_speed_is_the_rate_of_skyfields_longitude():
    jd, step = SCATTERED[:60], 0.01
    for body in CODES:
        before, after = (
            apparent(de406(), body, times(jd + shift)).frame_latlon(ecliptic_frame)[1].degrees
            for shift in (-step, step)
        )
        rate = ((after - before + 180) % 360 - 180) / (2 * step)
        assert arcseconds(SKY.speed(body, jd), rate) < 0.5


@pytest.mark.parametrize("body", [Body.MOON, Body.MERCURY, Body.SATURN])
def test_orbital_longitude_is_node_plus_argument_of_latitude(body):
    from skyfield.elementslib import osculating_elements_of

    t, kernel = times(J2000 + 777.0), de421()
    centre = kernel["earth" if body is Body.MOON else "sun"]
    orbit = osculating_elements_of(
        (kernel[CODES[body]] - centre).at(t), ecliptic_frame.rotation_at(t)
    )
    assert arcseconds(SKY.orbital_longitude(body, t.ut1), orbit.true_longitude.degrees) < 0.5


def test_distances_are_in_radii_of_the_deferent():
    jd = J2000 + np.arange(0, 30_000, 7.3)
    assert SKY.distance(Body.SUN, jd).mean() == pytest.approx(1, abs=1e-3)
    assert SKY.distance(Body.MOON, jd).mean() == pytest.approx(1, abs=1e-3)
    assert SKY.distance(Body.VENUS, jd).max() == pytest.approx(1.736, abs=0.005)
    assert SKY.distance(Body.JUPITER, jd).mean() == pytest.approx(1.01, abs=0.01)


@given(st.floats(625_400, 2_816_800), st.sampled_from(list(CODES)))
def test_an_instant_alone_is_the_same_as_in_an_array(jd, body):
    for array in (jd + np.arange(40) / 8, np.append(jd, SCATTERED[:20])):
        assert arcseconds(SKY.longitude(body, jd), SKY.longitude(body, array)[0]) < 1e-4
        assert arcseconds(SKY.speed(body, jd), SKY.speed(body, array)[0]) < 1e-3


def test_shapes_are_kept_across_chunks():
    jd = J2000 + np.arange(9000.0)
    flat = SKY.longitude(Body.MARS, jd)
    assert np.array_equal(SKY.longitude(Body.MARS, jd.reshape(3, -1)), flat.reshape(3, -1))
    assert flat[-1] == pytest.approx(SKY.longitude(Body.MARS, float(jd[-1])), abs=1e-8)
    assert type(SKY.longitude(Body.MARS, J2000)) is float
    assert SKY.speed(Body.MARS, np.empty(0)).shape == (0,)
    assert SKY.rising_times(jd.reshape(3, -1), Place(0, 0)).shape == (12, 3, 3000)


def test_what_is_kept_cannot_be_spoilt_or_confused():
    jd = J2000 + np.arange(5.0)
    speed, longitude = SKY.speed(Body.MOON, jd).copy(), SKY.longitude(Body.MOON, jd)
    SKY.speed(Body.MOON, jd)[:] = 0
    assert np.array_equal(SKY.speed(Body.MOON, jd), speed)
    assert (longitude - IN_TT.longitude(Body.MOON, jd) > 0.008).all()
    jd += 1
    assert SKY.longitude(Body.MOON, jd)[:-1] == pytest.approx(longitude[1:])


def test_the_kali_epoch_is_refused_with_the_span_and_a_file():
    with pytest.raises(OutOfRange, match=r"-3101-02-18.*-3000-02-2\d.*3000-03-0\d.*DE441") as error:
        SKY.longitude(Body.SUN, julian_day("-3101-02-18"))
    ends = np.array([error.value.first_jd, error.value.last_jd])
    assert np.abs(SKY.speed(Body.MOON, ends) - 13.5).max() < 2


@pytest.mark.parametrize("jd", [np.nan, np.inf, 1e300, np.array([J2000, np.nan])])
def test_what_is_no_date_is_refused(jd):
    for ask in (SKY.ayanamsa, SKY.delta_t_seconds, lambda jd: SKY.longitude(Body.SUN, jd)):
        with pytest.raises(InputError, match="finite Julian day"):
            ask(jd)


def test_the_lunar_points_have_longitudes_but_no_distance():
    assert SKY.longitude(Body.MOON_NODE, J2000) == pytest.approx(125.04, abs=0.01)
    assert SKY.longitude(Body.MOON_APOGEE, J2000) == pytest.approx(263.35, abs=0.01)
    assert 360 / SKY.speed(Body.MOON_NODE, J2000) == pytest.approx(-6798.38, abs=0.01)
    assert SKY.latitude(Body.MOON_NODE, J2000) == 0
    with pytest.raises(Unsupported, match="distance of the Moon's node"):
        SKY.distance(Body.MOON_NODE, J2000)


def test_ayanamsa():
    """The Calendar Reform Committee's value for 21 March 1956, as revised in 1985."""
    defined = 23 + 15 / 60 + 0.658 / 3600
    assert arcseconds(SKY.ayanamsa(julian_day("1956-03-21")), defined) < 0.2
    assert get_text("sky:ayanamsa=22;30").ayanamsa(J2000) == 22.5
    assert get_text("sky", ayanamsa="Revatī").label == "sky:ayanamsa=revati"
    with pytest.raises(InputError, match=r"lahiri.*number of degrees"):
        get_text("sky:ayanamsa=lahri")


def test_a_derivation_has_one_step():
    with recording() as steps:
        longitude = SKY.longitude(Body.MARS, J2000)
    assert [step.value for step in steps] == [longitude]


def test_loading_the_plugin_opens_nothing():
    code = (
        "import sys, siddhanta, siddhanta_sky.ephemeris as e; siddhanta.get_text('sky').options();"
        "assert not {'skyfield', 'jplephem'} & set(sys.modules);"
        "assert not e.open_de406.cache_info().currsize"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
