import pickle

import numpy as np
import pytest

from siddhanta import Body, InputError, Place, Unsupported, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.canon.eclipses import rounds
from siddhanta.dates import J2000
from siddhanta_compare import explain, run_rule
from support.canon_eclipses import UJJAIN, accuracy
from support.canons import CANONS, by_dotted_key, child_of
from support.citations import own_lines
from support.command import rows_of
from support.eclipse_scores import assert_phase_agrees, assert_sound

KK, BY_TRADITION = "khandakhadyaka", "khandakhadyaka:prthudaka=true"
# From an independent computation: real, missed and false eclipses; the mean and rms of the middle
# in minutes; the rms of the magnitude; the rms of the duration in minutes.
ACCURACY = [
    ("ardharatrika", 505, "lunar", (96, 0, 2), 11, 16, 0.09, 21),
    ("ardharatrika", 505, "solar", (15, 1, 8), 17, 25, 0.14, 14),
    ("pancasiddhantika", 505, "lunar", (96, 0, 2), 11, 16, 0.09, 21),
    ("pancasiddhantika", 505, "solar", (15, 1, 8), 17, 25, 0.14, 14),
    ("brahmasphuta", 628, "lunar", (96, 0, 3), 1, 10, 0.08, 18),
    ("brahmasphuta", 628, "solar", (15, 0, 7), -6, 19, 0.06, 18),
    ("brahmasphuta:short=true", 628, "solar", (15, 1, 7), -5, 18, 0.07, 11),
    (KK, 665, "lunar", (93, 1, 4), -7, 16, 0.17, 16),
    (KK, 665, "solar", (16, 1, 7), -9, 30, 0.15, 18),
    (BY_TRADITION, 665, "lunar", (93, 0, 6), -8, 17, 0.12, 20),
    (BY_TRADITION, 665, "solar", (16, 0, 4), -10, 30, 0.15, 25),
    (KK, 864, "lunar", (92, 9, 16), -24, 33, 0.34, 43),
    (KK, 864, "solar", (23, 4, 4), -28, 45, 0.32, 41),
    (BY_TRADITION, 864, "lunar", (92, 1, 12), -23, 32, 0.12, 27),
    (BY_TRADITION, 864, "solar", (23, 2, 1), -27, 44, 0.20, 28),
    ("siromani", 1150, "lunar", (99, 0, 1), -8, 11, 0.08, 18),
    ("siromani", 1150, "solar", (17, 0, 5), -8, 17, 0.08, 21),
    ("siromani:own_view=true", 1150, "solar", (17, 0, 5), -8, 17, 0.09, 22),
    ("grahalaghava", 1520, "lunar", (88, 0, 14), 6, 17, 0.07, 19),
    ("grahalaghava", 1520, "solar", (17, 0, 1), 13, 29, 0.10, 23),
]


@pytest.mark.parametrize("row", ACCURACY, ids=lambda row: "-".join(map(str, row[:3])))
def test_the_accuracy_against_the_sky(row, monkeypatch):
    name, year, kind, counts, mean, rms, magnitude, duration = row
    found = accuracy(name, kind, year)
    assert found[0] == counts
    assert found[1:3] == pytest.approx((mean, rms), abs=0.5)
    assert found[3] == pytest.approx(magnitude, abs=0.005)
    if (name, kind) in (("brahmasphuta", "solar"), ("grahalaghava", "solar")):
        # One grazing contact of each does not settle (648 and 1540). The independent computation
        # kept its sixtieth round, so for this comparison our solver must stay out.
        repeat = rounds._repeat
        monkeypatch.setattr(rounds, "_repeat", lambda *given: (repeat(*given)[0], np.arange(0)))
        found = accuracy(name, kind, year)
    assert found[4] == pytest.approx(duration, abs=0.5)


@pytest.mark.parametrize("name", [*CANONS[2:], "ardharatrika:manjula=true"])
@pytest.mark.parametrize(
    ("kind", "latitude"), [("lunar", 23.0), ("solar", 23.0), ("solar", -65.5), ("solar", 60.0)]
)
def test_the_contacts_are_where_the_discs_touch(name, kind, latitude):
    text, place = get_text(name), Place(latitude=latitude, longitude=40.0)
    found = text.eclipses(kind, julian_day(1000), julian_day(1012), place)
    assert len(found) > 2
    for eclipse in found:
        assert_sound(eclipse)
        assert_phase_agrees(text, eclipse)


