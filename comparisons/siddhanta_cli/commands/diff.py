from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("diff", cls=common.Command)
@click.argument("first")
@click.argument("second")
@click.option(
    "--date", metavar="DATE", help="When to measure. The default is the later canon's year."
)
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "harness.Table":
    """List how two canons differ, value by value.

    Each is a canon file, or a text that has one. Every difference is also given in arcminutes.

    \b
    siddhanta diff aryabhatiya ardharatrika
    siddhanta diff suryasiddhanta my-canon.toml
    """
    return harness.diff(**options)
