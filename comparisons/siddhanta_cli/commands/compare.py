from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("compare", cls=common.Command)
@common.span_options(required=False)
@click.option("--step", type=float, metavar="DAYS", help="The default avoids every cycle.")
@common.texts_option
@common.bodies_option
@click.option(
    "--quantity", "quantities", multiple=True, metavar="NAME", help="See below. May be repeated."
)
@common.frame_option
@common.against_option
@click.option("--by", metavar="century", help="Give a row for each century.")
@click.option("--samples", is_flag=True, help="Give every difference instead of a summary.")
@common.setting_options
@common.prints_table(plot="Draw the differences against time: .svg, .pdf or .png.")
def command(**options: Any) -> "Table":
    """How far each text is from the sky, side by side.

    With no arguments: an overview for 500 to 2000.

    Quantities: longitude, latitude, speed, distance, declination, right_ascension, sunrise,
    sunset, day_length, ascendant, midheaven, nonagesimal, rising_time, altitude, direction,
    shadow, parallax, lambana, nati, diameter, shadow_diameter, tithi_end, new_moon, sankranti;
    the share of days with another tithi, naksatra or month; or all.

    \b
    siddhanta compare --from 900 --to 1600 --by century --body moon --frame sun
    """
    from siddhanta_compare.analyses.accuracy.table import compare

    return compare(**options)
