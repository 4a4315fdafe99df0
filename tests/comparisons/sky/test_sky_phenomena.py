from itertools import pairwise

import numpy as np
import pytest
from skyfield import almanac
from skyfield.api import Star as CatalogueStar
from skyfield.framelib import ecliptic_frame
from skyfield.trigonometry import position_angle_of

from siddhanta import About, Body, InputError, OutOfRange, Phenomena, Place, Unsupported, get_text
from siddhanta import julian_day as day
from siddhanta.arrays import wrap
from siddhanta.dates import J2000, civil_day, day_number, jd_of_year
from siddhanta.diagrams import Ink
from siddhanta.interfaces.phenomena import Happening, Star
from siddhanta.places import UJJAIN
from siddhanta_sky.constants.hipparcos import EPOCH, STARS
from support.peer_sky import apparent, arcseconds, de406, de421, site, times

SKY = get_text("sky")
SECOND = 1 / 86400


class Criterion(Phenomena):
    about = About(name="criterion", title="A text with limits of visibility")

    def visibility_limit(self, target, near_inferior_conjunction=False):
        return 8.0 if near_inferior_conjunction else 12.0


JUDGED = SKY.as_reference_for(Criterion())


def star(hip, polar=False):
    return Star(name=f"HIP {hip}", longitude=0, latitude=0, polar=polar, hip=hip)


def instants(events, what=None):
    return np.array([event.jd for event in events if what in (None, event.what)])


def test_the_great_conjunctions_of_2020_and_7_bce():
    (event,) = SKY.conjunctions(Body.SATURN, Body.JUPITER, day("2020-01-01"), day("2022-01-01"))
    assert event.who == (Body.JUPITER, Body.SATURN)
    assert event.jd == pytest.approx(day("2020-12-21T18:20"), abs=120 * SECOND)
    assert event.details["separation_arcmin"] == pytest.approx(6.1, abs=0.05)
    assert len(SKY.conjunctions(Body.JUPITER, Body.SATURN, day("-6-01-01"), day("-5-06-01"))) == 3


def test_new_moons_by_skyfields_almanac():
    start, stop = day("2020-01-01"), day("2021-01-01")
    t, phases = almanac.find_discrete(times(start), times(stop), almanac.moon_phases(de421()))
    found = instants(SKY.conjunctions(Body.SUN, Body.MOON, start, stop))
    assert found == pytest.approx(t.ut1[phases == 0], abs=0.3 * SECOND)
    assert np.abs(found - day("2020-04-23T02:26")).min() < 30 * SECOND


@pytest.mark.parametrize(("body", "count"), [(Body.MERCURY, 12), (Body.MARS, 2), (Body.NEPTUNE, 4)])
def test_stations_are_the_extremes_of_skyfields_longitude(body, count):
    events = SKY.stations(body, day("2020-01-01"), day("2022-01-01"))
    assert len(events) == count
    before, at, after = (
        apparent(de421(), body, times(instants(events) + shift))
        .frame_latlon(ecliptic_frame)[1]
        .degrees
        for shift in (-0.05, 0, 0.05)
    )
    greatest = np.array([event.what is Happening.TURNS_RETROGRADE for event in events])
    assert np.array_equal(at > before, greatest)
    assert np.array_equal(at > after, greatest)
    assert SKY.stations(Body.SUN, J2000, J2000 + 400) == []


@pytest.mark.parametrize("place", [UJJAIN, Place(-41, 180), Place(66, 20), Place(90, 0)], ids=str)
def test_moonrises_by_skyfield(place):
    start, stop = day("2006-03-01"), day("2006-04-01")

    def is_up(t):
        return apparent(de421(), Body.MOON, t).frame_latlon(site(place))[0].degrees > 0

    is_up.step_days = 0.02
    t, up = almanac.find_discrete(times(start), times(stop), is_up, epsilon=0.1 * SECOND, num=4)
    events = SKY.moonrises(start, stop, place)
    assert instants(events) == pytest.approx(t.ut1, abs=0.5 * SECOND)
    assert [event.what is Happening.MOONRISE for event in events] == list(up)


