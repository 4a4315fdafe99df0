"""The built wheel runs the main job from another folder, and opens no socket."""

import os
import subprocess
import sys
import zipfile

from support.cases import ROOT

SCRIPT = """
import sys

def refuse_network(event, arguments):
    if event.startswith("socket."):
        raise RuntimeError(event)

sys.addaudithook(refuse_network)
import siddhanta_cli.main, siddhanta_surya
assert siddhanta_surya.__file__.startswith(sys.argv[1]), siddhanta_surya.__file__
sys.exit(siddhanta_cli.main.run(["compare", "--verbose"]))
"""


def test_the_wheel_holds_every_file_and_runs_offline(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        shipped = set(wheel.namelist())
    sources = {
        path.relative_to(package.parent).as_posix()
        for root in ("core", "plugins", "comparisons")
        for package in (ROOT / root).glob("siddhanta*")
        for path in package.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert {name for name in shipped if ".dist-info" not in name} == sources
    shown = subprocess.check_output(
        [sys.executable, "-c", SCRIPT, tmp_path / "site"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path / "site")},
    )
    assert b"suryasiddhanta" in shown
    assert b"DE406" in shown
