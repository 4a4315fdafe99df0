"""The public surface is what docs/api.md lists, and public_api.txt holds every detail of it.

A line may be added to that file, and never changed or removed. `python tests/test_public_api.py`
adds those that are missing.
"""

import ast
import enum
import importlib
import inspect
import re
import shlex
import typing

import attrs
import click
import numpy as np

from siddhanta import Registry, get_text
from siddhanta.registry import default_registry
from siddhanta_cli.main import COMMANDS, cli
from siddhanta_compare import positions
from support.cases import ROOT
from support.command import result_of
from support.public_api import documented, public_members

RECORD = ROOT / "tests" / "public_api.txt"
ALMANAC = shlex.quote(str(ROOT / "examples" / "srirangam.csv"))
SAMPLES = f"""
texts
positions 1000
compare --from 1000 --to 1001 --quantity sunrise --by century
compare --from 1000 --to 1001 --quantity sunrise --step 100 --samples
explain suryasiddhanta sun 1000
rule suryasiddhanta
eclipses --from 1000 --to 1003 --text sky
eclipses --from 1000 --to 1003 --text suryasiddhanta --score
eclipse 1926-01-14 --text sky
events stations --from 1000 --to 1001 --text suryasiddhanta
events stations --from 1000 --to 1001 --text suryasiddhanta --score
stars
horns 1928-03-25
sphere 1000
calendar 1000-01-01
convert 'saka 970 jyestha sukla 13'
check --example --text suryasiddhanta
deviations --text aryabhatiya
budget --text aryabhatiya
verify ardharatrika
summary --text aryabhatiya
construction suryasiddhanta mars 1000
armillary 1000
diff aryabhatiya ardharatrika
identify {ALMANAC} --text aryabhatiya
fit {ALMANAC} --text suryasiddhanta
"""


def default_of(value):
    """A default as it can be compared between releases."""
    if isinstance(value, enum.Enum):
        return repr(value.value)
    if isinstance(value, np.ndarray):
        return f"an array of shape {value.shape}"
    return "made anew" if value is attrs.NOTHING else repr(value)


def arguments(title, function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        position = "keyword" if each.kind is each.KEYWORD_ONLY else f"position {place}"
        required = each.default is each.empty and "VAR" not in each.kind.name
        yield f"{title}({each.name}): {position}, {'required' if required else 'optional'}"
        if attrs.has(type(each.default)):  # field by field, so that a release can add one
            for name, value in attrs.asdict(each.default, recurse=False).items():
                yield f"{title}({each.name}).{name} = {default_of(value)}"
        elif each.default is not each.empty:
            yield f"{title}({each.name}) = {default_of(each.default)}"
        if typing.get_origin(each.annotation) is typing.Unpack:
            (common,) = typing.get_args(each.annotation)
            yield from (f"{title}({name}): common keyword" for name in common.__annotations__)


def details(title, thing):
    if inspect.isclass(thing) and issubclass(thing, enum.Enum):
        yield from (f"{title}.{each.name} = {each.value}" for each in thing)
        return
    yield title
    if inspect.isfunction(thing):
        yield from arguments(title, thing)
    elif inspect.isclass(thing) and "__init__" in vars(thing):
        yield from arguments(title, thing.__init__)


def surface():
    for title, thing in public_members():
        yield from details(title, thing)
    for name in COMMANDS:
        for each in cli.get_command(click.Context(cli), name).params:
            yield from (f"command {name} {flag}" for flag in (*each.opts, *each.secondary_opts))
            if isinstance(each.default, str | int | float):
                yield f"command {name} {each.opts[0]} = {each.default!r}"
    for text in default_registry().all():
        yield f"text {text.label}"
        yield from (f"text {text.label}:{n}={o.accepts}" for n, o in text.options().items())
        for name, option in text.options().items():
            yield f"text {text.label}:{name} defaults to {option.format(option.default)!r}"
        yield f"text {text.label} is {'a' if text.about.by_default else 'no'} default text"
    for line in SAMPLES.strip().splitlines():
        command = " ".join([line.split()[0], *re.findall("--score|--samples", line)])
        yield from (f"key {command}: {key}" for row in result_of(line)["rows"] for key in row)


def test_the_surface_is_the_recorded_one():
    recorded = set(RECORD.read_text("utf-8").splitlines())
    present = set(surface())
    # An argument that was required may become optional, and no program notices.
    loosened = {line.replace(", optional", ", required") for line in present}
    # Nor does it notice that `**setting` comes after one more keyword.
    loosened |= {line for line in recorded if re.search(r"\(setting\): position", line)}
    assert recorded - present - loosened == set(), "programs that use these would break"
    assert present - recorded == set(), "add these to public_api.txt, if they are meant to stay"


def test_the_common_keywords_are_taken_and_have_their_defaults():
    registry = Registry()
    registry.register(get_text("aryabhatiya"))
    usual = positions(1000, bodies="sun", registry=registry)
    assert [row["text"] for row in usual] == ["aryabhatiya"]
    spelt_out = {"place": "Ujjain", "calendar": "auto", "clock": "ut", "registry": registry}
    same = positions(1000, bodies="sun", ephemeris=None, delta_t=None, **spelt_out)
    assert (list(same), same.meta) == (list(usual), usual.meta)


def test_the_packages_export_exactly_what_is_documented():
    for package in ("siddhanta", "siddhanta_compare"):
        listed = {name for module, name in documented() if module == package}
        assert set(importlib.import_module(package).__all__) == listed


def test_examples_and_starters_import_only_public_names():
    starters = ROOT / "comparisons" / "siddhanta_compare/scaffold/starter_files"
    sources = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md"), *starters.iterdir()]
    used = {
        (module, name)
        for path in sources
        for module, names in re.findall(
            r"^from (siddhanta(?:_compare)?(?:\.[\w.]+)?) import (.*)",
            path.read_text("utf-8"),
            re.M,
        )
        for name in re.findall(r"\w+", names)
    }
    assert used
    assert used - documented() == set()


def core_names_used_in(path):
    """Pairs of a module and a name that a file takes from the core, also as `module.name`."""
    source = path.read_text("utf-8")
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "siddhanta":
            for each in node.names:
                thing = getattr(importlib.import_module(node.module), each.name, None)
                if thing is None or inspect.ismodule(thing):
                    members = re.findall(rf"(?<![\w.]){each.asname or each.name}\.(\w+)", source)
                    yield from ((f"{node.module}.{each.name}", name) for name in members)
                else:
                    yield node.module, each.name


def test_the_bundled_texts_use_only_public_names():
    files = [*ROOT.glob("plugins/**/*.py"), *ROOT.glob("comparisons/siddhanta_sky/**/*.py")]
    used = {pair for path in files for pair in core_names_used_in(path)}
    assert len(used) > 50
    exported = importlib.import_module("siddhanta").__all__
    assert {pair for pair in used - documented() if pair[1] not in exported} == set()


if __name__ == "__main__":
    missing = set(surface()) - set(RECORD.read_text("utf-8").splitlines())
    with RECORD.open("a", encoding="utf-8") as record:
        record.writelines(f"{line}\n" for line in sorted(missing))
