from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("explain", cls=common.Command)
@click.argument("text")
@click.argument("subject", metavar="BODY")
@click.argument("date")
@common.against_option
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "Table":
    """A text's derivation, step by step beside its verses.

    BODY is a body, or eclipse, lunar-eclipse, solar-eclipse or transit for the one nearest
    to the date.

    \b
    siddhanta explain suryasiddhanta mars 1860-01-01
    siddhanta explain sarvananda solar-eclipse 1926-01-14
    """
    from siddhanta_compare.analyses.derivations.table import explain

    return explain(**options)
