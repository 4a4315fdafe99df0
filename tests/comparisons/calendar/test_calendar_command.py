import datetime
import pickle

import numpy as np
import pandas as pd
import pytest
from skyfield.api import load

from siddhanta import InputError, julian_day
from siddhanta_compare import check, convert
from siddhanta_compare.analyses.calendar.table import KEYS, calendar
from siddhanta_compare.analyses.records.table import EXAMPLE
from support.calendars import Uniform, old_hindu
from support.command import refusal_of, result_of, rows_of, siddhanta

SURYA = "--text suryasiddhanta"


def one(line):
    [row] = rows_of(f"calendar {line}")
    return row


def test_the_keys_that_scripts_rely_on():
    # Sewell and Dikshit, The Indian Calendar, example 12.
    row = one(f"1822-12-01 {SURYA}")
    assert tuple(row) == KEYS
    expected = {
        "jdn": 2386866, "weekday": "Sunday", "vara": "Ravivāra", "saka": 1744, "vikrama": 1879,
        "kali": 4923, "month": 8, "intercalary": False, "tithi": 18, "kali_day": 1798400,
        "indian_date": "Śaka 1744 Kārttika kṛṣṇa 3",
    }  # fmt: skip
    assert {key: row[key] for key in expected} == expected


def test_pitfall_month_scheme():
    for row in rows_of(f"calendar 2025-04-20 {SURYA} --text sky --months purnimanta"):
        assert (row["month"], row["scheme_month"], row["month_name"]) == (1, 2, "Vaiśākha")
    assert one("2025-04-20 --text sky")["month_name"] == "Caitra"


def test_pitfall_intercalary_month_at_the_edge_of_a_range():
    rows = rows_of(f"calendar --from 2010-04-15 --to 2010-04-17 {SURYA} --text sky")
    assert [row["month_name"] for row in rows] == ["adhika Vaiśākha"] * 4


def test_pitfall_wrap_at_360_degrees():
    row = one("2020-04-23 --text sky")
    assert row["tithi"] == 30
    assert row["tithi_end_jd_ut"] == pytest.approx(julian_day("2020-04-23T02:26"), abs=0.5 / 1440)


@pytest.mark.parametrize(("rule", "day"), [("sunrise", 2), ("midnight", 1)])
def test_pitfall_first_day_of_the_solar_month(rule, day):
    row = one(f"1606-05-30 --calendar julian {SURYA} --solar-rule {rule}")
    assert (row["solar_month_name"], row["solar_day"]) == ("Mithuna", day)


def test_pitfall_polar_day():
    result = result_of(f"calendar 2022-06-21 --place 67.41,20.10 {SURYA} --text sky")
    for row in result["rows"]:
        assert row["sunrise_jd_ut"] is None
        assert row["day_start_jd_ut"] == pytest.approx(julian_day("2022-06-21T06:00") - 20.1 / 360)
    assert "there is no sunrise" in " ".join(result["meta"]["notes"])


def test_pitfall_outside_the_ephemeris():
    rows = {row["text"]: row for row in rows_of("calendar -3101-02-18 1000-01-01")[::-1]}
    assert (rows["suryasiddhanta"]["kali_day"], rows["suryasiddhanta"]["kali"]) == (0, 0)
    assert rows["sky"]["tithi"] is None
    assert "ephemeris covers" in rows["sky"]["reason"]
    assert "outside the ephemeris" in refusal_of("calendar -3101-02-18 --text sky")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2000-01-01 --ayanamsa lahri", "lahiri"),
        ("2000-01-01 --months purnimnta", "Did you mean purnimanta"),
        ("2000-01-01 --solar-rule noon", "midnight"),
        ("", "Give either dates"),
        ("--from 2000", "Give either dates"),
        ("2000 --from 2000 --to 2001", "Give either dates"),
        ("--from 2001 --to 2000", "ends before it begins"),
        ("--from 500 --to 1500", "40,000 days at most"),
    ],
)
def test_refusals(line, cause):
    assert cause in refusal_of(f"calendar {line}")


def test_conventions_change_the_written_date_and_not_the_fixed_keys():
    result = result_of(
        f"calendar 1478-08-03 {SURYA} --era vikrama --new-year karttikadi --years current"
    )
    [row] = result["rows"]
    assert (row["saka"], row["vikrama"], row["era_year"]) == (1400, 1535, 1535)
    assert row["indian_date"] == "Vikrama 1535 current Kārttikādi Śrāvaṇa śukla 5"
    assert (result["meta"]["years"], result["meta"]["new_year"]) == ("current", "Kārttikādi")


def test_the_ayanamsa_moves_the_skys_sankranti_and_is_printed():
    lahiri = one("2000-01-20 --text sky")["sankranti_jd_ut"]
    result = result_of("calendar 2000-01-20 --text sky --ayanamsa revati")
    assert lahiri - result["rows"][0]["sankranti_jd_ut"] == pytest.approx(3.98 / 1.019, abs=0.02)
    assert result["meta"]["ayanamsa"] == "revati for sky"


def test_repeated_and_omitted_tithis_account_for_every_tithi():
    rows = rows_of(f"calendar --from 1822-09-01 --to 1823-02-01 {SURYA}")
    tithis = []
    for row in rows:
        tithis += [row["tithi"]] * (not row["repeated"])
        tithis += [row["omitted_tithi"]] * bool(row["omitted_tithi"])
    assert tithis == [(tithis[0] + n - 1) % 30 + 1 for n in range(len(tithis))]
    assert {row["suppressed_month"] for row in rows} == {None, 10}


