"""Dates from editions and catalogues, read as they are typed there."""

import numpy as np
import pytest

from siddhanta import Body, InputError, get_text
from siddhanta.calendar import Conventions, lunar_dates, solar_dates
from siddhanta.calendar.conditions import MonthKind
from siddhanta.calendar.conventions import Era
from siddhanta.calendar.elements import NAMED
from siddhanta.calendar.jovian import southern_year
from siddhanta.calendar.reading import read_date
from support.cases import load_outside

NUMBERED = ("regnal_year", "kali_day", "solar_day")
# In these the file's elements are not those of the typed words: some are added, or left out.
NOT_TYPED = {
    "kali-day": {"solar_month", "solar_day", "eclipse", "weekday", "year"},
    "chronogram": {"jovian_year"},
}


def is_read(typed):
    try:
        return read_date(typed)[0].is_understood
    except InputError:
        return False


@pytest.mark.parametrize(("kind", "least"), [("converted", 0.99), ("unconverted", 0.98)])
def test_nearly_all_dates_of_the_annual_reports_are_read(kind, least):
    records = load_outside("arie-dates")[kind]
    assert np.mean([is_read(record["typed"]) for record in records]) >= least


def near(values, actual, cycle):
    return not values or any((value - actual + 1) % cycle <= 2 for value in values)


def faults_on(jdn, conditions):
    """The elements that are more than one off on a day. Finer tests are the search's work."""
    text = get_text("suryasiddhanta")
    lunar, solar = lunar_dates(text, jdn), solar_dates(text, jdn)
    saka = int(lunar.saka[0])
    moon = text.longitude(Body.MOON, jdn - 0.46)
    is_northern = saka < 830 or any(each.era is Era.VIKRAMA for each in conditions.years)
    holds = {
        "weekday": not conditions.weekday or (jdn + 1) % 7 in conditions.weekday,
        "tithi": near(conditions.tithis, lunar.tithi[0], 30),
        "lunar month": near(conditions.lunar_month, lunar.month[0], 12),
        "solar month": not conditions.solar_month or solar.month[0] in conditions.solar_month,
        "solar day": near(conditions.solar_day, solar.day[0], 32),
        "nakṣatra": near(conditions.naksatra, int(moon * 27 / 360) + 1, 27),
        "Jovian year": is_northern or near(conditions.jovian_year, southern_year(saka), 60),
        "year": all(
            near(each.year, saka - each.era.saka_offset, 9999) for each in conditions.years
        ),
    }
    return [name for name in holds if not holds[name]]


def is_true_of_its_day(record):
    readings = read_date(record["typed"])
    return any(not faults_on(record["editor_jdn"], each.conditions) for each in readings)


def test_what_is_read_is_true_of_the_editors_day():
    records = [each for each in load_outside("arie-dates")["converted"] if each["confirmed"]]
    wrong = [record["typed"] for record in records if not is_true_of_its_day(record)]
    assert len(wrong) <= 0.01 * len(records), wrong


def expected_sets(record):
    elements = record["elements"]
    expected = {name: {elements[name]} for name in NUMBERED if name in elements}
    for element, (first, names) in NAMED.items():
        if elements.get(element) == "equinox":
            expected[element.value] = {1, 7}
        elif element in elements:
            expected[element.value] = {names.index(elements[element]) + first}
    if tithi := elements.get("tithi"):
        expected["tithi"] = {tithi} if "paksa" in elements else {tithi, tithi + 15}
    if "eclipse" in elements:
        expected["eclipse"] = {elements["eclipse"]}
    return expected


def expected_years(elements):
    years = {era: {year} for era, year in elements.get("second_years", {}).items()}
    if pattern := elements.get("year_pattern"):
        lowest, highest = (int(pattern.replace("?", digit)) for digit in "09")
        years[elements["era"]] = set(range(lowest, highest + 1))
    elif "year" in elements:
        years[elements["era"]] = {elements["year"]}
    return years


def differences(record, conditions):
    elements, expected = record["elements"], expected_sets(record)
    names = {*NUMBERED, *NAMED, "tithi", "eclipse"}
    wrong = [name for name in names if getattr(conditions, name) != expected.get(name, set())]
    if {each.era: each.year for each in conditions.years if each.year} != expected_years(elements):
        wrong.append("year")
    if conditions.paksa != elements.get("paksa"):
        wrong.append("paksa")
    if "years" in elements and elements["years"] not in [each.count for each in conditions.years]:
        wrong.append("years")
    if ("intercalary" in elements) != isinstance(conditions.month_kind, MonthKind):
        wrong.append("intercalary")
    return set(wrong) - NOT_TYPED.get(record["kind"], set())


def first_reading(record):
    era = record["elements"].get("era")
    is_unnamed = record["kind"] in ("nepala", "chronogram", "other-era")
    return read_date(record["typed"], Conventions(era=era if is_unnamed else None))[0]


def test_the_elements_of_the_records_are_read():
    records = [each for each in load_outside("records")["records"] if each["typed"]]
    found = {each["typed"]: differences(each, first_reading(each).conditions) for each in records}
    assert {typed: wrong for typed, wrong in found.items() if wrong} == {}


def test_the_horoscopes_of_the_records_are_read():
    horoscopes = [each["elements"].get("signs") for each in load_outside("records")["records"]]
    assert any(horoscopes)
    for signs in filter(None, horoscopes):
        [reading] = read_date(", ".join(f"{planet} {sign}" for planet, sign in signs.items()))
        assert [str(each) for each in reading.conditions.horoscope] == [
            f"{planet} in {sign}" for planet, sign in signs.items()
        ]
