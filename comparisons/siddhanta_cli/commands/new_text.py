import shlex

import click

import siddhanta_compare as harness
from siddhanta_cli import common


@click.command("new-text", cls=common.Command)
@click.argument("name")
@click.option("--from", "extends", metavar="TEXT", help="Extend this text or canon file.")
@click.option("--package", is_flag=True, help="Write an installable Python plugin, with a test.")
@click.option(
    "--folder",
    default=".",
    metavar="FOLDER",
    help="Where to write. The default is the current folder.",
)
def command(name: str, extends: str | None, package: bool, folder: str) -> None:
    """Write the files to start a text of your own.

    It writes the canon file NAME.toml, or with --package the folder siddhanta-NAME. The new text
    works at once. Nothing is overwritten.

    \b
    siddhanta new-text my-canon
    """
    path = harness.new_text(name, extends=extends, package=package, folder=folder)
    if package:
        text, first = name, [f"pip install -e {shlex.quote(str(path.absolute()))}"]
    else:
        text, first = shlex.quote(str(path)), []
    click.echo(f"Wrote {path}. It works as it stands. Put in your values, and then run:")
    for line in (*first, f"siddhanta verify {text}", f"siddhanta compare --text {text}"):
        click.echo(f"  {line}")
