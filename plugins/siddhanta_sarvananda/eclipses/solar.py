"""The solar eclipse at a place: a table of the seen distance of the centres, ghaṭikā by ghaṭikā."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from attrs import frozen

from siddhanta import InputError, Line, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, clip, wrap
from siddhanta.interfaces.eclipses import EclipseType
from siddhanta.line_marks import ours
from siddhanta_sarvananda.constants import eclipses as c
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.options import CosObliquity, TangentSource
from siddhanta_sarvananda.sphere.coordinates import Ecliptic, to_equator
from siddhanta_sarvananda.sphere.parallax import displacement, meridian_ascension, zenith
from siddhanta_sarvananda.trigonometry.exact import hypot
from siddhanta_sarvananda.trigonometry.tables import arcsine, cos
from siddhanta_sarvananda.units import DEGREES_IN_GHATI

# This only makes sure that the loop ends. No eclipse needs a quarter of so many rows.
_MOST_ADDED_ROWS = 30


@frozen(eq=False)
class Row:
    """The Moon as it is seen against the Sun. Small arcs are minutes, and large ones degrees."""

    time: Real
    zenith_latitude: Real
    east_of_nonagesimal: Real
    east: Real
    north: Real
    half_sum: Real
    gap: Real
    """The distance of the centres minus the half sum: negative during the eclipse."""

    @property
    def height(self) -> Real:
        """The sine of the altitude."""
        return cos(self.east_of_nonagesimal) * cos(self.zenith_latitude)


@frozen
class LocalPhases:
    """A solar eclipse at a place, in ghaṭikās. A very slight one may have no contacts."""

    type: EclipseType
    obscuration: float
    """Minutes of the Sun's diameter."""
    middle: float
    first: float | None
    last: float | None


@frozen
class PlaceAtConjunction:
    """A place on the Earth and the ecliptic latitude of its zenith, in degrees."""

    zenith_latitude: float
    latitude: float
    east_of_ujjain: float


@rule("I.8.3")
def rough_middle(conjunction: float, hour_angle: float) -> float:
    """The time of the middle row of the table of a solar eclipse.

    The result is in ghaṭikās. It is found from the Sun's hour angle at the conjunction in degrees,
    positive in the east.
    """
    shift = clip(-hour_angle / DEGREES_IN_GHATI, -c.ROUGH_MIDDLE_LIMIT, c.ROUGH_MIDDLE_LIMIT)
    return note("rough middle", conjunction + float(shift), Unit.GHATIKAS, term="madhya-kāla")


def on_whole_degree(elements: Elements, time: float) -> float:
    """The nearest time when the meridian's right ascension is a whole degree, as in the example."""
    return time - float(wrap(elements.mean_sun + DEGREES_IN_GHATI * time, 1.0)) / DEGREES_IN_GHATI


def seen_row(
    time: Real, zenith_latitude: Real, apart: Real, offsets: tuple[Real, Real], half_sum: Real
) -> Row:
    east = note("Moon seen east of the Sun", offsets[0], Unit.ARCMINUTES)
    north = note("Moon seen north of the Sun", offsets[1], Unit.ARCMINUTES)
    gap = note("gap between the limbs", hypot(east, north) - half_sum, Unit.ARCMINUTES)
    return Row(time, zenith_latitude, apart, east, north, half_sum, gap)


@rule(
    "I.8.6-10",
    lines={
        "Moon seen east of the Sun": Line("I.8.8", "dṛśya-bhogajāntara"),
        "Moon seen north of the Sun": Line("I.8.7", "dṛśya-śara"),
        "gap between the limbs": Line("I.8.8, I.8.10", "grāsa"),
    },
)
def row_under_zenith(elements: Elements, time: Real, overhead: Ecliptic) -> Row:
    """The seen place and size of the Moon, from the nonagesimal and the zenith's latitude.

    The time is in ghaṭikās of local mean time, as are those of the elements.
    """
    apart = wrap(elements.moon_at(time) - overhead.longitude)
    note("Moon east of the nonagesimal", apart, Unit.DEGREES, "I.8.5", term="viśleṣa")
    shift = displacement(elements.parallax, apart, overhead.latitude)
    growth = c.AUGMENTATION_SECONDS * cos(apart) * cos(overhead.latitude)
    note("growth of the Moon's diameter", growth, Unit.ARCSECONDS, "I.8.9", term="vṛddhi")
    offsets = elements.elongation_at(time) + shift.lambana, elements.latitude_at(time) + shift.nati
    return seen_row(time, overhead.latitude, apart, offsets, elements.half_sum + growth / 60 / 2)


