from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options, without_default_clock


@click.command("convert", cls=common.Command)
@click.argument("words", nargs=-1, required=True, metavar="INDIAN_DATE")
@common.span_options(required=False, includes_end=True)
@common.texts_option
@convention_options
@common.setting_options
@common.prints_table()
def command(words: tuple[str, ...], **options: Any) -> "harness.Table":
    """Find the civil days that fit an Indian date, likeliest first.

    Give the date as the source or its editor writes it. Any element may be missing. If the year
    is, give --from and --to.

    \b
    siddhanta convert "saka 970 jyestha sukla 13"
    siddhanta convert "Vikrama 1188 Kārttika sudi 8, Saturday"
    siddhanta convert "Kanni su. 10, Monday, Tiruvonam" --from 1250 --to 1270
    siddhanta convert "saka 889, Sun in Mesa, Moon in Simha, Mars in Mina"
    """
    return harness.convert(" ".join(words), **without_default_clock(options))
