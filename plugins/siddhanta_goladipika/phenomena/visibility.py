"""The visibility corrections: from a body to the point of the ecliptic that rises with it."""

from attrs import frozen

from siddhanta import Line, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.sphere import Globe, Side
from siddhanta.derivation import unrecorded
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading, asus
from siddhanta_goladipika.sphere.ecliptic_points import LINES, points_for_ascendant
from siddhanta_goladipika.sphere.true_declination import latitude_elevation, true_declination


def _sin_true_declination(reading: Reading, longitude: Real, latitude: Real) -> Real:
    return reading.globe.sines.sin(true_declination(reading, longitude, latitude))


def _time_along(globe: Globe, length: Real, sin_declination: Real) -> Real:
    """The asus in which a body covers a short length of its day circle."""
    return asus(globe.sines.arc(length * c.RADIUS / globe.day_radius(sin_declination)))


def _minutes_in_an_asu(globe: Globe, longitude: Real, side: Side) -> Real:
    time, verse = asus(globe.time_of_sign(longitude, side)), "97" if side is Side.RISING else "171"
    note(f"time of the sign's {side}", time, Unit.ASUS, verse, term="ṛkṣāsu")
    return c.MINUTES_IN_A_SIGN / time


@rule("165, 169")
def ayana_time(reading: Reading, longitude: Real, latitude: Real) -> Real:
    """How much later than its point of the ecliptic a body crosses the six o'clock circle.

    The result is in asus. It is found from a tropical longitude in degrees and a latitude in
    minutes.
    """
    with unrecorded():
        sine = _sin_true_declination(reading, longitude, latitude)
        elevation = latitude_elevation(reading, longitude, latitude)
    note("day radius of the body", reading.globe.day_radius(sine), verse="164", term="dyudala")
    time = -_time_along(reading.globe, elevation, sine)
    return note("āyana as a time", time, Unit.ASUS, "169", term="dṛkphalāsu")


@frozen(eq=False)
class Visibility:
    ayana: Real
    aksa: Real
    total: Real


@rule("169-178")
def visibility_in_two_steps(
    reading: Reading,
    longitude: Real,
    latitude: Real,
    sin_latitude: float = VILLAGE,
    side: Side = Side.RISING,
) -> Visibility:
    """The āyana and ākṣa corrections, which give the point that rises or sets with a body.

    The longitude is tropical, in degrees. The latitude and the results are minutes.
    """
    globe = reading.globe_at(sin_latitude)
    rate = _minutes_in_an_asu(globe, longitude, side)
    sine = _sin_true_declination(reading, longitude, latitude)
    ayana = ayana_time(reading, longitude, latitude) * rate
    note("āyana", ayana, Unit.ARCMINUTES, "169-170", term="dṛkphala")
    gain = globe.earth_sine(sine - globe.sin_declination(longitude))
    time = _time_along(globe, note("difference of the earth-sines", gain, verse="175-176"), sine)
    aksa = -side.sign * note("ākṣa as a time", time, Unit.ASUS, "176", term="kṣepacara") * rate
    note("ākṣa", aksa, Unit.ARCMINUTES, "177", term="akṣadṛkphala")
    total = note("both corrections", ayana + aksa, Unit.ARCMINUTES, "178", term="dṛkkarma")
    return Visibility(ayana, aksa, total)


_ON_HORIZON = Line(
    "190", "lagna", remark="the body's point of the ecliptic, or at setting its opposite"
)


@rule("190-194", lines=LINES | {"ascendant": _ON_HORIZON})
def visibility_in_one_step(
    reading: Reading,
    longitude: Real,
    latitude: Real,
    sin_latitude: float = VILLAGE,
    side: Side = Side.RISING,
) -> Real:
    """The author's single visibility correction, from the height of the ecliptic's pole.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    globe = reading.globe_at(sin_latitude)
    rate = _minutes_in_an_asu(globe, longitude, side)
    meridian = globe.oblique_ascension(longitude, side) - 90 * side.sign
    ascendant = longitude if side is Side.RISING else longitude + 180
    drkksepa = points_for_ascendant(globe, meridian, ascendant).drkksepa
    height = latitude * drkksepa / c.RADIUS
    note("height of the body", height, Unit.ARCMINUTES, "190", term="kṣeponnati")
    sine = _sin_true_declination(reading, longitude, latitude)
    time = _time_along(globe, height * c.RADIUS / globe.cos_latitude, sine)
    note("time from the horizon", time, Unit.ASUS, "192", term="dṛkphalaprāṇa")
    correction = -side.sign * time * rate
    return note("visibility correction", correction, Unit.ARCMINUTES, "193", term="dṛkphala")
