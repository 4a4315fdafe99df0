"""The sky at a few thousand instants. Each quantity is computed when first asked for, and kept."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Self

import numpy as np

from siddhanta import Body
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta_sky.constants import LIGHT_SPEED, SUN_GM
from siddhanta_sky.ephemeris import CODES, EARTH, Ephemeris
from siddhanta_sky.ephemeris.links import SegmentStates
from siddhanta_sky.geometry import dot, length, longitude_of, rotated_about_x

_SPEED_STEP = 1 / 64
"""Days either side. It is exact in binary, and good to 0.03″ a day for the Moon."""


class Snapshot(ABC):
    """An engine supplies the abstract members, and everything else is built on them.

    `jd` is in UT1 and `tt` in TT. Vectors are in km and of shape (3, n), and angles in degrees.
    The arrays are kept for the next caller, so never write to one.
    """

    def __init__(self, ephemeris: Ephemeris, jd: Floats, tt: Floats) -> None:
        self.ephemeris, self.jd, self.tt = ephemeris, jd, tt
        self._places: dict[Body, Floats] = {}
        self._speeds: dict[Body, Floats] = {}
        self._read_for_earth: SegmentStates = {}

    @cached_property
    @abstractmethod
    def nutation(self) -> Floats:
        """The nutation in longitude."""

    @cached_property
    @abstractmethod
    def obliquity(self) -> Floats:
        """The true obliquity of the ecliptic."""

    @cached_property
    @abstractmethod
    def sidereal_time(self) -> Floats:
        """The apparent sidereal time at Greenwich."""

    @abstractmethod
    def of_date(self, vector: Floats) -> Floats:
        """Turn a vector of the ICRF to the ecliptic and true equinox of date."""

    @abstractmethod
    def _light_path(self, body: Body) -> tuple[Floats, Floats]:
        """Return, in the ICRF, the place with light time and what aberration adds to it."""

    def to_equator(self, ecliptic: Floats) -> Floats:
        return rotated_about_x(ecliptic, self.obliquity)

    def to_ecliptic(self, equatorial: Floats) -> Floats:
        return rotated_about_x(equatorial, -self.obliquity)

    def ecliptic(self, body: Body) -> Floats:
        """Return the apparent geocentric place, in the ecliptic and true equinox of date."""
        if body not in self._places:
            place, aberration = self._light_path(body)
            if body not in LUMINARIES:
                place = place + _deflection(place, self._earth[0] - self._sun[0])
            self._places[body] = self.of_date(place + aberration)
        return self._places[body]

    def equatorial(self, body: Body) -> Floats:
        """Return the apparent geocentric place, in the true equator and equinox of date."""
        return self.to_equator(self.ecliptic(body))

    def speed(self, body: Body) -> Floats:
        """Return the rate of the longitude, in degrees a day.

        The bending of light is left out, because behind the Sun it would make false stations.
        """
        if body not in self._speeds:
            before, after = (
                longitude_of(each.of_date(np.add(*each._light_path(body))))
                for each in self._neighbours
            )
            self._speeds[body] = as_array(wrap(after - before)) / (2 * _SPEED_STEP)
        return self._speeds[body]

    def orbit(self, body: Body) -> tuple[Floats, Floats]:
        """Return the geometric position and velocity of date, from the centre of the orbit."""
        centre = self._earth if body is Body.MOON else self._sun
        position, velocity = self._barycentric(body) - centre
        return self.of_date(position), self.of_date(velocity)

    @cached_property
    def _earth(self) -> Floats:
        return self.ephemeris.state(EARTH, self.tt, self._read_for_earth)

    def _barycentric(self, body: Body) -> Floats:
        read = self._read_for_earth if body is Body.MOON else None
        return self.ephemeris.state(CODES[body], self.tt, read)

    @cached_property
    def _sun(self) -> Floats:
        return self.ephemeris.state(CODES[Body.SUN], self.tt)

    @cached_property
    def _neighbours(self) -> list[Self]:
        steps = (-_SPEED_STEP, _SPEED_STEP)
        return [type(self)(self.ephemeris, self.jd + step, self.tt + step) for step in steps]


def _deflection(place: Floats, earth: Floats) -> Floats:
    """Return what the Sun's bending of light adds to a place. `earth` is counted from the Sun."""
    body = place + earth
    distance, earth_radius, body_radius = length(place), length(earth), length(body)
    # Within 1″ of the Sun's centre the formula grows without limit. skyfield drops it there too.
    clear = np.abs(dot(place, earth)) <= 0.99999999999 * distance * earth_radius
    closeness = np.where(clear, body_radius * earth_radius + dot(body, earth), np.inf)
    strength = 2 * SUN_GM / LIGHT_SPEED**2 / (earth_radius * closeness)
    return earth * (strength * dot(place, body)) - body * (strength * dot(place, earth))
