from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options, without_default_clock


@click.command("calendar", cls=common.Command)
@click.argument("dates", nargs=-1, metavar="[DATE]...")
@common.span_options(required=False)
@common.texts_option
@convention_options
@click.option("--endings", metavar="NAME", help="exact (the default), or linear as in the texts.")
@click.option("--ghatikas", is_flag=True, help="Print times in ghaṭikās alone.")
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "harness.Table":
    """Give the Indian date of a day, by each text.

    \b
    siddhanta calendar 1926-01-14 --place Varanasi
    siddhanta calendar --from 1822-09-01 --to 1823-04-01 --text suryasiddhanta
    """
    return harness.calendar(**without_default_clock(options))
