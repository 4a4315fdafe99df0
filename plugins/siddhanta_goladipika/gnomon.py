"""The great gnomon, which is the Sine of altitude, and the shadow."""

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.discs import lamp_shadow
from siddhanta.classical.sphere import other_leg, shadow_of
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.day_circle import ascensional_difference
from siddhanta_goladipika.reading import VILLAGE, Reading, degrees_of


@rule("103-108, 114-115")
def great_gnomon(
    text: Reading, longitude: Real, hour_angle: Real, sin_latitude: float = VILLAGE
) -> Real:
    """The Sine of the altitude of a point of the ecliptic (mahāśaṅku).

    The tropical longitude and the hour angle are degrees.
    """
    globe = text.globe_at(sin_latitude)
    return note("great gnomon", globe.great_gnomon(globe.sin_declination(longitude), hour_angle))


@frozen
class Shadow:
    great_gnomon: float
    great_shadow: float
    shadow: float | None
    """None while the Sun is down."""


@rule("109-113, 116-118")
def shadow_at_time(
    text: Reading,
    sun: float,
    asus: float,
    sin_latitude: float = VILLAGE,
    gnomon: float = c.GNOMON,
) -> Shadow:
    """The shadow at a time after sunrise or before sunset.

    The Sun is tropical, in degrees. The shadow is in the unit of the gnomon, by default aṅgulas.
    """
    if gnomon <= 0:
        raise InputError("A gnomon's height is positive.")
    globe = text.globe_at(sin_latitude)
    globe.refuse_pole()
    from_six = asus - ascensional_difference(text, sun, sin_latitude)
    note("time from the six o'clock circle", from_six, Unit.ASUS)
    height = float(great_gnomon(text, sun, degrees_of(from_six) - 90, sin_latitude))
    note("Sine in the day circle", height * c.RADIUS / globe.cos_latitude)
    great_shadow = note("great shadow", float(other_leg(c.RADIUS, height)))
    shadow = note("shadow", float(shadow_of(gnomon, height, c.RADIUS)))
    return Shadow(height, great_shadow, shadow if height > 0 else None)


@rule("116-117")
def equinoctial_shadow(text: Reading, sin_latitude: float = VILLAGE) -> float:
    """The noon shadow at an equinox (palabhā).

    Aṅgulas, for a gnomon of 12.
    """
    tangent = text.globe_at(sin_latitude).tan_latitude
    return note("equinoctial shadow", c.GNOMON * tangent, Unit.ANGULAS)


@rule("119-120")
def gnomon_amplitude(text: Reading, great_gnomon: Real, sin_latitude: float = VILLAGE) -> Real:
    """How far south of the rising-setting line the great gnomon stands (śaṅkvagra).

    Both lengths are for a radius of 3438.
    """
    return note("śaṅkvagra", great_gnomon * text.globe_at(sin_latitude).tan_latitude)


@rule("121-124")
def prime_vertical_gnomon(text: Reading, sun: float, sin_latitude: float = VILLAGE) -> float | None:
    """The great gnomon when the Sun is due east or west, if it ever is by day.

    A Sine, from the tropical Sun in degrees.
    """
    sine = note("Sine of declination", float(text.globe_at(sin_latitude).sin_declination(sun)))
    if sine * sin_latitude < 0 or abs(sine) >= abs(sin_latitude):
        return None
    return note("great gnomon", c.RADIUS * sine / sin_latitude)


@rule("286-293")
def shadow_by_lamp(lamp: float, distance: float, gnomon: float = c.GNOMON) -> float:
    """The shadow that a lamp casts of a gnomon: the model for the Earth's shadow.

    The lamp's height, its distance and the result are in the unit of the gnomon.
    """
    return note("shadow", lamp_shadow(gnomon, lamp, distance))
