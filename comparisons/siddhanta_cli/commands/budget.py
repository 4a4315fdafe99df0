from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("budget", cls=common.Command)
@common.span_options(required=False)
@common.texts_option
@common.bodies_option
@common.frame_option
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw the terms as bars: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Split an error into zero point, drift and periodic terms.

    Without a span, each text is measured in the two centuries around its own date. The default
    body is the Moon or, for a text that has none, the first body that it has.

    \b
    siddhanta budget --text suryasiddhanta --body moon
    """
    return harness.budget(**options)
