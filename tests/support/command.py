"""Running the command in this process."""

import contextlib
import io
import json
import shlex
from dataclasses import dataclass

from siddhanta_cli.main import run


@dataclass
class Outcome:
    code: int
    out: str
    err: str


def siddhanta(line):
    """Run a command line, given as text or as a list of words."""
    words = shlex.split(line) if isinstance(line, str) else [str(word) for word in line]
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = run(words)
    return Outcome(code, out.getvalue(), err.getvalue())


def result_of(line):
    """The JSON of a command that must succeed."""
    outcome = siddhanta(f"{line} --format json")
    assert outcome.code == 0, outcome.err
    return json.loads(outcome.out)


def rows_of(line):
    return result_of(line)["rows"]


def refusal_of(line):
    """The message of a command that must refuse its input."""
    outcome = siddhanta(line)
    assert (outcome.code, outcome.out) == (2, ""), outcome
    return outcome.err
