"""Against two other programs."""

import re

import numpy as np
import pytest

from siddhanta import Body
from siddhanta.arrays import wrap
from siddhanta_surya.constants.elements import MANDA_EPICYCLES, SIGHRA_EPICYCLES
from support.cases import load_outside
from support.surya import TEXT

pytestmark = pytest.mark.guard


def test_the_longitudes_of_yano_and_fushimi():
    outside = load_outside("yano-pancanga")
    days, tolerance = outside["days"], outside["tolerance"]
    jd = TEXT.epoch + np.array([day["ahargana_at_sunrise"] for day in days])
    for name, limit in tolerance["true_arcmin"].items():
        theirs = np.array([day["true"][name] for day in days])
        assert 60 * np.abs(wrap(TEXT.longitude(Body(name), jd) - theirs)).max() <= limit, name
    for name in days[0]["mean"]:
        ours = TEXT.mean_longitude(Body.MOON_NODE if name == "node" else Body(name), jd)
        theirs = np.array([day["mean"][name] for day in days])
        assert np.abs(wrap(ours - theirs)).max() <= tolerance["mean_degrees"], name


def test_their_fixed_epicycles_lie_midway_between_the_texts_two():
    stated = load_outside("yano-pancanga")["conventions"]["departures_from_the_text"]
    theirs = [float(size) for size in re.findall(r"[\d.]+", stated.partition("Mars")[2])]
    planets = (Body.MARS, Body.MERCURY, Body.JUPITER, Body.VENUS, Body.SATURN)
    ours = [
        sum(sizes[body]) / 2 for sizes in (MANDA_EPICYCLES, SIGHRA_EPICYCLES) for body in planets
    ]
    # Mercury's śīghra is the exception: they have 131.5, and the text has 133 and 132.
    assert np.subtract(ours, theirs).tolist() == [0, 0, 0, 0, 0, 0, 1, 0, 0, 0]


def test_the_longitudes_of_calendrica():
    outside = load_outside("calendrica")
    days, tolerance = outside["sample_dates"] + outside["edge_dates"], outside["tolerance"]
    jd = TEXT.epoch + np.array([day["jdn"] - 588466 + day["sunrise_hours"] / 24 for day in days])
    for body, bija, limit in (
        (Body.SUN, False, "sun_arcmin"),
        (Body.MOON, True, "moon_arcmin_with_bija"),
        (Body.MOON, False, "moon_arcmin_without_bija"),
    ):
        ours = TEXT.configured(bija=bija).longitude(body, jd)
        assert 60 * np.abs(wrap(ours - [day[body] for day in days])).max() <= tolerance[limit]
