"""What the books' figures must satisfy, where no worked example uses them."""

import numpy as np
import pytest

from siddhanta import Body, get_text, julian_day
from siddhanta.angles import parse_number
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, SEVEN_BODIES
from support.canons import CANONS
from support.cases import load_cases

pytestmark = pytest.mark.guard

SECOND = 1 / 3600
KALI_MIDNIGHT = 588465.2894907


def entries(text, table, body, key):
    return np.array((text.canon.tables / table / body).numbers(key), dtype=float)


@pytest.mark.parametrize(
    ("name", "days"), list(zip(CANONS, [0, 0, 1_375_565, 0.25, 0.25, 1_687_850.25], strict=True))
)
def test_the_epoch_is_that_day_of_kali(name, days):
    assert get_text(name).epoch == pytest.approx(KALI_MIDNIGHT + days, abs=1e-7)


def test_the_khandakhadyaka_keeps_to_the_midnight_system_for_a_thousand_years():
    handbook, system = get_text("khandakhadyaka"), get_text("ardharatrika")
    jd = handbook.epoch + np.linspace(0, 365_250, 11)
    for body in system.bodies:
        miss = wrap(handbook.mean_longitude(body, jd) - system.mean_longitude(body, jd))
        assert np.abs(miss).max() < SECOND, body


def test_its_divisors_make_up_what_the_short_periods_lack():
    handbook, system = get_text("khandakhadyaka"), get_text("ardharatrika")
    for body in set(system.bodies) - {Body.SUN}:
        row = handbook.canon.tables / "mean" / body
        short = 360 * row.number("revolutions") / row.number("days")
        unit = 1 if body in (Body.VENUS, Body.JUPITER, Body.MOON_NODE) else 1 / 60
        exact = unit / (system.mean_speed(body, 0.0) - short)
        # The node's divisor is cut short, and the others are rounded.
        whole = int(exact) if body is Body.MOON_NODE else round(exact)
        assert unit / row.number("extra_daily") == pytest.approx(whole, abs=1e-6), body


def test_its_manda_tables_are_the_midnight_epicycles_to_the_minute():
    handbook, system = get_text("khandakhadyaka"), get_text("ardharatrika")
    anomalies = np.arange(0, 91, 15.0)
    for body in LUMINARIES:
        greatest = 3438 * system.epicycle_sizes(body, 2e6)[0] / 360
        wanted = np.round(greatest * np.sin(np.radians(anomalies)))
        assert 60 * handbook.places.manda_equation(body, anomalies) == pytest.approx(wanted)
    for body in FIVE_PLANETS:
        ratio = handbook.places.manda_equation(body, 40.0) / handbook.places.manda_equation(
            Body.SUN, 40.0
        )
        epicycles = system.epicycle_sizes(body, 2e6)[0] / system.epicycle_sizes(Body.SUN, 2e6)[0]
        assert ratio == pytest.approx(epicycles), body


@pytest.mark.parametrize(
    ("body", "minutes"),
    [("mars", 93), ("mercury", 41), ("jupiter", 19), ("venus", 90), ("saturn", 7)],
)
def test_its_sighra_tables_follow_the_midnight_epicycles(body, minutes):
    handbook, system, body = get_text("khandakhadyaka"), get_text("ardharatrika"), Body(body)

    def miss(at):
        return 60 * np.abs(
            handbook.places.sighra_equation(body, at) - system.places.sighra_equation(body, at)
        )

    assert miss(np.arange(0, 360, 0.25)).max() == pytest.approx(minutes, abs=1)
    # The entries are rounded to half a degree or better.
    assert miss(entries(handbook, "sighra", body, "anomalies")).max() < 30


def test_its_nodes_and_inclinations_are_aryabhatas():
    handbook, aryabhatiya = get_text("khandakhadyaka"), get_text("aryabhatiya")
    for body in FIVE_PLANETS:
        assert handbook.node(body, 2e6) == aryabhatiya.node(body, 2e6)
    theirs = get_text(aryabhatiya.canon_file)
    for body in (Body.MOON, *FIVE_PLANETS):
        assert (
            handbook.places.planet(body).latitude.greatest
            == theirs.places.planet(body).latitude.greatest
        )


def test_the_midnight_apogees_are_those_of_prthudakas_examples():
    system = get_text("ardharatrika")
    for case in load_cases("more-canons"):
        if case["id"] in ("mc-kk-true-sun", "mc-kk-true-mars"):
            assert system.apogee(Body(case["inputs"]["body"]), 2e6) == case["inputs"]["apogee"]
    assert system.apogee(Body.VENUS, 2e6) == system.apogee(Body.SUN, 2e6)
    assert all(system.apogee(body, 2e6) % 10 == 0 for body in FIVE_PLANETS)


@pytest.mark.parametrize(("name", "radius"), [("khandakhadyaka", 150), ("brahmasphuta", 3270)])
def test_the_sines_are_true_sines_rounded(name, radius):
    values = np.array(get_text(name).globe.sines.values)
    true = radius * np.sin(np.linspace(0, np.pi / 2, len(values)))
    assert values == pytest.approx(np.round(true))


