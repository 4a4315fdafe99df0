"""What a screen shows first, and that --verbose and files have the rest."""

import pickle
import re

import pytest

from siddhanta import About, Text
from siddhanta_compare import calendar, compare, horns
from siddhanta_compare.output.titles import heading_with_titles, sentence_with_titles
from support.command import result_of, rows_of, siddhanta
from support.faulty import faulty_texts, registered

COMPARE = "compare --from 1900 --to 1901 --body moon"


def printed(line):
    outcome = siddhanta(line)
    assert outcome.code == 0, outcome.err
    return " ".join(outcome.out.split())


def test_the_main_table_comes_alone_and_says_where_the_rest_is():
    brief, whole = printed(COMPARE), printed(f"{COMPARE} --verbose")
    assert "Typical error" in brief
    assert "add --verbose" in brief
    for detail in ("Mean error", "Greatest error", "Smaller is better", "Ephemeris: JPL"):
        assert detail not in brief
        assert detail in whole


@pytest.mark.parametrize("suffix", ["txt", "md", "tex"])
def test_a_file_has_everything(suffix, tmp_path):
    path = tmp_path / f"moon.{suffix}"
    assert siddhanta(f"{COMPARE} --output {path}").code == 0
    assert "Greatest error" in path.read_text("utf-8")
    assert "Ephemeris" in path.read_text("utf-8")


@pytest.mark.parametrize("format", ["json", "csv"])
def test_data_is_the_same_with_verbose(format):
    line = f"calendar 1926-01-14 --format {format}"
    assert siddhanta(line).out == siddhanta(f"{line} --verbose").out


@pytest.mark.parametrize(
    "line",
    [
        "calendar 1926-01-14",
        "calendar --from 1926-01-01 --to 1926-01-12",
        "convert 'saka 970 jyestha sukla 13'",
        "check --example",
        "budget",
        "events stations --from 1926 --to 1927 --body mars",
        "compare --from 1900 --to 1901 --quantity longitude",
    ],
)
def test_a_default_text_without_such_rules_is_left_out(line):
    assert "golad" not in printed(line).lower()
    assert "goladipika" in printed(f"{line} --verbose")
    assert "goladipika" in [text["text"] for text in result_of(line)["meta"]["texts"]]


def test_a_named_text_keeps_its_dashes_and_their_reason():
    shown = printed("calendar 1926-01-14 --text goladipika --text suryasiddhanta")
    assert "goladipika suryasiddhanta" in shown
    assert "A dash means no value: goladipika" in shown


def test_a_row_without_values_is_left_out():
    line = "positions 1926 --text goladipika --body moon"
    assert "longitude Moon" not in printed(line)
    assert "latitude Moon" in printed(line)
    assert "No answer: goladipika" in printed(line)
    assert "longitude Moon –" in printed(f"{line} --verbose")


def test_a_faulty_default_text_is_never_hidden():
    text = faulty_texts()[0]
    with registered([text]):
        shown = printed("calendar 1926-01-14")
    assert f"{text.label} is faulty" in shown


def test_python_prints_the_brief_form_and_renders_the_whole():
    table = compare(1900, 1901, bodies="moon")
    assert "Greatest error" not in str(table)
    assert "Greatest error" in table.render()
    assert str(pickle.loads(pickle.dumps(table))) == str(table)


@pytest.mark.parametrize("command", ["calendar 1822-12-01", "convert 'saka 1744 karttika krsna 3'"])
def test_times_are_local_and_in_ghatikas(command):
    at = "--text suryasiddhanta --place 25,90"
    [day] = rows_of(f"calendar 1822-12-01 {at}")
    [next_day] = rows_of(f"calendar 1822-12-02 {at}")
    ends, sunrise = day["tithi_end_jd_ut"], day["sunrise_jd_ut"]
    palas = round(3600 * (ends - sunrise) / (next_day["sunrise_jd_ut"] - sunrise))

    def shows(line, hours_east):
        hour, minute = divmod(round((ends + 0.5) % 1 * 1440 + 60 * hours_east) % 1440, 60)
        ghatikas = f"{palas // 60};{palas % 60:02}"
        return re.search(rf"{hour:02}:{minute:02}( .1)? \((\w+ )?{ghatikas}\)", printed(line))

    assert shows(f"{command} {at}", 6)
    assert shows(f"{command} {at} --clock ut", 0)


def test_the_record_keeps_its_clock():
    assert calendar("1926-01-14", texts="suryasiddhanta").meta["clock"] == "UT"


def test_figures_name_the_books():
    figure = horns("1928-03-25", texts=["suryasiddhanta:bija=true", "sky"]).plot()
    titles = [axes.get_title("left") or axes.get_title() for axes in figure.axes]
    assert [title.splitlines()[0] for title in titles] == ["Sūryasiddhānta (bija=true)", "The sky"]


@pytest.mark.parametrize(
    ("words", "heading", "sentence"),
    [
        ("a", "A", "The A"),
        ("a, a:x=1: why", "A, A (x=1): why", "A, A (x=1): why"),
        ("a has none", "a has none", "The A has none"),
        ("a:y=2 gives it", "a:y=2 gives it", "a:y=2 gives it"),
        ("about a", "about a", "about a"),
    ],
)
def test_only_a_whole_label_at_the_start_becomes_a_title(words, heading, sentence):
    titles = {"a": "A", "a:x=1": "A (x=1)"}
    assert heading_with_titles(words, titles) == heading
    assert sentence_with_titles(words, titles) == sentence


@pytest.mark.parametrize("reason", ["It treats only mean places", "mine treats only mean places"])
def test_a_text_without_such_rules_is_left_out_however_it_words_its_reason(reason):
    class Mine(Text):
        about = About(name="mine", title="Mine")

        def lacks(self, interface):
            return reason

        def caveats(self):
            return ("Only one manuscript survives.",)

    with registered([Mine()]):
        brief, whole = printed(COMPARE), printed(f"{COMPARE} --verbose")
    for words in ("mine", "treats only mean places", "one manuscript"):
        assert words not in brief
        assert words in whole
