from importlib.metadata import entry_points

import click

from siddhanta_cli import common


@click.command("serve", cls=common.Command)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8499,
    metavar="N",
    help="The port to listen on. The default is 8499, and 0 takes any free one.",
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
def command(port: int, no_browser: bool) -> None:
    """Open the workbench in your browser.

    It runs on this machine alone, and needs no network. Stop it with Ctrl-C.
    """
    serve = entry_points(group="siddhanta.front_ends")["workbench"].load()
    serve(port, open_browser=not no_browser)
