"""What his model of Mercury and Venus gains. The figures are a separate, model-made program's."""

import numpy as np
import pytest
from scipy.optimize import least_squares

from siddhanta import Body, get_text
from siddhanta.arrays import wrap
from siddhanta.frames import lahiri_ayanamsa
from siddhanta_aryabhatiya.motion.equations import true_planet
from support.models import longitude_errors, rms, sky_around

TEXT, COUNT = get_text("tantrasangraha"), 4000
STARTS = {Body.MERCURY: [0, 220, 0.15, 0.38], Body.VENUS: [0, 80, 0.04, 0.72]}


def means_and_real(body):
    """The mean planet, the mean Sun, and the real planet from the zero point of his Sun."""
    jd, sky = sky_around(1500, COUNT)
    suns_error = longitude_errors(TEXT.label, 1500, COUNT, lahiri_ayanamsa)[0].mean() / 60
    real = sky[body][0] - lahiri_ayanamsa(jd) + suns_error
    return TEXT.mean_longitude(body, jd), TEXT.mean_longitude(Body.SUN, jd), real


def point(longitude):
    return np.exp(1j * np.radians(longitude))


def manda(size, anomaly):
    return -np.degrees(np.arcsin(size * point(anomaly).imag))


def sighra(size, anomaly):
    return np.degrees(np.angle(1 + size * point(anomaly)))


def as_nilakantha(mean, sun, apogee, manda_size, sighra_size):
    legs = manda_size * point(mean - apogee)
    hypotenuse = 1 / (np.sqrt(1 - legs.imag**2) - legs.real)
    return sun + sighra(sighra_size * hypotenuse, mean + manda(manda_size, mean - apogee) - sun)


def as_aryabhata(mean, sun, apogee, manda_size, sighra_size):
    corrected = sun + manda(manda_size, sun - apogee + sighra(sighra_size, mean - sun) / 2)
    return corrected + sighra(sighra_size, mean - corrected)


def near(figure):
    """The other program took other instants, and rounded to a minute."""
    return pytest.approx(figure, rel=0.04, abs=0.7)


@pytest.mark.parametrize(("body", "apogee", "figure"), [("mercury", 210, 159), ("venus", 90, 49)])
def test_aryabhatas_steps_circles_and_apogees_on_his_mean_motions(body, apogee, figure):
    mean, sun, real = means_and_real(Body(body))
    found = true_planet(Body(body), sun, float(apogee), mean).longitude
    assert 60 * rms(wrap(found - real)) == near(figure)


@pytest.mark.parametrize(
    ("model", "body", "figure"),
    [
        (as_nilakantha, Body.MERCURY, 105),
        (as_nilakantha, Body.VENUS, 23),
        (as_aryabhata, Body.MERCURY, 99),
        (as_aryabhata, Body.VENUS, 10),
    ],
)
def test_each_arrangement_fitted_to_the_sky(model, body, figure):
    mean, sun, real = means_and_real(body)

    def errors(values):
        shift, *circles = values
        return 60 * wrap(model(mean + shift, sun, *circles) - real)

    assert rms(least_squares(errors, STARTS[body]).fun) == near(figure)
