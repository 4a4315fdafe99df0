"""Derived events under jumps and rounding, over split spans, and against dense scans."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import get_text, julian_day, mix
from support.made_texts import EPOCH, FIRST_STATION, Made, looping

QUICK = settings(max_examples=40, deadline=None, derandomize=True)
STATIONS = [FIRST_STATION, 400 - FIRST_STATION]
START = julian_day(1150)


@QUICK
@given(at=st.floats(100, 300), size=st.floats(-0.3, 0.3))
def test_a_jump_neither_adds_a_station_nor_moves_one(at, size):
    text = Made(lambda days: looping(days) + size * (days > at))
    found = text.stations("jupiter", EPOCH, EPOCH + 400)
    assert [event.jd - EPOCH for event in found] == pytest.approx(STATIONS, abs=0.3)


@pytest.mark.parametrize(
    ("rough", "days_out"),
    [
        (lambda days: np.round(looping(days) * 60) / 60, 2),
        (lambda days: looping(np.floor(days)), 2),
        (lambda days: np.floor(60 * days) / 60 + np.floor(60 * (looping(days) - days)) / 60, 4),
    ],
    ids=["whole minutes", "once a day", "a sum of rounded terms"],
)
def test_rounded_positions_have_each_event_once(rough, days_out):
    for search in ("stations", "sign_entries", "naksatra_entries"):
        found, smooth = (
            getattr(text, search)("jupiter", EPOCH + 10, EPOCH + 3990)
            for text in (Made(rough), Made())
        )
        assert [(e.what, e.details.get("number")) for e in found] == [
            (e.what, e.details.get("number")) for e in smooth
        ]
        assert [e.jd for e in found] == pytest.approx([e.jd for e in smooth], abs=days_out)


@QUICK
@given(every=st.floats(20, 90), size=st.floats(-0.25, 0.25), offset=st.floats(0, 30))
def test_each_entry_leaves_the_part_that_the_one_before_entered(every, size, offset):
    text = Made(lambda days: offset + looping(days) + size * (days % every) / every)
    found = text.naksatra_entries("jupiter", EPOCH, EPOCH + 2000)
    numbers = [event.details["number"] for event in found]
    steps = [1 if event.details["motion"] == "direct" else 26 for event in found]
    assert len(found) >= 12
    assert (np.diff(numbers) % 27).tolist() == steps[1:]


SEARCHES = {
    "conjunctions": lambda text, *span: text.conjunctions("mercury", "venus", *span),
    "stations": lambda text, *span: text.stations("mercury", *span),
    "signs": lambda text, *span: text.sign_entries("mercury", *span),
    "naksatras": lambda text, *span: text.naksatra_entries("saturn", *span),
    "oppositions": lambda text, *span: text.oppositions("moon", *span),
    "elongations": lambda text, *span: text.greatest_elongations("mercury", *span),
    "heliacal": lambda text, *span: text.heliacal_events("mercury", *span, "Ujjain"),
    "crescents": lambda text, *span: text.first_crescents(*span, "Ujjain"),
    "patas": lambda text, *span: text.patas(*span),
}


@pytest.mark.parametrize("kind", SEARCHES)
@settings(max_examples=4, deadline=None, derandomize=True)
@given(which=st.integers(0, 100), offset=st.sampled_from([0, 1e-7, 0.4, -3]))
def test_two_spans_give_what_their_sum_gives(kind, which, offset):
    text, search, stop = get_text("aryabhatiya"), SEARCHES[kind], START + 700
    whole = search(text, START, stop)
    cut = np.clip(whole[which % len(whole)].jd + offset, START, stop).item()
    parts = search(text, START, cut) + search(text, cut, stop)
    assert [(e.what, e.jd) for e in parts] == [(e.what, e.jd) for e in whole]


@pytest.mark.parametrize("kind", SEARCHES)
def test_an_empty_or_reversed_span_has_no_events(kind):
    text = get_text("aryabhatiya")
    assert SEARCHES[kind](text, START, START) == SEARCHES[kind](text, START, START - 900) == []


@pytest.mark.parametrize("name", ["siromani", "grahalaghava", "khandakhadyaka", "aryabhatiya"])
@pytest.mark.parametrize("body", ["mercury", "mars", "saturn"])
def test_entries_and_stations_agree_with_a_dense_scan(name, body):
    text, step = get_text(name), 0.1
    grid = START + step * np.arange(40_000)
    longitudes, span = text.longitude(body, grid), (grid[0], grid[-1])
    changes = np.flatnonzero(np.diff(longitudes // 30)) + 1
    entries = text.sign_entries(body, *span)
    assert [event.jd for event in entries] == pytest.approx(grid[changes] - step / 2, abs=step / 2)
    assert [event.details["number"] for event in entries] == list(longitudes[changes] // 30 + 1)
    # A table may let a planet waver, so there are more turns than stations. The sky counts them.
    stations, unwrapped = text.stations(body, *span), np.unwrap(longitudes, period=360)
    assert [e.what for e in stations] == [e.what for e in get_text("sky").stations(body, *span)]
    for event in stations:
        near = np.abs(grid - event.jd) < 15
        side = 1 if event.what == "turns retrograde" else -1
        assert event.jd == pytest.approx(grid[near][np.argmax(side * unwrapped[near])], abs=step)


def test_a_mixture_has_the_events_of_its_own_positions():
    text = mix(means="suryasiddhanta", equations="siromani")
    (event,) = text.oppositions("jupiter", START, START + 399)
    lead = text.longitude("jupiter", event.jd) - text.longitude("sun", event.jd)
    assert (lead % 360, event.derived) == (pytest.approx(180, abs=1e-5), True)


def test_a_text_without_longitudes_has_no_searches():
    assert not hasattr(get_text("goladipika"), "stations")
