"""The eclipse that a date stands for."""

from collections.abc import Callable
from typing import TypeVar

from siddhanta import Eclipses, Place, Text, Unsupported
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, WorldEclipse
from siddhanta_compare.analyses.eclipses.search import USUAL_KINDS, eclipses_near, is_noticeable
from siddhanta_compare.failures import search_with_margin

T = TypeVar("T")

FURTHEST_YEARS = 30
_REACHES = (20.0, 400.0, FURTHEST_YEARS * 365.25)
"""Days searched on either side of the date, one after another until something is found."""


def _nearest(
    within: Callable[[float], list[T]], middle: Callable[[T], float], jd: float
) -> T | None:
    for reach in _REACHES:
        if found := within(reach):
            return min(found, key=lambda each: abs(middle(each) - jd))
    return None


def nearest_eclipse(
    text: Text, kind: EclipseKind | None, jd: float, place: Place, *, visible: bool = False
) -> Eclipse | None:
    """Return the text's eclipse whose middle is nearest, or None if it has none within 30 years.

    Without a kind it is lunar or solar. It may be penumbral or below the horizon, unless
    `visible` is set. Raises `Unsupported` if the text has no such eclipses.
    """
    kinds = [EclipseKind(kind)] if kind else USUAL_KINDS

    def within(reach: float) -> list[Eclipse]:
        found, refusals = [], []
        for each in kinds:
            try:
                found += eclipses_near(text, each, Span(jd, jd), place, reach)
            except Unsupported as refusal:
                refusals.append(refusal)
        if len(refusals) == len(kinds):
            raise refusals[0]
        return [eclipse for eclipse in found if is_noticeable(eclipse) or not visible]

    return _nearest(within, lambda eclipse: eclipse.middle.jd, jd)


def nearest_world_eclipse(text: Text, jd: float) -> WorldEclipse | None:
    """Return the nearest solar eclipse anywhere on the Earth."""
    search = text.require(Eclipses).world_eclipses
    return _nearest(
        lambda reach: search_with_margin(search, Span(jd, jd), reach),
        lambda each: each.middle_jd,
        jd,
    )
