from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("stars", cls=common.Command)
@click.argument("date", required=False)
@common.texts_option
@common.frame_option
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw each catalogue over the real stars: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Compare each text's star catalogue with the real stars.

    Without a DATE, each catalogue is compared at the date of its text.

    \b
    siddhanta stars 499 --text suryasiddhanta
    """
    return harness.stars(**options)