def test_patas_by_skyfields_declinations():
    events = SKY.patas(day("2014-01-01"), day("2016-01-01"))
    side = np.array([1 if event.what is Happening.VYATIPATA else -1 for event in events])

    def gap_and_discs(jd):
        (_, sun, far), (_, moon, near) = (
            apparent(de421(), body, times(jd)).radec("date") for body in (Body.SUN, Body.MOON)
        )
        return moon.degrees - side * sun.degrees, np.degrees(696_000 / far.km + 1737.4 / near.km)

    middles = instants(events)
    assert arcseconds(gap_and_discs(middles)[0], 0) < 0.2
    for key, sense in (("begins_jd_ut", -1), ("ends_jd_ut", 1)):
        ends = np.array([event.details[key] for event in events])
        gap, discs = gap_and_discs(ends)
        assert arcseconds(np.abs(gap), discs) < 0.3
        assert (sense * (ends - middles) > 0).all()
    total = SKY.longitude(Body.SUN, middles) + SKY.longitude(Body.MOON, middles)
    assert np.abs(wrap(total - 90 * (1 + side))).max() < 60
    # The Moon stayed within 19.5° of the equator, so that there is no pāta around the solstices.
    assert np.abs(SKY.declination(Body.SUN, middles)).max() < 19.6
    assert 28 < sum(event.details["occurrence"] == "principal" for event in events) < 38


def test_every_mean_pata_has_one_pata_when_the_moon_goes_far_north():
    found = SKY.patas(day("2005-01-01"), day("2008-01-01"))
    events = [event for event in found if event.details["occurrence"] == "principal"]
    seconds = instants([event for event in found if event not in events])
    assert np.abs(SKY.declination(Body.SUN, seconds)).min() > 21
    assert len(events) in (86, 87)  # the sum of the longitudes gains 180° in 12.71 days
    kinds = [event.what for event in events]
    assert len(set(kinds[::2])) == len(set(kinds[1::2])) == 1


@pytest.mark.parametrize("place", [UJJAIN, Place(-35, 150)], ids=str)
@pytest.mark.parametrize("date", [(2020, 3, 27), (2020, 9, 21), (2020, 9, 13), (2020, 3, 20)])
def test_horns_by_skyfields_position_angle(date, place):
    horns = SKY.horns(day_number(*date), place)
    moon, sun = (
        apparent(de421(), body, times(horns.jd)).frame_latlon(site(place))
        for body in (Body.MOON, Body.SUN)
    )
    assert sun[0].degrees == pytest.approx(0, abs=1e-4)
    # The Sun lies this far from straight below the Moon, and on the side of the higher horn.
    from_below = position_angle_of(moon, sun).degrees - 180
    sun_is_north = np.cos(sun[1].radians) > np.cos(moon[1].radians)
    assert horns.tilt == pytest.approx(abs(from_below) * (1 if sun_is_north else -1), abs=0.01)

    (lit,) = (stroke.points for stroke in horns.diagram.strokes if stroke.ink is Ink.MOON)
    x, y = lit.T
    area = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2
    share = apparent(de421(), Body.MOON, times(horns.jd)).fraction_illuminated(de421()["sun"])
    assert area / (np.pi * (x**2 + y**2).max()) == pytest.approx(share, abs=1e-3)
    assert np.sign(x.mean()) == np.sign(wrap(sun[1].degrees - moon[1].degrees))


def test_no_horns_without_a_sunset():
    assert SKY.horns(day_number(2022, 6, 21), Place(80, 0)) is None


@pytest.mark.parametrize("hip", [69673, 32349, 30438, 5737])
def test_stars_by_skyfield(hip):
    ascension, declination, east, north = STARS[hip]
    entry = CatalogueStar(
        ra_hours=np.degrees(ascension) / 15,
        dec_degrees=np.degrees(declination),
        ra_mas_per_year=east,
        dec_mas_per_year=north,
        epoch=EPOCH,
    )
    for jd in jd_of_year(np.array([-2900.0, 499.0, 2000.0])):
        seen = de406()[399].at(times(jd)).observe(entry)
        latitude, longitude, _ = seen.frame_latlon(ecliptic_frame)
        assert (
            arcseconds(SKY.star_place(star(hip), jd), [longitude.degrees, latitude.degrees]) < 0.1
        )


