"""Write any_text.pyi: the interfaces' methods, with the wider types that a caller may pass."""

import ast
import subprocess
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "core" / "siddhanta" / "interfaces"
STUB = FOLDER / "any_text.pyi"
HEAD = """# Made by scripts/any_text_stub.py from the interfaces. Do not edit.
import datetime
from abc import ABCMeta
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias, overload

import numpy as np

from siddhanta.arrays import Floats, Real, Whole
from siddhanta.bodies import Body, Point
from siddhanta.constructions import Construction
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, Eclipses, WorldEclipse
from siddhanta.interfaces.motion import Equations, MeanMotion
from siddhanta.interfaces.phenomena import Event, Horns, Phenomena, Star
from siddhanta.interfaces.sphere import Daylight, Gnomon, Parallax, Sphere
from siddhanta.interfaces.time import TimeReckoning
from siddhanta.places import Place
from siddhanta.text import Text

class _SkyfieldTime(Protocol):
    @property
    def ut1(self) -> Any: ...

_One: TypeAlias = float | datetime.date | np.datetime64
_Many: TypeAlias = Iterable[Any]
_Any: TypeAlias = _One | _Many | _SkyfieldTime
_Where: TypeAlias = Place | str | tuple[float, float]

class AnyText(TimeReckoning, MeanMotion, Equations, Sphere, Eclipses, Phenomena, metaclass=ABCMeta):
    def as_reference_for(self, text: Text) -> AnyText: ...
"""
WIDER = {"Body": "Body | str", "Body | Star": "Body | Star | str", "Place": "_Where"}
WIDER |= {"Body | Point": "Body | Point | str"}
WIDER |= {"EclipseKind": "str", "Real": "_Any", "Whole": "_Any"}
ONE_INSTANT = ("jd", "jdn", "start", "stop")


def methods() -> list[ast.FunctionDef]:
    files = [FOLDER.parent / "text.py", *sorted(FOLDER.glob("*.py"))]
    classes = [each for file in files for each in ast.parse(file.read_text("utf-8")).body]
    return [
        member
        for each in classes
        if isinstance(each, ast.ClassDef) and "capability" in ast.unparse(each)
        for member in each.body
        if isinstance(member, ast.FunctionDef) and not member.name.startswith("_")
    ]


def declarations(method: ast.FunctionDef) -> list[str]:
    """Lines for the method, or none if a caller can pass nothing more than it declares."""
    given = {each.arg: ast.unparse(each.annotation) for each in method.args.args if each.annotation}
    wider = {
        name: WIDER.get(kind, "_One | _SkyfieldTime" if name in ONE_INSTANT else kind)
        for name, kind in given.items()
    }
    if wider == given or method.returns is None:
        return []
    optional = list(given)[len(given) - len(method.args.defaults) :]

    def line(returns: str, **changed: str) -> str:
        parameters = [
            f"{name}: {kind} = ..." if name in optional else f"{name}: {kind}"
            for name, kind in (wider | changed).items()
        ]
        return f"    def {method.name}(self, {', '.join(parameters)}) -> {returns}: ..."

    if ast.unparse(method.returns) != "Real":
        return [line(ast.unparse(method.returns))]
    overloads = [line("float", jd="_One"), line("Floats", jd="_Many"), line("Real")]
    return [each for overload in overloads for each in ("    @overload", overload)]


def stub() -> str:
    return HEAD + "".join(f"{line}\n" for method in methods() for line in declarations(method))


if __name__ == "__main__":
    STUB.write_text(stub(), "utf-8")
    subprocess.run(["ruff", "format", "--quiet", STUB], check=True)
