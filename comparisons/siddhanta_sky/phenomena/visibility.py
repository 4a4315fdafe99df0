"""A text's criterion of visibility, applied to the real Sun, Moon, planets and stars."""

from contextlib import suppress

import numpy as np

from siddhanta.arrays import Bools, Floats, as_array, normalize, wrap
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS, Body
from siddhanta.dates import civil_day
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Phenomena
from siddhanta.interfaces.phenomena import Event, Happening, Star
from siddhanta.places import Place
from siddhanta.roots import bisect
from siddhanta.text import Text
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.motion import places
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.phenomena.stars import star_vector
from siddhanta_sky.sphere import horizon
from siddhanta_sky.sphere.appearance import altitude, hour_angle_and_declination
from siddhanta_sky.sphere.daylight import find_daylight

_EAST, _WEST = -1, 1
_CHANGES = {
    (_EAST, True): Happening.APPEARS_EAST,
    (_EAST, False): Happening.VANISHES_EAST,
    (_WEST, True): Happening.APPEARS_WEST,
    (_WEST, False): Happening.VANISHES_WEST,
}
_HALF_MONTH = 17
_MOON_HOUR_ANGLE_A_DAY = 347.8


def limit_of(source: Text | None, target: Body | Star, near_inferior: bool = False) -> float:
    """Return the least arc at which a body is visible, by the text that is being measured."""
    if source is None:
        raise Unsupported(
            "the sky has no criterion of visibility of its own, and takes that of a text "
            "that is measured against it"
        )
    if target in (Body.SUN, *LUNAR_POINTS):
        raise Unsupported(f"sky has no rule for the visibility of {target}")
    return source.require(Phenomena).visibility_limit(target, near_inferior)


def caveats(source: Text | None) -> list[str]:
    """Say whose criterion is used, if the text has one for the Moon or for a planet."""
    if source is None:
        return []
    for body in (Body.MOON, Body.JUPITER):
        with suppress(Unsupported):
            limit_of(source, body)
            return [
                "The sky's heliacal events and first crescents apply the criterion of "
                f"{source.about.name} to the real positions. They are not sightings."
            ]
    return []


def heliacal_events(
    observatory: Observatory,
    criterion: Phenomena,
    target: Body | Star,
    start: float,
    stop: float,
    place: Place,
) -> list[Event]:
    observatory.span_for(start, stop, 3)
    who = (target.name if isinstance(target, Star) else target,)
    events = []
    for side, (times, happens) in _twilights(observatory, start - 2, stop + 1, place).items():
        limits = _limits(observatory, criterion, target, times)
        hour_angle, declination = as_array(observatory.observe(_local_place, times, target, place))
        arcs = _arc_from_horizon(hour_angle, declination, side, place)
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


def first_crescents(
    observatory: Observatory, limit: float, start: float, stop: float, place: Place
) -> list[Event]:
    observatory.span_for(start, stop, _HALF_MONTH + 1)
    sunsets, happens = _twilights(observatory, start - _HALF_MONTH, stop + 1, place)[_WEST]
    elongation = as_array(observatory.observe(places.elongation, sunsets))
    hour_angle, declination = as_array(observatory.observe(_local_place, sunsets, Body.MOON, place))
    arcs = _arc_from_horizon(hour_angle, declination, _WEST, place)
    is_up = horizon.altitude(hour_angle, declination, place.latitude) > 0
    too_near = np.abs(arcs) <= limit  # false where the arc is NaN, as the Moon does not set
    seen = np.flatnonzero(happens & (elongation < 180) & is_up & ~too_near)
    lunation = np.cumsum(np.diff(elongation, prepend=elongation[:1]) < 0)
    first = seen[np.unique(lunation[seen], return_index=True)[1]]
    first = first[(sunsets[first] >= start) & (sunsets[first] < stop)]
    lags = _minutes_to_moonset(observatory, sunsets[first], hour_angle[first], place)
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
    observatory: Observatory, start: float, stop: float, place: Place
) -> dict[int, tuple[Floats, Bools]]:
    """Return each day's sunrise and sunset, and whether it has them. If not, the time is noon."""
    days = np.arange(civil_day(start, place.longitude), civil_day(stop, place.longitude) + 1)
    # The arc runs between two centres on one horizon, so the Sun has no refraction either.
    daylight = find_daylight(observatory, days, place, 0.0)
    happens = np.isfinite(as_array(daylight.sunrise))
    return {
        side: (np.where(happens, times, days - place.longitude / 360), happens)
        for side, times in ((_EAST, daylight.sunrise), (_WEST, daylight.sunset))
    }


def _local_place(sky: Snapshot, target: Body | Star, place: Place) -> Floats:
    """Return rows of hour angle and declination."""
    vector = star_vector(sky, target) if isinstance(target, Star) else sky.ecliptic(target)
    return hour_angle_and_declination(sky, vector, place)


def _arc_from_horizon(hour_angle: Floats, declination: Floats, side: int, place: Place) -> Floats:
    """Return the degrees of the equator since a body rose or until it sets, if it stood still."""
    half_day = 90 + horizon.ascensional_difference(declination, place.latitude)
    return as_array(wrap(half_day - side * hour_angle))


def _limits(
    observatory: Observatory, criterion: Phenomena, target: Body | Star, jd: Floats
) -> Floats:
    limits = np.full_like(jd, criterion.visibility_limit(target))
    if isinstance(target, Body) and target in INNER_PLANETS:
        in_orbit = observatory.observe(places.orbital_longitude, jd, target)
        anomaly = in_orbit - observatory.observe(places.longitude, jd, Body.SUN)
        limits[horizon.cos(anomaly) < 0] = criterion.visibility_limit(target, True)
    return limits


def _minutes_to_moonset(
    observatory: Observatory, sunsets: Floats, hour_angle: Floats, place: Place
) -> list[float | None]:
    """Return the minutes from each sunset to moonset, or None if the Moon stays up all night."""

    def height(jd: Floats) -> Floats:
        return as_array(observatory.observe(altitude, jd, Body.MOON, place))

    lowest = sunsets + normalize(180 - hour_angle) / _MOON_HOUR_ANGLE_A_DAY
    minutes = ((bisect(height, sunsets, lowest, 1e-6) - sunsets) * 1440).tolist()
    return [lag if sets else None for lag, sets in zip(minutes, height(lowest) < 0, strict=True)]
