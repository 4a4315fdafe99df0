"""The almanac laid out for people: a page for each of a few days, or a line for each of many."""

from collections.abc import Callable, Iterable, Sequence

from siddhanta.calendar.conventions import Era
from siddhanta.calendar.indian_date import Reading
from siddhanta.calendar.names import JOVIAN_YEARS, LUNAR_MONTHS, SIGNS, written_tithi
from siddhanta.date_format import DateFormat
from siddhanta.dates import format_instant
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.output.table import DASH, DisplayTable, Row, cell

MOST_PAGES = 7
_MARK = "≠"

_Writer = Callable[[Row], str]


def legend(days: int, almanac: Almanac) -> str:
    clock = almanac.context.date_format.clock_name
    parts = [
        "The date is that at sunrise.",
        f"Times are {clock}; +1 is the next day by that clock.",
        *[f"{_MARK} marks where the texts disagree."] * (len(almanac.texts) > 1),
    ]
    if days > MOST_PAGES:
        parts.append("(2) is the second day of a repeated tithi, and * precedes an omitted one.")
        parts += ["One --text, or --format csv, gives the rest."] * (len(almanac.texts) > 1)
    return " ".join(parts)


def sheets(by_day: Iterable[list[Row]], days: int, almanac: Almanac) -> list[DisplayTable]:
    if days <= MOST_PAGES:
        return [_page(rows, almanac) for rows in by_day]
    return _span(by_day, almanac)


def _time(key: str, date_format: DateFormat) -> _Writer:
    def write(row: Row) -> str:
        if row[key] is None:
            return DASH
        minutes = round((row[key] + 0.5 + date_format.clock_longitude / 360 - row["jdn"]) * 1440)
        days = f" {minutes // 1440:+}".replace("-", "−") if minutes // 1440 else ""
        return format_instant(row[key], longitude=date_format.clock_longitude)[-5:] + days

    return write


def _instant(key: str, date_format: DateFormat) -> _Writer:
    return lambda row: date_format.format(row[key])


def _named(key: str, names: Sequence[str] = (), none: str = DASH) -> _Writer:
    """The value, or its name in a list that counts from 1."""
    return lambda row: none if row[key] is None else names[row[key] - 1] if names else row[key]


def _year(reading: Reading) -> _Writer:
    return lambda row: str(reading.year(12 * row["kali"] + row["month"] - 1))


def _tithi(row: Row) -> str:
    return written_tithi(row["tithi"])


def _solar_date(row: Row) -> str:
    return f"{row['solar_month_name']} {row['solar_day']}"


def _expunged(row: Row) -> str:
    none = DASH if row["jovian_year"] is None else "none"
    return _named("expunged_jovian_year", JOVIAN_YEARS, none)(row)


def _cells(rows: Sequence[Row], write: _Writer) -> list[str]:
    return [DASH if row["tithi"] is None else write(row) for row in rows]


def _marked(cells: Sequence[str]) -> str:
    return _MARK * (len(set(cells) - {DASH}) > 1)


def _page(rows: list[Row], almanac: Almanac) -> DisplayTable:
    date_format, conventions, day = almanac.context.date_format, almanac.conventions, rows[0]
    eras = dict.fromkeys([conventions.era or Era.SAKA, Era.SAKA, Era.VIKRAMA, Era.KALI])
    lines: list[list[str]] = []

    def add(label: str, write: _Writer, *, compared: bool = True, if_any: str = "") -> None:
        if not if_any or any(row[if_any] for row in rows):
            cells = _cells(rows, write)
            lines.append([label, _marked(cells) * compared, *cells])

    sunrise = _time("sunrise_jd_ut", date_format)
    add("sunrise", lambda row: sunrise(row).replace(DASH, "none"), compared=False)
    for era in eras:
        add(f"{era.label} year", _year(Reading.of(conventions, era)))
    add("month", _named("month_name"))
    add(
        "month suppressed",
        _named("suppressed_month", LUNAR_MONTHS, "none"),
        if_any="suppressed_month",
    )
    add("tithi", _tithi)
    add("tithi ends", _time("tithi_end_jd_ut", date_format), compared=False)
    add("tithi repeated", lambda row: cell(row["repeated"]), if_any="repeated")
    add("next tithi omitted", lambda row: cell(bool(row["omitted_tithi"])), if_any="omitted_tithi")
    for limb, label in (("naksatra", "nakṣatra"), ("yoga", "yoga"), ("karana", "karaṇa")):
        add(label, _named(f"{limb}_name"))
        add(f"{label} ends", _time(f"{limb}_end_jd_ut", date_format), compared=False)
    add("solar date", _solar_date)
    add("saṅkrānti", _instant("sankranti_jd_ut", date_format), compared=False)
    add("next saṅkrānti", _instant("next_sankranti_jd_ut", date_format), compared=False)
    add("Jupiter's year", _named("jovian_year_name"))
    add("the same at Meṣa", _named("jovian_year_at_mesa", JOVIAN_YEARS))
    add("expunged year", _expunged, if_any="expunged_jovian_year")
    add("southern cycle", _named("southern_year", JOVIAN_YEARS))
    title = (
        f"{day['weekday']} ({day['vara']}) {day['date']}, {day['calendar'].capitalize()}: "
        f"Kali day {day['kali_day']}, JDN {day['jdn']}"
    )
    return DisplayTable(title, ["", "", *(row["text"] for row in rows)], lines, 2)


