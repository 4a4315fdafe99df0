import shlex
from typing import Any

import click
from attrs import evolve

import siddhanta_compare as harness
from siddhanta.errors import InputError
from siddhanta_cli import common


@click.command("rule", cls=common.Command)
@click.argument("text")
@click.argument("name", required=False, metavar="[VERSE-OR-NAME]")
@click.argument("pairs", nargs=-1, metavar="[KEY=VALUE]...")
@common.setting_options
@common.prints_table(plot="Draw the figure, if the rule constructs one: .svg, .pdf or .png.")
def command(text: str, name: str | None, pairs: tuple[str, ...], **setting: Any) -> "harness.Table":
    """List a text's rules, or run one and show its steps.

    Name a rule without inputs to see which it needs. Numbers may be written as 13;40 or
    2s 17°08′. To give a list, put spaces between its numbers and quotes round the whole.

    \b
    siddhanta rule suryasiddhanta
    siddhanta rule suryasiddhanta 2.28 tropical=45
    """
    if name is None:
        table = harness.rules(text, **setting)
        how = f"Run one with `siddhanta rule {shlex.quote(text)} NAME key=value ...`."
        return evolve(table, notes=[*table.notes, how]) if table.rows else table
    inputs = {}
    for key, equals, value in (pair.partition("=") for pair in pairs):
        if not equals or key in inputs:
            raise InputError(f"Cannot use {key!r}. Give each input once, in the form key=value.")
        inputs[key] = value
    return harness.run_rule(text, name, inputs, **setting)
