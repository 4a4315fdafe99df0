"""The options that commands share, and printing the table that a command returns."""

import functools
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli.terminal import ProgressBar, warn

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table

Function = Callable[..., Any]

_FLAGS = {
    "start": "from", "stop": "to",
    "texts": "text", "bodies": "body", "quantities": "quantity", "kinds": "kind",
}  # fmt: skip
"""The flags that do not have the name of their keyword."""


class Command(click.Command):
    """Takes ``-762-06-15`` as a date, and not as an option."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        takes_value = {
            name
            for each in self.params
            if isinstance(each, click.Option) and not each.is_flag
            for name in each.opts
        }
        guarded = [
            re.sub(r"^-(?=\d)", "−", word) if before not in takes_value else word
            for before, word in zip(["", *args], args, strict=False)
        ]
        # Click would keep the last, where a user who repeats --text expects both.
        given = self.make_parser(ctx).parse_args(list(guarded))[2]
        for each in given:
            if not each.multiple and given.count(each) > 1:
                names = "/".join([*each.opts, *each.secondary_opts])
                ctx.fail(
                    f"{names} is given more than once. Give it once, or run the command twice."
                )
        return super().parse_args(ctx, guarded)

    def invoke(self, ctx: click.Context) -> Any:
        with _working():
            return super().invoke(ctx)


def _as_flag(name: str, value: object) -> str:
    """An argument of a function as the command takes it."""
    flag = "--" + _FLAGS.get(name, name).replace("_", "-")
    return flag if value is None or value is True else f"{flag} {value}"


@contextmanager
def _working() -> Iterator[None]:
    from siddhanta.files import protecting_inputs
    from siddhanta.progress import reporting_to
    from siddhanta.registry import default_registry
    from siddhanta.wording import spelling_arguments

    progress = ProgressBar() if sys.stderr.isatty() else None
    with protecting_inputs(), reporting_to(progress), spelling_arguments(_as_flag):
        with redirect_stdout(sys.stderr):  # a plugin may print as it is imported
            problems = default_registry().problems
        for problem in problems:
            warn(f"Warning: {problem}")
        yield


def _all(*decorators: Callable[[Function], Function]) -> Callable[[Function], Function]:
    return lambda function: functools.reduce(lambda f, each: each(f), decorators[::-1], function)


texts_option = click.option(
    "--text",
    "texts",
    multiple=True,
    metavar="TEXT",
    help="A text's name, NAME:option=value, a canon file, or all. May be repeated.",
)
bodies_option = click.option(
    "--body", "bodies", multiple=True, metavar="BODY", help="A body, or all. May be repeated."
)
frame_option = click.option(
    "--frame",
    default="tropical",
    metavar="FRAME",
    help="The zero point of longitudes: tropical (the default), own, sun, lahiri or revati.",
)
against_option = click.option(
    "--against",
    default="sky",
    metavar="TEXT",
    help="The text to measure against. The default is the sky.",
)
setting_options = _all(
    click.option(
        "--place",
        default="Ujjain",
        metavar="PLACE",
        help="A name, or latitude,longitude. The default is Ujjain.",
    ),
    click.option(
        "--calendar",
        default="auto",
        metavar="NAME",
        help="julian, gregorian or egyptian. The default is Julian before 1582-10-15, and then "
        "Gregorian.",
    ),
    click.option(
        "--clock",
        default="ut",
        metavar="NAME",
        help="ut (the default), or local for local mean time. Without this flag, calendar and "
        "convert print local mean time.",
    ),
    click.option("--ephemeris", metavar="FILE.bsp", help="An SPK file to use instead of DE406."),
    click.option("--delta-t", metavar="MODEL", help="A model of ΔT, or a number of seconds."),
    click.option("--traceback", is_flag=True, help="Stop with a traceback if a text's code fails."),
)
"""The keywords of `siddhanta_compare.context.Setting`."""


def span_options(*, required: bool, includes_end: bool = False) -> Callable[[Function], Function]:
    return _all(
        click.option(
            "--from", "start", required=required, metavar="DATE", help="The first year or date."
        ),
        click.option(
            "--to",
            "stop",
            required=required,
            metavar="DATE",
            help="The last year or date." if includes_end else "The end, which is not included.",
        ),
    )


def prints_table(plot: str = "") -> Callable[[Callable[..., "Table"]], Function]:
    """Give a table's function --format, --output, --verbose and, with its help, --plot."""
    options = [
        click.option(
            "--format",
            type=click.Choice(["table", "markdown", "latex", "csv", "json", "xlsx"], False),
            help="The default is table, or follows the suffix of --output.",
        ),
        click.option("--output", metavar="FILE", help="Write to this file instead of printing."),
        click.option(
            "--verbose",
            is_flag=True,
            help="Print every table and note, and how the result was made. Files always have them.",
        ),
    ]
    if plot:
        options.append(click.option("--plot", metavar="FILE", help=plot))

    def decorate(function: Callable[..., "Table"]) -> Function:
        @functools.wraps(function)
        def run(**arguments: Any) -> None:
            from siddhanta_cli.results import deliver  # loads numpy, which --help does not need

            deliver(function, **arguments)

        return _all(*options)(run)

    return decorate
