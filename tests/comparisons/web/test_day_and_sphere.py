"""The pages A day and The sphere, through Flask's client and in Chromium."""

import html
import math
import re

import pytest

from siddhanta import get_text, julian_day
from siddhanta.angles import format_longitude
from siddhanta.arrays import wrap
from siddhanta_compare import sphere
from support.workbench import MARKUP, assert_command_python_and_download_agree, message_beside

FEW = "texts=aryabhatiya&texts=sky"


@pytest.mark.parametrize(
    "address",
    [
        f"/day?{FEW}&date=-762-06-15&frame=revati&text=almagest&body=moon&moved=-7&clock=local",
        "/sphere?date=1500-06-01 17:20&place=-33.9,18.4&azimuth=200&elevation=-10",
    ],
)
def test_the_command_the_python_and_the_download_agree(client, address):
    assert_command_python_and_download_agree(client, address)


def test_every_download_comes(client):
    for address in (f"/day?{FEW}", "/sphere"):
        links = re.findall(r'href="([^"]*)">(?:LaTeX|SVG)<', client.get(address).text)
        assert len(links) >= 2
        for link in links:
            response = client.get(html.unescape(link))
            assert response.status_code == 200, link
            assert ("<svg" if ".svg" in link else "\\begin{") in response.text


@pytest.mark.parametrize(
    "setting", ["date=1448-09-12", "date=-762-06-15&clock=local", "date=139&calendar=egyptian"]
)
def test_the_derivation_is_that_of_the_sliders_instant(client, setting):
    address = f"?{FEW}&{setting}&body=moon&moved=37"
    motion = client.get(f"/day/more.json{address}").json["motion"]
    steps = client.get(f"/day{address}").text.split('id="steps"')[1].split("<details")[0]
    assert motion["readings"][120 + 37][1][:-3] in steps  # to the minute of arc


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("vakya", "without any circles"),
        ("grahalaghava", "a table or a formula"),
        ("goladipika", "treatise on the sphere"),
    ],
)
def test_a_text_without_a_figure_says_why_and_the_rest_stands(client, text, reason):
    page = client.get(f"/day?{FEW}&text={text}").text
    assert reason in page.split('id="no-figure"')[1].split("</p>")[0]
    assert "Mars by the" in page
    assert "Śaka 1370" in page


@pytest.mark.parametrize(
    "query", ["date=-5000", "place=89,0", "texts=goladipika", "frame=tropical"]
)
def test_a_day_on_which_some_texts_have_no_answer(client, query):
    assert client.get(f"/day?{query}").status_code == 200


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ("/day?date=1448-13-01", "date"),
        ("/day?frame=sun", "frame"),
        ("/day?body=pluto", "body"),
        ("/sphere?text=vakya", "text"),
        ("/sphere?date=-9000", "date"),
        ("/sphere?place=91,0", "place"),
    ],
)
def test_bad_input_has_its_message_beside_the_field(client, address, field):
    response = client.get(address)
    assert response.status_code == 400
    assert message_beside(response, field)


def drawn_at(page, selector):
    dot = page.locator(selector)
    return float(dot.get_attribute("cx")), -float(dot.get_attribute("cy"))


def assert_mars_is_drawn_at(page, text, jd):
    x, y = drawn_at(page, '#circles circle[data-role="figure"]')
    longitude = get_text(text).longitude("mars", jd)
    assert abs(wrap(math.degrees(math.atan2(y, x)) - longitude)) < 5 / 60
    assert format_longitude(longitude) in page.inner_text("#readings")


def rested(page):
    page.wait_for_selector('[data-live][aria-busy="true"]', state="detached")


