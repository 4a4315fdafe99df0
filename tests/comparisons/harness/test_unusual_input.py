"""Dates, files and texts that are a little out of the usual way."""

import pytest

from siddhanta import About, InputError, get_text, julian_day
from siddhanta.calendar import parse_date
from siddhanta.calendar.names import karana_names
from siddhanta.calendar.reading import read_date
from siddhanta_compare import check, compare, convert, diff, verify

SURYA = "suryasiddhanta"


def saved(folder, name, *lines):
    path = folder / name
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("1827 Śakasamvat Nabhas dark 15 mandavasare", "Śaka 1827 Śrāvaṇa kṛṣṇa 30, Saturday"),
        ("Pauṣa guruvare 24 Śakavarṣa year 1864", "Śaka 1864 Pauṣa kṛṣṇa 9, Thursday"),
        ("saka 391 Aśvinī Pushya 6 su paksa", "Śaka 391 Pauṣa śukla 6, nakṣatra Aśvinī"),
        ("Śukra vadya 6 Jyeṣṭha Śaka 1018", "Śaka 1018 Jyeṣṭha kṛṣṇa 6, Friday"),
        ("Māgha śukla 1 Bhṛgudine 372 Vikrama", "Vikrama 372 Māgha śukla 1, Friday"),
        ("Māgha 28 saṃvatsare kṛ trayodaśī", "Vikrama 28 Māgha kṛṣṇa 13"),
        ("Śaka 1200 Mṛgaśira śu. 5, Maghā", "Śaka 1200 Mārgaśīrṣa śukla 5, nakṣatra Maghā"),
    ],
)
def test_a_lunisolar_date_is_read_in_any_order(written, meant):
    assert str(parse_date(written)) == meant


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("Śaka 1300, eleventh day of the waning moon of Kārttika", "Śaka 1300, Kārttika, kṛṣṇa 11"),
        ("Śaka 1300, the dark half of the moon of Māgha, 5", "Śaka 1300, Māgha, kṛṣṇa 5"),
        ("Śaka 1300, Moon in Maghā", "Śaka 1300, Moon in Maghā"),
        ("Bengali San 1200 Baishakh 5", "Bengali 1200, solar month Meṣa 5"),
    ],
)
def test_phrases_of_translations(written, meant):
    assert str(read_date(written)[0].conditions) == meant


@pytest.mark.parametrize(
    ("cells", "hint"),
    [
        ("Vaishka,3,Thursday", "Did you mean Vaiśākha"),  # it is also near a nakṣatra's name
        ("Mgha,3,Thursday", "Did you mean Māgha?"),
        ("Caitra,3,Thrsdy", "Did you mean Thursday?"),
    ],
)
def test_a_misspelt_cell_gets_a_name_of_its_column(tmp_path, cells, hint):
    path = saved(tmp_path, "a.csv", "era,year,paksa,month,tithi,weekday", f"Saka,1009,su,{cells}")
    [row] = check(path, texts=SURYA)
    assert row["verdict"] == "unreadable"
    assert hint in str(row)


def test_the_last_year_is_searched_where_the_words_include_it(tmp_path):
    date = "Virōdhi Āśvīja śu. 10 Sunday"  # 1529-09-12, by its editor
    day = round(julian_day("1529-09-12") + 0.5)
    path = saved(tmp_path, "a.csv", "date,not before,not after", f"{date},1520,1529")
    assert [row["jdn"] for row in check(path, texts=SURYA)] == [day]
    assert convert(date, start=1529, stop=1529, texts=SURYA)[0]["jdn"] == day


def test_a_file_of_observations_takes_an_era(tmp_path):
    named = saved(tmp_path, "a.csv", "date,Sun", "Śaka 1442 Caitra śukla 5,11s 25")
    bare = saved(tmp_path, "b.csv", "date,Sun", "1442 Caitra śukla 5,11s 25")
    [row] = compare(against=bare, texts=SURYA, era="saka")
    assert row["mean"] == compare(against=named, texts=SURYA)[0]["mean"]
    with pytest.raises(InputError, match=r"Leave out .*era"):
        compare(era="saka")


def test_a_mixture_keeps_its_karanas_and_jovian_years():
    own, day = get_text(SURYA), julian_day("1163-01-19")
    equations = get_text(f"mix:means=aryabhatiya,equations={SURYA}")
    assert karana_names(equations) == karana_names(own) != karana_names(get_text("aryabhatiya"))
    means = get_text(f"mix:means={SURYA},equations=aryabhatiya")
    assert means.jovian_years(day) == own.jovian_years(day)


def test_a_later_bija_is_judged_in_a_later_century():
    assert verify(f"{SURYA}:bija=true").failures == []


def test_a_text_that_cannot_say_what_it_offers_fails_once():
    class Broken(type(get_text("aryabhatiya"))):
        about = About(name="broken", title="Broken", year=500)

        def lacks(self, interface):
            return 1 / 0

    [failure] = verify(Broken()).failures
    assert "its lacks raised ZeroDivisionError" in failure["detail"]


def test_revolutions_are_exchanged_with_their_value_at_the_epoch(tmp_path):
    lines = ("format = 1", f'extends = "{SURYA}"', "[mean.sun]", "revolutions = 4320000.5")
    path = saved(tmp_path, "a.toml", *lines, 'period = "yuga"', "at_epoch = 0")
    effects = [row["arcmin"] for row in diff(SURYA, path) if row["effect_on"]]
    # Half a turn in 4,320,000 years is 10.4′ by 1050. Venus may show it a few times enlarged.
    assert len(effects) == 1
    assert 10 < effects[0] < 60
