"""The dates, hours, places and columns of a file of longitudes."""

import datetime

import openpyxl
import pytest

from siddhanta import Body, InputError, find_place, get_text, julian_day
from siddhanta_compare import compare
from siddhanta_compare.observations.model import Series
from siddhanta_compare.observations.residuals import instants
from support.command import rows_of, siddhanta
from support.longitudes import made_file, read, saved

DAY = 2424530  # 14 January 1926
MIDNIGHT_UT = DAY - 0.5
UJJAIN_MIDNIGHT = MIDNIGHT_UT - (75 + 46 / 60) / 360
SURYA = get_text("suryasiddhanta")
DAYLIGHT = SURYA.daylight(DAY, find_place("Ujjain"))
INDIAN, INDIAN_DAY = "Śaka 970 Jyeṣṭha śukla 13", round(julian_day("1048-05-28T12:00"))


@pytest.mark.parametrize(
    ("date", "hour", "jd"),
    [
        ("1926-01-14", "", MIDNIGHT_UT),
        ("14 January 1926", "06:00", MIDNIGHT_UT + 0.25),
        ("14/01/1926 6 pm", "", MIDNIGHT_UT + 0.75),
        ("1/14/1926", "12:00 am", MIDNIGHT_UT),
        ("1926-01-14T11:30+05:30", "", MIDNIGHT_UT + 0.25),
        ("1926-01-14", "11:30 IST", MIDNIGHT_UT + 0.25),
        ("1926-01-14", "6", MIDNIGHT_UT + 0.25),
        ("1926-01-14 06:00 LMT", "", UJJAIN_MIDNIGHT + 0.25),
        ("1926-01-14 midnight", "", UJJAIN_MIDNIGHT),
        ("1926-01-14, at noon", "", UJJAIN_MIDNIGHT + 0.5),
        ("1926-01-14", "mean sunrise", UJJAIN_MIDNIGHT + 0.25),
        ("1926-01-14", "Sunrise", DAYLIGHT.sunrise),
        ("1926-01-14 2h after sunset", "", DAYLIGHT.sunset + 2 / 24),
        ("1926-01-14 15;30 gh", "", DAYLIGHT.sunrise + 15.5 / 60),
        ("1926-01-14", "१५ घटी ३० पल", DAYLIGHT.sunrise + 15.5 / 60),
        (f"kali:{DAY - 588466}", "15-30 nāḍīs after sunrise", DAYLIGHT.sunrise + 15.5 / 60),
        (f"Kali {DAY - 588466} sunrise", "", DAYLIGHT.sunrise),
        (f"JDN {DAY}", "noon", UJJAIN_MIDNIGHT + 0.5),
        ("JD2424529.75", "", 2424529.75),
        *(
            (each, "", 2424529.75)
            for each in ("2424529.75", "2,424,529.75", "2.424.529,75", "2.42452975E+06")
        ),
        ("Nabonassar 885 Thoth 1", "", julian_day("Nabonassar 885 Thoth 1")),
        ("Hadrian 17 Payni 20/21", "11;15h after noon", julian_day("Hadrian 17 Payni 20 11;15h")),
        (INDIAN, "", SURYA.daylight(INDIAN_DAY, find_place("Ujjain")).sunrise),
        (f"{INDIAN}, midnight", "", UJJAIN_MIDNIGHT - DAY + INDIAN_DAY + 1),
    ],
)
def test_the_instant_of_a_row(date, hour, jd, tmp_path):
    found = read(tmp_path, "date\ttime\tsun", f"{date}\t{hour}\t100")
    assert instants(SURYA, found)[0] == pytest.approx(jd, abs=1e-7)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("01/02/1926,,sun,1", "day or the month"),
        ("45000,,sun,1", "spreadsheet"),
        ("1926-02-30,,sun,1", "30"),
        ("1926-01-14 noon,sunrise,sun,1", "two hours"),
        ("1926-01-14,25:00,sun,1", "not a time"),
        ("1926-01-14,0.25,sun,1", "not an hour"),
        ("JD2424529.75,noon,sun,1", "takes no hour"),
        ("Caitra śukla 5,,sun,1", "year of an era"),
        ("Śaka 970 Jyeṣṭha,,sun,1", "may be"),
        ("yesterday,,sun,1", "not a date"),
        (",,sun,1", "no date"),
        ("1926-01-14,,,1", "no body"),
        ("1926-01-14,,marz,1", "Did you mean mars"),
        ("1926-01-14,,sun,", "no longitude"),
    ],
)
def test_a_bad_row_is_named(row, cause, tmp_path):
    found = read(tmp_path, "date,hour,body,longitude", row, "1926-01-14,,sun,1")
    [bad] = found.bad_rows
    assert (bad.line, len(found)) == (2, 1)
    assert cause in bad.cause


def test_what_is_assumed_is_said_with_its_lines(tmp_path):
    lines = "date,sun", "1926-01-14,1", "1926-01-14 06:00 UT,1", f"{INDIAN},1"
    assert read(tmp_path, *lines).assumptions == {
        "Where no hour is given, 00:00 UT is assumed": [2],
        "Where no hour is given, sunrise is assumed": [4],
        "Sunrise is each text's own, at Ujjain": [4],
    }
    at_noon = read(tmp_path, *lines, hour="noon")
    assert at_noon.jd[:2] == pytest.approx([UJJAIN_MIDNIGHT + 0.5, MIDNIGHT_UT + 0.25], abs=1e-7)


def test_a_row_may_have_its_own_place(tmp_path):
    found = read(
        tmp_path, "date;place;sun", "1926-01-14 noon;Greenwich;1", "1926-01-14 noon;0,90;1"
    )
    assert found.jd.tolist() == [DAY, DAY - 0.25]


