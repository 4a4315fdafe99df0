"""Against the sky of 1470-1530. The figures are those of a separate, model-made program."""

import numpy as np
import pytest

from siddhanta import Place, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.frames import lahiri_ayanamsa
from support.cases import load_cases
from support.eclipse_scores import score
from support.models import from_mean_sun, latitude_errors, longitude_errors, rms, sky_around

TEXT, SKY, KERALA = get_text("tantrasangraha"), get_text("sky"), Place(10.85, 75.94)
COUNT = 4000


def errors_of(name):
    return from_mean_sun(longitude_errors(name, 1500, COUNT, lahiri_ayanamsa))


def near(figures):
    """The other program took other instants, and rounded to a minute."""
    return pytest.approx(figures, rel=0.04, abs=0.7)


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("tantrasangraha", [9, 26, 152, 68, 61, 32, 55]),
        ("tantrasangraha:second_correction=false", [9, 83, 152, 68, 61, 32, 55]),
        ("aryabhatiya", [9, 118, 169, 418, 239, 266, 331]),
        ("paramesvara", [9, 84, 424, 76, 121, 84, 254]),
        ("suryasiddhanta", [11, 83, 197, 207, 65, 178, 224]),
        ("suryasiddhanta:bija=true", [11, 83, 126, 24, 65, 31, 101]),
        ("grahalaghava", [11, 84, 204, 81, 147, 82, 132]),
    ],
)
def test_longitudes(name, figures):
    assert list(map(rms, errors_of(name))) == near(figures)


def test_mean_and_greatest_errors():
    errors = errors_of("tantrasangraha")
    for each, mean in zip(errors, [0, -3, -6, 1, -2, -20, 33], strict=True):
        assert each.mean() == pytest.approx(mean, abs=0.5 + 2 * each.std() / COUNT**0.5)
    assert [abs(each).max() for each in errors] == near([17, 64, 523, 379, 252, 92, 114])


@pytest.mark.parametrize(
    ("name", "figures"),
    [("tantrasangraha", [29, 44, 27, 29, 14, 24]), ("aryabhatiya", [36, 42, 38, 32, 15, 31])],
)
def test_latitudes(name, figures):
    assert list(map(rms, latitude_errors(name, 1500, COUNT))) == near(figures)


def test_his_model_of_mercury_and_venus_is_no_gain_on_the_same_mean_motions():
    own = errors_of("tantrasangraha")
    older = errors_of("mix:means=tantrasangraha,equations=suryasiddhanta")
    assert rms(older[2]) < rms(own[2]) and rms(older[3]) < rms(own[3])


def test_the_sphere_and_the_moons_speed():
    jd = sky_around(1500, COUNT)[0][::4]
    days, sky = np.round(jd).astype(int), SKY.as_reference_for(TEXT)
    sunrise = TEXT.daylight(days, KERALA).sunrise - sky.daylight(days, KERALA).sunrise
    assert 1440 * rms(sunrise) == pytest.approx(0.7, abs=0.05)
    errors = [
        *(
            wrap(text.ascendant(jd, KERALA) - SKY.ascendant(jd, KERALA))
            for text in (TEXT, TEXT.configured(ayanamsa="siddhanta"))
        ),
        TEXT.declination("sun", jd) - SKY.declination("sun", jd),
        TEXT.speed("moon", jd) - SKY.speed("moon", jd),
        TEXT.calendar_speed("moon", jd) - SKY.speed("moon", jd),
    ]
    assert [60 * rms(each) for each in errors] == near([8, 54, 21, 11, 21])


@pytest.mark.parametrize(
    ("name", "kind", "false", "middle", "magnitude"),
    [
        ("tantrasangraha", "lunar", 11, 9, 0.07),
        ("tantrasangraha", "solar", 1, 23, 0.07),
        ("paramesvara", "lunar", 14, 9, 0.06),
        ("paramesvara", "solar", 0, 23, 0.08),
        ("suryasiddhanta:bija=true", "lunar", 21, 17, 0.09),
        ("suryasiddhanta:bija=true", "solar", 3, 27, 0.10),
    ],
)
def test_eclipses(name, kind, false, middle, magnitude):
    search = (kind, julian_day(1470), julian_day(1530), KERALA)
    counts, minutes, magnitudes = score(get_text(name).eclipses(*search), SKY.eclipses(*search))
    assert counts[1:] == (0, false)
    assert (round(rms(minutes)), round(rms(magnitudes), 2)) == (middle, magnitude)


def test_the_two_solar_procedures_nearly_agree():
    search = (julian_day(1470), julian_day(1530), KERALA)
    first = TEXT.configured(solar_method="first").solar_eclipses(*search)
    _, minutes, magnitudes = score(first, TEXT.solar_eclipses(*search))
    assert 0 < abs(minutes).max() < 1 and abs(magnitudes).max() < 0.07


def test_each_pata_is_a_real_one():
    span = (julian_day(1500), julian_day(1502))
    real, found = SKY.patas(*span), TEXT.patas(*span)
    assert len(found) > 50
    for event in found:
        assert any(each.what == event.what and abs(each.jd - event.jd) < 0.5 for each in real)


def test_the_middles_of_paramesvaras_eclipses():
    errors = []
    for case in load_cases("paramesvara-eclipses")["eclipses"]:
        real = case["sky"]["middle_jd_ut"]
        found = TEXT.eclipses(case["kind"], real - 1, real + 1, "Alattur")
        # One of the 13 did not happen, was not seen, and is no eclipse by this text either.
        assert len(found) == any(case["seen"].values())
        errors += [1440 * abs(each.middle.jd - real) for each in found]
    assert len(errors) == 12 and round(max(errors)) == 17
