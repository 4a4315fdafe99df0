"""One solar eclipse at many places (II.8(3)).

At one local time the parallax is taken to depend on the latitude alone, and the Moon's offsets on
the longitude alone.
"""

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, wrap
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.solar import Row, contacts, seen_row
from siddhanta_sarvananda.eclipses.world import seen_offsets
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.sphere.conversions import ecliptic_exactly
from siddhanta_sarvananda.sphere.parallax import meridian_ascension
from siddhanta_sarvananda.units import GHATIS_IN_DAY, PALAS_IN_GHATI


@frozen
class PlaceContacts:
    """Contacts in ghaṭikās of Ujjain's mean time. One that falls outside the rows is None."""

    latitude: float
    palas_east: float
    first: float | None
    last: float | None


@rule("II.8(3).9-11")
def many_places_row(
    elements: Elements, local_time: Real, place_latitude: float, palas_east: float = 0.0
) -> Row:
    """One row of the table for a place east of Ujjain, without the growth of the Moon's disc.

    The time is in ghaṭikās of the place's mean time. The elements are in Ujjain's mean time.
    """
    overhead = ecliptic_exactly(meridian_ascension(elements.mean_sun, local_time), place_latitude)
    longitude, verse = overhead.longitude, "II.8(3).10"
    note("nonagesimal", longitude, Unit.LONGITUDE, verse, term="tribhona-lagna", **TRUE_SINES)
    note("nata", -overhead.latitude, Unit.DEGREES, verse, term="nata", **TRUE_SINES)
    apart = wrap(elements.moon_at(local_time) - longitude)
    ujjain_time = local_time - palas_east / PALAS_IN_GHATI
    offsets = seen_offsets(elements, ujjain_time, overhead.latitude, -apart)
    return seen_row(local_time, overhead.latitude, apart, offsets, elements.half_sum)


@rule("II.8(3).9-11")
def many_places_table(
    elements: Elements,
    latitudes: tuple[float, ...],
    palas_east: tuple[float, ...],
    start: float,
    rows: int = 11,
) -> list[PlaceContacts]:
    """The contacts at every place that has one of the given latitudes and longitudes.

    Longitudes are in palas east of Ujjain, ten to a degree. The rows are one ghaṭikā apart from the
    start, in each place's mean time.
    """
    if not 2 <= rows <= GHATIS_IN_DAY:
        raise InputError(f"A table has from 2 to {GHATIS_IN_DAY} rows, and not {rows}.")
    if not all(-90 <= latitude <= 90 for latitude in latitudes):
        raise InputError("A latitude lies between −90° and 90°.")

    def at(latitude: float, palas: float) -> PlaceContacts:
        table = [many_places_row(elements, start + n, latitude, palas) for n in range(rows)]
        first, last = (
            None if time is None else time - palas / PALAS_IN_GHATI for time in contacts(table)
        )
        return PlaceContacts(latitude, palas, first, last)

    with unrecorded():
        return [at(latitude, palas) for latitude in latitudes for palas in palas_east]
