from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


@click.command("events", cls=common.Command)
@click.argument("kind")
@common.span_options(required=True)
@common.texts_option
@common.bodies_option
@click.option(
    "--star", "stars", multiple=True, metavar="NAME", help="For heliacal. May be repeated."
)
@click.option("--score", is_flag=True, help="Give only each text's errors against the sky.")
@common.against_option
@common.setting_options
@common.prints_table()
def command(**options: Any) -> "Table":
    """Conjunctions, stations, risings and pātas, beside the sky's.

    KIND is conjunctions, stations, heliacal, crescents, moonrises or patas.

    \b
    siddhanta events stations --from 1926 --to 1927 --body mars
    siddhanta events heliacal --from 1926 --to 1927 --star Agastya
    """
    from siddhanta_compare.analyses.events.table import events

    return events(**options)
