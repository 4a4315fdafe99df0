"""Eclipses, events, stars, horns and the sphere, from texts that cannot answer or that remark."""

import csv
import datetime
import io
import json
import pickle
from itertools import combinations

import numpy as np
import pandas
import pytest
from attrs import evolve
from matplotlib.figure import Figure
from skyfield.api import load

import siddhanta_compare as harness
from siddhanta import About, Eclipses, InputError, Phenomena, Sphere, Zodiac, get_text, julian_day
from siddhanta.diagrams import Diagram, Stroke
from siddhanta.interfaces.eclipses import Track, TrackKind
from siddhanta.interfaces.phenomena import Event, Happening, Horns, Star
from siddhanta_compare.analyses.eclipses.single.table import eclipse_map
from support.command import result_of, siddhanta
from support.faulty import Nothing, faulty_texts, registered

SKY = get_text("sky")
SURYA = "suryasiddhanta"


def shown(table):
    return " ".join(table.render().split())


def words_in(figure):
    texts = figure.findobj(lambda artist: hasattr(artist, "get_text"))
    return " ".join(" ".join(each.get_text() for each in texts).split())


class Copyist(Eclipses, Phenomena, Sphere):
    """It copies the sky. A test changes one of its answers."""

    about = About(name="copyist", title="A copy of the sky", year=1926)
    zodiac = Zodiac.TROPICAL

    def lunar_eclipses(self, start, stop, place):
        return SKY.lunar_eclipses(start, stop, place)

    def solar_eclipses(self, start, stop, place):
        return SKY.solar_eclipses(start, stop, place)

    def declination(self, body, jd):
        return SKY.declination(body, jd)


def copyist(**methods):
    return type("Changed", (Copyist,), methods)()


@pytest.mark.parametrize("format", ["table", "markdown", "latex", "csv", "json"])
@pytest.mark.parametrize(
    "line", ["eclipses --from 1150 --to 1152", "events stations --from 1150 --to 1152", "stars"]
)
def test_a_text_that_cannot_answer_says_so_first(line, format):
    with registered([Nothing()]):
        out = siddhanta(f"{line} --text nothing --format {format} --verbose").out
    if format == "json":
        result = json.loads(out)
        assert result["rows"] == []  # a program that counts the rows counts no eclipse
        assert {each["text"] for each in result["meta"]["unanswered"]} == {"nothing"}
        first = result["meta"]["notes"][0]
    elif format == "csv":
        [first] = [row["provenance"] for row in csv.DictReader(io.StringIO(out))]
    else:
        first = next(line for line in out.splitlines() if "nothing" in line)
        assert out.index(first) <= out.index("1150" if "1150" in line else "Longitudes")
    assert "No answer: nothing has no rules" in first[:80]
    assert "none" not in out


def test_none_found_names_only_the_texts_that_looked():
    table = harness.eclipses("2000-03-10", "2000-03-11", texts=[Nothing(), "sky"], kinds="lunar")
    assert "in UT: none by sky" in shown(table)


@pytest.mark.parametrize("format", ["table", "markdown", "latex"])
def test_a_span_without_events_has_a_sentence_and_no_table(format):
    # Mars turned retrograde at the end of September 1926, and not before.
    table = harness.events("stations", "1926-01-01", "1926-03-01", texts=SURYA, bodies="mars")
    printed = " ".join(table.render(format).split())
    assert "none were found by suryasiddhanta, sky." in printed
    assert "missed" not in printed
    assert "every event" not in printed


def test_a_span_without_events_says_if_some_were_not_sought():
    asked = {"texts": [SURYA, "sarvananda"], "bodies": "saturn", "stars": "Agni"}
    table = harness.events("heliacal", "1926-03-01", "1926-03-02", **asked)
    assert "Not all of them could look for every event." in shown(table)


def test_a_missed_event_is_not_shown_like_one_that_was_not_sought():
    def stations(self, body, start, stop):
        if body == "saturn":
            raise self.no_rule_for("the stations of Saturn")
        return []

    texts = [copyist(stations=stations), SURYA]
    table = harness.events("stations", 1926, 1927, texts=texts, bodies=["mars", "saturn"])
    assert {(line[0], line[2]) for line in table.sheets()[0].cells} == {
        ("Mars", "none"),
        ("Saturn", "–"),
    }


