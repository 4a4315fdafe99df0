"""The frame, Compare and Eclipses in Chromium, from the installed wheel."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest

from siddhanta_compare import compare
from support.workbench import MARKUP

ONE_TEXT = "/compare?bodies=mars&texts=suryasiddhanta&frame=tropical&start=1000&stop=1100"


def chart_of(page):
    page.wait_for_selector("#chart[data-ready]")
    return page.locator("#chart")


def arcminutes(written):
    sign, degrees, minutes, seconds = re.search(r"([+−]?)(\d+)°(\d+)′(\d+)″", written).groups()
    return (-1 if sign == "−" else 1) * (int(degrees) * 60 + int(minutes) + int(seconds) / 60)


def test_the_first_page_leads_to_the_others(visitor):
    page = visitor.open("/")
    menu = page.locator(".masthead nav a").all_text_contents()
    assert {"Compare", "Eclipses"} <= set(menu)
    assert page.locator(".ways h2").all_text_contents() == menu
    summary = page.locator("[data-result=summary]")
    assert "499" in summary.locator("tr", has_text="Āryabhaṭīya").first.text_content()
    assert "–" in summary.locator("tr", has_text="A broken text").text_content()
    visitor.assert_fits_a_phone()


def test_the_point_under_the_pointer_opens_its_own_derivation(visitor):
    page = visitor.open(ONE_TEXT)
    chart = chart_of(page)
    chart.hover(position={"x": 500, "y": 180})
    label = page.locator("#chart .hovertext").text_content()
    error, date = re.fullmatch(r"Sūryasiddhānta(\S+) arcmin(\S+) \S+ UT", label).groups()
    page.mouse.down()
    page.mouse.up()
    derivation = page.locator("#derivation")
    assert f"Mars by the Sūryasiddhānta, {date}" in derivation.locator("h2").text_content()
    difference = derivation.locator("tr", has_text="difference in longitude").text_content()
    assert arcminutes(difference) == pytest.approx(float(error.replace("−", "-")), abs=0.06)


def test_the_chart_by_keyboard(visitor):
    page = visitor.open(ONE_TEXT)
    chart = chart_of(page)
    for key in ("ArrowRight", "Home", "ArrowRight"):
        chart.press(key)
    asked = {"texts": "suryasiddhanta", "bodies": "mars", "quantities": "longitude"}
    second = compare(1000, 1100, samples=True, **asked)[1]
    error = page.locator("#reading").text_content().split(", ")[1].split()[0]
    assert float(error.replace("−", "-")) == pytest.approx(second["difference"], abs=0.06)

    chart.press("Enter")
    assert f"JD {second['jd_ut']:.5f}" in page.locator("#derivation h2").text_content()
    page.keyboard.press("Escape")
    assert page.evaluate("document.activeElement.id") == "chart"

    for key in ("End", "+", "+"):
        page.keyboard.press(key)
    page.wait_for_selector("#closer[href*='start=108']")
    closer = parse_qs(urlsplit(page.locator("#closer").get_attribute("href")).query)
    assert (closer["stop"][0][:7], closer["texts"]) == ("1099-12", ["suryasiddhanta"])
    visitor.assert_fits_a_phone()


def test_a_wrong_field_keeps_its_words_and_takes_the_focus(visitor):
    page = visitor.open(ONE_TEXT)
    page.get_by_label("To", exact=True).fill(MARKUP)
    visitor.submit()
    assert page.evaluate("document.activeElement.value") == MARKUP
    assert "is not a date" in page.locator("#about-stop").text_content()
    assert page.get_by_label("Mars").is_checked()


def test_a_strangers_texts_appear_and_their_words_stay_words(visitor):
    page = visitor.open("/compare?bodies=moon&texts=aryabhatiya&start=1000&stop=1010")
    page.get_by_text("More texts").click()
    page.get_by_label(MARKUP).check()
    page.get_by_label("A broken text").check()
    chart = chart_of(visitor.submit())
    errors = page.locator("[data-result=errors]")
    headings = errors.locator("table").first.locator("th").all_text_contents()
    cells = errors.locator("table").first.locator("td").all_text_contents()
    by_text = dict(zip(headings, cells, strict=True))
    assert by_text["A broken text"] == "–"
    assert float(by_text[MARKUP]) > 100
    assert "ZeroDivisionError" in errors.text_content()
    chart.press("ArrowDown")
    chart.press("ArrowDown")
    page.locator("#chart .hovertext", has_text=MARKUP).wait_for()
    assert page.locator("main img:not(noscript img), #chart a").count() == 0


def test_a_strangers_option_cannot_name_a_file(visitor, tmp_path):
    (tmp_path / "notes.txt").write_text("private words")
    page = visitor.open(f"/compare?texts=steady:table={tmp_path}/notes.txt")
    assert "opens no file of this machine" in page.locator("#about-texts").text_content()
    assert "private words" not in page.content()


def test_a_worker_that_dies_gives_a_message(visitor):
    page = visitor.open("/explain?text=fatal:armed=yes&subject=sun")
    assert "ended without a result" in page.get_by_role("alert").text_content()
    assert "Mars by" in visitor.open("/explain").locator("h2").first.text_content()


def test_long_work_shows_progress_leaves_other_pages_free_and_is_cancelled(visitor):
    page = visitor.page
    page.goto("/eclipses?start=-2900&stop=2900&texts=all&by=yes")
    page.wait_for_selector("progress[value]")
    job = page.locator("[data-job]").get_attribute("data-job")
    other = page.context.new_page()
    other.goto("/explain?subject=venus")
    assert "Venus by" in other.locator("h2").first.text_content()
    assert page.request.get(f"/jobs/{job}").json()["ended"] is False
    page.get_by_role("button", name="Cancel").press("Enter")
    page.get_by_text("The computation was cancelled").wait_for()
    assert page.request.get(f"/jobs/{job}").json()["ended"] is True
    assert page.get_by_label("From", exact=True).input_value() == "-2900"


def test_an_eclipse_is_opened_from_the_list(visitor):
    page = visitor.open("/eclipses?start=1926&stop=1927&texts=sarvananda&texts=sky")
    assert chart_of(page).locator(".scatterlayer .point").count() >= 4
    assert "found" in page.locator("[data-result=scores]").text_content()
    visitor.assert_fits_a_phone()
    with page.expect_navigation():
        page.get_by_role("link", name="1926-01-14").press("Enter")
    visitor.settled()
    assert "The solar eclipse of 1926-01-14" in page.locator("h2").first.text_content()
    assert page.locator(".figure img").count() == 2  # the projections and the map
    visitor.assert_fits_a_phone()
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV").click()
    assert download.value.suggested_filename == "eclipse.csv"
    assert "sarvananda,solar,partial,1926-01-14" in download.value.path().read_text("utf-8")


def test_a_disc_opens_its_eclipse(visitor):
    page = visitor.open("/eclipses?start=2018-07-01&stop=2018-08-01&texts=sky&kinds=lunar")
    with page.expect_navigation():
        chart_of(page).locator(".scatterlayer .point").hover(force=True)
        page.locator("#chart .hovertext", has_text="total lunar").wait_for()
        page.mouse.down()
        page.mouse.up()
    assert "middle" in visitor.settled().locator("[data-result=eclipse]").text_content()
    assert page.get_by_label("Near the date").input_value().startswith("2018-07-27")


def test_a_result_needs_no_script(chromium, served):
    with chromium.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{served}/eclipses?start=2019&stop=2020&texts=sky")
        page.get_by_role("link", name="2019-12-26").wait_for(timeout=60_000)
