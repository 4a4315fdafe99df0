"""Where on the limb a contact falls (I.6.8-16, I.8.12-14, I.9.8-9).

Angles are degrees and count toward the west, which is the opposite of the modern sense. Hour
angles are positive in the east.
"""

from siddhanta import Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, sign, where, wrap
from siddhanta.derivation import Citation
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.constants.coordinates import SINE_OF_OBLIQUITY
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.options import TangentSource, ViksepaRule
from siddhanta_sarvananda.sphere.solar import zenith_distance_direct
from siddhanta_sarvananda.trigonometry.tables import (
    TANGENT_MARKS,
    asin,
    atan2,
    cos,
    quotient,
    sin,
    tan,
)


@rule("I.6.9, I.8.12, I.9.9")
def sthanamsa(north: Real, reach: Real, on_east: bool = False) -> Real:
    """The angle from the north of the eclipsed disc to the centre of what eclipses it.

    The result is in degrees, and is negative on the east side. `north` is the minutes by which the
    eclipsed body is north of the other, and `reach` is the distance of their centres.
    """
    angle = 90 + asin(quotient(north, reach))
    return note("sthānāṃśa", -angle if on_east else angle, Unit.DEGREES, term="sthānāṃśa")


def sthanamsa_by(verse: str, north: Real, reach: Real, on_east: bool) -> Real:
    """The sthānāṃśa, cited by the one verse that gives it for this kind of eclipse."""
    return Citation(verse, Standing.STATED, "sthanamsa")(sthanamsa, north, reach, on_east)


@rule("I.6.10")
def viksepa_valana(node_distance: Real, viksepa_rule: ViksepaRule = "sine") -> Real:
    """The slope of the Moon's path to the ecliptic.

    The result is in degrees. It is found from the Moon minus the ascending node.
    """
    cosine = cos(node_distance)
    angle = asin(c.PATH_SINE * cosine) if viksepa_rule == "sine" else c.PATH_DEGREES * sign(cosine)
    return note("vikṣepa-valana", angle, Unit.DEGREES, term="vikṣepa-valana")


@rule("I.6.11")
def opposite_the_sun(declination: Real, hour_angle: Real) -> tuple[Real, Real]:
    """The declination and the hour angle of the eclipsed Moon, from the Sun's.

    All angles are in degrees.
    """
    return (
        note("Moon's declination", -declination, Unit.DEGREES, term="krānti"),
        note("Moon's hour angle", wrap(hour_angle + 180), Unit.DEGREES, term="nata-kālāṃśa"),
    )


@rule("I.6.12")
def ayana_valana(longitude: Real, declination: Real) -> Real:
    """The angle at a point of the ecliptic between the two poles.

    All angles are in degrees.
    """
    sine = SINE_OF_OBLIQUITY / RADIUS * quotient(cos(longitude), cos(declination))
    return note("ayana-valana", asin(sine), Unit.DEGREES, term="ayana-valana")


@rule("I.6.13")
def aksa_valana(
    place_latitude: Real, declination: Real, hour_angle: Real, tangents: TangentSource = "verse"
) -> Real:
    """The angle at a body between the celestial pole and the north point of the horizon.

    All angles are in degrees. The hour angle is positive in the east.
    """
    hour_angle = wrap(hour_angle)
    total, gap = (place_latitude + 90 - declination) / 2, (place_latitude - 90 + declination) / 2
    tangent = tan(absolute(hour_angle) / 2, tangents)
    size = atan2(tangent * cos(gap), cos(total), tangents) + atan2(
        tangent * sin(gap), sin(total), tangents
    )
    valana = wrap(sign(hour_angle) * size)
    return note("akṣa-valana", valana, Unit.DEGREES, term="akṣa-valana", **TANGENT_MARKS[tangents])


@rule("I.6.15-16, II.10.6")
def sirsa_valana(place_latitude: Real, declination: Real, hour_angle: Real) -> Real:
    """The angle at a body between the celestial pole and the zenith, with the book's sign.

    All angles are in degrees, and the hour angle is positive in the east. The result is never
    obtuse. It changes sign north of the prime vertical, and there the book's sum is wrong.
    """
    hour_angle = wrap(hour_angle)
    distance = zenith_distance_direct(hour_angle, declination, place_latitude)
    size = asin(quotient(cos(place_latitude) * absolute(sin(hour_angle)), sin(distance)))
    northern = sign(sin(declination) - sin(place_latitude) * cos(distance))
    angle = where(sin(distance) == 0, 0.0, sign(hour_angle) * northern * size)
    return note("śīrṣa-valana", angle, Unit.DEGREES, "I.6.15-16", term="śīrṣa-valana")


@rule("I.8.13-14")
def solar_sirsa_valana(
    east_of_nonagesimal: Real, zenith_latitude: Real, tangents: TangentSource = "verse"
) -> Real:
    """The angle at the Sun between the pole of the ecliptic and the zenith.

    All angles are in degrees.
    """
    angle = -atan2(sin(east_of_nonagesimal), tan(zenith_latitude, tangents), tangents)
    return note("śīrṣa-valana", angle, Unit.DEGREES, term="śīrṣa-valana", **TANGENT_MARKS[tangents])


@rule("I.6.12, I.6.14, I.6.16")
def valana_sum(parts: tuple[float, ...]) -> tuple[float, float]:
    """The place of a contact on the limb: the sum of the sthānāṃśa and the valanas.

    The result is given in degrees toward the west, and in aṅghris. The whole limb has 32 aṅghris.
    """
    angle = float(wrap(sum(parts)))
    return angle, angle * c.ANGHRIS_IN_LIMB / 360
