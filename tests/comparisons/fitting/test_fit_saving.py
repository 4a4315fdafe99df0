"""The canon file that a fit writes."""

import json
import shutil

import numpy as np
import pytest
from click.testing import CliRunner

from siddhanta import InputError, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.canon import as_canon
from siddhanta_cli.main import cli
from siddhanta_compare import explain, fit, verify
from support.canons import by_dotted_key, child_of, write_canon
from support.fitting import WITH_BIJA, almanac

JD = np.linspace(julian_day(1520), julian_day(1780), 50)


def greatest_difference(one, other):
    one, other = get_text(one), get_text(other)
    differences = [wrap(one.longitude(b, JD) - other.longitude(b, JD)) for b in SEVEN_BODIES]
    return 60 * np.abs(differences).max()


def test_the_file_gives_the_source_and_says_that_it_is_ours(tmp_path):
    saved = tmp_path / "new.toml"
    table = fit(almanac(tmp_path)[0], texts="suryasiddhanta", save=saved)
    assert table.canon_text() == saved.read_text(encoding="utf-8")
    assert greatest_difference(saved, WITH_BIJA) < 0.6
    text = get_text(saved)
    assert "to 400 values of almanac.csv" in text.caveats()[0]
    fitted = by_dotted_key(text)["mean.saturn.revolutions"]
    assert (fitted.standing, fitted.verse) == ("fitted", "")
    assert by_dotted_key(text)["mean.moon_node.revolutions"].verse == "1.29-33"
    assert "bija" not in text.options()
    assert "fitted to longitudes" in explain(saved, "saturn", "1600-01-01").render()


def test_verify_does_not_take_the_errors_of_a_source_for_slips(tmp_path):
    # Venus is not fitted, and without the bīja it is over 5° from the sky in these years.
    path, _ = almanac(tmp_path, count=20, bodies=["saturn"])
    fit(path, texts="suryasiddhanta", save=tmp_path / "new.toml")
    assert set(verify(tmp_path / "new.toml")["outcome"]).isdisjoint({"fail", "doubt"})


@pytest.mark.parametrize(
    "base", ["siromani:no_bija=true", "grahalaghava", "khandakhadyaka", f"{WITH_BIJA},meridian=83"]
)
def test_the_file_keeps_the_options_of_any_base(tmp_path, base):
    path, _ = almanac(tmp_path, base, count=140, spoil=False)
    fit(path, texts=base, free="mean,apogee.mars,sighra.jupiter", save=tmp_path / "new.toml")
    assert greatest_difference(tmp_path / "new.toml", base) < 1.5


def test_a_base_in_another_folder_is_found_after_both_have_moved(tmp_path, monkeypatch):
    work = tmp_path / "work"
    (work / "out").mkdir(parents=True)
    (work / "my canons").mkdir()
    (work / "my canons/base.toml").write_text('format = 1\nextends = "suryasiddhanta"\n')
    path, _ = almanac(tmp_path, count=70)
    monkeypatch.chdir(work)
    fit(path, texts="my canons/base.toml", free="revolutions", save="out/new.toml")
    monkeypatch.chdir(tmp_path)
    shutil.move(work, tmp_path / "moved")
    assert greatest_difference("moved/out/new.toml", WITH_BIJA) < 1


def test_no_input_is_overwritten_and_a_failure_leaves_nothing(tmp_path):
    parent, base, old = (tmp_path / f"{name}.toml" for name in ("parent", "base", "old"))
    parent.write_text('format = 1\nextends = "suryasiddhanta"\n')
    base.write_text('format = 1\nextends = "parent.toml"\n')
    old.write_text("kept")
    path, _ = almanac(tmp_path, count=14)
    (link := tmp_path / "link.toml").symlink_to(path)
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    for destination in (parent, base, link):
        with pytest.raises(InputError, match="has another use"):
            fit(path, texts=get_text(base), save=destination)
    with pytest.raises(InputError, match=r"must end in \.toml"):
        fit(path, texts=base, save=path)
    with pytest.raises(InputError, match="fix none"):
        fit(path, texts=base, free="nodes", save=old)
    not_as_its_file = get_text(base).with_constants(
        as_canon(get_text("siromani")).contents.constants
    )
    with pytest.raises(InputError, match="differs from its own file"):
        fit(path, texts=not_as_its_file, free="mean.sun", save=old)
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_a_file_that_could_not_be_read_back_is_not_written(tmp_path):
    base = child_of("suryasiddhanta", tmp_path)
    write_canon(tmp_path, "format = 2")  # the base changes on the disk while the fit runs
    with pytest.raises(InputError, match=r"not be a valid canon: extends: .* only format = 1"):
        fit(almanac(tmp_path, count=14)[0], texts=base, save=tmp_path / "new.toml")
    assert not (tmp_path / "new.toml").exists()


def test_the_command_prints_the_promised_keys_and_saves(tmp_path):
    path, spoilt = almanac(tmp_path, count=70)
    saved = str(tmp_path / "new.toml")
    words = ["fit", str(path), "--text", "suryasiddhanta", "--free", "mean", "--save", saved]
    result = json.loads(CliRunner().invoke(cli, [*words, "--format", "json"]).stdout)
    assert {"parameter", "value", "uncertainty", "base_value", "unit"} <= result["rows"][0].keys()
    assert result["meta"]["outliers"] == spoilt
    assert greatest_difference(saved, WITH_BIJA) < 2
    twice = CliRunner().invoke(cli, [*words, "--format", "json", "--output", saved])
    assert "another use" in str(twice.exception) + twice.output
