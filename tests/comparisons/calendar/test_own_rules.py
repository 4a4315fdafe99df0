"""A text's own calendar rules hold in every command, and wrong answers to them are refused."""

import pickle

import attrs
import numpy as np
import pytest

import siddhanta
from siddhanta import About, Body, Registry, Sphere, Unsupported, get_text
from siddhanta.calendar import Conventions, lunar_dates, new_moon, sankranti, solar_dates
from siddhanta_compare import calendar, check, compare, convert, sphere, verify
from support.faulty import registered
from support.made_calendars import (
    MONTH,
    SIGN,
    START,
    START_JDN,
    Even,
    FiveYears,
    LateSigns,
    OnlyDayLength,
    TwoMoons,
    WithMeans,
)

GREENWICH = "0,0"
MIDDLES = np.floor(START + MONTH * (np.arange(124) + 0.5)).astype(int)


def test_intercalary_months_are_where_the_text_puts_them():
    dates = lunar_dates(FiveYears(), MIDDLES, GREENWICH)
    assert np.flatnonzero(dates.intercalary).tolist() == [30, 60, 92, 122]
    regular = ~dates.intercalary
    assert dates.month[regular].tolist() == [*range(1, 13)] * 10
    assert dates.saka[regular].tolist() == np.repeat(np.arange(421, 431), 12).tolist()
    assert np.any(lunar_dates(Even(), MIDDLES, GREENWICH).intercalary != dates.intercalary)


@pytest.mark.parametrize("text", [FiveYears(), LateSigns(), TwoMoons()], ids=repr)
def test_convert_and_check_find_the_days_that_calendar_gave(text, tmp_path):
    days = calendar([f"JD{day}" for day in MIDDLES[:64]], texts=text)
    for day in days[28:33] + days[59:63]:
        assert day["jdn"] in [row["jdn"] for row in convert(day["indian_date"], texts=text)]
    lines = [f"saka,{d['saka']},{d['month_name']},{d['paksa']},{d['tithi']}" for d in days]
    file = tmp_path / "records.csv"
    file.write_text("\n".join(["era,year,month,paksa,tithi", *lines]), "utf-8")
    rows = list(check(file, texts=text))
    assert [row["jdn"] for row in rows] == [day["jdn"] for day in days], rows[0]


def test_own_sankrantis_name_the_lunar_months_too():
    assert sankranti(LateSigns(), START, [30, 45]) == pytest.approx(
        [START + SIGN + 2, START + 1.5 * SIGN], abs=1e-6
    )
    # A month is intercalary if no saṅkrānti falls between its new moons.
    signs = np.floor((MONTH * np.arange(125) - 2) / SIGN)
    found = lunar_dates(LateSigns(), MIDDLES, GREENWICH).intercalary
    assert found.tolist() == (np.diff(signs) == 0).tolist()


def test_the_own_first_day_is_used_unless_a_rule_is_named():
    days = START_JDN + np.arange(1, 6)  # the saṅkrānti is at the midnight that begins the second
    own = solar_dates(LateSigns(), days, GREENWICH)
    assert (own.month.tolist(), own.day[3:].tolist()) == ([12, 12, 12, 1, 1], [1, 2])
    named = solar_dates(LateSigns(), days, GREENWICH, Conventions(solar_rule="sunrise"))
    assert named.day.tolist() == [1, 2, 3, 4, 5]
    assert (own.solar_rule, named.solar_rule) == ("text", "sunrise")


def test_a_copy_of_the_conventions_still_names_no_rule():
    assert Conventions().solar_rule == "sunrise"
    for copy in (
        attrs.evolve(Conventions(), era="kali"),
        pickle.loads(pickle.dumps(Conventions())),
    ):
        assert solar_dates(LateSigns(), START_JDN, GREENWICH, copy).solar_rule == "text"


def test_the_result_says_which_rules_were_used():
    table = calendar("0499-06-01", texts=[LateSigns(), FiveYears()])
    assert [row["solar_rule"] for row in table] == ["text", "sunrise"]
    printed = " ".join(table.render().split())
    assert "by its own rule for late-signs, and otherwise day 1 is the sunrise" in printed
    assert "The saṅkrāntis of late-signs follow its own rule" in printed
    assert "five-years places its intercalary months by its own rule" in printed
    again = calendar("0499-06-01", texts=[LateSigns(), FiveYears()], **table.meta["conventions"])
    assert list(again) == list(table)


def test_compare_measures_the_own_rules():
    def mean(text, quantity):
        [row] = compare(499, 504, texts=text, against=Even(), quantities=quantity)
        return row["mean"]

    assert mean(LateSigns(), "sankranti") == pytest.approx(2 * 1440, abs=1e-3)
    for quantity in ("tithi_end", "new_moon"):
        assert mean(TwoMoons(), quantity) == pytest.approx(1440 * MONTH / 60, abs=1e-3)
    assert mean(FiveYears(), "month") > 0 == mean(TwoMoons(), "sankranti")


