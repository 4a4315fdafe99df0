"""A planet as seen from the Earth (I.3.35-44, II.4.18).

The radius vector is never shortened for the latitude. That is the book's own omission.
"""

from attrs import frozen

from siddhanta import Body, Standing, Unit, note, rule
from siddhanta.arrays import Real, Truth, absolute, normalize, where
from siddhanta.bodies import INNER_PLANETS
from siddhanta.line_marks import LineMark, commentary
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import both
from siddhanta_sarvananda.motion.orbits import entry
from siddhanta_sarvananda.options import SineSource, TangentSource
from siddhanta_sarvananda.trigonometry.tables import (
    SINE_MARKS,
    SINE_TABLES,
    TANGENT_MARKS,
    atan2,
    quotient,
)

# Below this sine of the equation, Sun, Earth and planet count as in line.
_IN_LINE = 1e-6


@frozen(eq=False)
class Sighra:
    """The steps from a heliocentric longitude to the geocentric one, in degrees."""

    kendra: Real
    """The heliocentric longitude minus the true Sun, for inner and outer planets alike."""
    equation: Real
    longitude: Real


@rule("I.3.35-37")
def sighra(
    heliocentric: Real,
    sun: Real,
    radius: Real,
    sun_radius: Real,
    planet_sines: SineSource = "table",
    tangents: TangentSource = "verse",
) -> Sighra:
    """The geocentric longitude, by the angle at the planet between the Sun and the Earth.

    Longitudes are degrees, and the Sun's mean distance is 10000.
    """
    sines = SINE_TABLES[planet_sines]
    tangents = "exact" if planet_sines == "exact" else tangents
    kendra = normalize(heliocentric - sun)
    note("śīghra kendra", kendra, Unit.LONGITUDE, "I.3.35", term="drāk-kendra")
    divisor = RADIUS * quotient(radius, sun_radius) + sines.cos(kendra)
    equation = -atan2(sines.sin(kendra), divisor, tangents)
    mark = TANGENT_MARKS[tangents]
    note("śīghra equation", equation, Unit.DEGREES, "I.3.36", term="śīghra-phala", **mark)
    longitude = normalize(heliocentric + equation)
    note("geocentric longitude", longitude, Unit.LONGITUDE, "I.3.37", term="śīghra-spaṣṭa")
    return Sighra(kendra, equation, longitude)


@rule("II.4.18")
def rectangular_longitude(
    heliocentric: Real,
    sun: Real,
    radius: Real,
    sun_radius: Real,
    planet_sines: SineSource = "table",
    tangents: TangentSource = "verse",
) -> Real:
    """The geocentric longitude, by adding the rectangular coordinates of the Sun and the planet.

    Longitudes are degrees, and the Sun's mean distance is 10000.
    """
    sines = SINE_TABLES[planet_sines]
    tangents = "exact" if planet_sines == "exact" else tangents
    sin, cos = sines.sin, sines.cos
    across = (sun_radius * sin(sun) + radius * sin(heliocentric)) / RADIUS
    note("bhuja", across, term="bhuja", **SINE_MARKS[planet_sines])
    along = (sun_radius * cos(sun) + radius * cos(heliocentric)) / RADIUS
    note("koṭi", along, term="koṭi", **SINE_MARKS[planet_sines])
    longitude = normalize(atan2(across, along, tangents))
    mark = TANGENT_MARKS[tangents]
    return note("geocentric longitude", longitude, Unit.LONGITUDE, term="bhū-sphuṭa", **mark)


@rule("I.3.37", Standing.RECONSTRUCTED)
def geocentric_distance(
    kendra: Real, equation: Real, radius: Real, sun_radius: Real, planet_sines: SineSource = "table"
) -> Real:
    """The distance from the Earth, by the rule of sines. This half of the verse is lost.

    The Sun's mean distance is 10000. The angles are the śīghra kendra and equation in degrees.
    """
    sines = SINE_TABLES[planet_sines]
    divisor = absolute(sines.sin(equation))
    in_line = where(sines.cos(kendra) > 0, radius + sun_radius, absolute(radius - sun_radius))
    by_sines = sun_radius * quotient(absolute(sines.sin(kendra)), divisor)
    distance = where(divisor < _IN_LINE, in_line, by_sines)
    mark = SINE_MARKS[planet_sines]
    return note("distance from the Earth", distance, term="śīghra-karṇa", **mark)


@rule("I.3.38-39")
def speed_term(
    body: Body, equation: Real, radius: Real, distance: Real, planet_sines: SineSource = "table"
) -> Real:
    """How far a planet's speed differs from the Sun's.

    The result is in minutes a day. It is found from the śīghra equation in degrees and the
    distances from Sun and Earth.
    """
    mark = SINE_MARKS[planet_sines]
    if body in (Body.URANUS, Body.NEPTUNE):
        mark = both(mark, commentary("171 as in the digits and the examples; the words give 181"))
    mark = both(mark, LineMark(remark="half of the verse is lost, and the commentary is whole"))
    projected = SINE_TABLES[planet_sines].cos(equation) * quotient(radius, distance)
    term = projected / entry(c.SPEED_DIVISORS, body)
    return note("term of the speed", term, Unit.ARCMINUTES_A_DAY, "I.3.38", term="phala", **mark)


@rule("I.3.40")
def mercury_speed_term(term: Real, kendra: Real, planet_sines: SineSource = "table") -> Real:
    """Mercury's term of the speed, corrected for its place in the orbit.

    The result is in minutes a day. It is found from the plain term and the mean manda kendra in
    degrees.
    """
    cosine = SINE_TABLES[planet_sines].cos(kendra)
    slope = cosine / c.MERCURY_COSINE_DIVISOR - c.MERCURY_COSINE_FACTOR
    factor = c.MERCURY_FACTOR_BASE + slope * cosine / RADIUS
    note("Mercury's multiplier", factor, **SINE_MARKS[planet_sines])
    speed = term * factor / c.MERCURY_FACTOR_DIVISOR
    return note("corrected term", speed, Unit.ARCMINUTES_A_DAY, term="phala")


@rule("I.3.38-39")
def planet_speed(body: Body, term: Real) -> Real:
    """A planet's speed, negative when it is retrograde.

    The term and the result are in minutes a day.
    """
    speed = c.SUN_SPEED + (term if body in INNER_PLANETS else -term)
    return note("speed", speed, Unit.ARCMINUTES_A_DAY, "I.3.39", term="bhukti")


@rule("I.3.41-43")
def geocentric_latitude(heliocentric: Real, radius: Real, distance: Real) -> Real:
    """A planet's latitude as seen from the Earth.

    The result is in degrees. It is found from the heliocentric latitude and the distances from the
    Sun and the Earth.
    """
    latitude = heliocentric * quotient(radius, distance)
    return note("latitude", latitude, Unit.DEGREES, "I.3.43", term="sphuṭa-śara")


@rule("I.3.44")
def is_retrograde(body: Body, kendra: Real) -> Truth:
    """Whether a planet is between the fixed śīghra kendras of its stations.

    The kendra is in degrees. Near a station this may disagree with the sign of the speed.
    """
    mark = commentary("the verse stops at Saturn", when=body in (Body.URANUS, Body.NEPTUNE))
    station = entry(c.STATIONS, body)
    note("kendra of the station", station, Unit.DEGREES, term="cala-kendra", **mark)
    return absolute(normalize(kendra) - 180) < 180 - station
