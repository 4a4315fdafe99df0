from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("horns", cls=common.Command)
@click.argument("date")
@common.texts_option
@common.setting_options
@common.prints_table(plot="Draw each text's crescent: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """Which horn of the crescent Moon is higher, and by how much.

    \b
    siddhanta horns 1928-03-25 --plot horns.svg
    """
    from siddhanta_compare.analyses.horns.table import horns

    return horns(**options)
