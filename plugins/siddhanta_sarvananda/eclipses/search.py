"""Finding the syzygies near a node, all of a span at once."""

from collections.abc import Callable

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real, as_array, bhuja
from siddhanta.bodies import Body
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.roots import solve_angle
from siddhanta_sarvananda import discs
from siddhanta_sarvananda.accurate_moon import SPEED_INTERVAL, rate_by_difference
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.options import EclipseOptions
from siddhanta_sarvananda.eclipses.sources import Borrowing, DiscScales, OwnSunAndMoon, SunAndMoon
from siddhanta_sarvananda.eclipses.syzygy import (
    Approach,
    last_mean_sunrise,
    mean_rate,
    mean_syzygies,
    syzygy_time,
)
from siddhanta_sarvananda.luminaries import sun_of
from siddhanta_sarvananda.marks import BORROWED, STATED
from siddhanta_sarvananda.sun import sun_speed
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

CONJUNCTION, OPPOSITION = 0.0, 180.0
# Degrees of the mean Sun from a node. No eclipse or transit is near these.
_NO_ECLIPSE_BEYOND = 26
_NO_TRANSIT_BEYOND = 10


@frozen
class Syzygy:
    """Longitudes are degrees, speeds minutes a day, and the rest minutes."""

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


class SyzygyFinder:
    def __init__(self, text: EclipseOptions, borrowing: Borrowing | None = None) -> None:
        self.text = text
        self.borrows = borrowing is not None
        self.sun_and_moon: SunAndMoon = borrowing.sun_and_moon if borrowing else OwnSunAndMoon(text)
        self.disc_scales = borrowing.scales if borrowing else DiscScales()

    def syzygies(self, elongation: float, start: float, stop: float) -> list[Syzygy]:
        """Those near a node in the span, and perhaps some just outside it."""
        mean = self.sun_and_moon.mean

        def apart(jd: Real) -> Real:
            return mean(Body.MOON, jd) - mean(Body.SUN, jd)

        with unrecorded():
            times = mean_syzygies(apart, mean_rate(apart, start), elongation, start, stop)
            from_node = bhuja(mean(Body.SUN, times) - mean(Body.MOON_NODE, times))
            near = (from_node < _NO_ECLIPSE_BEYOND) & (times > start - 3) & (times < stop + 3)
            return self.syzygies_near(times[near], elongation) if near.any() else []

    def syzygies_near(self, guess: Real, elongation: float) -> list[Syzygy]:
        source, scales = self.sun_and_moon, self.disc_scales
        jd = self._time_of(source.approach, guess, elongation)
        now = source.approach(jd)
        node = source.mean(Body.MOON_NODE, jd)
        latitude = source.latitude(jd, at_syzygy=True)
        if self.text.latitude_rate_rule == "speed":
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
        """With times counted from a mean sunrise."""
        mean_sun = float(self.sun_and_moon.mean(Body.SUN, origin_jd))
        note(
            "mean sunrise, from which ghaṭīs count",
            origin_jd,
            Unit.JULIAN_DAY,
            "I.8.4",
            term="madhyārkodaya",
            **STATED,
        )
        return Elements(
            t0=note(
                "syzygy",
                (syzygy.jd - origin_jd) * GHATIS_IN_DAY,
                Unit.GHATIKAS,
                "I.6.3",
                term="parvānta",
                **STATED,
            ),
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

    def inferior_conjunctions(self, planet: Body, start: float, stop: float) -> Floats:
        """Those near a node in the span, and perhaps some just outside it, roughly."""

        def apart(jd: Real) -> Real:
            means = self.text.means_at(jd)
            return means.longitude(planet) - means.longitude(Body.SUN)

        def truly_apart(jd: Real) -> Real:
            return self.text.triangle(planet, jd).sighra.kendra

        with unrecorded():
            rate = mean_rate(apart, start)
            times = mean_syzygies(apart, rate, OPPOSITION, start, stop)
            times = solve_angle(truly_apart, OPPOSITION, times, rate, tolerance=1e-4)
            orbital = self.text.triangle(planet, times).orbital
        near = bhuja(orbital.longitude - orbital.node) < _NO_TRANSIT_BEYOND
        return as_array(times[near & (times > start - 1) & (times < stop + 1)])

    def planet_approach(self, planet: Body, jd: Real) -> Approach:
        """The planet's speed is its motion until the next day, as in the example of I.9."""
        longitude = self.text.longitude(planet, jd)
        with unrecorded():
            sun = sun_of(self.text.means_at(jd))
            tomorrow = self.text.longitude(planet, jd + 1)
        speed = rate_by_difference(longitude, tomorrow, GHATIS_IN_DAY)
        return Approach(longitude, sun.longitude, speed, sun_speed(sun.anomaly))

    def conjunction_time(self, planet: Body, guess: float) -> float:
        return float(self._time_of(lambda jd: self.planet_approach(planet, jd), guess, CONJUNCTION))

    def _time_of(
        self, approach: Callable[[Real], Approach], guess: Real, elongation: float
    ) -> Real:
        """The trial time is the last mean sunrise at Ujjain, whatever the guess was."""
        with unrecorded():
            day = last_mean_sunrise(
                syzygy_time(approach, guess, elongation, "repeated"), self.text.meridian
            )
        return syzygy_time(approach, day, elongation, self.text.syzygy_steps)


def _scaled(minutes: Real, scale: float) -> Real:
    if scale == 1:
        return minutes
    return note(
        "the same, for the given sizes",
        minutes * scale,
        Unit.ARCMINUTES,
        "I.5.12b, I.5.13",
        **BORROWED,
    )
