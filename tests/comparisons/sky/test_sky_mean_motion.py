"""The published mean elements against the osculating ones of DE406."""

from functools import cache

import numpy as np
import pytest
from numpy.polynomial.polynomial import polyval
from skyfield.elementslib import OsculatingElements
from skyfield.units import Distance, Velocity

from siddhanta import Body, OutOfRange, Unsupported, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.dates import J2000, jd_of_year

SKY = get_text("sky")
WITH_INEQUALITY = get_text("sky:long_inequality=true")
JD = np.linspace(jd_of_year(-2990.0), jd_of_year(2990.0), 24 * 500)
SUN_GM = 1.32712440018e11
GM = {Body.MOON: 403_503.2, Body.JUPITER: SUN_GM * 1.000955}
OUTER_GM = SUN_GM * 1.00124  # with Jupiter and Saturn


@cache
def osculating(body):
    state = SKY.observatory.observe(lambda sky: np.array(sky.orbit(body)), JD)
    outer = body in (Body.SATURN, Body.URANUS, Body.NEPTUNE)
    mass = GM.get(body, OUTER_GM if outer else SUN_GM)
    return OsculatingElements(Distance(km=state[0]), Velocity(km_per_s=state[1] / 86400), JD, mass)


def worst_mean(ours, theirs, spans=24):
    """The greatest mean difference over 250 years, in minutes of arc."""
    return 60 * np.abs(wrap(ours - theirs).reshape(spans, -1).mean(axis=1)).max()


@pytest.mark.parametrize("body", [Body.MOON, *FIVE_PLANETS])
def test_mean_longitudes_apsides_and_nodes(body):
    orbit = osculating(body)
    assert worst_mean(WITH_INEQUALITY.mean_longitude(body, JD), orbit.mean_longitude.degrees) < 2.5
    assert worst_mean(SKY.apogee(body, JD) - 180, orbit.longitude_of_periapsis.degrees, 6) < 10
    assert worst_mean(SKY.node(body, JD), orbit.longitude_of_ascending_node.degrees, 6) < 10


@pytest.mark.parametrize("body", [Body.URANUS, Body.NEPTUNE])
def test_uranus_and_neptune_within_their_own_long_inequality(body):
    orbit = osculating(body)
    assert worst_mean(SKY.mean_longitude(body, JD), orbit.mean_longitude.degrees) < 60
    assert worst_mean(SKY.apogee(body, JD) - 180, orbit.longitude_of_periapsis.degrees, 6) < 240
    assert worst_mean(SKY.node(body, JD), orbit.longitude_of_ascending_node.degrees, 6) < 20


@pytest.mark.parametrize("year", [-1000.0, 500.0, 2000.0])
def test_the_suns_equation_averages_to_its_aberration_and_vanishes_at_the_apogee(year):
    jd = jd_of_year(year) + np.arange(0, 93 * 365.26, 3.7)
    mean = SKY.mean_longitude(Body.SUN, jd)
    equation = 60 * wrap(SKY.longitude(Body.SUN, jd) - mean)
    anomaly = np.radians(mean - SKY.apogee(Body.SUN, jd))
    assert equation.mean() == pytest.approx(-20.5 / 60, abs=0.35)
    assert (equation * np.sin(anomaly)).mean() < -55
    assert abs((equation * np.cos(anomaly)).mean()) < 0.05


def test_meeus_examples():
    """Astronomical Algorithms, examples 31.a and 47.a."""
    in_tt, jd = get_text("sky:delta_t=0"), 2475460.5
    assert in_tt.mean_longitude(Body.MERCURY, jd) == pytest.approx(203.494701, abs=2e-6)
    assert in_tt.node(Body.MERCURY, jd) == pytest.approx(49.107650, abs=2e-6)
    assert in_tt.apogee(Body.MERCURY, jd) == pytest.approx(78.475382 + 180, abs=2e-6)
    assert in_tt.mean_longitude(Body.MOON, 2448724.5) == pytest.approx(134.290182, abs=2e-6)


@pytest.mark.parametrize(
    ("body", "sine", "cosine"),
    [
        (Body.JUPITER, (0.331364, -0.010281, -0.004692), (0.003228, -0.064436, 0.002075)),
        (Body.SATURN, (-0.814181, 0.018150, 0.016714), (-0.010497, 0.160906, -0.004100)),
    ],
)
def test_the_long_inequality_by_meeus_series_for_modern_times(body, sine, cosine):
    """The leading term in his Astronomical Formulae for Calculators."""
    centuries = np.linspace(-5, 5, 50)
    jd, slow = 2415020.0 + 36525 * centuries, centuries / 5 + 0.1
    argument = np.radians(
        5 * (265.9165 + 1222.1139 * centuries) - 2 * (237.47555 + 3034.9061 * centuries)
    )
    series = polyval(slow, sine) * np.sin(argument) + polyval(slow, cosine) * np.cos(argument)
    ours = wrap(WITH_INEQUALITY.mean_longitude(body, jd) - SKY.mean_longitude(body, jd))
    assert ours == pytest.approx(series, abs=0.05 * abs(sine[0]))


@pytest.mark.parametrize("body", Body)
def test_mean_speed_is_the_rate_of_the_mean_longitude(body):
    before, after = (WITH_INEQUALITY.mean_longitude(body, 1.9e6 + shift) for shift in (-5, 5))
    assert WITH_INEQUALITY.mean_speed(body, 1.9e6) == pytest.approx(
        wrap(after - before) / 10, rel=1e-6
    )


def test_the_theory_reaches_the_kali_epoch_and_has_its_own_ends():
    assert SKY.heliocentric
    assert SKY.mean_longitude(Body.SUN, julian_day("-3101-02-18")) == pytest.approx(302, abs=1)
    with pytest.raises(OutOfRange, match="-4000 to 4000"):
        SKY.mean_longitude(Body.SUN, julian_day("-5000-01-01"))
    with pytest.raises(Unsupported):
        SKY.node(Body.SUN, J2000)
