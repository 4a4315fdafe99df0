"""The elevation of the Moon's horns (I.10.29-31).

A digaṃśa is a bearing from the east-west line, north positive.
"""

import math

import numpy as np
from attrs import frozen

from siddhanta import Body, Place, Standing, Text, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, as_array, normalize, where, wrap
from siddhanta.dates import civil_date
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Horns
from siddhanta_sarvananda.constants.trigonometry import RADIUS
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.motion import luminaries, mean_places, true_places
from siddhanta_sarvananda.motion.days import mean_ghatis
from siddhanta_sarvananda.motion.luminaries import elongation
from siddhanta_sarvananda.options import Options, TangentSource
from siddhanta_sarvananda.phenomena.daily import (
    mean_instant,
    passage_time,
    sun_passage,
    twilight_instant,
)
from siddhanta_sarvananda.sphere import local_sky, shadows, solar
from siddhanta_sarvananda.sphere.coordinates import turning_mark
from siddhanta_sarvananda.trigonometry.exact import acos, asin, cos, sin
from siddhanta_sarvananda.trigonometry.tables import arcsine, quotient
from siddhanta_sarvananda.units import DEGREES_IN_GHATI, DEGREES_IN_TITHI, GHATIS_IN_DAY, MINUTE


@frozen(eq=False)
class Bearing:
    """A body's zenith distance and its bearing, in degrees."""

    zenith_distance: Real
    digamsa: Real


@frozen(eq=False)
class Elevation:
    """The tilt of the horns, in degrees. It is positive when the northern horn is the higher."""

    bahu: Real
    karna: Real
    elevation: Real


@rule("I.10.29")
def moon_from_tithi(sun: Real, tithis: int, elapsed: Real, duration: Real) -> Real:
    """The Moon's longitude from an almanac's tithi.

    The Sun and the result are in degrees. `tithis` are the completed ones. Of the current tithi,
    `elapsed` is the part that has passed and `duration` the whole, both in ghaṭikās.
    """
    ahead = DEGREES_IN_TITHI * (tithis + quotient(elapsed, duration))
    moon = normalize(sun + note("elongation", ahead, Unit.DEGREES, "I.10.29", term="tithi"))
    return note("Moon", moon, Unit.LONGITUDE)


@rule("I.10.29, I.10.31")
def bearing(
    hour_angle: Real, declination: Real, latitude: float, tangents: TangentSource = "verse"
) -> Bearing:
    """The zenith distance and the digaṃśa of the Moon, or of the Sun when it is off the horizon.

    All angles are in degrees.
    """
    cara = solar.cara(declination, latitude, tangents)
    distance = solar.zenith_distance(hour_angle, cara, declination, latitude)
    with unrecorded():
        palabha = solar.palabha_from_latitude(latitude, tangents)
        # A body that does not set has no cara for I.4.16 to work with.
        direct = solar.zenith_distance_direct(hour_angle, declination, latitude)
    distance = where(np.isnan(distance), direct, distance)
    agra = shadows.agra(declination, latitude)
    return Bearing(distance, shadows.direction(distance, palabha, agra))


@rule("I.10.29-30")
def horn_elevation(
    sun_digamsa: Real, moon_digamsa: Real, elongation: Real, latitude: Real
) -> Elevation:
    """How far the line of the horns is tilted, from the bearings of the Sun and the Moon.

    All angles are in degrees. The latitude is the Moon's. There is no result if the bāhu exceeds
    the karṇa.
    """
    bahu = note("bāhu", sun_digamsa - moon_digamsa, Unit.DEGREES, "I.10.29", term="bāhu")
    karna = acos(cos(elongation) * cos(latitude))
    note("karṇa", karna, Unit.DEGREES, "I.10.30", term="śravas", **TRUE_SINES)
    elevation = asin(quotient(sin(bahu), sin(karna)))
    label = "elevation of the northern horn"
    note(label, elevation, Unit.DEGREES, "I.10.30", term="śṛṅgonnati", **TRUE_SINES)
    return Elevation(bahu, karna, elevation)


