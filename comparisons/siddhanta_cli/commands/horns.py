from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("horns", cls=common.Command)
@click.argument("date")
@common.texts_option
@common.setting_options
@common.prints_table(plot="Draw each text's crescent: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Show which horn of the Moon is higher, and by how much.

    \b
    siddhanta horns 1928-03-25 --plot horns.svg
    """
    return harness.horns(**options)
