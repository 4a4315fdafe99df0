"""What a text offers, and why it lacks the rest."""

from collections.abc import Mapping

from attrs import frozen

from siddhanta import InputError, Text, TextFault
from siddhanta.derived.origins import Origin, origin_of
from siddhanta.interfaces import INTERFACES
from siddhanta_compare.analyses.events.kinds import ALL_KINDS, Kind
from siddhanta_compare.failures import why_lacking


@frozen
class Entry:
    """One text of the catalogue."""

    text: Text
    capabilities: tuple[str, ...]
    reasons: tuple[str, ...]
    """One for each interface that the text lacks."""
    events: Mapping[str, Origin | None]
    """For each kind of event: the text has its own rule, or we derive it, or None for neither."""


def describe(text: Text) -> Entry:
    """Return which interfaces and events the text has, and why it lacks the others."""
    reasons = {interface.capability: why_lacking(text, interface) for interface in INTERFACES}
    offered = tuple(name for name, reason in reasons.items() if not reason)
    events = {kind.name: _origin(text, kind) for kind in ALL_KINDS}
    return Entry(text, offered, tuple(filter(None, reasons.values())), events)


def _origin(text: Text, kind: Kind) -> Origin | None:
    try:
        return origin_of(text, kind.method)
    except (TextFault, InputError):
        return None