def test_rounds_that_do_not_settle_give_way_to_our_solver_which_says_so():
    text = get_text("siromani")
    found = text.lunar_eclipses(julian_day(1000), julian_day(1200), UJJAIN)
    solved = [each for each in found if "our solver" in each.remark]
    assert 0 < len(solved) < len(found) / 20
    for eclipse in solved:
        assert_phase_agrees(text, eclipse)
    remarks = [row["remark"] for row in explain(text, "lunar-eclipse", solved[0].middle.jd)]
    assert any("our solver" in (each or "") for each in remarks)


@pytest.mark.parametrize(("kind", "least"), [("lunar", 1 / 16), ("solar", 1 / 12)])
def test_an_eclipse_too_small_to_announce_is_listed_and_says_so(kind, least):
    found = get_text("brahmasphuta").eclipses(kind, julian_day(600), julian_day(700), UJJAIN)
    marked = ["by BSS 5.20 it is not to be announced" in each.remark for each in found]
    assert marked == [each.magnitude < least for each in found] and any(marked)


@pytest.mark.parametrize("name", CANONS)
@pytest.mark.parametrize("what", ["lunar-eclipse", "solar-eclipse"])
def test_every_line_of_a_derivation_has_a_verse_or_says_that_it_is_ours(name, what):
    rows = own_lines(explain(name, what, "1001-01-01"))
    assert len(rows) > 15
    for row in rows:
        assert row["standing"] and (row["verse"] or row["remark"]), row
    standings = {row["standing"] for row in rows}
    assert "borrowed" in standings or name not in ("ardharatrika", "pancasiddhantika")
    assert ("unconfirmed" in standings) == (name == "grahalaghava")


def test_the_exact_zenith_distance_is_that_of_spherical_trigonometry():
    phi, tilt, theta = np.radians([30.0, 24.0, 200.0])
    east = -(np.sin(theta) * np.cos(tilt) + np.tan(phi) * np.sin(tilt))
    inputs = {"ascendant": np.degrees(np.arctan2(np.cos(theta), east)), "sun": 0, "latitude": 30}
    wanted = np.arcsin(np.sin(phi) * np.cos(tilt) - np.cos(phi) * np.sin(tilt) * np.sin(theta))
    assert run_rule("siromani", "parallax", inputs)[0]["value"] == pytest.approx(np.degrees(wanted))


def test_ganesas_latitude_holds_only_near_a_node():
    assert run_rule("grahalaghava", "eclipse_latitude", {"from_node": 187})[-1][
        "value"
    ] == pytest.approx(-33)
    with pytest.raises(InputError, match="within 14°"):
        run_rule("grahalaghava", "eclipse_latitude", {"from_node": 15})
    for name in ("grahalaghava", "ardharatrika"):
        with pytest.raises(Unsupported, match="latitude of moon"):
            get_text(name).latitude(Body.MOON, J2000)
    assert get_text("ardharatrika:moon_latitude=true").latitude(Body.MOON, J2000) == pytest.approx(
        get_text(KK).latitude(Body.MOON, J2000), abs=0.05
    )


def test_bhaskaras_ayanamsa_serves_eclipses_and_is_otherwise_a_variant():
    plain, turned = get_text("siromani"), get_text("siromani:precession=true")
    assert plain.ayanamsa(julian_day(1150)) == 0
    assert turned.ayanamsa(julian_day("1150-03-23")) == pytest.approx(10.36, abs=0.005)
    assert turned.ayanamsa(turned.epoch) == pytest.approx(-60.372)
    span = julian_day(1150), julian_day(1160), UJJAIN
    assert plain.solar_eclipses(*span) == turned.solar_eclipses(*span) != []


@pytest.mark.parametrize(
    ("name", "year", "plain", "improved"),
    [("brahmasphuta", 932, 82, 19), (KK, 932, 86, 24), ("siromani", 1150, 82, 18)],
)
def test_manjulas_second_inequality_against_the_sky(name, year, plain, improved):
    jd = np.linspace(julian_day(year - 30), julian_day(year + 30), 3001)

    def elongation(text):
        return get_text(text).longitude(Body.MOON, jd) - get_text(text).longitude(Body.SUN, jd)

    real = elongation("sky")
    scatter = [60 * wrap(elongation(each) - real).std() for each in (name, f"{name}:manjula=true")]
    assert scatter == pytest.approx([plain, improved], abs=1)


