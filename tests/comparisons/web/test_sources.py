"""The pages on sources, through Flask's client."""

import html
import re
import tempfile
from contextlib import closing

import pytest

from siddhanta import get_text
from siddhanta_compare import fit
from siddhanta_web.app import Workbench
from siddhanta_web.pages import PAGES, sources
from siddhanta_web.uploads import LARGEST_FILE
from support.canons import by_dotted_key
from support.posting import address_of, hidden_values, post, typed_in, values_of, words_of
from support.workbench import MARKUP, assert_command_python_and_download_agree, message_beside
from support.workbooks import xlsx

# Fleet gives 19 February 1246 for the first, and Kielhorn 31 October 1131 for the second.
VERAVAL, KALANJAR = "Valabhī 927 Phālguna sudi 2 Monday", "Vikrama 1188 Kārttika sudi 8 Saturday"
RECORDS = f"date\n{VERAVAL}\n{KALANJAR}\n"
ONE_TEXT = {"texts": "suryasiddhanta"}


def converted(client, date, **values):
    return client.get("/sources", query_string={"date": date, **ONE_TEXT, **values})


def headline(response):
    return re.search(r'class="answer">\s*<div><h2>(.*?)</h2>', response.text)[1]


def checked(client, **more):
    return post(client, "/check", "records", **ONE_TEXT, **more)


def assert_has_both_days(response):
    assert response.status_code == 200, message_beside(response, "records")
    assert "1246-02-19" in words_of(response)
    assert "1131-10-31" in words_of(response)


def test_each_word_is_shown_with_how_it_was_read(client):
    response = converted(client, "Valabhī 927 Phalgonna sudi 2 xyzzy Monday")
    words = re.findall(r'<div class="(\w+)">\s*<dt>(.*?)</dt>', response.text)
    assert [(status, word) for status, word in words if status != "read"] == [
        ("respelt", "Phalgonna"),
        ("unknown", "xyzzy"),
    ]
    assert len(words) == 7
    assert headline(response) == "Monday 1246-02-19"
    assert "of the 7 weekdays would have fitted" in words_of(response)


def test_the_form_gives_the_era_of_a_date_that_names_none(client):
    response = converted(client, "1188 Kārttika sudi 8 Saturday", era="vikrama")
    assert headline(response) == "Saturday 1131-10-31"


def test_no_day_is_named_unless_it_comes_first_alone_by_every_text(client):
    weekly = converted(client, "Caitra sudi 5", start=1200, stop=1202)
    assert headline(weekly) == "3 days are equally likely"  # one in each year
    rivals = ["suryasiddhanta", "aryabhatiya"]  # only the first has this eclipse
    eclipse = converted(client, "Śaka 1015 Phālguna kṛṣṇa 30 Sunday solar eclipse", texts=rivals)
    assert headline(eclipse) == "The texts disagree"
    assert headline(converted(client, VERAVAL, texts="goladipika")) == "No text can answer"


def test_a_date_that_fails_has_its_nearest_misses(client):
    response = converted(client, sources.EXAMPLES["A date that fails"]["date"])
    assert headline(response) == "No day fits"
    assert "Nearest misses" in words_of(response)


@pytest.mark.parametrize("label", sources.EXAMPLES)
def test_every_word_of_an_example_is_understood(client, label):
    response = client.get(sources.PAGE.address(sources.EXAMPLES[label], texts=("suryasiddhanta",)))
    assert response.status_code == 200
    assert 'class="unknown"' not in response.text
    assert (headline(response) == "No day fits") == (label == "A date that fails")


@pytest.mark.parametrize(
    ("date", "more", "field"),
    [
        ("", {}, "date"),
        ("no such words", {}, "date"),
        ("927 Phālguna sudi 2", {}, "era"),
        ("Kaṉṉi śu. 10, Monday", {}, "start"),
        (VERAVAL, {"place": "Atlantis"}, "place"),
        (VERAVAL, {"months": "both"}, "months"),
    ],
)
def test_a_message_stands_beside_its_field(client, date, more, field):
    response = converted(client, date, **more)
    assert response.status_code == 400
    assert "--" not in message_beside(response, field)
    assert f"\n{date}</textarea>" in response.text


