from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("positions", cls=common.Command)
@click.argument("dates", nargs=-1, required=True, metavar="DATE...")
@common.texts_option
@common.bodies_option
@common.frame_option
@common.setting_options
@common.prints_table(plot="Draw the bodies of one date on a zodiac: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Give longitudes, latitudes and speeds by each text.

    \b
    siddhanta positions 1926-01-14T12:00 --body moon --frame own
    """
    return harness.positions(**options)
