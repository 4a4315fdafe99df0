"""The Sun's direction, and the gnomon's shadow.

The digaṃśa is the Sun's bearing from the east-west line, north positive, from −90° to 90°.
"""

import math

from siddhanta import InputError, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, absolute, normalize, where
from siddhanta_sarvananda.constants.diurnal import TANGENT_AN_ANGULA
from siddhanta_sarvananda.constants.sun import GNOMON
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.sphere.sunrise import shadow_hypotenuse
from siddhanta_sarvananda.trigonometry.tables import (
    TANGENT_MARKS,
    arcsine,
    asin,
    cos,
    jya,
    quotient,
    sin,
    tan,
)


@rule("I.4.1-2")
def north_from_shadows(morning_mark: float, evening_mark: float) -> float:
    """Where north is, from the two points at which a shadow's tip crosses a circle.

    The gnomon stands at the centre. All angles are degrees, clockwise from any point of the
    circle. The verses also allow the pole star, or the shortest shadow.
    """
    if normalize(morning_mark - evening_mark) == 0:
        raise InputError("The two marks are the same point, so no line joins them.")
    # The line from the first mark to the second is square to the radius halfway between them.
    east = normalize(morning_mark + normalize(evening_mark - morning_mark) / 2 + 90)
    note("east", east, Unit.DEGREES, "I.4.1", term="pūrva-paścima-reṣā")
    return note("north", float(normalize(east - 90)), Unit.DEGREES, "I.4.2", term="yāmyottarā")


@rule("I.4.18")
def agra(declination: Real, latitude: Real) -> Real:
    """The sine of the rising amplitude.

    The radius is 10000, and the arcs are in degrees.
    """
    sine = note("agrā", quotient(jya(declination), cos(latitude)), term="agrā")
    note("rising amplitude", arcsine(sine / RADIUS), Unit.DEGREES, term="agrāṃśa")
    return sine


def _digamsa(sine: Real) -> Real:
    digamsa = asin(note("sine of the digaṃśa", sine, term="digjyā") / RADIUS)
    return note("digaṃśa", digamsa, Unit.DEGREES, term="digaṃśa")


@rule("I.4.19")
def direction(zenith_distance: Real, palabha: Real, agra: Real) -> Real:
    """The Sun's bearing north of the east-west line. At the zenith it has none.

    The result is in degrees. It is found from the zenith distance in degrees, the palabhā in
    aṅgulas and the agrā.
    """
    north = agra - TANGENT_AN_ANGULA * palabha * cos(zenith_distance)
    return _digamsa(quotient(north, sin(zenith_distance)))


@rule("I.4.20")
def direction_from_shadow(shadow: Real, palabha: Real, agra: Real) -> Real:
    """The Sun's bearing north of the east-west line, from the length of the shadow.

    The result is in degrees. It is found from shadows in aṅgulas and the agrā.
    """
    hypotenuse = note("hypotenuse", shadow_hypotenuse(shadow), Unit.ANGULAS, term="chāyā-karṇa")
    return _digamsa(quotient(hypotenuse * agra - RADIUS * palabha, shadow))


@rule("II.5.8")
def direction_direct(altitude: Real, declination: Real, latitude: Real) -> Real:
    """The bearing north of the east-west line, by the rule of cosines.

    All angles are in degrees.
    """
    north = jya(declination) - sin(latitude) * jya(altitude)
    return _digamsa(quotient(north, cos(latitude) * cos(altitude)))


def azimuth(digamsa: Real, hour_angle: Real) -> Real:
    """The Sun's azimuth, in degrees from north through east."""
    return normalize(where(hour_angle >= 0, 90 - digamsa, 270 + digamsa))


@rule("I.4.21")
def declination_from_shadow(shadow: Real, digamsa: Real, palabha: Real, latitude: Real) -> Real:
    """The Sun's declination from the length of a shadow and the Sun's bearing.

    Shadows are in aṅgulas, and arcs in degrees.
    """
    sine = (shadow * jya(digamsa) + RADIUS * palabha) / shadow_hypotenuse(shadow)
    note("agrā", sine, term="agrā")
    return note("declination", arcsine(sine * cos(latitude) / RADIUS), Unit.DEGREES, term="krānti")


@rule("I.4.22")
def declination_at_noon(zenith_distance: Real, latitude: Real) -> Real:
    """The Sun's declination from its zenith distance at noon, which is positive to the south.

    All angles are in degrees.
    """
    return note("declination", latitude - zenith_distance, Unit.DEGREES, term="krānti")


@rule("I.4.23-24")
def zenith_from_direction(
    digamsa: float, palabha: float, latitude: float, declination: float
) -> tuple[float, ...]:
    """The zenith distances at which the Sun has a bearing: none, one or two.

    Arcs are in degrees, and the palabhā in aṅgulas. Of two solutions the book gives only the first.
    """
    if latitude == 0 or palabha == 0:
        raise Unsupported("The rule for the shadow in a given direction fails on the equator")
    if latitude < 0:
        digamsa, palabha, latitude, declination = -digamsa, -palabha, -latitude, -declination
    shadow = quotient(palabha, absolute(sin(digamsa)))
    note("digbhā", shadow, Unit.ANGULAS, "I.4.23", term="digbhā")
    sine = 1.0 if math.isnan(shadow) else shadow / shadow_hypotenuse(shadow)
    pole = float(asin(sine))
    note("latitude for the direction", pole, Unit.DEGREES, "I.4.23", term="iṣṭa-pala")
    turned = float(arcsine(quotient(sin(declination) * sine, sin(latitude))))
    note("declination for the direction", turned, Unit.DEGREES, "I.4.23", term="abhīṣṭāpama")
    found = (pole - turned,) if digamsa <= 0 else (turned - pole, 180 - pole - turned)
    return tuple(distance for distance in found if 0 <= distance <= 90)


@rule("I.4.24")
def shadow_length(zenith_distance: Real, tangents: TangentSource = "verse") -> Real:
    """The shadow of a gnomon of 12 aṅgulas. There is none while the Sun is down.

    The zenith distance is in degrees, and the result is in aṅgulas.
    """
    above = where(absolute(zenith_distance) < 90, absolute(zenith_distance), math.nan)
    note("hypotenuse", quotient(GNOMON, cos(above)), Unit.ANGULAS, term="chāyā-karṇa")
    shadow = GNOMON * tan(above, tangents)
    return note("shadow", shadow, Unit.ANGULAS, term="chāyā", **TANGENT_MARKS[tangents])
