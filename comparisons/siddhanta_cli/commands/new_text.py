import shlex

import click

from siddhanta_cli import common


@click.command("new-text", cls=common.Command)
@click.argument("name")
@click.option("--from", "extends", metavar="TEXT", help="Extend this text or canon file.")
@click.option("--package", is_flag=True, help="Write an installable Python plugin, with a test.")
@click.option("--folder", default=".", metavar="FOLDER", help="Write there instead of here.")
def command(name: str, extends: str | None, package: bool, folder: str) -> None:
    """Write a starter for a text of your own.

    It is the canon file NAME.toml, or with --package the folder siddhanta-NAME. It works as it
    stands, and nothing is overwritten.

    \b
    siddhanta new-text my-canon
    """
    from siddhanta_compare.scaffold.new_text import new_text

    path = new_text(name, extends=extends, package=package, folder=folder)
    if package:
        text, first = name, [f"pip install -e {shlex.quote(str(path.absolute()))}"]
    else:
        text, first = shlex.quote(str(path)), []
    click.echo(f"Wrote {path}. It works as it stands. Put in your figures, and then run:")
    for line in (*first, f"siddhanta verify {text}", f"siddhanta compare --text {text}"):
        click.echo(f"  {line}")
