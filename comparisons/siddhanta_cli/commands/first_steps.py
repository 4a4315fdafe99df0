"""The commands to start with."""

from importlib.metadata import entry_points
from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli import flags
from siddhanta_cli.command import Command, table_command


@table_command(plot="Draw the errors of all the texts: .svg, .pdf or .png.")
@flags.texts
def summary(**options: Any) -> "harness.Table":
    """Show how good each text was in its own century.

    Without --text, it takes every registered text. No error depends on a zero point.

    \b
    siddhanta summary --plot summary.png
    siddhanta summary --text suryasiddhanta --text my-canon.toml
    """
    return harness.summary(**options)


@table_command(has_setting=False)
@click.argument("names", nargs=-1, metavar="[TEXT]...")
@flags.texts
def texts(names: tuple[str, ...], texts: tuple[str, ...]) -> "harness.Table":
    """List the texts, with what each can do and its options.

    \b
    siddhanta texts suryasiddhanta
    """
    return harness.texts([*names, *texts])


@click.command(cls=Command)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8499,
    metavar="N",
    help="The port to listen on. The default is 8499, and 0 takes any free one.",
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
def serve(port: int, no_browser: bool) -> None:
    """Open the workbench in your browser.

    It runs on this machine alone, and needs no network. Stop it with Ctrl-C.
    """
    serve = entry_points(group="siddhanta.front_ends")["workbench"].load()
    serve(port, open_browser=not no_browser)
