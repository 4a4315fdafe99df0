"""The expected figures were measured apart from this package, on 1500 random instants."""

import pytest

from support.canon_accuracy import SAMPLES, latitude_errors, longitude_errors, rms

# The zero point; then the mean and rms, in minutes, of Sun, Moon, Mars, Mercury, Jupiter,
# Venus and Saturn.
LONGITUDES = {
    "ardharatrika": (-0.16, "0 11 -7 84 0 154 1 131 -70 77 2 41 -1 114"),
    "pancasiddhantika": (-0.16, "0 11 -7 84 0 155 1 131 -93 99 2 40 -1 114"),
    "khandakhadyaka": (2.42, "0 11 3 83 -27 164 -2 153 -49 58 2 76 -11 116"),
    "brahmasphuta": (0.94, "0 9 1 81 -19 74 -4 130 -14 30 0 54 -69 135"),
    "siromani": (10.29, "0 10 9 83 -27 79 -3 200 93 97 2 79 -115 169"),
    "siromani:no_bija=true": (9.23, "0 10 52 97 -110 152 5 199 135 138 4 260 -264 294"),
    "grahalaghava": (16.33, "0 11 -3 83 51 153 2 197 61 81 3 78 69 131"),
}
LATITUDES = {
    "khandakhadyaka": (30, 51, 42, 19, 31, 25),
    "brahmasphuta": (29, 32, 32, 6, 17, 18),
    "siromani": (29, 23, 47, 4, 13, 22),
}


def near_rms(errors, wanted):
    """Within three standard errors of such a sample's rms, and the rounding."""
    standard_error = (errors**2).std() / (2 * rms(errors) * SAMPLES**0.5)
    return rms(errors) == pytest.approx(wanted, abs=3 * standard_error + 0.5)


@pytest.mark.parametrize("name", LONGITUDES)
def test_longitudes(name):
    wanted_zero, written = LONGITUDES[name]
    figures = [int(each) for each in written.split()]
    zero, errors = longitude_errors(name)
    assert zero == pytest.approx(wanted_zero, abs=0.02)
    for found, mean, spread in zip(errors, figures[::2], figures[1::2], strict=True):
        assert found.mean() == pytest.approx(mean, abs=3 * spread / SAMPLES**0.5 + 0.5)
        assert near_rms(found, spread), (rms(found), spread)


@pytest.mark.parametrize("name", LATITUDES)
def test_latitudes(name):
    for found, spread in zip(latitude_errors(name), LATITUDES[name], strict=True):
        assert near_rms(found, spread), (rms(found), spread)


@pytest.mark.parametrize(("variant", "spread"), [("mars_wholes", 143), ("mars_once", 63)])
def test_the_other_readings_of_the_steps_for_mars(variant, spread):
    assert near_rms(longitude_errors(f"brahmasphuta:{variant}=true")[1][2], spread)


def test_mars_without_its_special_rule(tmp_path):
    file = tmp_path / "plain.toml"
    file.write_text('format = 1\nextends = "brahmasphuta"\nsighra.mars.octant = false\n')
    assert near_rms(longitude_errors(file)[1][2], 97)
