"""SPK files for tests, cut from DE421 or rewritten."""

import subprocess
import sys

import numpy as np
from jplephem.daf import DAF
from jplephem.excerpter import write_excerpt
from jplephem.spk import SPK

from siddhanta.dates import J2000
from support.peer_sky import DE421


def _empty(path):
    with SPK.open(DE421) as whole, path.open("w+b") as file:
        write_excerpt(whole, file, J2000, J2000, [])
    return path


def segments(path):
    """Each segment as a list: first, last, target, centre, frame, type, and its numbers."""
    with SPK.open(path) as spk:
        summaries = [values for _, values in spk.daf.summaries()]
        return [[*each[:6], np.array(spk.daf.read_array(*each[6:]))] for each in summaries]


def write(path, parts):
    with _empty(path).open("r+b") as file:
        daf = DAF(file)
        for *summary, numbers in parts:
            daf.add_array(b"test", tuple(summary), numbers)
    return path


def excerpt(path, *spans, without=()):
    """A file with one segment of DE421 a body for each span, in days from J2000."""
    parts = []
    with SPK.open(DE421) as whole:
        kept = [each for each in whole.daf.summaries() if each[1][2] not in without]
        for start, stop in spans:
            with path.open("w+b") as file:
                write_excerpt(whole, file, J2000 + start, J2000 + stop, kept)
            parts += segments(path)
    return write(path, parts)


def cut(source, start, stop):
    """An excerpt as a user makes it. The dates are written as 2000/1/31."""
    path = source.with_name(f"cut-{source.name}")
    command = [sys.executable, "-m", "jplephem", "excerpt", start, stop, source, path]
    subprocess.run(command, check=True, capture_output=True)
    return path


def records(numbers):
    """A view with one record a row: its middle, its half length and the coefficients."""
    return numbers[:-4].reshape(int(numbers[-1]), -1)
