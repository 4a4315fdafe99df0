"""An ephemeris as chains of links, from the barycentre of the solar system to each body."""

from collections.abc import Iterable

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Unsupported
from siddhanta.arrays import Floats
from siddhanta_sky.ephemeris.chebyshev import Segment

BARYCENTRE, EARTH_MOON, EARTH = 0, 3, 399
CODES = {
    Body.SUN: 10,
    Body.MOON: 301,
    Body.MERCURY: 1,
    Body.VENUS: 2,
    Body.MARS: 4,
    Body.JUPITER: 5,
    Body.SATURN: 6,
    Body.URANUS: 7,
    Body.NEPTUNE: 8,
}
"""NAIF's numbers. A planet is the barycentre of its system, under 0.1″ from its centre."""
_NAMES = {EARTH: "Earth"} | {code: body.label for body, code in CODES.items()}

Span = tuple[float, float]
"""A first and a last Julian day."""

SegmentStates = dict[tuple[Segment, ...], Floats]
"""What has been read for one array of instants. The Earth and the Moon share their segments."""


@frozen(eq=False)
class Link:
    """The vector from a centre to a body. Where segments overlap, the later one in the file counts.

    Light time and speeds need instants a few hours past an end. The nearest segment gives those.
    """

    centre: int
    segments: tuple[Segment, ...]
    scale: float = 1.0

    def state(self, tt: Floats, read: SegmentStates) -> Floats:
        if self.segments not in read:
            read[self.segments] = self._read(tt)
        return read[self.segments] * self.scale

    def _read(self, tt: Floats) -> Floats:
        if len(self.segments) == 1:
            return self.segments[0].state(tt)
        segments = self.segments[::-1]
        outside = [np.abs(tt - np.clip(tt, each.first, each.last)) for each in segments]
        nearest, state = np.argmin(outside, axis=0), np.empty((2, 3, tt.size))
        for number in np.unique(nearest):
            state[..., nearest == number] = segments[number].state(tt[nearest == number])
        return state


class Ephemeris:
    """The bodies of one ephemeris, and the dates that it covers.

    `links` are by NAIF's number. `unreadable` says, for a number, why its data cannot be used.
    """

    def __init__(self, name: str, links: dict[int, Link], unreadable: dict[int, str]) -> None:
        self.name = name
        self.chains: dict[int, list[Link]] = {}
        self._why_missing: dict[int, str] = {}
        for code in _NAMES:
            chain, end = _follow(links, code)
            if end == BARYCENTRE:
                self.chains[code] = chain
            else:
                self._why_missing[code] = unreadable.get(
                    end, f"it has no segment that links NAIF body {end} to the barycentre"
                )
        for code in (CODES[Body.SUN], EARTH, CODES[Body.MOON]):
            if code in self._why_missing:
                raise InputError(
                    f"The ephemeris {name} cannot give the {_NAMES[code]}: "
                    f"{self._why_missing[code]}. Use one of JPL's planetary files, "
                    "such as de440.bsp."
                )
        self.spans = _common_spans({link for chain in self.chains.values() for link in chain})
        """The spans of TT that are covered for every body, in order. Gaps lie between them."""
        if not self.spans:
            raise InputError(f"The bodies of the ephemeris {name} have no dates in common.")

    def state(self, code: int, tt: Floats, read: SegmentStates | None = None) -> Floats:
        """Return the barycentric position (km) and velocity (km a day). Shape (2, 3, n), ICRF."""
        if code in self._why_missing:
            raise Unsupported(
                f"the ephemeris {self.name} cannot give {_NAMES[code]}: {self._why_missing[code]}"
            )
        first, *others = self.chains[code]
        read = {} if read is None else read
        state = first.state(tt, read)
        for link in others:
            state += link.state(tt, read)
        if not np.isfinite(state).all():
            raise InputError(f"The ephemeris {self.name} is damaged. Download it again.")
        return state


def _follow(links: dict[int, Link], code: int) -> tuple[list[Link], int]:
    """Return the links from a body towards the barycentre, and the number at which they end."""
    chain: list[Link] = []
    while code in links and len(chain) < len(links):
        chain.append(links[code])
        code = links[code].centre
    return chain, code


def _common_spans(links: Iterable[Link]) -> list[Span]:
    common = [(-np.inf, np.inf)]
    for link in links:
        own = _joined((segment.first, segment.last) for segment in link.segments)
        shared = [(max(a[0], b[0]), min(a[1], b[1])) for a in common for b in own]
        common = [(first, last) for first, last in shared if first < last]
    return common


def _joined(spans: Iterable[Span]) -> list[Span]:
    """Return the spans in order, with those that touch or overlap made into one."""
    joined: list[Span] = []
    for first, last in sorted(spans):
        if joined and first <= joined[-1][1] + 1e-8:
            joined[-1] = (joined[-1][0], max(joined[-1][1], last))
        else:
            joined.append((first, last))
    return joined
