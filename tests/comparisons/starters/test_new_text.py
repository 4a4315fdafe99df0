import json
import os
import site
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest

from siddhanta import Body, get_text
from support.command import refusal_of, siddhanta


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def passes_verify(text):
    outcome = siddhanta(["verify", text])
    assert outcome.code == 0, outcome.out + outcome.err


def test_the_starter_canon_passes_verify():
    assert "Wrote my-canon.toml" in siddhanta("new-text my-canon").out
    assert get_text("my-canon.toml").label == "my-canon"
    passes_verify("my-canon.toml")
    assert "Doubt" not in siddhanta("verify my-canon.toml").out  # nothing has been typed yet


@pytest.mark.parametrize("parent", ["suryasiddhanta:bija=true", "Śiromaṇi"])
def test_an_extension_starts_as_its_parent(parent):
    assert siddhanta(["new-text", "child", "--from", parent]).code == 0
    found = get_text("child.toml").longitude(Body.JUPITER, 2.3e6)
    assert found == pytest.approx(get_text(parent).longitude(Body.JUPITER, 2.3e6), abs=1e-9)


def test_a_file_in_another_folder_can_be_the_parent():
    Path("below").mkdir()
    siddhanta("new-text parent")
    assert siddhanta("new-text child --from parent.toml --folder below").code == 0
    assert 'extends = "../parent.toml"' in Path("below/child.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("options", ["", "--from khandakhadyaka"])
def test_the_examples_in_the_comments_work(options):
    siddhanta(f"new-text mine {options}")
    file, lines, in_example = Path("mine.toml"), [], False
    before = get_text(file).longitude(Body.JUPITER, 2.3e6)
    for line in file.read_text(encoding="utf-8").split("\n"):
        in_example = line.startswith("# [") or (in_example and line.startswith("# "))
        lines.append(line[2:] if in_example else line)
    file.write_text("\n".join(lines), encoding="utf-8")
    assert get_text(file).longitude(Body.JUPITER, 2.3e6) != before


@pytest.mark.parametrize(("options", "path"), [("", "mine.toml"), ("--package", "siddhanta-mine")])
def test_nothing_is_overwritten(options, path):
    Path(path).write_text("my work")
    assert "exists already" in refusal_of(f"new-text mine {options}")
    assert Path(path).read_text() == "my work"


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("../up", "cannot name a text"),
        ("Mine", "small ASCII letters"),
        ("aryabhata", "in use"),
        ("mix", "in use"),
        ("cli --package", "siddhanta_cli is installed"),
        ("mine --from sky", "no canon file"),
        ("mine --from siromni", "Did you mean siromani?"),
        ("mine --from suryasiddhanta:speed_rule=commentary --package", "no variant"),
        ("mine --folder nowhere", "no such folder"),
    ],
)
def test_a_refusal_leaves_nothing_behind(line, says):
    assert says in refusal_of(f"new-text {line}")
    assert not list(Path().iterdir())


def test_generated_packages_install_in_a_new_venv_and_show_in_compare(tmp_path):
    siddhanta("new-text my-text --package")
    siddhanta("new-text my-bija --package --from ardharatrika")
    packages = [str(tmp_path / f"siddhanta-{name}") for name in ("my-text", "my-bija")]
    home = tmp_path / "venv"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(home), "platbase": str(home)})
    # The new environment sees this one's packages, so nothing is downloaded.
    seen = "".join(f"import site; site.addsitedir({each!r})\n" for each in site.getsitepackages())
    Path(paths["purelib"], "outer.pth").write_text(seen)

    def run(*arguments):
        python = Path(paths["scripts"], "python")
        done = subprocess.run([python, "-m", *arguments], capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    run("pip", "install", *offline, *packages)
    span = ["--from", "500", "--to", "502", "--step", "20", "--body", "sun"]
    rows = json.loads(run("siddhanta_cli", "compare", *span, "--format", "json"))["rows"]
    errors = {row["text"]: row["rms"] for row in rows if row["quantity"] == "longitude"}
    assert errors["my-text"] < 30 and errors["my-bija"] < 30
    assert "2 passed" in run("pytest", "-q", "-pno:cacheprovider", *packages)
