from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("construction", cls=common.Command)
@click.argument("text")
@click.argument("body")
@click.argument("date")
@click.option(
    "--around", default=0.0, metavar="DAYS", help="Also for this many days before and after."
)
@click.option(
    "--step", default=1.0, metavar="DAYS", help="The days between those instants. The default is 1."
)
@common.setting_options
@common.prints_table(plot="Draw the circles: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Give the circles that carry a planet, with their verses.

    \b
    siddhanta construction almagest mars 0139-05-27 --plot mars.svg
    """
    return harness.construction(**options)
