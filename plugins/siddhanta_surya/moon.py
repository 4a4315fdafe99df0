"""The Moon's setting and rising, and its horns."""

from itertools import pairwise

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import (
    Real,
    Truth,
    Whole,
    absolute,
    as_array,
    floor,
    normalize,
    sqrt,
    where,
    wrap,
)
from siddhanta.classical.syzygies import elongation
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Event, Happening, Horns
from siddhanta.interfaces.sphere import DayKind
from siddhanta_surya.constants.phenomena import PHASE_DIVISOR
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.construction import arc_through, drawn_angle
from siddhanta_surya.discs import discs_at
from siddhanta_surya.diurnal import ascensions, off_the_pole
from siddhanta_surya.drkkarma import EAST, WEST, Sighting, nata_share, sight
from siddhanta_surya.equations import true_declination
from siddhanta_surya.gnomon import sanku_at
from siddhanta_surya.heliacal import heliacal_events
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.local import (
    LocalSun,
    days_around,
    local_sun,
    note_sun_at_horizon,
    sunrise_and_sunset,
)
from siddhanta_surya.marks import commentary, ours
from siddhanta_surya.readings import HornsDrkkarma, HornsHypotenuse
from siddhanta_surya.sines import RADIUS, cos, sin
from siddhanta_surya.units import ASUS
from siddhanta_surya.valana import minutes_in_angula

_EARLIEST = -1 / 8
"""Days after sunset. Near a syzygy the Moon can rise or set a little before the Sun sets."""
_MINUTES_IN_DAY = 24 * 60


@frozen
class MoonAtHorizon:
    bright_half: Truth
    """Then the Moon sets, and otherwise it rises."""
    asus: Real
    jd: Real


@rule("10.2")
def interval_in_one_sign(sun: Real, moon: Real) -> Real:
    """The first estimate of the time from sunset to moonset, if Sun and Moon are in one sign.

    Asus: one for each arcminute between the two tropical longitudes. In two signs there is none.
    """
    in_one_sign = floor(normalize(sun) / 30) == floor(normalize(moon) / 30)
    return where(in_one_sign, 60 * wrap(moon - sun), np.nan)


def _after_sunset(source: Equations, sunset: Real, latitude: float, bright: Truth) -> MoonAtHorizon:
    signs = ascensions(latitude)
    sun, moon = sight(source, Body.SUN, sunset), sight(source, Body.MOON, sunset)
    note("tropical Sun", sun.tropical, Unit.LONGITUDE, "9.4")
    note("tropical Moon", moon.tropical, Unit.LONGITUDE, "9.4")
    apparent = moon.apparent(latitude, where(bright, WEST, EAST))
    rising = apparent + where(bright, 180.0, 0.0)

    def interval(days: Real) -> Real:
        asus = signs.of(rising + moon.speed * days / 60)
        return (asus - signs.of(sun.tropical + 180 + sun.speed * days / 60)) / ASUS

    # The first interval fixes which setting or rising is meant, so that no pass jumps by a day.
    first = _EARLIEST + normalize(interval(0.0 * sunset) - _EARLIEST, 1.0)
    estimate = interval_in_one_sign(sun.tropical, apparent)
    has_estimate = bright & np.isfinite(estimate)
    if np.all(has_estimate):
        note("interval in one sign", estimate, Unit.ARCMINUTES, "10.2", term="vivaraliptikā")
    if np.all(bright):
        shown = Passes("time after sunset", Unit.ASUS, "10.3-4", "antarāsu", ASUS)
    else:
        mark = ours("the verse makes one pass, and we repeat it as in 10.3-4")
        shown = Passes("time after sunset", Unit.ASUS, "10.5", "vivarāsu", ASUS, mark)
    days = settle(
        lambda days: first + wrap(interval(days) - first, 1.0),
        where(has_estimate, estimate / ASUS, 0.0 * sunset),
        (first - 0.5, first + 0.5),
        shown,
    )
    return MoonAtHorizon(bright, days * ASUS, sunset + days)


