import numpy as np
import pytest
from skyfield import almanac
from skyfield.framelib import ecliptic_frame

from siddhanta import About, Body, Place, Sphere, Unsupported, get_text, julian_day
from siddhanta.dates import J2000, day_number
from siddhanta.interfaces.sphere import DayKind
from siddhanta.places import UJJAIN
from support.peer_sky import apparent, arcseconds, de421, site, times

SKY = get_text("sky")
JD = J2000 + np.random.default_rng(3).uniform(0, 7000, 60)
PLACES = [UJJAIN, Place(-41, 180), Place(0, -180), Place(59, 18)]
KIRUNA = Place(67.41, 20.10)
SECOND = 1 / 86400


class RefractingText(Sphere):
    about = About(name="refracting", title="A text with refraction")
    horizon = -0.5

    def declination(self, body, jd):
        raise NotImplementedError


@pytest.mark.parametrize("place", PLACES, ids=str)
@pytest.mark.parametrize(("horizon", "minutes"), [("centre", 0), ("refracted", -34), ("limb", -50)])
def test_sunrise_and_sunset_by_skyfields_almanac(place, horizon, minutes):
    days = 2_455_000 + np.arange(30)
    daylight = get_text("sky", horizon=horizon).daylight(days, place)
    start, stop = (times(day - 0.5 - place.longitude / 360) for day in (days[0], days[-1] + 1))
    search = de421()["earth"] + site(place), de421()["sun"], start, stop
    altitude = minutes / 60 - 8.66 / 3600  # the almanac has the Sun's parallax
    rises, sets = (
        f(*search, altitude)[0].ut1 for f in (almanac.find_risings, almanac.find_settings)
    )
    assert daylight.sunrise == pytest.approx(rises, abs=0.1 * SECOND)
    assert daylight.sunset == pytest.approx(sets, abs=0.1 * SECOND)
    assert daylight.length == pytest.approx(sets - rises, abs=0.2 * SECOND)


def test_sunset_in_antiquity_is_in_ut():
    sunset = (
        get_text("sky:horizon=limb").daylight(day_number(-800, 6, 1), Place(32.55, 44.42)).sunset
    )
    assert sunset == pytest.approx(julian_day("-800-06-01T15:54"), abs=60 * SECOND)


def test_polar_days_and_nights():
    summer = SKY.daylight(day_number(2022, 6, 21), KIRUNA)
    assert (summer.kind, summer.length) == (DayKind.POLAR_DAY, 1)
    assert np.isnan([summer.sunrise, summer.sunset]).all()
    winter = SKY.daylight(day_number(2022, 12, 21), KIRUNA)
    assert (winter.kind, winter.length) == (DayKind.POLAR_NIGHT, 0)
    year = day_number(2022) + np.arange(365)
    kinds = SKY.daylight(year, Place(90, 0)).kind
    assert DayKind.ORDINARY not in kinds
    assert (kinds == DayKind.POLAR_DAY).sum() in (186, 187, 188)
    near = SKY.daylight(year, KIRUNA)
    rises = near.sunrise[near.kind == DayKind.ORDINARY]
    assert np.abs(SKY.gnomon(rises, KIRUNA).altitude).max() < 0.05 / 3600


def test_the_horizon_is_the_measured_texts_unless_it_is_set():
    assert SKY.horizon == 0
    assert SKY.as_reference_for(RefractingText()).horizon == -0.5
    assert get_text("sky:horizon=centre").as_reference_for(RefractingText()).horizon == 0
    sunrise = SKY.as_reference_for(RefractingText()).daylight(2_000_000, UJJAIN).sunrise
    assert SKY.gnomon(sunrise, UJJAIN).altitude == pytest.approx(-0.5, abs=1e-5)


