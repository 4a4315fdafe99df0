"""Every public name is described, and every example in a docstring runs."""

import doctest
import importlib
import inspect
import re

import pytest

from support.cases import ROOT
from support.public_api import public_members

SOURCES = [
    path for top in ("core", "plugins", "comparisons") for path in (ROOT / top).rglob("*.py")
]
WITH_EXAMPLES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts[1:]).removesuffix(".__init__")
    for path in SOURCES
    if ">>> " in path.read_text("utf-8")
)
MAIN = r"siddhanta_compare\.\w+|siddhanta\.calendar\.[a-z_]+|siddhanta\.(get_text|mix|julian_day)"
_NOT_ARGUMENTS = ("self", "cls", "args", "kwargs")  # the last two are those of a Protocol


def described():
    """The public functions, classes, methods and properties."""
    for title, thing in public_members():
        if inspect.isfunction(thing) or inspect.isclass(thing) or isinstance(thing, property):
            yield title, thing


def undescribed_arguments(thing):
    function = vars(thing).get("__init__") if inspect.isclass(thing) else thing
    # The fields of an attrs class are described beside their declarations.
    if not inspect.isfunction(function) or hasattr(thing, "__attrs_attrs__"):
        return []
    names = [name for name in inspect.signature(function).parameters if name not in _NOT_ARGUMENTS]
    return [name for name in names if not re.search(rf"\b{name}\b", inspect.getdoc(thing) or "")]


def test_every_public_name_has_a_docstring_that_names_its_arguments():
    missing = {
        title: undescribed_arguments(thing) or "no docstring"
        for title, thing in described()
        if undescribed_arguments(thing)
        or not (vars(thing).get("__doc__") if inspect.isclass(thing) else inspect.getdoc(thing))
    }
    assert missing == {}


def test_the_main_names_have_an_example():
    main = {title: thing for title, thing in described() if re.fullmatch(MAIN, title)}
    assert len(main) > 20
    assert [title for title, thing in main.items() if ">>> " not in inspect.getdoc(thing)] == []


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_run(module, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    failed, tried = doctest.testmod(importlib.import_module(module), optionflags=flags)
    assert (failed, tried > 0) == (0, True)
