"""The flags that several commands share."""

from collections.abc import Callable
from typing import Any

import click
from click.core import ParameterSource

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]


def together(*flags: Decorator) -> Decorator:
    """Return one decorator that adds all these flags, in this order."""

    def add_flags(function: Function) -> Function:
        for flag in reversed(flags):
            function = flag(function)
        return function

    return add_flags


def without_default(name: str, options: dict[str, Any]) -> dict[str, Any]:
    """Leave out an option that the user did not give, so that the function chooses its value."""
    if click.get_current_context().get_parameter_source(name) is ParameterSource.DEFAULT:
        return {key: value for key, value in options.items() if key != name}
    return options


texts = click.option(
    "--text",
    "texts",
    multiple=True,
    metavar="TEXT",
    help="A text's name, NAME:option=value, a canon file, or all. May be repeated.",
)
bodies = click.option(
    "--body", "bodies", multiple=True, metavar="BODY", help="A body, or all. May be repeated."
)
frame = click.option(
    "--frame",
    default="tropical",
    metavar="FRAME",
    help="The zero point of longitudes: tropical (the default), own, sun, lahiri or revati.",
)
against = click.option(
    "--against",
    default="sky",
    metavar="TEXT",
    help="The text to measure against. The default is the sky.",
)
setting = together(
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

_CONVENTIONS = {
    "--era": "For dates without one: saka, vikrama, kali, gupta, valabhi, kalacuri, nepala, "
    "calukya-vikrama, laksmanasena, kollam or bengali.",
    "--months": "Months end at new moon (amanta, the default) or at full moon (purnimanta).",
    "--years": "How years are counted: elapsed (the default) or current.",
    "--new-year": "The first month of the year: caitradi, karttikadi, asadhadi or asvinadi. "
    "The default is the era's own.",
    "--solar-rule": "The solar month's first day: sunrise, midnight, sunset, afternoon or "
    "next-day. By default a calendar follows the text's own rule or else sunrise, and a search "
    "tries each.",
    "--sunrise": "The sunrise that begins a day: text (the text's own, the default), mean (06:00) "
    "or mean-noon (without the equation of time).",
    "--motions": "true (the default), or mean for a calendar of the mean Sun and Moon.",
    "--ayanamsa": "The sky's zero point: lahiri (the default), revati, or a number of degrees.",
}
conventions = together(
    *(click.option(name, metavar="NAME", help=help) for name, help in _CONVENTIONS.items())
)
"""How Indian dates are read and written."""

encoding = click.option(
    "--encoding", metavar="NAME", help="The encoding of a file that is not Unicode, such as cp1252."
)
longitudes_file = together(
    click.option(
        "--hour",
        metavar="HOUR",
        help="The hour of the file's rows that give none: sunrise, noon, midnight or a time.",
    ),
    click.option(
        "--mean", is_flag=True, help="The file's longitudes are mean ones, where it does not say."
    ),
    encoding,
    click.option("--sheet", metavar="NAME", help="The worksheet, if several hold longitudes."),
)
"""How a file of dated longitudes is read."""

output = together(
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
)
"""How a table is printed or saved."""


def span(*, required: bool, includes_end: bool = False) -> Decorator:
    """Return the flags --from and --to."""
    return together(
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