def test_the_command_for_a_date_gives_its_download(client):
    address = sources.PAGE.address(sources.EXAMPLES["A regnal year"], texts=("aryabhatiya",))
    assert_command_python_and_download_agree(client, f"{address}&months=purnimanta")


def test_an_upload_keeps_the_users_name(client, tmp_path):
    (tmp_path / "Cōḻa grants.csv").write_text(RECORDS, encoding="utf-8")
    response = checked(client, upload=("notes/Cōḻa grants.csv", RECORDS.encode()))
    assert_has_both_days(response)
    assert "siddhanta check 'Cōḻa grants.csv'" in words_of(response)
    assert "works only while this workbench runs" in words_of(response)
    assert_command_python_and_download_agree(client, address_of(response), tmp_path)


def test_rows_pasted_from_a_spreadsheet_are_read(client):
    assert_has_both_days(checked(client, typed=f"no.\tdate\n1\t{VERAVAL}\n2\t{KALANJAR}"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_upload_that_is_not_edited_keeps_its_bytes(client, encoding):
    content = RECORDS.replace("\n", "\r\n").encode(encoding)
    first = checked(client, upload=("grants.csv", content))
    assert typed_in(first) == RECORDS
    again = hidden_values(checked(client, typed=RECORDS, place="Kāśī", **hidden_values(first)))
    assert client.get(f"/files/{again['files']}/grants.csv").data == content


def test_a_workbook_is_kept_until_rows_are_pasted(client):
    book = xlsx({"grants": [["date"], [VERAVAL], [KALANJAR]]})
    first = checked(client, upload=("grants.xlsx", book))
    assert typed_in(first) == ""
    assert_has_both_days(checked(client, typed="", **hidden_values(first)))
    pasted = checked(client, typed=f"date\n{VERAVAL}", **hidden_values(first))
    assert hidden_values(pasted)["records"] == "pasted.csv"
    assert "1131-10-31" not in words_of(pasted)


def test_an_upload_is_not_lost_when_another_field_is_wrong(client):
    wrong = checked(client, upload=("grants.csv", RECORDS.encode("utf-32")), place="Atlantis")
    assert "Atlantis" in message_beside(wrong, "place")
    assert_has_both_days(checked(client, typed="", place="Ujjain", **hidden_values(wrong)))


def test_pasted_rows_are_unicode_whatever_the_file_before_them_was(client):
    assert_has_both_days(checked(client, typed=RECORDS, encoding="cp1252"))


def test_pasted_rows_are_not_lost_when_the_upload_is_refused(client):
    response = checked(client, typed=RECORDS, upload=("grants.pdf", b"%PDF"))
    assert ".csv" in message_beside(response, "records")
    assert typed_in(response) == RECORDS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"colour,size\nred,3\n", "grants.csv"),
        (b"", "grants.csv"),
        (b"date\n" + b"Saka 1000 Caitra sudi 1\n" * 21_500, "grants.csv has more than 20,000"),
        (b" " * (LARGEST_FILE + 1), "10 MB at most"),
    ],
    ids=["no dates", "empty", "too many", "too large"],
)
def test_a_refused_file_is_named_without_our_folder(client, content, cause):
    response = checked(client, upload=("grants.csv", content))
    assert response.status_code == 400
    assert cause in message_beside(response, "records")
    assert tempfile.gettempdir() not in response.text


def test_the_words_of_a_file_stay_text(client):
    rows = f"date\t{MARKUP}\n{VERAVAL} </textarea>{MARKUP}\t=1+1\n"
    response = checked(client, upload=("<b>.tsv", rows.encode()))
    assert response.status_code == 200
    assert "<img src=x" not in response.text
    assert typed_in(response) == rows
    saved = client.get("/files/{files}/{records}".format(**hidden_values(response)))
    assert saved.headers["Content-Disposition"].startswith("attachment")
    assert saved.mimetype == "application/octet-stream"


