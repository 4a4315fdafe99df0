"""Matching a text's events with the reference's."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from siddhanta import Body
from siddhanta.interfaces.phenomena import Event

_MOON_WINDOW = 5.0


def is_across_equator(event: Event) -> bool:
    """Return whether this is the repetition of a pāta with the Moon across the equator."""
    return event.details.get("occurrence") == "other side"


def sort_of(event: Event) -> Hashable:
    """Return what two events must share to be the same one."""
    entered = tuple(event.details.get(key) for key in ("sign", "naksatra", "motion"))
    return event.what, event.who, is_across_equator(event), entered


def pair_events(
    ours: Sequence[Event], theirs: Sequence[Event], window: float
) -> list[tuple[Event | None, Event | None]]:
    """Return pairs of the text's event and the reference's, with None for one that is missing.

    Two events of one sort are the same if each is the other's nearest, within `window` days.
    """
    sorts: dict[Hashable, tuple[list[Event], list[Event]]] = defaultdict(lambda: ([], []))
    for side, events in enumerate((ours, theirs)):
        for event in sorted(events, key=lambda each: each.jd):
            sorts[sort_of(event)][side].append(event)
    pairs: list[tuple[Event | None, Event | None]] = []
    for own, real in sorts.values():
        nearest_real, nearest_own = _nearest(own, real), _nearest(real, own)
        unpaired = dict(enumerate(real))
        for number, (event, other) in enumerate(zip(own, nearest_real, strict=True)):
            reach = min(window, _MOON_WINDOW) if Body.MOON in event.who else window
            is_mutual = bool(real) and nearest_own[other] == number
            is_same = is_mutual and abs(real[other].jd - event.jd) <= reach
            pairs.append((event, unpaired.pop(other) if is_same else None))
        pairs += [(None, event) for event in unpaired.values()]
    return pairs


def _nearest(events: Sequence[Event], others: Sequence[Event]) -> list[int]:
    """Return for each event the index of the nearest of `others`, which are in order of time."""
    times = np.array([each.jd for each in others])
    halfway = (times[1:] + times[:-1]) / 2
    return [int(index) for index in np.searchsorted(halfway, [each.jd for each in events])]
