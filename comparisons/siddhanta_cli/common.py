"""The options that commands share, and printing the table that a command returns."""

import functools
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from siddhanta_cli.terminal import ProgressBar, use_utf8, warn

if TYPE_CHECKING:
    from siddhanta_compare.output.table import Table

Function = Callable[..., Any]

_FLAGS = {
    "start": "from", "stop": "to",
    "texts": "text", "bodies": "body", "quantities": "quantity", "kinds": "kind",
}  # fmt: skip
"""The flags that do not have the name of their keyword."""

_READ = ("records", "ephemeris", "text", "texts", "names", "against")
"""The arguments that may name a file to read."""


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
    from siddhanta.progress import reporting_to
    from siddhanta.registry import default_registry
    from siddhanta.wording import spelling_arguments

    for problem in default_registry().problems:
        warn(f"Warning: {problem}")
    with reporting_to(ProgressBar() if sys.stderr.isatty() else None), spelling_arguments(_as_flag):
        yield


def _all(*decorators: Callable[[Function], Function]) -> Callable[[Function], Function]:
    return lambda function: functools.reduce(lambda f, each: each(f), decorators[::-1], function)


texts_option = click.option(
    "--text",
    "texts",
    multiple=True,
    metavar="TEXT",
    help="A text, NAME:option=value, a canon file, or all. May be repeated.",
)
bodies_option = click.option(
    "--body", "bodies", multiple=True, metavar="BODY", help="A body, or all. May be repeated."
)
frame_option = click.option(
    "--frame",
    default="tropical",
    metavar="FRAME",
    help="tropical (the default), own, sun, lahiri or revati.",
)
against_option = click.option(
    "--against", default="sky", metavar="TEXT", help="The reference. The default is the sky."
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
        help="julian or gregorian. The default changes over on 1582-10-15.",
    ),
    click.option(
        "--clock", default="ut", metavar="NAME", help="ut (the default), or local mean time: local."
    ),
    click.option("--ephemeris", metavar="FILE.bsp", help="An SPK file to use instead of DE406."),
    click.option("--delta-t", metavar="MODEL", help="A model of ΔT, or a number of seconds."),
    click.option("--traceback", is_flag=True, help="Stop with a traceback where a text is faulty."),
)
"""The keywords of `siddhanta_compare.context.Setting`."""


def span_options(*, required: bool) -> Callable[[Function], Function]:
    return _all(
        click.option("--from", "start", required=required, metavar="DATE", help="A year or date."),
        click.option("--to", "stop", required=required, metavar="DATE", help="The end, left out."),
    )


def prints_table(plot: str = "") -> Callable[[Callable[..., "Table"]], Function]:
    """Give a function that returns a table --format, --output and, with its help, --plot."""

    def decorate(function: Callable[..., "Table"]) -> Function:
        @functools.wraps(function)
        def run(
            format: str | None, output: str | None, plot: str | None = None, **rest: Any
        ) -> None:
            from siddhanta_compare.output.formats import format_of

            _check_destinations([output, plot, rest.get("map")], rest)
            if output is not None and format is None:
                format = format_of(output)
            if plot is not None:
                from siddhanta_compare.output.style import figure_format

                figure_format(plot)
            table = function(**rest)
            if plot is not None:
                table.plot(plot)
            show(table, format, output)
            if getattr(table, "failures", None):
                click.get_current_context().exit(1)

        options = [
            click.option(
                "--format",
                type=click.Choice(["table", "markdown", "latex", "csv", "json"], False),
                help="The default is table, or follows the suffix of --output.",
            ),
            click.option("--output", metavar="FILE", help="Write here instead of printing."),
        ]
        return _all(*options, *[click.option("--plot", metavar="FILE", help=plot)] * bool(plot))(
            run
        )

    return decorate


def _check_destinations(paths: list[str | None], arguments: dict[str, Any]) -> None:
    """Refuse to write over a file that the command reads, or two results to one file."""
    from siddhanta.errors import InputError
    from siddhanta.files import check_writable
    from siddhanta.names import as_list

    words = [word for name in _READ for word in as_list(arguments.get(name))]
    taken = {os.path.realpath(word) for word in words if Path(word).suffix}
    for path in (each for each in paths if each not in (None, "-")):
        check_writable(str(path))
        if os.path.realpath(str(path)) in taken:
            raise InputError(f"{path} has another use in this command. Write to another file.")
        taken.add(os.path.realpath(str(path)))


def show(table: "Table", format: str | None, output: str | None) -> None:
    from siddhanta_compare.output.formats import pieces

    if output not in (None, "-"):
        table.save(str(output), format)
        return
    if format in ("csv", "json"):
        use_utf8()
    sys.stdout.writelines(pieces(table, format or "table"))
