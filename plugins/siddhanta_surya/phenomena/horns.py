"""The tilt and the figure of the Moon's horns."""

import numpy as np

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, absolute, as_array, normalize, sqrt
from siddhanta.classical.syzygies import elongation
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Horns
from siddhanta.interfaces.sphere import DayKind
from siddhanta.line_marks import commentary, ours
from siddhanta_surya.constants.phenomena import PHASE_DIVISOR
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.eclipses.valana import minutes_in_angula
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.phenomena.drkkarma import Sighting, nata_share, sight
from siddhanta_surya.readings import HornsDrkkarma, HornsHypotenuse
from siddhanta_surya.sines import RADIUS, cos, sin
from siddhanta_surya.sphere import local
from siddhanta_surya.sphere.construction import arc_through, drawn_angle
from siddhanta_surya.sphere.discs import discs_at
from siddhanta_surya.sphere.diurnal import off_the_pole
from siddhanta_surya.sphere.gnomon import sanku_at


@rule("10.6-8")
def horns_bahu(
    sun_declination: Real, moon_declination: Real, hypotenuse: Real, latitude: float
) -> Real:
    """How far south of the Sun the Moon stands, when it is twelve aṅgulas above it.

    The declinations and the latitude are in degrees. The hypotenuse of the Moon's shadow and the
    result are in aṅgulas.
    """
    apart = sin(moon_declination - sun_declination)
    note("sine of the difference of declinations", apart, verse="10.6", term="jyā")
    bahu = (GNOMON * sin(latitude) - hypotenuse * apart) / cos(off_the_pole(latitude))
    return note("base", bahu, Unit.ANGULAS, "10.7-8", term="bāhu")


@rule("10.9, 10.15")
def bright_width(elongation: Real, diameter: Real = 12.0) -> Real:
    """The width of the Moon's bright part, which grows evenly with the elongation.

    The elongation is in degrees, and the result is in the unit of the diameter.
    """
    twelfths = 60 * (180 - absolute(normalize(elongation) - 180)) / PHASE_DIVISOR
    return note("bright width", twelfths * diameter / 12, Unit.ANGULAS, "10.9", term="śukla")


@rule("10.10-15")
def horns_figure(bahu: float, diameter: float, bright: float, morning: bool = False) -> Diagram:
    """The figure of the Moon's horns, as one sees it who faces the Sun on the horizon.

    All lengths are in aṅgulas. The bāhu is positive when the Moon is south of the Sun.
    """
    origin, foot, centre = as_array([(0, 0), (bahu, 0), (bahu, GNOMON)])
    sunward = -centre / np.hypot(*centre) * diameter / 2
    across = as_array([-sunward[1], sunward[0]])
    southern, northern = centre + across, centre - across
    inner = centre + sunward * (1 - 2 * bright / diameter) if diameter else centre
    limb = arc_through(southern, centre + sunward, northern)
    strokes = (
        Stroke("bāhu", [origin, foot], Ink.GUIDE),
        Stroke("koṭi", [foot, centre], Ink.GUIDE),
        Stroke("karṇa", [origin, centre], Ink.GUIDE),
        Stroke("disc of the Moon", circle(diameter / 2, centre)),
        Stroke("bright part", np.vstack([limb, arc_through(northern, inner, southern)]), Ink.MOON),
        Stroke("line of the horns", [southern, northern], Ink.PATH),
    )
    marks = (
        Mark("Sun", (0.0, 0.0)),
        Mark("southern horn", tuple(southern.tolist())),
        Mark("northern horn", tuple(northern.tolist())),
    )
    title = f"The Moon's horns at {'sunrise' if morning else 'sunset'}"
    return Diagram(title, strokes, marks, ("aṅgulas south", "aṅgulas up"), x_leftward=not morning)


def _horns_longitude(sun: local.LocalSun, moon: Sighting, parts: HornsDrkkarma) -> Real:
    """The Moon's longitude after the dṛkkarma, which 7.11 puts first without saying how."""
    if parts == "none":
        longitude, mark = moon.tropical, ours("without the dṛkkarma that 7.11 asks for")
    else:
        share: Real = 0.0
        if parts == "both":
            share = nata_share(sun.hour_angle_of(moon.tropical), moon.circle(sun.latitude).half_day)
        longitude = moon.apparent(sun.latitude, share)
        which = "both parts" if parts == "both" else "the āyana part"
        mark = ours(f"we apply {which} of the dṛkkarma to the longitude")
    return note("longitude for the horns", longitude, Unit.LONGITUDE, "7.11", **mark)


@rule("10.6-15, 7.11")
def horns(
    source: Equations,
    jdn: int,
    place: Place,
    horns_hypotenuse: HornsHypotenuse = "noon",
    horns_drkkarma: HornsDrkkarma = "both",
) -> Horns | None:
    """The Moon's horns, at sunset in the bright half and at sunrise in the dark half.

    The tilt is in degrees, positive when the northern horn is higher. There is none on a day
    without a sunrise, or if the Moon casts no shadow.
    """
    latitude = place.latitude
    with unrecorded():
        day = local.sunrise_and_sunset(source, jdn, place)
        if day.kind != DayKind.ORDINARY:
            return None
        morning = bool(normalize(elongation(source, day.sunset)) >= 180)
        jd = float(day.sunrise if morning else day.sunset)
        disc = discs_at(source, jd).moon
    local.note_sun_at_horizon(jd, rising=morning)
    sun, moon = local.local_sun(source, jd, place), sight(source, Body.MOON, jd)
    note("tropical Moon", moon.tropical, Unit.LONGITUDE, "3.10")
    note("latitude", 60 * moon.latitude, Unit.ARCMINUTES, "2.57", term="vikṣepa")
    longitude = _horns_longitude(sun, moon, horns_drkkarma)
    at_noon = horns_hypotenuse == "noon"
    with unrecorded():
        declination = true_declination(longitude, moon.latitude)
        hour_angle = sun.hour_angle_of(moon.tropical)
        sanku = (
            cos(latitude - declination) if at_noon else sanku_at(hour_angle, declination, latitude)
        )
    if sanku <= 0:
        return None
    note("declination of the Sun", sun.declination, Unit.DEGREES, "2.28", term="krānti")
    note("declination of the Moon", declination, Unit.DEGREES, "2.58", term="krānti")
    hypotenuse, mark = GNOMON * RADIUS / sanku, commentary("at that instant", not at_noon)
    note("hypotenuse of the Moon's shadow", hypotenuse, Unit.ANGULAS, "10.7", term="karṇa", **mark)
    bahu = horns_bahu(sun.declination, declination, hypotenuse, latitude)
    karna = note("hypotenuse", sqrt(bahu**2 + GNOMON**2), Unit.ANGULAS, "10.8", term="śruti")
    diameter = disc / minutes_in_angula(hour_angle, moon.circle(latitude).half_day)
    note("disc of the Moon", diameter, Unit.ANGULAS, "10.9", term="bimba")
    bright = bright_width(longitude - sun.tropical, diameter)
    tilt = float(drawn_angle(bahu, karna))
    note("tilt of the horns", tilt, Unit.DEGREES, "10.14", **ours("measured in the drawing"))
    return Horns(jd, tilt, horns_figure(float(bahu), float(diameter), float(bright), morning))
