"""What a text offers, and why it lacks the rest."""

from attrs import frozen

from siddhanta import Text
from siddhanta.interfaces import INTERFACES
from siddhanta_compare.failures import why_lacking


@frozen
class Entry:
    """One text of the catalogue."""

    text: Text
    capabilities: tuple[str, ...]
    reasons: tuple[str, ...]
    """One for each interface that the text lacks."""


def describe(text: Text) -> Entry:
    """Return the text's entry."""
    reasons = {interface.capability: why_lacking(text, interface) for interface in INTERFACES}
    offered = tuple(name for name, reason in reasons.items() if not reason)
    return Entry(text, offered, tuple(filter(None, reasons.values())))
