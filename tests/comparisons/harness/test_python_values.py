"""Other libraries' dates go in, and tables come out that can cross to another process."""

import datetime
import pickle
from functools import partial

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from skyfield.api import load

import siddhanta_compare as sc

NOONS = [
    datetime.datetime(1926, 1, 14, 12),
    datetime.datetime.fromisoformat("1926-01-14T17:30+05:30"),
    np.datetime64("1926-01-14T12:00"),
    pd.Timestamp("1926-01-14 12:00"),
    load.timescale().ut1(1926, 1, 14, 12),
]
TEXT = "suryasiddhanta"
WITH_A_DATE = [
    lambda when: sc.positions(when, texts=TEXT, bodies="moon")["longitude"],
    lambda when: sc.compare(when, 1927, texts=TEXT, bodies="sun", quantities="longitude")["rms"],
    lambda when: sc.deviations(TEXT, start=500, stop=when)["best_year"],
    lambda when: sc.budget(TEXT, "sun", start=when, stop=1940)["rms"],
    lambda when: sc.explain(TEXT, "moon", when)["value"],
    lambda when: sc.run_rule(TEXT, "ayanamsa", {"jd": when})["value"],
]


@pytest.mark.parametrize("function", WITH_A_DATE)
def test_a_time_object_means_what_the_written_date_does(function):
    expected = function("1926-01-14T12:00")
    for noon in NOONS:
        assert function(noon) == pytest.approx(expected, abs=1e-6)


def test_an_old_date_object_is_gregorian_also_as_the_input_of_a_rule():
    julian = sc.run_rule(TEXT, "ayanamsa", {"jd": "1000-01-01"})
    assert sc.run_rule(TEXT, "ayanamsa", {"jd": datetime.date(1000, 1, 6)})[-1] == julian[-1]


def test_many_times_at_once():
    days = pd.date_range("1926-01-14", periods=2)
    for many in (days, days.to_numpy(), pd.Series(days), load.timescale().ut1(1926, 1, [14, 15])):
        assert sc.positions(many, texts=TEXT, bodies="sun")["jd_ut"] == [2424529.5, 2424530.5]


WITH_FIGURES = [
    partial(sc.compare, 1000, 1001, step=47, texts=TEXT, quantities=["speed", "tithi"]),
    partial(sc.compare, 1000, 1001, step=47, texts=TEXT, quantities="sunrise", samples=True),
    partial(sc.deviations, [TEXT, "goladipika"]),
    partial(sc.budget, [TEXT, "goladipika"]),
]
WITHOUT_FIGURES = [
    sc.texts,
    partial(sc.positions, 1000),
    partial(sc.explain, TEXT, "eclipse", 1000),
    partial(sc.rules, TEXT),
    partial(sc.run_rule, TEXT, "kranti", {"tropical": 45}),
    partial(sc.verify, "ardharatrika"),
]


@pytest.mark.parametrize("make", [*WITH_FIGURES, *WITHOUT_FIGURES])
def test_a_table_survives_pickling(make):
    table = make()
    copy = pickle.loads(pickle.dumps(table))
    for format in ("table", "json"):
        assert copy.render(format) == table.render(format)
    if make in WITH_FIGURES:
        assert isinstance(copy.plot(), Figure)
