"""The table of sines, which stands in for trigonometry everywhere."""

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, absolute
from siddhanta.classical.sines import SineTable
from siddhanta_surya.constants.elements import SINE_OF_OBLIQUITY, SINES

TABLE = SineTable((0, *SINES))
RADIUS = TABLE.radius
sin, cos, arc = TABLE.sin, TABLE.cos, TABLE.arc


@frozen
class SinesOfArc:
    sine: Real
    cosine: Real
    versine: Real


@rule("2.17-27, 2.30-32")
def sines_of(angle: Real) -> SinesOfArc:
    """The sine, cosine and versed sine of an arc, by the table.

    The arc is in degrees, and the radius is 3438.
    """
    cosine = cos(angle)
    return SinesOfArc(sin(angle), cosine, RADIUS - cosine)


@rule("2.33")
def arc_of(sine: float) -> Real:
    """The arc of a sine, by the table.

    The radius is 3438, and the arc is in degrees.
    """
    if absolute(sine) > RADIUS:
        raise InputError(f"A sine lies between −{RADIUS:g} and {RADIUS:g}, and {sine:g} does not.")
    return arc(sine)


@rule("2.15-16")
def sines_by_recursion() -> list[float]:
    """The 24 sines that the rule for making them gives, which are not those of the list.

    No quotient is rounded.
    """
    first = SINES[0]
    sines = [float(first)]
    while len(sines) < len(SINES):
        sines.append(sines[-1] + first - sum(sines) / first)
    return sines


@rule("2.28")
def kranti(tropical: Real) -> Real:
    """The declination of a point of the ecliptic.

    The longitude is tropical. It and the result are in degrees.
    """
    sine = SINE_OF_OBLIQUITY / RADIUS * sin(tropical)
    note("sine of the declination", sine, term="krāntijyā")
    return note("declination of the ecliptic", arc(sine), Unit.DEGREES, term="krānti")


def arc_from_equinox(sine_of_declination: Real) -> Real:
    """Return the tropical longitude, from −90° to 90°, whose declination has this sine."""
    return arc(RADIUS / SINE_OF_OBLIQUITY * sine_of_declination)
