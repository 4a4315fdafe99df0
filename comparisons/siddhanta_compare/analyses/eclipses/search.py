"""Asking texts for their eclipses, and telling which of them are the same one."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from siddhanta import Eclipses, Place, Text, Unsupported
from siddhanta.caveats import Topic
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment, WorldEclipse
from siddhanta.names import Names, as_list, means_all
from siddhanta_compare.failures import search_with_margin

T = TypeVar("T")
Kinds = str | Iterable[str] | None
Occasion = dict[str, Eclipse]
"""The predictions of one eclipse by several texts. The key is the text's label."""

USUAL_KINDS = (EclipseKind.LUNAR, EclipseKind.SOLAR)
MOMENTS = ("first", "second", "middle", "third", "last")
TOPICS = (Topic.ECLIPSES, Topic.SPHERE)
"""The topics of the caveats that concern an eclipse."""
SAME_ECLIPSE_DAYS = 7.0
"""A text may be wrong by hours or days, but two eclipses of a kind are at least a month apart."""
DAYS_AT_ONCE = 26 * 36525
"""A search of many centuries at once is far faster than one for each, and needs little memory."""
FURTHEST_YEARS = 30
_REACHES = (20.0, 400.0, FURTHEST_YEARS * 365.25)
"""Days searched on either side of the date, one after another until something is found."""

_KIND_NAMES = Names(
    "kind of eclipse",
    [
        (EclipseKind.LUNAR, ["lunar", "moon", "candra"]),
        (EclipseKind.SOLAR, ["solar", "sun", "sūrya"]),
        (EclipseKind.TRANSIT, ["transit", "transits"]),
    ],
)


def find_kinds(kinds: Kinds) -> list[EclipseKind]:
    """Return the named kinds, each once. None means lunar and solar, and ``all`` adds transits."""
    named: list[str] = as_list(kinds) or [*USUAL_KINDS]
    if any(map(means_all, named)):
        return list(EclipseKind)
    return list(dict.fromkeys(map(_KIND_NAMES.find, named)))


def is_noticeable(eclipse: Eclipse) -> bool:
    """Return whether someone at the place could have seen it. A penumbra is too faint."""
    return eclipse.visible and eclipse.type != EclipseType.PENUMBRAL


def moments_of(eclipse: Eclipse | None) -> dict[str, Moment | None]:
    """Return the four contacts and the middle by name, with None for those that do not occur."""
    return {name: getattr(eclipse, name, None) for name in MOMENTS}


def eclipses_near(
    text: Text, kind: EclipseKind, span: Span, place: Place, margin: float = SAME_ECLIPSE_DAYS
) -> list[Eclipse]:
    """Return the eclipses of a span and of a `margin` of days on each side.

    The margin is needed because another text may put such an eclipse inside the span.
    """
    source = text.require(Eclipses)
    found = search_with_margin(
        lambda start, stop: source.eclipses(kind, start, stop, place), span, margin
    )
    return [each for each in found if span.start - margin <= each.middle.jd < span.stop + margin]


def occasions(by_label: Mapping[str, Iterable[Eclipse]]) -> list[Occasion]:
    """Group the eclipses of one kind that several texts predict, in order of time."""
    labelled = [(label, each) for label, eclipses in by_label.items() for each in eclipses]
    groups: list[Occasion] = []
    latest: dict[object, tuple[float, Occasion]] = {}
    for label, eclipse in sorted(labelled, key=lambda pair: pair[1].middle.jd):
        began, group = latest.get(eclipse.planet, (-float("inf"), {}))
        if eclipse.middle.jd - began > SAME_ECLIPSE_DAYS or label in group:
            group = {}
            groups.append(group)
            latest[eclipse.planet] = (eclipse.middle.jd, group)
        group[label] = eclipse
    return groups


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
