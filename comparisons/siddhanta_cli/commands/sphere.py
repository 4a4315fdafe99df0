from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("sphere", cls=common.Command)
@click.argument("date")
@common.texts_option
@common.frame_option
@common.setting_options
@common.prints_table(plot="Draw the armillary sphere: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Give the shadow, altitude, rising times and ascendant.

    \b
    siddhanta sphere 1443-03-21T09:00 --clock local --place Alattur
    """
    return harness.sphere(**options)
