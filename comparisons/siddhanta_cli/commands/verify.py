from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("verify", cls=common.Command)
@click.argument("text")
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "Table":
    """Check a text's rules, and look for mistyped figures.

    The exit code is 1 if a check fails.

    \b
    siddhanta verify my-canon.toml
    """
    from siddhanta_compare.analyses.verification.report import verify

    return verify(**options)
