"""The great gnomon, which is the Sine of altitude, and the shadow."""

import math

from attrs import frozen

from siddhanta import InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.discs import lamp_shadow
from siddhanta.classical.sphere import other_leg, shadow_of
from siddhanta.line_marks import emended
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading, degrees_of
from siddhanta_goladipika.sphere.day_circle import (
    ascensional_difference,
    sin_amplitude,
    sin_declination,
)


@rule("103-108, 114-115")
def great_gnomon(
    reading: Reading, longitude: Real, hour_angle: Real, sin_latitude: float = VILLAGE
) -> Real:
    """The Sine of the altitude of a point of the ecliptic (mahāśaṅku).

    The tropical longitude and the hour angle are degrees.
    """
    globe = reading.globe_at(sin_latitude)
    height = globe.great_gnomon(globe.sin_declination(longitude), hour_angle)
    return note("great gnomon", height, verse="114", term="mahāśaṅku")


@frozen
class Shadow:
    great_gnomon: float
    great_shadow: float
    shadow: float | None
    """None while the Sun is down."""


@rule("109-113, 116")
def shadow_at_time(
    reading: Reading,
    sun: float,
    asus: float,
    sin_latitude: float = VILLAGE,
    gnomon: float = c.GNOMON,
) -> Shadow:
    """The shadow at a time after sunrise or before sunset.

    The Sun is tropical, in degrees. The shadow is in the unit of the gnomon, by default aṅgulas.
    """
    if gnomon <= 0:
        raise InputError("The gnomon's height must be positive.")
    globe = reading.globe_at(sin_latitude)
    globe.refuse_pole()
    from_six = asus - ascensional_difference(reading, sun, sin_latitude)
    note("time from the six o'clock circle", from_six, Unit.ASUS, "109")
    height = float(great_gnomon(reading, sun, degrees_of(from_six) - 90, sin_latitude))
    in_day_circle = height * c.RADIUS / globe.cos_latitude
    note("Sine in the day circle", in_day_circle, verse="113", term="iṣṭadyujyā")
    great_shadow = float(other_leg(c.RADIUS, height))
    note("great shadow", great_shadow, verse="114", term="mahācchāyā")
    shadow = note("shadow", float(shadow_of(gnomon, height, c.RADIUS)), verse="116", term="chāyā")
    return Shadow(height, great_shadow, shadow if height > 0 else None)


@rule("116", Standing.CONVENTION)
def equinoctial_shadow(reading: Reading, sin_latitude: float = VILLAGE) -> float:
    """The noon shadow at an equinox (palabhā).

    The result is in aṅgulas, for a gnomon of 12. Vv. 117 and 120 use it, but no verse computes it.
    """
    remark = "we apply v. 116 to the equinoctial noon of v. 70"
    tangent = reading.globe_at(sin_latitude).tan_latitude
    shadow = c.GNOMON * tangent
    return note(
        "equinoctial shadow", shadow, Unit.ANGULAS, NO_VERSE, term="palāṅgula", remark=remark
    )


@frozen
class TwoForms:
    by_equinoctial_shadow: float
    by_declination: float | None
    """None at an equinox, where this form divides by 0."""


@rule("117-118")
def great_gnomon_by_other_forms(
    reading: Reading, sun: float, day_circle_sine: float, sin_latitude: float = VILLAGE
) -> TwoForms:
    """The great gnomon by the equinoctial hypotenuse, and by declination and amplitude.

    The Sun is tropical, in degrees. The Sine in the day circle (v. 113) and the results are for a
    radius of 3438.
    """
    hypotenuse = math.hypot(c.GNOMON, equinoctial_shadow(reading, sin_latitude))
    mark = emended("the e-text has calakarṇa")
    note("equinoctial hypotenuse", hypotenuse, Unit.ANGULAS, "117", term="palakarṇa", **mark)
    first = day_circle_sine * c.GNOMON / hypotenuse
    note("great gnomon", first, verse="117", term="mahāśaṅku")
    amplitude = float(sin_amplitude(reading, sun, sin_latitude))
    if amplitude == 0:
        return TwoForms(first, None)
    second = day_circle_sine * float(reading.globe.sin_declination(sun)) / amplitude
    return TwoForms(first, note("great gnomon, second form", second, verse="117"))


@rule("119")
def gnomon_amplitude(reading: Reading, great_gnomon: Real, sin_latitude: float = VILLAGE) -> Real:
    """How far south of the rising-setting line the great gnomon stands (śaṅkvagra).

    Both lengths are for a radius of 3438.
    """
    return note("śaṅkvagra", great_gnomon * reading.globe_at(sin_latitude).tan_latitude)


@rule("120")
def gnomon_amplitude_by_other_forms(
    reading: Reading, sun: float, great_gnomon: float, sin_latitude: float = VILLAGE
) -> TwoForms:
    """The śaṅkvagra by the equinoctial shadow, and by earth-sine and declination.

    The Sun is tropical, in degrees. The great gnomon and the results are for a radius of 3438.
    """
    first = note("śaṅkvagra", great_gnomon * equinoctial_shadow(reading, sin_latitude) / c.GNOMON)
    globe = reading.globe_at(sin_latitude)
    sine = float(sin_declination(reading, sun))
    if sine == 0:
        return TwoForms(first, None)
    earth_sine = note("earth-sine", float(globe.earth_sine(sine)), verse="74", term="kṣitijyā")
    return TwoForms(first, note("śaṅkvagra, second form", great_gnomon * earth_sine / sine))


@rule("121-124")
def prime_vertical_gnomon(
    reading: Reading, sun: float, sin_latitude: float = VILLAGE
) -> float | None:
    """The great gnomon when the Sun is due east or west, if it ever is by day.

    The Sun is tropical, in degrees, and the result is a Sine.
    """
    globe, sine = reading.globe_at(sin_latitude), float(sin_declination(reading, sun))
    if sine * globe.sin_latitude < 0 or abs(sine) >= abs(globe.sin_latitude):
        return None
    return note("great gnomon", c.RADIUS * sine / sin_latitude, verse="121", term="samaśaṅku")


@rule("286-293")
def shadow_by_lamp(lamp: float, distance: float, gnomon: float = c.GNOMON) -> float:
    """The shadow that a lamp casts of a gnomon: the model for the Earth's shadow.

    The lamp's height, its distance and the result are in the unit of the gnomon.
    """
    return note("shadow", lamp_shadow(gnomon, lamp, distance), verse="290", term="prabhā")
