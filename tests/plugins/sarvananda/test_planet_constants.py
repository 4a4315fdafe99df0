"""The constants of I.3 and II.4, held to the working of the examples and to the mean motions.

The examples are those for 14 January 1926. Where the scan has a damaged digit, the figure is the
one that the next step of the same example uses.
"""

import math

import pytest

from siddhanta import Body
from siddhanta_sarvananda.constants import eclipses
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.motion import orbits
from siddhanta_sarvananda.motion.mean_motions import daily_motion
from support.printed import is_written_as

pytestmark = pytest.mark.guard
YEARS = 21.75


def inclination(body):
    return math.radians(orbits.heliocentric_latitude(body, 90.0))


@pytest.mark.parametrize(
    ("body", "multiple", "sine", "product"),
    [
        (Body.MARS, 1, 9924, 105856),
        (Body.MARS, 2, 2438, 1524),
        (Body.MERCURY, 1, 6375, 149387),
        (Body.MERCURY, 2, 9823, 29305),
        (Body.MERCURY, 3, 8760, 4380 + 219),
        (Body.JUPITER, 1, 9012, 49566),
        (Body.JUPITER, 2, 7813, 1302),
        (Body.VENUS, 1, 5131, 5131 - 1026),
        (Body.SATURN, 1, 7282, 46968),
        (Body.SATURN, 2, 9982, 2329),
        (Body.URANUS, 1, 543, 2914),
        (Body.URANUS, 2, 1084, 180),
        (Body.NEPTUNE, 1, 9959, 9710),
    ],
)
def test_each_term_of_the_equations(body, multiple, sine, product):
    assert is_written_as(c.EQUATIONS[body][multiple - 1] * sine, product)


@pytest.mark.parametrize(
    ("body", "cosine", "term", "divisor"),
    [
        (Body.MARS, 3007, 185, 6435),
        (Body.MERCURY, 8897, 4943, 22030),
        (Body.JUPITER, -3519, -33, 1962),
        (Body.VENUS, -8546, -81, 13907),
        (Body.SATURN, 7399, 440, 10101),
        (Body.URANUS, 9988, 2484, 49761),
        (Body.NEPTUNE, 1080, 30, 33243),
    ],
)
def test_the_divisors_of_the_radius_vectors(body, cosine, term, divisor):
    _, base, factor = c.RADII[body]
    assert is_written_as(factor * abs(cosine), abs(term))
    assert base - term == divisor


def test_the_suns_mean_distance_is_the_unit():
    assert round(sum(orbits.apsidal_radii(Body.SUN)) / 2) == 10000


@pytest.mark.parametrize("body", orbits.PLANETS)
def test_a_divisor_of_the_speed_is_the_radius_over_the_synodic_motion(body):
    exact = 10000 / abs(daily_motion(body) - daily_motion(Body.SUN))
    # Neptune shares the divisor of Uranus, which is the next whole number.
    assert c.SPEED_DIVISORS[body] == (math.ceil if body is Body.NEPTUNE else round)(exact)


def test_mercurys_multiplier_is_divided_by_its_synodic_motion_in_whole_minutes():
    assert round(daily_motion(Body.SUN)) == c.SUN_SPEED
    assert round(daily_motion(Body.MERCURY)) - c.SUN_SPEED == c.MERCURY_FACTOR_DIVISOR


def test_mercurys_multiplier_in_the_example():
    slope = round(9859 / c.MERCURY_COSINE_DIVISOR) - c.MERCURY_COSINE_FACTOR
    assert slope * 9859 == -492950
    assert c.MERCURY_FACTOR_BASE - 49 == 112


@pytest.mark.parametrize(("body", "digits"), [(Body.MERCURY, -1), (Body.VENUS, 0)])
def test_a_reduction_follows_from_the_inclination_in_whole_minutes(body, digits):
    minutes = round(60 * math.degrees(math.tan(inclination(body) / 2) ** 2))
    assert c.REDUCTION_DIVISORS[body] == round(10000 / minutes, digits)


