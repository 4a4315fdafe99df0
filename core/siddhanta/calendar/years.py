"""Numbering the Sun's circuits from the Kali epoch, whatever the length of a text's year."""

from contextlib import suppress
from functools import lru_cache

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array, wrap
from siddhanta.calendar.luminaries import MOON_RATE, SUN_RATE, Luminaries
from siddhanta.calendar.own_rules import no_calendar
from siddhanta.dates import GREATEST_YEAR, KALI_JDN, decimal_year, jd_of_year
from siddhanta.errors import OutOfRange, Unsupported
from siddhanta.interfaces import TimeReckoning
from siddhanta.text import Text

_USUAL_YEAR = 365.2575  # between the texts' sidereal year and the real one
_USUAL_AGE = 500
_BASELINES = (1, 16, 256, 2048)  # years: the rate found from each gives the whole turns in the next


@frozen
class YearScale:
    """Kali years as a straight line in time. It need only be right to a few months."""

    epoch: float
    length: float

    def signs(self, jd: Floats, sun: Floats) -> Ints:
        """Return the signs that the Sun has passed since the Kali epoch, given its longitude."""
        years = np.rint((jd - self.epoch) / self.length - sun / 360)
        return np.asarray(12 * years + np.floor(sun / 30), dtype=np.int64)

    def entry(self, signs: Ints) -> Floats:
        """Return roughly when the Sun has passed so many signs, as Julian days."""
        return as_array(self.epoch + self.length * signs / 12)


USUAL_SCALE = YearScale(KALI_JDN, _USUAL_YEAR)


def _own_age(text: Text) -> float:
    """Return an instant of the text's own age, when its year has the usual number."""
    if text.about.year is not None:
        return float(jd_of_year(text.about.year))
    with suppress(Unsupported):
        epoch = text.require(TimeReckoning).epoch
        if abs(float(decimal_year(epoch))) < GREATEST_YEAR:
            return epoch
    return float(jd_of_year(_USUAL_AGE))


def _check_motions(luminaries: Luminaries, start: float) -> None:
    """Refuse a Sun or Moon so unlike the real one that the searches would skip months.

    In the year from `start`, each must move forward, at a mean rate within a tenth of the real one.
    """
    days = start + as_array(np.arange(366))
    bodies = (("Sun", luminaries.sun, SUN_RATE), ("Moon", luminaries.moon, MOON_RATE))
    for name, longitude, rate in bodies:
        steps = as_array(wrap(np.diff(longitude(days))))
        if not abs(steps.mean() / rate - 1) < 0.1:
            cause = f"its {name} moves {steps.mean():z.2f}° a day, and the real one {rate:.2f}°"
            raise no_calendar(luminaries.text, cause)
        if steps.min() < 0:
            raise no_calendar(luminaries.text, f"its {name} sometimes moves backward")


@lru_cache(maxsize=64)
def year_scale(luminaries: Luminaries) -> YearScale:
    """Return the text's own year, measured from its Sun. Then no number is skipped or repeated."""
    own_age = _own_age(luminaries.text)
    spans = _USUAL_YEAR * as_array([0, *_BASELINES])
    try:
        suns = luminaries.sun(own_age + spans)
    except OutOfRange:  # an ephemeris keeps the real year
        return USUAL_SCALE
    _check_motions(luminaries, own_age)
    rate = 360 / _USUAL_YEAR
    for span, arc in zip(spans[1:], suns[1:] - suns[0], strict=True):
        rate += float(wrap(arc - rate * span)) / span
    years = USUAL_SCALE.signs(as_array(own_age), suns[:1])[0] // 12 + suns[0] / 360
    return YearScale(float(own_age - years * 360 / rate), float(360 / rate))


def signs_passed(luminaries: Luminaries, jd: Floats) -> Ints:
    """Return the signs that the Sun has entered since the Kali epoch, at each instant."""
    own = luminaries.own_sankrantis(jd)
    when, sun = (jd, luminaries.sun(jd)) if own is None else own
    return year_scale(luminaries).signs(when, sun)
