from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("convert", cls=common.Command)
@click.argument("words", nargs=-1, required=True, metavar="INDIAN_DATE")
@common.texts_option
@convention_options
@common.setting_options
@common.prints_table()
def command(words: tuple[str, ...], **options: Any) -> "Table":
    """The civil days that have an Indian date.

    With a weekday, a nakṣatra or an eclipse, the date's other readings are tried too.

    \b
    siddhanta convert "saka 970 jyestha sukla 13"
    siddhanta convert "Vikrama 1188 Kārttika sudi 8, Saturday"
    """
    from siddhanta_compare.analyses.conversions.table import convert

    return convert(" ".join(words), **options)
