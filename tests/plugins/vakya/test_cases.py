"""The editors' examples, and the Śrīraṅgam almanac of 2025-26 through the ordinary calendar."""

from functools import cache

import numpy as np
import pytest

from siddhanta import Body, get_text, recording
from siddhanta.arrays import wrap
from siddhanta.calendar import solar_dates
from siddhanta.dates import KALI_JDN
from siddhanta.roots import bisect
from siddhanta_compare import calendar
from siddhanta_vakya.motion import days, moon, planets, sun
from siddhanta_vakya.sphere.daylight import ayanamsa
from support.cases import check_case, check_recomputed, each_case, load_cases
from support.command import rows_of, siddhanta

ALMANAC = "vakya:profile=almanac"
FIRST_DAY = 1872314
LIMBS = ("tithi", "naksatra", "yoga")


@cache
def year_of_the_almanac():
    """The rows of `calendar`, by Kali day."""
    table = calendar(start="2025-04-14", stop="2026-04-14", texts=ALMANAC, place="Śrīraṅgam")
    return {row["kali_day"]: row for row in table}


def run_sankranti(kali_years):
    if kali_years != 5126:
        return {"0": sun.sankranti(kali_years, 0)}
    return {
        str(row["solar_month"] - 1): row["sankranti_jdn"]
        - KALI_JDN
        + row["sankranti_ghatikas"] / 60
        for row in year_of_the_almanac().values()
    }


def run_month_start(kali_years):
    firsts = [row for row in year_of_the_almanac().values() if row["solar_day"] == 1]
    assert {row["solar_saka"] for row in firsts} == {kali_years - 3179}
    return {str(row["solar_month"] - 1): row["kali_day"] for row in firsts}


def run_moon(day):
    with recording() as steps:
        result = moon.moon_of_day(day)
    keys = {
        "periods of 12372 days": "q1", "periods of 3031 days": "q2", "periods of 248 days": "q3",
        "number of the vākya": "vakya", "dhruva": "dhruva", "dhruva plus vākya": "uncorrected",
        "correction": "correction",
    }  # fmt: skip
    return {keys.get(step.label): step.value for step in steps} | {"moon": result}


def run_planet(body, day):
    dhruva, rest = planets.dhruva_and_days(Body(body), day)
    return {"dhruva": dhruva, "rest": rest, "longitude": planets.true_planet(Body(body), day)}


def run_entry(body, degrees, near):
    text, jd = get_text(ALMANAC), days.julian_day(near, "almanac", "bhupajnadi")
    [found] = bisect(lambda t: wrap(text.longitude(body, t) - degrees), jd - 1, jd + 1)
    return {"day": text.day_count(found)}


def run_longitude(jd_ut, profile):
    text = get_text("vakya", profile=profile)
    return {body.value: text.longitude(body, jd_ut) for body in text.bodies}


RUNNERS = {
    "vakya": lambda: {str(n): moon.candravakya(n) for n in range(1, 249)},
    "sankranti": run_sankranti,
    "sun": lambda day: {"sun": sun.true_sun(day)},
    "yogyadi": lambda sign, days: {"sun": sun.yogyadi_sun(sign, days)},
    "moon": run_moon,
    "node": lambda day: {"node": moon.node(day)},
    "planet": run_planet,
    "ayanamsa": lambda day: {"ayanamsa": ayanamsa(day)},
    "month_start": run_month_start,
    "ends": lambda day: {n: year_of_the_almanac()[day][f"{n}_end_ghatikas"] for n in LIMBS},
    "entry": run_entry,
    "longitude": run_longitude,
}
PRINTED = [
    case
    for case in load_cases("vakya")
    if all(value["status"] != "recomputed" for value in case["expected"].values())
]


@pytest.mark.guard
@pytest.mark.parametrize("case", PRINTED, ids=lambda case: case["id"])
def test_the_printed_figures(case):
    check_case(case, RUNNERS[case["rule"]](**case["inputs"]))


@pytest.mark.recomputed
@each_case("vakya")
def test_the_recomputed_figures(case):
    # The gazetteer's latitude gives a shadow of 2.29998 for 2.3: 0.000007 ghaṭikā at sunrise.
    floor = 1e-5 if case["rule"] == "ends" else 0.0
    check_recomputed(case, RUNNERS[case["rule"]](**case["inputs"]), floor=floor)


def test_the_command_prints_what_the_almanac_prints():
    printed = siddhanta(
        f"calendar 2025-05-15 2025-04-14 --text {ALMANAC} --place Srirangam --ghatikas"
    )
    for time in ("43;47", "39;49", "2025-05-14 46;28", "Vṛṣabha 1", "Viśvāvasu"):
        assert time in printed.out


def test_one_linear_step_gives_the_same_ends():
    span = f"calendar --from 2025-04-14 --to 2025-06-01 --text {ALMANAC} --place 10.86,78.69"
    for exact, linear in zip(rows_of(span), rows_of(f"{span} --endings linear"), strict=True):
        for key in (f"{limb}_end_ghatikas" for limb in LIMBS):
            # The step's day has 24 hours, and the almanac's up to 30 seconds more or less.
            assert exact[key] > 60 or linear[key] == pytest.approx(exact[key], abs=0.001)


def test_a_named_solar_rule_takes_the_place_of_the_tamil_one():
    # The saṅkrānti of Vṛṣabha is at 46;28 on 14 May, which is after sunset.
    line = f"calendar 2025-05-14 --text {ALMANAC} --place Srirangam"
    [own], [named] = rows_of(line), rows_of(f"{line} --solar-rule sunrise")
    assert (own["solar_month"], own["solar_day"], own["solar_rule"]) == (1, 31, "text")
    assert (named["solar_month"], named["solar_day"], named["solar_rule"]) == (2, 1, "sunrise")


@pytest.mark.parametrize("place", ["Srirangam", "0,-179.9", "0,180", "89,20", "-80,100"])
@pytest.mark.parametrize("name", ["vakya", ALMANAC, "vakya:sun=yogyadi"])
def test_solar_days_run_on_without_a_gap(name, place):
    dates = solar_dates(get_text(name), KALI_JDN + FIRST_DAY + np.arange(-4000, 4000), place)
    new_month = np.diff(dates.month) != 0
    assert np.all(dates.day[1:] == np.where(new_month, 1, dates.day[:-1] + 1))
    assert set(dates.day[:-1][new_month].tolist()) <= {29, 30, 31, 32}
