"""Mean places at an instant: the book's own, an almanac's, or another text's."""

from attrs import frozen

from siddhanta import Body, MeanMotion, Unit, note
from siddhanta.arrays import Real, normalize, shaped_like
from siddhanta.bodies import INNER_PLANETS
from siddhanta.derivation import unrecorded
from siddhanta.frames import AYANAMSAS
from siddhanta.line_marks import ours
from siddhanta_sarvananda.constants.almanacs import SUN_APOGEE
from siddhanta_sarvananda.motion import days, mean_motions
from siddhanta_sarvananda.motion.accurate_moon import MeanPlaces
from siddhanta_sarvananda.motion.almanacs import (
    ALMANAC_BODIES,
    School,
    almanac_ayanamsa,
    almanac_mean,
)
from siddhanta_sarvananda.motion.days import Count
from siddhanta_sarvananda.motion.orbits import aphelion, planet_node
from siddhanta_sarvananda.motion.sun import sun_apogee
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import MINUTE


@frozen(eq=False)
class Means:
    """The mean places of one instant, in tropical degrees: the book's own, or the `source`'s."""

    jd: Real
    count: Count
    secular: bool
    source: MeanMotion | None

    def longitude(self, body: Body) -> Real:
        if self.source:
            return self.source.mean_longitude(body, self.jd)
        return mean_motions.mean_longitude(body, self.count, self.secular)

    def apogee(self, body: Body) -> Real:
        # A geocentric source has no aphelia for Mercury and Venus, so they keep the book's.
        if self.source and (self.source.heliocentric or body not in INNER_PLANETS):
            return self.source.apogee(body, self.jd)
        if body is Body.SUN:
            return sun_apogee(self.count.years, self.secular)
        if body is Body.MOON:
            return self.longitude(Body.MOON_APOGEE)
        return aphelion(body, self.count.years)

    def node(self, body: Body) -> Real:
        if self.source:
            return self.source.node(body, self.jd)
        if body is Body.MOON:
            return self.longitude(Body.MOON_NODE)
        return planet_node(body, self.count.years)


def lunar_means(means: Means) -> MeanPlaces:
    """The mean places that the rules for the Sun and the Moon need."""
    return MeanPlaces(
        sun=means.longitude(Body.SUN),
        sun_apogee=means.apogee(Body.SUN),
        moon=means.longitude(Body.MOON),
        apogee=means.apogee(Body.MOON),
        node=means.node(Body.MOON),
    )


def sidereal_mean(school: School, body: Body, count: Count) -> Real:
    """An almanac's mean Sun, Moon or lunar apogee."""
    own = mean_motions.mean_longitude(body, count, secular=False)
    return almanac_mean(school, body, own, count.cakras, count.days)


def count(options: Options, jd: Real) -> Count:
    return days.count_at(jd, options.meridian)


def years(options: Options, jd: Real) -> Real:
    """The whole years since Śaka 1826, without a record of how they were found."""
    with unrecorded():
        return count(options, jd).years


def means_at(options: Options, jd: Real) -> Means:
    """The mean places on which the book's own equations work, even if an almanac is chosen."""
    return Means(jd, count(options, jd), options.secular, options.borrowed_means)


def mean_longitude(options: Options, body: Body, jd: Real) -> Real:
    if options.almanac != "own" and body in ALMANAC_BODIES:
        return from_almanac(options, sidereal_mean(options.almanac, body, count(options, jd)), jd)
    return means_at(options, jd).longitude(body)


def mean_speed(options: Options, body: Body, jd: Real) -> Real:
    if options.borrowed_means is not None:
        return options.borrowed_means.mean_speed(body, jd)
    return shaped_like(mean_motions.daily_motion(body) * MINUTE, jd)


def apogee(options: Options, body: Body, jd: Real) -> Real:
    if body is Body.MOON:
        return mean_longitude(options, Body.MOON_APOGEE, jd)
    if body is Body.SUN and options.almanac != "own":
        return from_almanac(options, SUN_APOGEE, jd)
    return means_at(options, jd).apogee(body)


def ayanamsa(options: Options, jd: Real) -> Real:
    if options.borrowed_means is not None:
        return options.borrowed_means.ayanamsa(jd)
    if options.almanac != "own":
        with unrecorded():
            counted = count(options, jd)
        return almanac_ayanamsa(options.almanac, counted.cakras, counted.days)
    choice = options.ayanamsa
    if choice == "own":
        return mean_motions.ayanamsa(years(options, jd))
    degrees = AYANAMSAS[choice](jd) if isinstance(choice, str) else shaped_like(choice, jd)
    mark = ours("the book leaves the choice to its user")
    return note("chosen ayanāṃśa", degrees, Unit.DEGREES, "I.2.46", term="ayanāṃśa", **mark)


def from_almanac(options: Options, sidereal: Real, jd: Real) -> Real:
    """The tropical longitude of a place in the almanac's zodiac."""
    with unrecorded():
        tropical = normalize(sidereal + ayanamsa(options, jd))
    mark = ours("the almanac's place, made tropical")
    return note("with the ayanāṃśa", tropical, Unit.LONGITUDE, "II.3.16", **mark)