def test_a_fault_in_judging_an_event_gives_a_reason():
    text = copyist(stations=lambda *_: [], treats=lambda *_: 1 / 0)
    spoilt, sound = harness.events("stations", 1926, 1927, texts=[text, SURYA], score=True)
    assert spoilt["found"] is None
    assert "copyist is faulty: its treats raised ZeroDivisionError" in spoilt["reason"]
    assert [sound] == list(harness.events("stations", 1926, 1927, texts=SURYA, score=True))


def test_a_fault_in_one_century_leaves_the_others_but_not_the_total():
    def lunar_eclipses(self, start, stop, place):
        assert stop < julian_day(1001)
        return SKY.lunar_eclipses(start, stop, place)

    asked = {"texts": copyist(lunar_eclipses=lunar_eclipses), "kinds": "lunar"}
    early, late = harness.eclipses(995, 1005, by="century", **asked)
    assert (early["missed"], early["reason"], late["found"]) == (0, None, None)
    [total] = harness.eclipses(995, 1005, score=True, **asked)
    assert total["found"] is None and "AssertionError" in total["reason"]


def test_an_eclipse_outside_the_span_that_was_asked_is_not_taken_for_the_one_inside():
    text = copyist(lunar_eclipses=lambda self, a, b, place: SKY.lunar_eclipses(a, b + 400, place))
    ours, real = harness.eclipse("2018-07-27", texts=text, kind="lunar")
    assert ours["date"] == real["date"]


def test_a_fault_in_a_texts_delta_t_stops_no_table():
    texts = [copyist(delta_t_doubt=lambda *_: 1 / 0), SURYA]
    for table in (
        harness.eclipses(1926, 1927, texts=texts),
        harness.eclipses(observed="paramesvara", texts=texts),
        harness.eclipse("1926-01-14", texts=texts),
    ):
        assert "copyist is faulty" in shown(table)
        assert SURYA in table["text"]


def test_a_value_that_is_nan_on_the_sphere_has_a_reason():
    [row] = harness.sphere(2000, texts=copyist(ascendant=lambda *_: np.nan))
    assert row["ascendant"] is None
    assert "copyist gives no ascendant" in row["reason"]


@pytest.mark.parametrize(
    "line",
    [
        "eclipses --from 1001 --to 1003 --by century --plot",
        "eclipse 1001-09-05 --plot",
        "eclipse 1926-01-14 --map",
        "stars --plot",
        "horns 1000-01-13 --plot",
        "sphere 1000-01-01T06:00 --plot",
    ],
)
def test_faulty_texts_stop_no_figure(line, tmp_path):
    with registered(faulty_texts()) as names:
        texts = " ".join(f"--text {name}" for name in (*names, SURYA))
        result = result_of(f"{line} {tmp_path / 'figure.svg'} {texts}")
    assert "raises is faulty" in " ".join(result["meta"]["notes"])
    assert "raises is faulty" in (tmp_path / "figure.svg").read_text("utf-8")


@pytest.mark.parametrize("points", [[], [[0, 0], [np.nan, 1]], [1, 2, 3], [[0, 0, 0, 0]]])
def test_a_diagram_that_cannot_be_drawn_is_named_in_the_caption(points):
    diagram = Diagram("", (Stroke("", points),))
    text = copyist(horns=lambda self, jdn, place: Horns(float(jdn), 1.0, diagram))
    figure = harness.horns("1928-03-25", texts=[text, "sky"]).plot()
    assert "copyist is faulty" in words_in(figure)


def test_the_map_is_a_figure_without_a_file():
    assert "The solar eclipse of 1926-01-14" in words_in(eclipse_map("1926-01-14", texts="sky"))


