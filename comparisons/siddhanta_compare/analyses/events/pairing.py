"""Matching a text's events with the reference's."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from siddhanta.bodies import Body
from siddhanta.interfaces.phenomena import Event

Pair = tuple[Event | None, Event | None]
"""The text's event and the reference's. One may be missing."""

_MOON_WINDOW = 5.0


def pair_events(ours: Sequence[Event], theirs: Sequence[Event], window: float) -> list[Pair]:
    """Two events of one sort are the same if each is the other's nearest, within the window."""
    sorts: dict[object, tuple[list[Event], list[Event]]] = defaultdict(lambda: ([], []))
    for side, events in enumerate((ours, theirs)):
        for event in sorted(events, key=lambda each: each.jd):
            is_other_side = event.details.get("occurrence") == "other side"
            sorts[event.what, event.who, is_other_side][side].append(event)
    pairs: list[Pair] = []
    for mine, real in sorts.values():
        forward, backward, taken = _nearest(mine, real), _nearest(real, mine), set()
        for number, event in enumerate(mine):
            other = forward[number] if real else None
            reach = min(window, _MOON_WINDOW) if Body.MOON in event.who else window
            if (
                other is not None
                and backward[other] == number
                and abs(real[other].jd - event.jd) <= reach
            ):
                pairs.append((event, real[other]))
                taken.add(other)
            else:
                pairs.append((event, None))
        pairs += [(None, event) for number, event in enumerate(real) if number not in taken]
    return pairs


def _nearest(events: Sequence[Event], others: Sequence[Event]) -> list[int]:
    times = np.array([each.jd for each in others])
    found: list[int] = np.searchsorted(
        (times[1:] + times[:-1]) / 2, [e.jd for e in events]
    ).tolist()
    return found
