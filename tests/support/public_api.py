"""The names that docs/api.md makes public, with their members."""

import enum
import importlib
import inspect
import re

import attrs

from support.cases import ROOT


def documented():
    """Pairs of a module and a name."""
    page = (ROOT / "docs" / "api.md").read_text("utf-8")
    rows = re.findall(r"^\| `(siddhanta[\w.]*)` \| (.*) \|$", page, re.M)
    return {(module, name) for module, names in rows for name in re.findall(r"`(\w+)`", names)}


def _with_members(title, thing):
    yield title, thing
    if inspect.isclass(thing) and not issubclass(thing, enum.Enum):
        fields = attrs.fields_dict(thing) if attrs.has(thing) else {}
        for name, member in vars(thing).items():
            if not name.startswith("_") and (name not in fields or not fields[name].init):
                yield from _with_members(f"{title}.{name}", member)


def public_members():
    """Pairs of a dotted title and the thing that it names."""
    for module, name in sorted(documented()):
        thing = getattr(importlib.import_module(module), name)
        yield from _with_members(f"{module}.{name}", thing)
