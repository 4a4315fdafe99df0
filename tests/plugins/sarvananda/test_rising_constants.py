"""Constants of I.10 and II.9 that the results of the examples are too coarse to fix."""

import pytest

from siddhanta import Body, get_text
from siddhanta_sarvananda.constants import planets
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, arc

pytestmark = pytest.mark.guard


def test_the_working_of_jupiters_conjunction_in_saka_1787():
    *_, divisor = c.CONJUNCTIONS["jupiter"]
    assert (39 * c.YEAR + c.JUPITER_ADDEND_IN_EXAMPLES) % divisor == 290427


def test_agastya_sets_at_ujjain_with_the_sun_in_mid_taurus():
    ascendant = arc(8, 9)
    assert (ascendant + c.AGASTYA_SETTING_ARC) % 360 == arc(1, 15)


def test_the_crescent_needs_the_twelve_degrees_of_the_suryasiddhanta():
    older = get_text("suryasiddhanta").visibility_limit(Body.MOON, False)
    assert older == c.CRESCENT_GHATIS * DEGREES_IN_GHATI


@pytest.mark.parametrize("body", [Body.JUPITER, Body.VENUS])
def test_the_short_method_moves_the_nodes_as_the_chapter_on_planets_does(body):
    _, seconds_a_year = planets.NODES[body]
    assert round(60 / seconds_a_year) == c.YEARS_TO_A_MINUTE_OF_NODE
