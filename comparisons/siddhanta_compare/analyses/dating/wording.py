"""The words that the table and the figure of a dating share."""

from collections.abc import Sequence

from siddhanta import Body
from siddhanta.bodies import FIVE_PLANETS


def names_of(elements: Sequence[Body]) -> str:
    """Return the elements in words. All five planets are "the planets"."""
    if not set(FIVE_PLANETS) <= set(elements):
        return ", ".join(body.label for body in elements)
    others = [body.label for body in elements if body not in FIVE_PLANETS]
    return ", ".join([*others, "the planets"])
