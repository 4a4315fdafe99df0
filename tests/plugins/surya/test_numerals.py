"""Numbers that nothing else in the book implies, against the number words of their verses.

The words are in their dictionary forms. A model read them off the verses.
"""

import math

import pytest

from siddhanta import Body
from siddhanta_surya.constants import phenomena
from siddhanta_surya.eclipses import projection
from siddhanta_surya.phenomena import conjunctions, heliacal, stations
from siddhanta_surya.sphere import stars

pytestmark = pytest.mark.guard

WORDS = {
    "śūnya": 0, "eka": 1, "candra": 1, "dvi": 2, "tri": 3, "guṇa": 3, "catur": 4, "kṛta": 4,
    "veda": 4, "pañca": 5, "śara": 5, "ṛtu": 6, "sapta": 7, "aṣṭa": 8, "daśa": 10, "rudra": 11,
    "indra": 14, "tithi": 15, "aṣṭi": 16,
}  # fmt: skip


def numeral(words):
    """A plain numeral, in which + adds and × multiplies."""
    return math.prod(sum(WORDS[word] for word in part.split("+")) for part in words.split("×"))


def by_places(words):
    """Symbolic words, from the units upward."""
    return int("".join(str(WORDS[word]) for word in reversed(words.split("-"))))


@pytest.mark.parametrize(
    ("verse", "target", "inferior", "words"),
    [
        ("9.6", "jupiter", False, "eka+daśa"),
        ("9.6", "saturn", False, "tithi"),
        ("9.6", "mars", False, "daśa+sapta"),
        ("9.7", "venus", True, "aṣṭa"),
        ("9.7", "venus", False, "daśa"),
        ("9.8", "mercury", True, "dvi+daśa"),
        ("9.8", "mercury", False, "catur+daśa"),
        ("9.12", "svati", False, "tri+daśa"),
        ("9.13", "hasta", False, "catur+daśa"),
        ("9.14", "mula", False, "pañca+daśa"),
        ("9.15", "bharani", False, "tri×sapta"),
        ("9.15", "revati", False, "sapta+daśa"),
        ("10.1", "moon", False, "dvi+daśa"),
    ],
)
def test_the_limits_of_visibility(verse, target, inferior, words):
    assert heliacal.visibility_limit(target, inferior) == numeral(words), verse


def test_the_stations_of_2_53():
    planets = (Body.MARS, Body.MERCURY, Body.JUPITER, Body.VENUS, Body.SATURN)
    words = ("kṛta-ṛtu-candra", "veda-indra", "śūnya-tri-eka", "guṇa-aṣṭi", "śara-rudra")
    assert [stations.retrograde_arc(body)[0] for body in planets] == list(map(by_places, words))


def test_the_least_eclipses_of_6_13():
    moon, sun = 30 / numeral("dvi+daśa"), numeral("tri")
    assert [projection.can_be_seen(False, each, 30) for each in (moon - 0.01, moon)] == [0, 1]
    assert [projection.can_be_seen(True, each, 30) for each in (sun, sun + 0.01)] == [0, 1]


def test_the_cart_of_8_13():
    within, south = 30 + numeral("sapta+daśa") - 0.5, -numeral("dvi")
    assert [stars.splits_rohinis_cart(within, each) for each in (south, south - 0.01)] == [0, 1]


def test_the_war_of_7_19_is_within_a_degree():
    assert [conjunctions.encounter(each, 3) for each in (59.9, 60.1)] == ["apasavya", "samāgama"]


def test_the_gnomons_of_7_16():
    assert (numeral("pañca"), numeral("eka")) == (phenomena.GNOMON_CUBITS, phenomena.BURIED_CUBITS)
