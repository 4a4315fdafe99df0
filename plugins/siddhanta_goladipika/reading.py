"""The options that decide how the verses are read. Every rule takes its sines from here."""

from functools import cached_property

from attrs import evolve

from siddhanta import Choice, Text
from siddhanta.arrays import Real, floor
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.sines import ExactSines, Sines, SineTable
from siddhanta.classical.sphere import Globe
from siddhanta_goladipika import constants as c

VILLAGE = float(c.VILLAGE_SIN_LATITUDE)
"""The Sine of latitude in all the book's examples, and so the default of every rule."""

_SINES: dict[str, Sines] = {"table": SineTable(c.SINES), "exact": ExactSines(c.RADIUS)}


class _GlobeByProduct(Globe):
    """Right ascension by v. 91. Unless the day radius is rounded, the solstice falls short."""

    def sin_right_ascension(self, longitude: Real) -> Real:
        day_radius = floor(self.day_radius(self.sin_declination(longitude)) + 0.5)
        return c.LEAST_DAY_RADIUS * self.sines.sin(longitude) / day_radius


class Reading(Text):
    sines = Choice(
        ("table", "exact"),
        "Āryabhaṭa's 24 Sines, or exact ones, to tell a rule's error from the table's",
    )
    ascension = Choice(
        ("root", "product"),
        "right ascension by the root of vv. 93-94, or by the product with 3141 of v. 91",
    )
    true_declination = Choice(
        ("pole", "crude", "sum"),
        "how latitude enters declination: the author's way (vv. 159-164), v. 162 or v. 153",
    )
    cara_divisor = Choice(
        ("sidereal", "solar"),
        "the day in the cara correction: 21600 asus (v. 205), or with the Sun's motion (v. 208)",
    )
    surface_parallax = Choice(
        ("horizontal", "momentary"), "which parallax v. 259 takes from the great gnomon"
    )

    dimensions = Dimensions(
        c.EARTH_DIAMETER, c.SUN_DIAMETER, c.MOON_DIAMETER, c.SUN_DISTANCE, c.MOON_DISTANCE
    )

    @cached_property
    def globe(self) -> Globe:
        kind = Globe if self.ascension == "root" else _GlobeByProduct
        return kind(_SINES[self.sines], c.SIN_OBLIQUITY)

    def globe_at(self, sin_latitude: float) -> Globe:
        return evolve(self.globe, sin_latitude=sin_latitude)


def asus(degrees: Real) -> Real:
    """An arc of the equator as a time."""
    return degrees * c.ASUS_IN_A_TURN / 360


def degrees_of(time_in_asus: Real) -> Real:
    return time_in_asus * 360 / c.ASUS_IN_A_TURN
