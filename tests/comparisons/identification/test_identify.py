"""`identify` on real sources, and on files made from a known text."""

import json
import pickle

import numpy as np
import pytest
from attrs import evolve

from siddhanta import Body, Equations, get_text, julian_day
from siddhanta.angles import format_longitude
from siddhanta.bodies import LUMINARIES, SEVEN_BODIES
from siddhanta.calendar.names import NAKSATRAS, SIGNS
from siddhanta.egyptian import ALEXANDRIA, EPOCH_JDN
from siddhanta.registry import default_registry
from siddhanta_compare import identify
from support.cases import ROOT
from support.command import result_of, siddhanta
from support.faulty import faulty_texts, partial_texts, registered
from support.longitudes import made_file, saved

EXAMPLE = ROOT / "examples" / "srirangam.csv"
TEXTS = [text.label for text in default_registry().all() if not text.lacks(Equations)]
SURYA = "suryasiddhanta"
FEW = [SURYA, "aryabhatiya", "siromani"]
PTOLEMY = (
    "Date;Planet;Longitude;Almagest",
    'Nabonassar 484 Thoth 18/19 sunrise;Mercury;♏ 3⅓;IX.10',
    'Antoninus 2 Epiphi 2/3 4½h before midnight;Mercury;♊ 17½;IX.10',
    'Antoninus 2 Tybi 29/30 4¾h after midnight;Venus;♏ 6½;X.4',
    'Nabonassar 476 Mesore 17/18 6h after midnight;Venus;♍ 4⅙;X.4',
    'Antoninus 2 Epiphi 15/16 3h before midnight;Mars;♐ 1°36′;X.8',
    'Nabonassar 476 Athyr 20/21 6h after midnight;Mars;♏ 2¼;X.9',
    'Antoninus 2 Mesore 26/27 5h after midnight;Jupiter;♊ 15¾;XI.2',
    'Alexander 83 Epiphi 17/18 6h after midnight;Jupiter;♋ 7°33′;XI.3',
    'Antoninus 2 Mechir 6/7 4h before midnight;Saturn;♒ 9°4′;XI.6',
    'Nabonassar 519 Tybi 14 6h after noon;Saturn;♍ 9½;XI.7',
)  # fmt: skip


def cases(name):
    return json.loads((ROOT / "tests" / "cases" / f"{name}.json").read_text("utf-8"))


def name_of(row):
    return row["text"].partition(":")[0]


def assert_identifies(table, name):
    assert table[0]["verdict"] == "fits"
    assert {name_of(row) for row in table if row["tied"]} == {name}
    assert table.warnings[0].startswith(f"The file fits {name}")


def test_the_srirangam_almanac_as_a_historian_types_it():
    table = identify(EXAMPLE)
    assert_identifies(table, "vakya")
    assert (table[0]["text"], table[0]["n"]) == ("vakya:profile=almanac", 18)
    assert table.meta["slips"] == table.meta["bad_rows"] == []
    assert "second-hand" in " ".join(table.notes)
    assert table["rank"] == list(range(1, len(table) + 1))
    assert set(map(name_of, table)) == {text.label for text in default_registry().all()}


@pytest.mark.parametrize("form", ["{}", "{:.4f}"])
def test_the_srirangam_almanac_in_julian_days(form, tmp_path):
    rows = []
    for case in cases("vakya"):
        if case["rule"] == "entry":
            # Kali days from 06:00 in the mean time of Ujjain
            jd = 588465.75 - (75 + 46 / 60) / 360 + case["expected"]["day"]["value"]
            rows.append(f"{jd},{case['inputs']['body']},{form.format(case['inputs']['degrees'])}")
    assert len(rows) == 18
    assert_identifies(identify(saved(tmp_path, "date,planet,longitude", *rows)), "vakya")


def test_ptolemys_observations_as_he_dates_them(tmp_path):
    table = identify(saved(tmp_path, *PTOLEMY), place="Alexandria")
    assert_identifies(table, "almagest")
    assert (table[0]["text"], table[0]["n"], table.meta["slips"]) == ("almagest", 10, [])


def test_ptolemys_observations_in_julian_days(tmp_path):
    rows = [
        f"JD{EPOCH_JDN - ALEXANDRIA / 360 + case['inputs']['days']},{body},"
        f"{case['expected'][body]['value']}"
        for case in cases("almagest")
        for body in SEVEN_BODIES
        if "days" in case["inputs"] and body in case["expected"]
    ]
    assert len(rows) == 16
    assert_identifies(identify(saved(tmp_path, "date,body,longitude", *rows)), "almagest")


