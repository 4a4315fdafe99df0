from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("summary", cls=common.Command)
@common.texts_option
@common.setting_options
@common.prints_table(plot="Draw the errors of all the texts: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Show how good each text was in its own century.

    Without --text, it takes every registered text. No error depends on a zero point.

    \b
    siddhanta summary --plot summary.png
    siddhanta summary --text suryasiddhanta --text my-canon.toml
    """
    return harness.summary(**options)
