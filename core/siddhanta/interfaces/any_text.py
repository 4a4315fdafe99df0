"""The type of a text that was found by its name. any_text.pyi says what its methods accept."""

from abc import ABC

from siddhanta.interfaces.eclipses import Eclipses
from siddhanta.interfaces.motion import Equations, MeanMotion
from siddhanta.interfaces.phenomena import Phenomena
from siddhanta.interfaces.sphere import Sphere
from siddhanta.interfaces.time import TimeReckoning


class AnyText(TimeReckoning, MeanMotion, Equations, Sphere, Eclipses, Phenomena, ABC):
    """Every interface at once, for an editor. A method that a text lacks raises `Unsupported`."""
