"""Small invented texts, each with a calendar rule of its own that can be worked by hand."""

import numpy as np

from siddhanta import About, Body, Equations, MeanMotion, Sphere, TimeReckoning
from siddhanta.interfaces.sphere import Daylight

START_JDN = 1903397  # in March 499
START = START_JDN - 0.5  # midnight at Greenwich, with the Sun and the Moon at 0°
YUGA = 1830  # days: 5 years of 366, and 62 lunar months
MONTH = YUGA / 62
SIGN = 30.5
TURNS = {Body.SUN: 5, Body.MOON: 67}


class Even(Equations):
    """A five-year yuga with no calendar rule."""

    about = About(name="even", title="An even Sun and Moon", year=499)
    bodies = (Body.SUN, Body.MOON)

    def longitude(self, body, jd):
        return self.speed(body, jd) * (jd - START) % 360

    def speed(self, body, jd):
        if body not in TURNS:
            raise self.no_rule_for(body)
        return 360 * TURNS[body] / YUGA + 0 * jd


class FiveYears(TimeReckoning, Even):
    """The 31st and the 61st months of each yuga are intercalary."""

    about = About(name="five-years", title="Fixed intercalary months", year=499)

    def lunar_month(self, jd):
        month = np.floor((jd - START) / MONTH).astype(int) % 62
        return (month - (month > 30) - (month > 60)) % 12 + 1


class LateSigns(TimeReckoning, Even):
    """Each saṅkrānti is two days after the Sun reaches the sign. Day 1 is two days later still."""

    about = About(name="late-signs", title="A table of saṅkrāntis", year=499)

    def last_sankranti(self, jd):
        return START + 2 + SIGN * np.floor((jd - START - 2) / SIGN)

    def solar_month_start(self, jd, place):
        return np.floor(jd + 0.5).astype(int) + 2


class TwoMoons(TimeReckoning, Even):
    """The calendar's Moon is 6° behind the best one."""

    about = About(name="two-moons", title="Another Moon for the calendar", year=499)

    def calendar_longitude(self, body, jd):
        return (self.longitude(body, jd) - (6 if body is Body.MOON else 0)) % 360


class WithMeans(FiveYears, LateSigns, TwoMoons, MeanMotion):
    """All those rules, in a text that can be mixed."""

    about = About(name="with-means", title="Every rule", year=499)
    means = None

    def mean_longitude(self, body, jd):
        if self.means:
            return self.means.mean_longitude(body, jd)
        return Even.longitude(self, body, jd)

    def longitude(self, body, jd):
        return self.mean_longitude(body, jd)

    def with_mean_motion(self, means):
        return self.replaced(means=means)


class OnlyDayLength(Sphere):
    about = About(name="only-day-length", title="A day of 32 ghaṭikās")

    def daylight(self, jdn, place):
        noon, length = jdn - place.longitude / 360, 32 / 60
        return Daylight(noon - length / 2, noon + length / 2, length + 0 * noon, 0 * jdn)
