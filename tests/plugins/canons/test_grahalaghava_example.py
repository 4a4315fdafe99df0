"""The lunar eclipse of 2 May 1520 in Rao, Uma and Venugopal, IJHS 38 (2003), pp. 264-267.

The figures are those of the authors' own program for the Grahalāghava, and not a commentator's.
"""

import pytest

from siddhanta import get_text
from siddhanta_compare import explain, run_rule

TEXT, REPORTED = get_text("grahalaghava"), "grahalaghava:reported_discs=true"
SECOND = 1 / 3600


def angulas(name, sun_motion, moon_motion):
    rows = run_rule(name, "discs", {"sun_motion": sun_motion, "moon_motion": moon_motion})
    return [row["value"] / 3 for row in rows if row["section"] == "Result"]


@pytest.mark.guard
def test_the_sun_and_the_node_on_day_44():
    sun, node = (TEXT.longitude(body, TEXT.epoch + 44) for body in ("sun", "moon_node"))
    assert sun == pytest.approx(34 + 35 / 60 + 23 * SECOND, abs=SECOND)
    assert node == pytest.approx(25 + 18 / 60 + 4 * SECOND, abs=SECOND)


@pytest.mark.guard
def test_the_reported_discs():
    # The motion of 736′15″ is rounded to a second.
    assert angulas(REPORTED, 57.5, 736.25)[1:] == pytest.approx([9.949405, 24.56169], abs=4e-4)
    # Their example for 16 July 2000 drops the parts of a sixtieth.
    assert int(60 * angulas(REPORTED, 57 + 13 / 60, 709)[0]) == 10 * 60 + 26


def test_the_discs_from_memory_are_near_the_reported_ones():
    for motions in [(57, 720), (57, 860), (61.5, 720), (61.5, 860)]:
        assert angulas(TEXT, *motions) == pytest.approx(angulas(REPORTED, *motions), abs=0.5)


def test_with_the_reported_discs_no_line_of_a_lunar_eclipse_is_from_memory():
    rows = explain(REPORTED, "lunar-eclipse", "1520-05-02")
    standings = {row["standing"] for row in rows}
    assert "second-hand" in standings and "unconfirmed" not in standings