@pytest.mark.parametrize("name", TEXTS)
def test_sixty_whole_degrees_identify_their_text(name, tmp_path):
    for seed in range(3):
        path, spoilt = made_file(tmp_path, name, seed + 10 * TEXTS.index(name))
        table = identify(path, variants=seed == 0)
        tied = [row["text"] for row in table if row["tied"]]
        # These two differ by minutes, which whole degrees do not always show.
        alike = {"sarvananda", "sky"} if name in ("sarvananda", "sky") else {name}
        assert (name in tied, tied[0] in alike, table[0]["verdict"]) == (True, True, "fits"), seed
        assert (table[0]["shift_hours"], table[0]["shift_degrees"]) == (0, 0)
        assert {slip["line"] for slip in table.meta["slips"]} == spoilt


def test_variants_are_tried_alone_and_together(tmp_path):
    path, _ = made_file(tmp_path, f"{SURYA}:bija=true")
    assert identify(path, texts=SURYA)["text"] == [f"{SURYA}:bija=true", SURYA]
    assert identify(path, texts=SURYA, variants=False)["text"] == [SURYA]
    both = "sarvananda:secular=false,moon=simple"
    path, _ = made_file(tmp_path, both, decimals=4)
    assert identify(path, texts="sarvananda")[0]["text"] == both


def test_a_text_does_not_win_by_lacking_bodies(tmp_path):
    path, _ = made_file(tmp_path, SURYA, decimals=3, degrees=dict.fromkeys(SEVEN_BODIES[2:], 2.0))

    class SunAndMoon(Equations):
        about = evolve(get_text(SURYA).about, name="two", aliases=())
        bodies = LUMINARIES

        def longitude(self, body, jd):
            if body not in self.bodies:
                raise self.no_rule_for("planets")
            return get_text(SURYA).longitude(body, jd)

    table = identify(path, texts=[SunAndMoon(), SURYA], variants=False)
    assert [(row["text"], row["n"]) for row in table] == [(SURYA, 60), ("two", 18)]
    assert "no rule for planets" in table[1]["reason"]


@pytest.mark.parametrize(
    ("days", "degrees", "decimals"),
    [(0.25, 0, 2), (-0.02, 0, 3), (-1, 0, 0), (0, -3.2, 1), (0.4, 21.5, 2)],
)
def test_a_shift_is_found(days, degrees, decimals, tmp_path):
    path, spoilt = made_file(tmp_path, SURYA, days=days, degrees=degrees, decimals=decimals)
    table = identify(path, texts=FEW)
    assert_identifies(table, SURYA)
    unit = 10.0**-decimals
    assert table[0]["shift_hours"] == pytest.approx(24 * days, abs=unit if days else 0)
    assert table[0]["shift_degrees"] == pytest.approx(degrees, abs=unit / 4 if degrees else 0)
    assert {slip["line"] for slip in table.meta["slips"]} == spoilt


def test_another_moon_is_not_taken_for_another_hour(tmp_path):
    path, _ = made_file(tmp_path, SURYA, decimals=2, degrees={Body.MOON: 2.0})
    table = identify(path, texts=FEW)
    assert (table[0]["text"], table[0]["verdict"], table[0]["shift_hours"]) == (SURYA, "partly", 0)
    [moon] = [each for each in table.meta["bodies"] if each["differs"]]
    assert (moon["body"], round(moon["median_arcmin"])) == ("moon", 120)
    assert "other parameters" in " ".join(table.warnings)


def test_a_shift_that_only_the_moon_shows_is_said_to_be_doubtful(tmp_path):
    path, _ = made_file(tmp_path, SURYA, days=0.06, bodies=(Body.MOON, Body.SATURN))
    assert "Only the Moon values show this" in " ".join(identify(path, texts=SURYA).warnings)


def test_cut_values_are_told_from_rounded_ones(tmp_path):
    path, _ = made_file(tmp_path, SURYA, cut=True)
    best = identify(path, texts=FEW)[0]
    assert (best["text"], best["rounding"], best["shift_degrees"]) == (SURYA, "cut", 0)
    forced = identify(path, texts=SURYA, rounding="rounded")[0]
    assert forced["shift_degrees"] == pytest.approx(-0.5, abs=0.1)


def test_texts_that_the_file_cannot_tell_apart(tmp_path):
    path, _ = made_file(tmp_path, "aryabhatiya", bodies=(Body.SUN,), count=20, years=(499, 520))
    table = identify(path)
    assert {"aryabhatiya", "ardharatrika"} <= {row["text"] for row in table if row["tied"]}
    assert table.warnings[0].startswith("This file cannot tell apart")


def test_no_text_fits(tmp_path):
    without_it = [name for name in TEXTS if name != "almagest"]
    table = identify(made_file(tmp_path, "almagest", decimals=2)[0], texts=without_it)
    assert table.warnings[0].startswith("No text fits")
    assert (set(table["verdict"]), table.meta["slips"]) == ({"fails"}, [])


