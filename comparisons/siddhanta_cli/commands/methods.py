"""The commands that show how a text computes."""

import shlex
from typing import Any

import click
from attrs import evolve

import siddhanta_compare as harness
from siddhanta import InputError
from siddhanta_cli import flags
from siddhanta_cli.command import table_command


@table_command(plot="Draw the bodies of one date on a zodiac: .svg, .pdf or .png.")
@click.argument("dates", nargs=-1, required=True, metavar="DATE...")
@flags.texts
@flags.bodies
@flags.frame
def positions(**options: Any) -> "harness.Table":
    """Give longitudes, latitudes and speeds by each text.

    \b
    siddhanta positions 1926-01-14T12:00 --body moon --frame own
    """
    return harness.positions(**options)


@table_command()
@click.argument("text")
@click.argument("subject", metavar="BODY")
@click.argument("date")
@flags.against
def explain(**options: Any) -> "harness.Table":
    """Show a text's computation step by step, with its verses.

    BODY is a body, or eclipse, lunar-eclipse, solar-eclipse or transit for the one nearest
    to the date.

    \b
    siddhanta explain suryasiddhanta mars 1860-01-01
    siddhanta explain sarvananda solar-eclipse 1926-01-14
    """
    return harness.explain(**options)


@table_command(plot="Draw the figure, if the rule constructs one: .svg, .pdf or .png.")
@click.argument("text")
@click.argument("name", required=False, metavar="[VERSE-OR-NAME]")
@click.argument("pairs", nargs=-1, metavar="[KEY=VALUE]...")
def rule(text: str, name: str | None, pairs: tuple[str, ...], **setting: Any) -> "harness.Table":
    """List a text's rules, or run one and show its steps.

    Name a rule without inputs to see which it needs. Numbers may be written as 13;40 or
    2s 17°08′. To give a list, put spaces between its numbers, and put the list in quotes.

    \b
    siddhanta rule suryasiddhanta
    siddhanta rule suryasiddhanta 2.28 tropical=45
    """
    if name is None:
        table = harness.rules(text, **setting)
        how = f"Run one with `siddhanta rule {shlex.quote(text)} NAME key=value ...`."
        return evolve(table, notes=[*table.notes, how]) if table.rows else table
    inputs = {}
    for key, equals, value in (pair.partition("=") for pair in pairs):
        if not equals or key in inputs:
            raise InputError(f"Cannot use {key!r}. Give each input once, in the form key=value.")
        inputs[key] = value
    return harness.run_rule(text, name, inputs, **setting)


@table_command(plot="Draw the circles: .svg, .pdf or .png.")
@click.argument("text")
@click.argument("body")
@click.argument("date")
@click.option(
    "--around", default=0.0, metavar="DAYS", help="Also for this many days before and after."
)
@click.option(
    "--step", default=1.0, metavar="DAYS", help="The days between those instants. The default is 1."
)
def construction(**options: Any) -> "harness.Table":
    """Give the circles that carry a planet, with their verses.

    \b
    siddhanta construction almagest mars 0139-05-27 --plot mars.svg
    """
    return harness.construction(**options)


@table_command(plot="Draw the sphere: .svg, .pdf or .png.")
@click.argument("date")
@click.option(
    "--text", default="goladipika", metavar="TEXT", help="One text. The default is goladipika."
)
@click.option(
    "--azimuth", type=float, metavar="DEGREES", help="Draw it from this side: 90 is the east."
)
@click.option(
    "--elevation", type=float, metavar="DEGREES", help="Draw it from this height above the horizon."
)
def armillary(**options: Any) -> "harness.Table":
    """Give the circles of an armillary sphere, with their verses.

    \b
    siddhanta armillary 1443-04-20T09:00 --clock local --place Alattur --plot sphere.svg
    """
    return harness.armillary(**{name: each for name, each in options.items() if each is not None})
