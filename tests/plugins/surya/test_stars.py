"""The catalogue against Hipparcos, by a precession of the test's own."""

import numpy as np
import pytest
from pytest import approx

from siddhanta import InputError
from siddhanta.arrays import wrap
from siddhanta_sky.constants.hipparcos import STARS
from siddhanta_surya.sphere import stars
from support.surya import TEXT, asin, cos, sin

pytestmark = pytest.mark.guard

# Text less sky in polar longitude and latitude in 499 CE, from an independent computation.
ERRORS = [
    (-1.4, 0.8), (-1.5, -0.1), (-0.2, 0.9), (-0.9, 0.8), (-2.3, 3.8), (-3.0, 7.4), (0.3, -0.6),
    (-1.8, 0.0), (-0.9, 4.3), (-0.1, -0.4), (-1.6, -3.2), (-0.9, -0.3), (2.6, 2.1), (-2.1, 0.1),
    (0.7, 2.2), (3.5, 0.3), (2.9, -1.1), (1.4, 0.6), (0.3, 4.9), (1.1, 0.8), (-1.3, -1.8),
    (-0.2, -1.8), (1.4, 0.6), (-0.1, 3.5), (-0.8, -0.1), (0.7, 3.3), (-4.9, -2.0), (0.8, 0.3),
    (2.1, -3.9), (-5.2, -0.7), (-8.5, 2.6), (-2.9, 6.4), (-5.0, 6.6), (1.9, 1.0), (5.4, -0.6),
]  # fmt: skip


def real_polar_place(hip, year):
    """With the precession and the obliquity of Lieske and others (1977)."""
    ascension, declination, eastward, northward = STARS[hip]
    moved = (year - 1991.25) / 3.6e6
    ascension = np.degrees(ascension) + eastward * moved / np.cos(declination)
    declination = np.degrees(declination) + northward * moved
    t = (year - 2000) / 100
    zeta = np.polyval([0.017998, 0.30188, 2306.2181, 0], t) / 3600
    z = np.polyval([0.018203, 1.09468, 2306.2181, 0], t) / 3600
    theta = np.polyval([-0.041833, -0.42665, 2004.3109, 0], t) / 3600
    obliquity = np.polyval([0.001813, -0.00059, -46.815, 84381.448], t) / 3600
    forward, across = (cos(declination) * each(ascension + zeta) for each in (cos, sin))
    toward = cos(theta) * forward - sin(theta) * sin(declination)
    ascension = np.degrees(np.arctan2(across, toward)) + z
    declination = asin(sin(theta) * forward + cos(theta) * sin(declination))
    longitude = np.degrees(np.arctan2(sin(ascension), cos(ascension) * cos(obliquity)))
    return longitude, declination - asin(sin(obliquity) * sin(longitude))


def test_each_star_is_as_far_from_the_real_one_as_was_found_before():
    for star, errors in zip(TEXT.stars(), ERRORS, strict=True):
        longitude, latitude = real_polar_place(star.hip, 499.2)
        found = wrap(star.longitude - longitude), star.latitude - latitude
        assert found == approx(errors, abs=0.07), star.name


def test_prajapati_is_at_the_end_of_taurus_and_the_cart_is_by_rohini():
    assert stars.find_star("prajapati").longitude // 30 == 1
    rohini = stars.find_star("rohini")
    splitting = [x for x in range(360) if stars.splits_rohinis_cart(x + 0.5, rohini.latitude)]
    assert len(splitting) == 1
    assert 0 < rohini.longitude - splitting[0] < 4
    assert not stars.splits_rohinis_cart(splitting[0] + 0.5, -1.9)


def test_stars_are_found_by_any_spelling():
    assert stars.find_star("dhanishtha").name == "Śraviṣṭhā"
    assert stars.junction_member("krittika") == "the southern"
    assert stars.junction_member("citra") == "the brightest"
    with pytest.raises(InputError, match="Agastya"):
        stars.find_star("agastia")
