"""The time of a syzygy (I.6.2-3, I.8.2)."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta import Unit, Unsupported, note, rule
from siddhanta.arrays import Real, absolute, shaped_like, where, wrap
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta.roots import bisect
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.motion.days import last_mean_sunrise
from siddhanta_sarvananda.options import Options, SyzygySteps
from siddhanta_sarvananda.trigonometry.tables import quotient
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

    The result is in ghaṭikās. The elongation is 0° or 180°.
    """
    verse = "I.6.3" if elongation else "I.8.2"
    to_go = wrap(elongation - (approach.body - approach.sun)) / MINUTE
    note("arc to go", to_go, Unit.ARCMINUTES, verse, term="antara")
    speed = approach.body_speed - approach.sun_speed
    note("relative speed", speed, Unit.ARCMINUTES_A_DAY, verse, term="bhukty-antara")
    return note("time to go", GHATIS_IN_DAY * quotient(to_go, speed), Unit.GHATIKAS, verse)


def ghatis_since(origin_jd: float, jd: float, label: str, term: str) -> float:
    """The time of a syzygy from a mean sunrise. Both go into the derivation."""
    sunrise = "mean sunrise, from which ghaṭikās count"
    note(sunrise, origin_jd, Unit.JULIAN_DAY, "I.8.4", term="madhyārkodaya", **STATED)
    ghatis = (jd - origin_jd) * GHATIS_IN_DAY
    return note(label, ghatis, Unit.GHATIKAS, "I.6.3", term=term, **STATED)


def syzygy_time(
    approach: Callable[[Real], Approach], trial_jd: Real, elongation: float, steps: SyzygySteps
) -> Real:
    """The Julian day of a syzygy. The book takes one step, and to repeat it is our convention."""
    mark = ours("we start from the last mean sunrise at Ujjain")
    jd = note("trial time", trial_jd, Unit.JULIAN_DAY, "I.6.2", term="iṣṭa-kāla", **mark)
    with unrecorded():
        start = approach(jd)
    note("Sun then", start.sun, Unit.LONGITUDE, "I.6.2", term="sphuṭa-ravi", **STATED)
    note("Moon or planet then", start.body, Unit.LONGITUDE, "I.6.2", term="sphuṭa", **STATED)
    step = syzygy_step(start, elongation)
    jd = jd + step / GHATIS_IN_DAY
    if steps == "one":
        return note("syzygy", jd, Unit.JULIAN_DAY, "I.6.3", term="parvānta", **STATED)
    with unrecorded():
        jd = _settled(lambda time: syzygy_step(approach(time), elongation), jd, step)
    mark = ours("the book takes one step, and we repeat it until it vanishes")
    return note("syzygy, by repeated steps", jd, Unit.JULIAN_DAY, "I.6.3", term="parvānta", **mark)


def _settled(ghatis_to_go: Callable[[Real], Real], jd: Real, step: Real) -> Real:
    """The instant at which the steps end. `step` is the one that led to `jd`."""
    for _ in range(_MOST_STEPS):
        moving = absolute(step) >= _SETTLED
        if not np.any(moving):
            return jd
        step = where(moving, ghatis_to_go(jd), 0.0)
        jd = jd + step / GHATIS_IN_DAY
    # A place jumps a little at a new year. If it jumps past the syzygy, the steps swing about
    # the jump, and we find that by bisection.
    margin = 2 * absolute(step) / GHATIS_IN_DAY
    early, late = jd - margin, jd + margin
    if np.any((margin > 1) | ((margin > 0) & (ghatis_to_go(early) * ghatis_to_go(late) > 0))):
        raise Unsupported("The steps toward the syzygy (I.6.2-3) do not settle")
    return shaped_like(bisect(ghatis_to_go, early, late), jd)


def mean_rate(longitude: Callable[[Real], Real], jd: float) -> float:
    """The growth of a longitude in the day after `jd`, in degrees."""
    return float(wrap(longitude(jd + 1) - longitude(jd)))


def syzygy_near(
    options: Options, approach: Callable[[Real], Approach], guess: Real, elongation: float
) -> Real:
    """The syzygy by the book's steps, which start from the last mean sunrise at Ujjain."""
    with unrecorded():
        day = last_mean_sunrise(
            syzygy_time(approach, guess, elongation, "repeated"), options.meridian
        )
    return syzygy_time(approach, day, elongation, options.syzygy_steps)
