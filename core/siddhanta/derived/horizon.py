"""Heliacal events, first crescents and moonrises, by exact spherical astronomy."""

from typing import Protocol

import numpy as np

from siddhanta.arrays import Bools, Floats, Ints, Real, as_array, normalize, wrap
from siddhanta.bodies import Body
from siddhanta.dates import civil_day
from siddhanta.derived.scans import zeros
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.interfaces.sphere import Daylight
from siddhanta.places import Place
from siddhanta.roots import bisect

_EAST, _WEST = -1, 1
_CHANGES = {
    (_EAST, True): Happening.APPEARS_EAST,
    (_EAST, False): Happening.VANISHES_EAST,
    (_WEST, True): Happening.APPEARS_WEST,
    (_WEST, False): Happening.VANISHES_WEST,
}
HALF_MONTH = 17
"""The days before a span in which its first crescent may already have been seen."""
_MOON_HOUR_ANGLE_A_DAY = 347.8


class View(Protocol):
    """The heavens from one place, by a text or by the sky. Angles are degrees."""

    @property
    def place(self) -> Place:
        """Where the observer stands."""

    def daylight(self, days: Ints) -> Daylight:
        """Return sunrise and sunset on the `days`, which are Julian day numbers."""

    def at_twilight(self, target: Body | Star, jd: Floats, side: int) -> tuple[Floats, Floats]:
        """Return the hour angle and declination of `target` at the instants `jd`.

        Those are sunrises if `side` is −1, and sunsets if it is +1.
        """

    def moon_altitude(self, jd: Floats) -> Floats:
        """Return the altitude of the Moon's centre at the instants `jd`, without parallax."""

    def moon_elongation(self, jd: Floats) -> Floats:
        """Return the Moon's longitude minus the Sun's at the instants `jd`, from 0° up to 360°."""

    def limits(self, target: Body | Star, jd: Floats) -> Floats:
        """Return the least arc at which `target` is visible, at each of the instants `jd`."""


def find_heliacal_events(view: View, target: Body | Star, start: float, stop: float) -> list[Event]:
    """Return when `target` appears and vanishes in a `view`, from `start` up to `stop`.

    Each event is on the first morning or evening on which its arc has passed the limit.
    """
    who = (target.name if isinstance(target, Star) else target,)
    events = []
    for side, (times, happens) in _twilights(view, start - 2, stop + 1).items():
        limits = view.limits(target, times)
        arcs = _arc_from_horizon(*view.at_twilight(target, times, side), side, view.place)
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


def find_first_crescents(view: View, limit: float, start: float, stop: float) -> list[Event]:
    """Return the first crescents in a `view`, from `start` up to `stop`.

    Each is a month's first sunset after which the Moon stays up for more than `limit` degrees.
    """
    sunsets, happens = _twilights(view, start - HALF_MONTH, stop + 1)[_WEST]
    elongation = view.moon_elongation(sunsets)
    hour_angle, declination = view.at_twilight(Body.MOON, sunsets, _WEST)
    arcs = _arc_from_horizon(hour_angle, declination, _WEST, view.place)
    is_up = altitude(hour_angle, declination, view.place) > 0
    too_near = np.abs(arcs) <= limit  # false where the arc is NaN, as the Moon does not set
    seen = np.flatnonzero(happens & (elongation < 180) & is_up & ~too_near)
    lunation = np.cumsum(np.diff(elongation, prepend=elongation[:1]) < 0)
    first = seen[np.unique(lunation[seen], return_index=True)[1]]
    first = first[(sunsets[first] >= start) & (sunsets[first] < stop)]
    if not first.size:
        return []
    lags = _minutes_to_moonset(view, sunsets[first], hour_angle[first])
    return [
        Event(
            Happening.FIRST_CRESCENT,
            (Body.MOON,),
            float(sunsets[day]),
            {"lag_min": lag, "elongation_deg": float(elongation[day]), "limit_deg": limit},
        )
        for day, lag in zip(first, lags, strict=True)
    ]


def find_moonrises(view: View, start: float, stop: float) -> list[Event]:
    """Return when the Moon's centre crosses the horizon of a `view`, from `start` up to `stop`."""
    instants, rising = zeros(
        lambda jd: np.sin(np.radians(view.moon_altitude(jd))), start, stop, 0.125
    )
    return [
        Event(Happening.MOONRISE if is_rising else Happening.MOONSET, (Body.MOON,), jd)
        for jd, is_rising in zip(instants.tolist(), rising, strict=True)
    ]


def half_day(declination: Real, place: Place) -> Floats:
    """Return half the arc above the horizon, in degrees. It is NaN if the body never crosses."""
    sine = np.tan(np.radians(place.latitude)) * np.tan(np.radians(declination))
    return as_array(90 + np.degrees(np.arcsin(np.where(np.abs(sine) <= 1, sine, np.nan))))


def altitude(hour_angle: Floats, declination: Floats, place: Place) -> Floats:
    """Return the degrees above the horizon."""
    latitude, north = np.radians(place.latitude), np.radians(declination)
    sine = np.sin(latitude) * np.sin(north)
    sine += np.cos(latitude) * np.cos(north) * np.cos(np.radians(hour_angle))
    return as_array(np.degrees(np.arcsin(np.clip(sine, -1, 1))))


def _twilights(view: View, start: float, stop: float) -> dict[int, tuple[Floats, Bools]]:
    """Return each day's sunrise and sunset, and whether it has them. If not, the time is noon."""
    longitude = view.place.longitude
    days = np.arange(civil_day(start, longitude), civil_day(max(start, stop), longitude) + 1)
    daylight = view.daylight(days)
    happens = np.isfinite(as_array(daylight.sunrise)) & np.isfinite(as_array(daylight.sunset))
    return {
        side: (np.where(happens, times, days - longitude / 360), happens)
        for side, times in ((_EAST, daylight.sunrise), (_WEST, daylight.sunset))
    }


def _arc_from_horizon(hour_angle: Floats, declination: Floats, side: int, place: Place) -> Floats:
    """Return the degrees of the equator since a body rose or until it sets, if it stood still."""
    return as_array(wrap(half_day(declination, place) - side * hour_angle))


def _minutes_to_moonset(view: View, sunsets: Floats, hour_angle: Floats) -> list[float | None]:
    """Return the minutes from each sunset to moonset, or None if the Moon stays up all night."""
    lowest = sunsets + normalize(180 - hour_angle) / _MOON_HOUR_ANGLE_A_DAY
    minutes = ((bisect(view.moon_altitude, sunsets, lowest, 1e-6) - sunsets) * 1440).tolist()
    sets = (view.moon_altitude(sunsets) >= 0) & (view.moon_altitude(lowest) < 0)
    return [lag if has_set else None for lag, has_set in zip(minutes, sets, strict=True)]
