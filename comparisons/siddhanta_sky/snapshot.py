"""The sky at a few thousand instants. Each quantity is computed when first asked for, and kept."""

from functools import cached_property

import numpy as np

from siddhanta.arrays import Floats, as_array, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.places import Place
from siddhanta_sky import orientation
from siddhanta_sky.constants import LIGHT_SPEED, SUN_GM
from siddhanta_sky.ephemeris import CODES, EARTH, Ephemeris

_SPEED_STEP = 1 / 64
"""Days either side. It is exact in binary, and good to 0.03″ a day for the Moon."""


def dot(first: Floats, second: Floats) -> Floats:
    return as_array(np.einsum("i...,i...->...", first, second))


def length(vector: Floats) -> Floats:
    return np.sqrt(dot(vector, vector))


def longitude_of(vector: Floats) -> Floats:
    """Or the right ascension, if the vector is equatorial."""
    return as_array(normalize(np.degrees(np.arctan2(vector[1], vector[0]))))


def latitude_of(vector: Floats) -> Floats:
    """Or the declination."""
    x, y, z = vector
    return as_array(np.degrees(np.arctan2(z, np.sqrt(x * x + y * y))))


class Snapshot:
    """Vectors are in km and of shape (3, n), and angles in degrees. Never write to one."""

    def __init__(self, ephemeris: Ephemeris, jd: Floats, tt: Floats) -> None:
        self.ephemeris = ephemeris
        self.jd = jd
        self.tt = tt
        self._places: dict[Body, Floats] = {}
        self._speeds: dict[Body, Floats] = {}

    @cached_property
    def nutation(self) -> Floats:
        return orientation.nutation_in_longitude(self.tt)

    @cached_property
    def obliquity(self) -> Floats:
        return orientation.true_obliquity(self.tt)

    @cached_property
    def sidereal_time(self) -> Floats:
        """Apparent, at Greenwich."""
        equation = self.nutation * np.cos(np.radians(self.obliquity))
        return as_array(normalize(orientation.mean_sidereal_time(self.jd, self.tt) + equation))

    def of_date(self, vector: Floats) -> Floats:
        """A vector of the ICRF in the ecliptic and true equinox of date."""
        return as_array(np.einsum("ijn,jn->in", self._matrix, vector))

    def to_equator(self, ecliptic: Floats) -> Floats:
        return orientation.rotated_about_x(ecliptic, self.obliquity)

    def to_ecliptic(self, equatorial: Floats) -> Floats:
        return orientation.rotated_about_x(equatorial, -self.obliquity)

    def ecliptic(self, body: Body) -> Floats:
        """The apparent geocentric place, in the ecliptic and true equinox of date."""
        if body not in self._places:
            self._places[body] = self.of_date(self._apparent(body, deflected=True))
        return self._places[body]

    def equatorial(self, body: Body) -> Floats:
        """The same, in the true equator of date."""
        return self.to_equator(self.ecliptic(body))

    def hour_angle_and_declination(self, ecliptic: Floats, place: Place) -> Floats:
        """Of a vector of date. The hour angle is not reduced to one turn."""
        vector = self.to_equator(ecliptic)
        hour_angle = self.sidereal_time + place.longitude - longitude_of(vector)
        return np.array([hour_angle, latitude_of(vector)])

    def speed(self, body: Body) -> Floats:
        """Of the longitude. Deflection is left out: behind the Sun it would make false stations."""
        if body not in self._speeds:
            before, after = (
                longitude_of(each.of_date(each._apparent(body, deflected=False)))
                for each in self._neighbours
            )
            self._speeds[body] = as_array(wrap(after - before)) / (2 * _SPEED_STEP)
        return self._speeds[body]

    def orbit(self, body: Body) -> tuple[Floats, Floats]:
        """Geometric position and velocity of date: a planet's from the Sun, the Moon's from us."""
        centre = self._earth if body is Body.MOON else self._sun
        position, velocity = self.ephemeris.state(CODES[body], self.tt) - centre
        return self.of_date(position), self.of_date(velocity)

    @cached_property
    def _matrix(self) -> Floats:
        return orientation.ecliptic_matrix(self.tt, self.nutation)

    @cached_property
    def _earth(self) -> Floats:
        return self.ephemeris.state(EARTH, self.tt)

    @cached_property
    def _sun(self) -> Floats:
        return self.ephemeris.state(CODES[Body.SUN], self.tt)

    @cached_property
    def _neighbours(self) -> list["Snapshot"]:
        steps = (-_SPEED_STEP, _SPEED_STEP)
        return [Snapshot(self.ephemeris, self.jd + step, self.tt + step) for step in steps]

    def _apparent(self, body: Body, *, deflected: bool) -> Floats:
        """Light time and aberration, from one reading of the ephemeris.

        In the light time a body's path departs from its tangent by 0.02″ at most.
        """
        earth, earth_velocity = self._earth
        state = self._sun if body is Body.SUN else self.ephemeris.state(CODES[body], self.tt)
        place, velocity = state[0] - earth, state[1]
        light_time = (length(place) - dot(place, velocity) / LIGHT_SPEED) / LIGHT_SPEED
        place -= velocity * light_time
        if deflected and body not in (Body.SUN, Body.MOON):
            place += _deflection(place, earth - self._sun[0])
        place += earth_velocity * light_time
        return as_array(place)


def _deflection(place: Floats, earth: Floats) -> Floats:
    """The bending of light by the Sun, from which `earth` is counted."""
    body = place + earth
    distance, earth_radius, body_radius = length(place), length(earth), length(body)
    # Within 1″ of the Sun's centre the formula has a pole, and skyfield drops it there too.
    clear = np.abs(dot(place, earth)) <= 0.99999999999 * distance * earth_radius
    closeness = np.where(clear, body_radius * earth_radius + dot(body, earth), np.inf)
    strength = 2 * SUN_GM / LIGHT_SPEED**2 / (earth_radius * closeness)
    return earth * (strength * dot(place, body)) - body * (strength * dot(place, earth))