def _flags(row: Row) -> str:
    return " (2)" * bool(row["repeated"]) + "*" * bool(row["omitted_tithi"])


def _short_date(row: Row) -> str:
    month = "adh. " * row["intercalary"] + LUNAR_MONTHS[row["scheme_month"] - 1][:4]
    half, number = _tithi(row).split()
    return f"{month} {half[:2]} {number}{_flags(row)}"


def _span(by_day: Iterable[list[Row]], almanac: Almanac) -> list[DisplayTable]:
    date_format, labels = almanac.context.date_format, [text.label for text in almanac.texts]
    whole: list[tuple[str, _Writer]] = [
        ("year", lambda row: str(row["era_year"])),
        ("month", _named("month_name")),
        ("tithi", lambda row: _tithi(row) + _flags(row)),
        ("ends", _time("tithi_end_jd_ut", date_format)),
        ("nakṣatra", _named("naksatra_name")),
        ("ends", _time("naksatra_end_jd_ut", date_format)),
        ("yoga", _named("yoga_name")),
        ("ends", _time("yoga_end_jd_ut", date_format)),
        ("karaṇa", _named("karana_name")),
        ("ends", _time("karana_end_jd_ut", date_format)),
        ("solar", _solar_date),
    ]
    lines: list[list[str]] = []
    entries: dict[tuple[int, int], dict[str, str]] = {}
    years: dict[tuple[int, str], dict[str, dict[str, None]]] = {}
    for rows in by_day:
        day = [rows[0]["date"], rows[0]["weekday"][:3]]
        if len(rows) == 1:
            lines.append([*day, *(_cells(rows, write)[0] for _, write in whole)])
        else:
            differs = set(rows[0]["differs"]) & {"saka", "month", "intercalary", "tithi"}
            lines.append([*day, _MARK * bool(differs), *_cells(rows, _short_date)])
        for row in rows:
            if row["tithi"] is not None:
                entry = entries.setdefault((row["solar_saka"], row["solar_month"]), {})
                if row["text"] not in entry:
                    entry[row["text"]] = date_format.format(row["sankranti_jd_ut"])
                for year, what, name in _events(row):
                    years.setdefault((year, what), {}).setdefault(row["text"], {})[name] = None
    headings = [heading for heading, _ in whole] if len(labels) == 1 else ["", *labels]
    entry_lines = [
        [str(year), SIGNS[month - 1], *(each.get(label, DASH) for label in labels)]
        for (year, month), each in sorted(entries.items())
    ]
    year_lines = [
        [str(year), what, *(", ".join(each.get(label, DASH)) for label in labels)]
        for (year, what), each in sorted(years.items())
    ]
    return [
        DisplayTable("Days", ["date", "day", *headings], lines, 2 + len(headings)),
        DisplayTable("Saṅkrāntis", ["Śaka", "sign", *labels], entry_lines, 2),
        *[DisplayTable("Years (Śaka, elapsed)", ["Śaka", "", *labels], year_lines, 2)]
        * bool(year_lines),
    ]


def _events(row: Row) -> list[tuple[int, str, str]]:
    """What the day shows of its year."""
    events = [
        (row["saka"], "intercalary", LUNAR_MONTHS, row["intercalary"] and row["month"]),
        (row["saka"], "suppressed", LUNAR_MONTHS, row["suppressed_month"]),
    ]
    if row["sankranti_jd_ut"] <= row["day_start_jd_ut"] < row["next_sankranti_jd_ut"]:
        year = row["solar_saka"]
        events += [
            (year, "Jupiter's year at Meṣa", JOVIAN_YEARS, row["jovian_year_at_mesa"]),
            (year, "Jupiter's year expunged", JOVIAN_YEARS, row["expunged_jovian_year"]),
        ]
    return [(year, what, names[number - 1]) for year, what, names, number in events if number]
