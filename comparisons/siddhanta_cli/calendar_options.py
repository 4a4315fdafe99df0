"""The conventions that `calendar`, `convert` and `check` share."""

import click

from siddhanta_cli.common import Function

_CONVENTIONS = {
    "--era": "saka, vikrama, kali, gupta, valabhi, kalacuri or nepala, where no date names one.",
    "--months": "amanta (the default) or purnimanta.",
    "--years": "elapsed (the default) or current.",
    "--new-year": "caitradi, karttikadi, asadhadi or asvinadi. The default is the era's own.",
    "--sunrise": "text (its own: the default), mean (06:00) or mean-noon (no equation of time).",
    "--motions": "true (the default), or mean for a calendar of the mean Sun and Moon.",
    "--ayanamsa": "The sky's zero point: lahiri (the default), revati, or a number of degrees.",
}


def convention_options(function: Function) -> Function:
    for name, help in reversed(_CONVENTIONS.items()):
        function = click.option(name, metavar="NAME", help=help)(function)
    return function