@pytest.mark.parametrize(
    "make",
    [
        lambda: harness.stars(),
        lambda: harness.sphere("1443-03-21T04:00", texts="goladipika", place="Alattur"),
        lambda: harness.eclipse("1398-11-09", texts="sarvananda", place="Nila"),
    ],
)
def test_the_names_of_points_do_not_overlap(make):
    figure = make().plot()
    figure.draw_without_rendering()
    for axes in figure.axes:
        boxes = [each.get_window_extent() for each in axes.texts if each.get_text().strip()]
        assert len(boxes) > 2
        assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_a_misshapen_track_stops_no_map(tmp_path):
    track = Track(TrackKind.CENTRAL_LINE, "", np.zeros(2), np.zeros(2), np.zeros(3))
    text = copyist(
        world_eclipses=lambda self, start, stop: SKY.world_eclipses(start, stop),
        tracks=lambda *_: [track],
    )
    table = harness.eclipse("1926-01-14", texts=text, map=tmp_path / "map.png")
    assert "copyist is faulty: its tracks" in shown(table)


@pytest.mark.parametrize("days_late", [-6, 3, 8])
def test_a_derivation_has_the_same_real_eclipse_as_a_score(days_late):
    def lunar_eclipses(self, start, stop, place):
        found = SKY.lunar_eclipses(start - days_late, stop - days_late, place)
        return [evolve(e, middle=evolve(e.middle, jd=e.middle.jd + days_late)) for e in found]

    text = copyist(lunar_eclipses=lunar_eclipses)
    steps = {row["label"]: row["value"] for row in harness.explain(text, "lunar", "2019-01-21")}
    [score] = harness.eclipses("2019-01-01", "2019-02-15", texts=text, kinds="lunar", score=True)
    if abs(days_late) < 7:
        assert (score["found"], steps["difference in middle, minutes"]) == (1, 1440 * days_late)
    else:
        assert (score["found"], steps["eclipse by sky"]) == (0, "none")


def test_a_remark_on_an_eclipse_is_shown_wherever_the_eclipse_is():
    def solar_eclipses(self, start, stop, place):
        found = SKY.solar_eclipses(start, stop, place)
        return [evolve(each, remark="The parallax jumps.") for each in found]

    text = copyist(solar_eclipses=solar_eclipses)
    assert "copyist: The parallax jumps." in shown(harness.eclipse("1926-01-14", texts=text))
    listed = harness.eclipses(1926, 1927, texts=text, kinds="solar")
    assert listed.sheets()[0].cells[0][-1].endswith(" [1]")
    assert "[1] The parallax jumps." in listed.notes
    recorded = harness.eclipses(observed="paramesvara", texts=text, kinds="solar")
    assert "1431-08-08, 1432-02-02: The parallax jumps." in shown(recorded)


def test_the_jump_in_aryabhatas_lambana_is_remarked_on():
    asked = {"texts": "aryabhatiya", "place": "Srinagar"}
    table = harness.eclipse("0686-02-28", kind="solar", at="05:30", **asked)
    assert table[0]["phase"] > 0 and table[0]["at_jd_ut"] < table[0]["first_jd_ut"]
    for each in (table, harness.eclipses("0686-02-20", "0686-03-01", **asked)):
        assert "nonagesimal" in shown(each)


def test_a_conjunction_shows_its_second_instant_and_its_remark():
    details = {
        "separation_arcmin": 59.0,
        "apparent_jd_ut": julian_day("1926-03-02T18:00"),
        "apparent_separation_arcmin": 66.0,
        "seen_from": "Ujjain",
        "remark": "The speeds are nearly equal.",
        "text": "another",
    }
    event = Event(Happening.CONJUNCTION, ["mars", "saturn"], julian_day("1926-03-01"), details)
    text = copyist(conjunctions=lambda *_: [event])
    table = harness.events("conjunctions", 1926, 1927, texts=text, bodies=["mars", "saturn"])
    assert table[0]["text"] == "copyist"
    assert "1926-03-01 00:00 +59′ [1]" in shown(table)
    assert "after the dṛkkarma 1926-03-02 18:00 +66′ at Ujjain" in shown(table)
    assert "[1] The speeds are nearly equal." in table.notes


def test_a_pata_across_the_equator_takes_no_partner_from_the_usual_one():
    def patas(self, start, stop):
        real = SKY.patas(start, stop)
        late = [evolve(each, jd=each.jd + 0.5) for each in real]
        return late + [evolve(each, details={"occurrence": "other side"}) for each in real]

    asked = ("patas", "1000-03-01", "1000-03-25")
    [row] = harness.events(*asked, texts=copyist(patas=patas), score=True)
    assert (row["missed"], row["false"]) == (0, 0)
    assert row["mean"] == pytest.approx(720)


