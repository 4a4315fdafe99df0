"""The armillary sphere, the water clock, and the gnomon at a given place and time."""

from attrs import frozen

from siddhanta import Equations, Line, Place, rule
from siddhanta.arrays import Real
from siddhanta.classical.armillary import AXES, EAST, UP, Mounting, mark, ring, ring_through
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Stroke
from siddhanta.interfaces.sphere import Gnomon
from siddhanta_surya.constants.sphere import BOWL_SINKINGS
from siddhanta_surya.sines import RADIUS, cos, kranti, sin
from siddhanta_surya.sphere.gnomon import sun_by_gnomon
from siddhanta_surya.sphere.local import local_sun
from siddhanta_surya.sphere.stars import junction_star

_STARS_WITH_RINGS = ("Abhijit", "Agastya", "Brahmahṛdaya")


@rule("13.5-9")
def day_ring(declination: Real, equator_radius: float = 1.0) -> tuple[Real, Real]:
    """The radius of a day circle on the armillary sphere, and its height above the equator.

    The declination is in degrees. The results are in the unit of the equator's radius.
    """
    return equator_radius * cos(declination) / RADIUS, equator_radius * sin(declination) / RADIUS


@rule("13.3-15")
def armillary_sphere(source: Equations, jd: float, place: Place) -> Diagram:
    """The armillary sphere, set for a place and a moment.

    The axes point east, north and up, and the radius of the equator is 1.
    """
    with unrecorded():
        sun, shift = local_sun(source, jd, place), source.ayanamsa(jd)
        meridian = float(sun.meridian_ascension())
        mounting = Mounting(place.latitude, meridian, float(kranti(90.0)))
        declinations = {f"{end}°": kranti(float(end)) for end in (30, 60, 90, 210, 240, 270)}
        declinations |= {name: junction_star(name, shift).declination for name in _STARS_WITH_RINGS}
        points = {"equinox": 0.0, "Sun": sun.tropical, "madhyalagna": sun.midheaven()}
    pole, equinox = mounting.pole, mounting.planet(0.0)
    support = Line("13.4", "ādhārakakṣā")
    strokes = (
        Stroke("horizon", ring(UP, EAST), cited=Line("13.15", "kṣitija")),
        Stroke("axis", [-1.2 * pole, 1.2 * pole], cited=Line("13.4", "daṇḍa")),
        Stroke("equator", ring(pole, equinox), cited=Line("13.4", "vaiṣuvatī kakṣā")),
        Stroke("equinoctial colure", ring_through(pole, equinox), cited=support),
        Stroke("solstitial colure", ring(equinox, pole), cited=support),
        Stroke("ecliptic", ring(mounting.ecliptic_pole, equinox, 12), Ink.PATH, Line("13.11-12")),
        *(
            Stroke(
                f"day circle of {name}",
                mounting.day_circle(float(day_ring(at)[1])),
                Ink.GUIDE,
                Line("13.8-9" if name in _STARS_WITH_RINGS else "13.5-8"),
            )
            for name, at in declinations.items()
        ),
    )
    marks = (mark(name, mounting.planet(float(tropical))) for name, tropical in points.items())
    return Diagram("Armillary sphere", strokes, (mark("north pole", pole), *marks), AXES)


@rule("13.23")
def bowl_sinkings(days: Real) -> Real:
    """How often the copper bowl of the water clock sinks in that time."""
    return BOWL_SINKINGS * days


@frozen
class Instruments:
    """The instruments, set by the Sun of one text."""

    source: Equations

    def gnomon(self, jd: Real, place: Place) -> Gnomon:
        sun = local_sun(self.source, jd, place)
        return sun_by_gnomon(sun.hour_angle, sun.declination, place.latitude)

    def armillary(self, jd: float, place: Place) -> Diagram:
        return armillary_sphere(self.source, jd, place)
