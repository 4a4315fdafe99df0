"""Dates as sources give them, through `convert` and `check`. The days are their editors'."""

import csv
import pickle

import pytest

from siddhanta import InputError
from siddhanta.dates import WEEKDAYS, Calendar, civil_date
from siddhanta_compare import calendar, check, convert
from support.calendars import old_hindu
from support.command import refusal_of, rows_of, siddhanta

SURYA = "suryasiddhanta"


def ranked(date, **options):
    rows = [row for row in convert(date, texts=SURYA, **options) if row["rank"]]
    return sorted(rows, key=lambda row: row["rank"])


def julian(row):
    return str(civil_date(row["jdn"] or row["ran_on_jdn"], Calendar.JULIAN))


@pytest.fixture
def checked(tmp_path):
    def run(*lines, texts=SURYA, **options):
        with (path := tmp_path / "dates.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(lines)
        return check(path, texts=texts, **options)

    return run


# From the Annual Reports on Indian Epigraphy, unless another source is named. All are Julian.
@pytest.mark.parametrize(
    ("date", "day", "assumes"),
    [
        ("Śaka 1583, Kārttika 26, Sunday", "1661-10-27", "Tamil rule for the solar month"),
        ("V.S. 1400, Prathama-Vaiśākha ba. 7, Wednesday", "1343-03-19", "pūrṇimānta"),
        ("Śaka 1706 Vaiśākha śu. 5, Friday", "1784-04-12", "tithi began that day"),
        ("Śaka 1286 Mārgaśira ba. 5, Friday", "1364-12-13", "tithi began that day"),
        ("Śaka 1452, Virōdhi, Āśvīja śu. 10, Sunday", "1529-09-12", "current year"),
        ("Chēdi year 905, Āśvina śu. 6, Tuesday", "1154-09-14", "Kārttikādi"),
        ("Śaka 1456, Jaya, Makara ba. 1, Wednesday, Makhā", "1535-01-20", None),
        ("Śaka 1238, Naḷa, Tai 6, Friday", "1316-12-31", "Tamil rule for the solar month"),
        ("Kollam 755, Āḍi 2[8], Wednesday", "1580-07-27", None),
        ("Chāḷukya-Vikrama year 37, Nandana, Pushya śu. 4, Tuesday", "1112-12-24", None),
        ("Śaka 989, Plavaṅga, Paushya, Monday, Uttarāyaṇa-saṅkramaṇa", "1067-12-24", None),
        ("Śaka 953, Prajāpati, solar eclipse", "1032-01-15", None),
        ("V.S. 1755, Śaka 1620, Jyēshṭha śu. 9, Sunday", "1698-05-08", None),
        ("Vikrama 1359, Plavaṅga, Jyēshṭha ba. 6, Monday", "1303-05-06", "Kārttikādi"),
        ("Kali day 16,80,548", "1500-03-22", None),  # the Tantrasaṅgraha, after K. V. Sarma
        ("lasaṃ 476 kārttikavadi daśamyāṃ śanau", "1595-10-18", "pūrṇimānta"),  # NGMCP A 963/6
    ],
)
def test_the_editors_day_comes_first(date, day, assumes, checked):
    first = ranked(date)[0]
    assert julian(first) == day
    assert assumes is None or assumes in first["assumptions"]
    [row] = checked(["date"], [date])
    assert row["jdn"] == row["candidates"][0] == first["jdn"]


def test_a_solar_day_in_todays_nepal():
    table = convert("Bikram 2080 Chaitra 19", texts=SURYA, place="27.71,85.32")
    assert table[0]["date"] == "2024-04-01"
    assert any("kṛṣṇa 4" in row["read_as"] for row in table)
    assert "also read as: Vikrama 2080, Caitra, kṛṣṇa 4" in " ".join(table.notes)


@pytest.mark.parametrize(
    ("date", "years", "tithis"),
    [
        ("saka 97? jyestha sukla 13", range(970, 980), {13}),
        ("Śaka 14.., Māgha, śu. 12", range(1400, 1500), {12}),
        ("Śaka 120*, Māgha, śu. 15", range(1200, 1210), {15}),
        ("Śaka 970, Māgha, śu. 1?", [970], set(range(10, 16))),
        ("V.S. 116[6], Āshāḍha śu.", [1031, 1032], set(range(1, 16))),  # Caitrādi or Kārttikādi
    ],
)
def test_a_lost_digit_allows_every_value(date, years, tithis):
    rows = ranked(date)
    days = calendar([f"JDN{row['jdn']}" for row in rows], texts=SURYA)
    found = {(day["saka"], day[key]) for day in days for key in ("tithi", "omitted_tithi")}
    assert found >= {(year, tithi) for year in years for tithi in tithis}
    assert {day["saka"] for day in days} == set(years)


def test_names_with_two_meanings():
    [day] = ranked("Śaka 1472 (current), Saumya, Śrāvaṇa ba. 8")[:1]
    assert ("Jovian year Saumya" in day["read_as"], day["date"][:4]) == (True, "1549")
    date = "Year 14, Vikrama, Mārgasira, śu. 15, Monday"
    for day in ranked(date, start=1000, stop=1300)[:3]:
        [page] = calendar(day["date"], texts=SURYA)
        assert 14 in (page["southern_year"], page["jovian_year"], page["jovian_year_at_mesa"])
        assert day["not_tested"] == ["regnal year: the first year of the reign is not known"]
    date = "Year 22, Vṛischika ba. 6, Monday, Pūśam"
    assert ranked(date, start=1252, stop=1257)[0]["date"] == "1254-11-02"


@pytest.mark.parametrize(
    ("name", "sign"), [("Mēsha", 1), ("Makara", 10), ("Āvaṇi", 5), ("Tai", 10)]
)
def test_a_solar_month_is_never_a_lunar_one(name, sign, checked):
    [row] = checked(["era", "year", "month", "paksa", "tithi"], ["Śaka", 1456, name, "śu.", 9])
    assert row["jdn"] == ranked(f"Śaka 1456, {name} śu. 9")[0]["jdn"]
    assert calendar(row["date"], texts=SURYA, solar_rule="sunset")[0]["solar_month"] == sign


def test_a_stated_count_of_years_is_not_lightly_set_aside():
    # The tithi began on a Monday in the current year, and ran on one in the elapsed year.
    first, second = ranked("Śaka 370 current Kārttika śukla 12, Monday")[:2]
    assert (first["assumptions"], second["assumptions"]) == (
        ["tithi began that day"],
        ["elapsed year"],
    )


def test_the_javanese_weeks_outrank_the_tithi():
    date = "śakavarṣātīta 826, poṣya-māsa tithi tritīya kr̥ṣṇa-pakṣa, tu, pa, śu, vāra"
    first = ranked(date, place="-7.6,110.4")[0]
    assert first["date"] == "0904-12-28"  # Damais


def test_the_wuku_of_a_known_day():
    # Galungan, which Bali kept on 2 August 2023, is Wednesday Kaliwuan of Dungulan.
    [day] = calendar("2023-08-02", texts=SURYA)
    assert (day["weekday"], day["five_day"], day["wuku"]) == ("Wednesday", "Kaliwuan", "Dungulan")


HOROSCOPE = "Sun in Meṣa, Moon in Siṃha, Mars in Mīna, Mercury in Meṣa, Jupiter in Mīna, "
HOROSCOPE += "Venus in Mīna, Saturn in Meṣa"


def test_a_horoscope_with_no_year():
    # Banteay Srei, K. 842: 22 April 967, after Bywater and Lacroix.
    rows = ranked(HOROSCOPE, start=800, stop=1200, place="13.41,103.87")
    exact = {row["date"] for row in rows if not row["assumptions"]}
    assert exact == {"0967-04-20", "0967-04-21", "0967-04-22"}


def test_the_ascendant_narrows_the_day_through_the_moon():
    # The Moon leaves Siṃha early on the last day, before Tulā rises in the evening.
    def exact(sign):
        rows = ranked(f"Śaka 889, {HOROSCOPE}, ascendant in {sign}", place="13.41,103.87")
        return {row["date"] for row in rows if not row["assumptions"]}

    assert len(exact("Vṛṣabha") | exact("Mīna")) == 3
    assert exact("Vṛṣabha") != exact("Mīna")


def test_chance_is_the_share_of_the_weekdays_that_fit(checked):
    for date in ("Śaka 1706 Vaiśākha śu. 5", "V.S. 1353, Chaitra ba. 5", "Śaka 1238, Naḷa, Tai 6"):
        rows = list(checked(["date"], *([f"{date}, {day}"] for day in WEEKDAYS)))
        share = sum(row["verdict"] != "fails" for row in rows) / 7
        assert {row["chance"] for row in rows} == {share}
    assert checked(["date"], ["Śaka 1706 Vaiśākha śu. 5"])[0]["chance"] is None


@pytest.mark.parametrize(
    ("date", "element", "fault"),
    [
        ("Śaka 1456, Jaya, Makara ba. 1, Sunday, Makhā", "weekday", "Wednesday, not Sunday"),
        ("Śaka 1456, Jaya, Makara śu. 1, Wednesday, Makhā", "tithi", "kṛṣṇa 1, not śukla 1"),
        ("Śaka 1465, Jaya, Makara ba. 1, Wednesday, Makhā", "years", "Śaka 1456, not Śaka 1465"),
    ],
)
def test_the_one_element_that_would_have_to_be_wrong(date, element, fault, checked):
    [row] = checked(["date"], [date])
    assert (row["verdict"], row["candidates"], row["date"]) == ("fails", [], "1535-01-20")
    assert (row["wrong_element"], row["cause"]) == (element, fault)
    table = convert(date, texts=SURYA)
    assert (table[0]["rank"], table[0]["fits"], table[0]["date"]) == (None, False, "1535-01-20")
    assert "Nearest misses" in table.render()


def test_days_that_are_equally_likely_share_their_printed_rank():
    table = convert("Kaṉṉi, śu. 10, Monday; Tiruvōṇam", start=1250, stop=1270, texts=SURYA)
    assert [row["cost"] for row in table] == [0, 0, 0, 0.5, 1]
    assert [line[0] for line in table.sheets()[0].cells] == ["1–3", "1–3", "1–3", "4", "5"]


def test_a_search_needs_bounds():
    date = "convert 'Makara ba. 1, Wednesday'"
    assert "with --from and --to" in refusal_of(date)
    assert "with --from and --to" in refusal_of(f"{date} --from 1500")
    assert "3,000 years at most" in refusal_of(f"{date} --from -3000 --to 2000")
    assert "ends before it begins" in refusal_of(f"{date} --from 1500 --to 1400")
    with pytest.raises(InputError, match="'99999'"):
        convert("Śaka 99999, Māgha")


def test_a_span_also_narrows_a_date_that_has_a_year():
    rows = ranked("Śaka 14.., Māgha, śu. 12", start=1500, stop=1502)
    assert {row["date"][:4] for row in rows} == {"1500", "1501", "1502"}
    [row] = convert("Śaka 970, Māgha, śu. 12", start=1500, stop=1502, texts=SURYA)
    assert (row["jdn"], row["remark"]) == (None, "no day fits")


def test_both_calendars_from_1582_to_september_1752():
    rows = rows_of("calendar 1582-10-04 1582-10-15 1752-09-13 1752-09-14 --text suryasiddhanta")
    other = [row["date_in_other_calendar"] for row in rows]
    assert other == [None, "1582-10-05", "1752-09-02", None]
    printed = siddhanta("convert 'Śaka 1583, Kārttika 26, Sunday' --text suryasiddhanta").out
    assert "1661-11-06 Gregorian = 1661-10-27 Julian" in printed


def test_a_chosen_solar_rule_comes_first():
    for rule in ("sunrise", "sunset", "next-day"):
        [day] = ranked("Śaka 1583, Tulā 26, solar month", solar_rule=rule)
        assert calendar(day["date"], texts=SURYA, solar_rule=rule)[0]["solar_day"] == 26


def test_a_word_that_is_not_understood_is_named(checked):
    table = convert("Śaka 1706 Vaiśākha śu. 5, Friday, Xyzzy", texts=SURYA)
    assert "'Xyzzy'" in table.warnings[0]
    assert "'Xyzzy'" in table[0]["not_tested"][0]
    table = checked(["date"], ["Śaka 1706 Vaiśākha śu. 5, Friday, Xyzzy"])
    assert "line 2" in table.warnings[0]
    assert "'Xyzzy'" in table.render()


def test_what_a_text_lacks_is_named_and_not_counted_as_a_fit():
    table = convert("Śaka 889, Caitra śu. 5, Mars in Mīna", texts=[old_hindu()])
    assert table[0]["not_tested"][0].startswith("horoscope: ")
    assert "nothing to test it by" in " ".join(table.notes)


def test_a_file_of_free_text(checked):
    table = checked(
        ["no.", "Date", "From", "To", "place", "era"],
        [1, "18th year, Kaṉṉi, śu. 10, Monday; Tiruvōṇam", "1252.0", 1257, "", ""],
        [2, "saṃvat 494 caitra śuklacaturdaśyān somavāsare", "", "", "27.71,85.32", "Nepāla"],
        [3, "Kaṉṉi, śu. 10, Monday", "", "", "", ""],
        [4, "", "", "", "", ""],
    )
    assert table["date"] == ["1255-09-13", "1374-03-27", None, None]
    assert "the columns from and to" in table[2]["cause"]
    assert pickle.loads(pickle.dumps(table)).render() == table.render()


def test_any_element_column_may_be_empty(checked):
    whole, no_year, no_tithi = checked(
        ["era", "year", "month", "paksa", "tithi", "weekday", "naksatra", "from", "to", "date"],
        ["Śaka", 1113, "Pauṣa", "badi", 1, "Thursday", "Puṣya", "a donor", "a temple", "1192"],
        ["", "", "Pauṣa", "badi", 1, "Thursday", "Puṣya", 1190, 1194, ""],
        ["Śaka", 1113, "Pauṣa", "", "", "Thursday", "Puṣya", "", "", ""],
    )
    assert whole["date"] == no_year["date"] == no_tithi["date"] == "1192-01-02"  # Kielhorn


@pytest.mark.parametrize("stop", [1255, "1255", "A.D. 1255", "१२५५", "1255-09-13"])
def test_the_end_of_a_search_is_included(stop):
    date = "Kaṉṉi śu. 10, Monday, Tiruvōṇam"  # the editor gives 13 September 1255
    assert convert(date, start=1255, stop=stop, texts="surya")[0]["date"] == "1255-09-13"
    assert convert(date, start=1255, stop="1255-09-12", texts="surya")[0]["rank"] is None


def test_a_year_ce_that_is_far_off_is_answered_with_the_true_year():
    [row] = convert("Śaka 970 Jyeṣṭha śukla 13, Saturday, A.D. 1500", texts=SURYA)
    assert row["remark"] == f"{970 + 78} CE, not 1500 CE"


@pytest.mark.parametrize("year", ["Śaka 9922", "Śaka -10078", "La. saṃ. 8881", "A.D. 9999"])
def test_a_record_at_the_end_of_the_years_does_not_lose_the_others(checked, year):
    far = f"{year}, Virōdhi, Phālguna ba. 5, Monday, Rōhiṇī"
    first, second = checked(["date"], [far], ["Śaka 970 Jyeṣṭha śukla 13, Saturday"])
    # Five days after the full moon of Phālguna, the Moon is near Viśākhā and far from Rohiṇī.
    assert first["verdict"] == "fails"
    assert second["verdict"] == "fits"


def test_a_horoscope_may_give_the_naksatra_of_a_planet():
    [day] = calendar("1578-03-13", texts=SURYA)
    date = f"{day['indian_date']}, Moon in {day['naksatra_name']}"
    assert ranked(date)[0]["jdn"] == day["jdn"]
    assert ranked(f"{day['indian_date']}, Moon in Citrā") == []
