"""The commands for eclipses and other phenomena."""

from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import flags
from siddhanta_cli.command import table_command


@table_command(plot="With --by century, draw the scores: .svg, .pdf or .png.")
@flags.span(required=False)
@flags.texts
@click.option(
    "--kind",
    "kinds",
    multiple=True,
    metavar="KIND",
    help="lunar, solar, transit or all. May be repeated. The default is lunar and solar.",
)
@click.option(
    "--below-horizon", is_flag=True, help="Also list solar eclipses that are below the horizon."
)
@click.option(
    "--score", is_flag=True, help="Count found, missed and false eclipses, and give the errors."
)
@click.option("--by", metavar="century", help="Score each century.")
@flags.against
@click.option(
    "--observed", metavar="NAME", help="Take the eclipses of a historical record: paramesvara."
)
def eclipses(**options: Any) -> "harness.Table":
    """List the eclipses of a span by each text, or score the texts.

    Lunar scores count umbral eclipses, and solar scores count those visible at the place.

    \b
    siddhanta eclipses --from 1430 --to 1433 --place Alathiyur
    siddhanta eclipses --from 500 --to 1500 --score --by century
    siddhanta eclipses --observed paramesvara
    """
    if click.get_current_context().params["plot"] and not options["by"]:
        raise click.UsageError(
            "--plot draws the scores of each century: add --by century. "
            "To draw one eclipse, use: siddhanta eclipse DATE --plot FILE."
        )
    return harness.eclipses(**options)


@table_command(plot="Draw each text's projection beside the real one: .svg, .pdf or .png.")
@click.argument("date")
@flags.texts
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
def eclipse(**options: Any) -> "harness.Table":
    """Show the eclipse nearest a date, by each text and by the sky.

    \b
    siddhanta eclipse 1398-11-09 --place Alathiyur --plot chedyaka.png
    siddhanta eclipse 1926-01-14 --map track.png
    """
    return harness.eclipse(**options)


@table_command()
@click.argument("kind")
@flags.span(required=True)
@flags.texts
@flags.bodies
@click.option(
    "--star",
    "stars",
    multiple=True,
    metavar="NAME",
    help="A star, for the kind heliacal. May be repeated.",
)
@click.option("--score", is_flag=True, help="Give only each text's errors against the sky.")
@click.option(
    "--limits",
    metavar="TEXT",
    help="Use this text's limits of visibility for the texts that state none.",
)
@flags.against
def events(**options: Any) -> "harness.Table":
    """List conjunctions, stations, entries, risings or pātas, with the sky's.

    KIND is conjunctions, stations, entries (into signs), naksatras, oppositions, elongations,
    heliacal, crescents, moonrises or patas. Where a text has no rule of its own, the events are
    derived from its positions, and marked with *.

    \b
    siddhanta events stations --from 1926 --to 1927 --body mars
    siddhanta events entries --from 1150 --to 1160 --body saturn --text siromani
    siddhanta events heliacal --from 1926 --to 1927 --star Agastya
    """
    return harness.events(**options)


@table_command(plot="Draw each catalogue over the real stars: .svg, .pdf or .png.")
@click.argument("date", required=False)
@flags.texts
@flags.frame
@flags.against
def stars(**options: Any) -> "harness.Table":
    """Compare each text's star catalogue with the real stars.

    Without a DATE, each catalogue is compared at the date of its text.

    \b
    siddhanta stars 499 --text suryasiddhanta
    """
    return harness.stars(**options)


@table_command(plot="Draw the armillary sphere: .svg, .pdf or .png.")
@click.argument("date")
@flags.texts
@flags.frame
def sphere(**options: Any) -> "harness.Table":
    """Give the shadow, altitude, rising times and ascendant.

    \b
    siddhanta sphere 1443-03-21T09:00 --clock local --place Alattur
    """
    return harness.sphere(**options)


@table_command(plot="Draw each text's crescent: .svg, .pdf or .png.")
@click.argument("date")
@flags.texts
def horns(**options: Any) -> "harness.Table":
    """Show which horn of the Moon is higher, and by how much.

    \b
    siddhanta horns 1928-03-25 --plot horns.svg
    """
    return harness.horns(**options)
