"""The report, as files and in a real browser."""

import csv
import re
import shlex
import shutil

import pytest

from siddhanta_compare import compare, summary
from support.command import refusal_of, siddhanta

TITLE = "<img src=x onerror=alert(1)> & </style><script>alert(2)</script> $x^ \\input{y}"
CANON = f"""
format = 1
name = 'mine'
title = '{TITLE}'
edition = '<b>1st</b>'
extends = 'ardharatrika'
"""
TEXTS = "--text suryasiddhanta --text goladipika --text sarvananda"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("report")
    (made / "mine.toml").write_text(CANON)
    return made


@pytest.fixture(scope="module")
def report(folder):
    line = f"report --from 980 --to 1020 {TEXTS} --text {folder}/mine.toml"
    outcome = siddhanta(f"{line} --output {folder}/report.html")
    assert outcome.code == 0, outcome.err
    return folder / "report.html"


def test_the_page_in_a_browser(report):
    """One test, so that the page is made once even when tests run in parallel."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("needs chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        page, trouble = browser.new_page(), []
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.on(
            "request", lambda request: request.url == report.as_uri() or trouble.append(request.url)
        )
        page.goto(report.as_uri())
        for check in (
            markup_stays_text,
            the_contents_lead_to_sections,
            the_summary_is_true,
            downloads_are_the_data,
            the_switches_work,
            a_phone_needs_no_sideways_scrolling,
        ):
            check(page)
        assert trouble == []
        browser.close()


def markup_stays_text(page):
    assert TITLE in page.inner_text("#summary")
    assert "<b>1st</b>" in page.inner_text("#method")
    assert page.locator("img, script").count() == 0


def the_contents_lead_to_sections(page):
    links = page.eval_on_selector_all("nav a", "links => links.map(link => link.hash)")
    assert links == page.eval_on_selector_all(
        "section", "parts => parts.map(part => '#' + part.id)"
    )
    assert len(links) == 10
    ids = page.eval_on_selector_all("[id]", "all => all.map(each => each.id)")
    assert len(ids) == len(set(ids))


def the_summary_is_true(page):
    [sheet] = summary("suryasiddhanta").sheets()
    assert "\t".join(sheet.cells[0]) in page.inner_text("#summary")
    assert page.locator("#summary svg").count() == 1
    assert page.locator("#summary p").count() <= 3
    assert "suryasiddhanta\tMercury\t1044\t" in page.inner_text("#dating")
    assert "lacks the evection (76.4′) and the variation (39.5′)" in page.inner_text("#causes")
    assert "model-made" in page.inner_text("#method")


def downloads_are_the_data(page):
    assert page.locator("table").count() == page.locator("a[download]").count()
    page.locator("details.frame-tropical summary").click()
    with page.expect_download() as download:
        page.locator("a[download='longitudes-tropical.csv']").click()
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        shown = [
            float(row["rms"]) for row in csv.DictReader(file) if row["text"] == "suryasiddhanta"
        ]
    rows = compare(980, 1020, texts="suryasiddhanta", quantities="longitude", by="century")
    assert shown == pytest.approx([row["rms"] for row in rows])


def the_switches_work(page):
    def shown(selector):
        return page.locator(f"{selector} >> visible=true").count()

    assert shown("svg g.text-0") > 5
    assert shown("th.text-0")
    page.uncheck("#show-text-0")
    assert shown("main .text-0") == 0
    assert shown("svg g.text-2") > 5
    page.check("#show-text-0")
    assert (shown("figure.frame-tropical"), shown("figure.frame-sun")) == (3, 0)
    page.check("#frame-sun")
    assert (shown("figure.frame-tropical"), shown("figure.frame-sun")) == (0, 3)


def a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.parametrize(
    ("format", "table", "figure"), [("latex", "tex", "pdf"), ("markdown", "md", "svg")]
)
def test_files_for_a_paper(folder, monkeypatch, format, table, figure):
    monkeypatch.chdir(folder)
    line = "report --text mine.toml --without values --from 500 --to 510 --place Pune"
    line += f" --format {format} --output {format}"
    assert siddhanta(line).code == 0
    main = (folder / format / f"report.{table}").read_text("utf-8")
    names = {path.name for path in (folder / format).iterdir()}
    assert {f"heat-map-sun.{figure}", f"best-years.{table}", "best-years.csv"} <= names
    assert all(name.partition(".")[0] in main for name in names - {f"report.{table}"})
    assert "\\input{y}" not in main.replace("\\\\", "")
    assert "best-values.csv" not in names
    assert "<script" not in main
    if format == "markdown":
        assert shlex.split(re.search(r"siddhanta (report .*)", main)[1]) == shlex.split(line)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--from 500 --to 501 --output kept.html", "ten years"),
        ("--from -3500 --to -3400 --output kept.html", "outside the ephemeris"),
        ("--without eclipse-maps --output kept.html", "section to leave out"),
        ("--output absent/report.html", "does not exist"),
        ("--format latex --output kept.html", "needs a folder"),
    ],
)
def test_refusals_lose_nothing(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "kept.html").write_text("precious")
    assert cause in refusal_of(f"report {arguments}")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["precious"]
