"""The time of a syzygy (I.6.2-3, I.8.2), and its elements."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real, absolute, as_array, floor, where, wrap
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.rules import rule
from siddhanta_sarvananda.days import mean_sunrise
from siddhanta_sarvananda.eclipses.options import SyzygySteps
from siddhanta_sarvananda.trigonometry import quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_MOST_STEPS = 20
_SETTLED = 1 / 3600


@frozen(eq=False)
class Approach:
    """The Sun and another body: longitudes in degrees, and speeds in minutes a day."""

    body: Real
    sun: Real
    body_speed: Real
    sun_speed: Real


@rule("I.6.2-3, I.8.2")
def syzygy_step(approach: Approach, elongation: float = 0.0) -> Real:
    """The time still to go to a conjunction or an opposition.

    In ghaṭīs. The elongation is 0° or 180°.
    """
    to_go = wrap(elongation - (approach.body - approach.sun)) / MINUTE
    note("arc to go", to_go, Unit.ARCMINUTES)
    speed = note("relative speed", approach.body_speed - approach.sun_speed, Unit.ARCMINUTES_A_DAY)
    return note("time to go", GHATIS_IN_DAY * quotient(to_go, speed), Unit.GHATIKAS)


def last_mean_sunrise(jd: Real, longitude: float) -> Real:
    return mean_sunrise(floor(jd - mean_sunrise(0.0, longitude)), longitude)


def syzygy_time(
    approach: Callable[[Real], Approach], trial_jd: Real, elongation: float, steps: SyzygySteps
) -> Real:
    """The book takes one step. Repeating it until it vanishes is our convention."""
    jd = note("trial time", trial_jd, Unit.JULIAN_DAY, "I.6.2")
    with unrecorded():
        start = approach(jd)
    note("Sun then", start.sun, Unit.LONGITUDE, "I.6.2")
    note("Moon or planet then", start.body, Unit.LONGITUDE, "I.6.2")
    step = syzygy_step(start, elongation)
    jd = jd + step / GHATIS_IN_DAY
    with unrecorded():
        for _ in range(_MOST_STEPS - 1 if steps == "repeated" else 0):
            moving = absolute(step) >= _SETTLED
            if not np.any(moving):
                break
            step = where(moving, syzygy_step(approach(jd), elongation), 0.0)
            jd = jd + step / GHATIS_IN_DAY
    label = "syzygy, by repeated steps" if steps == "repeated" else "syzygy"
    return note(label, jd, Unit.JULIAN_DAY, "I.6.3")


def mean_rate(longitude: Callable[[Real], Real], jd: float) -> float:
    """Degrees a day."""
    return float(wrap(longitude(jd + 1) - longitude(jd)))


def mean_syzygies(
    mean_elongation: Callable[[Real], Real], rate: float, target: float, start: float, stop: float
) -> Floats:
    """When an elongation that grows by `rate` degrees a day is at a target, with a margin."""
    period = 360 / rate
    first = start + float(wrap(target - mean_elongation(start))) / rate
    times = first + period * np.arange(-1, max((stop - start) // period, 0) + 3)
    return as_array(times + wrap(target - mean_elongation(times)) / rate)
