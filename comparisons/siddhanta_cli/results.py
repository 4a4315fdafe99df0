"""Computing a command's table, and sending it to the terminal or to files."""

import sys
from collections.abc import Callable
from contextlib import redirect_stdout
from itertools import combinations
from typing import Any

import click

from siddhanta import InputError
from siddhanta.files import check_writable, same_file
from siddhanta_cli.terminal import print_result, warn
from siddhanta_compare.output.brief import brief_of
from siddhanta_compare.output.formats import format_of, in_brief, pieces
from siddhanta_compare.output.table import Table


def deliver(
    compute: Callable[..., Table],
    format: str | None,
    output: str | None,
    verbose: bool,
    plot: str | None = None,
    **arguments: Any,
) -> None:
    """Do what --format, --output, --verbose and --plot ask. The rest goes to `compute`."""
    if output == "-":
        output = None
    if format == "xlsx" and output is None:
        raise InputError("An Excel workbook cannot be printed. Give --output FILE.xlsx.")
    format = format or ("table" if output is None else format_of(output))
    _check_destinations(output, plot, arguments.get("map"), arguments.get("save"))
    if plot is not None:
        from siddhanta_compare.output.style import figure_format  # loads matplotlib

        figure_format(plot)

    stdout = sys.stdout
    with redirect_stdout(sys.stderr):  # what a plugin prints must not get into the result
        table = compute(**arguments)
        _check_destinations(output, plot)  # again, now that the inputs have been opened
        if plot is not None:
            table.plot(plot)
        if output is not None:
            table.save(output, format)
            for sentence in table.warnings:  # the user may not open the file to read them
                warn(sentence)
        elif format == "table" and not verbose:
            brief = brief_of(table, table.default_texts)
            print_result(in_brief(brief, table.meta, "add --verbose"), stdout, utf8=False)
        else:
            print_result(pieces(table, format), stdout, utf8=format != "table")
    if getattr(table, "failures", None):
        click.get_current_context().exit(1)


def _check_destinations(*paths: str | None) -> None:
    given = [path for path in paths if path is not None]
    for path in given:
        check_writable(path)
    for one, other in combinations(given, 2):
        if same_file(one, other):
            raise InputError(
                f"{other} has another use in this command. Give each result its own file."
            )
