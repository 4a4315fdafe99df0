"""Stations. The text has two rules for them, which disagree."""

import numpy as np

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

    Degrees.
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
    """The stations by 2.53-55. Each also has the instant when the speed of 2.50-51 is zero."""
    means, limits = source.require(Epicyclic), retrograde_arc(body)
    margin = _WIDEST_DISAGREEMENT
    zeros, rising = crossings(lambda jd: source.speed(body, jd), start - margin, stop + margin, 1.0)

    def by_anomaly(what: Happening, limit: int) -> list[Event]:
        def past_limit(jd: Real) -> Real:
            return wrap(means.anomalies(body, jd)[1] - limit)

        instants = crossings(past_limit, start, stop, 10.0, jump=180)[0]
        with unrecorded():
            longitudes = as_array(source.longitude(body, instants))
        same_turn = zeros[rising == (what == Happening.TURNS_DIRECT)]
        alike = np.concatenate([[-np.inf], same_turn, [np.inf]])
        after = np.searchsorted(alike, instants)
        earlier = instants - alike[after - 1] < alike[after] - instants
        nearest = np.where(earlier, alike[after - 1], alike[after])
        events = []
        for jd, other, longitude in zip(
            instants.tolist(), nearest.tolist(), longitudes.tolist(), strict=True
        ):
            by_speed = other if abs(other - jd) < margin else None
            details = {"sidereal_longitude_deg": longitude, "by_speed_jd_ut": by_speed}
            events.append(Event(what, (body,), jd, details))
        return events

    turns = map(by_anomaly, (Happening.TURNS_RETROGRADE, Happening.TURNS_DIRECT), limits)
    return sorted((event for events in turns for event in events), key=lambda event: event.jd)