@pytest.mark.parametrize("place", PLACES, ids=str)
def test_gnomon_and_lunar_parallax_by_skyfield(place):
    t, gnomon = times(JD), SKY.gnomon(JD, place)
    altitude, azimuth, _ = apparent(de421(), Body.SUN, t).frame_latlon(site(place))
    assert arcseconds(gnomon.altitude, altitude.degrees) < 0.1
    assert arcseconds(gnomon.azimuth, azimuth.degrees) < 1
    shadow = np.where(altitude.degrees > 0, 12 / np.tan(altitude.radians), np.nan)
    assert gnomon.shadow == pytest.approx(shadow, rel=1e-3, nan_ok=True)

    seen, central = (
        apparent(de421(), Body.MOON, t, at).frame_latlon(ecliptic_frame) for at in (place, None)
    )
    parallax = SKY.lunar_parallax(JD, place)
    # skyfield's place has up to 0.33″ of diurnal aberration.
    assert arcseconds(parallax.latitude, seen[0].degrees - central[0].degrees) < 0.4
    assert arcseconds(parallax.longitude, seen[1].degrees - central[1].degrees) < 0.4


def north_east_up(longitude, jd, place):
    """Of points of the ecliptic, by skyfield's rotations."""
    t, angle = times(jd), np.radians(longitude)
    ecliptic = np.array([np.cos(angle), np.sin(angle), 0 * angle])
    rotations = site(place).rotation_at(t), ecliptic_frame.rotation_at(t)
    return np.einsum("ijn,kjn,kn->in", *rotations, ecliptic)


@pytest.mark.parametrize("place", [*PLACES, Place(75, 10), Place(-80, 10)], ids=str)
def test_the_points_of_the_ecliptic(place):
    _, east, up = north_east_up(SKY.ascendant(JD, place), JD, place)
    assert np.abs(up).max() < 1e-6
    assert (east > 0).all()
    north, east, up = north_east_up(SKY.midheaven(JD, place), JD, place)
    assert np.abs(east).max() < 1e-6
    latitude = np.radians(place.latitude)
    assert (up * np.cos(latitude) - north * np.sin(latitude) > 0).all()
    before, highest, after = (
        north_east_up(SKY.nonagesimal(JD, place) + shift, JD, place)[2] for shift in (-1, 0, 1)
    )
    assert (highest > before).all()
    assert before == pytest.approx(after, abs=1e-7)


@pytest.mark.parametrize("place", PLACES, ids=str)
def test_rising_times_are_the_ascendants_stay_in_each_sign(place):
    day = J2000 + np.arange(7200) / 7200 * 0.99726957
    stay = np.bincount((SKY.ascendant(day, place) // 30).astype(int)) / 20
    assert SKY.rising_times(J2000, place) == pytest.approx(stay, abs=0.051)
    assert SKY.rising_times(JD, place).shape == (12, JD.size)


def test_rules_that_fail_for_a_whole_place():
    with pytest.raises(Unsupported, match="polar circle"):
        SKY.rising_times(J2000, KIRUNA)
    with pytest.raises(Unsupported, match="pole"):
        SKY.ascendant(J2000, Place(-90, 0))


def test_discs():
    """Meeus, Astronomical Algorithms, example 47.a, and the Sun's 959.63″ at 1 au."""
    in_tt = get_text("sky:delta_t=0")
    assert in_tt.horizontal_parallax(Body.MOON, 2448724.5) == pytest.approx(0.991990, abs=3e-5)
    at_one_au = SKY.diameter(Body.SUN, JD) * SKY.distance(Body.SUN, JD) * 1800
    assert at_one_au == pytest.approx(959.63, abs=0.02)
    ratio = SKY.diameter(Body.MOON, JD) / SKY.horizontal_parallax(Body.MOON, JD)
    assert ratio == pytest.approx(2 * 0.2724, abs=1e-4)


def test_the_shadow_by_skyfields_eclipse_finder():
    from skyfield.eclipselib import lunar_eclipses

    t, _, details = lunar_eclipses(times(J2000), times(J2000 + 1000), de421())
    assert (
        arcseconds(SKY.shadow_diameter(t.ut1) / 2, np.degrees(details["umbra_radius_radians"])) < 1
    )
