"""What the workbench refuses: other hosts, other sites, and the files of the machine."""

import pytest

import siddhanta_compare as harness
from siddhanta import InputError, get_text
from siddhanta.files import confined_to, write_whole
from siddhanta_web.fields import Switch, Upload, faults
from siddhanta_web.pages import PAGES
from support.cases import ROOT
from support.workbench import MARKUP, message_beside

CANON = 'format = 1\nname = "private"\ntitle = "Private words"\nextends = "{}"\n'
REFUSED = "opens no file of this machine"


def fields_for_words(page):
    return [field for field in page.fields if not isinstance(field, Switch)]


@pytest.fixture
def canon(tmp_path):
    path = tmp_path / "private.toml"
    path.write_text(CANON.format("suryasiddhanta"))
    assert get_text(path).about.title == "Private words"
    return path


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("127.0.0.1:8499", 200),
        ("localhost", 200),
        ("example.test", 403),
        ("localhost.example.test:8499", 403),
        ("localhost:80@example.test", 403),
    ],
)
def test_only_our_own_host_names(client, host, status):
    assert client.get("/static/icon.svg", headers={"Host": host}).status_code == status


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://localhost", "Sec-Fetch-Site": "same-origin"}, 303),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "http://localhost:9"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
    ],
)
def test_only_our_own_pages_may_post(client, headers, status):
    assert client.post("/compare", headers=headers).status_code == status


@pytest.mark.parametrize(("use", "status"), [("document", 200), ("image", 403), ("empty", 403)])
def test_another_site_may_link_to_a_page_but_not_load_it(client, use, status):
    headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use}
    assert client.get("/explain", headers=headers).status_code == status


@pytest.mark.parametrize("address", ["/explain", "/nowhere", "/plotly.js", "/explain/explain.csv"])
def test_every_answer_has_the_protective_headers(client, address):
    headers = client.get(address).headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "script-src 'unsafe" not in headers["Content-Security-Policy"]
    assert (headers["X-Content-Type-Options"], headers["X-Frame-Options"]) == ("nosniff", "DENY")


@pytest.mark.parametrize(
    "text",
    [
        "{}",
        "{}:bija=true",
        "../../../../../..{}",
        "mix:means={}",
        "mix:means=suryasiddhanta,equations=(mix:means={})",
        "goladipika:positions={}",
        "sky:ephemeris={}",
        "sky:ephemeris=~/de421.bsp",
    ],
)
@pytest.mark.parametrize(("page", "field"), [("compare", "texts"), ("explain", "against")])
def test_a_text_cannot_name_a_file(client, canon, text, page, field):
    response = client.get(f"/{page}", query_string={field: text.format(canon)})
    assert REFUSED in message_beside(response, field)


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
def test_no_field_tells_whether_a_file_exists(client, canon, page):
    there, absent = canon.with_suffix(".csv"), canon.with_name("nothing.csv")
    there.write_text(CANON.format("suryasiddhanta"))
    for field in fields_for_words(page):
        answers = [client.get(page.path, query_string={field.name: p}) for p in (there, absent)]
        assert "Private words" not in answers[0].text
        assert answers[0].status_code == answers[1].status_code
        assert answers[0].text.count("\n") == answers[1].text.count("\n")


@pytest.mark.parametrize("base", ["{}", "../private.toml", "..\\\\private.toml", "mix:means={}"])
def test_an_upload_cannot_extend_a_file(client, workbench, canon, base):
    token = workbench.uploads.add({"mine.toml": CANON.format(base.format(canon)).encode()})
    message = message_beside(client.get(f"/explain?text=mine.toml&files={token}"), "text")
    assert message.startswith("mine.toml")
    assert REFUSED in message
    assert str(workbench.uploads.folder(token)) not in message


def test_an_upload_is_a_text_under_its_own_name(client, workbench):
    files = {"base.toml": CANON.format("aryabhatiya"), "mine.toml": CANON.format("base.toml")}
    token = workbench.uploads.add({name: content.encode() for name, content in files.items()})
    page = client.get(f"/explain?text=mine.toml&files={token}").text
    assert "Mars by the Private words" in page
    assert "siddhanta explain mine.toml mars" in page
    assert client.get("/explain?text=mine.toml").status_code == 400


@pytest.mark.parametrize("token", ["0123", "..", "none", "/"])
def test_an_unknown_token(client, token):
    for address in ("/explain", "/explain/explain.csv"):
        response = client.get(address, query_string={"files": token})
        assert (response.status_code, "has expired" in response.text) == (410, True)


def test_a_field_for_a_file_takes_only_an_upload(canon, tmp_path):
    field = Upload("file", "File", suffixes=[".toml"], file_name="typed.toml")
    with confined_to(tmp_path):
        assert faults([field], {"file": canon.name}) == {}
        assert REFUSED in faults([field], {"file": str(canon)})["file"]
        assert "has been uploaded" in faults([field], {"file": "other.toml"})["file"]


def test_a_table_outside_is_not_read_even_if_a_page_passes_its_path(tmp_path):
    sample = ROOT / "examples" / "srirangam.csv"
    with confined_to(tmp_path):
        for function in (harness.check, harness.identify):
            with pytest.raises(InputError, match=REFUSED):
                function(sample)
        with pytest.raises(InputError, match=REFUSED):
            harness.compare(against=sample)


def test_nothing_is_written_in_confinement(tmp_path):
    with confined_to(tmp_path), pytest.raises(InputError, match="writes no files"):
        write_whole("result.csv", "words")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
@pytest.mark.parametrize("words", [MARKUP, "\0", "9" * 5000], ids=["markup", "nul", "long"])
def test_odd_words_in_any_field_stay_words_and_break_nothing(client, page, words):
    for field in fields_for_words(page):
        response = client.get(page.path, query_string={field.name: words})
        assert response.status_code in (200, 400)
        assert MARKUP[:10] not in response.text
        assert "The computation" not in response.text, field.name


def test_a_title_stays_words_in_the_downloads(client, workbench):
    canon = CANON.format("aryabhatiya").replace("Private words", "<script>\\\\input{x}")
    token = workbench.uploads.add({"mine.toml": canon.encode()})
    query = f"text=mine.toml&texts=mine.toml&bodies=mars&start=500&stop=510&files={token}"
    assert "<script" not in client.get(f"/compare/errors.svg?{query}").text
    latex = client.get(f"/explain/explain.tex?{query}").text
    assert "input" in latex
    assert "\\input" not in latex
