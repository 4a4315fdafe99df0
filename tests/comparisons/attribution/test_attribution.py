import pickle
from math import comb

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import InputError
from siddhanta_compare import check
from siddhanta_compare.analyses.attribution.compute import fewest_needed, sign_test
from support.calendars import old_hindu
from support.command import refusal_of, siddhanta
from support.made_records import checked_by, made_lines, tally, write

SURYA, ARYA = "suryasiddhanta", "aryabhatiya"
TWO, THREE = [SURYA, ARYA], [SURYA, ARYA, "sarvananda"]


def groups(table):
    return {each["group"]: each for each in table.meta["attribution"]["groups"]}


@pytest.fixture(scope="module")
def two_schools(tmp_path_factory):
    north = made_lines(SURYA, 200, (1400, 1500), "Kāśī")
    south = made_lines(ARYA, 200, (1500, 1600), "Thanjavur")
    return write(tmp_path_factory.mktemp("schools") / "made.csv", north + south)


@pytest.fixture(scope="module")
def verdicts(two_schools):
    return check(two_schools, texts=TWO)


@pytest.fixture(scope="module")
def for_surya(two_schools, verdicts):
    """Lines that fit the Sūryasiddhānta as they stand, and not the Āryabhaṭīya."""
    lines = two_schools.read_text(encoding="utf-8").splitlines()
    return [lines[n - 1] for n in groups(verdicts)["Vārāṇasī"]["deciding_lines"]]


@settings(derandomize=True)
@given(st.integers(0, 60), st.integers(0, 60))
def test_the_sign_test_is_the_chance_of_so_uneven_a_split(wins, losses):
    total = wins + losses
    uneven = [k for k in range(total + 1) if abs(2 * k - total) >= abs(wins - losses)]
    assert sign_test(wins, losses) == pytest.approx(sum(comb(total, k) for k in uneven) / 2**total)


def test_the_sign_test_at_its_ends():
    assert [fewest_needed(0.05), fewest_needed(0.01)] == [6, 8]  # 2/64 and 2/256
    assert sign_test(9900, 10_100) == pytest.approx(0.1594, abs=1e-3)  # the normal curve at 1.407


def test_each_school_is_found_in_its_century_and_place(verdicts):
    supported = {name: group["supported"] for name, group in groups(verdicts).items()}
    assert supported == {
        "all": None,
        "1400 to 1499": SURYA,
        "1500 to 1599": ARYA,
        "Vārāṇasī": SURYA,
        "Thanjavur": ARYA,
    }
    assert groups(verdicts)["all"]["outcome"] == "cannot be told apart"
    assert any("support different texts" in note for note in verdicts.notes)
    assert len(verdicts) == 400 * 2
    assert f"supports {ARYA}" in verdicts.render()


def test_the_deciding_records_are_those_whose_plain_fits_differ(two_schools, verdicts):
    plain = {(row["line"], row["text"]) for row in verdicts if row["verdict"] == "fits"}
    differing = {line for line, _ in plain if not {(line, SURYA), (line, ARYA)} <= plain}
    rows = check(two_schools, texts=TWO, attribution="records")
    assert set(rows["line"]) == differing
    assert all((row["evidence"] == "for") == ((row["line"], row["text"]) in plain) for row in rows)


@pytest.mark.parametrize(("count", "outcome"), [(5, "too few to tell"), (6, "one text")])
def test_six_records_are_the_fewest_that_tell_two_texts_apart(tmp_path, for_surya, count, outcome):
    path = write(tmp_path / "a.csv", for_surya[:count])
    assert groups(check(path, texts=TWO))["all"]["outcome"] == outcome
    row = check(path, texts=TWO, attribution="pairs")[0]
    assert (row["text"], row["wins"], row["p_value"]) == (SURYA, count, 2 / 2**count)


def test_copies_of_a_record_count_once(tmp_path, for_surya):
    table = check(write(tmp_path / "a.csv", for_surya[:1] * 10), texts=TWO)
    assert groups(table)["all"]["deciding_lines"] == [2]
    assert any("not counted again: lines 3, 4" in note for note in table.notes)


def test_texts_that_always_agree_are_not_told_apart(tmp_path, for_surya):
    twin = f"{SURYA}:horns_drkkarma=none"
    overall = groups(check(write(tmp_path / "a.csv", for_surya[:8]), texts=[*TWO, twin]))["all"]
    assert (overall["supported"], overall["ruled_out"]) == (None, [ARYA])
    assert set(overall["possible"]) == {SURYA, twin}


def test_a_text_gains_nothing_by_skipping_an_element(tmp_path):
    path = tmp_path / "false_eclipses.csv"
    lines = [f"saka,{year},5,15,lunar" for year in range(1000, 1030)]
    path.write_text("\n".join(["era,year,month,tithi,eclipse", *lines]))
    table = check(path, texts=[SURYA, old_hindu()])
    fits = {each["text"]: each["fits"] for each in table.meta["summary"]}
    assert fits["uniform"] > fits[SURYA] + 15
    assert groups(table)["all"]["deciding_lines"] == []
    assert groups(table)["all"]["outcome"] == "too few to tell"


@pytest.mark.parametrize("right", TWO)
def test_the_right_text_is_found_and_a_wrong_one_rarely_named(tmp_path, right):
    pool = checked_by(write(tmp_path / "a.csv", made_lines(right, 500, slips=0.2)), THREE)
    for size in (15, 60, 300):
        counts = tally(pool, THREE, right, size, seeds=60)
        assert counts["another named"] <= counts["ruled out"] <= 0.05 * 60
    assert counts["named"] > 0.8 * 60


def test_a_region_groups_its_places(tmp_path):
    path = tmp_path / "a.csv"
    lines = ["saka,1009,2,3,Kāśī,north", "saka,1010,2,3,Delhi,north", "saka,1011,2,3,,"]
    path.write_text("\n".join(["era,year,month,tithi,place,region", *lines]), encoding="utf-8")
    assert [*groups(check(path, texts=TWO))] == ["all", "1000 to 1099", "north", "no place given"]


def test_one_text_has_nothing_to_be_compared_with(tmp_path):
    assert "fewer than two" in refusal_of(f"check --example --text {SURYA} --attribution texts")
    command = ["check", "--example", "--text", SURYA, "--plot", tmp_path / "a.png"]
    assert "two or more texts" in refusal_of(command)
    with pytest.raises(InputError, match="Choose from: texts, pairs, records"):
        check("any.csv", attribution="all")


def test_the_figure_has_each_group_and_count(verdicts, for_surya):
    figure = pickle.loads(pickle.dumps(verdicts)).plot()
    *_, places = figure.axes
    assert {each.get_text() for each in places.get_yticklabels()} == {"Vārāṇasī", "Thanjavur"}
    counts = {each.get_text() for each in places.texts}
    assert {f"{len(for_surya)} of {len(for_surya)}", f"0 of {len(for_surya)}"} <= counts


def test_the_command(two_schools, tmp_path):
    command = ["check", two_schools, "--text", SURYA, "--text", ARYA, "--attribution", "texts"]
    assert "ruled out" in siddhanta([*command, "--plot", tmp_path / "a.svg"]).out
    assert (tmp_path / "a.svg").read_text(encoding="utf-8").startswith("<?xml")
