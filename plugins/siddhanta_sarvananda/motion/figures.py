"""The triangle of the Earth, the Sun and a planet, on the ellipses that II.4.20 draws."""

from siddhanta import Body, Line, Unsupported
from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS
from siddhanta.constructions import (
    Construction,
    Direction,
    Dot,
    Ellipse,
    Position,
    Role,
    Segment,
    towards,
)
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import planets as c
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.motion import luminaries, mean_places, orbits, true_places
from siddhanta_sarvananda.options import Options

_OUR_FIGURE = (
    "The figure is our drawing of the book's computation. The book finds a place by a series of "
    "sines, and uses the ellipse only for the radius vector."
)


def _orbit(body: Body, role: Role, focus: Position, apsis: Real, unit: float) -> Ellipse:
    greatest, least = (each / unit for each in orbits.apsidal_radii(body))
    centre = focus + towards(apsis, (greatest - least) / 2)
    radii = (greatest + least) / 2, (greatest * least) ** 0.5
    name = "the Sun" if body is Body.SUN else body.label
    return Ellipse(f"orbit of {name}", role, Line("II.4.20"), centre, *radii, apsis)


@unrecorded()
def figure(options: Options, body: Body, jd: Real) -> Construction:
    if body is not Body.SUN and body not in orbits.PLANETS:
        raise Unsupported(
            f"sarvananda finds the place of the {body.label} by sums of terms, "
            "so there is no figure to draw"
        )
    is_outer = body not in (Body.SUN, *INNER_PLANETS)
    unit = sum(orbits.apsidal_radii(body)) / 2 if is_outer else RADIUS
    distance = true_places.distance(options, Body.SUN, jd) * RADIUS / unit
    sun = towards(luminaries.sun_longitude(options, jd), distance)
    role = Role.MEAN if body is Body.SUN else Role.SIGHRA
    of_sun = (
        _orbit(Body.SUN, role, 0j, mean_places.apogee(options, Body.SUN, jd), unit),
        Segment("Sun's radius vector", role, Line("I.3.13", "manda-karṇa"), 0j, sun),
    )
    if body is Body.SUN:
        return Construction(of_sun, sun, (_OUR_FIGURE,))
    orbital, verses = true_places.triangle_at(options, body, jd).orbital, c.VERSES[body]
    planet = sun + towards(orbital.longitude, orbital.radius / unit)
    aphelion = mean_places.apogee(options, body, jd)
    parts = (
        *of_sun,
        Dot("true Sun", Role.SIGHRA, Line("I.3.35"), sun),
        _orbit(body, Role.MEAN, sun, aphelion, unit),
        Direction("aphelion", Role.MANDA, Line(verses.aphelion, "ucca"), aphelion),
        Segment("radius vector", Role.MEAN, Line(verses.radius, "manda-karṇa"), sun, planet),
    )
    return Construction(parts, planet, (_OUR_FIGURE,))
