"""Invented texts whose events can be written down in closed form."""

import numpy as np

from siddhanta import About, Body, Equations, Sphere, Zodiac
from siddhanta.interfaces.sphere import Daylight

EPOCH = 2451545.0
SUN_RATE, MOON_RATE, NODE_RATE = 1.0, 13.0, -0.05
LOOP_DAYS, LOOP_RATE, LOOP_SWING = 400.0, 0.08, 9.0
SWING_DAYS, SWING = 580.0, 46.0


def looping(days):
    return LOOP_RATE * days + LOOP_SWING * np.sin(2 * np.pi * days / LOOP_DAYS)


FIRST_STATION = (
    LOOP_DAYS / (2 * np.pi) * np.arccos(-LOOP_RATE * LOOP_DAYS / (2 * np.pi * LOOP_SWING))
)


class Made(Equations):
    """Only longitudes. Jupiter loops, Venus swings about the Sun, and the rest are uniform."""

    about = About(name="made", title="An invented text", year=2000)
    bodies = (Body.SUN, Body.MOON, Body.VENUS, Body.MARS, Body.JUPITER, Body.MOON_NODE)

    def __init__(self, jupiter=looping):
        self.jupiter = jupiter

    def longitude(self, body, jd):
        days = jd - EPOCH
        if body is Body.JUPITER:
            return self.jupiter(days) % 360
        if body is Body.VENUS:
            return (days + SWING * np.sin(2 * np.pi * days / SWING_DAYS)) % 360
        rates = {Body.SUN: SUN_RATE, Body.MOON: MOON_RATE, Body.MARS: 0.5}
        rates[Body.MOON_NODE] = NODE_RATE
        if body not in rates:
            raise self.no_rule_for(body)
        return rates[body] * days % 360


class Flat(Made, Sphere):
    """A tropical text whose ecliptic is the equator, so that every day has twelve hours."""

    about = About(name="flat", title="A text without obliquity", year=2000)
    zodiac = Zodiac.TROPICAL

    def latitude(self, body, jd):
        return jd * 0.0

    def declination(self, body, jd):
        return jd * 0.0

    def daylight(self, jdn, place):
        noon = jdn - place.longitude / 360
        return Daylight(noon - 0.25, noon + 0.25, noon * 0 + 0.5, jdn * 0)

    def meridian_ascension(self, jd, place):
        return (self.longitude(Body.SUN, jd) + 360 * (jd - EPOCH) + place.longitude) % 360
