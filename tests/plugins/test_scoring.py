"""What a text spares when its eclipses are only scored never changes a score."""

import pytest

from siddhanta import find_place, get_text, julian_day
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.scoring import scoring


def what_is_scored(eclipses):
    counted = [each for each in eclipses if each.visible or each.kind is EclipseKind.LUNAR]
    moments = [m for each in counted for m in (each.first, each.middle, each.last) if m]
    facts = [(each.type, each.visible) for each in counted] + [m.above_horizon for m in moments]
    return facts, [each.magnitude for each in counted] + [m.jd for m in moments]


@pytest.mark.parametrize(
    "name", ["aryabhatiya", "suryasiddhanta", "goladipika:positions=paramesvara", "sarvananda"]
)
@pytest.mark.parametrize(
    ("kind", "place"),
    [("lunar", "Ujjain"), ("solar", "Ujjain"), ("solar", "45,10"), ("solar", "-44,170")],
)
def test_the_same_eclipses_are_scored(name, kind, place):
    text = get_text(name)
    asked = (EclipseKind(kind), julian_day("1300-01-01"), julian_day("1450-01-01"))
    every = text.eclipses(*asked, find_place(place))
    with scoring():
        spared = text.eclipses(*asked, find_place(place))
    (facts, numbers), (expected_facts, expected) = what_is_scored(spared), what_is_scored(every)
    assert facts == expected_facts
    assert numbers == pytest.approx(expected, rel=0, abs=1e-6)
    assert kind == "lunar" or len(spared) < 0.8 * len(every)