def test_a_mixture_keeps_the_rules_that_fit_its_mean_motions():
    registry = Registry()
    for text in (WithMeans(), get_text("aryabhatiya")):
        registry.register(text)
    same = registry.get("mix:means=with-means")
    assert sankranti(same, START, 0) == pytest.approx(START + 2)
    assert np.flatnonzero(lunar_dates(same, MIDDLES[:62]).intercalary).tolist() == [30, 60]
    other, source = (
        registry.get("mix:means=aryabhatiya,equations=with-means"),
        get_text("aryabhata"),
    )
    mean = Conventions(motions="mean")
    assert sankranti(other, START, 0) == pytest.approx(sankranti(source, START, 0, mean), abs=1e-6)
    lag = new_moon(other, START + 3 * MONTH) - new_moon(source, START + 3 * MONTH, mean)
    assert lag == pytest.approx(6 / 12.1907, abs=1e-4)
    assert solar_dates(other, START_JDN).solar_rule == "text"


WRONG = [
    ("last_sankranti", lambda jd: jd + 1, "not in the month before"),
    ("last_sankranti", lambda jd: START + 12 + SIGN * ((jd - START - 12) // SIGN), "far from a"),
    ("last_sankranti", lambda jd: jd * np.nan, "returned NaN"),
    ("solar_month_start", lambda jd, place: np.floor(jd) - 588466, "not the Julian day number"),
    ("solar_month_start", lambda jd, place: np.floor(jd) + 0.25, "not the Julian day number"),
    ("lunar_month", lambda jd: 0 * jd, "from 1 to 12"),
    ("lunar_month", lambda jd: FiveYears().lunar_month(jd + 6 * MONTH), "months from its Sun"),
    ("lunar_month", lambda jd: "Caitra", "where numbers are needed"),
    ("calendar_longitude", lambda body, jd: 1 / 0, "ZeroDivisionError"),
]


@pytest.mark.parametrize(("method", "answer", "reason"), WRONG)
def test_a_wrong_answer_is_a_dash_with_its_cause_and_fails_verify(method, answer, reason):
    members = {method: lambda self, *given: answer(*given), "about": About(name="bad", title="Bad")}
    with registered([type("Bad", (siddhanta.TimeReckoning, Even), members)(), Even()]):
        wrong, sound = calendar("0499-06-01", texts=["bad", "even"])
        [found] = [row for row in verify("bad") if row["check"] == "calendar"]
    assert wrong["tithi"] is None and reason in wrong["reason"] and sound["tithi"]
    assert found["outcome"] == "fail" and reason in found["detail"]


def test_a_text_need_not_invent_the_rules_that_it_lacks():
    with pytest.raises(Unsupported, match="epoch"):
        FiveYears().day_count(START)
    rows = verify(FiveYears())
    assert {row["outcome"] for row in rows if row["group"] in ("capabilities", "answers")} == {
        "pass",
        "skip",
    }


def test_a_day_length_needs_no_declination():
    verify(OnlyDayLength()).require_passed()
    [row] = compare(1900, 1901, texts=OnlyDayLength(), quantities="day_length", place="0,0")
    assert row["mean"] == pytest.approx(48, abs=0.2)  # 32 ghaṭikās against the equator's 30
    assert "no rule for declinations" in str(sphere(1900, texts=OnlyDayLength()))


def test_a_sphere_with_no_rule_at_all_fails_verify():
    empty = type("Empty", (Sphere,), {"about": About(name="empty", title="Empty")})()
    assert [row["check"] for row in verify(empty) if row["outcome"] == "fail"] == ["sphere"]


def test_a_node_needs_no_mean_motions():
    class WithNode(Even):
        bodies = (*Even.bodies, Body.MOON_NODE)

        def longitude(self, body, jd):
            return 100.0 + 0 * jd if body is Body.MOON_NODE else super().longitude(body, jd)

    assert WithNode().lunar_node(START) == 100
    with pytest.raises(Unsupported, match="node"):
        Even().lunar_node(START)


def test_ghatikas_are_counted_from_sunrise():
    # Mean sunrise is 06:00, a quarter of a day after the new moon and the saṅkrānti at START.
    options = {"texts": Even(), "place": GREENWICH, "ghatikas": True}
    table = calendar(f"JD{START_JDN}", **options)
    [day] = table
    assert day["tithi_end_ghatikas"] == pytest.approx(60 * (MONTH / 30 - 0.25), abs=1e-4)
    assert (day["sankranti_jdn"], day["daytime_ghatikas"]) == (START_JDN - 1, pytest.approx(30))
    assert day["sankranti_ghatikas"] == pytest.approx(45, abs=1e-4)
    assert "44;02" in str(table) and "45;00" in str(table)


@pytest.mark.parametrize(("last", "is_tested"), [("Naga", True), ("Sarpa", False)])
def test_a_text_may_spell_or_name_its_karanas_in_its_own_way(last, is_tested):
    class OwnKaranas(FiveYears):
        def fixed_karanas(self):
            return ("Shakuni", "Chatushpada", last)

    # Bava is the second half of the first tithi.
    rows = convert("Śaka 422 Māgha śu. 1, bavakaraṇe", texts=OwnKaranas())
    [best] = [row for row in rows if row["rank"] == 1]
    assert (best["not_tested"] == []) == is_tested
