"""Parallax, and its parts along and across the ecliptic."""

import numpy as np
from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, sign
from siddhanta.classical.sphere import other_leg
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.eclipses.discs import require_outside_earth
from siddhanta_goladipika.reading import VILLAGE, Reading
from siddhanta_goladipika.sphere.ecliptic_points import EclipticPoints, ecliptic_points

_ON_ECLIPTIC = "we take it for the body's point of the ecliptic"


@rule("248-256")
def whole_parallax(
    reading: Reading, great_shadow: Real = c.RADIUS, distance: Real = c.MOON_DISTANCE
) -> Real:
    """How much lower a body is seen from the Earth's surface than from its centre.

    The result is in minutes. It is found from the Sine of the zenith distance and the distance in
    yojanas.
    """
    require_outside_earth(reading, distance)
    return reading.dimensions.earth / 2 * great_shadow / distance


@rule("259")
def gnomon_at_surface(
    reading: Reading, great_gnomon: Real, distance: Real = c.MOON_DISTANCE
) -> Real:
    """The great gnomon for an observer on the Earth's surface.

    The great gnomon and the result are Sines, and the distance is in yojanas. The option
    `surface_parallax` chooses the reading.
    """
    horizontal = reading.surface_parallax == "horizontal"
    great_shadow = c.RADIUS if horizontal else other_leg(c.RADIUS, great_gnomon)
    remark = "which parallax is meant is our reading: see the option surface_parallax"
    parallax = whole_parallax(reading, great_shadow, distance)
    note("parallax", parallax, Unit.ARCMINUTES, "255", term="lambana", remark=remark)
    lowered = great_gnomon - parallax
    return note("great gnomon at the surface", lowered, verse="259", term="sphuṭaśaṅku")


@frozen(eq=False)
class ParallaxParts:
    """What parallax adds to the longitude (lambana) and to the latitude (nati), in minutes."""

    lambana: Real
    nati: Real


@rule("267-275")
def lambana_and_nati(
    reading: Reading,
    longitude: Real,
    meridian_ascension: Real,
    distance: Real = c.MOON_DISTANCE,
    sin_latitude: float = VILLAGE,
) -> ParallaxParts:
    """The parallax of a point of the ecliptic in longitude and in latitude.

    The results are in minutes. They are found from tropical degrees and a distance in yojanas.
    """
    points = ecliptic_points(reading, meridian_ascension, sin_latitude)
    return _parts(reading, "body", longitude, distance, meridian_ascension, points, sin_latitude)


@rule("276")
def parts_of_whole_parallax(parallax: float, great_shadow: float, drkksepa: float) -> ParallaxParts:
    """The sizes of lambana and nati, by proportion from the whole parallax.

    The parallax and the results are minutes. The great shadow and the dṛkkṣepa are Sines.
    """
    if great_shadow <= 0 or abs(drkksepa) > great_shadow:
        raise InputError("The great shadow must be positive, and no less than the dṛkkṣepa.")
    drggati = note("dṛggati", other_leg(great_shadow, drkksepa), verse="270")
    return ParallaxParts(
        note("lambana", parallax * drggati / great_shadow, Unit.ARCMINUTES),
        note("nati", parallax * abs(drkksepa) / great_shadow, Unit.ARCMINUTES),
    )


@rule("257-258")
def relative_parallax(
    reading: Reading,
    moon: Real,
    sun: Real,
    meridian_ascension: Real,
    moon_distance: Real = c.MOON_DISTANCE,
    sun_distance: Real = c.SUN_DISTANCE,
    sin_latitude: float = VILLAGE,
) -> ParallaxParts:
    """How far parallax moves the Moon against the Sun.

    The results are in minutes. They are found from tropical degrees and distances in yojanas.
    """
    setting = (meridian_ascension, ecliptic_points(reading, meridian_ascension, sin_latitude))
    of_moon = _parts(reading, "Moon", moon, moon_distance, *setting, sin_latitude)
    of_sun = _parts(reading, "Sun", sun, sun_distance, *setting, sin_latitude)
    lambana, nati = of_moon.lambana - of_sun.lambana, of_moon.nati - of_sun.nati
    note("difference of the lambanas", lambana, Unit.ARCMINUTES, "258", term="lambanāntara")
    note("difference of the natis", nati, Unit.ARCMINUTES, "258")
    return ParallaxParts(lambana, nati)


def _parts(
    reading: Reading,
    name: str,
    longitude: Real,
    distance: Real,
    meridian_ascension: Real,
    points: EclipticPoints,
    sin_latitude: float,
) -> ParallaxParts:
    globe = reading.globe_at(sin_latitude)
    hour_angle = meridian_ascension - globe.right_ascension(longitude)
    gnomon = globe.great_gnomon(globe.sin_declination(longitude), hour_angle)
    great_shadow = other_leg(c.RADIUS, gnomon)
    note(f"{name}'s great shadow", great_shadow, verse="114", term="dṛgjyā", remark=_ON_ECLIPTIC)
    eastward = sign(globe.sines.sin(longitude - points.nonagesimal))
    drggati = eastward * other_leg(great_shadow, points.drkksepa)
    note(f"{name}'s dṛggati, eastward", drggati, verse="270", remark="we supply its sign")
    lambana, nati = (
        whole_parallax(reading, sine, distance) for sine in (drggati, -points.drkksepa)
    )
    return ParallaxParts(
        note(f"{name}'s lambana", lambana, Unit.ARCMINUTES, "274-275"),
        note(f"{name}'s nati", nati, Unit.ARCMINUTES, "274-275"),
    )


@rule("260-266")
def parallax_figure(
    reading: Reading, zenith_distance: float, distance: float = c.MOON_DISTANCE
) -> Diagram:
    """The drawing that shows parallax as an arc about the observer.

    The zenith distance is in degrees, and the distance in yojanas. The figure is to scale, so a
    distance such as 5000 shows it better.
    """
    require_outside_earth(reading, distance)
    if not 0 <= zenith_distance <= 180:
        raise InputError("A zenith distance must lie between 0° and 180°.")
    observer = np.array([0.0, reading.dimensions.earth / 2])
    true = np.radians(zenith_distance)
    body = distance * np.array([np.sin(true), np.cos(true)])
    seen = np.arctan2(*(body - observer))
    minutes = 60 * np.degrees(seen - true)
    note("parallax as drawn", minutes, Unit.ARCMINUTES, "265", term="lambanaliptā")
    chord = 2 * distance * np.sin((seen - true) / 2)
    note("the same on the orbit", chord, Unit.YOJANAS, "266", term="lambayojana")
    between = np.linspace(true, seen, 20)
    arc = observer + c.RADIUS * np.column_stack([np.sin(between), np.cos(between)])
    return Diagram(
        f"Parallax at a zenith distance of {zenith_distance:g}°",
        (
            Stroke("Earth", circle(observer[1])),
            Stroke("circle about the observer", circle(c.RADIUS, observer), Ink.GUIDE),
            Stroke("line from the Earth's centre", [(0.0, 0.0), body]),
            Stroke("its parallel from the observer", [observer, arc[0]], Ink.GUIDE),
            Stroke("line of sight", [observer, body]),
            Stroke("parallax", arc, Ink.PATH),
        ),
        (Mark("observer", tuple(observer.tolist())), Mark("body", tuple(body.tolist()))),
        ("along the horizon (yojanas)", "towards the zenith (yojanas)"),
    )
