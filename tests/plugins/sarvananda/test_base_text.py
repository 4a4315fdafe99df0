"""The text behind the core's interfaces: options, arrays, far places and derivations."""

import numpy as np
import pytest

from siddhanta import Body, InputError, Place, Unsupported, get_text, julian_day, recording
from siddhanta.arrays import wrap
from siddhanta.frames import lahiri_ayanamsa
from siddhanta.interfaces.sphere import DayKind
from siddhanta.places import UJJAIN
from siddhanta_sarvananda import Sarvananda

TEXT = Sarvananda()
AS_WORKED = TEXT.configured(secular=False)
NOON = 2424529.999815
"""The moment of the book's running example."""
SUNRISE = TEXT.epoch + 4016 + 3956
OPTIONS_OF_PLACES = list(TEXT.options())[: list(TEXT.options()).index("date_rules")]
VARIANTS = [TEXT] + [
    TEXT.configured(**{name: value})
    for name, option in TEXT.options().items()
    for value in option.alternatives
    if name in OPTIONS_OF_PLACES
]
FAR_DATES = np.array([julian_day(year) for year in (-9999, -3101, 500, 1904, 9999)]) + 100.3


def everything(text, jd, place=UJJAIN):
    values = [text.ayanamsa(jd), text.ascendant(jd, place), text.nonagesimal(jd, place)]
    values += [text.gnomon(jd, place).azimuth, text.lunar_parallax(jd, place).longitude]
    values += [text.shadow_diameter(jd), text.diameter(Body.MOON, jd)]
    for body in text.bodies:
        values += [text.longitude(body, jd), text.mean_longitude(body, jd)]
        if body is not Body.MOON_APOGEE:
            values += [text.declination(body, jd), text.right_ascension(body, jd)]
        if (body, text.moon) != (Body.MOON, "four-fifths"):
            values.append(text.speed(body, jd))
    return values


@pytest.mark.parametrize("name", ["sarvananda", "Sarvānanda-karaṇa", "सर्वानन्दकरण"])
def test_it_is_registered(name):
    assert isinstance(get_text(name), Sarvananda)


@pytest.mark.parametrize("text", VARIANTS, ids=lambda text: text.label)
def test_an_array_gives_what_its_instants_give(text):
    together = np.array(everything(text, FAR_DATES))
    singly = [everything(text, float(jd)) for jd in FAR_DATES]
    assert all(type(value) is float for value in singly[0])
    assert together == pytest.approx(np.transpose(singly), abs=1e-7)
    assert all(value.shape == (0,) for value in everything(text, np.empty(0)))


@pytest.mark.guard
def test_the_almanac_is_the_books_own_example():
    """II.3.15: Friday, Pauṣa śukla 10 of Śaka 1837, at mean sunrise."""
    arya, jd = TEXT.configured(almanac="arya"), TEXT.epoch + 4016 + 303
    assert arya.sidereal_longitude(Body.SUN, jd) == pytest.approx(269.951389, abs=0.001)
    assert arya.sidereal_longitude(Body.MOON, jd) == pytest.approx(19.094444, abs=0.003)
    assert arya.sidereal_longitude(Body.MOON_APOGEE, jd) == pytest.approx(65.225833, abs=0.001)
    assert 60 * arya.speed(Body.MOON, jd) == pytest.approx(746.867, abs=0.04)
    assert arya.longitude(Body.MARS, jd) == TEXT.longitude(Body.MARS, jd)


def test_the_day_of_the_books_example():
    """I.4.29 has sunrise at 1;54 and sunset at 28;50 ghaṭikās."""
    day = AS_WORKED.daylight(2424530, UJJAIN)
    assert 60 * (day.sunrise - SUNRISE) == pytest.approx(1 + 54 / 60, abs=1 / 60)
    assert 60 * (day.sunset - SUNRISE) == pytest.approx(28 + 50 / 60, abs=1 / 60)
    assert day.kind == DayKind.ORDINARY


