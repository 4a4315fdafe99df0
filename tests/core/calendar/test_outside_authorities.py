"""The calendar against other programs, and against the dates that epigraphists published."""

import numpy as np
import pytest

from siddhanta import Place, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.calendar import (
    Conventions,
    IndianDate,
    civil_days,
    jovian_years,
    lunar_dates,
    parse_date,
    sankranti,
    solar_dates,
    tithi_end,
)
from siddhanta.calendar.complete_dates import conditions_of
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.jovian import southern_year
from siddhanta.calendar.names import JOVIAN_YEARS
from siddhanta.calendar.reading import DateReading
from siddhanta.calendar.reading.lunisolar import parse_reading
from siddhanta.calendar.search import Query, Verdict, search
from siddhanta.dates import day_number, weekday
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from support.calendars import CALENDRICA_UJJAIN, old_hindu
from support.cases import load_outside

MORBI = Place(22.82, 70.83)


def calendrica():
    outside = load_outside("calendrica")
    rows = outside["sample_dates"] + outside["edge_dates"]
    return rows, np.array([row["jdn"] for row in rows])


def by_day(*columns):
    return [list(each) for each in zip(*(column.tolist() for column in columns), strict=True)]


def test_calendrica_lunar_dates():
    rows, days = calendrica()
    text = get_text("suryasiddhanta", bija=True)
    dates, eves = (lunar_dates(text, days - n, CALENDRICA_UJJAIN) for n in (0, 1))
    repeated = dates.tithi == eves.tithi
    found = by_day(dates.saka + 135, dates.month, dates.intercalary, dates.tithi, repeated)
    assert found == [row["lunar"] for row in rows]
    northern = Reading.of(Conventions(months="purnimanta"))
    counts = by_day(dates.month_count, dates.next_month_count, dates.tithi)
    assert [northern.date(*each).month for each in counts] == [r["purnimanta_month"] for r in rows]


def test_calendrica_solar_dates():
    rows, days = calendrica()
    dates = solar_dates(get_text("suryasiddhanta", bija=True), days, CALENDRICA_UJJAIN)
    assert by_day(dates.saka, dates.month, dates.day) == [row["solar"] for row in rows]


def test_calendrica_old_lunar_dates():
    rows, days = calendrica()
    dates = lunar_dates(old_hindu(), days, CALENDRICA_UJJAIN)
    found = by_day(dates.saka + 3179, dates.month, dates.intercalary, dates.tithi)
    assert found == [row["old_lunar"] for row in rows]


def test_calendrica_old_solar_dates():
    # There a month begins with the first mean sunrise in its sign: a day after our sunrise rule.
    rows, days = calendrica()
    dates = solar_dates(old_hindu(), days - 1, CALENDRICA_UJJAIN)
    assert by_day(dates.saka + 3179, dates.month, dates.day) == [row["old_solar"] for row in rows]


def test_calendrica_old_calendars_by_the_recipe_of_the_manual():
    rows, days = calendrica()
    text, place = get_text("aryabhatiya"), Place(0, -14.233)
    mean = Conventions(motions="mean", sunrise="mean")
    lunar, solar = lunar_dates(text, days, place, mean), solar_dates(text, days - 1, place, mean)
    found = by_day(lunar.saka + 3179, lunar.month, lunar.intercalary, lunar.tithi)
    assert found == [row["old_lunar"] for row in rows]
    assert by_day(solar.saka + 3179, solar.month, solar.day) == [row["old_solar"] for row in rows]


def test_yano_and_fushimi():
    rows = load_outside("yano-pancanga")["days"]
    text, place = get_text("suryasiddhanta"), Place(23.2, 75.8)
    theirs = Conventions(sunrise="mean-noon", solar_rule="midnight")
    days = [row["jdn"] for row in rows]
    lunar, solar = lunar_dates(text, days, place, theirs), solar_dates(text, days, place, theirs)
    keys = ("saka", "month", "intercalary", "tithi")
    found = by_day(*(getattr(lunar, key) for key in keys))
    assert found == [[row[key] for key in keys] for row in rows]
    # Their Moon, with modern sines and a fixed epicycle, may be 2′ from the text's.
    doubt = load_outside("yano-pancanga")["tolerance"]["true_arcmin"]["moon"] / 60
    for row, naksatra in zip(rows, lunar.naksatra, strict=True):
        on_the_edge = abs(wrap(row["true"]["moon"], 40 / 3)) < doubt
        assert naksatra == row["naksatra"] or on_the_edge, row
    assert by_day(solar.month, solar.day) == [row["solar"] for row in rows]


def after_mean_sunrise(row):
    hours, minutes = row["after_mean_sunrise"]
    return row["jdn"] - 0.25 - UJJAIN.longitude / 360 + (hours + minutes / 60) / 24


