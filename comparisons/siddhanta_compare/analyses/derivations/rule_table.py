"""Listing a text's rules, and running one."""

import inspect
from collections.abc import Iterator, Mapping
from enum import Enum
from os import PathLike
from typing import Any, Unpack

import attrs
import numpy as np

from siddhanta.derivation import Step, Unit, recording
from siddhanta.diagrams import Diagram
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Track
from siddhanta.names import ascii_digits, quoted, search_key, suggest
from siddhanta.places import Place
from siddhanta.registry import TextLike
from siddhanta.rules import Rule
from siddhanta.text import Text
from siddhanta_compare.analyses.derivations.rule_inputs import Signature
from siddhanta_compare.analyses.derivations.table import edition_notes, step_rows, step_sheets
from siddhanta_compare.context import Context, Setting, caveats
from siddhanta_compare.output.table import DisplayTable, Row, Table

_MOST_LISTED_VALUES = 100


def rules(text: TextLike, **setting: Unpack[Setting]) -> Table:
    """A text's rules in the order of their verses, each with its standing and its inputs."""
    context = Context(**setting)
    found = context.registry.get(text)
    return _listing(found, found.rules(), context)


def _listing(text: Text, listed: tuple[Rule, ...], context: Context, *notes: str) -> Table:
    rows: list[Row] = []
    for rule in listed:
        signature = Signature(rule.function, text, context)
        rows.append(
            {
                "text": text.label,
                "verse": rule.verse,
                "rule": rule.name,
                "standing": rule.standing,
                "summary": rule.summary,
                "inputs": [signature.short_key(each) for each in signature.inputs],
            }
        )
    keys = ["verse", "rule", "standing", "summary"]
    return Table(
        rows=rows,
        keys=["text", *keys, "inputs"],
        meta=context.meta([text], place=None, calendar=None, clock=None),
        sheets=lambda: [
            DisplayTable(text.about.title, keys, [[r[k] for k in keys] for r in rows], 4)
        ],
        notes=[*notes, f"Run one with `siddhanta rule {text.label} NAME key=value ...`."],
    )


def run_rule(
    text: TextLike,
    name: str,
    inputs: Mapping[str, object] | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """The steps and the result of the rule with that name or verse."""
    context, inputs = Context(**setting), inputs or {}
    found = context.registry.get(text)
    candidates = _rules_named(found, str(name))
    fitting = [
        rule for rule in candidates if Signature(rule.function, found, context).takes(inputs)
    ]
    if len(candidates) > 1 and (len(fitting) != 1 or not inputs):
        if not inputs:
            return _listing(found, candidates, context, f"These rules all cite {name}.")
        names = ", ".join(rule.name for rule in fitting or candidates)
        raise InputError(f"Several rules cite {name}. Name one of them: {names}.")
    rule = (fitting or candidates)[0]
    description = " ".join((inspect.getdoc(rule.function) or "").split())
    try:
        with recording() as steps, np.errstate(all="ignore"):
            result = Signature(rule.function, found, context).call(inputs)
    except InputError as error:
        raise InputError(f"{error}\n{rule.name} ({rule.verse}): {description}") from None
    except (ArithmeticError, LookupError, ValueError) as error:
        raise InputError(
            f"{rule.name} has no answer for these inputs ({error}). {description}"
        ) from None
    results = [
        Step(label, value, unit, "", None, rule.name) for label, value, unit in _flat("", result)
    ]
    rows = step_rows(found, "Steps", steps, context) + step_rows(found, "Result", results, context)
    written = {key: str(each) for key, each in inputs.items()}
    given = ", ".join(f"{key}={each}" for key, each in written.items())
    meta = context.meta([found], rule=rule.name, inputs=written, given=given or None)
    title = f"{found.about.title} {rule.verse} ({rule.standing}), {rule.name}: {description}"
    return Table(
        rows=rows,
        meta=meta,
        sheets=lambda: step_sheets(title, rows),
        notes=[*edition_notes(found), *caveats([found])],
        drawing=lambda path: _draw(found, rule, result, path, meta),
    )


def _rules_named(text: Text, name: str) -> tuple[Rule, ...]:
    known, verse = text.rules(), ascii_digits(name).strip().casefold()
    found = tuple(rule for rule in known if search_key(rule.name) == search_key(name)) or tuple(
        rule for rule in known if verse in map(str.casefold, (rule.verse, *rule.verses))
    )
    if not found:
        hint = suggest(name, (rule.name for rule in known))
        raise InputError(
            f"{text.label} has no rule with the name or verse {quoted(name)}. "
            + (hint if hint.startswith("Did") else f"`siddhanta rule {text.label}` lists them.")
        )
    return found


def _flat(label: str, value: Any) -> Iterator[tuple[str, float | str, Unit]]:
    """Every number and word in a result, under the path that leads to it."""
    name, parts = label.replace("_", " ") or "result", None
    if isinstance(value, np.ndarray | np.generic):
        value = value.item() if value.size == 1 else value.tolist()
    if isinstance(value, Diagram | Track):
        title = value.title if isinstance(value, Diagram) else value.label
        yield name, f"{title} (draw it with --plot)", Unit.NUMBER
    elif attrs.has(type(value)) and not isinstance(value, Place):
        parts = list(attrs.asdict(value, recurse=False).items())
    elif isinstance(value, Mapping):
        parts = list(value.items())
    elif isinstance(value, tuple | list) and len(value) > _MOST_LISTED_VALUES:
        yield name, f"{len(value):,} values: call the rule from Python to have them", Unit.NUMBER
    elif isinstance(value, tuple | list) and value:
        parts = [(str(number), each) for number, each in enumerate(value, start=1)]
    elif isinstance(value, Enum):
        yield name, value if isinstance(value, str) else value.name.lower(), Unit.NUMBER
    elif isinstance(value, bool):
        yield name, "yes" if value else "no", Unit.NUMBER
    elif isinstance(value, int | float):
        yield name, value, Unit.JULIAN_DAY if name.endswith("jd") else Unit.NUMBER
    else:
        yield name, str(value) if value else "none", Unit.NUMBER
    for key, part in parts or ():
        yield from _flat(f"{label} {key}".strip(), part)


def _within(value: Any, kind: type) -> list[Any]:
    if isinstance(value, kind):
        return [value]
    if attrs.has(type(value)):
        value = attrs.astuple(value, recurse=False)
    return (
        [e for part in value for e in _within(part, kind)]
        if isinstance(value, tuple | list)
        else []
    )


def _draw(
    text: Text, rule: Rule, result: Any, path: str | PathLike[str], meta: Mapping[str, Any]
) -> None:
    from siddhanta_compare.output.diagrams import plot_diagrams

    if diagrams := _within(result, Diagram):
        plot_diagrams(diagrams, path, meta)
    elif tracks := _within(result, Track):
        from siddhanta_compare.analyses.eclipses.plot_map import tracks_figure
        from siddhanta_compare.output.style import save_figure

        save_figure(tracks_figure({text.label: tracks}, meta), path)
    else:
        raise InputError(f"{rule.name} constructs no figure here, so there is nothing to draw.")
