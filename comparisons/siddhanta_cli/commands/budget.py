from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("budget", cls=common.Command)
@common.span_options(required=False)
@common.texts_option
@common.bodies_option
@common.frame_option
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw the terms as bars: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """Why a text is wrong: zero point, drift and periodic terms.

    Without a span, each text is taken in the two centuries about its own date. The default
    body is the Moon.

    \b
    siddhanta budget --text suryasiddhanta --body moon
    """
    from siddhanta_compare.analyses.budget.table import budget

    return budget(**options)
