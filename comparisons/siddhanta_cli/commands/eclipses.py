from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("eclipses", cls=common.Command)
@common.span_options(required=False)
@common.texts_option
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
@common.against_option
@click.option(
    "--observed", metavar="NAME", help="Take the eclipses of a historical record: paramesvara."
)
@common.setting_options
@common.prints_table(plot="With --by century, draw the scores: .svg, .pdf or .png.")
def command(**options: Any) -> "harness.Table":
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