def test_kielhorn_and_fleet_tithis():
    text = get_text("suryasiddhanta")
    for row in load_outside("inscriptions")["tithis"]:
        begins = row.get("event") == "begin"
        assert weekday(row["jdn"]) == row.get("weekday", weekday(row["jdn"]))
        dates = lunar_dates(text, row["jdn"])
        assert dates.tithi[0] == row["tithi"] - begins, row
        assert dates.month[0] == row.get("month", dates.month[0]), row
        if "event" in row:
            printed = after_mean_sunrise(row)
            ours = tithi_end(text, printed, 12 * (row["tithi"] - begins))[0]
            assert abs(ours - printed) * 1440 <= row["tolerance_minutes"], row
        if "era" in row:
            reading = parse_reading(row["era"])
            assert reading.year(dates.month_count[0]) == row["year"], row
        if "era" in row and "month" in row:
            date = IndianDate(reading, row["year"], row["month"], row["tithi"], row["intercalary"])
            [[occurrence]] = [each.occurrences for each in civil_days(text, [date], UJJAIN)]
            days = [occurrence.eve] if begins else occurrence.days
            assert row["jdn"] in [day.jdn for day in days], row


def test_published_sankrantis():
    for row in load_outside("inscriptions")["sankrantis"]:
        ours = sankranti(get_text("suryasiddhanta"), row["jdn"], 30 * (row["sign"] - 1))[0]
        assert abs(ours - after_mean_sunrise(row)) * 1440 <= row["tolerance_minutes"], row


def test_published_eclipses():
    text = get_text("suryasiddhanta")
    for row in load_outside("inscriptions")["eclipses"]:
        kind, place = EclipseKind(row["kind"]), MORBI if "place" in row else UJJAIN
        tithi = 15 if kind is EclipseKind.LUNAR else 30
        date = IndianDate(parse_reading(row["era"]), row["year"], row["month"], tithi, eclipse=kind)
        words = DateReading(conditions=conditions_of(date), words=())
        [found] = search(text, [Query((words,), place)])
        assert (found.verdict, found.days[0]) == (Verdict.FITS, row["jdn"]), row


@pytest.mark.parametrize("bija", [False, True])
def test_sewell_and_dikshit_suppressed_months(bija):
    text = get_text("suryasiddhanta", bija=bija)
    for row in load_outside("inscriptions")["suppressed_months"]:
        saka = row["saka_expired"]
        dates = lunar_dates(text, day_number(saka + 78) + np.arange(0, 600, 10))
        suppresses = len(set(dates.month[dates.saka == saka])) == 11
        reproduced = row["reproduced_with_bija" if bija else "reproduced_without_bija"]
        assert (suppresses == row["suppressed_month"]) == reproduced, row


@pytest.mark.parametrize(
    ("year", "expunged"),
    [(311, 59), (396, 25), (481, 51), (567, 18), (652, 44), (737, 10), (823, 37), (1164, 22),
     (1249, 48), (1335, 15), (1420, 41), (1514, 16), (1599, 42)],
)  # fmt: skip
def test_sewell_and_dikshit_expunged_years(year, expunged):
    # The Indian Calendar, p. 36: from the mean Meṣa saṅkrānti, and with the bīja after 1500.
    text = get_text("suryasiddhanta", bija=year > 1500)
    autumns = [day_number(year + n, 10) for n in (-1, 0, 1)]
    found = jovian_years(text, autumns, Conventions(motions="mean"))
    assert found.expunged.tolist() == [0, expunged, 0]


@pytest.mark.parametrize("name", ["suryasiddhanta", "aryabhatiya"])
def test_sewell_northern_and_southern_years(name):
    # Indian Chronography, §171: an inscription from Anumakoṇḍa.
    text, day = get_text(name), julian_day("1163-01-19")
    assert JOVIAN_YEARS[jovian_years(text, day).running[0] - 1] == "Vyaya"
    assert JOVIAN_YEARS[southern_year(lunar_dates(text, day + 0.5).saka[0]) - 1] == "Citrabhānu"


@pytest.mark.parametrize(
    ("written", "day"),
    [
        # Fleet, Indian Antiquary 20, p. 384: the two inscriptions of Veraval.
        ("Valabhi 927 Phalguna sudi 2", (1246, 2, 19)),
        ("Valabhi 945 purnimanta Ashadha badi 13", (1264, 5, 25)),
        ("Vikrama 1320 karttikadi purnimanta Ashadha badi 13", (1264, 5, 25)),
        ("Nepal samvat 1145 Kartika sukla 1", (2024, 11, 2)),  # its New Year's Day
    ],
)
def test_other_eras(written, day):
    [found] = civil_days(get_text("suryasiddhanta"), [parse_date(written)], UJJAIN)
    assert found.jdns == [day_number(*day)]