def test_a_column_for_each_body(tmp_path):
    header = "ahargaṇa,ghaṭikās,Ravi,mean Moon,Kuja (deg),Rāhu,Ketu,folio"
    found = read(tmp_path, header, "1836064,15 30,1,2,–,4,184,3r", "1836065,0,1,x,3,,,3v")
    assert found.series == (
        Series(Body.SUN), Series(Body.MOON, is_mean=True), Series(Body.MARS),
        Series(Body.MOON_NODE), Series(Body.MOON_NODE, is_ketu=True),
    )  # fmt: skip
    assert found.longitude.tolist() == [1, 2, 4, 184, 1, 3]
    assert instants(SURYA, found)[0] == pytest.approx(DAYLIGHT.sunrise + 15.5 / 60, abs=1e-7)
    assert [row.line for row in found.bad_rows] == [3]
    assert found.warnings == ("Columns not used: 'folio'.",)


def test_a_column_for_each_place_of_a_value(tmp_path):
    lines = "jd,graha,rāśi,degrees,minutes", "2e6,sun,4,20,15", "2000000,sun,4,20,15"
    found = read(tmp_path, *lines, "2000000,sun,Leo,20,", "2000000,sun,4,,", "2000000,sun,4,40,")
    assert found.longitude.tolist() == [140.25, 140, 135]
    assert [row.line for row in found.bad_rows] == [2, 6]


def test_a_workbook_with_dates_times_and_numbers(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Date", "Time", "Planet", "Longitude"])
    book.active.append([datetime.date(1926, 1, 14), datetime.time(6), "Sun", 270.25])
    book.save(tmp_path / "places.xlsx")
    [row] = compare(against=tmp_path / "places.xlsx", texts=SURYA, samples=True)
    assert (row["jd_ut"], row["reference"], row["line"]) == (MIDNIGHT_UT + 0.25, 270.25, 2)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["date,colour", "1926-01-14,red"], "date, body and longitude"),
        (["date,sun", "1926-01-14,red"], "no longitude that can be used. Line 2"),
        (["date,sun,moon,mars,venus", *["x,1,2,3,4"] * 25_001], "more than 100,000 values"),
    ],
)
def test_a_file_that_cannot_be_used(lines, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, *lines)


def test_compare_gives_the_text_minus_the_file(tmp_path):
    offsets = {Body.MOON: 0.5}
    path, _ = made_file(tmp_path, "suryasiddhanta", decimals=5, degrees=offsets, spoil=False)
    rows = rows_of(f"compare --against {path} --text suryasiddhanta --body moon --body mars")
    assert [(row["body"], row["n"]) for row in rows] == [("moon", 9), ("mars", 8)]
    assert [row["mean"] for row in rows] == pytest.approx([-30, 0], abs=1e-3)
    assert rows == compare(against=path, texts=SURYA, bodies=["moon", "mars"]).rows


def test_a_file_is_in_the_own_frame_unless_one_is_named(tmp_path):
    path = saved(tmp_path, "jd,ketu", f"{DAY},{(SURYA.longitude('rahu', DAY) + 180) % 360:.6f}")
    line = f"compare --against {path} --text suryasiddhanta"
    assert rows_of(line)[0]["mean"] == pytest.approx(0, abs=1e-3)
    tropical = rows_of(f"{line} --frame tropical")[0]["mean"]
    assert tropical == pytest.approx(60 * SURYA.ayanamsa(DAY), abs=1e-3)


def test_a_canon_file_is_still_a_text_whatever_its_suffix(tmp_path):
    for name in ("mine.toml", "mine.txt"):
        path = saved(
            tmp_path,
            "format = 1",
            'name = "mine"',
            'title = "Mine"',
            'extends = "ardharatrika"',
            name=name,
        )
        table = compare(500, 501, against=path, texts="ardharatrika", quantities="longitude")
        assert set(table["rms"]) == {0}


def test_compare_refuses_what_does_not_go_with_its_reference(tmp_path):
    path, _ = made_file(tmp_path, "suryasiddhanta")
    before = path.read_bytes()
    for line, cause in (
        (f"--against {path} --from 1000 --to 1100", "Leave out --from, --to"),
        (f"--against {path} --quantity latitude", "only longitudes"),
        (f"--against {path} --body uranus", "no value for Uranus"),
        (f"--against {path} --output {path}", path.name),
        (f"--against {tmp_path / 'absent.csv'}", "Cannot read"),
        ("--hour noon", "Leave out --hour"),
    ):
        outcome = siddhanta(f"compare {line}")
        assert outcome.code == 2
        assert cause in outcome.err
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("date", "cause"),
    [
        ("Jyeṣṭha śukla 13", "needs the year of an era"),
        (f"{INDIAN} Aśvinī", "No day fits"),  # the Moon is then on the other side of the zodiac
    ],
)
def test_an_indian_date_without_one_day_is_left_out(date, cause, tmp_path):
    found = read(tmp_path, "date,sun", f"{date},100", f"{INDIAN},100")
    [bad] = found.bad_rows
    assert (bad.line, found.line.tolist()) == (2, [3])
    assert cause in bad.cause


def test_the_figure_against_a_file_has_each_difference_in_its_bodys_panel(tmp_path):
    path, _ = made_file(tmp_path, "suryasiddhanta", count=14, decimals=4, degrees=0.5, spoil=False)
    panels = compare(against=path, texts="suryasiddhanta", bodies=["sun", "mars"]).plot().axes
    assert [axes.get_title("left") for axes in panels] == ["Sun", "Mars"]
    for axes in panels:
        assert axes.lines[-1].get_ydata() == pytest.approx([-30, -30], abs=0.01)
