"""Finding the syzygies near a node, all of a span at once."""

import numpy as np
from attrs import frozen

from siddhanta import Body, Unit, note
from siddhanta.arrays import Real, bhuja
from siddhanta.classical.syzygies import mean_syzygies
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.sources import BorrowedSunAndMoon, OwnSunAndMoon
from siddhanta_sarvananda.eclipses.syzygy import ghatis_since, mean_rate, syzygy_near
from siddhanta_sarvananda.marks import BORROWED
from siddhanta_sarvananda.motion import discs
from siddhanta_sarvananda.motion.accurate_moon import SPEED_INTERVAL, rate_by_difference
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

# There is no eclipse when the mean Sun is so many degrees from a node.
_NO_ECLIPSE_BEYOND = 26


@frozen
class Syzygy:
    """A new or full moon. Longitudes are degrees, speeds minutes a day, and other arcs minutes."""

    jd: float
    sun: float
    mean_sun: float
    node: float
    sun_speed: float
    moon_speed: float
    latitude: float
    latitude_rate: float
    parallax: float
    sun_diameter: float
    moon_diameter: float


@frozen
class SyzygyFinder:
    options: Options
    sun_and_moon: OwnSunAndMoon | BorrowedSunAndMoon

    @property
    def borrows(self) -> bool:
        return isinstance(self.sun_and_moon, BorrowedSunAndMoon)

    def syzygies(self, elongation: float, start: float, stop: float) -> list[Syzygy]:
        """The syzygies near a node in the span, and perhaps some just outside it."""
        mean = self.sun_and_moon.mean

        def apart(jd: Real) -> Real:
            return mean(Body.MOON, jd) - mean(Body.SUN, jd)

        with unrecorded():
            times = mean_syzygies(apart, elongation, start - 3, stop + 3, mean_rate(apart, start))
            from_node = bhuja(mean(Body.SUN, times) - mean(Body.MOON_NODE, times))
            near = from_node < _NO_ECLIPSE_BEYOND
            return self.syzygies_near(times[near], elongation) if np.any(near) else []

    def syzygies_near(self, guess: Real, elongation: float) -> list[Syzygy]:
        source, scales = self.sun_and_moon, self.sun_and_moon.scales
        jd = syzygy_near(self.options, source.approach, guess, elongation)
        now = source.approach(jd)
        node = source.mean(Body.MOON_NODE, jd)
        latitude = source.latitude(jd, at_syzygy=True)
        if self.options.latitude_rate_rule == "speed":
            rate = discs.latitude_rate(now.body_speed, now.body - node)
        else:
            with unrecorded():
                later = source.latitude(jd + SPEED_INTERVAL / GHATIS_IN_DAY, at_syzygy=False)
            rate = rate_by_difference(latitude * MINUTE, later * MINUTE)
        columns = (
            *(jd, now.sun, source.mean(Body.SUN, jd), node, now.sun_speed, now.body_speed),
            latitude,
            rate,
            _scaled(discs.moon_parallax(now.body_speed), scales.parallax),
            _scaled(discs.sun_diameter(now.sun_speed), scales.sun),
            _scaled(discs.moon_diameter(now.body_speed), scales.moon),
        )
        return [Syzygy(*row) for row in np.column_stack(columns).tolist()]

    def elements(self, syzygy: Syzygy, origin_jd: float) -> Elements:
        """The elements of a syzygy, with times counted from the mean sunrise `origin_jd`."""
        mean_sun = float(self.sun_and_moon.mean(Body.SUN, origin_jd))
        return Elements(
            t0=ghatis_since(origin_jd, syzygy.jd, "syzygy", "parvānta"),
            sun=syzygy.sun,
            mean_sun=mean_sun,
            relative_speed=(syzygy.moon_speed - syzygy.sun_speed) / GHATIS_IN_DAY,
            latitude=syzygy.latitude,
            latitude_rate=syzygy.latitude_rate / GHATIS_IN_DAY,
            parallax=syzygy.parallax,
            sun_diameter=syzygy.sun_diameter,
            moon_diameter=syzygy.moon_diameter,
            sun_speed=syzygy.sun_speed / GHATIS_IN_DAY,
        )

    def remark(self, own: str) -> str:
        """An eclipse's own remark, and one more if an option that chooses the Moon was ignored."""
        remarks = [own] if own else []
        if not self.borrows and (self.options.moon != "accurate" or self.options.almanac != "own"):
            remarks.append("by the accurate Moon of I.5")
        return "; ".join(remarks)


def _scaled(minutes: Real, scale: float) -> Real:
    if scale == 1:
        return minutes
    scaled = minutes * scale
    return note(
        "the same, for the given sizes", scaled, Unit.ARCMINUTES, "I.5.12b, I.5.13", **BORROWED
    )
