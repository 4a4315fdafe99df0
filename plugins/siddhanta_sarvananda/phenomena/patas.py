"""Mahāpātas near an instant or in a span, by either method."""

from collections.abc import Iterator
from functools import partial

from siddhanta import Text, rule
from siddhanta.arrays import as_array
from siddhanta.roots import crossings
from siddhanta_sarvananda.options import Options, PataMethod
from siddhanta_sarvananda.phenomena.classical_pata import classical_patas
from siddhanta_sarvananda.phenomena.pata_table import patas_by_table
from siddhanta_sarvananda.phenomena.rough_patas import Pata, PataKind, past_pata_at, rough_pata

_METHODS = {"table": patas_by_table, "classical": classical_patas}
_FARTHEST = 9
"""Days from the rough time to the middle."""
_AT_ONCE = 256


@rule("I.11.1-13, I.11.15")
def pata_near(
    book: Text, kind: PataKind, near_jd: float, pata_method: PataMethod = "table"
) -> Pata | None:
    """The pāta whose rough time is nearest to an instant, or none if the discs stay apart.

    The half sum of the diameters is in minutes.
    """
    rough = as_array(rough_pata(book, kind, near_jd))
    return _METHODS[pata_method](Options.of(book), kind, rough)[0]


def patas_in_span(options: Options, kind: PataKind, start: float, stop: float) -> Iterator[Pata]:
    """The pātas of one kind in a span, and perhaps some just outside it."""
    past = partial(past_pata_at, options, kind)
    near = crossings(past, start - _FARTHEST, stop + _FARTHEST, 5.0, jump=180)[0]
    rough = as_array(rough_pata(options.text, kind, near))
    for first in range(0, rough.size, _AT_ONCE):
        found = _METHODS[options.pata_method](options, kind, rough[first : first + _AT_ONCE])
        yield from filter(None, found)
