"""The pages Compare and Eclipses, through Flask's client."""

import html
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from attrs import evolve

from siddhanta_compare.quantities import QUANTITIES
from siddhanta_web import work
from siddhanta_web.call import Call
from siddhanta_web.pages import PAGES
from support.workbench import assert_command_python_and_download_agree, message_beside


@pytest.mark.parametrize(
    "address",
    [
        "/",
        "/compare?start=-300&stop=15+June+200+BCE&bodies=mars&texts=almagest&frame=tropical",
        "/compare?start=1400&stop=1600&quantities=sunrise&place=10.8,75.9&by=yes&clock=local"
        "&texts=suryasiddhanta:bija=true&against=aryabhatiya",
        "/explain?date=-762-06-15&subject=moon&delta_t=espenak-meeus",
        "/eclipses?start=1430&stop=1433&place=Ālattūr&texts=paramesvara&below_horizon=yes",
        "/eclipse?date=1398-11-09&place=Ālattūr&texts=paramesvara&at=06:30&visible=yes",
    ],
)
def test_the_command_and_the_python_give_the_download(client, address):
    assert_command_python_and_download_agree(client, address)


@pytest.mark.parametrize(
    ("address", "field", "words"),
    [
        ("/compare?start=yesterday", "start", "is not a date"),
        ("/compare?start=", "start", "fill this in"),
        ("/compare?start=1500&stop=1400", "stop", "ends before it begins"),
        ("/compare?start=-5000&stop=-4000", "start", "DE406"),
        ("/compare?texts=surya:bijja=yes", "texts", "Did you mean bija"),
        ("/compare?calendar=mayan", "calendar", "There is no calendar"),
        ("/compare?bodies=pluto", "bodies", "There is no body"),
        ("/eclipses?place=Ujain+city", "place", "Ujjain"),
        ("/eclipses?delta_t=soon", "delta_t", "number of seconds"),
        ("/eclipse?at=25:00", "at", "not a time of day"),
    ],
)
def test_a_message_stands_beside_its_field_alone(client, address, field, words):
    response = client.get(address)
    assert response.status_code == 400
    assert words in message_beside(response, field)
    assert response.text.count('class="message"') == 1


def test_a_message_of_the_harness_names_a_field_by_its_label(monkeypatch, tmp_path):
    call = Call.of("eclipses", start=1400, stop=1401, score=True, below_horizon=True)
    page = evolve(PAGES["eclipses"], calls=lambda values: {"scores": call})
    monkeypatch.setitem(PAGES, "eclipses", page)
    [(field, message)] = work.view("eclipses", page.read({}), tmp_path).messages.items()
    assert field == "below_horizon"
    assert message.endswith("Leave out “List solar eclipses below the horizon”.")


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
def test_an_address_gives_back_its_values(page):
    assert page.address(page.read({})) == page.path
    values = page.read({field.name: ["ā & b=c+d#", "1;2 %20"] for field in page.fields})
    assert page.read(parse_qs(urlsplit(page.address(values)).query)) == values


@pytest.mark.parametrize("quantity", [each.name for each in QUANTITIES])
def test_every_quantity_is_drawn(client, quantity):
    query = f"quantities={quantity}&start=1900&stop=1901&bodies=moon"
    query += "&texts=sarvananda&texts=aryabhatiya"
    [panel] = client.get(f"/compare/more.json?{query}").json["chart"]["panels"]
    assert len(panel["series"][0]["errors"]) > 10


def test_a_listed_date_opens_the_eclipse_of_its_own_kind(client):
    """On 3 and 4 June 1769 Venus crossed the Sun, and the Moon followed within hours."""
    query = "start=1769&stop=1770&texts=sky&kinds=transit&kinds=solar&below_horizon=yes&clock=local"
    query += "&place=60,170"
    transits, solar = client.get(f"/eclipses/more.json?{query}").json["links"]
    assert "transit" in client.get(transits["1769-06-04"]).text.split("<h2")[1]
    assert "solar eclipse of 1769-06-04" in client.get(solar["1769-06-04"]).text


def test_an_eclipse_that_only_one_side_has_is_opened_too(client):
    """In these years the Āryabhaṭīya has false eclipses, and misses real ones."""
    address = "/eclipses/more.json?start=1423&stop=1424&texts=aryabhatiya&texts=sky&kinds=lunar"
    [links] = client.get(f"{address}&clock=local").json["links"]
    assert len(links) == 4
    for date, link in links.items():
        assert f"lunar eclipse of {date}" in client.get(link).text


def test_the_main_table_is_shown_and_the_rest_is_folded(client):
    page = client.get("/compare?start=500&stop=510&bodies=moon").text
    shown, _, folded = page.split('data-result="errors"')[1].partition("<details")
    assert "Typical error" in shown
    assert "Goladīpikā" not in shown  # a default text that would be all dashes
    assert "Greatest error" in folded
    assert "Made by siddhanta" in folded


def test_a_long_table_is_cut_in_the_page_and_whole_in_the_download(client):
    query = "start=1000&stop=1900&texts=sky&kinds=lunar"
    left_out = re.search(r"(\d+) more lines", client.get(f"/eclipses?{query}").text)[1]
    rows = client.get(f"/eclipses/list.csv?{query}").text.count("\nsky,")
    assert rows == work.MOST_LINES + int(left_out)


def test_the_scores_by_century_have_their_figure(client):
    query = "start=1400&stop=1600&texts=suryasiddhanta&kinds=lunar&by=yes"
    [picture] = re.findall(r'<img src="(/eclipses[^"]*)"', client.get(f"/eclipses?{query}").text)
    assert client.get(html.unescape(picture)).mimetype == "image/svg+xml"
