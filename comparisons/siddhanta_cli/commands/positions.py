from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("positions", cls=common.Command)
@click.argument("dates", nargs=-1, required=True, metavar="DATE...")
@common.texts_option
@common.bodies_option
@common.frame_option
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "Table":
    """Longitudes, latitudes and speeds by each text.

    \b
    siddhanta positions 1926-01-14T12:00 --body moon --frame own
    """
    from siddhanta_compare.analyses.positions.table import positions

    return positions(**options)
