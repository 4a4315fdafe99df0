"""Declination, the day circle and the rising of the signs. Longitudes are tropical."""

import numpy as np
from attrs import frozen

from siddhanta import InputError, Line, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, sign, where
from siddhanta.classical.sphere import Side
from siddhanta_goladipika.reading import VILLAGE, Reading, asus, degrees_of


@frozen
class LatitudeSines:
    sin_latitude: float
    sin_colatitude: float


@rule("70-72")
def latitude_sines(reading: Reading, latitude: float) -> LatitudeSines:
    """The Sines of latitude and colatitude, which the other rules take for a place.

    The latitude is in degrees north. The radius is 3438.
    """
    if not abs(latitude) <= 90:
        raise InputError(f"A latitude must lie between −90° and 90°, and {latitude:g} does not.")
    globe = reading.globe.at(latitude)
    return LatitudeSines(globe.sin_latitude, globe.cos_latitude)


def sin_declination(reading: Reading, longitude: Real) -> Real:
    sine = reading.globe.sin_declination(longitude)
    return note("Sine of declination", sine, verse="73", term="krānti")


@rule("73")
def declination(reading: Reading, longitude: Real) -> Real:
    """The declination (krānti) of a point of the ecliptic.

    The result is in degrees. It is found from a tropical longitude.
    """
    sine = sin_declination(reading, longitude)
    arc = reading.globe.sines.arc(sine)
    return note("declination", arc, Unit.DEGREES, "73", term="apamadhanus")


@rule("73, 75-77")
def day_radius(reading: Reading, longitude: Real) -> Real:
    """The radius of the circle that a point of the ecliptic describes in a day (dyujyā).

    The longitude is tropical, in degrees. The radius of the sphere is 3438.
    """
    sine = sin_declination(reading, longitude)
    return note("day radius", reading.globe.day_radius(sine), verse="73", term="dyujyā")


@rule("74, 78-83")
def ascensional_difference(
    reading: Reading, longitude: Real, sin_latitude: float = VILLAGE
) -> Real:
    """The time between the horizon and the six o'clock circle (cara).

    The result is in asus. It is found from a tropical longitude in degrees. It is ±5400 for a point
    that never sets or rises.
    """
    globe = reading.globe_at(sin_latitude)
    sine = globe.sin_declination(longitude)
    day_radius(reading, longitude)
    if globe.cos_latitude:
        note("earth-sine", globe.earth_sine(sine), verse="74", term="kṣitijyā")
    cara = asus(globe.ascensional_difference(sine))
    return note("ascensional difference", cara, Unit.ASUS, "78", term="carārdha")


@rule(
    "84-87",
    lines={
        "Sine of amplitude": Line(
            "84", "arkāgrā", Standing.EMENDED, "we supply the division from v. 87"
        )
    },
)
def sin_amplitude(reading: Reading, longitude: Real, sin_latitude: float = VILLAGE) -> Real:
    """How far north of the east point a point of the ecliptic rises (arkāgrā).

    The longitude is tropical, in degrees, and the result is a Sine. If it is more than 3438, the
    point does not rise or set.
    """
    globe = reading.globe_at(sin_latitude)
    sine = sin_declination(reading, longitude)
    by_root = sign(sine) * np.hypot(sine, globe.earth_sine(sine))
    note("Sine of amplitude, from the earth-sine", by_root, verse="86", term="ināgrā")
    return note("Sine of amplitude", globe.sin_amplitude(sine))


@rule("89-95, 99-100")
def right_ascension(reading: Reading, longitude: Real) -> Real:
    """The arc of the equator that rises at Laṅkā with an arc of the ecliptic from the equinox.

    The result is in degrees. The option `ascension` chooses between vv. 93-94 and vv. 91 and 99.
    """
    verse = "94" if reading.ascension == "root" else "99"
    day_radius(reading, longitude)
    note("Sine of right ascension", reading.globe.sin_right_ascension(longitude), verse=verse)
    ascension = reading.globe.right_ascension(longitude)
    return note("right ascension", ascension, Unit.DEGREES, verse, term="laṅkodaya")


@rule("97-98")
def oblique_ascension(
    reading: Reading, longitude: Real, sin_latitude: float = VILLAGE, side: Side = Side.RISING
) -> Real:
    """The point of the equator that rises, or sets, with a point of the ecliptic.

    The result is in degrees. It is found from a tropical longitude.
    """
    globe = reading.globe_at(sin_latitude)
    globe.refuse_pole()
    ascension = right_ascension(reading, longitude)
    cara = asus(globe.ascensional_difference(globe.sin_declination(longitude)))
    note("ascensional difference", cara, Unit.ASUS, "78", term="carārdha")
    return note("oblique ascension", ascension - side.sign * degrees_of(cara), Unit.DEGREES, "97")


@rule("96, 101-102")
def rising_time(
    reading: Reading,
    start: Real,
    end: Real,
    sin_latitude: float = VILLAGE,
    side: Side = Side.RISING,
    ayanamsa: float = 0.0,
) -> Real:
    """The time that an arc of the ecliptic takes to rise or to set.

    The result is in asus. The arc runs forward from start to end, in degrees. If those longitudes
    are sidereal, give the ayanāṃśa.
    """
    globe = reading.globe_at(sin_latitude)
    globe.refuse_polar_zone()
    first = start + ayanamsa
    last = first + (end - start) + where(end < start, 360.0, 0.0)
    before, after = globe.oblique_ascension(first, side), globe.oblique_ascension(last, side)
    note("oblique ascension of the start", normalize(before), Unit.DEGREES, "101")
    note("oblique ascension of the end", normalize(after), Unit.DEGREES, "101")
    return note(f"time of {side}", asus(after - before), Unit.ASUS, "101", term="iṣṭamiti")
