"""The book's time reckoning and mean motions, behind the core's interfaces."""

from siddhanta.arrays import Real, normalize, shaped_like
from siddhanta.bodies import Body
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.frames import AYANAMSAS
from siddhanta.interfaces import MeanMotion, TimeReckoning
from siddhanta.text import Zodiac
from siddhanta_sarvananda import days, mean_motions
from siddhanta_sarvananda.calendars.almanacs import (
    ALMANAC_BODIES,
    School,
    almanac_ayanamsa,
    almanac_mean,
)
from siddhanta_sarvananda.calendars.pancanga import unequal_naksatra_ends
from siddhanta_sarvananda.constants.almanacs import SUN_APOGEE
from siddhanta_sarvananda.days import Count
from siddhanta_sarvananda.marks import ours
from siddhanta_sarvananda.means import BorrowedMeans, Means, OwnMeans
from siddhanta_sarvananda.options import SarvanandaOptions
from siddhanta_sarvananda.units import MINUTE


def sidereal_mean(school: School, body: Body, count: Count) -> Real:
    """An almanac's mean Sun, Moon or lunar apogee."""
    own = mean_motions.mean_longitude(body, count, secular=False)
    return almanac_mean(school, body, own, count.cakras, count.days)


class SarvanandaReckoning(SarvanandaOptions, TimeReckoning, MeanMotion):
    zodiac = Zodiac.TROPICAL
    borrowed: MeanMotion | None = None
    """The text whose mean motions stand in for the book's own."""

    @property
    def epoch(self) -> float:
        return float(days.mean_sunrise(days.EPOCH_JDN, self.meridian))

    @property
    def heliocentric(self) -> bool:
        return True

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        if weekday is not None:
            days.check_range("A weekday (Sunday is 0)", weekday, 0, 6)
            weekday += 1
        return days.ahargana(saka, months, tithis, weekday).since_epoch

    def naksatra_ends(self) -> tuple[float, ...] | None:
        return unequal_naksatra_ends() if self.naksatras == "unequal" else None

    def count(self, jd: Real) -> Count:
        return days.count_at(jd, self.meridian)

    def years(self, jd: Real) -> Real:
        """The whole years since Śaka 1826, without a record of how they were found."""
        with unrecorded():
            return self.count(jd).years

    def means_at(self, jd: Real) -> Means:
        """What the book's own equations work on, whatever the almanac."""
        own = OwnMeans(self.count(jd), self.secular)
        return own if self.borrowed is None else BorrowedMeans(self.borrowed, jd, own)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        if self.almanac != "own" and body in ALMANAC_BODIES:
            return self.from_almanac(sidereal_mean(self.almanac, body, self.count(jd)), jd)
        return self.means_at(jd).longitude(body)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        if self.borrowed is not None:
            return self.borrowed.mean_speed(body, jd)
        return shaped_like(mean_motions.daily_motion(body) * MINUTE, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        if body is Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        if body is Body.SUN and self.almanac != "own":
            return self.from_almanac(SUN_APOGEE, jd)
        return self.means_at(jd).apogee(body)

    def node(self, body: Body, jd: Real) -> Real:
        return self.means_at(jd).node(body)

    def ayanamsa(self, jd: Real) -> Real:
        if self.borrowed is not None:
            return self.borrowed.ayanamsa(jd)
        if self.almanac != "own":
            with unrecorded():
                count = self.count(jd)
            return almanac_ayanamsa(self.almanac, count.cakras, count.days)
        choice = self.zero_point
        if choice == "own":
            return mean_motions.ayanamsa(self.years(jd))
        degrees = AYANAMSAS[choice](jd) if isinstance(choice, str) else shaped_like(choice, jd)
        return note(
            "chosen ayanāṃśa",
            degrees,
            Unit.DEGREES,
            "I.2.46",
            term="ayanāṃśa",
            **ours("the book leaves the choice to its user"),
        )

    def from_almanac(self, sidereal: Real, jd: Real) -> Real:
        """The tropical longitude of a place in the almanac's zodiac."""
        with unrecorded():
            tropical = normalize(sidereal + self.ayanamsa(jd))
        return note(
            "with the ayanāṃśa",
            tropical,
            Unit.LONGITUDE,
            "II.3.16",
            **ours("the almanac's place, made tropical"),
        )
