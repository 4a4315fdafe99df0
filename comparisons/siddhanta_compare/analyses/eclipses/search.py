"""Asking texts for their eclipses, and telling which of them are the same one."""

from collections.abc import Iterable, Mapping

from siddhanta import Eclipses, Place, Text
from siddhanta.caveats import Topic
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.names import Names, as_list, means_all
from siddhanta_compare.failures import search_with_margin

Kinds = str | Iterable[str] | None
Occasion = dict[str, Eclipse]
"""One eclipse, as each text that predicts it has it, by the text's label."""

USUAL_KINDS = (EclipseKind.LUNAR, EclipseKind.SOLAR)
MOMENTS = ("first", "second", "middle", "third", "last")
TOPICS = (Topic.ECLIPSES, Topic.SPHERE)
"""The caveats that bear on an eclipse."""
SAME_ECLIPSE_DAYS = 7.0
"""A text may be hours or days out, but two eclipses of a kind are at least a month apart."""
DAYS_AT_ONCE = 26 * 36525
"""A search of many centuries at once is far faster than one for each, and needs little memory."""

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
    """Return those of a span, with any just outside it that another text may put inside."""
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
