"""The daily rising, transit and setting of the Moon or a planet (I.10.1-7, II.9.1).

Times are ghaṭikās of local mean time after 06:00. Nothing here has refraction or parallax.
"""

from typing import Literal, TypeAlias

import numpy as np

from siddhanta import Body, Place, Standing, Text, Unit, note, rule
from siddhanta.arrays import (
    Floats,
    Real,
    Whole,
    absolute,
    as_array,
    as_real,
    normalize,
    where,
    wrap,
)
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.dates import civil_day
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import LineMark, ours
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import TRUE_SINES, UNMARKED
from siddhanta_sarvananda.motion import luminaries, mean_places, true_places
from siddhanta_sarvananda.motion.days import mean_sunrise
from siddhanta_sarvananda.options import Options, PassageSteps
from siddhanta_sarvananda.sphere import clock, local_sky, solar
from siddhanta_sarvananda.sphere.coordinates import Equatorial, turning_mark
from siddhanta_sarvananda.sphere.sunrise import equatorial_palas
from siddhanta_sarvananda.trigonometry.exact import asin, cos, sin
from siddhanta_sarvananda.units import (
    DEGREES_IN_GHATI,
    GHATIS_IN_DAY,
    PALAS_IN_DEGREE,
    PALAS_IN_GHATI,
    QUARTER_DAY,
)

Passage: TypeAlias = Literal["rising", "transit", "setting"]

_SIDES: dict[Passage, int] = {"rising": -1, "transit": 0, "setting": 1}
_VERSES: dict[Passage, str] = {"rising": "I.10.1-2", "transit": "I.10.7", "setting": "I.10.3"}
_TERMS: dict[Passage, str] = {
    "rising": "udaya",
    "transit": "yāmyottara-laṅghana",
    "setting": "asta",
}
_SETTLED = 0.001
"""Ghaṭikās."""
_MOST_ROUNDS = 40


def instant(jdn: Whole | Real, ghatis: Real, place: Place) -> Real:
    return mean_sunrise(as_real(jdn), place.longitude) + ghatis / GHATIS_IN_DAY


def mean_ghatis_of(passage: Passage) -> float:
    """When the mean Sun makes the passage on the equator."""
    return QUARTER_DAY * (1 + _SIDES[passage])


def mean_instant(passage: Passage, jdn: Whole | Real, place: Place) -> Real:
    """The Julian day of 06:00, 12:00 or 18:00 local mean time, according to the passage."""
    return instant(jdn, mean_ghatis_of(passage), place)


def days_covering(start: float, stop: float, place: Place, margin: int = 2) -> Floats:
    first, last = civil_day(start, place.longitude), civil_day(stop, place.longitude)
    return as_array(np.arange(first - margin, last + margin + 1))


@rule("I.10.1-2", Standing.RECONSTRUCTED)
def rough_passage_time(passage: Passage, longitude: Real, sun: Real) -> Real:
    """The rough time of a rising, transit or setting. The verses are on a lost page.

    The result is in ghaṭikās after 06:00. The longitudes of the body and the Sun are those of
    18:00, in degrees.
    """
    ghatis = (longitude - sun) / DEGREES_IN_GHATI + mean_ghatis_of(passage)
    return note(f"rough time of {passage}", normalize(ghatis, GHATIS_IN_DAY), Unit.GHATIKAS)


@rule("I.10.3, I.10.7")
def passage_time(passage: Passage, right_ascension: Real, mean_sun: Real, cara: Real = 0.0) -> Real:
    """The mean time of a setting or a transit, and likewise of a rising.

    The result is in ghaṭikās after 06:00. The arcs are in degrees, and the body's cara is in palas.
    """
    ghatis = (right_ascension - mean_sun) / DEGREES_IN_GHATI + mean_ghatis_of(passage)
    ghatis = ghatis + _SIDES[passage] * cara / PALAS_IN_GHATI
    mark = LineMark(standing=Standing.RECONSTRUCTED) if passage == "rising" else UNMARKED
    ghatis = normalize(ghatis, GHATIS_IN_DAY)
    return note(
        f"time of {passage}", ghatis, Unit.GHATIKAS, _VERSES[passage], term=_TERMS[passage], **mark
    )


@rule("I.10.4-5")
def quick_right_ascension(longitude: Real, latitude: Real) -> Real:
    """The Moon's right ascension, by the rising times on the equator.

    All angles are in degrees.
    """
    shift = -RADIUS * cos(longitude) * latitude / c.QUICK_SHIFT_DIVISOR
    note("shift for the latitude", shift, Unit.DEGREES, "I.10.4", **TRUE_SINES)
    ascension = equatorial_palas(longitude + shift) / PALAS_IN_DEGREE
    return note("right ascension", ascension, Unit.DEGREES, "I.10.5", term="viṣuvāṃśa")


@rule("I.10.6")
def quick_declination(longitude: Real, latitude: Real) -> Real:
    """The Moon's declination, with a fixed share of its latitude.

    All angles are in degrees.
    """
    of_ecliptic = RADIUS * sin(longitude) * (1 - 1 / c.QUICK_SINE_PART) * c.QUICK_SINE_FACTOR
    sine = of_ecliptic + c.QUICK_SINE_A_DEGREE * latitude
    note("sine of the declination", sine, term="krāntijyā", **TRUE_SINES)
    return note("declination", asin(sine / RADIUS), Unit.DEGREES, term="krānti", **TRUE_SINES)


