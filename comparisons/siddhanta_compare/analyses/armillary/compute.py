"""Asking a text for its armillary sphere."""

from siddhanta import Place, Sphere, Text, TextFault
from siddhanta.diagrams import Diagram, can_be_drawn


def set_up(text: Text, jd: float, place: Place) -> Diagram:
    """Return the sphere, whose axes point east, north and up."""
    diagram = text.require(Sphere).armillary(jd, place)
    if not can_be_drawn(diagram) or diagram.strokes[0].points.shape[1] != 3:
        raise TextFault(f"{text.label} is faulty: its armillary has missing or misshapen points")
    return diagram