def test_the_other_sines_are_aryabhatas_but_for_one_that_bhaskara_corrects():
    arcs = 3.75 * np.arange(25)
    wanted = get_text("aryabhatiya").globe.sines.sin(arcs)
    assert get_text("ardharatrika").places.sine(arcs) == pytest.approx(wanted)
    wanted[16] = round(3438 * np.sin(np.radians(60)))
    assert get_text("siromani").places.sine(arcs) == pytest.approx(wanted)


def test_the_pancasiddhantikas_bija_starts_on_21_march_505():
    old, system = get_text("pancasiddhantika"), get_text("ardharatrika")
    jd = julian_day("0505-03-21", clock="local", place="0,75;47")
    for body in system.bodies:
        change = wrap(old.mean_longitude(body, jd) - system.mean_longitude(body, jd))
        assert change / SECOND == pytest.approx(-1400 if body is Body.JUPITER else 0, abs=1e-3)


@pytest.mark.parametrize(
    ("body", "apogee", "node"),
    [
        ("mars", 128.304, 21.996),
        ("mercury", 224.784, 21.348),
        ("jupiter", 172.26, 82.044),
        ("venus", 81.036, 60.084),
        ("saturn", 260.892, 103.392),
    ],
)
def test_the_brahma_apogees_and_nodes_at_kali(body, apogee, node):
    text = get_text("brahmasphuta")
    assert text.apogee(Body(body), text.epoch) == pytest.approx(apogee, abs=1e-9)
    assert text.node(Body(body), text.epoch) == pytest.approx(node, abs=1e-9)


def test_the_brahma_year_and_the_conjunction_at_kali():
    text = get_text("brahmasphuta")
    assert 360 / text.mean_speed(Body.SUN, 0.0) == pytest.approx(365.2584375, rel=1e-14)
    assert [text.mean_longitude(body, text.epoch) for body in LUMINARIES] == [0, 0]


def test_bhaskaras_bija_is_whole_minutes_in_200_years_and_gone_in_12000():
    text, plain = get_text("siromani"), get_text("siromani", no_bija=True)
    jd = text.epoch + 365.2584375 * np.array([0, 200, 6000, 11_800, 12_000, -200])
    for body in text.bodies:
        minutes = 60 * wrap(text.mean_longitude(body, jd) - plain.mean_longitude(body, jd))
        assert round(minutes[1]) != 0
        assert minutes == pytest.approx(round(minutes[1]) * np.array([0, 1, 30, 1, 0, 1]), abs=1e-5)


@pytest.mark.parametrize(
    ("body", "seconds"),
    [
        *[("sun", -7), ("moon", 9), ("moon_apogee", 258), ("moon_node", 81), ("mars", -175)],
        *[("mercury", 92), ("jupiter", -38), ("venus", -709), ("saturn", 15)],
    ],
)
def test_each_dhruva_is_nearly_a_cakra_of_the_daily_motion(body, seconds):
    motion = get_text("grahalaghava").canon.means[Body(body)]
    jump = wrap(motion.longitude(4016.0) - motion.longitude(4016 - 1e-9))
    assert jump / SECOND == pytest.approx(seconds, abs=0.5)


@pytest.mark.parametrize(("body", "greatest"), [("sun", "2°10′45″"), ("moon", "5°1′41″")])
def test_ganesas_formula_has_its_greatest_equation(body, greatest):
    found = get_text("grahalaghava").places.manda_equation(Body(body), np.array([90.0, 270.0]))
    assert found * [1, -1] == pytest.approx(float(parse_number(greatest)), abs=SECOND / 2)


def test_ganesas_ayanamsa_at_his_epoch():
    text = get_text("grahalaghava")
    assert text.ayanamsa(text.epoch) == pytest.approx(16.63, abs=0.005)


def test_ganesas_apogees_are_whole_signs_but_for_the_suns_which_is_aryabhatas():
    text = get_text("grahalaghava")
    assert all(text.apogee(body, 2e6) % 30 == 0 for body in FIVE_PLANETS)
    assert text.apogee(Body.SUN, 2e6) == get_text("aryabhatiya").apogee(Body.SUN, 2e6)


@pytest.mark.parametrize("body", FIVE_PLANETS)
def test_ganesas_sighra_tables_lie_near_an_epicycle(body):
    table = entries(get_text("grahalaghava"), "sighra", body, "table")
    anomalies = np.radians(15 * np.arange(13))
    radii = np.linspace(0.05, 0.8, 750)[:, None]
    curves = np.degrees(np.arctan2(radii * np.sin(anomalies), 1 + radii * np.cos(anomalies)))
    # The tables are not exactly epicyclic, so this finds only a wrong figure in the degrees.
    assert np.abs(curves - table).max(axis=1).min() < 1


@pytest.mark.parametrize("name", CANONS)
def test_no_equation_is_left_at_an_apsis(name):
    text = get_text(name)
    for body in SEVEN_BODIES:
        assert text.places.manda_equation(body, np.array([0.0, 180.0])) == pytest.approx(0)