def test_the_second_inequality_changes_the_length_of_an_eclipse_and_not_its_middle():
    span = julian_day(930), julian_day(935), UJJAIN
    plain, changed = (get_text(f"{KK}:manjula={on}").lunar_eclipses(*span) for on in (0, 1))
    middles = [each.middle.jd for each in plain]
    assert [each.middle.jd for each in changed] == pytest.approx(middles, abs=1e-7)
    assert max(abs(a.first.jd - b.first.jd) for a, b in zip(plain, changed, strict=True)) > 1e-3


def test_the_rule_for_the_speed_is_near_the_change_of_the_longitude():
    plain, text = get_text("siromani"), get_text("siromani:manjula=true")
    jd = np.linspace(2.1e6, 2.101e6, 700)
    change = wrap(text.longitude(Body.MOON, jd + 0.5) - text.longitude(Body.MOON, jd - 0.5))
    without, with_it = ((each.speed(Body.MOON, jd) - change).std() for each in (plain, text))
    assert with_it < 0.6 * without


def test_the_rules_work_on_another_texts_sun_and_moon():
    span = julian_day(1150), julian_day(1153), UJJAIN
    mixed = get_text("mix:means=suryasiddhanta,eclipses=siromani").lunar_eclipses(*span)
    own = get_text("suryasiddhanta").lunar_eclipses(*span)
    assert [a.middle.jd for a in mixed] == pytest.approx([b.middle.jd for b in own], abs=1e-5)
    assert mixed and [a.magnitude for a in mixed] != [b.magnitude for b in own]


def test_rules_with_an_epoch_before_the_ephemeris_take_the_skys_sun_and_moon():
    span = julian_day(1150), julian_day(1153), UJJAIN
    mixed = get_text("mix:means=sky,eclipses=siromani").lunar_eclipses(*span)
    real = [each for each in get_text("sky").lunar_eclipses(*span) if each.type != "penumbral"]
    # The canon's middle is the opposition, which is up to a quarter of an hour from the real one.
    assert [a.middle.jd for a in mixed] == pytest.approx([b.middle.jd for b in real], abs=0.011)
    assert mixed


def test_what_cannot_be_answered_gives_its_reason(tmp_path):
    span = julian_day(1150), julian_day(1153)
    with pytest.raises(Unsupported, match="66°"):
        get_text("siromani").solar_eclipses(*span, Place(latitude=70, longitude=0))
    assert get_text("siromani").lunar_eclipses(*span, Place(latitude=90, longitude=0))
    with pytest.raises(Unsupported, match=r"no \[solar_eclipses\]"):
        child_of("siromani", tmp_path, "solar_eclipses = false").solar_eclipses(*span, UJJAIN)
    with pytest.raises(Unsupported, match="a Moon with a node"):
        child_of("ardharatrika", tmp_path, "mean.moon_node = false").lunar_eclipses(*span, UJJAIN)


@pytest.mark.parametrize(
    ("parent", "changes"),
    [
        ("siromani", "periods.kalpa.elapsed = false\nperiods.kalpa.days = 1_577_916_450_000"),
        ("ardharatrika", "mean.moon_node = false"),
        ("grahalaghava", "manda.moon = false"),
    ],
)
def test_a_file_may_take_away_what_only_its_inherited_eclipses_need(tmp_path, parent, changes):
    if parent == "siromani":
        keys = [key for key in by_dotted_key(get_text(parent)) if key.endswith(".period")]
        motions = [key for key in keys if not key.startswith("eclipse")]
        changes += "".join(f"\n{key.replace('.period', '.at_epoch')} = 0" for key in motions)
    assert 0 <= child_of(parent, tmp_path, changes).longitude(Body.MARS, J2000) < 360


def test_the_command_gives_the_phase_and_a_figure(tmp_path):
    figure = tmp_path / "eclipse.svg"
    rows = rows_of(f"eclipse 1120-10-24 --text siromani --at 04:30 --plot {figure}")
    assert rows and "our drawing" in figure.read_text("utf-8")


def test_a_canon_that_has_computed_eclipses_still_pickles():
    text, span = get_text("grahalaghava"), (julian_day(1520), julian_day(1523), UJJAIN)
    found = text.solar_eclipses(*span)
    assert pickle.loads(pickle.dumps(text)).solar_eclipses(*span) == found
