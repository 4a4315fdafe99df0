"""The pages on texts, and the editor of a canon, through Flask's client."""

import html
import re
import tempfile

import pytest

from siddhanta import get_text
from siddhanta.registry import default_registry
from siddhanta_compare import compare
from siddhanta_web.pages import PAGES
from siddhanta_web.ready_files import NEW_CANON, ready_files, starts_from
from support.canons import by_dotted_key
from support.posting import address_of, hidden_values, post, typed_in, words_of
from support.workbench import MARKUP, assert_command_python_and_download_agree, message_beside

EXTENSION = 'format = 1\nextends = "ardharatrika"\n'
CANONS = [text.about.name for text in default_registry().all() if text.canon_file]


def edited(client, content, **more):
    return post(client, "/canon", "canon", typed=content, **more)


def marked_lines(response):
    """The note beside each marked line of the editor, by the line's number."""
    editor = response.text.partition("<ol aria-hidden")[2].partition("</ol>")[0]
    lines = enumerate(editor.split("<li")[1:], start=1)
    return {
        n: html.unescape(line.partition("<aside>")[2]) for n, line in lines if "<aside>" in line
    }


def changed_errors(response):
    rows = re.findall(r'<tr class="(\w+)"><td>(.*?) <small>(.*?)</tr>', response.text, re.S)
    return {
        subject: (trend, *re.findall(r'"number">(.*?)<', cells)) for trend, subject, cells in rows
    }


def test_every_text_is_listed_with_its_edition(client):
    listed = words_of(client.get("/texts"))
    for text in default_registry().all():
        assert text.about.title in listed
        assert text.about.edition in listed
    assert listed.count("Edit a copy") == len(CANONS)


def test_one_text_has_its_options_and_the_reason_for_what_it_lacks(client):
    assert "Add the later corrections" in words_of(client.get("/text?text=suryasiddhanta"))
    assert "a treatise on the sphere" in words_of(client.get("/text?text=goladipika"))
    assert "suryasiddhanta" in message_beside(client.get("/text?text=suryasidanta2"), "text")


@pytest.mark.parametrize("name", CANONS)
def test_a_starting_file_has_the_values_of_its_text(name, tmp_path):
    original = {key: each.value for key, each in by_dotted_key(get_text(name)).items()}
    for start in starts_from(get_text(name)).values():
        file = tmp_path / start["canon"]
        file.write_bytes(ready_files(start["files"])[start["canon"]])
        assert {key: each.value for key, each in by_dotted_key(get_text(file)).items()} == original


def test_a_new_canon_passes_and_has_nothing_before_it(client):
    response = client.get(PAGES["canon"].address(NEW_CANON))
    assert "passes" in words_of(response)
    assert "Before:" not in words_of(response)
    assert "works only while" not in response.text


def test_an_edit_changes_the_errors_of_its_planet_alone(client, tmp_path):
    content = EXTENSION + '[bija]\nfrom_year = 0\nmars = { yearly = 0, add = "3°" }\n'
    response = edited(client, content)
    [(subject, (trend, before, after))] = changed_errors(response).items()
    assert (subject, trend) == ("Mars, longitude", "worse")
    (tmp_path / "my-canon.toml").write_text(content, encoding="utf-8")
    texts = ["ardharatrika", tmp_path / "my-canon.toml"]
    rows = compare(405, 605, texts=texts, bodies="mars", quantities="longitude")
    assert [int(before), int(after)] == [round(row["rms"]) for row in rows]
    assert "bija.mars.add" in words_of(response)
    assert_command_python_and_download_agree(client, address_of(response), tmp_path)


def test_a_typing_error_is_marked_on_its_line_with_the_likely_value(client):
    start = starts_from(get_text("ardharatrika"))["Edit a copy"]
    lines = typed_in(client.get(PAGES["canon"].address(start))).split("\n")
    index = lines.index("mars = 2_296_824")
    lines[index] = "mars = 2_269_824"
    response = edited(client, "\n".join(lines), **start)
    assert list(marked_lines(response)) == [index + 1]
    assert "2_296_824" in marked_lines(response)[index + 1]
    assert hidden_values(response)["canon"] == "my-ardharatrika.toml"


