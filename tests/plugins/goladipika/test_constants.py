"""The constants, against the book's own sums and against the Āryabhaṭīya, which it follows."""

import numpy as np
import pytest

from siddhanta import Body, get_text
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.derivation import recording
from siddhanta_goladipika import constants
from siddhanta_goladipika.motion.latitudes import celestial_latitude
from siddhanta_goladipika.phenomena.visibility import ayana_time, visibility_in_two_steps
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere import earth
from siddhanta_goladipika.sphere.gnomon import equinoctial_shadow
from siddhanta_goladipika.sphere.shadow_in_direction import shadows_in_direction

pytestmark = pytest.mark.guard
READING = Reading()
DATES = 2_240_000 + 97.3 * np.arange(60)


def test_the_sines_are_the_running_sums_of_aryabhatas_differences():
    arcs = np.arange(0, 90.1, 3.75)
    assert list(READING.globe.sines.sin(arcs)) == list(
        get_text("aryabhatiya").globe.sines.sin(arcs)
    )
    assert round(21_600 / (2 * np.pi)) == constants.RADIUS


@pytest.mark.parametrize("body", [Body.MOON, *FIVE_PLANETS])
def test_nodes_and_inclinations_give_aryabhatas_latitudes(body):
    ours = get_text("goladipika:positions=aryabhatiya").latitude(body, DATES)
    assert ours == pytest.approx(get_text("aryabhatiya").latitude(body, DATES), abs=1e-12)


def test_a_planet_at_its_node_has_no_latitude():
    node = get_text("aryabhatiya").node(Body.MARS, 0.0)
    assert celestial_latitude(READING, Body.MARS, node) == 0


def test_the_sizes_give_aryabhatas_discs():
    ours, his = get_text("goladipika:positions=aryabhatiya"), get_text("aryabhatiya")
    for body in (Body.SUN, Body.MOON):
        assert ours.diameter(body, DATES) == pytest.approx(his.diameter(body, DATES), rel=1e-12)
    assert ours.shadow_diameter(DATES) == pytest.approx(his.shadow_diameter(DATES), rel=1e-12)


def test_the_time_elapsed_is_the_suryasiddhantas():
    # Sūryasiddhānta 1.21-24, 1.45-47: 1,953,720,000 years to the end of Kṛta, after 17,064,000
    # of creation; half of Brahmā's hundred years; and ages as 4, 3, 2 and 1.
    years = earth.long_times()
    since_krta = years["Tretā"] + years["Dvāpara"]
    assert years["elapsed in this kalpa"] == 1_953_720_000 + 17_064_000 + since_krta
    assert [years[age] / years["Kali"] for age in ("Kṛta", "Tretā", "Dvāpara")] == [4, 3, 2]
    assert years["twilight"] == years["Kṛta"]
    assert 2 * years["years of Brahmā elapsed"] == 100


def test_ujjayini_has_the_sun_overhead_at_midsummer_and_the_cities_share_the_equator():
    places = earth.cities()
    assert places.pop("Ujjayinī")[0] == pytest.approx(READING.globe.declination(90.0))
    assert list(np.diff([east for _, east in places.values()], append=360)) == [90] * 4


def test_the_village_has_the_latitude_that_nilakantha_gives():
    # Jyotirmīmāṃsā, p. 36: a shadow of 2;18. In arc the Sine is 10°51′.
    assert equinoctial_shadow(READING) == pytest.approx(2 + 18 / 60, abs=0.1 / 60)


def test_an_asu_is_a_minute_and_a_sign_is_a_twelfth_of_the_circle():
    with recording() as steps:
        ayana = visibility_in_two_steps(READING, 10.0, 100.0, 0.0).ayana
    assert ayana / ayana_time(READING, 10.0, 100.0) * steps[0].value * 12 == pytest.approx(360 * 60)
    assert steps[0].value == pytest.approx(60 * READING.globe.right_ascension(30.0), rel=1e-12)


def test_a_slow_correction_is_raised_by_half_and_a_swinging_one_is_halved():
    # At the equator the excess is linear in the shadow, with the slope Sin 30° / R = 1/2.
    def paces(factor):
        [answer] = shadows_in_direction(READING, 30.0, 30.0, 0.0, factor)
        misses = np.array(answer.trials[:4]) - answer.great_shadow
        return -np.diff(misses) / misses[:-1] * 2 / factor

    assert paces(0.25) == pytest.approx([1, 1.5, 2.25], rel=1e-6)
    assert paces(3.6)[:2] == pytest.approx([1, 0.5], rel=1e-6)
