from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("events", cls=common.Command)
@click.argument("kind")
@common.span_options(required=True)
@common.texts_option
@common.bodies_option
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
@common.against_option
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "harness.Table":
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
