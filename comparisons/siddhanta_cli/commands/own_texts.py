"""The commands for adding a text of your own."""

import shlex
from typing import Any

import click

import siddhanta_compare as harness
from siddhanta_cli.command import Command, table_command


@click.command(cls=Command)
@click.argument("name")
@click.option("--from", "extends", metavar="TEXT", help="Extend this text or canon file.")
@click.option("--package", is_flag=True, help="Write an installable Python plugin, with a test.")
@click.option(
    "--folder",
    default=".",
    metavar="FOLDER",
    help="Where to write. The default is the current folder.",
)
def new_text(name: str, extends: str | None, package: bool, folder: str) -> None:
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


@table_command()
@click.argument("text")
def verify(**options: Any) -> "harness.Table":
    """Check a text's rules, and look for mistyped numbers.

    The exit code is 1 if a check fails. A value that is only unusual is a doubt, and does not fail.

    \b
    siddhanta verify my-canon.toml
    """
    return harness.verify(**options)


@table_command()
@click.argument("first")
@click.argument("second")
@click.option(
    "--date", metavar="DATE", help="When to measure. The default is the later canon's year."
)
def diff(**options: Any) -> "harness.Table":
    """List how two canons differ, value by value.

    Each is a canon file, or a text that has one. Every difference is also given in arcminutes.

    \b
    siddhanta diff aryabhatiya ardharatrika
    siddhanta diff suryasiddhanta my-canon.toml
    """
    return harness.diff(**options)
