"""The layout of a zodiac with a ring for each text. The figure and the workbench both draw it.

A place is a complex number, with 0° towards 1 and 90° towards 1j. The whole has a radius of 1.
"""

import cmath
import math
import re
from collections.abc import Mapping, Sequence

from attrs import frozen

from siddhanta import Zodiac
from siddhanta.angles import format_longitude
from siddhanta.calendar.names import NAKSATRAS, SIGNS
from siddhanta.frames import AYANAMSAS, Frame
from siddhanta.registry import SKY
from siddhanta_compare.analyses.positions.compute import Position

COLOURS = {
    "Sun": "#B36B00", "Moon": "#55617A", "Mercury": "#00805E", "Venus": "#B5508A",
    "Mars": "#C8401E", "Jupiter": "#0072B2", "Saturn": "#332288",
}  # fmt: skip
_EQUAL_NAKSATRAS = NAKSATRAS[:27]  # without Abhijit
_OTHER_COLOUR = "#6b6b6b"
_NAKSATRAS_FROM, _SIGNS_FROM, _RINGS_FROM = 0.9, 0.81, 0.44
_NAMES_APART = 14.0
"""The least angle between the names of two bodies, in degrees."""

Longitudes = Mapping[str, float]
"""Degrees, by the name of the body."""


@frozen
class Name:
    """Words that are centred `at` a place, and turned anticlockwise by an `angle` in degrees."""

    words: str
    at: complex
    angle: float


@frozen
class Spot:
    at: complex
    description: str


@frozen
class BodyMarks:
    name: Name
    colour: str
    spots: tuple[Spot, ...]
    """The body's place on each text's ring, from the innermost."""
    pointer: tuple[complex, ...]
    """A line from the name to the reference's longitude, and on to the signs."""
    reference: Spot | None


@frozen
class Wheel:
    borders: tuple[float, ...]
    """The radii between the bands, from the outermost."""
    ticks: tuple[tuple[complex, complex], ...]
    signs: tuple[Name, ...]
    naksatras: tuple[Name, ...]
    rings: tuple[tuple[float, Name], ...]
    """The radius and the name of each text's ring, from the outermost."""
    bodies: tuple[BodyMarks, ...]


def wheel_of(positions: Sequence[Position], frame: Frame, titles: Mapping[str, str]) -> Wheel:
    """Return the wheel of one date's positions. The `titles` are by the texts' labels."""
    known = [each for each in positions if not math.isnan(each.longitude)]
    texts: dict[str, dict[str, float]] = {}
    for each in known:
        texts.setdefault(titles[each.text.label], {})[each.body_label] = each.longitude
    sky = titles.get(SKY)
    reference = (sky, texts.pop(sky)) if sky in texts else None
    are_sidereal = all(each.text.zodiac is Zodiac.SIDEREAL for each in known)
    return lay_out(texts, reference, frame in AYANAMSAS or (frame is Frame.OWN and are_sidereal))


def lay_out(
    texts: Mapping[str, Longitudes], reference: tuple[str, Longitudes] | None, is_sidereal: bool
) -> Wheel:
    """Return a wheel with a ring for each of the `texts`, whose keys are their titles.

    The `reference`, with its title, is drawn as lines across the rings.
    """
    bands: list[tuple[Sequence[str], float, float]] = [(SIGNS, _SIGNS_FROM, _NAKSATRAS_FROM)]
    if is_sidereal:
        bands.append((tuple(map(_in_two_lines, _EQUAL_NAKSATRAS)), _NAKSATRAS_FROM, 1.0))
    ticks, names = [], []
    for words, inner, outer in bands:
        arc = 360 / len(words)
        ticks += [(_at(inner, arc * n), _at(outer, arc * n)) for n in range(len(words))]
        middle = (inner + outer) / 2
        names.append(tuple(_along(each, middle, arc * (n + 0.5)) for n, each in enumerate(words)))

    gap = (_SIGNS_FROM - _RINGS_FROM) / (len(texts) + 1)
    radii = {title: _SIGNS_FROM - gap * (n + 1) for n, title in enumerate(texts)}
    every = [*texts.values(), *([reference[1]] if reference else [])]
    free = _widest_gap([longitude for each in every for longitude in each.values()])[1]
    # A body's name stands at its longitude by the reference, or else by the last text.
    leading = {body: longitude for each in every for body, longitude in each.items()}
    bodies = []
    for body, named_at in _spread(leading).items():
        spots = [
            _spot(body, title, texts[title][body], radius, is_sidereal)
            for title, radius in reversed(radii.items())
            if body in texts[title]
        ]
        pointer = [_at(_RINGS_FROM - 0.05, named_at), _at(_RINGS_FROM, leading[body])]
        real = None
        if reference and body in reference[1]:
            real = _spot(body, reference[0], leading[body], _SIGNS_FROM, is_sidereal)
        pointer.append((real or spots[0]).at)
        name = Name(body, _at(_RINGS_FROM - 0.16, named_at), (named_at + 90) % 180 - 90)
        colour = COLOURS.get(body, _OTHER_COLOUR)
        bodies.append(BodyMarks(name, colour, tuple(spots), tuple(pointer), real))
    return Wheel(
        borders=(*([1.0] if is_sidereal else []), _NAKSATRAS_FROM, _SIGNS_FROM),
        ticks=tuple(ticks),
        signs=names[0],
        naksatras=names[1] if is_sidereal else (),
        rings=tuple((radius, _along(title, radius, free)) for title, radius in radii.items()),
        bodies=tuple(bodies),
    )


def _in_two_lines(name: str) -> str:
    return re.sub(r"^(Pūrva|Uttara)", "\\1-\n", name)


def _at(radius: float, longitude: float) -> complex:
    return cmath.rect(radius, math.radians(longitude))


def _along(words: str, radius: float, longitude: float) -> Name:
    """Return a name that follows a circle, and is never upside down."""
    return Name(words, _at(radius, longitude), longitude % 180 - 90)


def _spot(body: str, title: str, longitude: float, radius: float, is_sidereal: bool) -> Spot:
    where = SIGNS[int(longitude / 30) % 12]
    if is_sidereal:
        where += f", {_EQUAL_NAKSATRAS[int(longitude * 27 / 360) % 27]}"
    return Spot(
        _at(radius, longitude), f"{title}: {body} at {format_longitude(longitude)}, {where}"
    )


def _widest_gap(longitudes: Sequence[float]) -> tuple[float, float]:
    """Return the width and the middle of the longest arc that has none of the longitudes."""
    starts = sorted(longitudes) or [0.0]
    ends = [*starts[1:], starts[0] + 360]
    return max((end - start, (start + end) / 2) for start, end in zip(starts, ends, strict=True))


def _spread(longitudes: Longitudes) -> dict[str, float]:
    """Return places for the bodies' names. Those that are too close are moved apart, in order."""
    cut = _widest_gap(list(longitudes.values()))[1]
    unwrapped = {body: cut + (longitude - cut) % 360 for body, longitude in longitudes.items()}
    order = sorted(unwrapped, key=unwrapped.__getitem__)

    def opened(crowd: list[float]) -> list[float]:
        first = sum(crowd) / len(crowd) - _NAMES_APART * (len(crowd) - 1) / 2
        return [first + _NAMES_APART * n for n in range(len(crowd))]

    crowds: list[list[float]] = []
    for body in order:
        crowds.append([unwrapped[body]])
        while len(crowds) > 1 and opened(crowds[-1])[0] - opened(crowds[-2])[-1] < _NAMES_APART:
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    return dict(zip(order, (each for crowd in crowds for each in opened(crowd)), strict=True))
