import csv
import io
import zipfile

import openpyxl
import pytest

from siddhanta import InputError
from siddhanta_compare.analyses.records.table import EXAMPLE, check
from support.calendars import old_hindu
from support.cases import ROOT
from support.command import refusal_of, result_of, rows_of, siddhanta

HEADER = "era,year,month,paksa,tithi,weekday"
KALANJAR = "Vikrama,1188,Kārttika,śukla,8,Saturday"
KALANJAR_DAY = 2134459
PLAIN = f"{HEADER}\n{KALANJAR}\n"


@pytest.fixture
def checked(tmp_path):
    def run(content, texts="suryasiddhanta", **options):
        path = tmp_path / "records"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return check(path, texts=texts, **options)

    return run


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


TABLE = [HEADER.split(","), ["Vikrama", 1188, "Kārttika", "śukla", 8.0, "Saturday"]]


def test_the_example_gives_the_published_days():
    rows = rows_of("check --example --text suryasiddhanta")
    assert [(row["date"], row["reading"]) for row in rows] == [
        ("0484-06-21", None), ("0979-11-06", None), ("1042-01-18", "pūrṇimānta"),
        ("1087-04-08", None), ("1094-03-19", None), ("1124-08-14", None), ("1131-10-31", None),
        ("1175-08-21", "tithi began that day"), ("1192-01-02", None), ("1246-02-19", None),
        ("1264-05-25", "pūrṇimānta"), ("1268-01-20", "tithi began that day"),
        ("1690-05-19", "Kārttikādi"), ("1817-06-23", None),
    ]  # fmt: skip
    assert all(r["verdict"] == ("fits-other-reading" if r["reading"] else "fits") for r in rows)
    assert rows[0]["source"].startswith("Fleet")


def test_the_wheel_ships_the_same_example():
    assert EXAMPLE.read_bytes() == (ROOT / "examples" / "records.csv").read_bytes()


def test_the_summary_ranks_the_texts():
    result = result_of("check --example")
    summary = result["meta"]["summary"]
    scores = [(line["fits"], line["fits-other-reading"]) for line in summary]
    assert scores == sorted(scores, reverse=True)
    for line in summary:
        verdicts = [row["verdict"] for row in result["rows"] if row["text"] == line["text"]]
        assert (line["fits"], line["fails"]) == (verdicts.count("fits"), verdicts.count("fails"))
    assert (summary[0]["rank"], summary[-1]["rank"]) == (1, None)


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("utf-16-be"),
        PLAIN.encode("utf-32"),
        PLAIN.replace(",", ";"),
        PLAIN.replace(",", "\t").replace("\n", "\r"),
        PLAIN.replace(",", " ,\xa0").upper(),
        "Dates, by year and month\n\n,,,\n" + PLAIN.replace("\n", "\r\n,,,\r\n\r\n"),
        "sep=;\n" + PLAIN.replace(",", ";") + HEADER.replace(",", ";"),
        "era,वर्ष,मास,पक्ष,तिथि,वार\nविक्रम संवत्,११८८,कार्तिक,शुक्ल पक्ष,अष्टमी,शनिवार",
        f'{HEADER}\nV.S.,"1,188",8,bright half,8.0,Sat.',
        "Tithi,Month,Year,Era,Pakṣa,eclipse,place\n8th,nija Kartika,1.188E+03,samvat,sudi,n/a,-",
        workbook(notes=[["Read me"]], dates=[["A title"], [], *TABLE]),
    ],
    ids=range(13),
)
def test_the_same_table_saved_another_way(checked, content):
    [row] = checked(content)
    assert (row["jdn"], row["verdict"]) == (KALANJAR_DAY, "fits")