def test_each_mistake_stands_beside_its_line_and_nothing_typed_is_lost(client):
    content = f"\n{EXTENSION}[manda]\nsun = 13;40\n\nmoon.epicycel = 31\n# </textarea>{MARKUP}\n"
    response = edited(client, content)
    notes = marked_lines(response)
    assert list(notes) == [5, 7]
    assert "quotes" in notes[5]
    assert "epicycle" in notes[7]
    assert typed_in(response) == content
    assert "<img src=x" not in response.text
    assert tempfile.gettempdir() not in response.text


def test_a_wrong_field_keeps_what_was_typed(client):
    response = edited(client, EXTENSION, start="soon")
    assert message_beside(response, "start")
    assert typed_in(response) == EXTENSION


def test_the_download_is_what_was_typed_last(client):
    first = post(client, "/canon", "canon", upload=("mine.toml", "format = ".encode("utf-16")))
    assert typed_in(first) == "format = "
    saved = edited(client, "# Āryabhaṭa\nformat = ", download="canon", **hidden_values(first))
    assert saved.data.decode() == "# Āryabhaṭa\nformat = "
    assert "mine.toml" in saved.headers["Content-Disposition"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"# \xe9\nformat = 1", "Save the file as UTF-8"),
        (b"#\n" * 100_001, "200,000 bytes at most"),
    ],
    ids=["legacy", "long"],
)
def test_an_upload_that_cannot_be_shown_says_why(client, content, cause):
    assert cause in words_of(post(client, "/canon", "canon", upload=("mine.toml", content)))


@pytest.fixture
def private_canon(tmp_path):
    """A sound canon on this machine, which the commands would open."""
    file = tmp_path / "private.toml"
    file.write_text(f'{EXTENSION}title = "Not for the workbench"\n', encoding="utf-8")
    assert get_text(file).about.title == "Not for the workbench"
    return file


def ways_to_name(file):
    upward = "../" * 12 + file.as_posix().lstrip("/")
    bare = file.with_suffix("")
    bare.write_bytes(file.read_bytes())
    paths = [file.as_posix(), upward, upward.replace("/", "\\"), f" {file}", bare.as_posix()]
    return [
        *paths,
        f"{file}:moon_latitude=true",
        f"mix:means={file},equations=aryabhatiya",
        f"mix:means=aryabhatiya,equations=({upward}:moon_latitude=true)",
        f"goladipika:positions={file}",
    ]


def test_a_canon_cannot_extend_a_file_of_the_machine(client, private_canon):
    for written in ways_to_name(private_canon):
        response = edited(client, f"format = 1\nextends = '{written}'\n")
        assert list(marked_lines(response)) == [2], written
        assert "Not for the workbench" not in response.text
        # The answer must not even tell whether the file is there.
        other = written.replace("private", "privatX")  # alike, wherever a message cuts it short
        absent = edited(client, f"format = 1\nextends = '{other}'\n")
        assert marked_lines(absent)[2].replace("privatX", "private") == marked_lines(response)[2]


def test_no_field_of_these_pages_opens_a_file_of_the_machine(client, private_canon):
    for written in ways_to_name(private_canon):
        for path, field in (("/canon", "canon"), ("/canon", "before"), ("/text", "text")):
            response = client.get(path, query_string={field: written})
            assert response.status_code == 400, (written, field)
            assert message_beside(response, field)
            assert "Not for the workbench" not in response.text
    for token in (f"copy-{private_canon}", f"extension-{private_canon}", ".."):
        assert client.get("/canon", query_string={"files": token}).status_code == 410
    assert client.get("/files/new-canon/..").status_code == 410


def test_an_edited_canon_is_a_text_on_another_page(client):
    response = edited(client, f'{EXTENSION}title = "Mine"\n')
    link = html.unescape(re.search(r'href="([^"]*)">See these errors drawn', response.text)[1])
    assert "Mine" in words_of(client.get(link))


def test_a_difference_that_no_edit_made_comes_with_a_warning(client):
    response = edited(client, 'format = 1\nextends = "suryasiddhanta"\n')
    assert "ascendant" in changed_errors(response)
    assert "may not come from your values" in words_of(response)
