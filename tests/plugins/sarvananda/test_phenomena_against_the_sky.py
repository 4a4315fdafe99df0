"""The book's events minus the real ones at Ujjain, in small samples."""

import numpy as np
import pytest

from siddhanta import Body, Place, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.dates import civil_day
from siddhanta.places import UJJAIN
from siddhanta_sarvananda.phenomena import daily, horns, short_method
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting, conjunctions_of_year

BOOK = get_text("sarvananda")
START = julian_day("1925-01-01")
YEAR = 365.25
PATA_SPAN = julian_day("1925-02-01"), julian_day("1928-02-01")


@pytest.fixture(scope="module")
def sky():
    return get_text("sky").as_reference_for(BOOK)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def hour_angle_and_declination(sky, body, jd, place):
    return sky.meridian_ascension(jd, place) - sky.right_ascension(body, jd), sky.declination(
        body, jd
    )


def altitude(sky, body, jd, place):
    turn, height = np.radians(hour_angle_and_declination(sky, body, jd, place))
    pole = np.radians(place.latitude)
    sine = np.sin(height) * np.sin(pole) + np.cos(height) * np.cos(pole) * np.cos(turn)
    return np.degrees(np.arcsin(sine))


def nearest(event, others):
    alike = (each for each in others if each.what == event.what)
    return min(alike, key=lambda each: abs(each.jd - event.jd))


def errors(ours, real):
    return np.array([event.jd - nearest(event, real).jd for event in ours])


@pytest.fixture(scope="module")
def real_moonrises(sky):
    return sky.moonrises(START, START + 90, UJJAIN)


@pytest.mark.parametrize(
    ("options", "usual", "greatest"),
    [({}, 0.25, 0.7), ({"passage_steps": "once"}, 1.6, 3.6), ({"quick_moon": True}, 0.7, 1.5)],
)
def test_moonrise_and_moonset_in_minutes(real_moonrises, options, usual, greatest):
    ours = BOOK.configured(**options).moonrises(START, START + 90, UJJAIN)
    assert [each.what for each in ours] == [each.what for each in real_moonrises]
    minutes = 1440 * errors(ours, real_moonrises)
    assert rms(minutes) < usual
    assert abs(minutes).max() < greatest


@pytest.mark.parametrize("passage", ["rising", "setting"])
@pytest.mark.parametrize("body", [Body.MERCURY, Body.MARS, Body.SATURN])
def test_a_planet_is_on_the_horizon_within_two_minutes(sky, body, passage):
    days = np.arange(2415100, 2469000, 2700)
    jd = daily.instant(days, daily.daily_passage(BOOK, body, passage, days, UJJAIN), UJJAIN)
    before, after = (altitude(sky, body, jd + way * 1.6 / 1440, UJJAIN) for way in (-1, 1))
    assert np.all((before < 0) == (passage == "rising"))
    assert np.all(before * after < 0)


def test_moonrise_in_another_town(sky, real_moonrises):
    bombay = Place(19, UJJAIN.longitude)
    real = sky.moonrises(START, START + 31, bombay)
    for event in (each for each in real_moonrises[:56] if each.what == "moonrise"):
        declination = sky.declination(Body.MOON, event.jd)
        later = daily.moonrise_elsewhere(0.0, declination, UJJAIN.latitude, bombay.latitude)
        assert abs(24 * later - 1440 * (nearest(event, real).jd - event.jd)) < 1.6


@pytest.fixture(scope="module")
def real_heliacal(sky):
    span = START - 100, START + 8 * YEAR + 100
    bodies = Body.MERCURY, Body.VENUS, Body.MARS, Body.JUPITER, Body.SATURN
    return {body: sky.heliacal_events(body, *span, UJJAIN) for body in bodies}