def test_a_code_page_is_named_and_never_guessed(checked):
    content = f"{HEADER}\nVikrama,1188,Kârttika,sudi,8,Saturday".encode("cp1252")
    with pytest.raises(InputError, match=r"Line 2 .* 0xE2.*encoding='cp1252'"):
        checked(content)
    assert [row["jdn"] for row in checked(content, encoding="cp1252")] == [KALANJAR_DAY]
    with pytest.raises(InputError, match="no encoding"):
        checked(content, encoding="klingon")


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (b"Saka,97.5,Magha,sudi,1,", "'97.5' is not a whole number"),
        (b"Saka,970,Mgha,sudi,1,", "There is no month 'Mgha'. Did you mean Māgha?"),
        (b"Saka,970,13,sudi,1,", "no lunar month 13"),
        (b"Saka,,Magha,sudi,1,", "the columns from and to"),
        (b"Saka,,,,,", "date is missing"),
        (b"Saka,970,Magha,sudi,1.5,", "not a whole number"),
        (b"Saka,970,Magha,sudi,1,3", "Write its name"),
        (b"Hijra,970,Magha,sudi,1,", "no era 'Hijra'"),
        (b",970,Magha,sudi,1,", "era is missing"),
        (b"Saka,99999,Magha,sudi,1,", "out of range"),
        (b"Saka,970,M?gha,sudi,1,", "lost letters"),
        (b"Saka,970,M\xe2gha,sudi,1,", "lost letters"),
        (b'Saka,970,"Magha,sudi,1,', "not closed"),
        (b"Saka,970,Magha,sudi,1,,more", "7 cells"),
        (b"x" * 200_000, "characters"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_one_bad_row_never_loses_the_others(checked, bad, cause):
    table = checked(PLAIN.encode() + bad + f"\n{KALANJAR}\n{KALANJAR}".encode())
    rows = list(table)
    assert [row["verdict"] for row in rows] == ["fits", "unreadable", "fits", "fits"]
    assert rows[1]["cause"].startswith("Line 3: ")
    assert cause in rows[1]["cause"]
    assert "Line 3: " in table.render()


def test_a_stray_byte_in_another_column_is_reported(checked):
    table = checked(f"{HEADER},note\n{KALANJAR},a\n{KALANJAR},b\n{KALANJAR},".encode() + b"\xeb")
    assert [row["verdict"] for row in table] == ["fits"] * 3
    assert "Letters were lost from the file, first on line 4." in table.notes


def test_an_unknown_place_is_not_taken_for_ujjain(checked):
    [row] = checked(f"{HEADER},place\n{KALANJAR},Kalanjar")
    assert "The place 'Kalanjar' is not known" in row["cause"]


def test_a_cell_of_several_lines_keeps_the_numbering(checked):
    rows = list(checked(f'{HEADER},note\n{KALANJAR},"a\nb"\n{KALANJAR},c'))
    assert [(row["line"], row["note"]) for row in rows] == [(2, "a\nb"), (4, "c")]


def test_a_record_that_fails_says_what_failed(checked):
    rows = checked(
        "era,year,month,paksa,tithi,naksatra,eclipse\n"
        "saka,1113,pausa,badi,1,Mula,\nsaka,1744,pausa,sudi,5,,\nvikrama,1036,sravana,,,,moon"
    )
    assert [(row["verdict"], row["cause"]) for row in rows] == [
        ("fails", "Puṣya, not Mūla"),
        ("fails", "Pauṣa is suppressed in that year"),
        ("fails", "no lunar eclipse"),
    ]


def test_an_eclipse_is_tested_at_the_records_place(checked):
    # The eclipse of 6 November 979 was at 21:33 UT: by night in India, and by day in the Pacific.
    header, record = "era,year,month,paksa,tithi,eclipse,place", "vs,1036,kartika,sudi,15,yes"
    india, pacific = checked(f"{header}\n{record},Dhar\n{record},0 -150", "sky")
    assert (india["verdict"], india["tested"]) == ("fits", ["eclipse"])
    assert "eclipse below the horizon" in pacific["reading"]
    [row] = checked(f"{header}\n{record},Dhar", [old_hindu()])
    assert (row["tested"], "no rules for eclipses" in row["reason"]) == ([], True)


def test_a_record_outside_the_ephemeris_loses_no_other(checked):
    rows = list(checked(f"{PLAIN}kali,1,caitra,sudi,5,Friday\nsaka,2922,magha,sudi,5,", "sky"))
    assert [row["verdict"] for row in rows] == ["fits", None, None]
    assert "ephemeris covers" in rows[1]["reason"]


def test_other_columns_pass_through_and_overwrite_nothing(checked):
    table = checked(f"{HEADER},text,verdict,record_text,Line,a,a\n{KALANJAR},T,V,R,L,=1+1,@x")
    [row] = table
    assert (row["text"], row["verdict"], row["line"]) == ("suryasiddhanta", "fits", 2)
    passed = ("record_record_text", "record_verdict", "record_text", "record_Line")
    assert [row[key] for key in passed] == list("TVRL")
    [written] = csv.DictReader(io.StringIO(table.render("csv")))
    assert (written["a"], written["a (12)"]) == ("'=1+1", "'@x")


def test_a_formula_without_a_stored_value_is_kept_as_text(checked):
    [row] = checked(workbook(dates=[[*TABLE[0], "note"], [*TABLE[1], "=1+1"]]))
    assert (row["jdn"], row["note"]) == (KALANJAR_DAY, "=1+1")


def test_the_era_may_be_given_for_the_whole_table(checked):
    content = "year,month,paksa,tithi\n1188,kartika,sudi,8"
    assert [row["jdn"] for row in checked(content, era="vikrama")] == [KALANJAR_DAY]
    with pytest.raises(InputError, match="give `era`"):
        checked(content)


def test_several_sheets_need_a_choice(checked):
    content = workbook(north=TABLE, south=TABLE)
    with pytest.raises(InputError, match="'north', 'south'"):
        checked(content)
    assert checked(content, sheet="South").meta["sheet"] == "south"


def archive(name, content):
    with zipfile.ZipFile(
        buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as file:
        file.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: "", "has no header"),
        (lambda: HEADER, "no records below"),
        (lambda: "era,year,month\nsaka,1,1", "no column tithi"),
        (lambda: f"{HEADER},Year\n", "column year twice"),
        (lambda: b"\x7fELF" + bytes(60) + b"main", "is not text"),
        (lambda: b"\xd0\xcf\x11\xe0", "not a valid xlsx, xls"),
        (lambda: archive("a.txt", "a"), "not a valid xlsx"),
        (lambda: workbook(dates=TABLE)[:900], "not a valid xlsx"),
        (lambda: HEADER + "\n1,2,3" * 20_001, "more than 20,000 records"),
        (lambda: archive("s.xml", "<row><c></c></row>" * 30_000), "more than 20,000 records"),
        (lambda: HEADER + ",x" * 300, "more than 200 columns"),
        (lambda: " " * 10_000_001, "larger than 10 MB"),
        (lambda: archive("s.xml", " " * 50_000_001), "unpacks to more than 50 MB"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_files_that_are_refused(checked, make, cause):
    with pytest.raises(InputError, match=cause):
        checked(make())


def test_the_command_needs_a_file_or_the_example(tmp_path):
    assert "either a file of records or --example" in refusal_of("check")
    assert "Cannot read" in refusal_of(["check", tmp_path / "absent.csv"])
    assert "Cannot read" in refusal_of(["check", tmp_path])
    assert "Texts by fit" in siddhanta("check --example --text suryasiddhanta").out


@pytest.mark.parametrize(
    "cells",
    [
        "adhika Āśvina,no,śukla,5,",
        "nija Āśvina,yes,śukla,5,",
        "Āśvina,,kṛṣṇa,pūrṇimā,",
        "Āśvina,,śukla,amāvāsyā,",
        "Āśvina Caitra,,śukla,5,",
        "Āśvina,,śukla kṛṣṇa,5,",
        "Āśvina,,śukla,5,Saturday Sunday",
    ],
)
def test_cells_that_contradict_each_other_get_no_verdict(checked, cells):
    [row] = checked(f"era,year,month,intercalary,paksa,tithi,weekday\nsaka,1744,{cells}\n")
    assert row["verdict"] == "unreadable"
    assert "Keep one" in row["cause"]


def test_an_editors_gloss_in_a_cell_is_no_contradiction(checked):
    [row] = checked("era,year,month,paksa,tithi,weekday\nsaka,970,Caitra (Jyeṣṭha),śu.,13,Saturday")
    assert (row["verdict"], row["date"]) == ("fits", "1048-05-28")