@pytest.mark.parametrize(
    ("hip", "longitude", "latitude"),
    [(69673, 199 - 0.7, 37 - 2.2), (30438, 90 - 2.1, -80 + 3.9), (65474, 180 + 2.1, -2 - 0.1)],
)
def test_polar_places_in_499_by_an_independent_computation(hip, longitude, latitude):
    place = SKY.star_place(star(hip, polar=True), day("499-03-21"))
    assert place == pytest.approx((longitude, latitude), abs=0.06)


def test_the_zeros_of_the_sidereal_zodiacs_are_their_stars():
    jd = jd_of_year(np.linspace(-2900, 2900, 30))
    in_tt = get_text("sky:ayanamsa=revati,delta_t=0")
    assert arcseconds(in_tt.star_place(star(5737), jd)[0], in_tt.ayanamsa(jd)) < 0.1
    assert arcseconds(SKY.star_place(star(65474), J2000)[0] - 180, SKY.ayanamsa(J2000)) < 60


def test_a_star_that_is_not_shipped():
    with pytest.raises(Unsupported, match="HIP 11767"):
        SKY.star_place(star(11767), J2000)


def test_alone_the_sky_has_no_criterion_of_visibility():
    with pytest.raises(Unsupported, match="no criterion"):
        SKY.first_crescents(J2000, J2000 + 40, UJJAIN)
    with pytest.raises(Unsupported, match="no criterion"):
        SKY.heliacal_events(Body.VENUS, J2000, J2000 + 40, UJJAIN)
    assert not any("criterion" in caveat for caveat in SKY.caveats())
    assert any("criterion of criterion to the real" in caveat for caveat in JUDGED.caveats())


def skyfields_arc(body, jd, rising, place):
    """Degrees of the equator between the body's rising or setting and an instant."""
    find = almanac.find_risings if rising else almanac.find_settings
    observer = de421()["earth"] + site(place)
    t, _ = find(observer, de421()[body], times(jd - 0.3), times(jd + 0.3), horizon_degrees=0)
    return 361 * (jd - t.ut1[0]) * (1 if rising else -1)


@pytest.mark.parametrize("place", [UJJAIN, Place(-34, 18)], ids=str)
def test_a_cycle_of_venus(place):
    events = JUDGED.heliacal_events(Body.VENUS, day("2020-01-01"), day("2021-08-01"), place)
    assert [(event.what, event.details["limit_deg"]) for event in events] == [
        (Happening.VANISHES_WEST, 8),
        (Happening.APPEARS_EAST, 8),
        (Happening.VANISHES_EAST, 12),
        (Happening.APPEARS_WEST, 12),
    ]
    for event in events:
        east, limit = "east" in event.what, event.details["limit_deg"]
        eve = SKY.daylight(civil_day(event.jd, place.longitude) - 1, place)
        before = skyfields_arc("venus", eve.sunrise if east else eve.sunset, east, place)
        then = skyfields_arc("venus", event.jd, east, place)
        assert event.details["arc_deg"] == pytest.approx(then, abs=0.06)  # Venus moves meanwhile
        assert min(before, then) - 0.06 < limit < max(before, then) + 0.06


def test_visibility_is_judged_on_the_geometric_horizon():
    refracted = get_text("sky:horizon=limb").as_reference_for(Criterion())
    search = Body.MARS, J2000, J2000 + 400, UJJAIN
    assert refracted.heliacal_events(*search) == JUDGED.heliacal_events(*search) != []


def test_canopus_is_seen_in_india_but_not_in_europe():
    year = day("500-01-01"), day("501-01-01")
    sets, rises = JUDGED.heliacal_events(star(30438), *year, UJJAIN)
    assert (sets.what, rises.what) == (Happening.VANISHES_WEST, Happening.APPEARS_EAST)
    assert day("500-04-15") < sets.jd < day("500-05-15")
    assert day("500-08-10") < rises.jd < day("500-09-10")
    assert JUDGED.heliacal_events(star(30438), *year, Place(50, 0)) == []


