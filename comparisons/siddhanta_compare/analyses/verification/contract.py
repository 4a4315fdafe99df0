"""What every text promises: arrays, ranges, continuity, options and verses."""

import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
from attrs import frozen

from siddhanta import (
    Body,
    Eclipses,
    Equations,
    MeanMotion,
    Phenomena,
    Place,
    Sphere,
    Standing,
    Text,
    TimeReckoning,
    Unsupported,
)
from siddhanta.arrays import Real, as_array, as_real, wrap
from siddhanta.interfaces import Latitudes, capabilities
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from siddhanta_compare.analyses.derivations.rule_inputs import Signature
from siddhanta_compare.analyses.verification import basis
from siddhanta_compare.analyses.verification.answers import check_any_answer
from siddhanta_compare.analyses.verification.check import Check, Fault, Implausible, demand
from siddhanta_compare.context import Context
from siddhanta_compare.quantities import ask

SOUTH = Place(-33.9, -70.7)
_AGREEMENT = 1e-6
_SCAN_STEP, _SCAN_DAYS = 0.5, 4400  # longer than a cakra, and than most synodic periods
_GREATEST_JUMP = 0.6


@frozen
class Probe:
    """One method with all its arguments but the instant, and the range of its results."""

    name: str
    ask: Callable[[Real], Real]
    low: float
    high: float
    continuous: bool = False
    body: Body | None = None


def probes(text: Text) -> Iterator[Probe]:
    def of_body(interface: type[Text], method: str, body: Body, low: float, high: float) -> Probe:
        answer = partial(ask, text, interface, method, body)
        continuous = method.endswith("longitude")
        return Probe(f"{method} of {body}", answer, low, high, continuous, body)

    def at_place(method: str, place: Place, low: float, high: float, part: str = "") -> Probe:
        def answer(jd: Real) -> Real:
            result = getattr(text.require(Sphere), method)(jd, place)
            return as_real(getattr(result, part) if part else result)

        return Probe(f"{part or method} at {place}", answer, low, high)

    yield Probe("ayanamsa", text.ayanamsa, -90, 90, continuous=True)
    yield Probe("day_count", lambda jd: text.require(TimeReckoning).day_count(jd), -1e13, 1e13)
    for body in Body:
        yield of_body(MeanMotion, "mean_longitude", body, 0, 360)
        yield of_body(Equations, "longitude", body, 0, 360)
        yield of_body(Latitudes, "latitude", body, -15, 15)
        yield of_body(Equations, "speed", body, *((10, 17) if body is Body.MOON else (-3, 3)))
        yield of_body(Equations, "distance", body, 0.1, 2.2)
    for body in (Body.SUN, Body.MOON):
        yield of_body(TimeReckoning, "calendar_longitude", body, 0, 360)
        yield of_body(Sphere, "declination", body, -32, 32)
        yield of_body(Sphere, "diameter", body, 0.4, 0.7)
    for place in (UJJAIN, SOUTH):
        yield at_place("ascendant", place, 0, 360)
        yield at_place("midheaven", place, 0, 360)
        yield at_place("gnomon", place, -90, 90, part="altitude")


def _check_probe(probe: Probe, epoch: float) -> None:
    jd = epoch + 197.37 * np.arange(-3.0, 3.0)
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        together, singly = probe.ask(jd.copy()), [probe.ask(each) for each in jd.tolist()]
        scan = as_array(
            probe.ask(epoch + np.arange(0, _SCAN_DAYS, _SCAN_STEP if probe.continuous else 7.3))
        )
    shape = np.shape(together)
    demand(shape == jd.shape, f"{jd.size} instants give the shape {shape}")
    demand(all(np.ndim(each) == 0 for each in singly), "one instant gives an array")
    demand(np.isfinite(np.hstack([together, *singly, scan])).all(), "some results are NaN")
    gap = np.abs(wrap(together - np.array(singly)))
    demand(np.all(gap < _AGREEMENT), f"an array and single instants differ by {np.max(gap):.2g}")
    runs = f"it runs from {scan.min():.4g} to {scan.max():.4g}, not {probe.low:g} to {probe.high:g}"
    if scan.min() < probe.low or scan.max() >= probe.high:
        is_longitude = (probe.low, probe.high) == (0, 360)  # a promise, and no book's error
        raise Fault(runs) if is_longitude else Implausible(runs)
    if probe.continuous:
        jumps = np.abs(np.diff(wrap(np.diff(scan))))
        when = epoch + _SCAN_STEP * (1 + int(np.argmax(jumps)))
        if jumps.max() >= _GREATEST_JUMP:
            raise Implausible(f"it jumps by {jumps.max():.2f}° near JD {when:.1f}")


def _check_bodies(text: Text, epoch: float) -> str:
    equations = text.require(Equations)
    demand(getattr(equations, "bodies", ()), "`bodies` lists nothing")
    for body in Body:
        try:
            equations.longitude(body, epoch)
            demand(body in equations.bodies, f"{body} is not in `bodies`: raise no_rule_for")
        except Unsupported:
            demand(body not in equations.bodies, f"{body} is in `bodies`, but has no longitude")
    return f"{len(equations.bodies)} bodies"


def _check_mean_sun(text: Text, epoch: float) -> None:
    means = text.require(MeanMotion)
    try:
        means.mean_longitude(Body.SUN, epoch)
    except Unsupported as error:
        raise Fault(f"it is declared, but does not answer: {error}") from None


