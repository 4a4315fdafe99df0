"""The report credits a text only with what it had, and only once it was written."""

import math
import re
from functools import cache

import pytest
from matplotlib.colors import to_hex

from siddhanta.frames import Frame
from siddhanta_compare import compare, deviations
from siddhanta_compare.context import Context
from siddhanta_compare.output.sketch import Line, Words
from siddhanta_compare.research import how_wrong, when_and_why
from siddhanta_compare.research.charts import Curves, curves_chart
from siddhanta_compare.research.document import Listing
from siddhanta_compare.research.measurements import Measurements
from siddhanta_compare.research.ranking import find_leads, ranking

TEXTS = ("aryabhatiya", "suryasiddhanta", "paramesvara", "sarvananda")
PLANETS = ["mercury", "venus", "mars", "jupiter", "saturn"]


@cache
def measured(start, stop, texts=TEXTS):
    context = Context()
    return Measurements(context, context.texts(texts), context.span(start, stop))


def listing(section, name):
    return next(each for each in section.blocks if isinstance(each, Listing) and each.name == name)


def test_no_text_is_the_best_before_it_was_written():
    assert {lead.text for lead in find_leads(measured(1090, 1110))} <= set(TEXTS[:2])
    modern = find_leads(measured(1925, 1945))
    assert {(lead.text, lead.from_year) for lead in modern} == {("sarvananda", 1931)}
    for years in ((-500, -490), (600, 610)):  # no text yet, and then one without a rival
        [said] = ranking(measured(*years)).blocks
        assert "none is ranked" in said


def test_a_text_on_the_skys_mean_motions_is_not_ranked():
    texts = (*TEXTS[:2], "mix:means=sky,equations=sarvananda")
    assert {lead.text for lead in find_leads(measured(1090, 1100, texts))} <= set(TEXTS[:2])


def test_the_parahitas_planets_are_not_paramesvaras():
    # Those planets are better than the Āryabhaṭīya's by then, and would win.
    pair = ("aryabhatiya", "paramesvara")
    rows = compare(1900, 1910, texts=pair, bodies=PLANETS, quantities="longitude", frame="sun")
    own, borrowed = (math.hypot(*(r["rms"] for r in rows if r["text"] == text)) for text in pair)
    assert borrowed < 0.95 * own
    topics = {lead.topic: lead.text for lead in find_leads(measured(1900, 1910, pair))}
    assert topics["The Moon, from the Sun"] == "paramesvara"
    assert not any("planets" in topic for topic in topics)

    results = measured(1925, 1945)
    errors = listing(how_wrong.accuracy(results), "longitudes-sun")
    causes = listing(when_and_why.causes(results), "budgets")
    for sheet in (errors.sheet, causes.sheet):
        column = sheet.headings.index("paramesvara")
        assert [line[0].lower() for line in sheet.cells if line[column] == "–"] == PLANETS
    assert all(row["rms"] > 0 for row in errors.rows)
    picture = how_wrong.heat_maps(results, Frame.SUN).panels[2].picture
    assert sum(isinstance(each, Words) and each.text == "–" for each in picture.shapes) == 5


@pytest.mark.parametrize(
    ("text", "without"),
    [("aryabhatiya", ["mercury"]), ("paramesvara", PLANETS), ("sarvananda", [])],
)
def test_a_date_leaves_out_the_outlier_and_what_is_borrowed(text, without):
    table, [expected] = deviations(text), deviations(text, without=without)
    assert (table[0]["adopted_year"], table[0]["set_aside"]) == (expected["best_year"], without)
    year = f"{expected['best_year']:.0f}"
    sheet = listing(when_and_why.dating(measured(1925, 1945)), "best-years").sheet
    assert next(line[2] for line in sheet.cells if line[0] == text) == year
    assert all(f"best in {year}" in axes.get_title("left") for axes in table.plot().axes)


def test_too_few_elements_of_its_own_give_no_date():
    table = deviations("paramesvara", without="sun")
    assert table[0]["adopted_year"] is None
    assert "its own elements give no date" in " ".join(table.notes)
    assert "too few elements" in table.plot().axes[0].get_title("left")


def test_each_element_has_its_own_colour_and_its_name_in_that_colour():
    axes = deviations("aryabhatiya").plot().axes[0]
    of_curves = [to_hex(line.get_color()) for line in axes.lines if len(line.get_xdata()) > 2]
    assert len(set(of_curves)) == 9
    assert {to_hex(name.get_color()) for name in axes.texts} == set(of_curves)


@pytest.mark.parametrize(
    ("scale", "values"),
    [("log", [1, 10, 100]), ("linear", [0, 20, 40]), ("symlog", [-1000, 0, 100])],
)
def test_a_curve_passes_the_ticks_of_its_values(scale, values):
    curves = Curves("", "", scale, {"a": dict(zip((450, 950, 1450), values, strict=True))})
    shapes = curves_chart(curves, {"a": "red"}).shapes
    [line] = (each for each in shapes if isinstance(each, Line) and each.owner)
    words = [w for w in shapes if isinstance(w, Words) and re.fullmatch(r"−?\d+", w.text)]
    heights = {int(w.text.replace("−", "-")): w.y for w in words if w.align == "right"}
    years = {int(w.text): w.x for w in words if w.align == "center"}
    assert line.y == pytest.approx([heights[value] for value in values])
    assert line.x[1] == pytest.approx(years[1000])
    assert line.y[0] > line.y[1] > line.y[2]  # the greater, the nearer the top


@pytest.mark.parametrize("scale", ["log", "linear", "symlog"])
@pytest.mark.parametrize("values", [[0.0], [5.0], [math.nan], [3, math.nan, 4], [-200.0], [1e-12]])
def test_any_values_can_be_drawn(scale, values):
    curves = Curves("<b>", "", scale, {"a": {100 * n: each for n, each in enumerate(values)}})
    svg = curves_chart(curves, {"a": "red"}).as_svg({"a": "text-0"})
    assert not re.search("nan|<b>", svg)
    assert svg.count("<circle") == sum(map(math.isfinite, values))
    assert svg.count('text-anchor="end"') >= 2


def test_a_table_names_only_the_years_that_were_measured():
    results = measured(1090, 1110)
    for section, name in [
        (how_wrong.accuracy, "longitudes-sun"),
        (how_wrong.eclipses, "lunar-scores"),
        (how_wrong.calendar, "calendar-agreement"),
    ]:
        sheet = listing(section(results), name).sheet
        years = {line[sheet.headings.index("years")] for line in sheet.cells}
        assert years == {"1090 to 1100", "1100 to 1110"}
