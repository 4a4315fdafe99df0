"""What a text can offer. It inherits the interfaces that it has."""

from siddhanta.interfaces.any_text import AnyText
from siddhanta.interfaces.eclipses import Eclipses
from siddhanta.interfaces.motion import Equations, Geometry, Latitudes, MeanMotion
from siddhanta.interfaces.phenomena import Phenomena
from siddhanta.interfaces.sphere import Sphere
from siddhanta.interfaces.time import TimeReckoning
from siddhanta.text import Text

INTERFACES: tuple[type[Text], ...] = (
    TimeReckoning,
    MeanMotion,
    Equations,
    Eclipses,
    Sphere,
    Phenomena,
)


def capabilities(text: Text) -> list[str]:
    """The names of the interfaces that a text offers."""
    return [interface.capability for interface in INTERFACES if not text.lacks(interface)]


__all__ = [
    "INTERFACES",
    "AnyText",
    "Eclipses",
    "Equations",
    "Geometry",
    "Latitudes",
    "MeanMotion",
    "Phenomena",
    "Sphere",
    "TimeReckoning",
    "capabilities",
]
