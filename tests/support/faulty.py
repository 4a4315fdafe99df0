"""Plugins as strangers may write them: faulty ones, and sound ones that have only a little."""

import inspect
import re
import sys
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from string import Template

import attrs
import numpy as np

import siddhanta
import siddhanta_compare
from siddhanta import About, Body, Equations, InputError, MeanMotion, Sphere, Text
from siddhanta.interfaces import AnyText
from siddhanta.registry import default_registry
from support.cases import ROOT


def _on_numbers(change):
    """Spoil every number of an answer, also inside a result such as `Daylight` or `Eclipse`."""

    def spoil(answer):
        if isinstance(answer, float | np.ndarray):
            return change(answer)
        if isinstance(answer, list | tuple):
            return type(answer)(map(spoil, answer))
        if attrs.has(type(answer)) and not isinstance(answer, siddhanta.Place):
            fields = attrs.asdict(answer, recurse=False)
            return attrs.evolve(answer, **{name: spoil(each) for name, each in fields.items()})
        return answer

    return spoil


def _raise(error):
    def spoil(answer):
        raise error

    return spoil


def _some_nan(values):
    spoilt = np.array(values, dtype=float)
    spoilt.flat[::2] = np.nan
    return spoilt


SPOILERS = {
    "raises": _raise(ZeroDivisionError("division by zero")),
    "refuses": _raise(InputError("no date before the author's birth")),
    "exits": lambda answer: sys.exit(3),
    "forgets": lambda answer: None,
    "words": lambda answer: "north",
    "some-nan": _on_numbers(_some_nan),
    "two-columns": _on_numbers(lambda values: np.stack([values, values], axis=-1)),
    "too-few": _on_numbers(lambda values: np.atleast_1d(values)[1:]),
}


def spoilt(name, spoil):
    """The Sūryasiddhānta, with every answer passed through `spoil`."""

    def method(called):
        def answer(self, *arguments, **keywords):
            sound = getattr(siddhanta.get_text("suryasiddhanta"), called)
            return spoil(sound(*arguments, **keywords))

        return answer

    members = {
        called: method(called)
        for called, member in inspect.getmembers(AnyText, inspect.isfunction)
        if not hasattr(Text, called) and called != "treats"
    }
    members |= {"about": About(name=name, title=f"A text that {name}", year=1000)}
    members |= {"bodies": siddhanta.get_text("suryasiddhanta").bodies, "epoch": 588465.29}
    return type("Spoilt", (AnyText,), members)()


class Nothing(Text):
    about = About(name="nothing", title="A title and no more")


class OnlySun(Equations):
    about = About(name="only-sun", title="A Sun that never hurries", year=1000)
    bodies = (Body.SUN,)

    def longitude(self, body, jd):
        if body is not Body.SUN:
            raise self.no_rule_for(body)
        return (280.46 + 0.98564736 * (jd - 2451545.0)) % 360


class OnlyMeans(MeanMotion):
    about = About(name="only-means", title="Mean places", year=1000)

    def mean_longitude(self, body, jd):
        return siddhanta.get_text("aryabhatiya").mean_longitude(body, jd)


class OnlyDeclination(Sphere):
    about = About(name="only-declination", title="A declination", year=1000)

    def declination(self, body, jd):
        return siddhanta.get_text("aryabhatiya").declination(body, jd)


class Careless(Equations):
    """It looks a body up without asking whether it has it, and changes its argument."""

    about = About(name="careless", title="A careless text", year=1000)
    bodies = (Body.SUN, Body.MOON)

    def longitude(self, body, jd):
        jd -= 2451545.0
        start, speed = {Body.SUN: (280.46, 0.98564736), Body.MOON: (218.32, 13.17639648)}[body]
        return (start + speed * jd) % 360

    def caveats(self):
        raise KeyError("caveats")


def _class_in(source, name):
    namespace = {"__name__": "strangers_plugin"}
    exec(source, namespace)
    return namespace[name]


def tutorial_text():
    page = (ROOT / "docs" / "tutorial-plugin.md").read_text("utf-8")
    block = re.search(r"```python\n(.*?)^siddhanta\.register", page, re.S | re.M)[1]
    return _class_in(block, "TwoInequalities")()


def starter_text():
    template = next(Path(siddhanta_compare.__file__).parent.rglob("text.py.in"))
    source = Template(template.read_text("utf-8")).substitute(name="starter", title="Starter")
    return _class_in(source, "MyText")()


@cache
def faulty_texts():
    return [spoilt(name, spoil) for name, spoil in SPOILERS.items()]


@cache
def partial_texts():
    own = [Nothing(), OnlySun(), OnlyMeans(), OnlyDeclination(), Careless()]
    return [*own, tutorial_text(), starter_text()]


@contextmanager
def registered(texts):
    """The default registry with these texts added, as if their plugins were installed."""
    try:
        for text in texts:
            siddhanta.register(text)
        yield [text.about.name for text in texts]
    finally:
        default_registry.cache_clear()
