"""A planet as seen from the Earth (I.3.35-44, II.4.18).

The radius vector is never shortened for the latitude. That is the book's own omission.
"""

from attrs import frozen

from siddhanta.arrays import Real, Truth, absolute, normalize, where
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.derivation import Unit, note
from siddhanta.rules import Standing, rule
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.planets.orbits import entry
from siddhanta_sarvananda.trigonometry import TRIGONOMETRY, SineSource, quotient

# Below this sine of the equation, Sun, Earth and planet count as in line.
_IN_LINE = 1e-6


@frozen(eq=False)
class Sighra:
    """In degrees."""

    kendra: Real
    """The heliocentric longitude less the true Sun, for inner and outer planets alike."""
    equation: Real
    longitude: Real


@rule("I.3.35-36")
def sighra(
    heliocentric: Real,
    sun: Real,
    radius: Real,
    sun_radius: Real,
    planet_sines: SineSource = "table",
) -> Sighra:
    """The geocentric longitude, by the angle at the planet between the Sun and the Earth.

    Longitudes are degrees, and the Sun's mean distance is 10000.
    """
    tables = TRIGONOMETRY[planet_sines]
    kendra = note("śīghra kendra", normalize(heliocentric - sun), Unit.LONGITUDE)
    divisor = RADIUS * quotient(radius, sun_radius) + tables.sines.cos(kendra)
    equation = note(
        "śīghra equation", -tables.atan2(tables.sines.sin(kendra), divisor), Unit.DEGREES
    )
    longitude = note("geocentric longitude", normalize(heliocentric + equation), Unit.LONGITUDE)
    return Sighra(kendra, equation, longitude)


@rule("II.4.18")
def rectangular_longitude(
    heliocentric: Real,
    sun: Real,
    radius: Real,
    sun_radius: Real,
    planet_sines: SineSource = "table",
) -> Real:
    """The geocentric longitude, by adding the rectangular coordinates of the Sun and the planet.

    Longitudes are degrees, and the Sun's mean distance is 10000.
    """
    tables = TRIGONOMETRY[planet_sines]
    sin, cos = tables.sines.sin, tables.sines.cos
    across = note("bhuja", (sun_radius * sin(sun) + radius * sin(heliocentric)) / RADIUS)
    along = note("koṭi", (sun_radius * cos(sun) + radius * cos(heliocentric)) / RADIUS)
    return note("geocentric longitude", normalize(tables.atan2(across, along)), Unit.LONGITUDE)


@rule("I.3.37", Standing.RECONSTRUCTED)
def geocentric_distance(
    kendra: Real, equation: Real, radius: Real, sun_radius: Real, planet_sines: SineSource = "table"
) -> Real:
    """The distance from the Earth, by the rule of sines. The verse is on a lost page.

    The Sun's mean distance is 10000. The angles are the śīghra kendra and equation in degrees.
    """
    sines = TRIGONOMETRY[planet_sines].sines
    divisor = absolute(sines.sin(equation))
    in_line = where(sines.cos(kendra) > 0, radius + sun_radius, absolute(radius - sun_radius))
    by_sines = sun_radius * quotient(absolute(sines.sin(kendra)), divisor)
    return note("distance from the Earth", where(divisor < _IN_LINE, in_line, by_sines))


@rule("I.3.38-39")
def speed_term(
    body: Body, equation: Real, radius: Real, distance: Real, planet_sines: SineSource = "table"
) -> Real:
    """How far a planet's speed differs from the Sun's.

    In minutes a day, from the śīghra equation in degrees and the distances from Sun and Earth.
    """
    projected = TRIGONOMETRY[planet_sines].sines.cos(equation) * quotient(radius, distance)
    return note(
        "term of the speed", projected / entry(c.SPEED_DIVISORS, body), Unit.ARCMINUTES_A_DAY
    )


@rule("I.3.40")
def mercury_speed_term(term: Real, kendra: Real, planet_sines: SineSource = "table") -> Real:
    """Mercury's term of the speed, corrected for its place in the orbit.

    In minutes a day, from the plain term and the mean manda kendra in degrees.
    """
    cosine = TRIGONOMETRY[planet_sines].sines.cos(kendra)
    slope = cosine / c.MERCURY_COSINE_DIVISOR - c.MERCURY_COSINE_FACTOR
    factor = note("Mercury's multiplier", c.MERCURY_FACTOR_BASE + slope * cosine / RADIUS)
    return note("corrected term", term * factor / c.MERCURY_FACTOR_DIVISOR, Unit.ARCMINUTES_A_DAY)


@rule("I.3.38-39")
def planet_speed(body: Body, term: Real) -> Real:
    """A planet's speed, negative when it is retrograde.

    In minutes a day, as is the term.
    """
    speed = c.SUN_SPEED + (term if body in INNER_PLANETS else -term)
    return note("speed", speed, Unit.ARCMINUTES_A_DAY)


@rule("I.3.41-43")
def geocentric_latitude(heliocentric: Real, radius: Real, distance: Real) -> Real:
    """A planet's latitude as seen from the Earth.

    In degrees, from the heliocentric latitude and the distances from the Sun and the Earth.
    """
    return note("latitude", heliocentric * quotient(radius, distance), Unit.DEGREES)


@rule("I.3.44")
def is_retrograde(body: Body, kendra: Real) -> Truth:
    """Whether a planet is between the fixed śīghra kendras of its stations.

    The kendra is in degrees. Near a station this may disagree with the sign of the speed.
    """
    station = note("kendra of the station", entry(c.STATIONS, body), Unit.DEGREES)
    return absolute(normalize(kendra) - 180) < 180 - station