def test_the_circles_follow_the_slider_and_so_do_the_derivation_and_the_address(visitor):
    page, jd = visitor.open("/day"), julian_day("1448-09-12")
    page.wait_for_selector("#circles[data-ready]")
    assert MARKUP in page.inner_text("#almanac")  # a stranger's text comes by itself, as text
    assert page.locator(".wheel .body").count() == 7
    assert_mars_is_drawn_at(page, "suryasiddhanta", jd)
    page.locator("#time").press("ArrowRight")
    page.locator("#time").press("ArrowRight")
    assert_mars_is_drawn_at(page, "suryasiddhanta", jd + 6)
    rested(page)
    assert page.url.endswith("moved=2")
    assert format_longitude(
        get_text("suryasiddhanta").longitude("mars", jd + 6)
    ) in page.inner_text("#steps")
    assert "1448-09-18" in page.locator('[data-call="construction"] .command').text_content()

    page.locator("#play").press("Enter")
    page.wait_for_selector('#readings dd:text("1448-10")')
    page.locator("#play").press("Enter")
    rested(page)
    stop = int(page.input_value("#time"))
    page = visitor.open(page.url)
    page.wait_for_selector("#circles[data-ready]")
    assert_mars_is_drawn_at(page, "suryasiddhanta", jd + 3 * stop)

    page.select_option('[name="text"]', "almagest")
    visitor.submit().wait_for_selector("#circles[data-ready]")
    assert_mars_is_drawn_at(page, "almagest", jd)
    page.locator("#parts tr", has_text="equant").focus()
    assert (
        page.locator("#circles :is(circle, line)[data-role]:not(.faint)").text_content() == "equant"
    )
    visitor.assert_fits_a_phone()


def test_the_sphere_turns_and_follows_the_hour_and_the_latitude(visitor):
    page = visitor.open("/sphere?azimuth=180&elevation=0")
    page.wait_for_selector("#armillary[data-ready]")

    def at(label):
        return drawn_at(page, f'#armillary circle[data-part="{label}"]')

    def assert_sun_stands_as_in_the_sky(date, place):
        [real] = sphere(date, texts="sky", place=place, clock="local")
        radius = math.hypot(*at("zenith")) / 1.12
        assert at("Sun")[1] / radius == pytest.approx(
            math.sin(math.radians(real["altitude"])), abs=0.01
        )

    assert at("east")[0] > 0 > at("west")[0]  # seen from the south
    assert at("Sun")[0] > 0
    assert_sun_stands_as_in_the_sky("1443-04-20T09:00", "Ujjain")
    page.locator("#time").fill("102")
    page.locator("#latitude").fill("60")
    page.wait_for_selector('#degrees:text("60° N")')
    rested(page)
    assert page.inner_text("#moment") == page.input_value('[name="date"]') == "1443-04-20 17:00"
    assert at("Sun")[0] < 0
    assert_sun_stands_as_in_the_sky("1443-04-20T17:00", "60,75.7667")

    for _ in range(18):
        page.locator("#armillary").press("ArrowLeft")
    assert at("east")[0] == pytest.approx(0, abs=0.01)
    box = page.locator("#armillary").bounding_box()
    page.mouse.move(box["x"] + 20, box["y"] + 20)
    page.mouse.down()
    page.mouse.move(box["x"] + 20, box["y"] + 20 + box["width"] / 2, steps=3)
    page.mouse.up()
    assert at("zenith") == pytest.approx((0, 0), abs=0.01)
    rested(page)
    assert "--azimuth 90.0 --elevation 90.0" in page.locator(".command").text_content()
    before = at("Sun")
    visitor.open(page.url).wait_for_selector("#armillary[data-ready]")
    assert at("Sun") == before

    page.locator("#named tr", has_text="apamaṇḍala").focus()
    assert page.locator("#armillary .of-circle").text_content() == "apamaṇḍala (ecliptic), 3-4"
    page.locator("#play").press("Enter")
    page.wait_for_selector('#moment:text("1443-04-20 18:")')
    page.locator("#play").press("Enter")
    rested(page)
    visitor.assert_fits_a_phone()
