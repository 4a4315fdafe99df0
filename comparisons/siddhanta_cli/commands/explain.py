from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("explain", cls=common.Command)
@click.argument("text")
@click.argument("subject", metavar="BODY")
@click.argument("date")
@common.against_option
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "harness.Table":
    """Show a text's computation step by step, with its verses.

    BODY is a body, or eclipse, lunar-eclipse, solar-eclipse or transit for the one nearest
    to the date.

    \b
    siddhanta explain suryasiddhanta mars 1860-01-01
    siddhanta explain sarvananda solar-eclipse 1926-01-14
    """
    return harness.explain(**options)
