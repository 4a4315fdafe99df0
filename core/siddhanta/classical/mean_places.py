"""The śīghrocca and the Sun's equation, which every text finds from its places in one way."""

from typing import TypeVar

from siddhanta.arrays import Real, wrap
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.interfaces import Equations, MeanMotion
from siddhanta.text import Text

T = TypeVar("T")


def mean_and_sighrocca(planet: Body, own: T, sun: T) -> tuple[T, T]:
    """Return a planet's mean place and its śīghrocca, in that order.

    For Mercury and Venus the Sun gives the mean place, and for the others the śīghrocca.

    Parameters
    ----------
    planet
        One of the five planets.
    own, sun
        The planet's value and the Sun's: two longitudes, two speeds or two bodies.
    """
    return (sun, own) if planet in INNER_PLANETS else (own, sun)


def equation_of_sun(text: Text, jd: Real) -> Real:
    """Return the `text`'s true Sun minus its mean Sun at the instants `jd`, in degrees."""
    true = text.require(Equations).longitude(Body.SUN, jd)
    return wrap(true - text.require(MeanMotion).mean_longitude(Body.SUN, jd))