def test_another_workbench_has_the_example_but_not_an_upload(client):
    uploaded = address_of(checked(client, typed=RECORDS))
    with closing(Workbench(quick_seconds=120)) as other:
        there = other.app.test_client()
        expired = there.get(uploaded)
        assert expired.status_code == 410
        assert "This address has expired" in expired.text
        assert "In use" not in expired.text
        assert there.get(uploaded.replace("/check", "/check/verdicts.csv")).status_code == 410
        # A page that was left open has only the file's name, unless it shows the rows too.
        stale = {name: values_of(uploaded)[name] for name in ("files", "records")}
        assert "expired" in message_beside(checked(there, typed="", **stale), "records")
        assert_has_both_days(checked(there, typed=RECORDS, **stale))
        example = there.get(PAGES["check"].address(PAGES["check"].constants["example"]))
        assert_has_both_days(example)
        assert "works only while" not in example.text


def test_several_texts_are_asked_which_was_used(client, tmp_path):
    example = saved_example(client, PAGES["check"], tmp_path)
    address = PAGES["check"].address(example, texts=("aryabhatiya", "suryasiddhanta"))
    assert "Which text did they use?" in words_of(client.get(address))
    assert b"<svg" in client.get(address.replace("/check", "/check/verdicts.svg")).data
    assert_command_python_and_download_agree(client, address, tmp_path)


def saved_example(client, page, folder):
    """The values of a page's example, which is also saved in the folder."""
    example = page.constants["example"]
    name = example[page.main_field]
    (folder / name).write_bytes(client.get(f"/files/{example['files']}/{name}").data)
    return example


def test_the_example_of_longitudes_is_traced_to_the_text_that_made_it(client, tmp_path):
    example = saved_example(client, PAGES["identify"], tmp_path)
    address = PAGES["identify"].address(example, texts=("aryabhatiya", "suryasiddhanta"))
    said = words_of(client.get(address))
    assert "Sūryasiddhānta (bija=true) fits none 168 167" in said
    assert "8 Jupiter 4s 19°18′ 4s 29°" in said
    assert_command_python_and_download_agree(client, f"{address}&rounding=rounded", tmp_path)


@pytest.mark.parametrize("name", ["check", "identify"])
def test_the_rows_that_a_page_shows_as_a_pattern_can_be_read(client, name):
    pattern = re.search(r"<pre>(.*?)</pre>", client.get(f"/{name}").text, re.S)[1]
    rows = re.sub("  +", "\t", pattern)
    response = post(client, f"/{name}", PAGES[name].main_field, typed=rows, **ONE_TEXT)
    assert response.status_code == 200
    assert "not be read" not in words_of(response)
    assert "not used" not in words_of(response)


def test_a_fit_finds_the_bija_and_offers_the_canon_that_the_command_saves(client, tmp_path):
    example = saved_example(client, PAGES["fit"], tmp_path)
    address = PAGES["fit"].address(example, free=("revolutions.saturn",))
    offered = re.search(r'name="canon-content" value="([^"]*)"', client.get(address).text)[1]
    saved = tmp_path / "saved.toml"
    fit(tmp_path / "almanac.csv", texts="suryasiddhanta", free="revolutions.saturn", save=saved)
    assert html.unescape(offered) == saved.read_text(encoding="utf-8")
    # Burgess's bīja gives Saturn 146,580 revolutions.
    assert round(by_dotted_key(get_text(saved))["mean.saturn.revolutions"].value) == 146_580
    assert_command_python_and_download_agree(client, address, tmp_path)


def test_a_wrong_word_for_what_may_change_stands_beside_its_field(client):
    address = PAGES["fit"].address(PAGES["fit"].constants["example"], free=("colours",))
    assert "colours" in message_beside(client.get(address), "free")
