"""The server's life: its port, its workers, what it keeps, and its end."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from functools import partial
from urllib.request import ProxyHandler, build_opener

import pytest

from siddhanta import InputError
from siddhanta_web import jobs, uploads
from support.command import refusal_of
from support.workbench import running_workbench


@pytest.fixture
def pool():
    with closing(jobs.Jobs()) as pool:
        yield pool


def outcome(job):
    while not job.wait(1):
        pass
    return job.outcome


def test_a_busy_port():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        message = refusal_of(f"serve --port {port} --no-browser")
    assert f"Port {port} is in use" in message
    assert "--port 0" in message


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGTERM, 9], ids=["ctrl-c", "term", "kill"])
def test_workers_end_with_the_server(end, tmp_path):
    program = [sys.executable, "-m", "siddhanta_cli"]
    options = {
        "env": {**os.environ, "TMPDIR": str(tmp_path)},
        "stderr": subprocess.STDOUT,
        "preexec_fn": partial(signal.signal, signal.SIGINT, signal.default_int_handler),
    }
    with running_workbench(program, **options) as server:
        long_work = f"{server.address}/eclipses?start=-2900&stop=2900&by=yes"
        assert build_opener(ProxyHandler({})).open(long_work).status == 202
        server.send_signal(end)
        printed = server.communicate(timeout=60)[0]  # which waits for all that share the pipe
    if end != 9:
        assert (server.returncode, printed) == (0, "The workbench has stopped.\n")
        assert list(tmp_path.iterdir()) == []


def test_cancelling_ends_the_process(pool):
    worker = outcome(pool.job("first", os.getpid))
    assert worker != os.getpid()
    assert outcome(pool.job("second", os.getpid)) == worker
    job = pool.job("long", partial(time.sleep, 600))
    assert not job.wait(0.5)
    job.is_cancelled = True
    assert "cancelled" in outcome(job).messages[""]
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


def test_work_that_nobody_asks_for_is_given_up(pool, monkeypatch):
    monkeypatch.setattr(jobs, "_PATIENCE_SECONDS", 0.2)
    job = pool.job("long", partial(time.sleep, 600))
    assert not job.wait(1)  # not while someone waits
    for _ in range(1200):
        if job.has_ended:
            break
        time.sleep(0.1)
    assert "cancelled" in job.outcome.messages[""]


def test_only_the_latest_results_are_kept(pool, monkeypatch):
    monkeypatch.setattr(jobs, "MOST_KEPT", 2)
    first = {key: outcome(pool.job(key, time.time_ns)) for key in "abcd"}
    assert outcome(pool.job("d", time.time_ns)) == first["d"]
    assert outcome(pool.job("a", time.time_ns)) != first["a"]


def test_only_the_latest_uploads_are_kept(monkeypatch):
    monkeypatch.setattr(uploads, "MOST_BYTES", 25)
    with closing(uploads.Uploads(lambda token: {})) as store:
        tokens = [store.add({"a.csv": bytes([n]) * 10}) for n in range(3)]
        assert store.files(tokens[2]) == {"a.csv": b"\2" * 10}
        assert not store.folder(tokens[1]).with_name(tokens[0]).exists()
        with pytest.raises(InputError, match="has expired"):
            store.folder(tokens[0])


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("Śāsana 2.CSV", "Śāsana 2.CSV"),
        ("../../grants.csv", "grants.csv"),
        ("C:\\Users\\me\\grants.csv", "grants.csv"),
        ("--output=x.csv", "output=x.csv"),
        ("nul.csv", "filenul.csv"),
    ],
)
def test_the_name_of_an_upload(given, kept):
    assert uploads.plain_name(given, [".csv"]) == kept
