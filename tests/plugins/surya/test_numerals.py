"""Numbers that nothing else in the book implies, against the numeral words of their verses.

The e-texts are other people's and are read in place.
"""

import re
from functools import cache

import pytest

from siddhanta import Body
from siddhanta.names import fold
from siddhanta_surya import heliacal, stations
from siddhanta_surya.constants import eclipses, stars
from support.cases import OUTSIDE

pytestmark = pytest.mark.guard

# Stems of number words, plain and symbolic, without marks and without what sandhi changes.
STEMS = {
    0: "suny", 1: "ek|candr", 2: "dvay", 3: "try|tray|gun", 4: "krt|ved", 5: "sar", 6: "rtu",
    8: "asta", 10: "das", 11: "ekadas|rudr", 12: "dvadas", 13: "trayodas", 14: "caturdas|ndr",
    15: "pancadas|tithi", 16: "sti", 17: "saptadas|dasasapt", 21: "trisapt",
}  # fmt: skip


def spelling(number):
    """A pattern: one word, or the words of the digits from the units upward."""
    if number in STEMS or number < 100:
        return f"(?:{STEMS.get(number, '-')})"
    units, rest = spelling(number % 10), number // 10
    by_digit = f"{spelling(rest % 10)}[ae]?{spelling(rest // 10)}"
    return f"{units}[ae]?(?:{spelling(rest)}|{by_digit})"


@cache
def lines(name):
    path = OUTSIDE.parent / "texts" / f"suryasiddhanta-{name}.txt"
    if not path.exists():
        pytest.skip(f"{path.name} is not ours and is not in the repository")
    return path.read_text(encoding="utf-8").splitlines()


def verse(number):
    mark = number.translate(str.maketrans("0123456789", "०१२३४५६७८९"))
    return fold("".join(line for line in lines("with-variants") if line.startswith(f"{mark} ")))


def test_the_limits_of_visibility():
    limits = {
        "9.06": [("jupiter", False), ("saturn", False), ("mars", False)],
        "9.07": [("venus", True), ("venus", False)],
        "9.08": [("mercury", True), ("mercury", False)],
        "9.12": [("svati", False)],
        "9.13": [("hasta", False)],
        "9.14": [("mula", False)],
        "9.15": [("bharani", False), ("revati", False)],
        "10.01": [("moon", False)],
    }
    for number, targets in limits.items():
        words = [spelling(int(heliacal.visibility_limit(*target))) for target in targets]
        assert re.search(".*".join(words), verse(number)), number


def test_the_stations():
    """From the other e-text, because the first has lost a vowel in the number for Venus."""
    planets = (Body.MARS, Body.MERCURY, Body.JUPITER, Body.VENUS, Body.SATURN)
    words = [spelling(stations.retrograde_arc(body)[0]) for body in planets]
    assert re.search(".{0,12}".join(words), fold("".join(lines("ebharati")[:900])))


def test_the_least_eclipses_and_the_cart():
    seen = spelling(eclipses.MOON_SEEN_DIVISOR), spelling(eclipses.SUN_UNSEEN_MINUTES)
    assert re.search(".*".join(seen), verse("6.13"))
    cart = spelling(stars.CART_DEGREE), spelling(stars.CART_LATITUDE)
    assert re.search(".*".join(cart), verse("8.13"))
