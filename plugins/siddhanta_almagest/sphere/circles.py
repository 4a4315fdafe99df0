"""The sphere, by exact formulas in place of Ptolemy's tables. Longitudes are tropical degrees."""

import numpy as np

from siddhanta import Body, MeanMotion, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical import exact_sphere
from siddhanta.classical.sines import ExactSines
from siddhanta.classical.sphere import Globe
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_almagest.constants.circles import RADIUS
from siddhanta_almagest.constants.sphere import OBLIQUITY
from siddhanta_almagest.motion.geometry import FROM_A_COPY

GLOBE = Globe(ExactSines(RADIUS), float(RADIUS * exact_sphere.sin(OBLIQUITY)))


@rule("I.12-15")
def declination(longitude: Real, latitude: Real = 0.0) -> Real:
    """The declination of a point of the ecliptic. With a latitude, the exact formula is ours."""
    note("obliquity", OBLIQUITY, Unit.DEGREES, "I.12", **FROM_A_COPY)
    found = exact_sphere.declination(longitude, latitude, OBLIQUITY)
    mark = ours("I.14 is for a point of the ecliptic; we add the latitude", bool(np.any(latitude)))
    return note("declination", found, Unit.DEGREES, "I.14", **mark)


@rule("II.7-8")
def rising_times(place: Place) -> tuple[float, ...]:
    """The degrees of the equator that rise with each of the twelve signs."""
    globe = GLOBE.at(place.latitude)
    return tuple(float(globe.time_of_sign(30.0 * sign)) for sign in range(12))


@rule("II.9")
def seasonal_hour(sun: float, place: Place) -> float:
    """A twelfth of the daylight, in degrees of the equator."""
    globe = GLOBE.at(place.latitude)
    difference = float(globe.ascensional_difference(globe.sin_declination(sun)))
    note("ascensional difference", difference, Unit.DEGREES, "II.7")
    return note("seasonal hour", (180 + 2 * difference) / 12, Unit.DEGREES, term="hōra kairikē")


def sidereal_time(text: MeanMotion, jd: Real, place: Place) -> Real:
    with unrecorded():
        return exact_sphere.sidereal_time(text.mean_longitude(Body.SUN, jd), jd, place)


@rule("II.8, II.13", Standing.CONVENTION)
def zenith(text: MeanMotion, jd: Real, place: Place) -> tuple[Real, Real]:
    """The longitude and latitude of the zenith. The ascendant is 90° beyond that longitude."""
    longitude, latitude = exact_sphere.zenith(sidereal_time(text, jd, place), place, OBLIQUITY)
    remark = "our formula stands for his tables by climata, which were not seen"
    return (
        note("longitude of the zenith", longitude, Unit.LONGITUDE, "II.13", remark=remark),
        note("latitude of the zenith", latitude, Unit.DEGREES, "II.13", remark=remark),
    )