# The greatest error of each rule's instant. An event is at a twilight, which can add a day.
@pytest.mark.parametrize(
    ("method", "greatest"),
    [
        (
            "time-degrees",
            {"mars": 1.9, "jupiter": 0.5, "saturn": 0.7, "mercury": 0.7, "venus": 1.6},
        ),
        ("anomaly", {"mars": 35, "jupiter": 5.5, "saturn": 8, "mercury": 13, "venus": 18}),
        (
            "mean-conjunction",
            {"mars": 35, "jupiter": 8.7, "saturn": 9.7, "mercury": 10, "venus": 25},
        ),
        ("short", {"jupiter": 4.5, "venus": 22}),
    ],
)
def test_heliacal_days(real_heliacal, method, greatest):
    book = BOOK.configured(heliacal_method=method)
    for name, days in greatest.items():
        ours = book.heliacal_events(Body(name), START, START + 8 * YEAR, UJJAIN)
        real = real_heliacal[name]
        assert abs(len(ours) - sum(START <= each.jd < START + 8 * YEAR for each in real)) <= 1
        assert abs(errors(ours, real)).max() < np.ceil(days) + 0.05


@pytest.mark.parametrize(
    "meeting", [Meeting.JUPITER, Meeting.VENUS_DIRECT, Meeting.VENUS_RETROGRADE]
)
def test_the_true_conjunctions_of_part_two_are_about_a_day_early(sky, meeting):
    years = [each for each in range(0, 120, 3) if conjunctions_of_year(meeting, each)]
    days = [short_method.heliacal_days(meeting, each, 23.15).true_conjunction for each in years]
    jd = BOOK.epoch + short_method.days_since_epoch(np.array(years), np.array(days))
    apart = wrap(sky.longitude(meeting.body, jd) - sky.longitude(Body.SUN, jd))
    late = apart / (sky.speed(meeting.body, jd) - sky.speed(Body.SUN, jd))
    assert -1.25 < late.mean() < -0.55
    assert late.max() < 0


@pytest.mark.parametrize("latitude", [8, 23.15])
def test_agastya_comes_and_goes_with_the_sun_some_twelve_degrees_down(sky, latitude):
    place, star = Place(latitude, 76), next(each for each in BOOK.stars() if each.name == "Agastya")
    events = BOOK.heliacal_events(star, START, START + YEAR, place)
    assert [each.what for each in events] == ["vanishes in the west", "appears in the east"]
    # Canopus in 1925, in degrees.
    ascension, declination = 95.57, -52.65
    half_day = np.degrees(
        np.arccos(-np.tan(np.radians(declination)) * np.tan(np.radians(latitude)))
    )
    for event, side in zip(events, (1, -1), strict=True):
        turn = wrap(ascension + side * half_day - sky.meridian_ascension(event.jd, place))
        assert -14 < altitude(sky, Body.SUN, event.jd + turn / 361, place) < -9


def test_first_crescents(sky):
    ours, real = (each.first_crescents(START, START + 4 * YEAR, UJJAIN) for each in (BOOK, sky))
    pairs = [(a, b) for a, b in zip(ours, real, strict=True) if abs(a.jd - b.jd) < 0.01]
    # A moonset found in one step is up to 3.6 minutes out, so a lag that near 48 may go either way.
    for pair in set(zip(ours, real, strict=True)) - set(pairs):
        assert min(pair, key=lambda e: e.jd).details["lag_min"] == pytest.approx(48, abs=3.6)
    assert rms([a.details["lag_min"] - b.details["lag_min"] for a, b in pairs]) < 1.3


@pytest.mark.parametrize("place", [UJJAIN, Place(-34, 18)], ids=["Ujjain", "south"])
def test_the_horns_in_the_evening_and_the_morning(sky, place):
    crescents = BOOK.first_crescents(START, START + YEAR, place)
    assert len(crescents) >= 12
    for event in crescents[::2]:
        for days in (1, -5):
            ours, real = (e.horns(civil_day(event.jd) + days, place) for e in (BOOK, sky))
            assert ours.jd == pytest.approx(real.jd, abs=2 / 1440)
            assert horns.horns_at(BOOK, real.jd, place).elevation == pytest.approx(
                real.tilt, abs=0.2
            )
            assert ours.tilt == pytest.approx(real.tilt, abs=0.5)


