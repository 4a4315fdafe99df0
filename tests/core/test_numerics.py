"""Arrays, root finding, the shared sine table and the recording of steps."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from siddhanta import Standing, Unit, note, recording, rule
from siddhanta.arrays import normalize, wrap
from siddhanta.classical.sines import SineTable
from siddhanta.derivation import unrecorded
from siddhanta.roots import bisect, crossings, minimize, solve_angle
from siddhanta.rules import expand_verses

VALUES = [0, 39, 75, 106, 130, 145, 150]
TABLE = SineTable(VALUES)


@given(st.floats(-1e7, 1e7))
def test_angles_are_reduced_alike_singly_and_in_arrays(angle):
    single, many = normalize(angle), normalize(np.array([angle]))[0]
    assert 0 <= single < 360
    assert 0 <= many < 360
    assert abs(wrap(single - many)) < 1e-8
    assert abs(wrap(angle)) == pytest.approx(abs(math.remainder(angle, 360)), abs=1e-8)


@given(st.floats(-1000, 1000))
def test_the_table_is_linear_interpolation_by_quadrants(arc):
    acute = math.degrees(math.asin(abs(math.sin(math.radians(arc)))))
    expected = math.copysign(
        np.interp(acute, range(0, 91, 15), VALUES), math.sin(math.radians(arc))
    )
    assert TABLE.sin(arc) == pytest.approx(expected, abs=1e-5)
    assert TABLE.sin(np.array([arc]))[0] == pytest.approx(expected, abs=1e-5)


@given(st.floats(-90, 90))
def test_the_arc_inverts_the_sine(arc):
    assert TABLE.arc(TABLE.sin(arc)) == pytest.approx(arc, abs=1e-9)
    assert TABLE.arc(TABLE.sin(np.array([arc])))[0] == pytest.approx(arc, abs=1e-9)


def test_roots_and_minima():
    targets = np.array([2.0, 3.0, 5.0])
    assert bisect(lambda x: x * x - targets, 0 * targets, targets) == pytest.approx(targets**0.5)
    assert minimize(lambda x: abs(x - targets), 0 * targets, 9.0) == pytest.approx(
        targets, abs=1e-5
    )


def test_a_wrap_is_no_crossing():
    zeros, rising = crossings(lambda t: wrap(10 * t - 5), 0, 100, 1, jump=180)
    assert zeros == pytest.approx([0.5, 36.5, 72.5], abs=1e-5)
    assert rising.all()


def test_a_rule_that_steps_over_its_target_reaches_it_at_the_step():
    assert solve_angle(lambda t: t + 0.02 * (t > 10), 10.01, 9.0, 1.0) == pytest.approx(
        [10.0], abs=1e-6
    )


def shared_part(value):
    return note("half", value / 2, Unit.DEGREES)


@rule("2.29, 2.34-36", Standing.RECONSTRUCTED)
def marked(value):
    with unrecorded():
        shared_part(0.0)
    return shared_part(value)


def test_a_step_takes_the_verse_of_the_rule_that_uses_it():
    with recording() as steps:
        assert marked(3.0) == 1.5
    marked(5.0)
    assert [(s.label, s.written(), s.verse, s.standing) for s in steps] == [
        ("half", "1°30′00″", "2.29, 2.34-36", "reconstructed")
    ]


def test_citations_expand():
    assert expand_verses("2.29, II.8(4).9-11") == ("2.29", "II.8(4).9", "II.8(4).10", "II.8(4).11")
