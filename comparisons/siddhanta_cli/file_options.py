"""The options that say how to read a file of dated longitudes."""

import click

from siddhanta_cli.common import Function

_OPTIONS = (
    click.option(
        "--hour",
        metavar="HOUR",
        help="The hour of the file's rows that give none: sunrise, noon, midnight or a time.",
    ),
    click.option(
        "--mean", is_flag=True, help="The file's longitudes are mean ones, where it does not say."
    ),
    click.option(
        "--encoding",
        metavar="NAME",
        help="The encoding of a file that is not Unicode, such as cp1252.",
    ),
    click.option("--sheet", metavar="NAME", help="The worksheet, if several hold longitudes."),
)


def longitudes_file_options(function: Function) -> Function:
    for option in reversed(_OPTIONS):
        function = option(function)
    return function
