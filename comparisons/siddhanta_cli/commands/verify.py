from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("verify", cls=common.Command)
@click.argument("text")
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "harness.Table":
    """Check a text's rules, and look for mistyped numbers.

    The exit code is 1 if a check fails. A value that is only unusual is a doubt, and does not fail.

    \b
    siddhanta verify my-canon.toml
    """
    return harness.verify(**options)