def test_signs_and_naksatras_alone(tmp_path):
    text, rows = get_text("almagest"), []
    for jd in np.linspace(julian_day(900), julian_day(1000), 40):
        moon, *planets = (text.longitude(body, jd) for body in SEVEN_BODIES[1:])
        signs = ",".join(SIGNS[int(each // 30)] for each in planets)
        rows.append(f"JD{jd},{NAKSATRAS[int(moon * 27 // 360)]},{signs}")
    table = identify(saved(tmp_path, ",".join(["date", *SEVEN_BODIES[1:]]), *rows))
    assert (table[0]["text"], table[0]["as_written"]) == ("almagest", 240)


def test_mean_and_tropical_longitudes(tmp_path):
    text, days = get_text("brahmasphuta"), np.arange(10) * 1234.5 + julian_day(700)
    rows = [
        f"JD{jd},{body},{(text.mean_longitude(body, jd) + text.ayanamsa(jd)) % 360:.3f}"
        for jd in days
        for body in SEVEN_BODIES
    ]
    path = saved(tmp_path, "date,body,longitude", *rows)
    best = identify(path, mean=True, frame="tropical")[0]
    assert (best["text"], best["as_written"]) == ("brahmasphuta", 70)


def test_the_kind_of_a_slip_is_named(tmp_path):
    text, bodies = get_text(SURYA), ["sun", "moon", "mars", "saturn", "rahu"]
    days = julian_day(1500) + 40.0 * np.arange(12)
    grid = np.array([text.longitude(body, days) for body in bodies]).T
    true = grid.copy()
    tens, ones = divmod(int(grid[7, 0] % 1 * 60), 10)
    grid[7, 0] += 9 * (ones - tens) / 60
    grid[0, 3] += 30
    grid[1, 1] = text.longitude("moon", days[1] + 1)
    grid[2, 4] += 180
    grid[3, 2] = grid[3, 3]
    grid[4, 3] += 2
    rows = (
        f"JD{jd}," + ",".join(map(format_longitude, row))
        for jd, row in zip(days, grid, strict=True)
    )
    table = identify(saved(tmp_path, ",".join(["date", *bodies]), *rows), texts=SURYA)
    assert {(s["line"], s["body"]): s["kind"] for s in table.meta["slips"]} == {
        (9, "sun"): "two digits are exchanged",
        (2, "saturn"): "the sign is wrong",
        (3, "moon"): "it is the value of the day after",
        (4, "moon_node"): "Rāhu and Ketu are exchanged",
        (5, "mars"): "it is the value of another body",
        (6, "saturn"): "the degrees are wrong",
    }
    assert table.meta["slips"][0]["expected"] == true[0, 3]
    assert format_longitude(true[0, 3]) in str(table)


def test_a_long_file_is_ranked_on_all_its_values(tmp_path):
    path, spoilt = made_file(tmp_path, f"{SURYA}:bija=true", count=1200, decimals=1, days=0.1)
    table = identify(path, texts=FEW)
    assert (table[0]["text"], table[0]["n"]) == (f"{SURYA}:bija=true", 1200)
    assert table[0]["rms"] == pytest.approx(6 / 12**0.5, rel=0.05)  # that of rounding to 6′
    assert {slip["line"] for slip in table.meta["slips"]} == spoilt


def test_dates_beyond_the_ephemeris_count_against_the_sky_alone(tmp_path):
    path, _ = made_file(tmp_path, SURYA, years=(2900, 3100))
    surya, sky = identify(path, texts=[SURYA, "sky"], variants=False)
    assert surya["n"] == 60 > sky["n"] > 0
    assert "outside the ephemeris" in sky["reason"]


def test_faulty_texts_stop_no_other(tmp_path):
    path, _ = made_file(tmp_path, SURYA)
    with registered([*faulty_texts(), *partial_texts()]):
        rows = result_of(f"identify {path} --no-variants")["rows"]
    [raises] = [row for row in rows if row["text"] == "raises"]
    assert rows[0]["text"] == SURYA
    assert (raises["n"], raises["rms"], "ZeroDivisionError" in raises["reason"]) == (0, None, True)


def test_the_command_leads_with_its_conclusion_and_draws(tmp_path):
    path, spoilt = made_file(tmp_path, SURYA)
    path.write_text(path.read_text() + "JD2100000,pluto,5\n")
    outcome = siddhanta(f"identify {path} --text {SURYA} --plot {tmp_path / 'a.svg'}")
    assert outcome.out.startswith(f"The file fits {SURYA}. It gives 58 of 60 values as written.")
    assert "line 62" in outcome.out
    assert all(f"<!-- {line} -->" in (tmp_path / "a.svg").read_text("utf-8") for line in spoilt)
    table = identify(path, texts=SURYA)
    assert str(pickle.loads(pickle.dumps(table))) == str(table)
