"""Against the sky. The figures are those of a separate, model-made program."""

import pytest

from siddhanta import get_text, julian_day
from siddhanta.frames import lahiri_ayanamsa
from support.eclipse_scores import score
from support.models import from_mean_sun, latitude_errors, longitude_errors, rms

COUNT = 2003


def near(figures):
    """The other program rounded to a minute, and its instants were not quite these."""
    return pytest.approx(figures, rel=0.01, abs=0.7)


@pytest.mark.parametrize(
    ("year", "means", "whole"),
    [
        (140, [-67, -71, -69, -67, -67, -55, -74], [70, 79, 186, 92, 71, 56, 77]),
        (500, [-158, -164, -159, -158, -153, -93, -183], [160, 167, 240, 200, 156, 94, 185]),
    ],
)
def test_tropical_longitudes(year, means, whole):
    errors = longitude_errors("almagest", year, COUNT)
    assert [each.mean() for each in errors] == near(means)
    assert list(map(rms, errors)) == near(whole)


@pytest.mark.parametrize(
    ("year", "sun", "figures"),
    [
        (140, -67, [19, 35, 172, 63, 23, 14, 21]),
        (500, -158, [23, 35, 180, 122, 34, 66, 38]),
        (1732, -476, [44, 56, 337, 365, 91, 168, 147]),
    ],
)
def test_longitudes_without_the_suns_mean_error(year, sun, figures):
    errors = longitude_errors("almagest", year, COUNT)
    assert round(errors[0].mean()) == sun
    assert list(map(rms, from_mean_sun(errors))) == near(figures)


@pytest.mark.parametrize(("year", "mean"), [(140, 10), (500, 3), (1732, -27)])
def test_the_suns_mean_error_with_spica_at_180(year, mean):
    assert round(longitude_errors("almagest", year, COUNT, lahiri_ayanamsa)[0].mean()) == mean


@pytest.mark.parametrize(
    ("year", "figures"),
    [(140, [33, 92, 474, 343, 60, 31, 48]), (500, [40, 95, 621, 581, 134, 96, 79])],
)
def test_the_greatest_errors(year, figures):
    """A sample has an instant every 11 days, so it misses the peaks of the Moon and Mercury."""
    errors = from_mean_sun(longitude_errors("almagest", year, COUNT))
    sun, moon, mercury, *others = (abs(each).max() for each in errors)
    assert [sun, *others] == near([figures[0], *figures[3:]])
    assert [moon, mercury] == pytest.approx(figures[1:3], rel=0.04)


@pytest.mark.parametrize(
    ("year", "figures"), [(140, [10, 40, 37, 34, 14, 9]), (500, [10, 33, 36, 33, 15, 7])]
)
def test_latitudes(year, figures):
    assert list(map(rms, latitude_errors("almagest", year, COUNT))) == near(figures)


def test_the_tables_against_the_geometry():
    tables = longitude_errors("almagest:method=tables", 140, COUNT)
    exact = longitude_errors("almagest", 140, COUNT)
    differences = [rms(one - other) for one, other in zip(tables, exact, strict=True)]
    assert differences == pytest.approx([0.1, 0.5, 0.6, 1.6, 2.1, 0.3, 0.2], abs=0.1)


@pytest.mark.parametrize(
    ("kind", "year", "place", "counts", "figures", "duration"),
    [
        ("lunar", 110, "Alexandria", (94, 0, 1), (9, 28, 0.06), 18),
        ("solar", 110, "Alexandria", (16, 0, 6), (-4, 30, 0.10), 27),
        ("lunar", 475, "Ujjain", (96, 0, 1), (14, 42, 0.08), 16),
        ("solar", 475, "Ujjain", (15, 1, 1), (16, 61, 0.14), 20),
    ],
)
def test_eclipses(kind, year, place, counts, figures, duration):
    def counted(name):
        """The other program pairs solar eclipses only if the Sun is up in both."""
        found = get_text(name).eclipses(kind, julian_day(year), julian_day(year + 60), place)
        return [each for each in found if kind == "lunar" or each.middle.above_horizon]

    predicted, real = counted("almagest"), counted("sky")
    found, minutes, magnitudes = score(predicted, real)
    assert found == counts
    assert (round(minutes.mean()), round(rms(minutes)), round(rms(magnitudes), 2)) == figures
    too_long = [
        1440 * ((ours.last.jd - ours.first.jd) - (each.last.jd - each.first.jd))
        for ours in predicted
        for each in real
        if abs(ours.middle.jd - each.middle.jd) < 1 and each.type != "penumbral"
    ]
    assert rms(too_long) == near(duration)
