"""Asking a text for the Moon's horns."""

from siddhanta import Phenomena, Place, Text, Unsupported
from siddhanta.interfaces.phenomena import Horns


def find_horns(text: Text, jdn: int, place: Place) -> Horns:
    """Return the text's horns on a civil day, or raise `Unsupported` if it gives none."""
    found = text.require(Phenomena).horns(jdn, place)
    if found is None:
        raise Unsupported(f"the rule of {text.label} gives no horns on this day")
    return found