@rule("II.9.1")
def moonrise_elsewhere(
    ghatis: Real, declination: Real, latitude: float, other_latitude: float
) -> Real:
    """Moonrise in another town of India, on that town's clock.

    The moonrise in our own town and the result are in ghaṭikās. The Moon's declination and the two
    latitudes are in degrees.
    """
    with unrecorded():
        palas = clock.rough_cara(declination, latitude - other_latitude)
    later = note("difference of the caras", palas, Unit.PALAS, term="cara") / PALAS_IN_GHATI
    return note("moonrise in the other town", ghatis + later, Unit.GHATIKAS)


def _cara_of(passage: Passage, declination: Real, place: Place, options: Options) -> Real:
    if passage == "transit":
        return 0.0
    return solar.cara(declination, place.latitude, options.tangents)


def passage_from(options: Options, body: Body, passage: Passage, jd: Real, place: Place) -> Real:
    """The time of a passage, with the body and the mean Sun held at their places of an instant."""
    quick = body is Body.MOON and options.quick_moon
    with unrecorded():
        mean_sun = mean_places.mean_longitude(options, Body.SUN, jd)
        if quick:
            longitude = true_places.longitude(options, body, jd)
            latitude = true_places.latitude(options, body, jd)
            ascension = quick_right_ascension(longitude, latitude)
            at = Equatorial(ascension, quick_declination(longitude, latitude))
        else:
            at = local_sky.equatorial(options, body, jd)
    verses = ("I.10.4-5", "I.10.6") if quick else ("I.7.6-7", "I.7.4-5")
    mark = TRUE_SINES if quick else turning_mark(options.cos_obliquity, options.tangents)
    note("right ascension", at.right_ascension, Unit.DEGREES, verses[0], term="viṣuvāṃśa", **mark)
    note("declination", at.declination, Unit.DEGREES, verses[1], term="krānti", **mark)
    note("mean Sun", mean_sun, Unit.LONGITUDE, "I.1.12", term="madhyārka")
    cara = _cara_of(passage, at.declination, place, options)
    return passage_time(passage, at.right_ascension, mean_sun, cara)


def sun_passage(options: Options, passage: Passage, jd: Real, place: Place) -> Real:
    """The time of sunrise, noon or sunset, with the Sun held at its place of an instant."""
    with unrecorded():
        sun, velantara = local_sky.sun_and_velantara(options, jd)
        declination = solar.sun_on_equator(sun, options.tangents).declination
        cara = _cara_of(passage, declination, place, options)
    ghatis = sun_time(passage, velantara, cara)
    mark = LineMark(remark="without refraction, as in the examples of I.10")
    return note(f"Sun's {passage}", ghatis, Unit.GHATIKAS, "I.4.29", term=_TERMS[passage], **mark)


def sun_time(passage: Passage, velantara: Real, cara: Real) -> Real:
    return clock.apparent_noon(velantara) + _SIDES[passage] * (QUARTER_DAY + cara / PALAS_IN_GHATI)


def twilight_instant(options: Options, passage: Passage, jdn: Real, place: Place) -> Real:
    """Sunrise or sunset as a Julian day, from the Sun of 06:00 or 18:00. NaN if there is none."""
    ghatis = sun_passage(options, passage, mean_instant(passage, jdn, place), place)
    return instant(jdn, ghatis, place)


@rule("I.10.3, I.10.7")
def daily_passage(
    book: Text,
    body: Body,
    passage: Passage,
    jdn: Whole | Real,
    place: Place,
    passage_steps: PassageSteps = "repeated",
) -> Real:
    """When the Moon or a planet rises, crosses the meridian or sets on a day.

    The result is in ghaṭikās of local mean time after 06:00, and may lie a little outside 0 to 60.
    There is no result if the body does not meet the horizon, or if the repetition does not settle.
    """
    options = Options.of(book)
    if body in (Body.SUN, *LUNAR_POINTS):
        raise options.text.no_rule_for(f"the {passage} of {body} in I.10")
    evening = mean_instant("setting", jdn, place)
    with unrecorded():
        longitude = true_places.longitude(options, body, evening)
        sun = luminaries.sun_longitude(options, evening)
    ghatis = rough_passage_time(passage, longitude, sun)
    for _ in range(_MOST_ROUNDS):
        found = passage_from(options, body, passage, instant(jdn, ghatis, place), place)
        change = wrap(found - ghatis, GHATIS_IN_DAY)
        if passage_steps == "once":
            return ghatis + change
        # A time that has settled stays, so that it does not depend on the other days asked for.
        moving = absolute(change) >= _SETTLED
        if not np.any(moving):
            break
        ghatis = where(moving, ghatis + change, ghatis)
    settled = where(absolute(change) < _SETTLED, ghatis + change, np.nan)
    mark = ours("we repeat the step until the time settles")
    return note(f"settled time of {passage}", settled, Unit.GHATIKAS, _VERSES[passage], **mark)
