from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli import common

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table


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
@click.option("--below-horizon", is_flag=True, help="Also list solar eclipses with the Sun down.")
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
def command(**options: Any) -> "Table":
    """The eclipses of a span by each text, or each text's score.

    Lunar scores count umbral eclipses, and solar scores those visible at the place.

    \b
    siddhanta eclipses --from 1430 --to 1433 --place Alathiyur
    siddhanta eclipses --from 500 --to 1500 --score --by century
    siddhanta eclipses --observed paramesvara
    """
    from siddhanta_compare.analyses.eclipses.table import eclipses

    if click.get_current_context().params["plot"] and not options["by"]:
        raise click.UsageError(
            "--plot draws the scores of each century: add --by century. "
            "To draw one eclipse, use: siddhanta eclipse DATE --plot FILE."
        )
    return eclipses(**options)