def test_first_crescents():
    start, stop = day("2020-01-10"), day("2021-01-01")
    events = JUDGED.first_crescents(start, stop, UJJAIN)
    sunsets = instants(events)
    ages = sunsets - instants(SKY.conjunctions(Body.SUN, Body.MOON, start, stop))
    assert ((ages > 0.5) & (ages < 2.6)).all()
    appearances = JUDGED.heliacal_events(Body.MOON, start, stop, UJJAIN)
    assert sunsets == pytest.approx(instants(appearances, Happening.APPEARS_WEST), abs=1e-6)
    moonsets = instants(SKY.moonrises(start, stop, UJJAIN), Happening.MOONSET)
    lags = 1440 * (moonsets[np.searchsorted(moonsets, sunsets)] - sunsets)
    assert [event.details["lag_min"] for event in events] == pytest.approx(lags, abs=0.01)
    assert lags.min() > 48


def searches(start, stop, place):
    return [
        JUDGED.conjunctions(Body.MOON, Body.MARS, start, stop),
        JUDGED.stations(Body.MERCURY, start, stop),
        JUDGED.moonrises(start, stop, place),
        JUDGED.patas(start, stop),
        JUDGED.heliacal_events(Body.MERCURY, start, stop, place),
        JUDGED.first_crescents(start, stop, place),
    ]


def test_events_do_not_depend_on_how_the_span_is_cut():
    cuts = J2000 + np.array([0, 37.3, 41, 120])
    parts = [searches(start, stop, UJJAIN) for start, stop in pairwise(cuts)]
    for whole, *pieces in zip(searches(cuts[0], cuts[-1], UJJAIN), *parts, strict=True):
        assert whole
        assert instants(whole) == pytest.approx(
            np.concatenate(list(map(instants, pieces))), abs=2e-6
        )


@pytest.mark.parametrize("place", [Place(90, 0), Place(-70, -180), Place(0, 180)], ids=str)
def test_searches_reach_the_ends_of_the_ephemeris_anywhere(place):
    first, last = SKY.span
    for start, stop in ((first + 18, first + 78), (last - 78, last - 18)):
        found = searches(start, stop, place)
        assert any(found)
        for events in found:
            for event in events:
                assert start <= event.jd < stop
                assert all(np.isfinite(v) for v in event.details.values() if isinstance(v, float))
    assert not any(searches(J2000, J2000, place) + searches(J2000 + 99, J2000, place))


def test_a_search_that_cannot_look_back_far_enough_is_refused():
    """Otherwise the ephemeris's first evening would pass for a first crescent."""
    first = SKY.span[0]
    with pytest.raises(OutOfRange, match="needs 18 more days") as error:
        JUDGED.first_crescents(first, first + 60, UJJAIN)
    assert len(JUDGED.first_crescents(error.value.first_jd, first + 77, UJJAIN)) == 2
    with pytest.raises(OutOfRange, match="needs 10 more days"):
        SKY.patas(first, first + 60)
    with pytest.raises(OutOfRange, match="needs 3 more days"):
        JUDGED.heliacal_events(Body.VENUS, first, first + 60, UJJAIN)


@pytest.mark.parametrize("body", [Body.SUN, Body.MOON_NODE, Body.MOON_APOGEE])
def test_what_cannot_rise_heliacally_is_refused(body):
    with pytest.raises(Unsupported, match="visibility of"):
        JUDGED.heliacal_events(body, J2000, J2000 + 40, UJJAIN)


def test_bad_searches():
    with pytest.raises(OutOfRange):
        SKY.patas(day("-3101-02-18"), J2000)
    with pytest.raises(InputError, match="finite"):
        SKY.stations(Body.MARS, J2000, np.nan)
    with pytest.raises(InputError, match="two bodies"):
        SKY.conjunctions(Body.MARS, Body.MARS, J2000, J2000 + 1)
