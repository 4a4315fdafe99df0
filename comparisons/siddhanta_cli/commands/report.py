from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("report", cls=common.Command)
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
@common.span_options(required=False)
@common.texts_option
@click.option(
    "--without",
    multiple=True,
    metavar="SECTION",
    help="Leave out summary, ranking, accuracy, dating, causes, values, eclipses, calendar or "
    "sphere. May be repeated.",
)
@common.setting_options
def command(output: str | None, format: str, **options: Any) -> None:
    """Write a report on how wrong each text is, when and why.

    Without arguments, it covers the default texts from the year -500 to 2000.

    \b
    siddhanta report --text my-canon.toml --text suryasiddhanta --from 500 --to 1700
    siddhanta report --format latex --output paper
    """
    path = output or ("report.html" if format == "html" else "report")
    click.echo(f"Wrote {harness.report(path, format=format, **options)}")
