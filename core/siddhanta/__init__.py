"""Sanskrit astronomical texts, each computed by its own rules."""

from siddhanta.bodies import Body
from siddhanta.date_format import julian_day
from siddhanta.derivation import Unit, note, recording
from siddhanta.errors import InputError, OutOfRange, SiddhantaError, TextFault, Unsupported
from siddhanta.hookspecs import hookimpl
from siddhanta.interfaces import Eclipses, Equations, MeanMotion, Phenomena, Sphere, TimeReckoning
from siddhanta.options import Choice, Flag, Number
from siddhanta.places import Place, find_place
from siddhanta.registry import Registry, get_text, mix, register
from siddhanta.rules import Line, Standing, rule
from siddhanta.text import About, Text, Zodiac
from siddhanta.version import __version__

__all__ = [
    "About",
    "Body",
    "Choice",
    "Eclipses",
    "Equations",
    "Flag",
    "InputError",
    "Line",
    "MeanMotion",
    "Number",
    "OutOfRange",
    "Phenomena",
    "Place",
    "Registry",
    "SiddhantaError",
    "Sphere",
    "Standing",
    "Text",
    "TextFault",
    "TimeReckoning",
    "Unit",
    "Unsupported",
    "Zodiac",
    "__version__",
    "find_place",
    "get_text",
    "hookimpl",
    "julian_day",
    "mix",
    "note",
    "recording",
    "register",
    "rule",
]
