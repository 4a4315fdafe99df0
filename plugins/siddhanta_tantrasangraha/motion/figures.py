"""The figures that give the book's computations exactly. The planets go round the mean Sun."""

from siddhanta import Body, Line, MeanMotion, Standing
from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS
from siddhanta.classical.exact_sphere import sin
from siddhanta.constructions import (
    Circle,
    Construction,
    Direction,
    Dot,
    Part,
    Position,
    Role,
    Segment,
    longitude_of,
    towards,
)
from siddhanta_tantrasangraha.constants import TRANSLATED
from siddhanta_tantrasangraha.motion import equations, luminaries, planets
from siddhanta_tantrasangraha.sines import RADIUS

_MEAN = Line("1.26-28", "madhyama")
_OUR_FIGURE = "The figure is our drawing of the book's computation."
_SCALED = "The manda epicycle grows and shrinks with the manda hypotenuse (2.41-44)."
_ABOUT_THE_SUN = (
    "The verses give only the steps. That the śīghra circle carries the mean Sun, and the planet's "
    "circle is about it, is our reading: the two circles give the same longitude in either order."
)
_HALF_STEPS = (
    "The two half steps turn the radius of the manda epicycle away from the apogee. The śīghra "
    "step takes no manda hypotenuse, so the planet is brought back to its circle."
)


def _manda(
    text: MeanMotion, body: Body, jd: Real, anomaly: Real, centre: Position, radius: Real
) -> tuple[list[Part], Position]:
    """The mean body on a circle with its manda epicycle, and the body's place on that."""
    longitude = text.mean_longitude(body, jd)
    mean = centre + towards(longitude, radius)
    hypotenuse = equations.manda_hypotenuse(body, anomaly) / RADIUS
    size = radius * hypotenuse * equations.manda_epicycle(body, sin(anomaly))
    place = mean + towards(longitude - anomaly, size)
    apogee = Line("1.26-28" if body is Body.MOON else "1.40", "mandocca")
    parts = [
        Dot(f"mean {body.label}", Role.MEAN, _MEAN, mean),
        Segment("mean radius", Role.MEAN, Line(), centre, mean),
        Direction("apogee", Role.MANDA, apogee, text.apogee(body, jd)),
        Circle("manda epicycle", Role.MANDA, Line(equations.manda_verse(body)), mean, size),
        Segment("manda radius", Role.MANDA, Line(), mean, place),
        Segment("manda hypotenuse", Role.MANDA, Line("2.43-44", "mandakarṇa"), centre, place),
    ]
    return parts, place


def luminary_figure(text: MeanMotion, body: Body, jd: Real, is_second_moon: bool) -> Construction:
    first = luminaries.true_luminary(text, body, jd)
    centre: Position = 0j
    second: list[Part] = []
    if is_second_moon:
        sun = luminaries.true_luminary(text, Body.SUN, jd).longitude
        offset = luminaries.centre_offset(sun, first.apogee) / luminaries.MEAN_DISTANCE
        centre = towards(sun, offset)
        cited = Line("8.1-7", "", Standing.SECOND_HAND, TRANSLATED)
        second = [
            Dot("centre of the Moon's circle", Role.SIGHRA, cited, centre),
            Direction("true Sun", Role.SIGHRA, Line("2.21-22", "sphuṭa"), sun),
        ]
    parts, place = _manda(text, body, jd, first.anomaly, centre, 1.0)
    deferent = Circle("deferent", Role.MEAN, Line(), centre, 1.0)
    return Construction((deferent, *parts, *second), place, (_OUR_FIGURE, _SCALED))


def planet_figure(text: MeanMotion, body: Body, jd: Real, planet: planets.Planet) -> Construction:
    mean_sun, is_inner = text.mean_longitude(Body.SUN, jd), body in INNER_PLANETS
    size = equations.sighra_epicycle(body, RADIUS * sin(mean_sun - planet.in_orbit))
    suns_radius, own_radius = (1.0, size) if is_inner else (size, 1.0)
    sun = towards(mean_sun, suns_radius)
    manda, place = _manda(text, body, jd, planet.manda_anomaly, sun, own_radius)
    verses = equations.planet_verses(body)
    ours = Line(verses, "", Standing.CONVENTION, "its place in the figure is our reading")
    remarks: tuple[str, ...] = (_OUR_FIGURE, _SCALED)
    alone = None
    if not is_inner:
        place = sun + towards(longitude_of(place - sun))
        mean, apogee = text.mean_longitude(body, jd), text.apogee(body, jd)
        _, unturned = _manda(text, body, jd, mean - apogee, 0j, 1.0)
        alone = sun + towards(longitude_of(unturned))
        remarks += (_HALF_STEPS, _ABOUT_THE_SUN)
    parts = (
        Circle("circle of the mean Sun", Role.SIGHRA, ours, 0j, suns_radius),
        Dot("mean Sun", Role.SIGHRA, _MEAN, sun),
        Segment("line to the mean Sun", Role.SIGHRA, Line(), 0j, sun),
        Circle(f"circle of {body.label}", Role.MEAN, ours, sun, own_radius),
        *manda,
        Segment("śīghra hypotenuse", Role.SIGHRA, Line(verses, "śīghrakarṇa"), 0j, place),
    )
    return Construction(parts, place, remarks, alone)
