"""A text's criterion of visibility, applied to the real Sun, Moon, planets and stars."""

from collections.abc import Callable
from functools import partial

import numpy as np

from siddhanta.arrays import Bools, Floats, as_array, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.dates import civil_day
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.places import Place
from siddhanta.roots import bisect
from siddhanta_sky import horizon
from siddhanta_sky.base import SkyBase
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.search import TOLERANCE
from siddhanta_sky.stars import star_vector

Limit = Callable[[bool], float]
"""The least arc of visibility, given whether an inner planet is near inferior conjunction."""

_EAST, _WEST = -1, 1
_CHANGES = {
    (_EAST, True): Happening.APPEARS_EAST,
    (_EAST, False): Happening.VANISHES_EAST,
    (_WEST, True): Happening.APPEARS_WEST,
    (_WEST, False): Happening.VANISHES_WEST,
}
_HALF_MONTH = 17
_MOON_HOUR_ANGLE_A_DAY = 347.8


def find_heliacal_events(
    sky: SkyBase, target: Body | Star, limit: Limit, start: float, stop: float, place: Place
) -> list[Event]:
    sky.span_for(start, stop, 3)
    who = (target.name if isinstance(target, Star) else target,)
    events = []
    for side, (times, happens) in _twilights(sky, start - 2, stop + 1, place).items():
        hour_angle, declination = _hour_angle(sky, target, times, place)
        arcs = _arc_from_horizon(hour_angle, declination, side, place)
        limits = _limits(sky, target, limit, times)
        visible = arcs > limits
        # Near opposition the arc wraps, and it is NaN for a body that does not rise and set.
        steady = happens[1:] & happens[:-1] & (np.abs(np.diff(arcs)) < 180)
        events += [
            Event(
                _CHANGES[side, bool(visible[day])],
                who,
                float(times[day]),
                {"arc_deg": float(arcs[day]), "limit_deg": float(limits[day])},
            )
            for day in np.flatnonzero(steady & (visible[1:] != visible[:-1])) + 1
            if start <= times[day] < stop
        ]
    return sorted(events, key=lambda event: event.jd)


def find_first_crescents(
    sky: SkyBase, limit: float, start: float, stop: float, place: Place
) -> list[Event]:
    sky.span_for(start, stop, _HALF_MONTH + 1)
    sunsets, happens = _twilights(sky, start - _HALF_MONTH, stop + 1, place)[_WEST]
    elongation = as_array(
        normalize(sky.longitude(Body.MOON, sunsets) - sky.longitude(Body.SUN, sunsets))
    )
    hour_angle, declination = _hour_angle(sky, Body.MOON, sunsets, place)
    arcs = _arc_from_horizon(hour_angle, declination, _WEST, place)
    is_up = horizon.altitude(hour_angle, declination, place.latitude) > 0
    seen = np.flatnonzero(happens & (elongation < 180) & is_up & ~(np.abs(arcs) <= limit))
    lunation = np.cumsum(np.diff(elongation, prepend=elongation[:1]) < 0)
    first = seen[np.unique(lunation[seen], return_index=True)[1]]
    first = first[(sunsets[first] >= start) & (sunsets[first] < stop)]
    lags = _minutes_to_moonset(sky, sunsets[first], hour_angle[first], place)
    return [
        Event(
            Happening.FIRST_CRESCENT,
            (Body.MOON,),
            float(sunsets[day]),
            {"lag_min": lag, "elongation_deg": float(elongation[day]), "limit_deg": limit},
        )
        for day, lag in zip(first, lags, strict=True)
    ]


def _twilights(
    sky: SkyBase, start: float, stop: float, place: Place
) -> dict[int, tuple[Floats, Bools]]:
    """Each day's sunrise and sunset, and whether it has one. Noon stands in where it has not."""
    first = civil_day(start, place.longitude)
    last = civil_day(stop, place.longitude)
    days = np.arange(first, last + 1)
    # The arc runs between two centres on one horizon, so the Sun has no refraction either.
    daylight = sky.daylight_above(0.0, days, place)
    happens = np.isfinite(as_array(daylight.sunrise))
    return {
        side: (np.where(happens, times, days - place.longitude / 360), happens)
        for side, times in ((_EAST, daylight.sunrise), (_WEST, daylight.sunset))
    }


def _hour_angle(sky: SkyBase, target: Body | Star, jd: Floats, place: Place) -> Floats:
    """With the declination."""
    if not isinstance(target, Star):
        return sky.hour_angle_and_declination(target, jd, place)

    def read(snapshot: Snapshot) -> Floats:
        return snapshot.hour_angle_and_declination(star_vector(target, snapshot), place)

    return as_array(sky.observe(read, jd))


def _arc_from_horizon(hour_angle: Floats, declination: Floats, side: int, place: Place) -> Floats:
    """Degrees of the equator since a body rose, or until it sets, if it kept its place."""
    half_day = 90 + horizon.ascensional_difference(declination, place.latitude)
    return as_array(wrap(half_day - side * hour_angle))


def _limits(sky: SkyBase, target: Body | Star, limit: Limit, jd: Floats) -> Floats:
    if isinstance(target, Star) or target not in INNER_PLANETS:
        return np.full_like(jd, limit(False))
    anomaly = sky.orbital_longitude(target, jd) - sky.longitude(Body.SUN, jd)
    return np.where(horizon.cos(anomaly) < 0, float(limit(True)), limit(False))


def _minutes_to_moonset(
    sky: SkyBase, sunsets: Floats, hour_angle: Floats, place: Place
) -> list[float | None]:
    """None where the Moon stays up all night."""
    altitude = partial(sky.altitude, Body.MOON, place=place)
    lowest = sunsets + normalize(180 - hour_angle) / _MOON_HOUR_ANGLE_A_DAY
    minutes = (bisect(altitude, sunsets, lowest, TOLERANCE) - sunsets) * 1440
    sets = as_array(altitude(lowest)) < 0
    return [lag if does else None for lag, does in zip(minutes.tolist(), sets, strict=True)]
