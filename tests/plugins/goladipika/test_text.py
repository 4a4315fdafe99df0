"""The text as the harness sees it, and its errors against the sky."""

import numpy as np
import pytest

from siddhanta import Body, Equations, InputError, Place, Unsupported, get_text, recording
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.classical.sphere import Side
from siddhanta.dates import year_start
from siddhanta.interfaces import capabilities
from siddhanta.interfaces.sphere import DayKind
from siddhanta.rules import expand_verses
from siddhanta_goladipika.sphere.sunrise import sunrise_corrections
from support.exact_sphere import apart, horizontal, rms

VILLAGE = Place(10.85, 75.94)
DATES = np.linspace(year_start(1400), year_start(1450), 3001)
COMPUTATIONAL = "2-17, 30, 32, 38, 41-63, 70-280, 286-301"


def test_every_computational_verse_has_a_rule():
    rules = get_text("goladipika").rules()
    assert set(expand_verses(COMPUTATIONAL)) <= {verse for each in rules for verse in each.verses}
    assert len({each.name for each in rules}) == len(rules)
    assert all(each.summary for each in rules)


def test_it_says_what_it_lacks_and_what_it_borrows():
    text = get_text("goladipika")
    assert capabilities(text) == ["eclipses", "sphere"]
    assert "borrows its positions" in text.lacks(Equations)
    assert "geometry alone" in text.caveats()[0]
    assert text.provenance() == get_text("sky").provenance() != {}
    [caveat, *passed_on] = text.configured(positions="paramesvara").caveats()
    assert "those of paramesvara." in caveat and "Parahita" in passed_on[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("positions=paramesvra", "paramesvara"),
        ("positions=goladipika", "treatise on the sphere"),
        ("elements=sky", "epicycles"),
    ],
)
def test_a_source_that_cannot_serve_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        get_text(f"goladipika:{options}")


def everything(text, jd, place):
    gnomon = text.gnomon(jd, place)
    return [
        text.declination(Body.MOON, jd),
        text.right_ascension(Body.MARS, jd),
        text.latitude(Body.VENUS, jd),
        text.ascendant(jd, place),
        text.midheaven(jd, place),
        text.nonagesimal(jd, place),
        text.rising_times(jd, place)[3],
        text.diameter(Body.SUN, jd),
        gnomon.altitude,
        gnomon.azimuth,
    ]


@pytest.mark.parametrize("source", ["sky", "paramesvara", "suryasiddhanta", "sarvananda"])
def test_any_source_gives_about_the_same_for_one_instant_and_for_many(source):
    text, jd = get_text("goladipika", positions=source), DATES[:4]
    many = np.array(everything(text, jd, VILLAGE))
    one = everything(text, float(jd[2]), VILLAGE)
    assert all(isinstance(each, float) for each in one)
    assert one == pytest.approx(many[:, 2], abs=1e-7)
    assert np.abs(apart(many, np.array(everything(get_text("goladipika"), jd, VILLAGE)))).max() < 6
    assert np.shape(everything(text, np.empty(0), VILLAGE)) == (10, 0)


def test_the_errors_of_its_geometry_alone():
    text, sky = get_text("goladipika"), get_text("sky")

    def error(method, *arguments):
        return 60 * apart(getattr(text, method)(*arguments), getattr(sky, method)(*arguments))

    # The obliquity is 27.5′ too great, and the rms of a sine is its amplitude over √2.
    for body in (Body.SUN, Body.MOON):
        assert rms(error("declination", body, DATES)) == pytest.approx(27.5 / np.sqrt(2), abs=0.3)
    assert round(rms(error("right_ascension", Body.SUN, DATES))) == 5
    assert rms(error("right_ascension", Body.MOON, DATES)) < 7
    assert error("diameter", Body.SUN, DATES).mean() == pytest.approx(1.0, abs=0.05)
    # The real Moon and shadow are 31.08′ and 83.5′ at 384,400 km. The mean distance is 385,001.
    moon = 31.50 * 385_001 / 384_400 - 31.08
    assert error("diameter", Body.MOON, DATES).mean() == pytest.approx(moon, abs=0.05)
    shadow = 79.87 + 2 * 52.50 * (385_001 / 384_400 - 1) - 83.5
    assert error("shadow_diameter", DATES).mean() == pytest.approx(shadow, abs=0.1)
    assert error("horizontal_parallax", Body.MOON, DATES).mean() == pytest.approx(-4.5, abs=0.1)
    latitudes = [rms(error("latitude", body, DATES)) for body in FIVE_PLANETS]
    assert latitudes == pytest.approx([37, 30, 26, 15, 24], abs=1.5)
    ours, real = text.lunar_parallax(DATES, VILLAGE), sky.lunar_parallax(DATES, VILLAGE)
    hour_angle = sky.meridian_ascension(DATES, VILLAGE) - sky.right_ascension(Body.MOON, DATES)
    up = horizontal(hour_angle, sky.declination(Body.MOON, DATES), VILLAGE.latitude)[1] > 0
    assert 60 * rms((ours.longitude - real.longitude)[up]) == pytest.approx(3.4, abs=0.2)
    assert 60 * rms((ours.latitude - real.latitude)[up]) == pytest.approx(2.9, abs=0.2)
    ours, real = text.gnomon(DATES, VILLAGE).altitude, sky.gnomon(DATES, VILLAGE).altitude
    assert 60 * rms((ours - real)[(real > 5) & (real < 80)]) == pytest.approx(11, abs=1)


