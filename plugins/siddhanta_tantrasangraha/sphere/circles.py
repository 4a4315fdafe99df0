"""Declination, the equation of time and the rising of the ecliptic. Longitudes are tropical."""

from siddhanta import Body, InputError, MeanMotion, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta.classical import exact_sphere
from siddhanta.classical.sines import ExactSines
from siddhanta.classical.sphere import Globe
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended, ours
from siddhanta_tantrasangraha.constants.sphere import OBLIQUITY, PARALLAX_DIVISOR
from siddhanta_tantrasangraha.sines import RADIUS, jya

GLOBE = Globe(ExactSines(RADIUS), float(jya(OBLIQUITY)))


@rule("2.24, 6.3-5")
def declination(longitude: Real, latitude: Real = 0.0, body: Body = Body.MOON) -> Real:
    """The exact declination of a body on or off the ecliptic. All are degrees.

    The verses are for the Sun and the Moon. We use the Moon's for the planets too.
    """
    found = exact_sphere.declination(longitude, latitude, OBLIQUITY)
    verse = "2.24" if body is Body.SUN else "6.3-5"
    mark = ours("the verses are for the Moon", body not in LUMINARIES)
    return note("declination", found, Unit.DEGREES, verse, term="krānti", **mark)


@rule("2.23-34")
def equation_of_time(true_sun: Real, mean_sun: Real) -> Real:
    """The whole equation of time, with the part that comes from the obliquity.

    The two longitudes are tropical degrees. The result is the degrees of the equator by which true
    noon follows mean noon.
    """
    equation = note("Sun's equation", wrap(true_sun - mean_sun), Unit.DEGREES, "2.28-34")
    reduction = wrap(exact_sphere.right_ascension(true_sun, OBLIQUITY) - true_sun)
    label = "right ascension minus longitude"
    note(label, reduction, Unit.DEGREES, "2.23-28", term="prāṇakalāntara")
    return note("equation of time", equation + reduction, Unit.DEGREES, "2.28-34")


@rule("2.23-34")
def day_length(sun: float, place: Place) -> float:
    """The length of the day for one place of the Sun, in ghaṭikās."""
    globe = GLOBE.at(place.latitude)
    cara = float(globe.ascensional_difference(globe.sin_declination(sun)))
    note("ascensional difference", cara, Unit.DEGREES, "2.23-28", term="cara")
    return note("length of the day", (180 + 2 * cara) / 6, Unit.GHATIKAS, "2.28-34")


@rule("3.14-16")
def rising_times(place: Place) -> tuple[float, ...]:
    """The degrees of the equator that rise with each of the twelve tropical signs."""
    globe = GLOBE.at(place.latitude)
    return tuple(float(globe.time_of_sign(30.0 * sign)) for sign in range(12))


@rule("3.102-104", Standing.CONVENTION)
def kalalagna(text: MeanMotion, jd: Real, place: Place) -> Real:
    """The point of the equator that is rising, in degrees."""
    with unrecorded():
        mean_sun = text.mean_longitude(Body.SUN, jd) + text.ayanamsa(jd)
    rising = normalize(exact_sphere.sidereal_time(mean_sun, jd, place) + 90)
    remark = "our closed form of the Sun's oblique ascension plus the time since sunrise"
    return note(
        "rising point of the equator", rising, Unit.DEGREES, term="kālalagna", remark=remark
    )


@rule("3.104-110, 5.3-7")
def nonagesimal(kalalagna: Real, place: Place) -> tuple[Real, Real]:
    """The nonagesimal, and its distance south of the zenith. The ascendant is 90° further on.

    All are degrees.
    """
    longitude, south = exact_sphere.zenith(kalalagna - 90, place, OBLIQUITY)
    label = "Sine of the nonagesimal's zenith distance"
    note(label, jya(south), verse="3.104-106", term="dṛkkṣepa")
    mark = ours("by a formula of ours, which equals the book's rule from the Sun's altitude")
    note("nonagesimal", longitude, Unit.LONGITUDE, "3.107-110", term="dṛkkṣepalagna", **mark)
    return longitude, south


@rule("3.111-117")
def midheaven(kalalagna: Real) -> Real:
    """The longitude on the meridian, from the rising point of the equator. Both are degrees."""
    sin, cos = exact_sphere.sin, exact_sphere.cos
    longitude = exact_sphere.atan2(-cos(kalalagna), sin(kalalagna) * cos(OBLIQUITY))
    return note("midheaven", normalize(longitude), Unit.LONGITUDE, term="madhyalagna")


@rule("3.10-11")
def corrected_latitude(from_shadow: float, sun_speed: float, sun_radius: float) -> float:
    """The latitude of a place, from the one that the equinoctial shadow gives.

    Both latitudes are in degrees, and the Sun's daily motion and radius are in minutes. We do not
    apply this correction to the latitude of a `Place`.
    """
    if not 0 <= from_shadow <= 90:
        raise InputError("Give the latitude from the shadow without a sign, from 0° to 90°.")
    parallax = float(jya(from_shadow)) * sun_speed / PARALLAX_DIVISOR
    mark = emended("we divide by 51570, as 5.10 does; 51770 is printed")
    note("Sun's parallax", parallax, Unit.ARCMINUTES, **mark)
    return note("latitude", from_shadow + (sun_radius - parallax) / 60, Unit.DEGREES, term="akṣa")
