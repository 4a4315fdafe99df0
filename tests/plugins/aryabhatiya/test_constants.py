"""The constants in use, against the letter-numerals of the Gītikā and the book's own figures.

The words are those of T. Hayashi's e-text of Shukla's edition (1976), with bhakhi for its bhaki in
1.12, as Bhāskara I reads. Those for revolutions, apogees and diameters are in the cases.
"""

import math

import numpy as np
import pytest

from siddhanta import Body, InputError
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.dates import day_number, weekday
from siddhanta_aryabhatiya import Aryabhatiya, Paramesvara
from siddhanta_aryabhatiya.constants import elements
from siddhanta_aryabhatiya.constants import paramesvara as correction
from siddhanta_aryabhatiya.eclipses import sizes
from siddhanta_aryabhatiya.eclipses.rules import is_announced
from siddhanta_aryabhatiya.motion import equations, yuga
from siddhanta_aryabhatiya.numerals import letter_numeral
from siddhanta_aryabhatiya.phenomena import visibility
from siddhanta_aryabhatiya.sphere import circles
from support.cases import load_cases

pytestmark = pytest.mark.guard
TEXT = Aryabhatiya()
WORDS = {case["id"]: case["inputs"] for case in load_cases("aryabhatiya")}
SATURN_TO_MERCURY = (Body.SATURN, Body.JUPITER, Body.MARS, Body.VENUS, Body.MERCURY)


def decoded(words):
    return [letter_numeral(word) for word in words.split()]


def test_revolutions_apogees_and_diameters_are_what_the_words_spell():
    spelt = {name: letter_numeral(word) for name, word in WORDS["ab-revolutions"].items()}
    assert yuga.yuga_counts()["sidereal days"] == spelt.pop("earth")
    spelt |= {"moon_apogee": spelt.pop("apogee"), "moon_node": -spelt.pop("node")}
    assert spelt == elements.REVOLUTIONS
    for name, word in WORDS["ab-apogees"].items():
        assert TEXT.apogee(Body(name), 0.0) == letter_numeral(word)
    for name, word in WORDS["ab-diameters"].items():
        assert getattr(sizes.DIMENSIONS, name) == letter_numeral(word)


def test_the_sines_are_what_the_words_spell_and_near_the_true_ones():
    words = (
        "makhi bhakhi phakhi dhakhi ṇakhi ñakhi ṅakhi hasjha skaki kiṣga śghaki kighva "
        "ghlaki kigra hakya dhaki kica sga jhaśa ṅva kla pta pha cha"
    )
    arcs = np.arange(0, 90.1, 3.75)
    assert list(np.diff(equations.sine(arcs))) == decoded(words)
    assert equations.sine(arcs) == pytest.approx(3438 * np.sin(np.radians(arcs)), abs=0.8)


def test_the_epicycles_are_what_the_words_spell():
    def sizes_of(kind, bodies, at):
        unit = letter_numeral("jha") / 2
        return [getattr(equations.epicycle(body, kind), at) / unit for body in bodies]

    reverse = (Body.MERCURY, Body.VENUS, Body.MARS, Body.JUPITER, Body.SATURN)
    assert sizes_of("manda", (Body.MOON, Body.SUN, *reverse), "at_0") == decoded(
        "cha ga cha gha ḍha cha jha"
    )
    assert sizes_of("sighra", SATURN_TO_MERCURY, "at_0") == decoded("jhā gḍa glā rdha dḍa")
    assert sizes_of("manda", reverse, "at_90") == decoded("ṅa kha da ja ḍā")
    assert sizes_of("sighra", SATURN_TO_MERCURY, "at_90") == decoded("jā ṇa kla chla jhna")
    assert elements.CANON.number("sighra.unit") == letter_numeral("jha") / 2
    luminaries = (Body.SUN, Body.MOON)
    assert sizes_of("manda", luminaries, "at_90") == sizes_of("manda", luminaries, "at_0")


