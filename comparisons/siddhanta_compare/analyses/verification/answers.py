"""Calling every method of a text's interfaces, with the checks that a command makes."""

import inspect
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from siddhanta import Body, Eclipses, Phenomena, Text, Unsupported
from siddhanta.arrays import Real, Whole
from siddhanta.calendar import lunar_dates, solar_dates
from siddhanta.interfaces import INTERFACES, Geometry, Latitudes
from siddhanta.places import UJJAIN
from siddhanta_compare.analyses.verification.check import Check, Fault, demand

_OF_EVERY_TEXT = (
    "ayanamsa",
    "nutation",
    "delta_t_seconds",
    "delta_t_doubt",
    "caveats",
    "provenance",
)
_FOR_MIXING = ("with_mean_motion", "procedure_for", "rules_for")
_SEARCH_DAYS = 400
_YEARS = 20  # longer than the calendar cycles of 5, 8 and 19 years


def answer_checks(text: Text, epoch: float) -> Iterator[Check]:
    """Yield a check for each method. The `text` must come from `Registry.checking`."""
    interfaces: list[type[Text]] = [*INTERFACES, Latitudes, Geometry]
    methods = [(Text, name) for name in _OF_EVERY_TEXT] + [
        (interface, name)
        for interface in interfaces
        for name, member in vars(interface).items()
        if inspect.isfunction(member) or isinstance(member, property)
        if not name.startswith("_") and name not in _FOR_MIXING
    ]
    for interface, name in methods:
        yield Check("answers", name, partial(_check_method, text, interface, name, epoch))
    yield Check("answers", "calendar", partial(_check_calendar, text, epoch))


def check_any_answer(text: Text, interface: type[Text], epoch: float) -> None:
    """Fail if the text declares an interface and has a rule for none of its methods."""
    text.require(interface)
    for name, member in vars(interface).items():
        if inspect.isfunction(member) and not name.startswith("_"):
            with suppress(Unsupported):
                _check_method(text, interface, name, epoch)
                return
    raise Fault("it is declared, but does not answer: it has none of the interface's methods")


def _check_method(text: Text, interface: type[Text], name: str, epoch: float) -> None:
    declared = vars(interface)[name]
    method = getattr(text if interface is Text else text.require(interface), name)
    if isinstance(declared, property):
        return
    _, *parameters = inspect.signature(declared).parameters.values()
    values = [_values_for(each, name, text, epoch) for each in parameters]
    answered = False
    for arguments in product(*values):
        with suppress(Unsupported):
            method(*arguments)
            answered = True
    if not answered:
        raise text.no_rule_for(name)


def _values_for(parameter: inspect.Parameter, method: str, text: Text, epoch: float) -> list[Any]:
    """The values with which one parameter of a method is tried."""
    if parameter.default is not parameter.empty:
        return [parameter.default]
    if parameter.annotation == Real:
        return [epoch, epoch + 36.7 * np.arange(-300, 300)]
    if parameter.annotation == Whole:
        return [int(epoch), int(epoch) + 37 * np.arange(-30, 30)]
    start, stop = epoch, epoch + _SEARCH_DAYS
    match parameter.name, method:
        case "eclipse", "tracks":
            return text.require(Eclipses).world_eclipses(start, stop)[:1]
        case "eclipse", _:
            return text.require(Eclipses).lunar_eclipses(start, start + 1000, UJJAIN)[:1]
        case "star", _:
            return list(text.require(Phenomena).stars()[:1])
        case "event", _:
            return text.require(Phenomena).stations(Body.JUPITER, start, stop)[:1]
        case "body", "stations":
            return [Body.JUPITER]
    usual: dict[str, list[Any]] = {
        "jd": [epoch], "jdn": [int(epoch)], "start": [start], "stop": [stop], "place": [UJJAIN],
        "body": list(Body), "first": [Body.VENUS], "second": [Body.JUPITER],
        "target": [Body.SATURN], "saka": [(text.about.year or 2000) - 78],
        "months": [2], "tithis": [7],
    }  # fmt: skip
    return usual.get(parameter.name, [])


def _check_calendar(text: Text, epoch: float) -> str:
    """Compute a date in every month of twenty years. The calendar refuses what does not fit."""
    days = int(epoch) + np.arange(0, round(_YEARS * 365.25), 14)
    solar, lunar = solar_dates(text, days), lunar_dates(text, days)
    demand(np.all((solar.day >= 1) & (solar.day <= 33)), "a solar month has more than 33 days")
    names, times_met = np.unique(lunar.month_count[lunar.intercalary], return_counts=True)
    # At steps of 14 days, one month is met three times at most.
    demand(np.all(times_met <= 3), "three lunar months in a row have one name")
    return f"{len(names)} intercalary months in {_YEARS} years"
