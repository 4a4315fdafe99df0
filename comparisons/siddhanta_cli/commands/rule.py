from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("rule", cls=common.Command)
@click.argument("text")
@click.argument("name", required=False, metavar="[VERSE-OR-NAME]")
@click.argument("pairs", nargs=-1, metavar="[KEY=VALUE]...")
@common.setting_options
@common.prints_table(plot="Draw the figure, if the rule constructs one: .svg, .pdf or .png.")
def command(text: str, name: str | None, pairs: tuple[str, ...], **setting: Any) -> "Table":
    """List a text's rules, or run one and show its steps.

    A rule named without its inputs says what it takes. Numbers may be written as 13;40 or
    2s 17°08′, and several are separated by spaces in one argument.

    \b
    siddhanta rule suryasiddhanta
    siddhanta rule suryasiddhanta 2.28 tropical=45
    """
    from siddhanta.errors import InputError
    from siddhanta_compare.analyses.derivations.rule_table import rules, run_rule

    if name is None:
        return rules(text, **setting)
    inputs = {}
    for key, equals, value in (pair.partition("=") for pair in pairs):
        if not equals or key in inputs:
            raise InputError(f"Give each input once, as key=value. {key!r} is not given so.")
        inputs[key] = value
    return run_rule(text, name, inputs, **setting)
