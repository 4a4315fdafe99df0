"""Every curve of II.8(4) is where an observer on the book's spherical Earth would see it."""

import numpy as np
import pytest
from attrs import evolve
from hypothesis import given
from hypothesis import strategies as st

from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import TrackKind
from siddhanta_sarvananda.eclipses import many_places, outlines, solar, world
from siddhanta_sarvananda.eclipses.tracks import world_tracks
from siddhanta_sarvananda.motion.days import MERIDIAN
from support.sarvananda_elements import (
    DAY_OF_1926,
    OF_1907,
    OF_1926,
    degrees_between,
    direction,
    seen_from,
)

SUNRISE_OF_1926 = 2424529.539537
# The constants of II.7 are up to 0.9′ from a rotation, which moves the Moon by this many minutes.
SLACK = 0.03

any_elements = st.builds(
    lambda sun, latitude, rate, moon: evolve(
        OF_1926, sun=sun, mean_sun=sun, latitude=latitude, latitude_rate=rate, moon_diameter=moon
    ),
    st.floats(0, 360),
    st.floats(-100, 100),
    st.sampled_from([-1.39, 1.1]),
    st.sampled_from([29.4, 32.525, 33.4]),
)


@given(any_elements, st.booleans())
def test_each_track_shows_what_its_label_says(elements, plane):
    for track in world_tracks(elements, DAY_OF_1926, plane):
        assert np.all(np.abs(track.latitude) <= 90) and np.all(np.abs(track.longitude) <= 180)
        time = (track.jd - SUNRISE_OF_1926) * 60
        east, north, height = seen_from(elements, time, track.latitude, track.longitude - MERIDIAN)
        # The squares of those constants add up to 1.000004, which is 0.16° at the very pole.
        east, north, height = (each[np.abs(track.latitude) < 88] for each in (east, north, height))
        assert height.min() > -1e-3
        if track.kind is TrackKind.CONTACT_AT_HORIZON:
            assert np.hypot(east, north) == pytest.approx(elements.half_sum, abs=SLACK)
            points = direction(track.longitude, track.latitude)
            assert degrees_between(points[:, 0], points[:, -1]) < 0.1
        else:
            assert np.abs(east).max() < SLACK
        if track.kind in (TrackKind.CONTACT_AT_HORIZON, TrackKind.MIDDLE_AT_HORIZON):
            assert height.max() < 1e-3
            assert np.abs(north).max() < elements.half_sum + SLACK
            continue
        south = elements.half_sum
        if track.kind is TrackKind.CENTRAL_LINE:
            south = 0
        elif track.kind is TrackKind.CENTRAL_LIMIT:
            south = abs(elements.moon_diameter - elements.sun_diameter)
        elif track.kind is TrackKind.EQUAL_MAGNITUDE:
            south -= int(track.label[0]) / 12 * elements.sun_diameter
        assert north == pytest.approx(-south if "northern" in track.label else south, abs=SLACK)


def labels(elements, kind):
    return [track.label for track in world_tracks(elements, DAY_OF_1926) if track.kind is kind]


def test_a_shadow_that_overhangs_the_earth_has_one_limit_and_one_figure_of_eight():
    assert labels(OF_1907, TrackKind.PARTIAL_LIMIT) == ["southern limit of the partial eclipse"]
    assert labels(OF_1907, TrackKind.CONTACT_AT_HORIZON) == ["contact at sunrise or sunset"]
    assert len(labels(OF_1926, TrackKind.PARTIAL_LIMIT)) == 2
    assert len(labels(OF_1926, TrackKind.CONTACT_AT_HORIZON)) == 2


def test_curves_at_sunrise_lie_before_the_conjunction():
    tracks = world_tracks(OF_1926, DAY_OF_1926)
    assert sum(track.label.endswith("at sunrise") for track in tracks) == 2
    for track in tracks:
        early = track.jd < SUNRISE_OF_1926 + OF_1926.t0 / 60
        assert early.all() == track.label.endswith("at sunrise")


def test_a_shadow_that_misses_the_earth_gives_nothing():
    missing = evolve(OF_1926, latitude=100)
    assert world_tracks(missing, DAY_OF_1926) == []
    assert world.earth_phases(missing) is None
    assert world.central_at_noon(missing) is None
    assert world.central_at_noon(evolve(OF_1926, latitude=80)).spot is None


@given(any_elements, st.floats(8, 20))
def test_the_tests_of_srava_keep_just_the_places_that_see_an_eclipse(elements, time):
    kept = outlines.places_of_middle_at_horizon(elements, time)
    tithi, parallax = elements.elongation_at(time), elements.net_parallax
    natis = np.array([1, -1]) * np.sqrt(parallax**2 - tithi**2) if abs(tithi) < parallax else []
    seen = [nati for nati in natis if abs(elements.latitude_at(time) - nati) < elements.half_sum]
    assert [parallax * np.sin(np.radians(spot.zenith_latitude)) for spot in kept] == pytest.approx(
        seen
    )


@pytest.mark.parametrize("branch", ["yoga", "viyoga"])
@pytest.mark.parametrize(("time", "parallax"), [(10.5, 40), (14.5, 30), (17, 55)])
def test_a_place_of_given_magnitude_has_it(time, parallax, branch):
    spot = outlines.place_of_contact(OF_1926, time, parallax, branch, digits=2).spot
    east, north, _ = seen_from(OF_1926, time, spot.latitude, spot.east_of_ujjain)
    digits = 12 * (OF_1926.half_sum - np.hypot(east, north)) / OF_1926.sun_diameter
    assert digits == pytest.approx(2, abs=SLACK)


def test_the_three_places_of_part_one_are_those_of_part_two_at_the_conjunction():
    places = solar.places_at_conjunction(OF_1926)
    for name, side in ("northern limit", 1), ("central", 0), ("southern limit", -1):
        spot = world.central_place(OF_1926, OF_1926.t0, side * OF_1926.half_sum)
        assert places[name].latitude == pytest.approx(spot.latitude, abs=0.01)
        # Part I leaves out the Sun's motion since morning.
        east = spot.east_of_ujjain + OF_1926.t0 / 60
        assert places[name].east_of_ujjain == pytest.approx(east, abs=0.01)
    assert solar.places_at_conjunction(OF_1907)["northern limit"] is None


def test_a_table_for_many_places_has_a_line_for_each_crossing():
    table = many_places.many_places_table(OF_1926, (-10, 60), (0, 60, 120), start=8)
    assert [(line.latitude, line.palas_east) for line in table[2:4]] == [(-10, 120), (60, 0)]
    assert [line.first is None for line in table] == [False] * 3 + [True] * 3


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: evolve(OF_1926, relative_speed=844), "minutes of arc a ghaṭikā"),
        (lambda: evolve(OF_1926, parallax=float("nan")), "parallax"),
        (lambda: outlines.place_of_contact(OF_1926, 14, 70), "at most 60.917"),
        (lambda: world.partial_limit_shift(OF_1926, digits=13), "digits"),
        (lambda: world.central_duration(OF_1926, 14, 0), "duration_step"),
        (lambda: many_places.many_places_table(OF_1926, (95,), (0,), 8), "latitude"),
        (lambda: solar.solar_phases(OF_1926, 50, 23), "within 15"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