def _check_daylight(text: Text, epoch: float) -> None:
    days = int(epoch) + np.arange(0, 365, 40)
    for place in (UJJAIN, SOUTH):
        light = text.require(Sphere).daylight(days, place)
        noon = days - place.longitude / 360
        morning, afternoon = noon - light.sunrise, light.sunset - noon
        demand(np.all(np.abs(morning - 0.25) < 0.1), f"sunrise at {place} is not near 6:00")
        demand(np.all(np.abs(afternoon - 0.25) < 0.1), f"sunset at {place} is not near 18:00")
        single = text.require(Sphere).daylight(int(days[0]), place).sunrise
        demand(abs(single - as_array(light.sunrise)[0]) < _AGREEMENT, "an array and one day differ")


def _check_eclipses(text: Text, kind: EclipseKind, epoch: float) -> str:
    found = text.require(Eclipses).eclipses(kind, epoch, epoch + 4400, UJJAIN)
    demand(found, "there is none in twelve years")
    demand(all(a.middle.jd < b.middle.jd for a, b in pairwise(found)), "they are not in order")
    for each in found:
        times = [moment.jd for moment in (each.first, each.last) if moment]
        where = f"the eclipse of JD {each.middle.jd:.2f}"
        demand(epoch <= each.middle.jd < epoch + 4400, f"{where} is outside the span")
        demand(np.isfinite([each.magnitude, *times]).all(), f"{where} holds a NaN")
        demand(times == sorted(times), f"{where} ends before it begins")
    return f"{len(found)} in twelve years"


def _check_events(text: Text, epoch: float) -> str:
    source, start, stop, answered = text.require(Phenomena), epoch, epoch + 400, []
    searches: dict[str, Callable[[], list[Any]]] = {
        "conjunctions": lambda: source.conjunctions(Body.VENUS, Body.JUPITER, start, stop),
        "stations": lambda: source.stations(Body.JUPITER, start, stop),
        "heliacal events": lambda: source.heliacal_events(Body.SATURN, start, stop, UJJAIN),
        "crescents": lambda: source.first_crescents(start, stop, UJJAIN),
        "moonrises": lambda: source.moonrises(start, stop, UJJAIN),
        "pātas": lambda: source.patas(start, stop),
    }
    for name, search in searches.items():
        with suppress(Unsupported):
            times = [event.jd for event in search()]
            demand(times == sorted(times), f"the {name} are not in order")
            demand(all(start <= jd < stop for jd in times), f"some {name} are outside the span")
            answered.append(name)
    with suppress(Unsupported):
        if source.stars():
            answered.append("stars")
    demand(answered, "it is declared, but has no event and no star")
    return ", ".join(answered)


def _check_option(text: Text, name: str, epoch: float) -> str:
    option = text.options()[name]
    demand(option.help, "it has no help")
    for value in (text.settings.get(name, option.default), *option.alternatives):
        variant = text.configured(**{name: option.format(value)})
        for probe in probes(variant):
            with suppress(Unsupported):
                demand(np.isfinite(probe.ask(epoch)), f"{variant.label} gives NaN for {probe.name}")
        if not variant.lacks(Eclipses):
            for kind in (EclipseKind.LUNAR, EclipseKind.SOLAR):
                with suppress(Unsupported):
                    variant.require(Eclipses).eclipses(kind, epoch, epoch + 1000, UJJAIN)
    return option.accepts


def _check_rules(text: Text, context: Context) -> str:
    rules = text.rules()
    if not rules and text.about.year is None:
        raise Unsupported("it has no date and no rules, so it does not count as a book")
    demand(rules, "no function is marked with @rule")
    for rule in rules:
        cites = re.search(r"\d", rule.verse) or rule.standing is Standing.CONVENTION
        demand(cites, f"{rule.name} cites no verse")
        demand(rule.summary, f"{rule.name} has no docstring")
        Signature(rule.function, text, context)
    names = [rule.name for rule in rules]
    twice = {name for name in names if names.count(name) > 1}
    demand(not twice, f"two rules are named {', '.join(sorted(twice))}")
    return f"{len(rules)} rules"


def contract_checks(text: Text, epoch: float, context: Context) -> Iterator[Check]:
    """Yield the checks of the contract, at dates near the Julian day `epoch`."""
    yield Check("capabilities", "any", lambda: demand(capabilities(text), "it has no interface"))
    yield Check("capabilities", "equations", partial(_check_bodies, text, epoch))
    yield Check("capabilities", MeanMotion.capability, partial(_check_mean_sun, text, epoch))
    yield Check("capabilities", Sphere.capability, partial(check_any_answer, text, Sphere, epoch))
    yield Check("capabilities", "sunrise", partial(_check_daylight, text, epoch))
    for kind in (EclipseKind.LUNAR, EclipseKind.SOLAR):
        yield Check("capabilities", f"{kind} eclipses", partial(_check_eclipses, text, kind, epoch))
    yield Check("capabilities", "phenomena", partial(_check_events, text, epoch))
    for probe in probes(text):
        test = partial(_check_probe, probe, epoch)
        yield Check("arrays, ranges, continuity", probe.name, test, basis.of_anything(probe.body))
    for name in text.options():
        yield Check("options", name, partial(_check_option, text, name, epoch))
    yield Check("verses", "rules", partial(_check_rules, text, context))
