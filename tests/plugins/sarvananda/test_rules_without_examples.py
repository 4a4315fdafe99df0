"""Rules that the book states and does not work, against geometry and the sky."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import Body, InputError
from siddhanta.arrays import wrap
from siddhanta_sarvananda.calendar.years import precession_growth
from siddhanta_sarvananda.eclipses import outlines
from siddhanta_sarvananda.eclipses.transits import transit_years
from siddhanta_sarvananda.sphere.shadows import north_from_shadows
from support.sarvananda_elements import OF_1926, degrees_between, direction


@given(st.floats(0, 360), st.floats(20, 160))
def test_equal_shadows_lie_evenly_west_and_east_of_north(north, spread):
    assert abs(wrap(north_from_shadows(north - spread, north + spread) - north)) < 1e-9


def test_one_mark_gives_no_direction():
    with pytest.raises(InputError, match="same point"):
        north_from_shadows(10, 370)


@pytest.mark.guard
def test_the_intervals_give_the_years_of_real_transits():
    assert transit_years(Body.MERCURY, 1907) == (1914, 1927, 1940, 1953)
    assert transit_years(Body.VENUS, 1874) == (1882, 2004, 2012, 2117)


@pytest.mark.guard
def test_precession_gains_1488_thousandths_of_a_second_in_25793_years():
    assert precession_growth(25793) == pytest.approx(1.488, abs=1e-4)


@pytest.mark.parametrize("branch", ["yoga", "viyoga"])
@pytest.mark.parametrize(("time", "parallax"), [(10.5, 40), (14.5, 30), (17, 55)])
def test_the_two_routes_to_a_contact_differ_as_the_moon_does_from_the_sun(time, parallax, branch):
    spot = outlines.place_of_contact(OF_1926, time, parallax, branch).spot
    latitude, east = outlines.place_of_contact_from_moon(OF_1926, time, parallax, branch)
    apart = degrees_between(
        direction(east, latitude), direction(spot.east_of_ujjain, spot.latitude)
    )
    centres = outlines.centre_distance(
        OF_1926.elongation_at(time), OF_1926.latitude_at(time), False
    )
    assert 0.3 * centres < 60 * apart < centres + 1
