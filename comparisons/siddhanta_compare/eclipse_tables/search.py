"""Asking texts for their eclipses, and telling which of them are the same one."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from typing import TypeVar

from siddhanta.errors import OutOfRange, Unsupported
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Eclipses, EclipseType
from siddhanta.names import Names, fold
from siddhanta.places import Place
from siddhanta.reckoning import Span
from siddhanta.text import Text
from siddhanta_compare.study import Study, Texts

T = TypeVar("T")
Kinds = str | Iterable[str] | None
Occasion = dict[str, Eclipse]
"""One eclipse, as each text that predicts it has it, by the text's label."""

USUAL_KINDS = (EclipseKind.LUNAR, EclipseKind.SOLAR)
SAME_ECLIPSE_DAYS = 7.0
"""A text may be hours or days out, but two eclipses of a kind are a month apart at the least."""

_KIND_NAMES = Names(
    "kind of eclipse",
    [
        (EclipseKind.LUNAR, ["lunar", "moon", "candra"]),
        (EclipseKind.SOLAR, ["solar", "sun", "sūrya"]),
        (EclipseKind.TRANSIT, ["transit", "transits"]),
    ],
)


def find_kinds(kinds: Kinds) -> list[EclipseKind]:
    """The named kinds, each once. None means lunar and solar, and ``all`` adds transits."""
    named = [kinds] if isinstance(kinds, str) else list(kinds or USUAL_KINDS)
    if "all" in map(fold, named):
        return list(EclipseKind)
    return list(dict.fromkeys(map(_KIND_NAMES.find, named)))


def is_noticeable(eclipse: Eclipse) -> bool:
    """Whether someone at the place could have seen it: a penumbra is too faint."""
    return eclipse.visible and eclipse.type is not EclipseType.PENUMBRAL


def widened(search: Callable[[float, float], list[T]], span: Span, margin: float) -> list[T]:
    """Search a span and a margin about it. Only the margin may lie outside an ephemeris."""
    start, stop = span.start - margin, span.stop + margin
    try:
        return search(start, stop)
    except OutOfRange as error:
        if span.start < error.first_jd or span.stop > error.last_jd:
            search(span.start, span.stop)  # so that the message names a date that was asked for
        # A text that borrows its places looks some way beyond the span that it is given.
        for inset in (0.0, 2.0, 45.0):
            try:
                first, last = error.first_jd + inset, error.last_jd - inset
                return search(min(max(start, first), span.start), max(min(stop, last), span.stop))
            except OutOfRange:
                continue
        raise


def eclipses_near(
    text: Text, kind: EclipseKind, span: Span, place: Place, margin: float = SAME_ECLIPSE_DAYS
) -> list[Eclipse]:
    """Those of a span, with any just outside it that another text may put inside."""
    source = text.require(Eclipses)
    return widened(lambda start, stop: source.eclipses(kind, start, stop, place), span, margin)


def occasions(by_label: Mapping[str, Iterable[Eclipse]]) -> list[Occasion]:
    """Group the eclipses of one kind that several texts predict, in order of time."""
    labelled = [(label, each) for label, eclipses in by_label.items() for each in eclipses]
    groups: list[Occasion] = []
    latest: dict[object, tuple[float, Occasion]] = {}
    for label, eclipse in sorted(labelled, key=lambda pair: pair[1].middle.jd):
        began, group = latest.get(eclipse.planet, (-float("inf"), {}))
        if eclipse.middle.jd - began > SAME_ECLIPSE_DAYS or label in group:
            groups.append(group := {})
            latest[eclipse.planet] = (eclipse.middle.jd, group)
        group[label] = eclipse
    return groups


class Excuses:
    """Why some texts give no answer. A text that was named must not leave its ephemeris."""

    def __init__(self, named: Iterable[Text] = ()) -> None:
        self._named = {text.label for text in named}
        self.reasons: dict[tuple[str, str], str] = {}

    @classmethod
    def for_named(cls, study: Study, texts: Texts) -> "Excuses":
        written = [texts] if isinstance(texts, Text | str | PathLike) else list(texts or [])
        named = [each for each in written if not (isinstance(each, str) and fold(each) == "all")]
        return cls(map(study.registry.get, named))

    @contextmanager
    def asking(self, text: Text, topic: str) -> Iterator[None]:
        """Leave the block, and keep the reason, if the text cannot answer."""
        try:
            yield
        except (Unsupported, OutOfRange) as error:
            if isinstance(error, OutOfRange) and text.label in self._named:
                raise
            self.reasons.setdefault((text.label, topic), str(error))

    def of(self, text: Text, topic: str) -> str | None:
        return self.reasons.get((text.label, topic))

    def keep_only(self, topic: str) -> None:
        self.reasons = {key: reason for key, reason in self.reasons.items() if key[1] == topic}

    def rows(self) -> list[dict[str, str]]:
        return [
            {"text": label, "topic": topic, "reason": reason}
            for (label, topic), reason in self.reasons.items()
        ]
