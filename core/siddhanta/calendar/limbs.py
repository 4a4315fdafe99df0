"""The limbs (aṅgas) of the almanac: tithi, nakṣatra, yoga and karaṇa, and when each ends."""

from typing import NamedTuple

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.calendar.conventions import EndingRule
from siddhanta.calendar.luminaries import ELONGATION_RATE, MOON_RATE, SUN_RATE, Luminaries
from siddhanta.calendar.own_rules import no_calendar
from siddhanta.interfaces import TimeReckoning
from siddhanta.text import Text

TITHI_ARC = 12.0
KARANA_ARC = 6.0
YOGA_ARC = 360 / 27
ABHIJIT = 28
"""Abhijit's number, so that the other 27 keep theirs. It lies between the 21st and the 22nd."""


@frozen(eq=False)
class Naksatras:
    """The divisions of a text's zodiac, in order from 0°."""

    ends: Floats
    numbers: Ints

    @classmethod
    def of(cls, text: Text) -> "Naksatras":
        """Return a text's own nakṣatras, or else 27 equal ones."""
        own = None if text.lacks(TimeReckoning) else text.require(TimeReckoning).naksatra_ends()
        numbers = np.arange(1, 28)
        if own is None:
            return cls(as_array(numbers * 360 / 27), numbers)
        if len(own) not in (27, 28) or not np.all(np.diff([0, *own]) > 0) or own[-2] >= 360:
            raise no_calendar(text, "its naksatra_ends are not 27 or 28 rising longitudes")
        return cls(as_array(own), np.insert(numbers, 21, ABHIJIT) if len(own) == 28 else numbers)

    def index(self, longitude: Floats) -> Ints:
        """Return the index, from 0, of the nakṣatra that holds each longitude."""
        return np.searchsorted(self.ends[:-1], longitude, side="right").astype(np.int64)

    def passed(self, first: int, last: int) -> tuple[int, ...]:
        """Return the nakṣatras' numbers from one to another, both included, round the circle."""
        twice_round = self.numbers.tolist() * 2
        start = twice_round.index(first)
        return tuple(twice_round[start : twice_round.index(last, start) + 1])


def division(arc: Floats, size: float) -> Ints:
    """Return the number, from 1, of the equal part of the circle in which an arc ends."""
    index = np.floor(as_array(normalize(arc)) / size).astype(np.int64)
    return np.minimum(index + 1, round(360 / size))


class Endings(NamedTuple):
    """When each of the four ends, as Julian days in UT."""

    tithi: Floats
    naksatra: Floats
    yoga: Floats
    karana: Floats


def endings(luminaries: Luminaries, jd: Floats, rule: EndingRule) -> Endings:
    """Return when the tithi, nakṣatra, yoga and karaṇa that run at each instant end."""
    sun, moon = luminaries.sun(jd), luminaries.moon(jd)
    naksatras = Naksatras.of(luminaries.text)
    sun_speed, moon_speed = as_array(SUN_RATE), as_array(MOON_RATE)
    if rule is EndingRule.LINEAR:
        sun_speed, moon_speed = luminaries.speed(Body.SUN, jd), luminaries.speed(Body.MOON, jd)
        if not np.all((sun_speed > 0) & (moon_speed > sun_speed)):
            raise no_calendar(luminaries.text, "by its speeds the Moon does not gain on the Sun")
    apart, together = moon - sun, moon + sun
    tithi_end = as_array(TITHI_ARC * division(apart, TITHI_ARC))
    karana_end = as_array(KARANA_ARC * division(apart, KARANA_ARC))
    yoga_end = as_array(YOGA_ARC * division(together, YOGA_ARC))
    naksatra_end = naksatras.ends[naksatras.index(moon)]
    stepped = Endings(
        jd + wrap(tithi_end - apart) / (moon_speed - sun_speed),
        jd + wrap(naksatra_end - moon) / moon_speed,
        jd + wrap(yoga_end - together) / (moon_speed + sun_speed),
        jd + wrap(karana_end - apart) / (moon_speed - sun_speed),
    )
    if rule is EndingRule.LINEAR:
        return stepped
    return Endings(
        luminaries.solve(luminaries.elongation, tithi_end, stepped.tithi, ELONGATION_RATE),
        luminaries.solve(luminaries.moon, naksatra_end, stepped.naksatra, MOON_RATE),
        luminaries.solve(luminaries.sum, yoga_end, stepped.yoga, MOON_RATE + SUN_RATE),
        luminaries.solve(luminaries.elongation, karana_end, stepped.karana, ELONGATION_RATE),
    )
