from typing import Any

import click

from siddhanta_cli import common


@click.command("report", cls=common.Command)
@click.option(
    "--output",
    metavar="PATH",
    help="The page, or the folder for latex and markdown. The default is report.html or report.",
)
@click.option("--format", type=click.Choice(["html", "latex", "markdown"], False), default="html")
@common.span_options(required=False)
@common.texts_option
@common.setting_options
def command(output: str | None, format: str, **options: Any) -> None:
    """One page on how wrong each text is, when and why.

    With no arguments: the default texts from the year -500 to 2000, in report.html.

    \b
    siddhanta report --text my-canon.toml --text suryasiddhanta --from 500 --to 1700
    siddhanta report --format latex --output paper
    """
    from siddhanta_compare.research.publish import report

    path = output or ("report.html" if format == "html" else "report")
    click.echo(f"Wrote {report(path, format=format, **options)}")
