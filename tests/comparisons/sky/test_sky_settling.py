"""No search reports a result that did not settle."""

import numpy as np
import pytest

from siddhanta import Body, Unsupported, get_text, julian_day
from siddhanta.dates import year_start
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN, Place
from siddhanta.roots import crossings
from siddhanta_sky.eclipses import passages, tracks
from support.peer_sky import apparent, de406, times

SKY = get_text("sky")


def test_two_zeros_within_one_step_are_found():
    found, rising = crossings(lambda t: (t - 10.3) * (t - 10.31), 0, 20, 1.0, grazes=True)
    assert found == pytest.approx([10.3, 10.31], abs=1e-6)
    assert rising.tolist() == [False, True]


def test_no_zero_is_lost_or_doubled_between_blocks():
    found, _ = crossings(lambda t: np.sin(np.pi * (t - 0.25) / 5), 0, 250_000, 1.0, grazes=True)
    assert found == pytest.approx(0.25 + 5 * np.arange(50_000), abs=1e-6)


def test_an_eclipse_search_that_is_cut_short_is_refused(monkeypatch):
    monkeypatch.setattr(passages, "_MOST_ROUNDS", 1)
    with pytest.raises(Unsupported, match=r"eclipse near 1000-.* did not settle"):
        SKY.lunar_eclipses(year_start(1000), year_start(1001), UJJAIN)


def test_a_track_that_is_cut_short_is_refused(monkeypatch):
    (eclipse,) = SKY.world_eclipses(julian_day("1926-01-13"), julian_day("1926-01-15"))
    monkeypatch.setattr(tracks, "_MOST_ROUNDS", 2)
    with pytest.raises(Unsupported, match=r"northern limit .* did not settle"):
        SKY.tracks(eclipse)


def test_a_limit_under_a_high_sun_is_passed_at_the_least_distance():
    """There the Earth's turning most changes the shadow's course, and the search is slowest."""
    (eclipse,) = SKY.world_eclipses(julian_day("1926-07-08"), julian_day("1926-07-11"))
    (limit,) = (t for t in SKY.tracks(eclipse) if t.label.startswith("southern limit of the part"))
    for n in (76, 80, 84):
        place, t = (
            Place(limit.latitude[n], limit.longitude[n]),
            limit.jd[n] + np.array([-1e-3, 1e-3]),
        )
        sun, moon = (apparent(de406(), body, times(t), place) for body in (Body.SUN, Body.MOON))
        before, after = sun.separation_from(moon).radians * moon.distance().km
        assert abs(after - before) < 0.005  # km, by which half a second's error would show


@pytest.mark.parametrize("year", [-2990, 2900])
@pytest.mark.parametrize("kind", EclipseKind)
def test_no_eclipse_is_lost_by_looking_only_near_the_nodes(monkeypatch, kind, year):
    search = kind, year_start(year), year_start(year + 90), UJJAIN
    near_nodes = [each.middle.jd for each in SKY.eclipses(*search)]
    monkeypatch.setattr(passages, "_NODE_SINE", 1.1)
    everywhere = [each.middle.jd for each in SKY.eclipses(*search)]
    assert len(near_nodes) > 10
    assert near_nodes == pytest.approx(everywhere, abs=1e-5, rel=0)
