from typing import TYPE_CHECKING

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("texts", cls=common.Command)
@click.argument("names", nargs=-1, metavar="[TEXT]...")
@common.texts_option
@common.prints_table()
def command(names: tuple[str, ...], texts: tuple[str, ...]) -> "Table":
    """The registered texts, what each can do, and its options."""
    from siddhanta_compare.analyses.catalogue import table as catalogue

    return catalogue.texts([*names, *texts])
