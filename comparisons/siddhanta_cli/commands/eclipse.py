from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("eclipse", cls=common.Command)
@click.argument("date")
@common.texts_option
@click.option(
    "--kind", metavar="KIND", help="lunar, solar or transit. The default is lunar or solar."
)
@click.option(
    "--visible", is_flag=True, help="Skip eclipses that are penumbral or below the horizon."
)
@click.option(
    "--at", metavar="TIME", help="Add the magnitude at a time such as 06:30: see --clock."
)
@click.option("--map", metavar="FILE", help="Draw the tracks of a solar eclipse over the Earth.")
@common.setting_options
@common.prints_table(plot="Draw each text's projection beside the real one: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Show the eclipse nearest a date, by each text and by the sky.

    \b
    siddhanta eclipse 1398-11-09 --place Alathiyur --plot chedyaka.png
    siddhanta eclipse 1926-01-14 --map track.png
    """
    return harness.eclipse(**options)
