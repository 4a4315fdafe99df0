"""The list of a text's rules, and the steps of one."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Unpack

from attrs import asdict, fields_dict

from siddhanta import InputError, Text
from siddhanta.registry import TextLike
from siddhanta.rules import Rule
from siddhanta_compare.analyses.citations import mark_notes
from siddhanta_compare.analyses.derivations.rule_compute import (
    ListedRule,
    description,
    list_rule,
    rules_named,
    rules_of,
    run,
    signature_of,
)
from siddhanta_compare.analyses.derivations.steps import (
    edition_notes,
    step_notes,
    step_rows,
    step_sheets,
)
from siddhanta_compare.analyses.drawings import lazy_figure
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import DisplayTable, Table


def rules(text: TextLike, **setting: Unpack[Setting]) -> Table:
    """List a text's rules in the order of their verses.

    Parameters
    ----------
    text
        A text, or a canon file.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each `rule`, with its `verse`, `standing`, `summary` and `inputs`.

    Examples
    --------
    >>> [row["inputs"] for row in rules("suryasiddhanta") if row["rule"] == "kranti"]
    [['tropical']]
    """
    context = Context(**setting)
    found = context.registry.get(text)
    return _listing(found, rules_of(found, context), context)


def run_rule(
    text: TextLike,
    name: str,
    inputs: Mapping[str, object] | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """Run one of a text's rules, and show its steps and result.

    Parameters
    ----------
    text
        A text, or a canon file.
    name
        The rule's name or verse. If several rules cite the verse and there are no `inputs`, they
        are listed as by `rules`.
    inputs
        The rule's inputs by name. A number may be written as ``"13;40"`` or ``"2s 17°08′"``.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each step and each value of the result, with the keys of `explain`. If the rule
        constructs a figure, `Table.plot` draws it.

    Examples
    --------
    >>> round(run_rule("suryasiddhanta", "2.28", {"tropical": "3s 0°"})[-1]["value"], 1)
    24.0
    """
    context, inputs = Context(**setting), inputs or {}
    found, calendar = context.registry.get(text), context.date_format.calendar
    named = rules_named(found, str(name), context)
    if len(named) > 1 and not inputs:
        return _listing(found, named, context, f"These rules all cite {name}.")
    fitting = [rule for rule in named if signature_of(rule, found, context).takes(inputs)] or named
    if len(fitting) > 1:
        names = ", ".join(rule.name for rule in fitting)
        raise InputError(f"Several rules cite {name}. Name one of them: {names}.")
    rule = fitting[0]
    result = run(rule, found, inputs, context)
    written = {key: str(each) for key, each in inputs.items()}
    given = ", ".join(f"{key}={each}" for key, each in written.items())
    meta = context.meta([found], rule=rule.name, inputs=written, given=given or None)
    title = f"{found.about.title} {rule.verse} ({rule.standing}), {rule.name}: {description(rule)}"
    return Table(
        rows=step_rows(found, result.sections, calendar),
        meta=meta,
        sheets=partial(step_sheets, title, result.sections, calendar),
        notes=[*edition_notes(found), *step_notes(result.sections), *caveats([found])],
        figure=lazy_figure("derivations.plot:rule_figure", found.label, rule.name, result, meta),
    )


def _listing(text: Text, chosen: Sequence[Rule], context: Context, *notes: str) -> Table:
    listed = [list_rule(rule, text, context) for rule in chosen]
    return Table(
        rows=[{"text": text.label, **asdict(each)} for each in listed],
        keys=["text", *fields_dict(ListedRule)],
        meta=context.meta([text], place=None, calendar=None, clock=None),
        sheets=partial(_listing_sheets, text.about.title, listed),
        warnings=[] if listed else [f"{text.label} has no rules that are marked with a verse."],
        notes=[
            *notes,
            *(f"{each.reason}." for each in listed if each.reason),
            *mark_notes([each.standing for each in listed]),
        ],
    )


def _listing_sheets(title: str, listed: Sequence[ListedRule]) -> list[DisplayTable]:
    cells = [[each.verse, each.rule, each.standing, each.summary] for each in listed]
    return [DisplayTable(title, ["verse", "rule", "standing", "summary"], cells, 4)]