def test_the_ayanamsa_is_the_users_choice():
    assert TEXT.configured(ayanamsa="Lahiri").ayanamsa(NOON) == lahiri_ayanamsa(NOON)
    fixed = TEXT.configured(ayanamsa="22;30")
    assert fixed.ayanamsa(FAR_DATES).tolist() == [22.5] * 5
    assert get_text(fixed.label).ayanamsa(NOON) == 22.5


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"ayanamsa": "lahri"}, "lahiri"),
        ({"ayanamsa": 400}, "between"),
        ({"ayanamsa": float("nan")}, "no ayanāṃśa"),
        ({"almanac": "arya", "moon": "simple"}, "own Moon"),
        ({"almanac": "saura", "ayanamsa": "revati"}, "Leave out ayanamsa"),
    ],
)
def test_bad_options_are_named(settings, cause):
    with pytest.raises(InputError, match=cause):
        TEXT.configured(**settings)


def test_the_meridian_shifts_the_clock():
    east = TEXT.configured(meridian=TEXT.meridian + 1)
    later = TEXT.longitude(Body.MOON, NOON + 1 / 360)
    assert east.longitude(Body.MOON, NOON) == pytest.approx(later, abs=1e-7)


def test_borrowed_mean_motions_replace_all_of_its_own():
    source = TEXT.configured(meridian=70, secular=False, ayanamsa=20)
    mixed = TEXT.with_mean_motion(source)
    for body in Body:
        assert mixed.sidereal_longitude(body, NOON) == source.sidereal_longitude(body, NOON)
    assert TEXT.borrowed_means is None


@pytest.mark.parametrize(
    "ask",
    [
        lambda: TEXT.configured(moon="four-fifths").speed(Body.MOON, NOON),
        lambda: TEXT.configured(almanac="arya").with_mean_motion(TEXT),
        lambda: TEXT.distance(Body.MOON_NODE, NOON),
        lambda: TEXT.node(Body.SUN, NOON),
        lambda: TEXT.ascendant(NOON, Place(70, 0)),
        lambda: TEXT.rising_times(NOON, Place(-70, 0)),
        lambda: TEXT.gnomon(NOON, Place(90, 0)),
    ],
)
def test_what_the_book_cannot_say_is_unsupported(ask):
    with pytest.raises(Unsupported):
        ask()


@pytest.mark.parametrize("rule", ["sine", "steps"])
@pytest.mark.parametrize("latitude", [80, 90, -80, -90])
def test_polar_day_and_night(latitude, rule):
    solstices = np.array([2459752, 2459935])[:: 1 if latitude > 0 else -1]
    day = TEXT.configured(cara_rule=rule).daylight(solstices, Place(latitude, 20))
    assert day.kind.tolist() == [DayKind.POLAR_DAY, DayKind.POLAR_NIGHT]
    assert day.length.tolist() == [1, 0]
    assert np.isnan([day.sunrise, day.sunset]).all()


def test_the_midnight_sun_has_a_shadow():
    gnomon = TEXT.gnomon(julian_day("2022-06-21T00:00"), Place(80, 0))
    assert gnomon.altitude == pytest.approx(13.44, abs=0.05)
    assert abs(wrap(gnomon.azimuth)) < 2


@pytest.mark.parametrize("longitude", [-180, 180])
def test_sunrise_at_the_date_line_is_on_its_civil_day(longitude):
    day = TEXT.daylight(2451624, Place(0, longitude))
    assert day.sunrise + longitude / 360 == pytest.approx(2451623.75, abs=0.01)


def test_rising_times_have_a_column_an_instant():
    assert TEXT.rising_times(NOON, UJJAIN).sum() == pytest.approx(360)
    assert TEXT.rising_times(FAR_DATES, UJJAIN).shape == (12, 5)


@pytest.mark.parametrize("body", [Body.SUN, Body.MOON, Body.MERCURY, Body.SATURN])
@pytest.mark.parametrize("text", VARIANTS, ids=lambda text: text.label)
def test_a_derivation_cites_every_step_once(text, body):
    with recording() as steps:
        longitude = text.longitude(body, NOON)
        last = steps[-1]
        text.latitude(body, NOON)
        text.ayanamsa(NOON)
    assert last.value == longitude
    assert all(step.verse for step in steps)
    assert len({step.label for step in steps}) == len(steps)
