"""The Sun and the Moon on which the procedure works: the book's own, or another text's.

Longitudes are tropical degrees, and latitudes are minutes.
"""

from attrs import evolve, frozen

from siddhanta import Body, Equations, MeanMotion, Text, Unit, note
from siddhanta.arrays import Real, normalize
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.frames import Frame, frame_shift
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.rules import NO_VERSE
from siddhanta_sarvananda.eclipses.syzygy import Approach, mean_rate
from siddhanta_sarvananda.marks import BORROWED
from siddhanta_sarvananda.motion import discs, luminaries, mean_places
from siddhanta_sarvananda.motion.accurate_moon import (
    SPEED_INTERVAL,
    accurate_latitude,
    rate_by_difference,
    syzygy_latitude,
)
from siddhanta_sarvananda.motion.luminaries import accurate_moon_of
from siddhanta_sarvananda.motion.sun import sun_speed
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE


@frozen
class DiscScales:
    """What the book's discs are multiplied by."""

    parallax: float = 1.0
    sun: float = 1.0
    moon: float = 1.0


@frozen(eq=False)
class OwnSunAndMoon:
    """The book's Sun and its Moon of I.5, which it prescribes for eclipses."""

    options: Options
    scales = DiscScales()

    def mean(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            means = mean_places.means_at(self.options, jd)
            return means.node(Body.MOON) if body is Body.MOON_NODE else means.longitude(body)

    def approach(self, jd: Real) -> Approach:
        mean, sun = luminaries.lunar_inputs(self.options, jd)
        moon = accurate_moon_of(mean, sun).longitude
        moon_speed = luminaries.accurate_moon_speed(self.options, jd)
        return Approach(moon, sun.longitude, moon_speed, sun_speed(sun.anomaly))

    def latitude(self, jd: Real, at_syzygy: bool) -> Real:
        with unrecorded():
            mean, sun = luminaries.lunar_inputs(self.options, jd)
            moon = accurate_moon_of(mean, sun)
        if at_syzygy:
            return syzygy_latitude(moon.longitude, mean)
        return accurate_latitude(moon.in_orbit, moon.longitude, sun.longitude, mean)


@frozen(eq=False)
class BorrowedSunAndMoon:
    """Another text's Sun and Moon. Their speeds are found from their places, by I.5.7."""

    equations: Equations
    means: MeanMotion
    scales: DiscScales

    def mean(self, body: Body, jd: Real) -> Real:
        with unrecorded():
            if body is Body.MOON_NODE:
                own = self.means.node(Body.MOON, jd)
            else:
                own = self.means.mean_longitude(body, jd)
            return normalize(own + frame_shift(self.means, Frame.TROPICAL, jd))

    def approach(self, jd: Real) -> Approach:
        moon, moon_speed = self._place_and_speed(Body.MOON, jd)
        sun, sun_motion = self._place_and_speed(Body.SUN, jd)
        return Approach(moon, sun, moon_speed, sun_motion)

    def latitude(self, jd: Real, at_syzygy: bool) -> Real:
        with unrecorded():
            minutes = self.equations.latitude(Body.MOON, jd) / MINUTE
        label = f"Moon's latitude by {self.equations.label}"
        return note(label, minutes, Unit.ARCMINUTES, NO_VERSE, term="śara", **BORROWED)

    def _place_and_speed(self, body: Body, jd: Real) -> tuple[Real, Real]:
        with unrecorded():
            now = self.equations.tropical_longitude(body, jd)
            later = self.equations.tropical_longitude(body, jd + SPEED_INTERVAL / GHATIS_IN_DAY)
        note(f"{body.label} by {self.equations.label}", now, Unit.LONGITUDE, NO_VERSE, **BORROWED)
        return now, rate_by_difference(now, later)


def _scales_for(sizes: Sizes, moon_speed: float, sun_motion: float) -> DiscScales:
    """Scales that give the discs another text's sizes at the mean speeds, in minutes a day."""
    minutes_in_yojana = 360 / MINUTE / sizes.moon_orbit
    sun = sizes.sun * minutes_in_yojana * sun_motion / moon_speed
    with unrecorded():
        return DiscScales(
            sizes.earth / 2 * minutes_in_yojana / float(discs.moon_parallax(moon_speed)),
            sun / float(discs.sun_diameter(sun_motion)),
            sizes.moon * minutes_in_yojana / float(discs.moon_diameter(moon_speed)),
        )


def borrow(source: Text, sizes: Sizes | None) -> BorrowedSunAndMoon:
    """The Sun and Moon of `source`, with discs of its `sizes` if those are given."""
    borrowed = BorrowedSunAndMoon(
        source.require(Equations), source.require(MeanMotion), DiscScales()
    )
    with unrecorded():
        # A source that lacks the latitude or the node says so now.
        borrowed.latitude(J2000, at_syzygy=True)
        borrowed.mean(Body.MOON_NODE, J2000)
    if sizes is None:
        return borrowed
    moon = mean_rate(lambda jd: borrowed.mean(Body.MOON, jd), J2000)
    sun = mean_rate(lambda jd: borrowed.mean(Body.SUN, jd), J2000)
    return evolve(borrowed, scales=_scales_for(sizes, moon / MINUTE, sun / MINUTE))
