from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options
from siddhanta_cli.file_options import longitudes_file_options


@click.command("identify", cls=common.Command)
@click.argument("file", metavar="FILE")
@common.texts_option
@click.option(
    "--frame",
    default="own",
    metavar="FRAME",
    help="The zero point of the file's longitudes: own (each text's own, the default), tropical, "
    "sun, lahiri or revati.",
)
@click.option(
    "--rounding",
    metavar="NAME",
    help="The values are rounded, cut or exact. By default each way is tried.",
)
@click.option(
    "--variants/--no-variants",
    default=True,
    help="Whether to try the options of each text that change a longitude. The default is to.",
)
@longitudes_file_options
@convention_options
@common.setting_options
@common.prints_table(plot="Draw the residuals of the best texts: .svg, .pdf or .png.")
def command(file: str, **options: Any) -> "harness.Table":
    """Find the text that gave a file of dated longitudes.

    FILE is a CSV file or a workbook with up to 100,000 values. Its columns are date, body and
    longitude, or date and one for each body; and optionally hour and place. A value may be written
    like 140.25, 4s 20°15′, 4|20|15, Siṃha 20;15, or as a sign or a nakṣatra alone.

    Every text is tried unless some are named. Likely copying errors are listed by line.

    \b
    siddhanta identify almanac.csv --hour sunrise --place Varanasi --plot residuals.png
    """
    return harness.identify(file, **options)
