"""A file that extends a Python text keeps its rules, run on the file's values."""

import pickle

import numpy as np
import pytest

from siddhanta import Body, Phenomena, Unsupported, find_place, get_text, julian_day
from support.canons import by_dotted_key, child_of, write_canon
from support.command import result_of

UJJAIN = find_place("Ujjain")
YEARS = julian_day(1000), julian_day(1003)
MONTHS = julian_day(1000), julian_day(1000) + 70
SEARCHES = {
    "stations": (Body.MARS, *YEARS),
    "conjunctions": (Body.VENUS, Body.MARS, *YEARS),
    "heliacal_events": (Body.MERCURY, *YEARS, UJJAIN),
    "first_crescents": (*MONTHS, UJJAIN),
    "moonrises": (*MONTHS, UJJAIN),
    "patas": MONTHS,
}


def instants(text, search):
    return [each.jd for each in getattr(text, search)(*SEARCHES[search])]


@pytest.mark.parametrize("search", SEARCHES)
def test_a_file_that_only_extends_the_suryasiddhanta_has_its_events(tmp_path, search):
    wanted = instants(get_text("suryasiddhanta"), search)
    # The file's speeds are differences over a day, and some rules use the speeds.
    found = instants(child_of("suryasiddhanta", tmp_path), search)
    assert wanted and found == pytest.approx(wanted, abs=1e-3)


def test_and_its_horns_and_stars(tmp_path):
    text, book = child_of("suryasiddhanta", tmp_path), get_text("suryasiddhanta")
    assert text.stars() == book.stars()
    day = 2_086_325
    assert text.horns(day, UJJAIN).tilt == pytest.approx(book.horns(day, UJJAIN).tilt, abs=0.01)


@pytest.mark.parametrize("change", ["manda.mars = 60", "bija.mars.add = 2"])
def test_a_station_is_at_the_books_anomaly_of_the_changed_planet(tmp_path, change):
    text = child_of("suryasiddhanta", tmp_path, change)
    found = np.array(instants(text, "stations"))
    assert set(text.anomalies(Body.MARS, found)[1].round(3)) == {164, 196}
    assert np.abs(found - instants(get_text("suryasiddhanta"), "stations")).min() > 0.05


def test_a_conjunction_is_that_of_the_changed_planets(tmp_path):
    text = child_of("suryasiddhanta", tmp_path, "sighra.venus = 250")
    for jd in instants(text, "conjunctions"):
        assert text.longitude(Body.VENUS, jd) == pytest.approx(
            text.longitude(Body.MARS, jd), abs=1e-4
        )
    assert instants(text, "conjunctions") != instants(get_text("suryasiddhanta"), "conjunctions")


@pytest.mark.parametrize("name", ["suryasiddhanta", "aryabhatiya", "paramesvara"])
def test_discs_and_parallax_take_the_files_sizes(tmp_path, name):
    book, text, jd = get_text(name), child_of(name, tmp_path), YEARS[0]
    assert text.shadow_diameter(jd) == pytest.approx(book.shadow_diameter(jd), abs=0.005)
    parallaxes = [each.lunar_parallax(jd, UJJAIN).latitude for each in (text, book)]
    assert parallaxes[0] == pytest.approx(parallaxes[1], abs=1e-4)
    moon = by_dotted_key(text)["sizes.moon"].value
    larger = child_of(name, tmp_path, f"sizes.moon = '{moon * 11}/10'")
    assert larger.diameter(Body.MOON, jd) == pytest.approx(1.1 * text.diameter(Body.MOON, jd))
    assert any(f"follow the rules of {name}" in each for each in text.caveats())


def test_the_rules_pass_through_another_file_and_a_pickle(tmp_path):
    write_canon(tmp_path, 'format = 1\nextends = "suryasiddhanta"\napogee.mars = 120', "first.toml")
    text = child_of("first.toml", tmp_path)
    assert (
        instants(text, "stations") == instants(pickle.loads(pickle.dumps(text)), "stations") != []
    )


def test_results_say_whose_rules_they_are(tmp_path):
    file = child_of("suryasiddhanta", tmp_path).canon_file
    for line in ("events stations --from 1000 --to 1001", "stars", "horns 1000-01-15T13:00"):
        notes = " ".join(result_of(f"{line} --text {file}")["meta"]["notes"])
        assert "follow the rules of suryasiddhanta" in notes, line


def test_a_canon_without_such_a_parent_has_no_rules_of_its_own(tmp_path):
    for text in (get_text("siromani"), child_of("suryasiddhanta", tmp_path, "zodiac = 'tropical'")):
        assert text.lacks(Phenomena)
        with pytest.raises(Unsupported, match="stars"):
            text.stars()


def test_a_file_can_state_limits_of_visibility(tmp_path):
    text = child_of("suryasiddhanta", tmp_path, "visibility = { venus = 11, venus_retrograde = 7 }")
    limits = [text.visibility_limit(Body.VENUS, near) for near in (False, True)]
    assert [*limits, text.visibility_limit(Body.MARS)] == [11, 7, 17]
    with pytest.raises(Unsupported, match="visibility of mars"):
        child_of("siromani", tmp_path, "visibility.moon = 12").visibility_limit(Body.MARS)


def test_risings_follow_the_files_limits_and_not_its_parents(tmp_path):
    def appearance(text):
        events = text.heliacal_events(Body.JUPITER, MONTHS[1], YEARS[1], UJJAIN)
        return next(each for each in events if each.what == "appears in the east")

    for parent in ("suryasiddhanta", "aryabhatiya"):
        usual = appearance(child_of(parent, tmp_path))
        later = appearance(child_of(parent, tmp_path, "visibility.jupiter = 20"))
        assert usual.jd == pytest.approx(appearance(get_text(parent)).jd, abs=1e-3)
        assert 8 < later.jd - usual.jd < 16 and later.derived
        assert usual.derived == (parent == "aryabhatiya")