def test_a_star_taken_from_the_sky_is_marked_and_not_scored():
    def star_place(self, star, jd):
        longitude, latitude = SKY.star_place(star, jd)
        return longitude + (0 if star.borrowed else 1), latitude

    spica = Star(name="Citrā", longitude=180, latitude=-2, polar=False, hip=65474)
    borrowed = evolve(spica, name="Copy", borrowed="its longitude")
    table = harness.stars(texts=copyist(stars=lambda _: (spica, borrowed), star_place=star_place))
    assert [row["borrowed"] for row in table] == [None, "its longitude"]
    lines = {line[0]: line[4] for line in table.sheets()[0].cells}
    assert (lines["Copy *"], lines["mean"], lines["rms"]) == ("0.00", "+60.0", "60.0")
    assert "Taken from the sky: its longitude." in shown(table)


@pytest.mark.parametrize(("clock", "name"), [("ut", "UT"), ("local", "local mean time")])
def test_each_time_names_its_clock(clock, name):
    asked = {"texts": "sky", "clock": clock}
    assert "sunrise, local mean time 06:" in shown(harness.sphere("2000-03-01", **asked))
    assert name in harness.horns("1928-03-25", **asked).sheets()[0].headings
    for table in (
        harness.eclipses(2019, 2020, **asked),
        harness.events("stations", 2020, 2021, **asked),
    ):
        assert table.sheets()[0].title.endswith(f"in {name}")
        assert table[0]["clock"] == name


TABLES = {
    "list": lambda start, stop: harness.eclipses(start, stop, texts=SURYA),
    "scores": lambda start, stop: harness.eclipses(start, stop, texts=SURYA, by="century"),
    "eclipse": lambda start, stop: harness.eclipse(start, texts=SURYA, at=start),
    "events": lambda start, stop: harness.events("stations", start, stop, texts=SURYA),
    "stars": lambda start, stop: harness.stars(start, texts=SURYA),
    "horns": lambda start, stop: harness.horns(stop, texts=SURYA),
    "sphere": lambda start, stop: harness.sphere(start, texts=SURYA),
}


@pytest.mark.parametrize("name", [*TABLES, "observed"])
def test_a_table_pickles_with_its_figure(name):
    if name == "observed":
        table = harness.eclipses(observed="paramesvara", texts=SURYA)
    else:
        table = TABLES[name]("1926-01-14", "1926-05-16")
    copy = pickle.loads(pickle.dumps(table))
    assert copy.render() == table.render()
    if name not in ("list", "events", "observed"):
        assert isinstance(copy.plot(), Figure)


@pytest.mark.parametrize("name", TABLES)
def test_the_dates_of_other_libraries(name):
    def of_skyfield(written):
        return load.timescale().ut1_jd(julian_day(written))

    ends = ("1926-01-14", "1926-05-16")
    wanted = TABLES[name](*ends).render()
    for read in (datetime.date.fromisoformat, np.datetime64, pandas.Timestamp, of_skyfield):
        assert TABLES[name](*map(read, ends)).render() == wanted


def test_a_time_of_day_may_be_pythons_own():
    [row] = harness.eclipse("2018-07-27", texts="sky", at=datetime.time(20, 21, 42))
    assert row["phase"] == pytest.approx(1.609, abs=0.001)


@pytest.mark.parametrize(
    "call",
    [
        lambda: harness.eclipses(1000),
        lambda: harness.eclipses(1000, 1001, score=True, below_horizon=True),
        lambda: harness.eclipses(1000, observed="paramesvara"),
        lambda: harness.eclipse(2000, texts="sky", at="6"),
        lambda: harness.eclipse(2000, kind="lunar", map="map.png"),
    ],
)
def test_pythons_errors_speak_of_arguments(call):
    with pytest.raises(InputError, match=r"`\w+`|\w+=") as refusal:
        call()
    assert "--" not in str(refusal.value)
