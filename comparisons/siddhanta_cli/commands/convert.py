from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options


@click.command("convert", cls=common.Command)
@click.argument("words", nargs=-1, required=True, metavar="INDIAN_DATE")
@common.texts_option
@convention_options
@common.setting_options
@common.prints_table()
def command(words: tuple[str, ...], **options: Any) -> "harness.Table":
    """Find the civil days that have an Indian date.

    If you give a weekday, a nakṣatra or an eclipse, other readings of the date are tried too.

    \b
    siddhanta convert "saka 970 jyestha sukla 13"
    siddhanta convert "Vikrama 1188 Kārttika sudi 8, Saturday"
    """
    return harness.convert(" ".join(words), **options)
