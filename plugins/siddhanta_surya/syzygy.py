"""New and full moons, with the elements that an eclipse is computed from."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, MeanMotion, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.roots import solve_angle
from siddhanta_surya.discs import OWN_SIZES, Discs, discs_at
from siddhanta_surya.equations import viksepa
from siddhanta_surya.local import to_tropical

NEW_MOON, FULL_MOON = 0.0, 180.0


def elongation(source: Equations, jd: Real) -> Real:
    return source.longitude(Body.MOON, jd) - source.longitude(Body.SUN, jd)


def _mean_gain(source: Equations, jd: float) -> float:
    means = source.require(MeanMotion)
    return float(means.mean_speed(Body.MOON, jd) - means.mean_speed(Body.SUN, jd))


@rule("4.6-8")
def syzygy_instant(source: Equations, near_jd: float, full_moon: bool = False) -> float:
    """The nearest instant at which the true Sun and Moon are together, or opposite."""
    target = FULL_MOON if full_moon else NEW_MOON
    found = solve_angle(
        lambda jd: elongation(source, jd), target, near_jd, _mean_gain(source, near_jd)
    )
    return note("opposition" if full_moon else "conjunction", float(found[0]), Unit.JULIAN_DAY)


def syzygies(source: Equations, target: float, start: float, stop: float) -> Floats:
    """Every instant of that elongation in the span, and perhaps one just outside either end."""
    if not stop > start:
        return np.empty(0)
    means, middle = source.require(MeanMotion), (start + stop) / 2
    with unrecorded():
        gain = _mean_gain(source, middle)
        mean = means.mean_longitude(Body.MOON, middle) - means.mean_longitude(Body.SUN, middle)
    month, nearest = 360 / gain, middle - float(wrap(mean - target)) / gain
    first, last = (start - 2 - nearest) / month, (stop + 2 - nearest) / month
    guesses = nearest + month * np.arange(np.ceil(first), np.floor(last) + 1)
    if not guesses.size:
        return as_array(guesses)
    return solve_angle(lambda jd: elongation(source, jd), target, guesses, gain)


@frozen
class Syzygy:
    """Longitudes are tropical, and speeds are arcminutes a day. The speeds are held fixed."""

    moon: Real
    node: Real
    sun_speed: Real
    moon_speed: Real
    node_speed: Real
    discs: Discs
    latitude_excess: Real = 0.0
    """Of another text's latitude over that of this text's rule, in arcminutes."""

    @property
    def gain(self) -> Real:
        return self.moon_speed - self.sun_speed

    def moon_after(self, days: Real) -> Real:
        return self.moon + self.moon_speed * days / 60

    def latitude(self, days: Real) -> Real:
        """The Moon's, in arcminutes, that many days after the syzygy."""
        from_node = self.moon_after(days) - self.node - self.node_speed * days / 60
        with unrecorded():
            return viksepa(Body.MOON, from_node) + self.latitude_excess


@rule("4.6-8")
def syzygy_elements(source: Equations, jd: Real, sizes: Sizes = OWN_SIZES) -> Syzygy:
    """The Moon, its node, the speeds and the discs at the instant of a syzygy.

    Tropical degrees, arcminutes a day and arcminutes.
    """
    means = source.require(MeanMotion)
    with unrecorded():
        moon, shift = source.longitude(Body.MOON, jd), to_tropical(source, jd)
        node = means.mean_longitude(Body.MOON_NODE, jd)
        sun_speed, moon_speed = (60 * source.speed(body, jd) for body in (Body.SUN, Body.MOON))
        node_speed = 60 * means.mean_speed(Body.MOON_NODE, jd)
        try:
            excess = 60 * source.latitude(Body.MOON, jd) - viksepa(Body.MOON, moon - node)
        except Unsupported:
            excess = 0.0 * jd
    note("true Moon", moon, Unit.LONGITUDE)
    note("Moon's node", node, Unit.LONGITUDE)
    note("ayanāṃśa", shift, Unit.DEGREES, "3.9-12")
    note("true speed of the Sun", sun_speed, Unit.ARCMINUTES_A_DAY, "2.47-49")
    note("true speed of the Moon", moon_speed, Unit.ARCMINUTES_A_DAY, "2.47-49")
    discs = discs_at(source, jd, sizes)
    return Syzygy(moon + shift, node + shift, sun_speed, moon_speed, node_speed, discs, excess)
