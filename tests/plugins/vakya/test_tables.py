"""The tables against their symmetries, and against the rules of Āryabhaṭa that made them."""

import numpy as np
import pytest

from siddhanta import Body, get_text
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS
from siddhanta_aryabhatiya.motion.equations import true_luminary, true_planet
from siddhanta_vakya.constants import elements
from siddhanta_vakya.constants.tables import luminary_table, planet_rows
from siddhanta_vakya.motion import sun
from siddhanta_vakya.motion.planets import table_of

pytestmark = pytest.mark.guard

YEAR = 1_577_917_500 / 4_320_000  # Āryabhaṭīya 1.3
SUN_RATE = 360 / YEAR
VAKYAS = np.append(0, luminary_table(Body.MOON, "candravakyas"))
each_planet = pytest.mark.parametrize("body", FIVE_PLANETS)


def parahita_rate(body):
    return get_text("paramesvara").mean_speed(body, 2_200_000.0)


def aryabhatas_sun(day):
    return true_luminary(Body.SUN, SUN_RATE * day % 360, 78.0).longitude


def test_the_candravakyas_are_symmetric():
    assert len(VAKYAS) == 249
    assert np.all((VAKYAS + VAKYAS[::-1]) % 21600 == VAKYAS[248])


def test_the_candravakyas_follow_nine_turns_of_the_anomaly():
    n = np.arange(249)
    mean = n * (9 * 21600 + 1664) / 248 / 60
    by_rule = mean - np.degrees(np.arcsin(7 / 80 * np.sin(n * 9 * 2 * np.pi / 248)))
    gap = 60 * wrap(VAKYAS / 60 - by_rule)
    assert np.abs(gap).max() < 0.93
    assert np.sqrt(np.mean(gap**2)) == pytest.approx(0.4, abs=0.05)


def test_the_moons_dhruvas_are_its_mean_motion_in_whole_turns_of_the_anomaly():
    long, middle, short = elements.MOON_PERIODS
    assert long.days == 4 * middle.days + short.days
    assert round(60 * short.dhruva) == VAKYAS[248]
    turns = (452, 110, 9)
    rates = [
        (360 * n + p.dhruva) / p.days for n, p in zip(turns, (long, middle, short), strict=True)
    ]
    assert rates[0] == pytest.approx(360 / 27.321679, abs=3e-7)  # the editors' sidereal month
    # The shorter periods miss whole turns of the anomaly, which moves the Moon by some minutes.
    assert np.abs(np.subtract(rates[1:], rates[0]) * (middle.days, short.days)).max() < 2 / 60


def test_the_year_is_aryabhatas():
    assert pytest.approx(YEAR, abs=1e-10) == elements.YEAR


def test_the_suns_table_is_aryabhatas_sun():
    day = sun.mesa_sankranti(4383) + np.arange(0.001, 365.25, 0.25)
    assert 60 * np.abs(wrap(sun.true_sun(day) - aryabhatas_sun(day))).max() < 1.45


def test_the_yogyadi_table_is_the_same_sun():
    day = sun.mesa_sankranti(4383) + np.arange(0.001, 365.25, 0.05)
    assert 60 * np.abs(wrap(sun.longitude(day, "yogyadi") - sun.true_sun(day))).max() < 1.65
    entries = sun.sankranti(4383, np.arange(12.0))
    before, after = (sun.longitude(entries + step, "yogyadi") for step in (-1e-6, 1e-6))
    assert 60 * np.abs(wrap(after - before)).max() < 0.85


def test_the_sankrantis_fit_the_months_and_are_not_the_suns_roots():
    entries = np.append(sun.sankranti(4383, np.arange(12.0)), sun.mesa_sankranti(4384))
    masa_vakyas = [31, 62, 94, 125, 156, 187, 217, 246, 276, 305, 335, 365]
    assert np.rint(entries[1:] - entries[0]).tolist() == masa_vakyas
    gap = 60 * np.abs(wrap(sun.true_sun(entries + 1e-6), 30))
    assert gap.max() == pytest.approx(1.1, abs=0.05)


def test_the_sunrise_equation_is_the_suns_equation_in_time():
    longitude = 30.0 * np.arange(13)
    # A degree is 10 palas, and Āryabhaṭa's greatest equation is 2°09′.
    by_rule = -21.5 * np.sin(np.radians(longitude - 78))
    gap = luminary_table(Body.SUN, "sunrise_equation") - by_rule
    # The entry at 210° is −14, where the rule gives −16. It is left as read.
    assert np.rint(gap[7]) == 2 and np.abs(np.delete(gap, 7)).max() < 0.7


