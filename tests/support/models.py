"""What the tests of the Tantrasaṅgraha and the Almagest share."""

import inspect
from functools import cache

import numpy as np

from siddhanta import get_text
from siddhanta.arrays import wrap
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.dates import jd_of_year
from siddhanta_compare import run_rule

_SAMPLES = {
    "body": "mars", "jd": "1500-01-01", "method": None, "place": None, "text": None,
    "kali_years": "4601", "months": "2", "tithis": "3", "minutes": "1947", "distance": "34000",
    "sun_speed": "59", "moon_speed": "790", "hypotenuse": "3500", "radii": "55",
}  # fmt: skip


def rms(errors):
    return float(np.sqrt(np.mean(np.square(errors))))


@cache
def sky_around(year, count):
    """Instants within 30 years, and each body's tropical longitude and latitude."""
    sky, jd = get_text("sky"), jd_of_year(float(year)) + 365.25 * np.linspace(-30, 30, count)
    return jd, {body: (sky.longitude(body, jd), sky.latitude(body, jd)) for body in SEVEN_BODIES}


def longitude_errors(name, year, count, ayanamsa=None):
    """Each body's errors in minutes. With an `ayanamsa` they are in that sidereal zodiac."""
    text, (jd, sky) = get_text(name), sky_around(year, count)
    shift = ayanamsa(jd) if ayanamsa else 0.0
    longitude = text.sidereal_longitude if ayanamsa else text.tropical_longitude
    return [60 * wrap(longitude(body, jd) + shift - sky[body][0]) for body in SEVEN_BODIES]


def from_mean_sun(errors):
    return [each - errors[0].mean() for each in errors]


def latitude_errors(name, year, count):
    text, (jd, sky) = get_text(name), sky_around(year, count)
    return [60 * (text.latitude(body, jd) - sky[body][1]) for body in SEVEN_BODIES[1:]]


def run_with_samples(name, rule, **chosen):
    """The rows of a rule, run with a usual value for each input that it needs."""
    inputs = {
        key: chosen.get(key, _SAMPLES.get(key, "20"))
        for key, parameter in inspect.signature(rule.function).parameters.items()
        if parameter.default is parameter.empty
    }
    return list(run_rule(name, rule.name, {key: value for key, value in inputs.items() if value}))


def assert_cited(rows):
    """A line cites the book, or says that it is ours. What is not the book's says why."""
    for row in rows:
        assert row["standing"] and (row["verse"] or row["standing"] == "convention"), row
        assert row["standing"] == "stated" or row["remark"], row
