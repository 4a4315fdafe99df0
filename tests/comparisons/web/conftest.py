"""A workbench in this process for Flask's client, and one from an installed wheel for Chromium."""

import os
import shutil
import subprocess
import sys
from contextlib import closing

import pytest

from siddhanta_web.app import Workbench
from support.cases import ROOT
from support.workbench import STRANGERS_PLUGIN, Visitor, running_workbench


@pytest.fixture(scope="session")
def workbench():
    with closing(Workbench(quick_seconds=120)) as workbench:
        yield workbench


@pytest.fixture
def client(workbench):
    """Flask's test client. Every page waits for its result."""
    return workbench.app.test_client()


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The folder, outside the checkout, into which the wheel and a stranger's plugin are put."""
    folder = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = folder / "site"
    install = ["install", "--no-deps", "--no-index", "--no-compile", "--target", site]
    wheel = next(folder.glob("*.whl"))
    subprocess.run([sys.executable, "-m", "pip", *install, wheel], check=True, capture_output=True)
    for name, content in STRANGERS_PLUGIN.items():
        (site / name).parent.mkdir(exist_ok=True)
        (site / name).write_text(content, encoding="utf-8")
    return site


@pytest.fixture(scope="session")
def served(installed):
    """The address of `siddhanta serve`, run from the installed wheel."""
    place = {"cwd": installed.parent, "env": {**os.environ, "PYTHONPATH": str(installed)}}
    where = [sys.executable, "-c", "import siddhanta_web; print(siddhanta_web.__file__)"]
    assert subprocess.check_output(where, text=True, **place).startswith(str(installed))
    with running_workbench([sys.executable, installed / "bin" / "siddhanta"], **place) as server:
        yield server.address


@pytest.fixture(scope="module")
def chromium():
    """For one module, because playwright allows only one of itself at a time in a process."""
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        pytest.skip("needs chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


@pytest.fixture
def visitor(chromium, served):
    """A browser's tab. The test fails on a console error, a dialog or a request to another host."""
    with chromium.new_context(base_url=served, viewport={"width": 1360, "height": 900}) as context:
        visitor = Visitor(context.new_page(), served)
        yield visitor
        assert visitor.trouble == []
