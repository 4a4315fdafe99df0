"""The summary of every text in its own century."""

import pickle
from functools import cache

import numpy as np
import pytest

from siddhanta import About, Body, Equations, InputError, Registry, Zodiac, get_text
from siddhanta.registry import default_registry
from siddhanta_compare import eclipses, summary
from support.faulty import faulty_texts, partial_texts, registered

PLANETS = ["mercury", "venus", "mars", "jupiter", "saturn"]
J2000 = 2451545.0


@cache
def of_all():
    return summary()


def values(table, text):
    return {row["body"] or row["quantity"]: row["value"] for row in table if row["text"] == text}


class Turned(Equations):
    """Another text's longitudes, with a function of the body and the time added, in degrees."""

    def __init__(self, source, added, year=1000):
        self.about = About(name="turned", title="Turned", year=year)
        self.source, self.added = get_text(source), added
        self.zodiac, self.bodies = self.source.zodiac, self.source.bodies

    def nutation(self, jd):
        return self.source.nutation(jd)

    def longitude(self, body, jd):
        return (self.source.longitude(body, jd) + self.added(body, jd)) % 360


def test_every_registered_text_is_there_and_all_fits_a_screen():
    table = of_all()
    texts = [text for text in default_registry().all() if text.label != "sky"]
    assert list(dict.fromkeys(table["text"])) == [text.label for text in texts]
    assert {(r["text"], r["year"]) for r in table} == {(t.label, t.about.year) for t in texts}
    lines = table.render().splitlines()
    assert len(lines) <= 45
    assert max(map(len, lines)) <= 110
    assert all(any(line.startswith(text.about.title) for line in lines) for text in texts)


# Separate programs computed these from the books' rules against DE406, within 30 years of the
# date, with the Sun's mean error taken out. Ours cover 50 years on each side.
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("almagest", {"sun": 19, "moon": 35, "mercury": 172, "venus": 63, "lunar_eclipse": 28}),
        ("vakya", {"sun": 9, "moon": 86, "mercury": 345, "saturn": 231, "tithi_end": 169}),
        ("tantrasangraha", {"sun": 9, "moon": 26, "mercury": 152, "mars": 61, "saturn": 55}),
        ("aryabhatiya", {"moon": 83, "mercury": 143, "mars": 106, "lunar_eclipse": 15}),
    ],
)
def test_against_separate_computations(text, expected):
    ours = values(of_all(), text)
    assert {key: ours[key] for key in expected} == pytest.approx(expected, rel=0.1)


def test_known_errors_added_to_the_sky_come_back():
    def added(body, jd):
        seasonal = 0.2 * np.sin(2 * np.pi * jd / 365.25)
        return {Body.SUN: seasonal, Body.MOON: 0.5, Body.MARS: -2.0}.get(body, 0.0)

    ours = values(summary(Turned("sky", added)), "turned")
    assert ours["sun"] == pytest.approx(12 / 2**0.5, rel=0.01)
    assert (ours["moon"], ours["mars"], ours["venus"]) == pytest.approx((30, 120, 0), abs=0.1)
    # The Moon gains 12.19° a day on the Sun.
    minutes = np.hypot(0.5, 0.2 / 2**0.5) / 12.19 * 1440
    assert ours["tithi_end"] == pytest.approx(minutes, rel=0.02)


def test_eclipse_times_are_those_of_the_scores():
    [row] = eclipses(950, 1050, texts="suryasiddhanta", kinds="lunar", score=True)
    ours = values(of_all(), "suryasiddhanta")["lunar_eclipse"]
    assert ours == pytest.approx(row["middle_rms"], rel=0.01)


@pytest.mark.parametrize(("degrees", "a_century"), [(7, 0), (180, 0), (179.5, 1.4), (-23, -5)])
def test_neither_a_zero_point_nor_a_precession_changes_anything(degrees, a_century):
    def turned(body, jd):
        return degrees + a_century * (jd - J2000) / 36525

    plain = values(summary(Turned("suryasiddhanta", lambda body, jd: 0)), "turned")
    assert [key for key, value in plain.items() if value is None] == ["lunar_eclipse"]
    assert values(summary(Turned("suryasiddhanta", turned)), "turned") == pytest.approx(plain)


def test_a_tropical_copy_has_the_errors_of_the_sidereal_text():
    surya = get_text("suryasiddhanta")
    tropical = Turned("suryasiddhanta", lambda body, jd: surya.ayanamsa(jd))
    tropical.zodiac = Zodiac.TROPICAL
    ours, sidereal = values(summary(tropical), "turned"), values(of_all(), "suryasiddhanta")
    for body in ("sun", "moon", *PLANETS):
        assert ours[body] == pytest.approx(sidereal[body], abs=0.02)


def test_another_ayanamsa_in_a_canon_changes_nothing(tmp_path):
    file = tmp_path / "mine.toml"
    heading = "format = 1\nname = 'mine'\ntitle = 'Mine'\nyear = 628\nextends = 'brahmasphuta'\n"
    file.write_text(f"{heading}[ayanamsa]\nadd = 15\nfrom_year = 3700\nyearly = '1′'\n", "utf-8")
    ours = values(summary(file), "mine")
    assert ours == pytest.approx(values(of_all(), "brahmasphuta"), rel=1e-6)


def test_what_is_borrowed_is_not_counted():
    table = of_all()
    assert set(values(table, "goladipika").values()) == {None}
    own = values(table, "paramesvara")
    assert [key for key, value in own.items() if value is None] == PLANETS
    assert "Parahita" in table.render()
    mixed = summary(["mix:means=sky,equations=suryasiddhanta", "goladipika:positions=paramesvara"])
    assert mixed["rests_on_sky"] == [True] * 9 + [False] * 9
    assert mixed["value"][9:] == [None] * 9
    assert "equations=suryasiddhanta) *" in mixed.render()
    assert "takes values from the sky" in mixed.render()


def test_a_text_without_a_date_or_beyond_the_ephemeris():
    undated = summary(Turned("suryasiddhanta", lambda body, jd: 0, year=None))
    assert (undated[0]["year"], undated[0]["dated"]) == (1900, False)
    assert "(1900)" in undated.render()
    assert "no date is measured around 1900" in undated.render()
    for year in (-3101, 9999):
        ancient = summary(Turned("suryasiddhanta", lambda body, jd: 0, year=year))
        assert set(ancient["value"]) == {None}
        assert "outside the ephemeris" in ancient[0]["reason"]
    with pytest.raises(InputError, match="nothing to draw"):
        ancient.plot()


def test_strangers_texts_appear_by_themselves():
    registry = Registry()
    registry.register(get_text("sky"))
    with registered([]):
        names = [registry.register(t).label for t in [*faulty_texts(), *partial_texts()]]
        table = summary(registry=registry)
    assert set(table["text"]) == set(names)
    assert all((row["value"] is None) == bool(row["reason"]) for row in table)
    assert [key for key, value in values(table, "only-sun").items() if value] == ["sun"]
    # A Sun without an equation of centre is out by 1.95° × sin(anomaly) in that century.
    assert values(table, "only-sun")["sun"] == pytest.approx(1.96 * 60 / 2**0.5, rel=0.02)
    assert table.plot().axes


def test_the_figure_has_the_tables_titles_and_numbers():
    from matplotlib.text import Text

    table = pickle.loads(pickle.dumps(of_all()))
    words = {each.get_text() for each in table.plot().findobj(Text)}
    [sheet] = table.sheets()
    for title, year, sun, moon, _, eclipse, tithi in sheet.cells:
        assert {title, year, sun, moon, eclipse, tithi} <= words
