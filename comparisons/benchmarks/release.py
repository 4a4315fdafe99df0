"""The same commands by release 0.1.0 and by this tree, in turn, in CPU time."""

import io
import os
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.commands import THIS_PROGRAM, measure

COMMIT = "3bd714b"
VERSION = "0.1.0"
_ROUNDS = 3
_SOURCE_ROOTS = ("core", "plugins", "comparisons")
_NEW_SECTIONS = "--without summary --without values"
"""The release has neither these sections nor this flag."""
_COMMANDS = (
    f"report {_NEW_SECTIONS}",
    "report",
    "eclipses --from 1000 --to 1600",
    "compare --samples --step 100 --output samples.csv",
    "compare --text suryasiddhanta --quantity longitude --step 1 --from 1000 --to 1600"
    " --samples --output samples.csv",
)


class NoRelease(Exception):
    """The program of the release cannot be had."""


def _unpack_from_history(folder: Path) -> None:
    repository = Path(__file__).resolve().parents[2]
    words = ["git", "archive", "--format=zip", COMMIT, "pyproject.toml", *_SOURCE_ROOTS]
    try:
        archive = subprocess.run(words, cwd=repository, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        raise NoRelease(
            f"git cannot give commit {COMMIT} here, which is release {VERSION}. Use a full clone "
            "(git fetch --unshallow), or give the release's siddhanta command with --released."
        ) from None
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)


def _announce_plugins(folder: Path) -> None:
    """Write what an installation would, so that the release finds its own plugins and not ours."""
    project = tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    points = [f"{name} = {module}" for name, module in project["entry-points"]["siddhanta"].items()]
    record = folder / "core" / f"siddhanta-{VERSION}.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: siddhanta\nVersion: {VERSION}\n")
    (record / "entry_points.txt").write_text("\n".join(["[siddhanta]", *points]))


def _require_release(program: list[str], environment: dict[str, str]) -> None:
    try:
        said = subprocess.run([*program, "--version"], env=environment, capture_output=True)
    except OSError as error:
        raise NoRelease(f"Cannot run {program[0]}: {error.strerror}.") from None
    if VERSION.encode() not in said.stdout.split():
        raise NoRelease(f"{' '.join(program)} does not give its version as {VERSION}.")


def beside_release(released: Path | None = None) -> Iterator[tuple[str, float, float]]:
    """Yield each command, with its best seconds by the release and by this tree."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # Both sides compile their files in the first round, however they were installed.
        ours = {**os.environ, "PYTHONPYCACHEPREFIX": str(folder / "compiled")}
        ours.pop("PYTHONDONTWRITEBYTECODE", None)
        if released:
            program, theirs = [str(released.absolute())], ours
        else:
            _unpack_from_history(folder)
            _announce_plugins(folder)
            roots = os.pathsep.join(str(folder / root) for root in _SOURCE_ROOTS)
            # With -P the current folder, which holds our own command, is not searched first.
            program = [sys.executable, "-P", "-m", "siddhanta_cli"]
            theirs = {**ours, "PYTHONPATH": roots}
        _require_release(program, theirs)
        for command in _COMMANDS:
            then, now = [], []
            for _ in range(_ROUNDS):
                then.append(measure(command.removesuffix(_NEW_SECTIONS), program, theirs).seconds)
                now.append(measure(command, THIS_PROGRAM, ours).seconds)
            yield command, min(then), min(now)
