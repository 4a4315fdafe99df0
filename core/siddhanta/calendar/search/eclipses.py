"""The days on which a text puts some part of an eclipse."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.bodies import Body
from siddhanta.calendar.limbs import TITHI_ARC
from siddhanta.calendar.luminaries import tithi_end
from siddhanta.calendar.lunar import LunarDates
from siddhanta.calendar.names import ECLIPSE_TITHIS, NEW_MOON
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Eclipses, Latitudes
from siddhanta.interfaces.eclipses import EclipseKind, EclipseType, Moment
from siddhanta.places import Place
from siddhanta.text import Text

_GREATEST_LATITUDE = 2.0  # degrees: more than both discs and the parallax, by any text
_GREATEST_DELAY = 0.3  # days between a syzygy and a contact
_BARELY_SEEN = 0.01  # the magnitude that is used if the middle is below the horizon
_LONGEST_GAP = 3000.0  # days: one call to a text for so long a span costs less than two calls


@frozen(eq=False)
class EclipseDays:
    """Arrays that say which days have an eclipse, and whether it is above the horizon."""

    occurs: Bools
    visible: Bools
    magnitude: Floats
    """Up to 1, on the day on which it is best seen. It is slight if the middle is not seen."""


def eclipses_on(
    text: Text, kind: EclipseKind, place: Place, lunar: LunarDates, wanted: Ints
) -> EclipseDays:
    """Test the `wanted` indices of `lunar`, each of which is followed by its next day.

    Penumbral eclipses do not count. A text without rules for eclipses raises `Unsupported`.
    """
    procedure = text.require(Eclipses)
    near = wanted[(lunar.tithi[wanted] - ECLIPSE_TITHIS[kind] + 3) % NEW_MOON <= 5]
    start, stop = lunar.sunrise[near], lunar.sunrise[near + 1]
    syzygies = tithi_end(text, start, TITHI_ARC * ECLIPSE_TITHIS[kind])
    syzygies = syzygies[(syzygies > start - _GREATEST_DELAY) & (syzygies < stop + _GREATEST_DELAY)]
    size = len(lunar.jdn)
    found = EclipseDays(np.zeros(size, bool), np.zeros(size, bool), np.zeros(size))
    with unrecorded():
        syzygies = _near_a_node(text, syzygies)
        runs = np.split(syzygies, np.flatnonzero(np.diff(syzygies) > _LONGEST_GAP) + 1)
        spans = [(run[0] - 1, run[-1] + 1) for run in runs if run.size]
        eclipses = [each for span in spans for each in procedure.eclipses(kind, *span, place)]

    def days_between(first: Moment, last: Moment) -> Ints:
        return near[stop.searchsorted(first.jd, "right") : start.searchsorted(last.jd, "right")]

    for each in eclipses:
        if each.type is not EclipseType.PENUMBRAL:
            moments = [each.first or each.middle, each.middle, each.last or each.middle]
            seen = next((moment for moment in moments if moment.above_horizon), each.middle)
            days = days_between(moments[0], moments[-1])
            found.occurs[days] = True
            found.visible[days] |= each.visible
            if each.middle.above_horizon:
                found.magnitude[days_between(each.middle, each.middle)] = min(each.magnitude, 1.0)
            else:
                found.magnitude[days_between(seen, seen)] = _BARELY_SEEN
    return found


def _near_a_node(text: Text, syzygies: Floats) -> Floats:
    """Return the new or full moons at which the Moon is near enough to the ecliptic."""
    if not syzygies.size:
        return syzygies
    try:
        latitudes = text.require(Latitudes).latitude(Body.MOON, syzygies)
    except Unsupported:
        return syzygies
    return syzygies[np.abs(latitudes) < _GREATEST_LATITUDE]