@rule("10.2-5")
def moon_after_sunset(source: Equations, jdn: Whole, place: Place) -> MoonAtHorizon:
    """When the Moon sets after sunset in the bright half, or rises after it in the dark half.

    Asus after sunset, and a Julian day. The verses repeat the step only for the bright half.
    """
    ascensions(place.latitude)
    with unrecorded():
        sunset = sunrise_and_sunset(source, jdn, place).sunset
        bright = normalize(elongation(source, sunset)) < 180
    return _after_sunset(source, note_sun_at_horizon(sunset, rising=False), place.latitude, bright)


def moonrise_events(source: Equations, start: float, stop: float, place: Place) -> list[Event]:
    """One a night: the text has no rule for a rising or a setting by day."""
    with unrecorded():
        found = moon_after_sunset(source, days_around(start, stop), place)
    lags = found.asus / ASUS * _MINUTES_IN_DAY
    rows = np.column_stack([found.bright_half, found.jd, lags]).tolist()
    events = []
    for (was_bright, last_jd, _), (bright, jd, lag) in pairwise(rows):
        # In a very long night, two evenings can lead to the same setting or rising.
        is_repeated = bright == was_bright and abs(jd - last_jd) < 1 / 4
        if start <= jd < stop and not is_repeated:
            what = Happening.MOONSET if bright else Happening.MOONRISE
            events.append(Event(what, (Body.MOON,), jd, {"lag_min": lag}))
    return sorted(events, key=lambda event: event.jd)


def crescent_events(source: Equations, start: float, stop: float, place: Place) -> list[Event]:
    evenings = heliacal_events(source, Body.MOON, start, stop, place, (WEST,))
    firsts = [event for event in evenings if event.what == Happening.APPEARS_WEST]
    with unrecorded():
        found = _after_sunset(source, as_array([e.jd for e in firsts]), place.latitude, True)
    lags = as_array(found.asus / ASUS * _MINUTES_IN_DAY).tolist()
    return [
        Event(Happening.FIRST_CRESCENT, event.who, event.jd, {"lag_min": lag, **event.details})
        for event, lag in zip(firsts, lags, strict=True)
    ]


@rule("10.6-8")
def horns_bahu(
    sun_declination: Real, moon_declination: Real, hypotenuse: Real, latitude: float
) -> Real:
    """How far south of the Sun the Moon stands, when it is twelve aṅgulas above it.

    Aṅgulas, from degrees and the hypotenuse of the Moon's shadow in aṅgulas.
    """
    apart = sin(moon_declination - sun_declination)
    note("sine of the difference of declinations", apart, verse="10.6", term="jyā")
    bahu = (GNOMON * sin(latitude) - hypotenuse * apart) / cos(off_the_pole(latitude))
    return note("base", bahu, Unit.ANGULAS, "10.7-8", term="bāhu")


@rule("10.9, 10.15")
def bright_width(elongation: Real, diameter: Real = 12.0) -> Real:
    """The width of the Moon's bright part, which grows evenly with the elongation.

    In the unit of the diameter, from degrees.
    """
    twelfths = 60 * (180 - absolute(normalize(elongation) - 180)) / PHASE_DIVISOR
    return note("bright width", twelfths * diameter / 12, Unit.ANGULAS, "10.9", term="śukla")


@rule("10.10-15")
def horns_figure(bahu: float, diameter: float, bright: float, morning: bool = False) -> Diagram:
    """The figure of the Moon's horns, as one sees it who faces the Sun on the horizon.

    Aṅgulas. The bāhu is positive when the Moon is south of the Sun.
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


def _horns_longitude(sun: LocalSun, moon: Sighting, parts: HornsDrkkarma) -> Real:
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
        day = sunrise_and_sunset(source, jdn, place)
        if day.kind != DayKind.ORDINARY:
            return None
        morning = bool(normalize(elongation(source, day.sunset)) >= 180)
        jd = float(day.sunrise if morning else day.sunset)
        disc = discs_at(source, jd).moon
    note_sun_at_horizon(jd, rising=morning)
    sun, moon = local_sun(source, jd, place), sight(source, Body.MOON, jd)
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