def test_the_horns_an_hour_after_sunset_are_a_degree_or_two_out(sky):
    jd = sky.horns(civil_day(julian_day("1928-02-25T12:00")), UJJAIN).jd + 1 / 24
    moon, sun = (hour_angle_and_declination(sky, b, jd, UJJAIN) for b in (Body.MOON, Body.SUN))

    def vector(hour_angle, declination):
        turn, height = np.radians([hour_angle, declination]).ravel()
        return np.array(
            [np.cos(height) * np.cos(turn), np.cos(height) * np.sin(turn), np.sin(height)]
        )

    horn = np.cross(vector(*moon), vector(*sun))
    level = np.cross(vector(*moon), vector(0.0, UJJAIN.latitude))
    tilt = np.degrees(np.arccos(abs(horn @ level) / np.linalg.norm(horn) / np.linalg.norm(level)))
    assert horns.horns_at(BOOK, jd, UJJAIN, False).elevation == pytest.approx(tilt, abs=2.5)


@pytest.fixture(scope="module")
def real_patas(sky):
    return sky.patas(*PATA_SPAN)


@pytest.mark.parametrize(("method", "usual", "greatest"), [("table", 6, 27), ("classical", 13, 97)])
def test_patas_in_minutes(real_patas, method, usual, greatest):
    events = BOOK.configured(pata_method=method).patas(*PATA_SPAN)
    ours = [each for each in events if each.details["extent"] == "full"]
    assert len(ours) == sum(each.details["occurrence"] == "principal" for each in real_patas)
    minutes = [*(1440 * errors(ours, real_patas))]
    for key in ("begins_jd_ut", "ends_jd_ut"):
        minutes += [1440 * (e.details[key] - nearest(e, real_patas).details[key]) for e in ours]
    assert rms(minutes) < usual
    assert np.abs(minutes).max() < greatest


@pytest.mark.parametrize(
    ("body", "greatest"),
    [(Body.MERCURY, 6.4), (Body.MARS, 21), (Body.JUPITER, 3.3), (Body.URANUS, 1.6)],
)
def test_stations_in_days(sky, body, greatest):
    real = sky.stations(body, START - 30, START + 6 * YEAR + 30)
    for book, days in ((BOOK, greatest), (BOOK.configured(station_rule="longitude"), 0.7)):
        assert abs(errors(book.stations(body, START, START + 6 * YEAR), real)).max() < days


def test_the_classical_pata_runs_on_where_the_moon_barely_clears_the_sun(sky):
    span = julian_day("1925-01-20"), julian_day("1925-01-26")
    (ours,) = BOOK.configured(pata_method="classical").patas(*span)
    first, second = sky.patas(*span)
    between = np.linspace(first.details["ends_jd_ut"], second.details["begins_jd_ut"], 9)
    gap = abs(sky.declination(Body.MOON, between)) - abs(sky.declination(Body.SUN, between))
    assert 60 * abs(gap).max() < ours.details["half_sum_arcmin"] + 2
    assert ours.details["ends_jd_ut"] == pytest.approx(second.details["ends_jd_ut"], abs=0.05)


def test_the_great_conjunctions_of_1940_and_1941(sky):
    span = julian_day("1940-01-01"), julian_day("1942-01-01")
    book = BOOK.configured(perturbations=True)
    ours, real = (each.conjunctions(Body.JUPITER, Body.SATURN, *span) for each in (book, sky))
    assert len(ours) == 3
    for event, other in zip(ours, real, strict=True):
        gap = other.details["separation_arcmin"]
        assert event.details["separation_arcmin"] == pytest.approx(gap, abs=3)
