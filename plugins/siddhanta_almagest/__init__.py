"""Ptolemy's Almagest: the Greek work, and not a Sanskrit version of it."""

from siddhanta import Text, hookimpl
from siddhanta_almagest.text import Almagest

__all__ = ["Almagest"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Almagest()]
