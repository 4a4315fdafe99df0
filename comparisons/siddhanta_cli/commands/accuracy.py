"""The commands that compare texts with the sky."""

from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import flags
from siddhanta_cli.command import Command, table_command


@table_command(plot="Draw the differences against time: .svg, .pdf or .png.")
@flags.span(required=False)
@click.option(
    "--step",
    type=float,
    metavar="DAYS",
    help="The days between samples. The default meets every phase of the month and year.",
)
@flags.texts
@flags.bodies
@click.option(
    "--quantity",
    "quantities",
    multiple=True,
    metavar="NAME",
    help="One of the quantities above. May be repeated.",
)
@flags.frame
@click.option(
    "--against",
    default="sky",
    metavar="TEXT",
    help="The text to measure against, or a file of dated longitudes as identify reads it. The "
    "default is the sky. A file is in each text's own frame, unless --frame is given.",
)
@click.option("--by", metavar="century", help="Give a row for each century.")
@click.option("--samples", is_flag=True, help="Give every difference instead of a summary.")
@flags.longitudes_file
@flags.conventions
def compare(**options: Any) -> "harness.Table":
    """Measure how far each text is from the sky.

    Without arguments, it gives an overview for the years 500 to 2000.

    Quantities: longitude, latitude, speed, distance, declination, right_ascension, sunrise,
    sunset, day_length, ascendant, midheaven, nonagesimal, rising_time, altitude, direction,
    shadow, parallax, lambana, nati, diameter, shadow_diameter, tithi_end, new_moon, sankranti,
    or all. With tithi, naksatra or month, it gives the share of days on which they differ.

    \b
    siddhanta compare --from 900 --to 1600 --by century --body moon --frame sun
    """
    return harness.compare(**flags.without_default("frame", options))


@table_command(plot="Draw the curves of deviation: .svg, .pdf or .png.")
@flags.texts
@click.option(
    "--without",
    multiple=True,
    metavar="BODY",
    help="Leave this body out of the fit. May be repeated.",
)
@flags.span(required=False)
@click.option("--fit-meridian", is_flag=True, help="Fit the text's meridian as well as its date.")
@click.option(
    "--long-inequality/--no-long-inequality",
    default=None,
    help="Whether the modern mean Jupiter and Saturn include their 930-year term. "
    "By default they do if the text's do.",
)
@flags.against
def deviations(**options: Any) -> "harness.Table":
    """Find when a text's mean motions were right (Billard's method).

    \b
    siddhanta deviations --text aryabhatiya --without mercury --plot deviations.svg
    """
    return harness.deviations(**options)


@table_command(plot="Draw the terms as bars: .svg, .pdf or .png.")
@flags.span(required=False)
@flags.texts
@flags.bodies
@flags.frame
@flags.against
def budget(**options: Any) -> "harness.Table":
    """Split an error into zero point, drift and periodic terms.

    Without a span, each text is measured in the two centuries around its own date. The default
    body is the Moon or, for a text that has none, the first body that it has.

    \b
    siddhanta budget --text suryasiddhanta --body moon
    """
    return harness.budget(**options)


@click.command(cls=Command)
@click.option(
    "--output",
    metavar="PATH",
    help="The page, or the folder for latex and markdown. The default is report.html or report.",
)
@click.option(
    "--format",
    type=click.Choice(["html", "latex", "markdown"], False),
    default="html",
    help="The default is html.",
)
@flags.span(required=False)
@flags.texts
@click.option(
    "--without",
    multiple=True,
    metavar="SECTION",
    help="Leave out summary, ranking, accuracy, dating, causes, values, eclipses, calendar or "
    "sphere. May be repeated.",
)
@flags.setting
def report(output: str | None, format: str, **options: Any) -> None:
    """Write a report on how wrong each text is, when and why.

    Without arguments, it covers the default texts from the year -500 to 2000.

    \b
    siddhanta report --text my-canon.toml --text suryasiddhanta --from 500 --to 1700
    siddhanta report --format latex --output paper
    """
    path = output or ("report.html" if format == "html" else "report")
    click.echo(f"Wrote {harness.report(path, format=format, **options)}")
