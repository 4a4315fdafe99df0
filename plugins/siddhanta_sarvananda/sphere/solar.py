"""The Sun's declination, its ascensional difference and its height."""

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, where
from siddhanta_sarvananda.constants import diurnal as c
from siddhanta_sarvananda.constants.coordinates import COSINE_IN_COMMENTARY
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.sphere.coordinates import Equatorial
from siddhanta_sarvananda.trigonometry.tables import (
    TANGENT_MARKS,
    arccosine,
    arcsine,
    asin,
    atan,
    cos,
    in_quadrant,
    quotient,
    sin,
    tan,
)
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, PALAS_IN_DEGREE


@rule("I.4.4")
def latitude_from_palabha(palabha: Real, tangents: TangentSource = "verse") -> Real:
    """The latitude of a place from its equinoctial noon shadow.

    The shadow is in aṅgulas, and the result is in degrees.
    """
    latitude = atan(c.TANGENT_AN_ANGULA * palabha / RADIUS, tangents)
    return note("latitude", latitude, Unit.DEGREES, term="akṣāṃśa", **TANGENT_MARKS[tangents])


@rule("I.4.4")
def palabha_from_latitude(latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The equinoctial noon shadow of a gnomon of 12 aṅgulas.

    The latitude is in degrees, and the result is in aṅgulas.
    """
    palabha = c.ANGULAS_A_TANGENT * RADIUS * tan(latitude, tangents)
    return note("palabhā", palabha, Unit.ANGULAS, term="palabhā", **TANGENT_MARKS[tangents])


@rule("II.5.1")
def easy_palabha(latitude: Real) -> Real:
    """The equinoctial noon shadow without a table, for the latitudes of India.

    The latitude is in degrees, and the result is in aṅgulas.
    """
    divisor = c.EASY_BASE - c.EASY_SLOPE * absolute(latitude)
    palabha = quotient(c.EASY_FACTOR * latitude, divisor)
    return note("palabhā", palabha, Unit.ANGULAS, term="palabhā")


@rule("II.5.1")
def easy_latitude(palabha: Real) -> Real:
    """The latitude without a table, for places in India.

    The result is in degrees. It is found from the equinoctial noon shadow in aṅgulas.
    """
    divisor = c.EASY_FACTOR + c.EASY_SLOPE * absolute(palabha)
    return note("latitude", c.EASY_BASE * palabha / divisor, Unit.DEGREES, term="akṣāṃśa")


@rule("I.4.9-10")
def obliquity(years: Real) -> Real:
    """The obliquity of the ecliptic, which slowly falls.

    The result is in degrees. The years are whole, and count from Śaka 1826.
    """
    degrees = c.OBLIQUITY + c.OBLIQUITY_A_YEAR * years
    return note("obliquity", degrees, Unit.DEGREES, "I.4.9", term="paramāpama")


@rule("I.4.11")
def sun_declination(sun: Real, obliquity: Real) -> Real:
    """The Sun's declination from its tropical longitude.

    All angles are in degrees.
    """
    sine = sin(obliquity) * sin(sun)
    note("sine of the declination", RADIUS * sine, term="krāntijyā")
    return note("declination", asin(sine), Unit.DEGREES, term="krānti")


def cara_sine(declination: Real, latitude: Real, tangents: TangentSource) -> Real:
    """The sine of the cara. It is beyond ±1 for a body that never sets or never rises."""
    return tan(declination, tangents) * tan(latitude, tangents)


@rule("I.4.12")
def cara(declination: Real, latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The ascensional difference. A body that does not rise and set has none.

    The arcs are in degrees. The result is in palas, ten to a degree, and is positive when it
    lengthens the day.
    """
    sine = cara_sine(declination, latitude, tangents)
    note("sine of the cara", RADIUS * sine, term="carajyā", **TANGENT_MARKS[tangents])
    return note("cara", PALAS_IN_DEGREE * arcsine(sine), Unit.PALAS, term="cara")


@rule("I.4.13")
def sun_from_declination(declination: Real, obliquity: Real, growing: bool) -> Real:
    """The Sun's longitude from its declination, and whether that is growing in size.

    All angles are in degrees.
    """
    acute = absolute(arcsine(quotient(sin(declination), sin(obliquity))))
    in_half = acute if growing else 180 - acute
    return note("Sun", normalize(in_half + where(declination < 0, 180.0, 0.0)), Unit.LONGITUDE)


@rule("I.4.14")
def sun_on_equator(sun: Real, tangents: TangentSource = "verse") -> Equatorial:
    """The right ascension and declination of a point of the ecliptic, with a fixed obliquity.

    All angles are in degrees.
    """
    right_ascension = in_quadrant(atan(tan(sun, tangents) * COSINE_IN_COMMENTARY, tangents), sun)
    mark = TANGENT_MARKS[tangents]
    note("right ascension", right_ascension, Unit.DEGREES, term="viṣuvāṃśa", **mark)
    declination = asin(sin(sun) * c.SINE_OF_OBLIQUITY)
    note("declination", declination, Unit.DEGREES, term="krānti")
    return Equatorial(right_ascension, declination)


@rule("I.4.15")
def hour_angle(half_day: Real, ghatis: Real) -> Real:
    """The Sun's hour angle, positive before noon.

    The result is in degrees. It is found from the half day and the time since sunrise in ghaṭikās.
    """
    nata = note("nata", half_day - ghatis, Unit.GHATIKAS, term="nata")
    note("unnata", half_day - absolute(nata), Unit.GHATIKAS, term="unnata")
    return note("hour angle", DEGREES_IN_GHATI * nata, Unit.DEGREES, term="nata-kālāṃśa")


def _zenith_distance(cosine: Real) -> Real:
    note("cosine of the zenith distance", RADIUS * cosine)
    return note("zenith distance", 90 - asin(cosine), Unit.DEGREES, term="natāṃśa")


@rule("I.4.16")
def zenith_distance(hour_angle: Real, cara: Real, declination: Real, latitude: Real) -> Real:
    """The zenith distance from the hour angle, by way of the cara.

    All angles are in degrees, and the cara is in palas.
    """
    height = cos(hour_angle) + sin(cara / PALAS_IN_DEGREE)
    return _zenith_distance(height * cos(declination) * cos(latitude))


@rule("II.5.7")
def zenith_distance_direct(hour_angle: Real, declination: Real, latitude: Real) -> Real:
    """The zenith distance from the hour angle, by the rule of cosines.

    All angles are in degrees.
    """
    turning = cos(hour_angle) * cos(declination) * cos(latitude)
    return _zenith_distance(sin(declination) * sin(latitude) + turning)


@rule("I.4.17")
def hour_angle_from_zenith(
    zenith_distance: Real, cara: Real, declination: Real, latitude: Real
) -> Real:
    """The size of the hour angle at which a body has a zenith distance.

    All angles are in degrees, and the cara is in palas.
    """
    height = quotient(cos(zenith_distance), cos(declination) * cos(latitude))
    cosine = height - sin(cara / PALAS_IN_DEGREE)
    note("cosine of the hour angle", RADIUS * cosine)
    angle = note("hour angle", arccosine(cosine), Unit.DEGREES, term="nata-kālāṃśa")
    note("nata", angle / DEGREES_IN_GHATI, Unit.GHATIKAS, term="nata")
    return angle


@rule("II.5.6")
def day_length(declination: Real, latitude: Real, tangents: TangentSource = "verse") -> Real:
    """The length of the day, without refraction.

    The result is in ghaṭikās. The arcs are in degrees.
    """
    half_arc = arccosine(-cara_sine(declination, latitude, tangents))
    length = 2 * half_arc / DEGREES_IN_GHATI
    mark = TANGENT_MARKS[tangents]
    return note("length of the day", length, Unit.GHATIKAS, term="dinamāna", **mark)
