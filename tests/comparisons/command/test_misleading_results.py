"""Results that were once silently wrong or misleading."""

import csv
import io
import json

import numpy as np
import pytest

import siddhanta_compare as harness
from siddhanta import Body, InputError, Unsupported, get_text, julian_day
from siddhanta.caveats import Caveat, Topic
from siddhanta.wording import Lack
from siddhanta_compare.notes import caveats
from siddhanta_compare.output.table import joined_reasons
from support.command import refusal_of, result_of, rows_of, siddhanta

SURYA = "--text suryasiddhanta"


@pytest.mark.parametrize("collection", [iter, np.array, tuple])
def test_names_may_come_in_any_collection(collection):
    texts = ["suryasiddhanta", "sarvananda"]
    table = harness.events(
        "stations", 1926, 1927, texts=collection(texts), bodies=collection(["mars"]), score=True
    )
    # Mars was in opposition on 4 November 1926, between its only two stations of that year.
    assert [(row["text"], row["found"]) for row in table] == [(text, 2) for text in texts]
    table = harness.compare(
        1900, 1901, step=200, texts=collection(texts), quantities=collection(["sunrise", "sunset"])
    )
    assert len(list(table)) == 4


@pytest.mark.parametrize(
    "name", ["paramesvara", "suryasiddhanta", "goladipika", "sarvananda", "sky"]
)
def test_a_text_takes_words_and_lists(name):
    text, days = get_text(name), [2451545.0, 2451546.0]
    # The Sun's parallax is under 5′ by every text, and the Moon's about a degree.
    assert (
        max(text.horizontal_parallax("sun", days))
        < 0.1
        < min(text.horizontal_parallax("Candra", days))
    )
    assert text.latitude(body="moon", jd=days[0]) == text.latitude(Body.MOON, days[0])
    # The total lunar eclipse of 21 January 2000.
    [eclipse] = text.eclipses("lunar", 2451560.0, 2451570.0, "Ujjain")
    assert eclipse.kind == "lunar"
    with pytest.raises(InputError, match="julian_day"):
        text.latitude(Body.MOON, "2000")


def test_values_of_a_notebook():
    [row] = harness.sphere(np.int64(2000), texts="sky", place=np.array([1e-7, -70]))
    assert [row] == list(harness.sphere("2000-01-01", texts="sky", place="0.0000001,-70"))
    assert get_text("goladipika", positions=get_text("paramesvara")).label.endswith("=paramesvara")
    for wrong in ({"texts": [None]}, {"frame": None}, {"bodies": 3}):
        with pytest.raises(InputError):
            harness.positions(2000, **wrong)


@pytest.mark.parametrize("name", ["sky", "goladipika"])
def test_a_text_in_hand_follows_delta_t(name):
    def latitude(text, **setting):
        [row] = harness.positions(500, texts=text, bodies="moon", **setting)
        return row["latitude"]

    assert latitude(get_text(name), delta_t=0) == latitude(name, delta_t=0) != latitude(name)


def test_a_texts_own_delta_t_comes_first():
    table = harness.positions(500, texts=get_text("sky", delta_t=100), delta_t=0)
    assert table.meta["delta_t"] == "fixed at 100 s"


def test_a_heliacal_rising_is_dated_by_the_day_at_the_place():
    line = "events heliacal --from 1926-04 --to 1926-05 --body mercury --place Kolkata"
    row = rows_of(f"{line} --text sarvananda")[0]
    # The Sun rises there at about 05:45 local time, which is 23:52 UT.
    assert (row["date"][:13], row["day_at_place"]) == ("1926-04-10 23", "1926-04-11")
    assert "1926-04-10" not in siddhanta(f"{line} --text sarvananda").out


def test_another_text_as_the_reference_keeps_its_own_criterion():
    line = "events crescents --from 1926 --to 1926-03 --text sarvananda --against suryasiddhanta"
    assert all(row["criterion"] == row["text"] for row in rows_of(line))
    assert "by sarvananda" not in siddhanta(line).out


def test_all_bodies_are_those_that_have_the_event():
    rows = rows_of("events stations --from 1926 --to 1927 --body ALL --text sarvananda")
    assert {"mars", "neptune"} <= {row["who"][0] for row in rows}


@pytest.mark.parametrize("command", ["compare --step 500 --body sun", "eclipses --kind lunar"])
def test_part_of_a_century_is_not_called_the_whole(command):
    line = f"{command} --from 995 --to 1003 --by century {SURYA}"
    shown = siddhanta(line).out
    assert "995 to 1000" in shown and "1000 to 1003" in shown and "900 to" not in shown
    first = rows_of(line)[0]
    assert first["to_jd_ut"] - first["from_jd_ut"] == 5 * 365 + 1


def test_days_on_which_only_one_side_has_a_sunrise_are_counted():
    line = f"compare --from 1900 --to 1901 --step 1 --quantity sunrise --place 80,0 {SURYA}"
    lone = sum(
        (row["value"] is None) != (row["reference"] is None) for row in rows_of(f"{line} --samples")
    )
    result = result_of(line)
    assert result["rows"][0]["one_sided_days"] == lone > 0
    assert any(note.endswith(f"suryasiddhanta: {lone}.") for note in result["meta"]["notes"])


