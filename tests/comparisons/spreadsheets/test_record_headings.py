import pytest

from siddhanta_compare import check
from support.workbooks import ods, xls, xlsx

HEADER = "era,year,month,paksa,tithi"
KALANJAR = "Vikrama,1188,Kārttika,śukla,8"  # Kielhorn: Saturday, 31 October 1131
KALANJAR_DAY = 2134459
# The eclipse of 6 November 979 was at 21:33 UT: by night in India, and by day in the Pacific.
ECLIPSE_HEADER, ECLIPSE = f"{HEADER},eclipse", "vs,1036,kartika,sudi,15,yes"


@pytest.fixture
def checked(tmp_path):
    def run(content, texts="suryasiddhanta", **options):
        path = tmp_path / "upload"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return check(path, texts=texts, **options)

    return run


@pytest.mark.parametrize(
    "heading",
    ["Day of week", "day_of_the_week", "Week-day (vāra)", "Day", "vāsara", "ವಾರ", "கிழமை", "বার"],
)
def test_a_wrong_weekday_fails_under_any_heading(checked, heading):
    table = checked(f"{HEADER},{heading}\n{KALANJAR},Monday")
    assert (table["cause"], table.warnings) == (["Saturday, not Monday"], [])


@pytest.mark.parametrize(
    "header",
    [
        "Era,Year no.,Lunar month,Half,Lunar day",
        "era,संवत्,मास (month),पक्ष,तिथि / tithi",
        "era,ವರ್ಷ,ಮಾಸ,ಪಕ್ಷ,ತಿಥಿ",
        "era,ஆண்டு,மாதம்,பட்சம்,திதி",
        "era,వర్షం,మాసం,పక్షం,తిథి",
        "era,year,month,paksa,day",
    ],
)
def test_other_headings_for_the_date(checked, header):
    table = checked(f"{header}\n{KALANJAR}")
    assert (table["jdn"], table.warnings) == ([KALANJAR_DAY], [])


def test_a_star_and_a_leap_month_are_read_and_keep_their_keys(checked):
    rows = checked(f"{HEADER},Star,leap month\n{KALANJAR},Aśvinī,\n{KALANJAR},,yes")
    assert rows["Star"] == ["Aśvinī", ""]
    assert rows[0]["cause"].endswith("not Aśvinī")
    assert rows[1]["cause"] == "that year has no intercalary Kārttika"


def test_the_editors_conversion_is_named_as_not_used(checked):
    more = "Year (CE),date,day,from,latitude,star,asterism"
    table = checked(f"{HEADER},{more}\n{KALANJAR},1131,1131-10-31,31,temple,25,,Mūla")
    assert (table["jdn"], table["verdict"]) == ([KALANJAR_DAY], ["fits"])
    unused = ["Year (CE)", "date", "day", "from", "latitude", "asterism"]
    assert table.meta["unused_columns"] == unused
    for format in ("table", "csv", "json", "markdown", "latex"):
        assert "Columns not used" in table.render(format)


def test_a_solar_date_in_columns(checked):
    [row] = checked("era,year,solar month,day,weekday\nSaka,1583,Kārttigai,26,")
    [same] = checked('date\n"Śaka 1583, Kārttigai 26"')
    assert row["jdn"] == same["jdn"] is not None


def test_a_weekday_beside_a_written_date_is_tested(checked):
    date = '"V.S. 1188, Kārttika śu. 8'
    lines = [f'{date}",Monday,1131', f'{date}",Saturday,1131', f'{date}, Saturday",Saturday,1131']
    table = checked("\n".join(["date,weekday,year", *lines]))
    assert table["verdict"] == ["fails", "fits", "fits"]
    assert table.meta["unused_columns"] == ["year"]


def test_a_plain_list_of_dates_needs_no_quotation_marks(checked):
    assert checked("date\nV.S. 1188, Kārttika, śu. 8, Saturday")["jdn"] == [KALANJAR_DAY]


@pytest.mark.parametrize(
    ("headings", "india", "pacific"),
    [
        ("latitude,longitude", "22.6,75.3", "0,-150"),
        ("Lat. (°N),Long", '"22,6","75,3"', "0° 30′ S,150 W"),
        ("lat,lng", "2.26E+01,７５．３", "0,-1.5e2"),
        ("place,lat,lon", "Dhar,,", "Unknown atoll,0,-150"),
        ("coordinates", '"22.6, 75.3"', "0 -150"),
        ("location", "Dhar", "0 -150"),
    ],
)
def test_the_place_in_other_columns(checked, headings, india, pacific):
    table = checked(f"{ECLIPSE_HEADER},{headings}\n{ECLIPSE},{india}\n{ECLIPSE},{pacific}")
    assert (table[0]["verdict"], table.warnings) == ("fits", [])
    assert "eclipse below the horizon" in table[1]["reading"]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [("25,", "longitude is missing"), ("95,80", "latitude lies"), ("25 E,80 N", "not a number")],
)
def test_bad_coordinates_spoil_only_their_record(checked, cells, cause):
    table = checked(f"{HEADER},lat,lon\n{KALANJAR},{cells}\n{KALANJAR},,")
    assert table["verdict"] == ["unreadable", "fits"]
    assert cause in table[0]["cause"]
    assert table.warnings == ["Records that could not be read: line 2."]


def test_an_unknown_location_is_checked_at_the_usual_place_with_a_warning(checked):
    table = checked(f"{HEADER},location\n{KALANJAR},Kalanjar")
    assert table["jdn"] == [KALANJAR_DAY]
    assert "Ujjain" in table.warnings[0] and "line 2" in table.warnings[0]


@pytest.mark.parametrize("make", [xlsx, xls, ods])
def test_a_merged_era_outranks_the_option(checked, make):
    date = KALANJAR.split(",")
    log = [["date", "change"], ["2020-01-01", "typed"]]
    sheets = {"log": log, "dates": [HEADER.split(","), date, [None, *date[1:]]]}
    table = checked(make(sheets, merges=[(1, 2, 0)]), era="saka")
    assert table["jdn"] == [KALANJAR_DAY] * 2
    assert table.meta["unused_sheets"] == ["log"]


def test_a_date_in_the_title_is_not_the_header(checked):
    assert checked(f"Date,2020-01-01\nBy me\n{HEADER}\n{KALANJAR}")["jdn"] == [KALANJAR_DAY]
