"""Asking a text for its armillary sphere."""

from attrs import frozen

from siddhanta import Line, Place, Sphere, Text, TextFault
from siddhanta.arrays import Floats, as_array
from siddhanta.diagrams import Diagram, can_be_drawn


@frozen(eq=False)
class Part:
    """A circle, a line or a single point of the sphere."""

    label: str
    kind: str
    """The word "point", or the `Ink` of a circle or line."""
    cited: Line
    points: Floats
    """A row of east, north and up for each point."""


def set_up(text: Text, jd: float, place: Place) -> Diagram:
    """Return the sphere, whose axes point east, north and up."""
    diagram = text.require(Sphere).armillary(jd, place)
    if not can_be_drawn(diagram) or diagram.strokes[0].points.shape[1] != 3:
        raise TextFault(f"{text.label} is faulty: its armillary has missing or misshapen points")
    return diagram


def parts_of(diagram: Diagram) -> list[Part]:
    """Return the sphere's circles and lines, and then its single points."""
    lines = [Part(each.label, str(each.ink), each.cited, each.points) for each in diagram.strokes]
    points = [Part(m.label, "point", m.cited, as_array([m.point])) for m in diagram.marks]
    return [*lines, *points]
