"""Finding a text's rules, and running one."""

import inspect
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from enum import Enum
from typing import Any, TypeVar

import attrs
import numpy as np
from attrs import frozen

from siddhanta import InputError, Place, Standing, Text, TextFault, Unit, recording
from siddhanta.derivation import Step
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Track
from siddhanta.names import ascii_digits, quoted, search_key
from siddhanta.rules import Rule
from siddhanta_compare.analyses.derivations.compute import Section
from siddhanta_compare.analyses.derivations.rule_inputs import Signature
from siddhanta_compare.context import Context

T = TypeVar("T")

_MOST_LISTED_VALUES = 100


@frozen
class ListedRule:
    """A rule with the names of its inputs, or why it cannot be run. The fields are a row's keys."""

    verse: str
    rule: str
    standing: Standing
    summary: str
    inputs: tuple[str, ...] | None
    reason: str | None


@frozen
class RuleRun:
    """The steps and result of one rule, and whatever it constructs that can be drawn."""

    sections: tuple[Section, Section]
    diagrams: tuple[Diagram, ...]
    tracks: tuple[Track, ...]


def rules_of(text: Text, context: Context) -> tuple[Rule, ...]:
    """Return the text's rules, or raise `TextFault` if they cannot be found."""
    with context.blaming(text, "rules"):
        return tuple(text.rules())


def rules_named(text: Text, name: str, context: Context) -> tuple[Rule, ...]:
    """Return the rules of that name or else of that verse, or raise `InputError`."""
    known, verse = rules_of(text, context), ascii_digits(name).strip().casefold()
    by_name = tuple(rule for rule in known if search_key(rule.name) == search_key(name))
    by_verse = tuple(r for r in known if verse in map(str.casefold, (r.verse, *r.verses)))
    if not by_name and not by_verse:
        near = get_close_matches(search_key(name[:100]), [rule.name for rule in known], cutoff=0.65)
        hint = f"Did you mean {' or '.join(near)}?" if near else "Its list of rules shows them all."
        raise InputError(f"{text.label} has no rule with the name or verse {quoted(name)}. {hint}")
    return by_name or by_verse


def signature_of(rule: Rule, text: Text, context: Context) -> Signature:
    """Return the rule's inputs, or raise `TextFault` if a user could not type them."""
    with context.blaming(text, f"rule {rule.name}"):
        return Signature(rule.function, text, context)


def list_rule(rule: Rule, text: Text, context: Context) -> ListedRule:
    """Return what a list of rules says of this one."""
    described = (rule.verse, rule.name, rule.standing, rule.summary)
    try:
        signature = signature_of(rule, text, context)
    except TextFault as fault:
        return ListedRule(*described, None, str(fault))
    return ListedRule(*described, tuple(map(signature.short_key, signature.inputs)), None)


def description(rule: Rule) -> str:
    """Return the rule's whole docstring on one line."""
    return " ".join((inspect.getdoc(rule.function) or "").split())


def run(rule: Rule, text: Text, inputs: Mapping[str, object], context: Context) -> RuleRun:
    """Run a rule on the user's inputs, and record its steps."""
    signature = signature_of(rule, text, context)
    with context.blaming(text, f"rule {rule.name}"):
        try:
            with recording() as steps, np.errstate(all="ignore"):
                result = signature.call(inputs)
        except InputError as error:
            raise InputError(f"{error}\n{rule.name} ({rule.verse}): {description(rule)}") from None
        except (ArithmeticError, LookupError, ValueError) as error:
            if context.traceback:
                raise
            raise InputError(
                f"{rule.name} of {text.label} has no answer for these inputs ({error}). "
                + description(rule)
            ) from None
    lines = [Step(*each, "", None, rule.name) for each in _flattened("", result)]
    sections = Section("Steps", tuple(steps)), Section("Result", tuple(lines))
    return RuleRun(sections, tuple(_within(result, Diagram)), tuple(_within(result, Track)))


def _flattened(label: str, value: Any) -> Iterator[tuple[str, float | str, Unit]]:
    """Yield every number and word in a result, labelled by the fields that hold it."""
    name, parts = label.replace("_", " ") or "result", None
    if isinstance(value, np.ndarray | np.generic):
        value = value.item() if value.size == 1 else value.tolist()
    if isinstance(value, Diagram | Track):
        title = value.title if isinstance(value, Diagram) else value.label
        yield name, f"{title} (a figure, which can be plotted)", Unit.NUMBER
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
        yield from _flattened(f"{label} {key}".strip(), part)


def _within(value: Any, kind: type[T]) -> Iterator[T]:
    """Yield every object of this `kind` that the value is or contains."""
    if isinstance(value, kind):
        yield value
    elif attrs.has(type(value)):
        yield from _within(attrs.astuple(value, recurse=False), kind)
    elif isinstance(value, tuple | list):
        for part in value:
            yield from _within(part, kind)
