"""Small texts whose calendars can be worked out by hand."""

from siddhanta import About, Body, Equations, MeanMotion, TimeReckoning
from siddhanta.arrays import normalize
from siddhanta.places import Place

CALENDRICA_UJJAIN = Place(23.15, 75 + 46 / 60 + 6 / 3600)
KALI_MIDNIGHT = 588465.5 - CALENDRICA_UJJAIN.longitude / 360
ARYA_DAYS = 1577917500


class Uniform(Equations, MeanMotion):
    """A Sun and a Moon that leave 0° together and never change speed. No sphere, no ayanāṃśa."""

    bodies = (Body.SUN, Body.MOON)

    def __init__(self, year, month, start=KALI_MIDNIGHT, written=500):
        self.about = About(name="uniform", title="Uniform", year=written)
        self.start = start
        self.periods = {Body.SUN: year, Body.MOON: 1 / (1 / year + 1 / month)}

    def mean_longitude(self, body, jd):
        if body not in self.periods:
            raise self.no_rule_for(body)
        return normalize(360 * (jd - self.start) / self.periods[body])

    def longitude(self, body, jd):
        return self.mean_longitude(body, jd)


class WithAbhijit(Uniform, TimeReckoning):
    """Its 22nd division, Abhijit, runs from 276° to 281°."""

    epoch = KALI_MIDNIGHT

    def naksatra_ends(self):
        equal = [n * 360 / 27 for n in range(1, 28)]
        return (*equal[:20], 276.0, 281.0, *equal[21:])


def old_hindu():
    """Calendrica's old Hindu calendars: Āryabhaṭa's revolutions, counted from midnight."""
    return Uniform(ARYA_DAYS / 4320000, ARYA_DAYS / 53433336)
