"""The Moon's setting and rising, and its horns."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Place, Unit, note, rule
from siddhanta.arrays import Real, Truth, Whole, absolute, as_array, normalize, sqrt, where
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram, Ink, Mark, Stroke, circle
from siddhanta.interfaces.phenomena import Event, Happening, Horns
from siddhanta.interfaces.sphere import DayKind
from siddhanta_surya.constants.phenomena import PHASE_DIVISOR
from siddhanta_surya.constants.sphere import GNOMON
from siddhanta_surya.construction import arc_through, drawn_angle
from siddhanta_surya.discs import discs_at
from siddhanta_surya.diurnal import ascensions, off_the_pole
from siddhanta_surya.drkkarma import EAST, WEST, sight
from siddhanta_surya.equations import true_declination
from siddhanta_surya.gnomon import sanku_at
from siddhanta_surya.heliacal import heliacal_events
from siddhanta_surya.iteration import settle
from siddhanta_surya.local import days_around, local_sun, sunrise_and_sunset
from siddhanta_surya.readings import HornsHypotenuse
from siddhanta_surya.sines import RADIUS, cos, sin
from siddhanta_surya.syzygy import elongation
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


def _after_sunset(source: Equations, sunset: Real, latitude: float, bright: Truth) -> MoonAtHorizon:
    signs = ascensions(latitude)
    sun, moon = sight(source, Body.SUN, sunset), sight(source, Body.MOON, sunset)
    note("tropical Sun", sun.tropical, Unit.LONGITUDE)
    note("tropical Moon", moon.tropical, Unit.LONGITUDE)
    rising = moon.apparent(latitude, where(bright, WEST, EAST)) + where(bright, 180.0, 0.0)

    def step(days: Real) -> Real:
        asus = signs.of(rising + moon.speed * days / 60)
        asus = asus - signs.of(sun.tropical + 180 + sun.speed * days / 60)
        return _EARLIEST + normalize(asus / ASUS - _EARLIEST, 1.0)

    bounds = _EARLIEST, _EARLIEST + 1
    days = settle(step, 0.0 * sunset, bounds, "time after sunset", Unit.ASUS, ASUS)
    return MoonAtHorizon(bright, note("time after sunset", days * ASUS, Unit.ASUS), sunset + days)


@rule("10.2-5")
def moon_after_sunset(source: Equations, jdn: Whole, place: Place) -> MoonAtHorizon:
    """When the Moon sets after sunset in the bright half, or rises after it in the dark half.

    Asus after sunset, and a Julian day. The verses repeat the step only for the bright half.
    """
    ascensions(place.latitude)
    with unrecorded():
        sunset = sunrise_and_sunset(source, jdn, place).sunset
        bright = normalize(elongation(source, sunset)) < 180
    return _after_sunset(source, note("sunset", sunset, Unit.JULIAN_DAY), place.latitude, bright)


def moonrise_events(source: Equations, start: float, stop: float, place: Place) -> list[Event]:
    """One a night: the text has no rule for a rising or a setting by day."""
    with unrecorded():
        found = moon_after_sunset(source, days_around(start, stop), place)
    lags = found.asus / ASUS * _MINUTES_IN_DAY
    rows = zip(
        *(as_array(each).tolist() for each in (found.bright_half, found.jd, lags)), strict=True
    )
    events = [
        Event(
            Happening.MOONSET if bright else Happening.MOONRISE, (Body.MOON,), jd, {"lag_min": lag}
        )
        for bright, jd, lag in rows
        if start <= jd < stop
    ]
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
    apart = note("sine of the difference of declinations", sin(moon_declination - sun_declination))
    bahu = (GNOMON * sin(latitude) - hypotenuse * apart) / cos(off_the_pole(latitude))
    return note("bāhu", bahu, Unit.ANGULAS)


@rule("10.9, 10.15")
def bright_width(elongation: Real, diameter: Real = 12.0) -> Real:
    """The width of the Moon's bright part, which grows evenly with the elongation.

    In the unit of the diameter, from degrees.
    """
    twelfths = 60 * (180 - absolute(normalize(elongation) - 180)) / PHASE_DIVISOR
    return note("bright width", twelfths * diameter / 12, Unit.ANGULAS)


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


@rule("10.6-15")
def horns(
    source: Equations, jdn: int, place: Place, horns_hypotenuse: HornsHypotenuse = "noon"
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
        sun, moon = local_sun(source, jd, place), sight(source, Body.MOON, jd)
        declination = true_declination(moon.tropical, moon.latitude)
        hour_angle = sun.hour_angle_of(moon.tropical)
        at_noon = horns_hypotenuse == "noon"
        sanku = (
            cos(latitude - declination) if at_noon else sanku_at(hour_angle, declination, latitude)
        )
        disc = discs_at(source, jd).moon
    if sanku <= 0:
        return None
    note("sunrise" if morning else "sunset", jd, Unit.JULIAN_DAY)
    note("declination of the Sun", sun.declination, Unit.DEGREES)
    note("declination of the Moon", declination, Unit.DEGREES)
    hypotenuse = note("hypotenuse of the Moon's shadow", GNOMON * RADIUS / sanku, Unit.ANGULAS)
    bahu = horns_bahu(sun.declination, declination, hypotenuse, latitude)
    karna = note("karṇa", sqrt(bahu**2 + GNOMON**2), Unit.ANGULAS)
    diameter = disc / minutes_in_angula(hour_angle, moon.circle(latitude).half_day)
    note("disc of the Moon", diameter, Unit.ANGULAS)
    bright = bright_width(moon.tropical - sun.tropical, diameter)
    figure = horns_figure(float(bahu), float(diameter), float(bright), morning)
    return Horns(jd, float(drawn_angle(bahu, karna)), figure)
