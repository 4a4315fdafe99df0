"""Going on when one text has no answer, and near the edge of an ephemeris."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from siddhanta import OutOfRange, Text
from siddhanta.date_format import Span
from siddhanta.errors import NO_ANSWER
from siddhanta.names import as_list, means_all
from siddhanta.registry import TextLike
from siddhanta_compare.context import Context, Texts

T = TypeVar("T")


class Failures:
    """Why some texts give no answer.

    A date outside the ephemeris is an error for a text that the user named, and a dash for others.
    """

    def __init__(self, named: Iterable[Text] = ()) -> None:
        self._named = {text.label for text in named}
        self.reasons: dict[tuple[str, str], str] = {}

    def require(self, text: Text) -> None:
        """Treat the text as if it had been named."""
        self._named.add(text.label)

    def accepted(self, text: Text) -> tuple[type[Exception], ...]:
        """Return the errors that show as a dash for this text."""
        return NO_ANSWER if text.label in self._named else (*NO_ANSWER, OutOfRange)

    @contextmanager
    def catching(self, text: Text, topic: str) -> Iterator[None]:
        """Leave the block, and keep the reason, if the text cannot answer."""
        try:
            yield
        except self.accepted(text) as error:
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


def choose(
    context: Context, texts: Texts, against: Text | None = None
) -> tuple[list[Text], Failures]:
    """Return the texts of a result, without any reference, and a record for their failures."""
    written: list[TextLike] = as_list(texts)
    chosen = context.texts_against(against, written) if against else context.texts(written)
    return chosen, Failures(context.registry.get(each) for each in written if not means_all(each))


def why_lacking(text: Text, interface: type[Text]) -> str | None:
    """Return why a text does not offer an interface, which may be a fault, or None if it does."""
    try:
        return text.lacks(interface)
    except NO_ANSWER as error:
        return str(error)


def search_with_margin(
    search: Callable[[float, float], list[T]], span: Span, margin: float
) -> list[T]:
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
