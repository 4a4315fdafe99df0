"""The conventions that `calendar`, `convert` and `check` share."""

from typing import Any

import click
from click.core import ParameterSource

from siddhanta_cli.common import Function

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


def convention_options(function: Function) -> Function:
    for name, help in reversed(_CONVENTIONS.items()):
        function = click.option(name, metavar="NAME", help=help)(function)
    return function


def without_default_clock(options: dict[str, Any]) -> dict[str, Any]:
    """Leave out a clock that the user did not name, so that times are printed as local ones."""
    source = click.get_current_context().get_parameter_source("clock")
    is_named = source is not ParameterSource.DEFAULT
    return {name: value for name, value in options.items() if name != "clock" or is_named}
