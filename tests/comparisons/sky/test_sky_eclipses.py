"""The finder against plain skyfield and known eclipses, and at the edges."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from skyfield import eclipselib
from skyfield.trigonometry import position_angle_of

from siddhanta import Body, get_text
from siddhanta.arrays import wrap
from siddhanta.date_format import DateFormat
from siddhanta.dates import format_instant, year_start
from siddhanta.derivation import recording
from siddhanta.errors import OutOfRange
from siddhanta.interfaces.eclipses import EclipseKind, TrackKind
from siddhanta.places import UJJAIN, Place
from siddhanta_sky.engines.snapshot import Snapshot
from support.cases import load_cases
from support.peer_sky import DE421, apparent, de406, de421, times

SKY = get_text("sky")
DALLAS = Place(32.78, -96.80)
instant = DateFormat().instant


def one(kind, date, place=UJJAIN):
    (found,) = SKY.eclipses(EclipseKind(kind), instant(date) - 2, instant(date) + 2, place)
    return found


def world(date):
    (found,) = SKY.world_eclipses(instant(date) - 2, instant(date) + 2)
    return found


def radius(kilometres, position):
    return math.degrees(math.asin(kilometres / position.distance().km))


def test_lunar_eclipses_are_skyfields():
    sky, span = get_text("sky", ephemeris=str(DE421)), (year_start(1901), year_start(2050))
    kernel, ends = de421(), [times(jd) for jd in span]
    ours = sky.lunar_eclipses(*span, UJJAIN)
    middles, codes, details = eclipselib.lunar_eclipses(*ends, kernel)

    assert len(ours) == len(codes)
    assert np.abs([each.middle.jd for each in ours] - middles.ut1).max() * 86400 < 5
    # Skyfield's radii of the Sun and Moon are 696,340 and 1737.1 km: put in the canon's.
    moon = details["moon_radius_radians"] * 1737.97 / 1737.1
    sun = (details["penumbra_radius_radians"] - details["umbra_radius_radians"]) / 2
    umbra = details["umbra_radius_radians"] + sun * 340 / 696_340
    # Its own least distance leaves out aberration, which is 2″ across the Moon's path.
    seen = [apparent(kernel, body, middles) for body in (Body.SUN, Body.MOON)]
    magnitudes = (umbra + moon - np.pi + seen[0].separation_from(seen[1]).radians) / (2 * moon)
    for found, code, umbral in zip(ours, codes, magnitudes, strict=True):
        if min(abs(umbral), abs(umbral - 1)) > 0.002:
            assert found.type == eclipselib.LUNAR_ECLIPSES[code].lower()
        if found.type != "penumbral":
            assert found.magnitude == pytest.approx(umbral, abs=1e-4)


@pytest.mark.parametrize(
    ("date", "place", "kind"),
    [
        ("2024-04-08", DALLAS, "total"),
        ("2019-12-26", Place(11.87, 75.37), "annular"),
        ("2021-12-04", Place(-90, 0), "partial"),
        ("2016-03-09", Place(20, 180), "partial"),
        ("-762-06-15", Place(36.36, 43.15), "partial"),
    ],
)
def test_solar_contacts_are_where_skyfield_has_the_limbs_touch(date, place, kind):
    found = one("solar", date, place)
    assert found.type == kind
    for name in ("first", "second", "third", "last"):
        if (moment := getattr(found, name)) is None:
            assert kind == "partial"
            continue
        t = times(moment.jd)
        sun, moon = (apparent(de406(), body, t, place) for body in (Body.SUN, Body.MOON))
        inner = name in ("second", "third")
        moon_radius = radius(1736.65 if inner else 1737.97, moon)
        touching = abs(radius(696_000, sun) + (-moon_radius if inner else moon_radius))
        assert sun.separation_from(moon).degrees == pytest.approx(touching, abs=0.3 / 3600)
        assert moment.altitude == pytest.approx(sun.altaz()[0].degrees, abs=0.01)
        turned = 180 * (inner and kind == "total")
        angle = position_angle_of(sun.radec("date"), moon.radec("date")).degrees + turned
        vertex = position_angle_of(sun.altaz(), moon.altaz()).degrees + turned
        assert abs(wrap(moment.position_angle - angle)) < 0.1
        assert abs(wrap(moment.vertex_angle - vertex)) < 0.1


def test_the_shadow_takes_the_moon_from_the_east_and_leaves_in_the_west():
    found = one("lunar", "2018-07-27")
    assert all(45 < each.position_angle < 135 for each in (found.first, found.third))
    assert all(225 < each.position_angle < 315 for each in (found.second, found.last))


def test_the_transits_of_venus_and_of_recent_mercury():
    found = SKY.transits(year_start(1600), year_start(2020), UJJAIN)
    dates = {
        planet: [format_instant(e.middle.jd)[:10] for e in found if e.planet is planet]
        for planet in (Body.MERCURY, Body.VENUS)
    }
    assert dates[Body.VENUS] == [
        "1631-12-07", "1639-12-04", "1761-06-06", "1769-06-03",
        "1874-12-09", "1882-12-06", "2004-06-08", "2012-06-06",
    ]  # fmt: skip
    assert dates[Body.MERCURY][-6:] == [
        "1993-11-06", "1999-11-15", "2003-05-07", "2006-11-08", "2016-05-09", "2019-11-11",
    ]  # fmt: skip


def test_no_transit_escapes_a_scan_of_every_hour():
    hours = np.arange(year_start(-2900), year_start(-2880), 1 / 24)
    sun, mercury = (
        SKY.observatory.observe(Snapshot.equatorial, hours, body)
        for body in (Body.SUN, Body.MERCURY)
    )
    far, near = np.linalg.norm(sun, axis=0), np.linalg.norm(mercury, axis=0)
    on_disc = (np.linalg.norm(sun / far - mercury / near, axis=0) < 696_000 / far) & (near < far)
    ingresses = hours[1:][on_disc[1:] & ~on_disc[:-1]]
    found = [e for e in SKY.transits(hours[0], hours[-1], UJJAIN) if e.planet is Body.MERCURY]
    assert len(ingresses) > 1
    assert [each.first.jd for each in found] == pytest.approx(ingresses, abs=0.05, rel=0)


def test_transit_contacts_are_geocentric():
    found = one("transit", "2004-06-08")
    for moment, side in ((found.first, 1), (found.second, -1), (found.third, -1), (found.last, 1)):
        sun, venus = (apparent(de406(), body, times(moment.jd)) for body in (Body.SUN, Body.VENUS))
        touching = radius(696_000, sun) + side * radius(6051.8, venus)
        assert sun.separation_from(venus).degrees == pytest.approx(touching, abs=0.02 / 3600)


@pytest.mark.parametrize(
    "case", load_cases("paramesvara-eclipses")["eclipses"], ids=lambda case: case["id"]
)
def test_the_sky_of_paramesvaras_eclipses(case):
    sites = load_cases("paramesvara-eclipses")["sites"]
    nila, gokarna = (Place(sites[n]["latitude"], sites[n]["longitude"]) for n in sites)
    wanted, kind = case["sky"], EclipseKind(case["kind"])
    span = (wanted["middle_jd_ut"] - 1, wanted["middle_jd_ut"] + 1)
    found = [each for each in SKY.eclipses(kind, *span, nila) if each.type != "penumbral"]
    if "magnitude_at_gokarna" in wanted:
        (there,) = SKY.eclipses(kind, *span, gokarna)
        assert there.magnitude == pytest.approx(wanted["magnitude_at_gokarna"], abs=0.002)
    assert len(found) == (wanted["magnitude"] > 0)
    for eclipse in found:
        assert eclipse.magnitude == pytest.approx(wanted["magnitude"], abs=0.002)
        for name in ("first", "middle", "last"):
            moment = getattr(eclipse, name)
            assert abs(moment.jd - wanted[f"{name}_jd_ut"]) * 1440 < 1
            if name != "middle":
                assert moment.altitude == pytest.approx(wanted[f"{name}_altitude"], abs=0.25)


@settings(max_examples=20)
@given(
    year=st.integers(-2990, 2990),
    latitude=st.sampled_from([-90, -67, 0, 66.6, 90]) | st.floats(-90, 90),
    longitude=st.sampled_from([-180, 180]) | st.floats(-180, 180),
    kind=st.sampled_from(EclipseKind),
)
def test_every_eclipse_is_in_order_and_agrees_with_its_phase(year, latitude, longitude, kind):
    start, stop = year_start(year), year_start(year + 4)
    eclipses = SKY.eclipses(kind, start, stop, Place(latitude, longitude))
    assume(eclipses)
    for found in eclipses:
        moments = [
            m for m in (found.first, found.second, found.middle, found.third, found.last) if m
        ]
        instants = np.array([moment.jd for moment in moments])
        assert start <= found.middle.jd < stop
        assert (np.diff(instants) > 0).all()
        assert all(0 <= m.position_angle < 360 and 0 <= m.vertex_angle < 360 for m in moments)
        assert all(m.above_horizon == (m.altitude > 0) and abs(m.altitude) <= 90 for m in moments)
        phases = SKY.phase(found, instants)
        assert phases[[0, len(moments) // 2, -1]] == pytest.approx(
            [0, found.magnitude, 0], abs=1e-5
        )
        assert (
            SKY.phase(found, found.last.jd + 0.001) == SKY.phase(found, found.first.jd - 400) == 0
        )
        assert all(np.isfinite(stroke.points).all() for stroke in SKY.projection(found).strokes)


def test_a_span_may_be_cut_anywhere():
    start, stop = year_start(1000), year_start(1010)
    whole = SKY.lunar_eclipses(start, stop, UJJAIN)
    cut = whole[7].middle.jd
    parts = [SKY.lunar_eclipses(*span, UJJAIN) for span in ((start, cut), (cut, stop))]
    assert [len(part) for part in parts] == [7, len(whole) - 7]


@pytest.mark.parametrize("kind", EclipseKind)
def test_empty_spans_and_the_ends_of_the_ephemeris(kind):
    first, last = SKY.span
    assert SKY.eclipses(kind, first, first, UJJAIN) == SKY.world_eclipses(last, last) == []
    assert SKY.eclipses(kind, first, first + 5000, UJJAIN)
    assert SKY.eclipses(kind, last - 5000, last, UJJAIN)
    with pytest.raises(OutOfRange):
        SKY.eclipses(kind, last - 100, last + 1, UJJAIN)


@pytest.mark.parametrize("date", ["1926-01-14", "2021-12-04", "2022-10-25", "2013-11-03"])
def test_an_observer_on_a_track_sees_what_it_promises(date):
    whole = world(date)
    span, tracks = (whole.middle_jd - 1, whole.middle_jd + 1), SKY.tracks(whole)
    assert (TrackKind.CENTRAL_LINE in {t.kind for t in tracks}) == (whole.type != "partial")
    for track in tracks:
        assert whole.first_jd - 1e-5 < track.jd.min() <= track.jd.max() < whole.last_jd + 1e-5
        for n in (9, 70, len(track.jd) - 30):
            jd, place = track.jd[n], Place(track.latitude[n], track.longitude[n])
            sun, moon = (apparent(de406(), b, times(jd), place) for b in (Body.SUN, Body.MOON))
            apart, sun_radius = sun.separation_from(moon).degrees, radius(696_000, sun)
            wanted = {
                TrackKind.CENTRAL_LINE: 0,
                TrackKind.CENTRAL_LIMIT: abs(sun_radius - radius(1736.65, moon)),
            }.get(track.kind, sun_radius + radius(1737.97, moon))
            if track.kind is TrackKind.MIDDLE_AT_HORIZON:
                assert apart < wanted
            else:
                assert apart == pytest.approx(wanted, abs=0.3 / 3600), track.label
            if "sunrise" in track.kind:
                assert abs(sun.altaz()[0].degrees) < 0.02
            found = SKY.solar_eclipses(*span, place)
            if track.kind is TrackKind.PARTIAL_LIMIT:
                assert all(each.magnitude < 1e-4 for each in found)
            elif track.kind is not TrackKind.CONTACT_AT_HORIZON:
                assert abs(found[0].middle.jd - jd) * 86400 < 15


def test_the_northern_limit_is_the_northern_one():
    latitude = {track.label: track.latitude.mean() for track in SKY.tracks(world("1926-01-14"))}
    limits = [f"{side} {TrackKind.PARTIAL_LIMIT}" for side in ("northern", "southern")]
    assert latitude[limits[0]] > latitude["central line"] > latitude[limits[1]]


def test_a_total_eclipse_whose_axis_misses_the_earth():
    found = world("1957-10-23")
    assert (found.type, found.central_duration) == ("total", None)
    kinds = [track.kind for track in SKY.tracks(found)]
    assert (kinds.count(TrackKind.CENTRAL_LINE), kinds.count(TrackKind.CENTRAL_LIMIT)) == (0, 1)


def test_the_projection_has_the_moon_at_its_latitude():
    found = one("lunar", "1921-10-16")
    for mark, moment in zip(
        SKY.projection(found).marks, (found.first, found.middle, found.last), strict=True
    ):
        past = wrap(SKY.longitude(Body.MOON, moment.jd) - SKY.longitude(Body.SUN, moment.jd) - 180)
        wanted = (60 * past, 60 * SKY.latitude(Body.MOON, moment.jd))
        assert mark.point == pytest.approx(wanted, abs=0.03)


def test_the_derivation_adds_up():
    found = one("solar", "1926-01-14")
    with recording() as steps:
        SKY.derive(found)
    *_, apart, sun, moon, magnitude = (step.value for step in steps)
    assert (sun + moon - apart) / (2 * sun) == pytest.approx(magnitude)
    assert magnitude == pytest.approx(found.magnitude, abs=1e-6)
