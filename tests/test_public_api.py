"""The public surface is what docs/api.md lists, and public_api.txt holds every detail of it.

A line may be added to that file, and never changed or removed. `python tests/test_public_api.py`
prints the present surface.
"""

import enum
import importlib
import inspect
import re

import attrs
import click

from siddhanta.registry import default_registry
from siddhanta_cli.main import COMMANDS, cli
from support.cases import ROOT
from support.command import result_of

SAMPLES = """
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
"""


def documented():
    page = (ROOT / "docs" / "api.md").read_text("utf-8")
    rows = re.findall(r"^\| `(siddhanta[\w.]*)` \| (.*) \|$", page, re.M)
    return {(module, name) for module, names in rows for name in re.findall(r"`(\w+)`", names)}


def arguments(title, function):
    yield title
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        position = "keyword" if each.kind is each.KEYWORD_ONLY else f"position {place}"
        need = (
            "required" if each.default is each.empty and "VAR" not in each.kind.name else "optional"
        )
        yield f"{title}({each.name}): {position}, {need}"


def members(title, thing):
    if inspect.isfunction(thing):
        yield from arguments(title, thing)
    elif not inspect.isclass(thing):
        yield title
    elif issubclass(thing, enum.Enum):
        yield from (f"{title}.{each.name} = {each.value}" for each in thing)
    else:
        yield from arguments(title, thing.__init__) if "__init__" in vars(thing) else [title]
        fields = attrs.fields_dict(thing) if attrs.has(thing) else {}
        for name, member in vars(thing).items():
            if not name.startswith("_") and (name not in fields or not fields[name].init):
                yield from members(f"{title}.{name}", member)


def surface():
    for module, name in documented():
        yield from members(f"{module}.{name}", getattr(importlib.import_module(module), name))
    for name in COMMANDS:
        for each in cli.get_command(click.Context(cli), name).params:
            yield from (f"command {name} {flag}" for flag in (*each.opts, *each.secondary_opts))
    for text in default_registry().all():
        yield f"text {text.label}"
        yield from (f"text {text.label}:{n}={o.accepts}" for n, o in text.options().items())
    for line in SAMPLES.strip().splitlines():
        command = " ".join([line.split()[0], *re.findall("--score|--samples", line)])
        yield from (f"key {command}: {key}" for row in result_of(line)["rows"] for key in row)


def test_the_surface_is_the_recorded_one():
    recorded = set((ROOT / "tests" / "public_api.txt").read_text("utf-8").splitlines())
    present = set(surface())
    assert recorded - present == set(), "programs that use these would break"
    assert present - recorded == set(), "add these to public_api.txt, if they are meant to stay"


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


if __name__ == "__main__":
    print("\n".join(sorted(set(surface()))))
