"""The shadow when the Sun stands in a given direction, by the author's iteration."""

import math
from collections.abc import Callable
from itertools import pairwise

from attrs import frozen

from siddhanta import InputError, Unit, Unsupported, note, rule
from siddhanta.classical.sphere import Globe, other_leg
from siddhanta.line_marks import ours
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading, asus
from siddhanta_goladipika.sphere.day_circle import sin_amplitude

_SETTLED = 1e-7
_WORTH_NOTING = 0.5
_MOST_ROUNDS = 200
_OUR_TRIALS = "we choose the first trial and when to apply v. 233, and read “add” in v. 227"


@frozen
class DirectedShadow:
    shadow: float
    great_shadow: float
    hour_angle: float
    trials: tuple[float, ...]
    """The great shadow of each round."""


@rule("220-234")
def shadows_in_direction(
    reading: Reading,
    sun: float,
    north_of_east: float,
    sin_latitude: float = VILLAGE,
    factor: float | None = None,
) -> tuple[DirectedShadow, ...]:
    """The shadows, none, one or two, that fall when the Sun has a given bearing.

    The Sun is tropical and its bearing is north of the east-west line, both in degrees. The shadows
    are in aṅgulas, with the longest first, and the hour angles are in asus. A factor of 1, 2 or ½
    may replace the quotient of multiplier and divisor (v. 234). The steps are the book's, but the
    first trial is ours.
    """
    if not abs(north_of_east) < 90:
        raise InputError(
            "A bearing must lie between −90° and 90° from the east-west line. "
            "For the Sun on the meridian use great_gnomon with an hour angle of 0."
        )
    if factor is not None and not 0 < factor < math.inf:
        raise InputError("The factor must be positive: the book allows 1, 2 or 1/2.")
    globe = reading.globe_at(sin_latitude)
    amplitude = float(sin_amplitude(reading, sun, sin_latitude))
    direction = float(globe.sines.sin(north_of_east))
    note("Sine of the direction", direction, verse="222", term="digjīvā")

    def excess(shadow: float) -> float:
        """The base that the Sun's day circle gives, minus the one that the direction gives."""
        from_day_circle = amplitude - float(other_leg(c.RADIUS, shadow)) * globe.tan_latitude
        return from_day_circle - direction * shadow / c.RADIUS

    if direction == sin_latitude == amplitude == 0:
        raise InputError("At the equator the equinoctial Sun is due east or west all day.")
    ratio = factor or _multiplier_over_divisor(globe, sun, amplitude)
    # The excess turns at most once, so each side of the turn holds one answer at most.
    edges = [float(c.RADIUS), 0.0]
    if direction * sin_latitude > 0:
        slope = c.RADIUS * globe.tan_latitude
        edges.insert(1, c.RADIUS * abs(direction) / math.hypot(direction, slope))
    brackets = [(low, high) for high, low in pairwise(edges) if excess(low) * excess(high) < 0]
    found = [_iterate(excess, low, high, ratio) for low, high in brackets]
    return tuple(_answer(globe, sun, north_of_east, trials) for trials in found)


def _multiplier_over_divisor(globe: Globe, sun: float, amplitude: float) -> float:
    noon = float(globe.meridian_sine(sun))
    note("noon great shadow, southward", noon, verse="228", term="madhyāhnabhā")
    multiplier = note("multiplier", c.RADIUS - abs(noon), verse="228", term="guṇa")
    divisor = c.RADIUS + (amplitude if noon >= 0 else -amplitude)
    note("divisor", divisor, verse="228", term="hāra")
    # Where the Sun does not rise or set the quotient can fail, and v. 234 allows 1 instead.
    return multiplier / divisor if multiplier > 0 and divisor > 0 else 1.0


def _iterate(
    excess: Callable[[float], float], low: float, high: float, ratio: float
) -> list[float]:
    sense = math.copysign(1.0, excess(high))
    shadow, pace = (low + high) / 2, 1.0
    miss, trials = excess(shadow), []
    for rounds in range(1, _MOST_ROUNDS + 1):
        trials.append(shadow)
        if abs(miss) > _WORTH_NOTING:
            label = f"great shadow, trial {rounds}"
            note(label, shadow, verse="224", term="iṣṭacchāyā", **ours(_OUR_TRIALS))
            note("difference of the two bases", miss, verse="224", term="bāhuvivara")
        # Beside the horizon the excess is so steep that rounding keeps it from reaching 0.
        if abs(miss) < _SETTLED or high - low < 1e-10:
            return trials
        low, high = (low, shadow) if miss * sense > 0 else (shadow, high)
        step = -sense * pace * miss * ratio
        while not low <= shadow + step <= high:
            step, pace = step * float(c.DAMP), pace * float(c.DAMP)
        shadow += step
        previous, miss = miss, excess(shadow)
        if abs(miss) > abs(previous) / 2:
            pace *= float(c.HASTEN if miss * previous > 0 else c.DAMP)
    raise Unsupported(f"the trial shadows do not settle in {_MOST_ROUNDS} rounds")


def _answer(globe: Globe, sun: float, bearing: float, trials: list[float]) -> DirectedShadow:
    great_shadow = note("great shadow", trials[-1], verse="230", term="chāyā")
    gnomon = max(float(other_leg(c.RADIUS, great_shadow)), _SETTLED)
    note("great gnomon", gnomon, verse="230", term="śaṅku")
    shadow = note("shadow", c.GNOMON * great_shadow / gnomon, Unit.ANGULAS, "116", term="chāyā")
    sine = globe.sin_declination(sun)
    across = great_shadow * globe.sines.cos(bearing) / c.RADIUS
    arc = float(globe.sines.arc(across * c.RADIUS / globe.day_radius(sine)))
    below_six_o_clock = gnomon < globe.great_gnomon(sine, 90.0)
    hour_angle = float(asus(180 - arc if below_six_o_clock else arc))
    mark = ours("we run v. 238 backwards")
    note("hour angle", hour_angle, Unit.ASUS, NO_VERSE, term="nata", **mark)
    return DirectedShadow(shadow, great_shadow, hour_angle, tuple(trials))