def test_disagreement_is_marked():
    line = f"calendar 1822-12-20 {SURYA} --text sky"
    assert {"tithi", "naksatra"} <= set(rows_of(line)[0]["differs"])
    marked = [each.split()[0] for each in siddhanta(line).out.splitlines() if "  ≠  " in each]
    assert "tithi" in marked
    assert "Śaka" not in marked


@pytest.mark.parametrize("texts", [SURYA, ""])
def test_a_span_shows_its_irregular_months(texts):
    out = " ".join(siddhanta(f"calendar --from 1822-10-01 --to 1822-12-20 {texts}").out.split())
    assert "1744 intercalary Āśvina" in out
    assert "1744 suppressed Pauṣa" in out


def test_what_a_text_lacks_is_a_dash_with_its_reason():
    table = calendar("1000-01-01", texts=[old_hindu(), "goladipika"], endings="linear")
    small, without = table
    assert small["tithi"]
    assert small["tithi_end_jd_ut"] is small["jovian_year"] is without["tithi"] is None
    assert "no rule for true speeds" in small["reason"]
    assert "uniform takes mean sunrise" in table.render()


@pytest.mark.parametrize("day", ["-9999-01-01", "9999-12-31"])
def test_the_first_and_last_days_convert_back(day):
    row = one(f"{day} {SURYA}")
    assert row["jdn"] in [r["jdn"] for r in rows_of(f"convert '{row['indian_date']}' {SURYA}")]


def test_a_texts_own_ways_reach_the_calendar():
    def month(text):
        return rows_of(f"calendar --from 1926-01-01 --to 1926-04-01 --text {text}")

    own, unequal = month("sarvananda"), month("sarvananda:naksatras=unequal")
    assert "Abhijit" in {row["naksatra_name"] for row in unequal}
    assert "Abhijit" not in {row["naksatra_name"] for row in own}
    # The Ārya Sun is 22°28′ behind the tropical one in 1904, and the book's own 18°32′.
    later = month("sarvananda:almanac=arya")[20]["sankranti_jd_ut"] - own[20]["sankranti_jd_ut"]
    assert later == pytest.approx(3.93 / 1.019, abs=0.2)


def years_shown(table):
    *_, years = table.sheets()
    return {(year, kind): cells for year, kind, *cells in years.cells}


def test_a_year_with_two_intercalary_months_shows_both():
    texts = ["suryasiddhanta", "aryabhatiya", "goladipika"]
    years = years_shown(calendar(start="1982-09-01", stop="1983-04-01", texts=texts))
    assert years["1904", "intercalary"] == ["Āśvina, Phālguna", "Āśvina", "–"]
    assert years["1904", "suppressed"] == ["Māgha", "none", "–"]


@pytest.mark.parametrize("rule", ["sunrise", "midnight", "sunset", "afternoon", "next-day"])
def test_each_solar_year_has_one_jovian_name(rule):
    table = calendar(start=1900, stop=1908, texts="suryasiddhanta", solar_rule=rule)
    named = [cells for (_, kind), [cells] in years_shown(table).items() if "Meṣa" in kind]
    assert len(set(named)) == 9
    assert "," not in "".join(named)


@pytest.mark.parametrize(("clock", "name"), [("ut", "UT"), ("local", "local mean time")])
def test_every_table_of_times_names_its_clock(clock, name):
    page, _ = calendar("1926-01-14", texts="suryasiddhanta", clock=clock).sheets()
    days, sankrantis, _ = calendar(start=1926, stop=1927, texts="sky", clock=clock).sheets()
    assert all(name in each.title for each in (page, days, sankrantis))


@pytest.mark.parametrize(
    "days",
    [
        [datetime.date(1822, 12, 1), datetime.datetime(1822, 12, 2, 6)],
        np.array(["1822-12-01", "1822-12-02"], dtype="datetime64[D]"),
        pd.date_range("1822-12-01", periods=2),
        load.timescale().ut1(1822, 12, [1, 2]),
    ],
    ids=["datetime", "numpy", "pandas", "skyfield"],
)
def test_the_dates_of_other_libraries(days):
    assert [row["jdn"] for row in calendar(days, texts="suryasiddhanta")] == [2386866, 2386867]
    span = calendar(start=days[0], stop=days[1], texts="suryasiddhanta")
    assert [row["jdn"] for row in span] == [2386866]


@pytest.mark.parametrize(
    "make",
    [
        lambda texts: calendar("1822-12-01", texts=texts),
        lambda texts: calendar(start="1822-12-01", stop="1823-01-01", texts=texts),
        lambda texts: convert("Vikrama 1188 Kārttika sudi 8, Saturday", texts=texts),
        lambda texts: check(EXAMPLE, texts=texts),
    ],
    ids=["page", "span", "convert", "check"],
)
def test_tables_pickle_and_an_absurd_text_spoils_nothing(make):
    table = make([Uniform(year=365.25, month=3), "suryasiddhanta"])
    copy = pickle.loads(pickle.dumps(table))
    for format in ("table", "markdown", "latex", "csv", "json"):
        assert copy.render(format) == table.render(format)
        assert "uniform cannot give a calendar" in " ".join(table.render(format).split())
    assert [row for row in table if row["text"] != "uniform"] == list(make("suryasiddhanta"))


def test_errors_in_python_name_arguments():
    with pytest.raises(InputError, match="`start` and `stop`"):
        calendar(start=1900)
    with pytest.raises(InputError, match="give `era`"):
        convert("970 jyestha sukla 13")
    assert "give --era" in refusal_of("convert 970 jyestha sukla 13")
