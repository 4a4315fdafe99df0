import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("texts", cls=common.Command)
@click.argument("names", nargs=-1, metavar="[TEXT]...")
@common.texts_option
@common.prints_table()
def command(names: tuple[str, ...], texts: tuple[str, ...]) -> "harness.Table":
    """List the texts, with what each can do and its options.

    \b
    siddhanta texts suryasiddhanta
    """
    return harness.texts([*names, *texts])
