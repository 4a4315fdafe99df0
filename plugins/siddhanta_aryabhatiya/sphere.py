"""The rules of the Gola for the day circle, the gnomon, parallax and visibility."""

from attrs import frozen

from siddhanta import Body, InputError, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, sign
from siddhanta.classical.armillary import AXES, UP, Mounting, compass, mark, ring, ring_through
from siddhanta.classical.sphere import Globe, Side, other_leg
from siddhanta.diagrams import Diagram, Ink, Stroke
from siddhanta.rules import NO_VERSE, Line
from siddhanta_aryabhatiya.constants import elements, others
from siddhanta_aryabhatiya.equations import RADIUS, SINES

GLOBE = Globe(SINES, float(SINES.sin(float(elements.OBLIQUITY))))


@rule("4.18-21")
def armillary_sphere(place: Place, meridian_ascension: float = 90.0, sun: float = 0.0) -> Diagram:
    """The observer's circles in three dimensions, with the equator and the ecliptic.

    Degrees; the Sun is tropical.
    """
    mounting = Mounting(place.latitude, meridian_ascension, elements.OBLIQUITY)
    equinox, direction = mounting.star(0, 0), mounting.planet(sun)
    strokes = (
        *(Stroke(name, each, Ink.GUIDE) for name, each in mounting.fixed_rings().items()),
        Stroke("equator", ring(mounting.pole, equinox)),
        Stroke("apamaṇḍala (ecliptic)", ring(mounting.ecliptic_pole, equinox, 12), Ink.PATH),
        Stroke("dṛṅmaṇḍala (Sun's vertical circle)", ring_through(UP, direction)),
        Stroke("dṛkkṣepamaṇḍala (nonagesimal's)", ring_through(UP, mounting.ecliptic_pole)),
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
    sine = note(
        "Sine of declination", globe.sin_declination(longitude), verse="4.24", term="apakrama"
    )
    day_radius = note("day radius", globe.day_radius(sine), verse="4.24", term="svāhorātrārdha")
    earth_sine = note("earth-sine", globe.earth_sine(sine), verse="4.26", term="kṣitijā")
    cara = globe.ascensional_difference(sine)
    note(
        "ascensional difference",
        cara,
        Unit.DEGREES,
        "4.26",
        term="cara",
        standing=Standing.COMMENTARY,
    )
    amplitude = note("Sine of amplitude", globe.sin_amplitude(sine), verse="4.30", term="agrā")
    return DayCircle(sine, day_radius, earth_sine, cara, amplitude)


@rule("4.25")
def right_ascension(longitude: float) -> float:
    """The arc of the equator that rises at Laṅkā with an arc of the ecliptic from the equinox.

    Degrees, for an arc of up to 90°. With the table's Sines it falls short at the solstice.
    """
    if not 0 <= longitude <= 90:
        raise InputError("The verse is for the first quadrant: give an arc from 0° to 90°.")
    least = note(
        "least day radius", round(float(GLOBE.day_radius(GLOBE.sin_obliquity))), verse="4.24"
    )
    day_radius = note(
        "day radius", GLOBE.day_radius(GLOBE.sin_declination(longitude)), verse="4.24"
    )
    sine = note(
        "Sine of right ascension", least * SINES.sin(longitude) / day_radius, term="laṅkodayajyā"
    )
    return float(SINES.arc(sine))


@rule("4.27", Standing.CONVENTION)
def rising_times(place: Place) -> tuple[float, ...]:
    """The times in which the twelve tropical signs rise.

    In asus, which are minutes of the equator. The right ascensions come from the root of
    Goladīpikā 93, which equals the product of 4.25 and does not fall short at the solstice.
    """
    globe = GLOBE.at(place.latitude)
    return tuple(float(60 * globe.time_of_sign(30.0 * index)) for index in range(12))


@frozen(eq=False)
class GreatGnomon:
    gnomon: Real
    shadow: Real
    amplitude: Real
    """From the rising-setting line southward to the gnomon's foot."""


@rule("4.28-29, 4.32")
def great_gnomon(sun: Real, place: Place, hour_angle: Real = 0.0) -> GreatGnomon:
    """The Sines of the Sun's altitude and zenith distance, by default at noon.

    The tropical Sun and the hour angle are degrees.
    """
    globe = GLOBE.at(place.latitude)
    gnomon = globe.great_gnomon(globe.sin_declination(sun), hour_angle)
    return GreatGnomon(
        note("great gnomon", gnomon, verse="4.28", term="śaṅku"),
        note("great shadow", other_leg(RADIUS, gnomon), verse="4.32", term="chāyā"),
        note(
            "its distance from the rising-setting line",
            gnomon * globe.tan_latitude,
            verse="4.29",
            term="śaṅkvagra",
        ),
    )


@rule("4.31")
def prime_vertical_gnomon(sun: float, place: Place) -> float | None:
    """The Sine of the Sun's altitude due east or west, if the amplitude is less than the latitude.

    The Sun is tropical, in degrees. The verse's condition is too strict, as Brahmagupta saw:
    the declination need only be less than the latitude.
    """
    globe = GLOBE.at(place.latitude)
    amplitude = note(
        "Sine of amplitude",
        float(globe.sin_amplitude(globe.sin_declination(sun))),
        verse="4.30",
        term="agrā",
    )
    if amplitude * globe.sin_latitude < 0 or abs(amplitude) >= abs(globe.sin_latitude):
        return None
    return amplitude / globe.tan_latitude


_BY_ROOT_FINDER = "the book has no rule for it; found by our root finder"
_BY_SOMESVARA = "as Someśvara computes it"


@rule(
    "4.33-34",
    lines={
        "ascendant": Line(NO_VERSE, "lagna", Standing.CONVENTION, _BY_ROOT_FINDER),
        "midheaven": Line(NO_VERSE, "madhyalagna", Standing.CONVENTION, _BY_ROOT_FINDER),
        "meridian Sine, southward": Line("4.33", "madhyajyā", Standing.COMMENTARY, _BY_SOMESVARA),
        "Sine of the ascendant's amplitude": Line("4.30", "udayajyā"),
        "dṛkkṣepa, southward": Line("4.33"),
        "great gnomon": Line("4.28", "śaṅku"),
        "dṛggati, eastward": Line("4.34", remark="we take its sign from the nonagesimal"),
        "lambana": Line("4.34", "", Standing.COMMENTARY, _BY_SOMESVARA),
        "nati": Line("4.34", "", Standing.COMMENTARY, _BY_SOMESVARA),
    },
)
def parallax(
    longitude: Real, meridian_ascension: Real, greatest: Real, place: Place
) -> tuple[Real, Real]:
    """The lambana and nati of a point of the ecliptic, added to longitude and latitude.

    Longitude and ascension are tropical degrees. The greatest parallax and the results are minutes.
    """
    globe = GLOBE.at(place.latitude)
    ascendant = note("ascendant", globe.ascendant(meridian_ascension), Unit.LONGITUDE)
    midheaven = note("midheaven", globe.midheaven(meridian_ascension), Unit.LONGITUDE)
    meridian_sine = note("meridian Sine, southward", globe.meridian_sine(midheaven))
    rising_sine = globe.sin_amplitude(globe.sin_declination(ascendant))
    note("Sine of the ascendant's amplitude", rising_sine)
    drkksepa = sign(meridian_sine) * other_leg(meridian_sine, meridian_sine * rising_sine / RADIUS)
    note("dṛkkṣepa, southward", drkksepa)
    hour_angle = meridian_ascension - globe.right_ascension(longitude)
    gnomon = note("great gnomon", globe.great_gnomon(globe.sin_declination(longitude), hour_angle))
    eastward = sign(SINES.cos(longitude - ascendant))
    drggati = note("dṛggati, eastward", eastward * other_leg(other_leg(RADIUS, gnomon), drkksepa))
    return (
        note("lambana", greatest * drggati / RADIUS, Unit.ARCMINUTES),
        note("nati", -greatest * drkksepa / RADIUS, Unit.ARCMINUTES),
    )


@rule("4.4")
def visibility_limit(body: Body) -> int:
    """The least distance from the Sun at which a body can be seen.

    In degrees.
    """
    if body not in others.VISIBILITY_LIMITS:
        raise InputError(f"Name the Moon or one of the five planets, and not {body}.")
    return others.VISIBILITY_LIMITS[body]


@rule("4.35")
def aksa_correction(latitude: Real, place: Place, side: Side = Side.RISING) -> Real:
    """The visibility correction for the latitude of the place, added to the longitude.

    The body's latitude and the result are minutes.
    """
    return -side.sign * latitude * GLOBE.at(place.latitude).tan_latitude


def _versed_declination(longitude: Real) -> Real:
    """The Sine of declination three signs on, taken with the versed Sine for the Sine."""
    versed = note("versed Sine", RADIUS - absolute(SINES.sin(longitude)), term="utkramajyā")
    return sign(SINES.cos(longitude)) * GLOBE.sin_obliquity * versed / RADIUS


@rule("4.36")
def ayana_correction(longitude: Real, latitude: Real) -> Real:
    """The visibility correction for the slant of the ecliptic, added to the longitude.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    return -latitude * _versed_declination(longitude) / RADIUS


@rule("4.45", Standing.RECONSTRUCTED)
def valana(longitude: Real, hour_angle: Real, place: Place) -> dict[str, Real]:
    """How far the ecliptic's eastward direction is turned to the north, by versed Sines.

    Degrees; the longitude is tropical and the hour angle westward.
    """
    versed = note(
        "versed Sine of the hour angle", RADIUS - absolute(SINES.cos(hour_angle)), term="utkramajyā"
    )
    of_place = GLOBE.at(place.latitude).sin_latitude * versed / RADIUS
    aksa = -sign(SINES.sin(hour_angle)) * SINES.arc(of_place)
    ayana = SINES.arc(_versed_declination(longitude))
    return {"aksa": aksa, "ayana": ayana, "total": aksa + ayana}