@pytest.mark.parametrize(
    ("body", "sine", "latitude"),
    [
        (Body.MARS, 306, (0, 3, 24)),
        (Body.MERCURY, 302, (0, 12, 41)),
        (Body.JUPITER, 4074, (0, 32, 7)),
        (Body.VENUS, 3913, (1, 19, 37)),
        (Body.URANUS, 9816, (0, 45, 35)),
        (Body.NEPTUNE, 2113, (0, 22, 36)),
    ],
)
def test_the_heliocentric_latitudes(body, sine, latitude):
    assert is_written_as(sine / c.LATITUDE_DIVISORS[body], *latitude)


def test_mercurys_inclination_is_the_modern_one():
    # 7.005° in 2000, and it grows by 0.0018° in a century.
    assert c.LATITUDE_DIVISORS[Body.MERCURY] == round(10000 / (7.005 - 0.96 * 0.0018))


def test_the_constants_of_the_transits_follow_from_the_inclinations():
    for body, shift in eclipses.TRANSIT_SHIFT.items():
        assert round(3600 * math.sin(inclination(body))) == shift
    assert round(math.degrees(inclination(Body.MERCURY))) == eclipses.TRANSIT_PATH_DEGREES


@pytest.mark.parametrize("body", [each for each in orbits.PLANETS if each is not Body.SATURN])
def test_the_stations_are_those_of_circular_orbits(body):
    """The author's own two are rounded. The Grahalāghava's are rougher, and Saturn's 1.5° short."""
    axis = sum(orbits.apsidal_radii(body)) / 20000
    station = math.degrees(math.acos(-(axis + math.sqrt(axis)) / (1 + axis**1.5)))
    own = body in (Body.URANUS, Body.NEPTUNE)
    assert c.STATIONS[body] == pytest.approx(station, abs=1 / 2 if own else 2 / 3)


def test_the_arguments_of_the_arches():
    gone = c.CONJUNCTIONS_A_YEAR * YEARS
    assert is_written_as(gone, 109.53, decimals=2)
    assert is_written_as(gone + c.ARCHES[Body.JUPITER][0], 123.5, decimals=1)
    assert is_written_as((gone + c.ARCHES[Body.SATURN][0]) % 100, 19.53, decimals=2)


def test_jupiters_first_term_is_odd_about_the_conjunction():
    first, _, last = c.ARCHES[Body.JUPITER][1]
    assert last == (first[0], first[1], -first[2])


@pytest.mark.parametrize(
    ("body", "number", "argument", "decimals", "sine", "term"),
    [
        (Body.JUPITER, 2, 56.7, 1, -0.42, -0.966),
        (Body.JUPITER, 3, 168.22, 2, -0.91, -1.36),
        (Body.JUPITER, 4, 211.96, 2, 0.68, -1.9),
        (Body.SATURN, 3, 88.45, 2, -0.66, -7.2),
    ],
)
def test_the_working_of_the_waves(body, number, argument, decimals, sine, term):
    rate, start, height = c.WAVES[body][number - 2]
    assert is_written_as(start + rate * YEARS, argument, decimals=decimals)
    assert height * sine == pytest.approx(term, abs=0.01)


def test_the_rates_of_the_waves_are_sums_of_one_another():
    """With J and S for the planets, they are those of J − 2S, 2J − 3S, 3J − 5S and 2J − 4S."""
    slow, second, third = (rate for rate, _, _ in c.WAVES[Body.JUPITER])
    double = c.WAVES[Body.SATURN][1][0]
    # Each of the three figures in a sum is rounded.
    assert second == pytest.approx(c.CONJUNCTIONS_A_YEAR + slow, abs=0.0015)
    assert double == pytest.approx(2 * slow, abs=0.0015)
    assert third == pytest.approx(second + slow, abs=0.006)
