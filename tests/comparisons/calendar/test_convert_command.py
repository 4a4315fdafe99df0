from support.command import refusal_of, result_of, rows_of, siddhanta

SURYA = "--text suryasiddhanta"
# The repeated and the omitted tithi are Calendrica's, which uses the bīja.
BIJA = "--text suryasiddhanta:bija=true"


def test_one_day():
    [row] = rows_of(f"convert Vikrama 1188 Kārttika sudi 8 {SURYA}")
    assert (row["jdn"], row["date"], row["weekday"]) == (2134459, "1131-10-31", "Saturday")


def test_a_repeated_tithi_has_two_days():
    rows = rows_of(f"convert 'vikrama 981 pausa sukla 14' {BIJA}")
    assert [row["date"] for row in rows] == ["0924-12-12", "0924-12-13"]


def test_an_omitted_tithi_has_none_and_says_when_it_ran():
    line = f"convert 'vikrama 1831 margasirsa sukla 6' {BIJA}"
    [row] = rows_of(line)
    assert (row["jdn"], row["omitted"], row["ran_on_date"]) == (None, True, "1774-12-08")
    assert row["remark"] == "omitted tithi: it ran on Thursday 1774-12-08"
    assert "omitted tithi ran that day" in siddhanta(line).out


def test_a_month_that_does_not_exist():
    [row] = rows_of(f"convert 'saka 1744 pausa sukla 5' {SURYA}")
    assert (row["jdn"], row["remark"]) == (None, "Pauṣa is suppressed in that year")
    [row] = rows_of(f"convert 'saka 1744 adhika jyestha sukla 5' {SURYA}")
    assert "no intercalary Jyeṣṭha" in row["remark"]


def test_the_readings_that_kielhorn_tried():
    # Indian Antiquary 19, no. 47. He adopts the Tuesday, and rejects the two Kārttikādi days.
    rows = rows_of(f"convert 'vikrama 1534 sravana sudi 5 tuesday' {SURYA}")
    fits = {row["date"]: (row["reading"], row["fits"]) for row in rows}
    assert fits["1477-07-15"] == ("elapsed, Caitrādi, amānta", True)
    assert fits["1478-08-03"] == ("elapsed, Kārttikādi, amānta", False)
    assert fits["1478-07-04"] == ("elapsed, Kārttikādi, amānta, adhika", False)
    assert [row["stated"] for row in rows] == [True] + [False] * (len(rows) - 1)


def test_a_naksatra_tests_the_date():
    # Kielhorn, Epigraphia Indica 7, Chola no. 60: Puṣya until 3 h 56 m after sunrise.
    def stated(naksatra):
        row = rows_of(f"convert 'saka 1113 pausa badi 1 {naksatra}' {SURYA}")[0]
        return row["date"], row["fits"], row["remark"]

    assert stated("pusya") == ("1192-01-02", True, None)
    assert stated("aslesa") == ("1192-01-02", True, "nakṣatra began that day")
    assert stated("hasta") == ("1192-01-02", False, "Puṣya, not Hasta")


def test_the_reading_in_force_is_printed():
    meta = result_of(f"convert 'kalacuri 793 purnimanta phalguna badi 9' {SURYA}")["meta"]
    assert (meta["months"], meta["years"], meta["new_year"]) == (
        "pūrṇimānta",
        "elapsed",
        "Āśvinādi",
    )


def test_the_sky_outside_its_ephemeris():
    rows = {row["text"]: row for row in rows_of("convert 'kali 10 caitra sukla 5'")}
    assert rows["suryasiddhanta"]["date"].startswith("-3091")
    assert "ephemeris covers" in rows["sky"]["reason"]
    assert "outside the ephemeris" in refusal_of("convert 'kali 10 caitra sukla 5' --text sky")


def test_a_date_that_cannot_be_read():
    assert "no element of a date" in refusal_of("convert 'lorem ipsum'")
