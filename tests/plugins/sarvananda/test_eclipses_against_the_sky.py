"""The book's eclipses beside the real ones. Errors are minutes of time, book minus sky."""

from functools import cache

import numpy as np
import pytest

from siddhanta import get_text
from siddhanta.arrays import wrap
from siddhanta.dates import civil_date, civil_day, year_start
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN, Place
from siddhanta_sarvananda.eclipses import world
from siddhanta_sarvananda.eclipses.tracks import world_tracks
from support.sarvananda_elements import DAY_OF_1926, OF_1926, degrees_between, direction

SPAN = year_start(1900), year_start(2051)
KILOMETRES_IN_DEGREE = 111.2


@cache
def real(kind, place=UJJAIN, span=SPAN):
    return get_text("sky").eclipses(EclipseKind(kind), *span, place)


def pairs(options, kind, keep, place=UJJAIN, span=SPAN):
    """Each real eclipse that is kept, after the book's or None."""
    text = get_text("sarvananda").configured(**options)
    book = {round(e.middle.jd): e for e in text.eclipses(EclipseKind(kind), *span, place)}
    return [
        (next((book[day] for n in (-1, 0, 1) if (day := round(e.middle.jd) + n) in book), None), e)
        for e in real(kind, place, span)
        if keep(e)
    ]


def errors(found, field, moments=("first", "last")):
    both = [(getattr(b, name), getattr(r, name)) for b, r in found if b for name in moments]
    apart = np.array([getattr(b, field) - getattr(r, field) for b, r in both if b and r])
    return apart * 1440 if field == "jd" else wrap(apart)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def umbral(eclipse):
    return eclipse.type != "penumbral"


def test_all_218_umbral_eclipses_with_contacts_at_3_3_minutes():
    found = pairs({}, "lunar", umbral)
    assert len(found) == sum(umbral(book) for book, _ in found) == 218
    assert rms(errors(found, "jd")) == pytest.approx(3.3, abs=0.05)
    assert rms(errors(found, "jd", ("second", "third"))) == pytest.approx(3.7, abs=0.05)
    assert rms([b.magnitude - r.magnitude for b, r in found]) == pytest.approx(0.009, abs=5e-4)
    assert rms(errors(found, "position_angle")) == pytest.approx(5.0, abs=0.05)
    assert rms(errors(found, "position_angle", ("second", "third"))) > 170


def test_the_letter_of_the_verse_gives_right_position_angles():
    found = pairs({"contact_latitude": "verse", "inner_contacts": "opposite"}, "lunar", umbral)
    assert rms(errors(found, "position_angle")) == pytest.approx(0.7, abs=0.05)
    assert rms(errors(found, "position_angle", ("second", "third"))) < 2


def test_the_limit_of_13_degrees_shuts_out_56_penumbral_eclipses():
    found = pairs({}, "lunar", lambda eclipse: not umbral(eclipse))
    assert (len(found), sum(book is None for book, _ in found)) == (127, 56)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"local_method": "five-steps", "five_step_sign": "geometry"},
        {"local_method": "altitudes"},
        {"latitude_rate_rule": "difference"},
    ],
    ids=str,
)
def test_solar_eclipses_north_and_south(options):
    span = year_start(1950), year_start(2000)
    found = [
        pair
        for place in (UJJAIN, Place(40.7, -74), Place(-33.87, 151.2))
        for pair in pairs(options, "solar", lambda e: e.middle.above_horizon, place, span)
    ]
    assert len(found) > 40 and all(book for book, _ in found)
    assert rms(errors(found, "jd")) < 6
    assert rms([b.magnitude - r.magnitude for b, r in found]) < 0.02
    assert rms(errors(found, "position_angle")) < 2
    assert rms(errors(found, "vertex_angle")) < 2.5


def test_transits_come_early_and_two_grazes_are_missed():
    found = pairs({}, "transit", lambda transit: transit.planet == "mercury")
    missed = [civil_date(civil_day(sky.middle.jd)).year for book, sky in found if book is None]
    assert missed == [1937, 1999]
    assert errors(found, "jd", ("middle",)).mean() == pytest.approx(-20, abs=1.5)
    assert np.abs(errors(found, "position_angle")).max() < 6


def test_the_226_solar_eclipses_of_the_twentieth_century():
    span = year_start(1900), year_start(2000)
    book, sky = (get_text(name).world_eclipses(*span) for name in ("sarvananda", "sky"))
    assert len(book) == len(sky) == 226
    found = list(zip(book, sky, strict=True))
    late = [(b.first_jd - s.first_jd, b.last_jd - s.last_jd) for b, s in found]
    assert np.median(np.abs(late)) * 1440 == pytest.approx(2.7, abs=0.05)
    assert max(abs(b.gamma - s.gamma) for b, s in found) < 0.02
    short = [
        s.central_duration - b.central_duration
        for b, s in found
        if s.type == "total" and s.central_duration
    ]
    assert np.median(short) * 86400 == pytest.approx(16, abs=1)


def test_the_printed_elements_of_1926_put_the_line_within_40_km():
    sky = get_text("sky")
    (eclipse,) = sky.world_eclipses(DAY_OF_1926 - 1, DAY_OF_1926 + 1)
    book, true = (
        next(track for track in tracks if track.kind == "central line")
        for tracks in (world_tracks(OF_1926, DAY_OF_1926), sky.tracks(eclipse))
    )
    beside = np.interp(book.longitude[20:-20], true.longitude, true.latitude)
    apart = degrees_between(direction(0, beside), direction(0, book.latitude[20:-20]))
    assert np.median(apart) * KILOMETRES_IN_DEGREE < 40
    middle = world.earth_phases(OF_1926).middle
    assert world.central_duration(OF_1926, middle).palas * 24 == pytest.approx(220, abs=1)


def test_the_procedure_on_the_real_sun_and_moon_halves_the_error():
    procedure = get_text("sarvananda").procedure_for(get_text("sky"))
    span = year_start(2000), year_start(2010)
    book, sky = (
        [e for e in found if umbral(e)]
        for found in (procedure.lunar_eclipses(*span, UJJAIN), real("lunar", span=span))
    )
    assert rms(errors(list(zip(book, sky, strict=True)), "jd")) < 3.3 / 2


def test_the_short_rule_for_the_duration_is_further_from_the_sky():
    def seconds(name):
        (eclipse,) = get_text(name).world_eclipses(DAY_OF_1926 - 1, DAY_OF_1926 + 1)
        return eclipse.central_duration * 86400

    assert seconds("sarvananda:duration_rule=short") < seconds("sarvananda") - 30
    assert seconds("sarvananda") < seconds("sky")


def test_the_moons_growth_makes_the_eclipse_of_1908_hybrid():
    span = year_start(1908) + 300, year_start(1909)
    for name in "sarvananda", "sky":
        assert [eclipse.type for eclipse in get_text(name).world_eclipses(*span)] == ["hybrid"]
