from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("deviations", cls=common.Command)
@common.texts_option
@click.option(
    "--without",
    multiple=True,
    metavar="BODY",
    help="Leave this body out of the fit. May be repeated.",
)
@common.span_options(required=False)
@click.option("--fit-meridian", is_flag=True, help="Fit the text's meridian as well as its date.")
@click.option(
    "--long-inequality/--no-long-inequality",
    default=None,
    help="Whether the modern mean Jupiter and Saturn include their 930-year term. "
    "By default they do if the text's do.",
)
@common.against_option
@common.setting_options
@common.prints_table(plot="Draw the curves of deviation: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
    """Find when a text's mean motions were right (Billard's method).

    \b
    siddhanta deviations --text aryabhatiya --without mercury --plot deviations.svg
    """
    return harness.deviations(**options)
