"""Any day is found again, however it is written and whichever elements are dropped."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, get_text
from siddhanta.calendar.conventions import Era
from siddhanta.calendar.names import SIGNS, written_tithi
from siddhanta.calendar.search.days import with_neighbours
from siddhanta.dates import civil_date, day_number
from siddhanta_compare import calendar, convert

SURYA = "suryasiddhanta"
DAYS = st.integers(0, 9999).map(lambda n: day_number(1130) + n * 7919 % 300_000)
PLACES = st.sampled_from(["Ujjain", "8.5,77", "27.71,85.32", "-7.6,110.4"])


def elements_of(day, era, solar):
    """Each element of a calendar's row in words. The first is the year."""
    text, instant = get_text(SURYA), day["day_start_jd_ut"]
    planets = (Body.MARS, Body.JUPITER, Body.MOON)
    signs = {body: SIGNS[int(text.sidereal_longitude(body, instant) // 30)] for body in planets}
    year = f"{era.label} {day['era_year']}"
    month = [day["month_name"], written_tithi(day["tithi"])]
    if solar:
        year = day["solar_date"].split(",")[0]
        month = [
            f"solar month {day['solar_month_name']}",
            f"solar day {day['solar_day']}",
            month[1],
        ]
    return [
        year,
        *month,
        day["weekday"],
        f"nakṣatra {day['naksatra_name']}",
        f"yoga {day['yoga_name']}",
        f"karaṇa {day['karana_name']}",
        f"Jovian year {day['jovian_year_name']}",
        f"{day['six_day']}, {day['five_day']}, wuku {day['wuku']}",
        f"Kali day {day['kali_day']}",
        *(f"{body.label} in {sign}" for body, sign in signs.items()),
    ]


@settings(max_examples=60)
@given(
    jdn=DAYS,
    place=PLACES,
    era=st.sampled_from(Era),
    solar=st.booleans(),
    style=st.fixed_dictionaries(
        {
            "months": st.sampled_from(["amanta", "purnimanta"]),
            "years": st.sampled_from(["elapsed", "current"]),
            "solar_rule": st.sampled_from(["sunrise", "sunset", "midnight", "next-day"]),
        }
    ),
    kept=st.lists(st.booleans(), min_size=14, max_size=14).filter(lambda kept: any(kept[1:10])),
)
def test_a_day_is_found_again(jdn, place, era, solar, style, kept):
    options = {"texts": SURYA, "place": place, "era": era.value, **style}
    [day] = calendar(f"JDN{jdn}", **options)
    elements = elements_of(day, era, solar or bool(era.first_sign))
    words = ", ".join(each for each, keep in zip(elements, kept, strict=False) if keep)
    if not kept[0]:
        options |= {"start": civil_date(jdn).year - 1, "stop": civil_date(jdn).year + 2}
    assert jdn in [row["jdn"] for row in convert(words, **options) if row["rank"]], words


@pytest.mark.parametrize("era", Era)
@settings(max_examples=3)
@given(jdn=DAYS)
def test_the_calendars_own_words_are_read_back_with_no_options(era, jdn):
    [day] = calendar(f"JDN{jdn}", texts=SURYA, era=era.value)
    name = day["jovian_year_name" if era is Era.LAKSMANASENA else "southern_year_name"]
    with_name = f"{day['indian_date']}, Jovian year {name}"
    for words in (day["indian_date"], day["solar_date"], with_name):
        found = [row for row in convert(words, texts=SURYA) if row["jdn"] == jdn]
        assert found[0]["rank"] <= 2, words  # a tithi may be repeated


@given(days=st.lists(st.integers(-50, 50), max_size=20), reach=st.integers(0, 4))
def test_days_with_their_neighbours(days, reach):
    expected = sorted({day + step for day in days for step in range(-reach, reach + 1)})
    assert with_neighbours(np.array(days, dtype=np.int64), reach).tolist() == expected
