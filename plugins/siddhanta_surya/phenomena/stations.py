"""Stations. The text has two rules for them, which disagree."""

from bisect import bisect_left
from functools import partial

from siddhanta import Body, Equations, MeanMotion, Unit, note, rule
from siddhanta.arrays import Real, as_array, wrap
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import crossings
from siddhanta_surya.constants.phenomena import STATIONS
from siddhanta_surya.motion.equations import planet_place
from siddhanta_surya.motion.means import row_for

_WIDEST_DISAGREEMENT = 50
"""The days by which the two rules for a station can differ."""


@rule("2.53-55")
def retrograde_arc(body: Body) -> tuple[int, int]:
    """The śīghra anomalies of the fourth step at which a planet turns back and forward again.

    Both are in degrees.
    """
    first = row_for(STATIONS, body, "stations")
    remark = "one e-text has 83, against the others and 2.55" if body == Body.VENUS else ""
    note("anomaly of turning back", first, Unit.DEGREES, "2.53", term="vakra", remark=remark)
    return first, note("anomaly of turning forward", 360 - first, Unit.DEGREES, "2.54")


@rule("2.53-55")
def is_retrograde(means: MeanMotion, body: Body, jd: float) -> bool:
    """Whether a planet is retrograde, by its anomaly and not by the sign of its speed."""
    begins, ends = retrograde_arc(body)
    with unrecorded():
        anomaly = planet_place(means, body, jd).anomaly
    note("śīghra anomaly of step 4", anomaly, Unit.LONGITUDE, "2.53", term="kendra")
    return bool(begins < anomaly < ends)


def station_events(source: Equations, body: Body, start: float, stop: float) -> list[Event]:
    """Return the stations by 2.53-55, each with the instant when the speed of 2.50-51 is zero."""
    means, (turns_back, turns_forward) = source.require(Epicyclic), retrograde_arc(body)
    margin = _WIDEST_DISAGREEMENT
    zeros, rising = crossings(lambda jd: source.speed(body, jd), start - margin, stop + margin, 1.0)

    def past(limit: int, jd: Real) -> Real:
        return wrap(means.anomalies(body, jd)[1] - limit)

    events = []
    for what, limit, by_speed in (
        (Happening.TURNS_RETROGRADE, turns_back, zeros[~rising].tolist()),
        (Happening.TURNS_DIRECT, turns_forward, zeros[rising].tolist()),
    ):
        instants = crossings(partial(past, limit), start, stop, 10.0, jump=180)[0]
        with unrecorded():
            longitudes = as_array(source.longitude(body, instants))
        for jd, longitude in zip(instants.tolist(), longitudes.tolist(), strict=True):
            details = {"sidereal_longitude_deg": longitude, "by_speed_jd_ut": _near(by_speed, jd)}
            events.append(Event(what, (body,), jd, details))
    return sorted(events, key=lambda event: event.jd)


def _near(ordered: list[float], jd: float) -> float | None:
    """Return the nearest of some instants to `jd`, or None if it is too far to be that station."""
    after = bisect_left(ordered, jd)
    neighbours = ordered[max(after - 1, 0) : after + 1]
    near = [each for each in neighbours if abs(each - jd) < _WIDEST_DISAGREEMENT]
    return min(near, key=lambda each: abs(each - jd), default=None)
