from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options
from siddhanta_cli.file_options import longitudes_file_options


@click.command("fit", cls=common.Command)
@click.argument("file", metavar="[FILE]", required=False)
@common.texts_option
@click.option(
    "--free",
    multiple=True,
    metavar="NAME",
    help="What may change: mean, revolutions, apogees, epicycles or meridian; one body's part, "
    "like mean.mars; or a key of the canon file. May be repeated, or joined by commas.",
)
@click.option("--save", metavar="FILE.toml", help="Write a canon file with the fitted values.")
@click.option(
    "--frame",
    metavar="FRAME",
    help="The zero point of longitudes: own (the default for a file), tropical (the default for "
    "--against), sun, lahiri or revati.",
)
@click.option(
    "--rounding",
    metavar="NAME",
    help="The values are rounded, cut or exact. The default is rounded, unless cut fits plainly "
    "better.",
)
@longitudes_file_options
@click.option("--against", metavar="TEXT", help="Fit to the sky, or to a text, instead of a file.")
@common.span_options(required=False)
@common.bodies_option
@convention_options
@common.setting_options
@common.prints_table(plot="Draw the errors before and after the fit: .svg, .pdf or .png.")
def command(file: str | None, free: tuple[str, ...], **options: Any) -> "harness.Table":
    """Fit a text's values to dated longitudes, or to the sky.

    FILE is as for identify. The fit starts from one text that has a canon file, and frees its mean
    motions unless --free says otherwise. Spoilt values are left out, and listed by line.

    With --against sky, the mean motions, apogees and epicycles of each text are fitted to a span
    of years. That splits its error into what better values would cure and what its model could not.

    \b
    siddhanta fit almanac.csv --text suryasiddhanta --free mean --save fitted.toml
    siddhanta fit --against sky --from 1400 --to 1500 --text paramesvara
    """
    return harness.fit(file, free=free or None, **options)
