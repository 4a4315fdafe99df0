"""The circles of the sphere, the rising of the signs and the gnomon."""

from attrs import frozen

from siddhanta import InputError, Line, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.armillary import AXES, UP, Mounting, compass, mark, ring, ring_through
from siddhanta.classical.sphere import Globe, other_leg
from siddhanta.diagrams import Diagram, Ink, Stroke
from siddhanta_aryabhatiya.constants import elements
from siddhanta_aryabhatiya.motion.equations import RADIUS, SINES

GLOBE = Globe(SINES, float(SINES.sin(float(elements.OBLIQUITY))))


@rule("4.18-21")
def armillary_sphere(place: Place, meridian_ascension: float = 90.0, sun: float = 0.0) -> Diagram:
    """The observer's circles in three dimensions, with the equator and the ecliptic.

    The right ascension of the meridian and the tropical Sun are in degrees.
    """
    mounting = Mounting(place.latitude, meridian_ascension, elements.OBLIQUITY)
    equinox, direction = mounting.star(0, 0), mounting.planet(sun)
    cited = Line("4.18-21")
    strokes = (
        *(Stroke(name, each, Ink.GUIDE, cited) for name, each in mounting.fixed_rings().items()),
        Stroke("equator", ring(mounting.pole, equinox)),
        Stroke("apamaṇḍala (ecliptic)", ring(mounting.ecliptic_pole, equinox, 12), Ink.PATH),
        Stroke("dṛṅmaṇḍala (Sun's vertical circle)", ring_through(UP, direction), cited=cited),
        Stroke(
            "dṛkkṣepamaṇḍala (nonagesimal's)", ring_through(UP, mounting.ecliptic_pole), cited=cited
        ),
    )
    marks = (*compass(1.0), mark("north pole", mounting.pole), mark("Sun", direction))
    return Diagram(f"The sphere of the Āryabhaṭīya at {place}", strokes, marks, AXES)


@frozen(eq=False)
class DayCircle:
    sin_declination: Real
    day_radius: Real
    earth_sine: Real
    ascensional_difference: Real
    sin_amplitude: Real


@rule("4.23-24, 4.26, 4.30")
def day_circle(longitude: Real, place: Place) -> DayCircle:
    """The day circle of a point of the ecliptic, and where the horizon cuts it.

    The longitude is tropical. It and the ascensional difference are degrees; the rest are Sines.
    """
    globe = GLOBE.at(place.latitude)
    sine = globe.sin_declination(longitude)
    note("Sine of declination", sine, verse="4.24", term="apakrama")
    day_radius = note("day radius", globe.day_radius(sine), verse="4.24", term="svāhorātrārdha")
    earth_sine = note("earth-sine", globe.earth_sine(sine), verse="4.26", term="kṣitijā")
    cara = globe.ascensional_difference(sine)
    standing = Standing.COMMENTARY
    note("ascensional difference", cara, Unit.DEGREES, "4.26", term="cara", standing=standing)
    amplitude = note("Sine of amplitude", globe.sin_amplitude(sine), verse="4.30", term="agrā")
    return DayCircle(sine, day_radius, earth_sine, cara, amplitude)


@rule("4.25")
def right_ascension(longitude: float) -> float:
    """The arc of the equator that rises at Laṅkā with an arc of the ecliptic from the equinox.

    Both arcs are in degrees, up to 90°. With the table's Sines the result is too small at the
    solstice.
    """
    if not 0 <= longitude <= 90:
        raise InputError("The verse is for the first quadrant: give an arc from 0° to 90°.")
    least = round(float(GLOBE.day_radius(GLOBE.sin_obliquity)))
    note("least day radius", least, verse="4.24")
    day_radius = GLOBE.day_radius(GLOBE.sin_declination(longitude))
    note("day radius", day_radius, verse="4.24")
    sine = least * SINES.sin(longitude) / day_radius
    note("Sine of right ascension", sine, term="laṅkodayajyā")
    return float(SINES.arc(sine))


@rule("4.27", Standing.CONVENTION)
def rising_times(place: Place) -> tuple[float, ...]:
    """The times in which the twelve tropical signs rise.

    The results are in asus, which are minutes of the equator. The right ascensions come from the
    square root of Goladīpikā 93. That equals the product of 4.25, but is not too small at the
    solstice.
    """
    globe = GLOBE.at(place.latitude)
    return tuple(float(60 * globe.time_of_sign(30.0 * index)) for index in range(12))


@frozen(eq=False)
class GreatGnomon:
    gnomon: Real
    shadow: Real
    amplitude: Real
    """The distance from the rising-setting line southward to the gnomon's foot."""


@rule("4.28-29, 4.32")
def great_gnomon(sun: Real, place: Place, hour_angle: Real = 0.0) -> GreatGnomon:
    """The Sines of the Sun's altitude and zenith distance, by default at noon.

    The tropical Sun and the hour angle are degrees.
    """
    globe = GLOBE.at(place.latitude)
    gnomon = globe.great_gnomon(globe.sin_declination(sun), hour_angle)
    note("great gnomon", gnomon, verse="4.28", term="śaṅku")
    shadow = note("great shadow", other_leg(RADIUS, gnomon), verse="4.32", term="chāyā")
    amplitude = gnomon * globe.tan_latitude
    note("its distance from the rising-setting line", amplitude, verse="4.29", term="śaṅkvagra")
    return GreatGnomon(gnomon, shadow, amplitude)


@rule("4.31")
def prime_vertical_gnomon(sun: float, place: Place) -> float | None:
    """The Sine of the Sun's altitude due east or west, if the amplitude is less than the latitude.

    The Sun is tropical, in degrees. The verse's condition is too strict, as Brahmagupta saw:
    the declination need only be less than the latitude.
    """
    globe = GLOBE.at(place.latitude)
    amplitude = float(globe.sin_amplitude(globe.sin_declination(sun)))
    note("Sine of amplitude", amplitude, verse="4.30", term="agrā")
    if amplitude * globe.sin_latitude < 0 or abs(amplitude) >= abs(globe.sin_latitude):
        return None
    return amplitude / globe.tan_latitude
