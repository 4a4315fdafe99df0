from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("armillary", cls=common.Command)
@click.argument("date")
@click.option(
    "--text", default="goladipika", metavar="TEXT", help="One text. The default is goladipika."
)
@click.option(
    "--azimuth", type=float, metavar="DEGREES", help="Draw it from this side: 90 is the east."
)
@click.option(
    "--elevation", type=float, metavar="DEGREES", help="Draw it from so far above the horizon."
)
@common.setting_options
@common.prints_table(plot="Draw the sphere: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Give the circles of an armillary sphere, with their verses.

    \b
    siddhanta armillary 1443-04-20T09:00 --clock local --place Alattur --plot sphere.svg
    """
    return harness.armillary(**{name: each for name, each in options.items() if each is not None})
