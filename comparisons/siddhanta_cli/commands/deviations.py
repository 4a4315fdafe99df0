from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("deviations", cls=common.Command)
@common.texts_option
@click.option(
    "--without", multiple=True, metavar="BODY", help="Leave an element out. May be repeated."
)
@common.span_options(required=False)
@click.option("--fit-meridian", is_flag=True, help="Fit the text's meridian as well as its date.")
@click.option(
    "--long-inequality/--no-long-inequality",
    default=None,
    help="Whether the modern Jupiter and Saturn have it. By default, if the text does.",
)
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw the curves of deviation: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """When each text's mean motions were right: Billard's dating.

    \b
    siddhanta deviations --text aryabhatiya --without mercury --plot deviations.svg
    """
    from siddhanta_compare.analyses.dating.table import deviations

    return deviations(**options)
