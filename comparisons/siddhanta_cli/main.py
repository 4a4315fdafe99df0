"""The entry point: finding the command, and turning every expected failure into one message."""

import difflib
import gc
import importlib
import os
import signal
import sys
import warnings
from types import FrameType
from typing import NoReturn

import click

from siddhanta_cli.terminal import prepare_streams, warn

# Each heading of --help, with the module of its commands and their names.
_GROUPS = (
    ("Start here", "first_steps", "summary texts serve"),
    ("Compare texts with the sky", "accuracy", "compare deviations budget report"),
    ("See how a text computes", "methods", "positions explain rule construction armillary"),
    ("Eclipses and other phenomena", "phenomena", "eclipses eclipse events stars sphere horns"),
    ("Dates and tables in your sources", "sources", "calendar convert check identify fit"),
    ("Add a text of your own", "own_texts", "new-text verify diff"),
)
_MODULE_OF = {name: module for _, module, names in _GROUPS for name in names.split()}
COMMANDS = tuple(_MODULE_OF)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            near = difflib.get_close_matches(cmd_name.lower(), COMMANDS) or COMMANDS
            ctx.fail(f"There is no command {cmd_name!r}. Try: {', '.join(near)}.")
        # This loads numpy, which must come after `main` has limited its threads.
        module = importlib.import_module(f"siddhanta_cli.commands.{_MODULE_OF[cmd_name]}")
        command: click.Command = getattr(module, cmd_name.replace("-", "_"))
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """List the commands by purpose, each with the whole of its first sentence."""
        width = max(map(len, COMMANDS))
        for heading, _, names in _GROUPS:
            rows = [
                (name.ljust(width), self.get_command(ctx, name).get_short_help_str(limit=200))
                for name in names.split()
            ]
            with formatter.section(heading):
                formatter.write_dl(rows)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="siddhanta", message="%(package)s %(version)s")
def cli() -> None:
    """Compute the sky as Sanskrit astronomical texts do, and measure them against the real one.

    `siddhanta COMMAND --help` shows an example of each command. Write dates like 1926-01-14,
    -762-06-15, "15 June 763 BCE" or JD2424529.5. A text takes options as
    NAME:option=value,option=value.
    """


def run(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit code."""
    from siddhanta.errors import SiddhantaError  # loads numpy: see `get_command`

    try:
        code = cli.main(arguments, prog_name="siddhanta", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except SiddhantaError as error:
        warn(f"Error: {error}")
        return 2
    except OSError as error:
        _discard_output()
        if isinstance(error, BrokenPipeError):
            return 1
        action = f"use {error.filename}" if error.filename else "write the result"
        warn(f"Error: cannot {action}: {error.strerror}.")
        return 2
    return code if isinstance(code, int) else 0


def _discard_output() -> None:
    """Keep Python from failing again when it flushes at exit."""
    if sys.__stdout__ and sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())


def _interrupt(number: int, frame: FrameType | None) -> NoReturn:
    raise KeyboardInterrupt


def main() -> NoReturn:
    # Our arrays are small enough that BLAS threads only burn time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(300_000)  # loading makes many objects and no garbage
    signal.signal(signal.SIGTERM, _interrupt)  # so that a half-written file is removed
    warnings.formatwarning = lambda message, *where, **line: f"Warning: {message}\n"
    try:
        prepare_streams()
        sys.exit(run())
    except (KeyboardInterrupt, click.Abort):
        warn("Interrupted.")
        sys.exit(130)
    finally:
        gc.freeze()  # spares a last search for garbage at exit
