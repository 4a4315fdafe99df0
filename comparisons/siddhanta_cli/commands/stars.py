from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("stars", cls=common.Command)
@click.argument("date", required=False)
@common.texts_option
@common.frame_option
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw each catalogue over the real stars: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """Each star catalogue against the real stars.

    Without a DATE, each is taken at the date of its text.

    \b
    siddhanta stars 499 --text suryasiddhanta
    """
    from siddhanta_compare.analyses.stars.table import stars

    return stars(**options)
