"""Every text with a Sun and a Moon can be the source."""

import numpy as np
import pytest

from siddhanta import Body, Place, Unsupported, get_text
from siddhanta.bodies import LUMINARIES
from siddhanta.dates import year_start
from siddhanta_aryabhatiya import Paramesvara
from support.eclipse_scores import assert_sound

VILLAGE = Place(10.847, 75.94)
SPAN = (year_start(1420), year_start(1430), VILLAGE)
DATES = np.linspace(*SPAN[:2], 401)
SOURCES = (
    "aryabhatiya suryasiddhanta sarvananda "
    "ardharatrika pancasiddhantika khandakhadyaka brahmasphuta siromani grahalaghava"
)


class WithoutDistances(Paramesvara):
    def distance(self, body, jd):
        raise Unsupported("no distances")


class WithoutLatitudes(Paramesvara):
    def latitude(self, body, jd):
        raise Unsupported("no latitudes")


@pytest.mark.parametrize("source", SOURCES.split())
def test_each_gives_eclipses_and_discs(source):
    text = get_text("goladipika", positions=source)
    lunar, solar = text.lunar_eclipses(*SPAN), text.solar_eclipses(*SPAN)
    # There are about three umbral eclipses in two years.
    assert 13 <= len(lunar) <= 18 and solar
    for eclipse in lunar + solar:
        assert_sound(eclipse)
    assert 60 * text.diameter(Body.MOON, DATES).mean() == pytest.approx(31.5, abs=0.2)


def test_a_missing_distance_follows_from_the_speeds_and_is_declared():
    whole = get_text("goladipika:positions=paramesvara")
    text = whole.procedure_for(WithoutDistances())
    # The two agree to the first order of the epicycle, which is 7/80 at most.
    for body in LUMINARIES:
        assert text.diameter(body, DATES) == pytest.approx(whole.diameter(body, DATES), rel=0.01)
    assert "no distance for the Sun and the Moon" in text.caveats()[1]
    assert not any("no distance" in each for each in whole.caveats())


def test_a_missing_lunar_latitude_is_the_books_own_and_is_declared():
    whole = get_text("goladipika:positions=paramesvara")
    text = whole.procedure_for(WithoutLatitudes())
    # The source's own rule is the same as that of vv. 127-128.
    assert [each.magnitude for each in text.lunar_eclipses(*SPAN)] == pytest.approx(
        [each.magnitude for each in whole.lunar_eclipses(*SPAN)]
    )
    assert "no latitude for the Moon" in text.caveats()[1]
    with pytest.raises(Unsupported):
        text.declination(Body.MARS, DATES)


def test_the_suryasiddhanta_gives_its_own_epicycles():
    text = get_text("goladipika:positions=suryasiddhanta")
    assert text.source.epicyclic is text.source.text
    # Those of 2.35 and 2.37. Āryabhaṭa's run from 63° to 81°, and from 229½° to 238½°.
    orbit = text.source.orbit(Body.MARS, DATES)
    for radius, sizes in ((orbit.manda_radius, (72, 75)), (orbit.sighra_radius, (232, 235))):
        assert np.array([radius.min(), radius.max()]) * 360 / 3438 == pytest.approx(sizes, abs=0.05)
