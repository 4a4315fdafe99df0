"""The text against the sky. The expected figures are from an independent computation on DE406."""

import numpy as np
import pytest
from pytest import approx

from siddhanta import Body, get_text
from siddhanta.arrays import wrap
from siddhanta.dates import year_start
from support.surya import TEXT, UJJAIN, some


@pytest.fixture(scope="module")
def sky():
    return get_text("sky").as_reference_for(TEXT)


def century(year):
    return np.linspace(year_start(year - 50), year_start(year + 50), 1009)


@pytest.mark.parametrize(
    ("year", "bija", "body", "mean", "deviation", "last_digit"),
    [
        (1000, False, Body.SUN, -0.36, 0.17, 0.01),
        (1000, False, Body.MOON, -0.3, 1.4, 0.1),
        (1000, False, Body.MARS, 0.8, 1.4, 0.1),
        (1000, False, Body.MERCURY, -0.1, 3.7, 0.1),
        (1000, False, Body.JUPITER, 0.2, 0.4, 0.1),
        (1000, False, Body.VENUS, -0.3, 0.5, 0.1),
        (1000, False, Body.SATURN, -0.8, 1.2, 0.1),
        (1500, True, Body.VENUS, -1.0, 0.4, 0.1),
        (1500, True, Body.SATURN, 0.0, 1.3, 0.1),
    ],
)
def test_tropical_longitudes(sky, year, bija, body, mean, deviation, last_digit):
    jd = century(year)
    errors = wrap(TEXT.configured(bija=bija).tropical_longitude(body, jd) - sky.longitude(body, jd))
    # The expected figures are those of 600 random instants, and so have a standard error.
    doubt = last_digit / 2 + 2 * deviation / 600**0.5
    assert (errors.mean(), errors.std()) == approx((mean, deviation), abs=doubt)


def test_latitudes(sky):
    expected = {
        "moon": 0.49,
        "mars": 0.44,
        "mercury": 0.91,
        "jupiter": 0.26,
        "venus": 0.43,
        "saturn": 0.38,
    }
    jd = century(1000)
    for name, rms in expected.items():
        errors = TEXT.latitude(Body(name), jd) - sky.latitude(Body(name), jd)
        assert np.sqrt(np.mean(errors**2)) == approx(rms, rel=0.08)


def paired(ours, real):
    return [(a, b) for a in ours for b in real if abs(a.middle.jd - b.middle.jd) < 1]


def test_every_umbral_lunar_eclipse_about_1000_is_found_and_nine_are_false(sky):
    # The other computation's count of 78 leaves out the eclipse of 18 December 1024.
    span = year_start(975), year_start(1025) - 20, UJJAIN
    ours = TEXT.lunar_eclipses(*span)
    real = [eclipse for eclipse in sky.lunar_eclipses(*span) if eclipse.type != "penumbral"]
    pairs = paired(ours, real)
    assert len(pairs) == len(real) == 78
    assert len(ours) - len(pairs) == 9
    minutes = [1440 * (a.middle.jd - b.middle.jd) for a, b in pairs]
    assert (np.mean(minutes), np.std(minutes)) == approx((-3, 16), abs=1.5)
    assert np.sqrt(np.mean([(a.magnitude - b.magnitude) ** 2 for a, b in pairs])) == approx(
        0.16, abs=0.01
    )


def test_solar_eclipses_at_ujjain_about_500(sky):
    span = year_start(450), year_start(550), UJJAIN
    ours, real = ([e for e in each.solar_eclipses(*span) if e.visible] for each in (TEXT, sky))
    pairs = paired(ours, real)
    assert (len(pairs), len(real) - len(pairs), len(ours) - len(pairs)) == (23, 9, 24)
    minutes = [1440 * (a.middle.jd - b.middle.jd) for a, b in pairs]
    assert (np.mean(minutes), np.std(minutes)) == approx((38, 46), abs=1)


def test_on_the_real_sun_and_moon_the_procedure_touches_the_moon_where_the_shadow_does(sky):
    span = year_start(2018), year_start(2020), UJJAIN
    pairs = paired(TEXT.procedure_for(sky).lunar_eclipses(*span), sky.lunar_eclipses(*span))
    assert len(pairs) == 4
    for ours, real in pairs:
        assert ours.magnitude == approx(real.magnitude, abs=0.1)
        for contact in ("first", "last"):
            angles = (getattr(each, contact).position_angle for each in (ours, real))
            assert wrap(np.subtract(*angles)) == approx(0, abs=10)


def test_sunrise_ascendant_and_moonrise_at_ujjain_about_500(sky):
    start, stop = year_start(500), year_start(505)
    days = np.arange(int(start), int(stop), 7)
    minutes = 1440 * (TEXT.daylight(days, UJJAIN).sunrise - sky.daylight(days, UJJAIN).sunrise)
    assert (minutes.mean(), minutes.std(), np.abs(minutes).max()) == approx((0, 7, 11), abs=0.5)
    jd = np.linspace(start, stop, 1009)
    degrees = wrap(TEXT.ascendant(jd, UJJAIN) - sky.ascendant(jd, UJJAIN))
    assert (degrees.mean(), degrees.std()) == approx((0.2, 1.7), abs=0.15)
    real = sky.moonrises(start - 1, start + 61, UJJAIN)
    for event in some(TEXT.moonrises(start, start + 60, UJJAIN)):
        miss = min(abs(each.jd - event.jd) for each in real if each.what == event.what)
        assert 1440 * miss < 17 + 11  # The worst interval from sunset, and the worst sunset.


def test_patas_are_out_by_about_two_hours(sky):
    span = year_start(500), year_start(504)
    ours = TEXT.patas(*span)
    hours = [
        24 * min(abs(e.jd - real.jd) for e in ours if e.what == real.what)
        for real in sky.patas(*span)
    ]
    assert np.median(hours) == approx(2, abs=0.7)