@pytest.mark.parametrize(
    "line", ["compare --step 2000 --body sun --quantity declination", "deviations"]
)
def test_the_sky_that_only_came_along_is_a_dash_out_of_its_range(line):
    rows = rows_of(f"{line} --from -5000 --to -4980 --against suryasiddhanta")
    reasons = {row["text"]: row["reason"] for row in rows}
    assert reasons["sky"] and not reasons["aryabhatiya"]


def test_a_short_ephemeris_is_no_fault_of_the_text(tmp_path):
    canon = tmp_path / "old.toml"
    canon.write_text(
        'format = 1\nname = "old"\ntitle = "Old"\nyear = -5000\nextends = "siromani"\n', "utf-8"
    )
    result = harness.verify(canon)
    assert not result.failures
    assert "The sky could not be asked" in result.notes[0]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("sphere 2000 --place Delhi --place Pune", "more than once"),
        ("deviations --long-inequality --no-long-inequality", "more than once"),
        ("compare --quantity sunrise --body moon", "Leave out the body"),
        ("compare --quantity longitude --body sun --frame sun", "0 by every text"),
        ("eclipses --observed paramesvara --place Babylon", "--place"),
        ("eclipse 1926-01-14 --at 1500-01-14 --text sky", "not near this eclipse"),
        (f"events stations --from -4000 --to -3999 --score {SURYA}", "outside the ephemeris"),
        ("positions 2000 --output table.ods", ".csv, .json, .xlsx"),
        ("eclipse 2000 --plot both.png --map ./both.png", "another use"),
    ],
)
def test_a_flag_is_never_passed_over(line, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert words in refusal_of(line)
    assert not list(tmp_path.iterdir())


def test_a_result_names_what_made_it():
    shown = siddhanta(f"compare --from 1900 --to 1901 --step 73 {SURYA} --format csv").out
    assert "Span: 1900 to 1901" in shown and "5 instants 73 days apart" in shown
    assert "tropical=45" in siddhanta("rule suryasiddhanta 2.28 tropical=45 --format csv").out
    line = "calendar 2000 --ayanamsa revati --text"
    assert result_of(f"{line} suryasiddhanta")["meta"]["without_effect"].startswith("--ayanamsa")
    assert "without_effect" not in result_of(f"{line} sky")["meta"]


def test_a_nested_cell_of_a_csv_is_json():
    [row] = csv.DictReader(io.StringIO(siddhanta(f"deviations {SURYA} --format csv").out))
    assert json.loads(row["elements"]) == rows_of(f"deviations {SURYA}")[0]["elements"]


def test_a_date_is_read_to_its_end():
    assert julian_day(f"2000-01-01{' ' * 200}12:00") == 2451545.0
    assert julian_day("21 March A.D. 499") == julian_day("0499-03-21")
    with pytest.raises(InputError, match="too long"):
        julian_day("1" * 101)


def test_a_step_longer_than_the_span_takes_one_instant():
    [row] = rows_of(f"compare --from 1900 --to 1901 --step 1e300 --quantity sunrise {SURYA}")
    assert row["n"] == 1


@pytest.mark.parametrize(
    ("line", "advised"),
    [("positions 2000", True), ("positions 2000 --frame own", False), ("calendar 2000", False)],
)
def test_only_tropical_longitudes_bring_advice_on_frames(line, advised):
    notes = result_of(f"{line} --text all")["meta"]["notes"]
    assert any("--frame sun" in note for note in notes) is advised
    assert any("Parahita" in note for note in notes) is line.startswith("positions")


def test_caveats_go_with_their_topics_and_are_shared():
    said = ("Always.", Caveat("Of planets.", Topic.PLANETS))
    texts = [get_text(name).replaced(caveats=lambda: said) for name in ("siromani", "sky")]
    assert caveats(texts, [Topic.SPHERE]) == ["siromani, sky: Always."]
    assert caveats(texts, [Topic.PLANETS]) == ["siromani, sky: Always. Of planets."]
    reasons = [Lack("a", "stars"), "too far.", str(Unsupported(Lack("b", "stars"))), "too far"]
    assert joined_reasons(reasons) == "a has no stars (likewise b); too far"


def test_a_file_never_passes_for_another_text_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for file, name, parent in (
        ("copy", "suryasiddhanta", "ardharatrika"),
        ("one", "twin", "ardharatrika"),
        ("two", "twin", "siromani"),
    ):
        heading = f'format = 1\nname = "{name}"\ntitle = "A copy"\nextends = "{parent}"'
        (tmp_path / f"{file}.toml").write_text(heading)

    def mars(text):
        (row,) = rows_of(f"positions 1000 --body mars --frame own --text {text}")
        return row["text"], row["longitude"]

    assert mars("copy.toml") == ("suryasiddhanta-file", mars("ardharatrika")[1])
    mixed = mars("mix:means=one.toml,equations=two.toml")[1]
    assert mixed == mars("mix:means=ardharatrika,equations=siromani")[1]
    assert "both named twin" in refusal_of("compare --text one.toml --against two.toml")
