"""A planet as seen from the Sun (I.3.1-20, 41-43). The Sun's mean distance is 10000."""

from collections.abc import Mapping
from typing import TypeVar

import numpy as np
from attrs import frozen

from siddhanta import Body, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.options import SineSource
from siddhanta_sarvananda.trigonometry.tables import SINE_MARKS, SINE_TABLES
from siddhanta_sarvananda.units import MINUTE, SECOND

T = TypeVar("T")
PLANETS = tuple(body for body in Body if body in c.APHELIA)


@frozen(eq=False)
class Orbital:
    """A planet's place round the Sun. Angles are degrees."""

    kendra: Real
    """The mean anomaly."""
    node: Real
    longitude: Real
    """On the ecliptic: the manda-spaṣṭa."""
    radius: Real


def entry(table: Mapping[Body, T], body: Body) -> T:
    """A body's entry in a table of constants. Raises `Unsupported` if the table has none."""
    if body not in table:
        raise Unsupported(f"This rule of sarvananda is for {', '.join(table)}, and not for {body}")
    return table[body]


def _advanced(element: tuple[float, int], years: Real) -> Real:
    start, seconds_a_year = element
    return normalize(start + seconds_a_year * SECOND * years)


@rule("I.3.1-3")
def aphelion(body: Body, years: Real) -> Real:
    """A planet's aphelion.

    The result is in degrees. The years are whole, and count from Śaka 1826.
    """
    longitude = _advanced(entry(c.APHELIA, body), years)
    return note("aphelion", longitude, Unit.LONGITUDE, c.VERSES[body].aphelion, term="ucca")


@rule("I.3.9-11")
def planet_node(body: Body, years: Real) -> Real:
    """A planet's ascending node.

    The result is in degrees. The years are whole, and count from Śaka 1826.
    """
    node = _advanced(entry(c.NODES, body), years)
    return note("node", node, Unit.LONGITUDE, c.VERSES[body].node, term="pāta")


@rule("I.3.4-8")
def manda_equation(body: Body, kendra: Real, planet_sines: SineSource = "table") -> Real:
    """A planet's equation of centre, as a series of sines.

    The result is in degrees. It is found from the mean longitude minus the aphelion.
    """
    sines = SINE_TABLES[planet_sines]
    equation: Real = 0.0
    for multiple, degrees in enumerate(entry(c.EQUATIONS, body), start=1):
        equation = equation + (-1) ** multiple * degrees / RADIUS * sines.sin(multiple * kendra)
    verse, mark = c.VERSES[body].equation, SINE_MARKS[planet_sines]
    return note("equation of centre", equation, Unit.DEGREES, verse, term="manda-phala", **mark)


@rule("I.3.12")
def planet_reduction(body: Body, from_node: Real, planet_sines: SineSource = "table") -> Real:
    """The reduction to the ecliptic, which only Mercury and Venus get.

    The result is in minutes. It is found from the longitude in the orbit minus the node, in
    degrees.
    """
    if body not in c.REDUCTION_DIVISORS:
        return from_node * 0.0
    minutes = -SINE_TABLES[planet_sines].sin(2 * from_node) / c.REDUCTION_DIVISORS[body]
    mark = SINE_MARKS[planet_sines]
    return note("reduction to the ecliptic", minutes, Unit.ARCMINUTES, term="kakṣā-phala", **mark)


@rule("I.3.13-20")
def radius_vector(body: Body, true_kendra: Real, planet_sines: SineSource = "table") -> Real:
    """The distance from the Sun of a planet, or for the Sun that from the Earth.

    The Sun's mean distance is 10000. The kendra is the true anomaly in degrees.
    """
    dividend, base, factor = entry(c.RADII, body)
    verse = "I.3.13" if body is Body.SUN else c.VERSES[body].radius
    cosine = SINE_TABLES[planet_sines].cos(true_kendra)
    radius = dividend / (base - factor * cosine)
    mark = SINE_MARKS[planet_sines]
    return note(f"{body.label}: radius vector", radius, verse=verse, term="manda-karṇa", **mark)


def apsidal_radii(body: Body) -> tuple[float, float]:
    """The greatest and the least radius vector."""
    with unrecorded():
        return float(radius_vector(body, 0.0)), float(radius_vector(body, 180.0))


@rule("I.3.4-20")
def heliocentric_place(
    body: Body, mean: Real, aphelion: Real, node: Real, planet_sines: SineSource = "table"
) -> Orbital:
    """A planet's longitude and distance from the Sun.

    Angles are degrees, and the Sun's mean distance is 10000.
    """
    kendra = normalize(mean - aphelion)
    note("manda kendra", kendra, Unit.LONGITUDE, "I.3.4", term="manda-kendra")
    equation = manda_equation(body, kendra, planet_sines)
    reduction = planet_reduction(body, mean + equation - node, planet_sines)
    longitude = normalize(mean + equation + reduction * MINUTE)
    note("heliocentric longitude", longitude, Unit.LONGITUDE, "I.3.4", term="manda-spaṣṭa")
    return Orbital(kendra, node, longitude, radius_vector(body, kendra + equation, planet_sines))


@rule("I.3.41-43")
def heliocentric_latitude(body: Body, from_node: Real, planet_sines: SineSource = "table") -> Real:
    """A planet's latitude as seen from the Sun.

    The result is in degrees. It is found from the heliocentric longitude minus the node.
    """
    latitude = SINE_TABLES[planet_sines].sin(from_node) / entry(c.LATITUDE_DIVISORS, body)
    mark = SINE_MARKS[planet_sines]
    return note("heliocentric latitude", latitude, Unit.DEGREES, "I.3.41-42", term="śara", **mark)


@rule("II.4.20")
def draw_orbit(body: Body) -> Diagram:
    """An orbit, drawn with a thread whose ends are pinned at the two foci.

    The Sun's mean distance is 10000.
    """
    greatest, least = apsidal_radii(body)
    thread = note("length of the thread", greatest + least)
    apart = note("distance between the pins", greatest - least)
    turn = np.linspace(0, 2 * np.pi, 181)
    width = np.sqrt(thread**2 - apart**2)
    curve = np.column_stack([apart + thread * np.cos(turn), width * np.sin(turn)]) / 2
    pins = ((0.0, 0.0), (apart, 0.0))
    return Diagram(
        f"The orbit of {'the Sun' if body is Body.SUN else body.label}",
        (
            Stroke("orbit", curve, Ink.PATH),
            Stroke("thread", [pins[0], curve[30], pins[1]], Ink.GUIDE),
        ),
        (Mark("Earth" if body is Body.SUN else "Sun", pins[0]), Mark("second pin", pins[1])),
        ("toward the far apsis (Sun's mean distance = 10000)", "across"),
    )