@rule("I.10.29-31")
def horns_at(book: Text, jd: float, place: Place, sun_on_horizon: bool = True) -> Elevation | None:
    """The elevation of the horns at sunset or sunrise, or by I.10.31 at any other time.

    The result is in degrees. There is no result while the Moon is below the horizon.
    """
    options = Options.of(book)
    age = note("elongation", elongation(options, jd), Unit.DEGREES, "I.10.29", term="tithi")
    if cos(age) <= 0:
        raise Unsupported("sarvananda finds the horns only within 90° of the Sun (I.10.29)")
    with unrecorded():
        moon = local_sky.equatorial(options, Body.MOON, jd)
        latitude = true_places.latitude(options, Body.MOON, jd)
        true_sun = luminaries.sun_longitude(options, jd)
        declination = solar.sun_on_equator(true_sun, options.tangents).declination
        mean_sun = mean_places.mean_longitude(options, Body.SUN, jd)

    def hour_angle(whose: str, transit: Real) -> Real:
        ghatis = wrap(transit - mean_ghatis(jd, place.longitude), GHATIS_IN_DAY)
        angle = DEGREES_IN_GHATI * ghatis
        return note(f"{whose} hour angle", angle, Unit.DEGREES, "I.4.15", term="nata-kālāṃśa")

    mark = turning_mark(options.cos_obliquity, options.tangents)
    note("Moon's latitude", latitude, Unit.DEGREES, "I.10.30", term="śara")
    ascension = moon.right_ascension
    note("Moon's right ascension", ascension, Unit.DEGREES, "I.7.6-7", term="viṣuvāṃśa", **mark)
    note("Moon's declination", moon.declination, Unit.DEGREES, "I.7.4-5", term="krānti", **mark)
    transit = passage_time("transit", moon.right_ascension, mean_sun)
    seen = bearing(
        hour_angle("Moon's", transit), moon.declination, place.latitude, options.tangents
    )
    if seen.zenith_distance > 90:
        return None
    note("Sun's declination", declination, Unit.DEGREES, "I.4.14", term="krānti")
    if sun_on_horizon:
        sun = arcsine(shadows.agra(declination, place.latitude) / RADIUS)
    else:
        noon = sun_passage(options, "transit", jd, place)
        sun = bearing(
            hour_angle("Sun's", noon), declination, place.latitude, options.tangents
        ).digamsa
    found = horn_elevation(sun, seen.digamsa, age, latitude)
    return None if math.isnan(found.elevation) else found


@rule("I.10.30", Standing.CONVENTION)
def horns_drawing(
    elevation: float,
    karna: float,
    diameter: float,
    morning: bool = False,
    title: str = "The Moon's horns",
) -> Diagram:
    """The crescent as an observer sees it. The book has no figure, and no rule for the width.

    The angles are in degrees, and the diameter in minutes.
    """
    radius, north = diameter / 2, -1 if morning else 1
    level, raised = radius * float(cos(elevation)), radius * float(sin(elevation))
    horn, sunward = as_array([(north * level, raised), (north * raised, -level)])
    limb = circle(1.0)[:91]
    edge = limb[::-1] * [1.0, float(cos(karna))]
    strokes = (
        Stroke("bright part", np.vstack([limb, edge]) @ [horn, sunward], Ink.MOON),
        Stroke("disc", circle(radius), Ink.GUIDE),
        Stroke("horizontal", [(-diameter * 0.7, 0), (diameter * 0.7, 0)], Ink.GUIDE),
        Stroke("line of the horns", [horn, -horn]),
        Stroke("toward the Sun", [sunward, 1.4 * sunward], Ink.PATH),
    )
    ends = {"northern horn": horn, "southern horn": -horn}
    marks = tuple(Mark(name, tuple(point.tolist())) for name, point in ends.items())
    return Diagram(title, strokes, marks, ("minutes of arc to the right", "minutes of arc up"))


def horns_on_day(options: Options, jdn: int, place: Place) -> Horns | None:
    morning = bool(elongation(options, mean_instant("transit", jdn, place)) >= 180)
    jd = float(twilight_instant(options, "rising" if morning else "setting", jdn, place))
    found = None if math.isnan(jd) else horns_at(options.text, jd, place)
    if found is None:
        return None
    with unrecorded():
        diameter = float(local_sky.diameter(options, Body.MOON, jd)) / MINUTE
    title = f"The Moon's horns at {'sunrise' if morning else 'sunset'}, {civil_date(jdn)}"
    tilt = float(found.elevation)
    return Horns(jd, tilt, horns_drawing(tilt, float(found.karna), diameter, morning, title))