def test_sunrise_lacks_part_of_the_equation_of_time():
    text = get_text("goladipika:positions=paramesvara")
    days = int(year_start(1421)) + np.arange(0, 730, 3)
    ours, real = (
        text.daylight(days, VILLAGE),
        get_text("sky").as_reference_for(text).daylight(days, VILLAGE),
    )
    assert round(1440 * rms(ours.sunrise - real.sunrise)) == 7
    assert 86_400 * rms(ours.length - real.length) < 60


@pytest.mark.parametrize("divisor", ["sidereal", "solar"])
@pytest.mark.parametrize("side", Side)
def test_sunrise_is_the_sum_of_the_three_corrections(divisor, side):
    text = get_text("goladipika", positions="paramesvara", cara_divisor=divisor)
    day, place = 2_240_100, Place(text.reading.globe_at(647).latitude, 75.7683 - 2)
    six_at_lanka = day - 75.7683 / 360 - side.sign / 4
    six = six_at_lanka + 2 / 360
    sun, equation = text.tropical_sun(six), 60 * text.equation_of_sun(six)
    motion = 60 * text.source.text.speed(Body.SUN, six)
    shift = sunrise_corrections(text.reading, 1.0, sun, equation, 18.0, 647.0, side, motion).total
    daylight = text.daylight(day, place)
    found = daylight.sunrise if side is Side.RISING else daylight.sunset
    assert found == pytest.approx(six_at_lanka + shift, abs=1e-6)


def test_polar_places():
    text, midsummer = get_text("goladipika:positions=paramesvara"), 2_459_752
    for latitude, kind in ((67.41, DayKind.POLAR_DAY), (90, DayKind.POLAR_DAY), (-90, -1)):
        daylight = text.daylight(midsummer, Place(latitude, 20.1))
        assert (daylight.kind, daylight.length) == (kind, kind > 0) and np.isnan(daylight.sunrise)
    assert text.gnomon(float(midsummer), Place(90, 0)).altitude == pytest.approx(24, abs=0.05)
    for method in (text.ascendant, text.rising_times, text.lunar_parallax):
        with pytest.raises(Unsupported, match="66°"):
            method(float(midsummer), Place(-66, 0))


def test_the_verses_hour_angle_differs_from_the_real_one_by_the_reduction_to_the_equator():
    borrowed, verses = (
        get_text("goladipika", meridian=way).meridian_ascension(DATES[:200], VILLAGE)
        for way in ("borrowed", "verses")
    )
    assert rms(apart(verses, borrowed)) == pytest.approx(2.5 / np.sqrt(2), abs=0.15)


def test_the_hypotenuses_of_the_circles_give_nearly_the_same_latitude():
    text = get_text("goladipika:positions=paramesvara")
    ratio = text.configured(hypotenuses="circles").latitude(Body.MOON, DATES) / text.latitude(
        Body.MOON, DATES
    )
    assert 0.001 < np.abs(ratio - 1).max() < 0.01


def test_a_latitude_is_explained_by_its_own_verses():
    with recording() as steps:
        latitude = get_text("goladipika:positions=paramesvara").latitude(Body.MARS, 2_240_000.0)
    assert steps[-1].value == pytest.approx(60 * latitude)
    assert [step.verse for step in steps if step.verse] == [
        "127",
        "129",
        "127",
        "127",
        "130",
        "127",
        "133",
        "128",
    ]