@rule("I.8.4-10, II.10.7-10")
def solar_row(
    elements: Elements,
    time: Real,
    place_latitude: float,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> Row:
    """One row of the table of a solar eclipse.

    The time is in ghaṭikās of local mean time, as are those of the elements.
    """
    ascension = meridian_ascension(elements.mean_sun, time)
    return row_under_zenith(
        elements, time, zenith(ascension, place_latitude, cos_obliquity, tangents)
    )


@rule("I.8.10")
def zero_between(time: float, before: float, after: float) -> float:
    """When a quantity vanishes, from its values at a time and one ghaṭikā later.

    The time and the result are in ghaṭikās.
    """
    if before == after:
        raise InputError("The two values are equal, so the quantity never vanishes.")
    return time + before / (before - after)


def tabulate(row_at: Callable[[float], Row], centre: float) -> list[Row]:
    """Rows for five ghaṭikās on each side of the centre. We add more to hold the whole eclipse."""

    def row(time: float) -> Row:
        added = abs(time - centre) > c.ROWS_EITHER_SIDE + 0.5
        mark = ours("added, so that the table holds the whole eclipse") if added else STATED
        return row_at(note("row for", time, Unit.GHATIKAS, "I.8.4", term="iṣṭa-nāḍī", **mark))

    rows = [row(centre + n) for n in range(-c.ROWS_EITHER_SIDE, c.ROWS_EITHER_SIDE + 1)]
    for _ in range(_MOST_ADDED_ROWS):
        if rows[0].gap < 0 or rows[0].east >= 0:
            rows.insert(0, row(float(rows[0].time) - 1))
        elif rows[-1].gap < 0 or rows[-1].east < 0:
            rows.append(row(float(rows[-1].time) + 1))
        else:
            return rows
    raise Unsupported("The table of I.8.4 does not reach the end of this eclipse")


def _zeros(rows: Sequence[Row], value: Callable[[Row], Real], rising: bool) -> list[float]:
    return [
        zero_between(float(early.time), float(value(early)), float(value(late)))
        for early, late in pairwise(rows)
        if (value(early) < 0) == rising and (value(late) < 0) != rising
    ]


def contacts(rows: Sequence[Row]) -> tuple[float | None, float | None]:
    """The first and the last contact, where the rows hold them."""
    firsts, lasts = (_zeros(rows, lambda row: row.gap, rising) for rising in (False, True))
    return min(firsts, default=None), max(lasts, default=None)


def seen_conjunction(rows: Sequence[Row]) -> float:
    """When the Sun and Moon are seen in one longitude. This is the book's middle of the eclipse."""
    return _zeros(rows, lambda row: row.east, rising=True)[0]


@rule("I.8.11")
def solar_type(distance: float, sun_diameter: float, moon_diameter: float) -> EclipseType:
    """Whether an eclipse is partial, total or annular.

    It is found from the seen distance of the centres at the middle and the seen diameters, in
    minutes.
    """
    if abs(distance) >= abs(moon_diameter - sun_diameter) / 2:
        return EclipseType.PARTIAL
    return EclipseType.TOTAL if moon_diameter > sun_diameter else EclipseType.ANNULAR


def read_table(
    rows: Sequence[Row], middle: Row, distance: float, sun_diameter: float
) -> LocalPhases | None:
    """The eclipse that a table shows, given the distance of the centres at its middle."""
    first, last = contacts(rows)
    obscuration = float(middle.half_sum) - distance
    if obscuration <= 0 and first is None:
        return None
    for label, term, time in ("first contact", "sparśa", first), ("last contact", "mokṣa", last):
        if time is not None:
            note(label, time, Unit.GHATIKAS, "I.8.10", term=term, **STATED)
    note("obscuration (grāsa)", obscuration, Unit.ARCMINUTES, "I.8.10", term="grāsa", **STATED)
    kind = solar_type(distance, sun_diameter, 2 * float(middle.half_sum) - sun_diameter)
    note("kind", kind.value, verse="I.8.11", **STATED)
    return LocalPhases(kind, obscuration, float(middle.time), first, last)


def phases_by_rows(
    row_at: Callable[[float], Row], centre: float, sun_diameter: float
) -> LocalPhases | None:
    rows = tabulate(row_at, centre)
    middle = row_at(
        note("middle", seen_conjunction(rows), Unit.GHATIKAS, "I.8.10", term="madhya", **STATED)
    )
    return read_table(rows, middle, abs(float(middle.north)), sun_diameter)


@rule("I.8.4, I.8.10-11")
def solar_phases(
    elements: Elements,
    centre: float,
    place_latitude: float,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> LocalPhases | None:
    """The contacts, the middle and the obscuration of a solar eclipse at a place.

    The centre is the time of the table's middle row. Times are ghaṭikās of local mean time.
    """
    if not abs(centre - elements.t0) <= 15:
        raise InputError("The centre of the table must be within 15 ghaṭikās of the conjunction.")
    return phases_by_rows(
        lambda time: solar_row(elements, time, place_latitude, cos_obliquity, tangents),
        centre,
        elements.sun_diameter,
    )


@rule("I.8.17-20")
def place_at_conjunction(
    nati: float,
    net_parallax: float,
    sun: float,
    ujjain_ascension: float,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> PlaceAtConjunction | None:
    """The place whose nonagesimal is the Sun, and where parallax gives the Moon a given nati.

    The nati and the parallax are in minutes. The Sun and Ujjain's meridian are in degrees.
    """
    if not net_parallax > 0:
        raise InputError("The parallax, in minutes of arc, must be more than 0.")
    zenith_latitude = float(arcsine(nati / net_parallax))
    note("zenith's latitude", zenith_latitude, Unit.DEGREES, term="khaśara")
    if math.isnan(zenith_latitude):
        return None
    overhead = to_equator(sun, zenith_latitude, cos_obliquity, tangents)
    east = wrap(overhead.right_ascension - ujjain_ascension)
    return PlaceAtConjunction(zenith_latitude, float(overhead.declination), float(east))


@rule("I.8.17-20")
def places_at_conjunction(
    elements: Elements,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> dict[str, PlaceAtConjunction | None]:
    """The two limits and the central place at the moment of the conjunction.

    The times of the elements count from mean sunrise at Ujjain.
    """
    ascension = float(meridian_ascension(elements.mean_sun, elements.t0))
    return {
        name: place_at_conjunction(
            elements.latitude + side * elements.half_sum,
            elements.net_parallax,
            elements.sun,
            ascension,
            cos_obliquity,
            tangents,
        )
        for name, side in (("northern limit", 1), ("central", 0), ("southern limit", -1))
    }