def test_the_cara_is_that_of_the_sphere():
    declination = np.arcsin(np.sin(np.radians(24)) * np.sin(np.radians([0, 30, 60, 90])))
    palas = 20 * np.degrees(np.arcsin(np.tan(declination) / 12))
    assert pytest.approx(palas, abs=0.2) == elements.CARA_FOR_UNIT_SHADOW


@each_planet
def test_each_mandala_is_whole_cycles_and_its_dhruva_the_suns_motion(body):
    planet = elements.PLANETS[body]
    for mandala in planet.mandalas:
        days = mandala.ghatikas / 60
        assert abs(60 * wrap(SUN_RATE * days) - mandala.dhruva) < 2
        # A ghaṭikā of rounding, and the small difference between the book's rates and these.
        allowed = 0.1 + 2e-6 * days
        assert abs(wrap((parahita_rate(body) - SUN_RATE) * days)) < allowed
    at_sodhya = SUN_RATE * planet.sodhya.ghatikas / 60
    assert abs(60 * wrap(at_sodhya - planet.apogee) - planet.sodhya.dhruva) < 2


def generated(body, shift=0.0):
    """The entries by 2.21-25, with the planet and the Sun starting from the apogee plus `shift`."""
    apogee, days = elements.PLANETS[body].apogee, table_of(body).days[1:]
    own, of_sun = (apogee + shift + rate * days for rate in (parahita_rate(body), SUN_RATE))
    mean, sighrocca = (of_sun, own) if body in INNER_PLANETS else (own, of_sun)
    return true_planet(body, mean % 360, float(apogee), sighrocca % 360, "start").longitude


def distance_from_rule(body):
    return 60 * np.abs(wrap(table_of(body).minutes[1:] / 60 - generated(body)))


@each_planet
def test_the_entries_follow_their_rule_unless_they_are_marked_doubtful(body):
    gap, readings = distance_from_rule(body), np.array(table_of(body).readings[1:])
    assert round(np.median(gap)) <= (2 if body is Body.VENUS else 1)
    assert gap[readings != "doubtful"].max() < 15.5
    assert np.all((gap[readings == "doubtful"] > 14.5) & (gap[readings == "doubtful"] < 31.5))


def test_nearly_all_entries_are_within_ten_minutes_of_their_rule():
    gaps = np.concatenate([distance_from_rule(body) for body in FIVE_PLANETS])
    assert len(gaps) == 2075
    assert np.mean(gaps <= 10) == pytest.approx(0.98, abs=0.005)


def test_the_correctors_follow_their_rule():
    gaps = []
    for body in FIVE_PLANETS:
        table = table_of(body)
        shifts = (36, -36) if body is Body.VENUS else (1,)
        for shift, correctors in zip(
            shifts, (table.correctors, table.second_correctors), strict=False
        ):
            by_rule = 60 * wrap(generated(body, shift) - generated(body) - shift) / shift
            gaps.append(np.abs(correctors[1:] - by_rule))
    gaps = np.concatenate(gaps)
    assert gaps.max() < 5 and np.sum(np.rint(gaps) > 2) <= 12


@pytest.mark.parametrize(
    ("body", "count", "longitudes", "correctors"),
    [
        (Body.MARS, 570, 5_747_400, 68),
        (Body.MERCURY, 528, 5_730_402, 26),
        (Body.JUPITER, 231, 2_461_977, -43),
        (Body.VENUS, 195, 2_034_121, -4.5),
        (Body.SATURN, 551, 6_184_370, -271),
    ],
)
def test_the_traditional_counts_and_the_sums_of_the_transcription(
    body, count, longitudes, correctors
):
    """The sums catch a later slip of the hand. They are no evidence for the transcription."""
    rows = planet_rows(body)
    assert len(rows) == count
    assert sum(int(row["longitude"]) for row in rows) == longitudes
    assert sum(float(v) for row in rows for k, v in row.items() if "corrector" in k) == correctors
    days = table_of(body).days
    assert np.all(np.diff(days) > 0)
    assert abs(days[-1] - elements.PLANETS[body].mandalas[-1].ghatikas / 60) < 3
