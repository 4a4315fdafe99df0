"""No module imports itself through others, also inside a function, by name, or for types alone."""

import ast
import re
from graphlib import CycleError, TopologicalSorter

import pytest

from support.cases import ROOT

FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts[1:]).removesuffix(".__init__"): path
    for top in ("core", "plugins", "comparisons")
    for path in (ROOT / top).rglob("*.py")
}
# A text that is in no registry looks up the default one when it first needs it.
ALLOWED = ("siddhanta.text", "siddhanta.registry")
FIGURE = r"[\w.]+\.plot:\w+"  # as `lazy_figure` takes it


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            for each in node.names:
                submodule = f"{node.module}.{each.name}"
                yield submodule if submodule in FILES else node.module
        elif isinstance(node, ast.Constant) and re.fullmatch(FIGURE, str(node.value)):
            module, function = node.value.split(":")
            module = f"siddhanta_compare.analyses.{module}"
            assert f"def {function}(" in FILES[module].read_text("utf-8")
            yield module


def graph(without=None):
    return {
        module: {each for each in imported_by(path) if each in FILES and (module, each) != without}
        for module, path in FILES.items()
    }


def test_the_one_cycle_is_the_late_look_up_of_the_default_registry():
    TopologicalSorter(graph(without=ALLOWED)).prepare()
    with pytest.raises(CycleError):
        TopologicalSorter(graph()).prepare()
