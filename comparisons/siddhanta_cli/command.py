"""What every command does before and around its work."""

import re
import sys
from contextlib import redirect_stdout
from typing import Any

import click

from siddhanta.files import protecting_inputs
from siddhanta.progress import reporting_to
from siddhanta.registry import default_registry
from siddhanta.wording import spelling_arguments
from siddhanta_cli import flags
from siddhanta_cli.terminal import ProgressBar, warn
from siddhanta_compare.flags import flag_for


class Command(click.Command):
    """A command that takes ``-762-06-15`` as a date, and whose messages speak of flags."""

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
        progress = ProgressBar() if sys.stderr.isatty() else None
        with protecting_inputs(), reporting_to(progress), spelling_arguments(_as_flag):
            with redirect_stdout(sys.stderr):  # a plugin may print as it is imported
                problems = default_registry().problems
            for problem in problems:
                warn(f"Warning: {problem}")
            return super().invoke(ctx)


def table_command(*, plot: str = "", has_setting: bool = True) -> flags.Decorator:
    """Make a command of a function that returns a table. The usual flags follow its own.

    `plot` is the help for the flag --plot. Without it, the command has no such flag.
    """
    usual = [flags.setting, flags.output] if has_setting else [flags.output]
    if plot:
        usual.append(click.option("--plot", metavar="FILE", help=plot))

    def make_command(function: flags.Function) -> click.Command:
        def run(**arguments: Any) -> None:
            from siddhanta_cli.results import deliver  # slow to load, and not needed for --help

            deliver(function, **arguments)

        command = click.command(cls=Command)(function)  # its name, its help and its own flags
        command.params += click.command()(flags.together(*usual)(run)).params
        command.callback = run
        return command

    return make_command


def _as_flag(name: str, value: object) -> str:
    """Return a function's argument as it is typed in a command."""
    return flag_for(name) if value is None or value is True else f"{flag_for(name)} {value}"
