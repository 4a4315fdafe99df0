from typing import Any

import click
from click.core import ParameterSource

import siddhanta_compare as harness
from siddhanta_cli import common
from siddhanta_cli.calendar_options import convention_options
from siddhanta_cli.file_options import longitudes_file_options


@click.command("compare", cls=common.Command)
@common.span_options(required=False)
@click.option(
    "--step",
    type=float,
    metavar="DAYS",
    help="The days between samples. The default keeps out of step with the month and year.",
)
@common.texts_option
@common.bodies_option
@click.option(
    "--quantity",
    "quantities",
    multiple=True,
    metavar="NAME",
    help="One of the quantities above. May be repeated.",
)
@common.frame_option
@click.option(
    "--against",
    default="sky",
    metavar="TEXT",
    help="The text to measure against, or a file of dated longitudes as identify reads it. The "
    "default is the sky. A file is in each text's own frame, unless --frame is given.",
)
@click.option("--by", metavar="century", help="Give a row for each century.")
@click.option("--samples", is_flag=True, help="Give every difference instead of a summary.")
@longitudes_file_options
@convention_options
@common.setting_options
@common.prints_table(plot="Draw the differences against time: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Measure how far each text is from the sky.

    Without arguments, it gives an overview for the years 500 to 2000.

    Quantities: longitude, latitude, speed, distance, declination, right_ascension, sunrise,
    sunset, day_length, ascendant, midheaven, nonagesimal, rising_time, altitude, direction,
    shadow, parallax, lambana, nati, diameter, shadow_diameter, tithi_end, new_moon, sankranti,
    or all. With tithi, naksatra or month, it gives the share of days on which they differ.

    \b
    siddhanta compare --from 900 --to 1600 --by century --body moon --frame sun
    """
    if click.get_current_context().get_parameter_source("frame") is ParameterSource.DEFAULT:
        del options["frame"]  # the default depends on the reference
    return harness.compare(**options)
