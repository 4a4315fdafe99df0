from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("sphere", cls=common.Command)
@click.argument("date")
@common.texts_option
@common.frame_option
@common.setting_options
@common.prints_table(plot="Draw the armillary sphere: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """Shadow, altitude, rising times and ascendant at a moment.

    \b
    siddhanta sphere 1443-03-21T09:00 --clock local --place Alattur
    """
    from siddhanta_compare.analyses.sphere.table import sphere

    return sphere(**options)