def test_nodes_and_inclinations_are_what_the_words_spell():
    assert [TEXT.node(body, 0.0) for body in FIVE_PLANETS] == decoded("na va rā ṣa ha")
    greatest = [equations.latitude(b, 90.0, 0.0) / 60 for b in (Body.MOON, *SATURN_TO_MERCURY)]
    half_of_jha, kha, ka, half_of_ga = np.divide(decoded("jha kha ka ga"), [2, 1, 1, 2])
    assert greatest == [half_of_jha, kha, ka, half_of_ga, kha, kha]
    assert circles.GLOBE.declination(90.0) == pytest.approx(letter_numeral("bha"))


def test_the_planets_discs_are_what_the_words_spell():
    order = (Body.VENUS, Body.JUPITER, Body.MERCURY, Body.SATURN, Body.MARS)
    shares = [sizes.discs().moon / sizes.planet_disc(body) for body in order]
    assert shares == pytest.approx(decoded("ṅa ña ṇa na ma"))


def test_the_kalpa_is_what_the_words_spell():
    manus, yugas, past_manus, past_yugas, past_quarters = decoded("ḍha śkha ca chnā ga")
    years = yuga.long_times()
    assert years["kalpa"] / years["yuga"] == manus * yugas == 1008
    elapsed = past_manus * yugas + past_yugas + past_quarters / 4
    assert years["kalpa to Kali"] == elapsed * years["yuga"]


def test_kali_began_on_a_friday_and_the_work_dates_from_the_equinox_of_499():
    assert round(TEXT.epoch + 0.25) == day_number(-3101, 2, 18)
    assert weekday(round(TEXT.epoch + 0.25)) == "Friday"
    noon = TEXT.epoch + yuga.long_times()["Kali to the work"] * yuga.YEAR
    assert noon + TEXT.meridian / 360 == pytest.approx(day_number(499, 3, 21), abs=1e-6)


def test_the_conjunctions_of_sun_and_moon_are_the_lunar_months():
    months = yuga.conjunctions_in_yuga(Body.SUN, Body.MOON)
    assert months == 12 * 4_320_000 + 1_593_336
    assert yuga.yuga_counts()["vyatīpātas"] == 2 * (months + 2 * 4_320_000)


def test_pi_is_the_nearest_in_its_terms():
    assert round(20_000 * math.pi) == 20_000 * elements.PI
    assert sizes.mean_distance(Body.MOON) == 34_377


def test_the_limits_of_visibility_grow_by_two_from_venus():
    order = (Body.VENUS, Body.JUPITER, Body.MERCURY, Body.SATURN, Body.MARS)
    assert list(np.diff([visibility.visibility_limit(body) for body in order])) == [2] * 4
    # Twelve degrees of the equator are two ghaṭikās.
    assert visibility.visibility_limit(Body.MOON) / 6 == 2


def test_an_eighth_of_the_sun_is_not_announced():
    assert not is_announced(0.125) and is_announced(0.126)


def test_the_correction_vanishes_in_522_and_the_planets_share_a_divisor():
    # Śaka 444 began in March 522.
    jd = TEXT.epoch + (3600 + 522 - 499) * yuga.YEAR
    for body in TEXT.bodies:
        plain = TEXT.mean_longitude(body, jd)
        assert Paramesvara().mean_longitude(body, jd) == pytest.approx(plain, abs=1e-8)
    assert all((235 * correction.PARAHITA[body]).denominator == 1 for body in FIVE_PLANETS)


def test_the_ayanamsa_grows_by_54_seconds_a_year_from_nothing_in_kali_3536():
    text = Paramesvara()
    zero, later = (text.ayanamsa(text.epoch + year * yuga.YEAR) for year in (3536, 3537))
    assert (zero, 3600 * later) == pytest.approx((0, 54), abs=1e-6)


@pytest.mark.parametrize("word", ["", "khy", "a", "qa", "ka ka", "12"])
def test_what_is_no_numeral_is_refused(word):
    with pytest.raises(InputError, match="letter-numeral"):
        letter_numeral(word)
