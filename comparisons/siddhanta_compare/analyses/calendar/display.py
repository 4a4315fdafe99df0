"""The almanac laid out for people: a page for each of a few days, or a line for each of many."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import frozen

from siddhanta.angles import format_sexagesimal
from siddhanta.calendar import names
from siddhanta.calendar.conventions import USUAL, Conventions, Era
from siddhanta.calendar.elements import JAVANESE_WEEKS, Element, week_name
from siddhanta.calendar.jovian import southern_year
from siddhanta.calendar.names import JOVIAN_YEARS, LUNAR_MONTHS, NAKSATRAS, SIGNS, YOGAS
from siddhanta.date_format import DateFormat
from siddhanta.dates import KALI_JDN, weekday
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.compute import CalendarDay, Days, Entry
from siddhanta_compare.output.table import DASH, DisplayTable, cell

MOST_PAGES = 7
_MARK = "≠"
_COLUMNS_FOR_ONE_TEXT = (
    "year", "month", "tithi", "ends", "nakṣatra", "ends", "yoga", "ends", "karaṇa", "ends",
    "solar date",
)  # fmt: skip
_RARE_LINES = ("month suppressed", "tithi repeated", "next tithi omitted", "expunged year")
_REGIONAL_ERAS = [era for era in Era if era not in (Era.SAKA, Era.VIKRAMA, Era.KALI)]
_TIME_LINES = (
    "sunrise", "tithi ends", "nakṣatra ends", "yoga ends", "karaṇa ends",
    "saṅkrānti", "next saṅkrānti", "daytime",
)  # fmt: skip


@frozen
class Layout:
    """How days are written. With `ghatikas`, times are counted from sunrise and not by a clock."""

    date_format: DateFormat
    conventions: Conventions
    ghatikas: bool = False

    @property
    def times(self) -> str:
        return "ghaṭikās after sunrise" if self.ghatikas else self.date_format.clock_name

    def sankranti(self, entry: Entry) -> str:
        """Return the day and time of the saṅkrānti that began the entry's solar month."""
        if not self.ghatikas:
            return self.date_format.format(entry.sankranti_jd_ut)
        day = self.date_format.format_day(entry.sankranti_jdn)
        return f"{day} {_ghatikas(entry.sankranti_ghatikas)}"

    def time(self, jd: float, jdn: int) -> str:
        """Return the time on the clock, with +1 or −1 if it then shows another day than `jdn`."""
        minutes = round((jd + 0.5 + self.date_format.clock_longitude / 360) * 1440)
        days_later, minute = divmod(minutes - 1440 * jdn, 1440)
        time = f"{minute // 60:02}:{minute % 60:02}"
        return f"{time} {days_later:+}".replace("-", "−") if days_later else time

    def ending(self, entry: Entry, limb: Element, jdn: int, *, short: bool = False) -> str:
        """Return when a tithi or the like ends. A time that is not `short` has its ghaṭikās too."""
        end = entry.endings.get(limb)
        if end is None:
            return DASH
        if self.ghatikas:
            return _ghatikas(end.ghatikas)
        time = self.time(end.jd_ut, jdn)
        return time if short else f"{time} ({_ghatikas(end.ghatikas)})"


def _ghatikas(value: float | None) -> str:
    return DASH if value is None else format_sexagesimal(value, 1)


def legend(days: Days, layout: Layout) -> str:
    """Return the note that explains the marks of `display_days`."""
    note = f"The date is that at sunrise. Times are {layout.times}: "
    if layout.ghatikas:
        note += "5;06 is 5 ghaṭikās and 6 palas, and the next sunrise is at 60."
    else:
        note += "+1 is the next day by that clock, and −1 the day before. In brackets are ghaṭikās "
        note += "and palas after sunrise."
    several_texts = len(days.answers) > 1
    if several_texts:
        note += f" {_MARK} marks where the texts disagree."
    if len(days.jdns) > MOST_PAGES:
        note += " (2) is the second day of a repeated tithi, and * means that the next is omitted."
        if several_texts:
            note += " For the rest of the almanac, choose one text or save the table as CSV."
    return note


def display_days(days: Days, layout: Layout) -> list[DisplayTable]:
    """Lay the days out as pages, or as lines followed by their saṅkrāntis and years."""
    if len(days.jdns) <= MOST_PAGES:
        return [*(_page(day, layout) for day in days), _other_eras(days, layout.date_format)]
    labels, clock = list(days.answers), layout.times
    lines = []
    sankrantis: dict[tuple[int, int], dict[str, str]] = defaultdict(dict)
    years: dict[tuple[int, str], dict[str, list[str]]] = defaultdict(dict)
    can_tell = set()
    for day in days:
        lines.append(_line(day, layout))
        for label, entry in day.entries.items():
            if not isinstance(entry, Entry):
                continue
            of_month = sankrantis[entry.solar_saka, entry.solar_month]
            if label not in of_month:
                of_month[label] = layout.sankranti(entry)
            for year, kind, name in _year_events(entry):
                can_tell.add((label, kind))
                if name and name not in years[year, kind].setdefault(label, []):
                    years[year, kind][label].append(name)
    sankranti_lines = [
        [str(year), SIGNS[month - 1], *(times.get(t, DASH) for t in labels)]
        for (year, month), times in sorted(sankrantis.items())
    ]
    year_lines = []
    for (year, kind), found in sorted(years.items()):
        cells = [
            ", ".join(found.get(t, ["none"])) if (t, kind) in can_tell else DASH for t in labels
        ]
        year_lines.append([str(year), kind, *cells])
    headings = ["date", "day", *(_COLUMNS_FOR_ONE_TEXT if len(labels) == 1 else ["", *labels])]
    tables = [
        DisplayTable(f"Days (times in {clock})", headings, lines, len(headings)),
        DisplayTable(f"Saṅkrāntis ({clock})", ["Śaka", "sign", *labels], sankranti_lines, 2),
        DisplayTable("Years (elapsed), within these days", ["Śaka", "", *labels], year_lines, 2),
    ]
    return [table for table in tables if table.cells]


def _other_eras(days: Days, date_format: DateFormat) -> DisplayTable:
    """Lay out the regional eras that have begun, and the Javanese weeks.

    Texts that agree share a line.
    """
    lines = []
    for day in days:
        entries = {label: each for label, each in day.entries.items() if isinstance(each, Entry)}
        by_years = defaultdict(list)
        for label, entry in entries.items():
            years = {era.label: entry.year(era, USUAL) for era in _REGIONAL_ERAS}
            by_years[", ".join(f"{era} {n}" for era, n in years.items() if n > 0)].append(label)
        six, five, wuku = (week_name(week, day.jdn) for week in JAVANESE_WEEKS)
        lines.append([date_format.format_day(day.jdn), f"{six}, {five}, wuku {wuku}"])
        for said, labels in by_years.items():
            by = f" ({describe.agreeing(labels, [*entries])})" if len(by_years) > 1 else ""
            if said:
                lines.append(["", said + by])
    return DisplayTable("Javanese weeks, and other eras in their usual count", ["", ""], lines, 2)


def _name(number: int | None, among: Sequence[str]) -> str:
    """Return the name in a list that counts from 1, or nothing."""
    return among[number - 1] if number else ""


def _year_events(entry: Entry) -> Iterator[tuple[int, str, str]]:
    """Yield what a day shows of its year: the Śaka year, a kind of event, and its name if any."""
    yield entry.saka, "intercalary", LUNAR_MONTHS[entry.month - 1] if entry.intercalary else ""
    # A suppressed Caitra belongs to the year after that of the month which suppresses it.
    year = entry.saka + 1 if entry.suppressed_month == 1 else entry.saka
    yield year, "suppressed", _name(entry.suppressed_month, LUNAR_MONTHS)
    # On the first or last day of a solar month, the Sun may be in another sign at sunrise.
    in_its_sign = entry.sankranti_jd_ut <= entry.day_start_jd_ut < entry.next_sankranti_jd_ut
    if entry.jovian_year and in_its_sign:
        year = entry.solar_saka
        yield year, "Jupiter's year at Meṣa", _name(entry.jovian_year_at_mesa, JOVIAN_YEARS)
        yield year, "Jupiter's year expunged", _name(entry.expunged_jovian_year, JOVIAN_YEARS)


def _line(day: CalendarDay, layout: Layout) -> list[str]:
    """Return a day as one line: the whole almanac of one text, or the dates of several."""
    start = [layout.date_format.format_day(day.jdn), weekday(day.jdn)[:3]]
    entry, *others = day.entries.values()
    if others:
        differs = set(day.differs()) & {"saka", "month", "intercalary", "tithi"}
        dates = [_short_date(e) if isinstance(e, Entry) else DASH for e in day.entries.values()]
        return [*start, _MARK if differs else "", *dates]
    if not isinstance(entry, Entry):
        return start + [DASH] * len(_COLUMNS_FOR_ONE_TEXT)
    date = entry.indian_date
    return [
        *start,
        str(entry.year(date.reading.era, layout.conventions)),
        names.written_month(date.month, date.intercalary),
        names.written_tithi(entry.tithi) + _marks(entry),
        layout.ending(entry, Element.TITHI, day.jdn),  # a line has room for one long ending
        NAKSATRAS[entry.naksatra - 1],
        layout.ending(entry, Element.NAKSATRA, day.jdn, short=True),
        YOGAS[entry.yoga - 1],
        layout.ending(entry, Element.YOGA, day.jdn, short=True),
        entry.karana_name,
        layout.ending(entry, Element.KARANA, day.jdn, short=True),
        f"{SIGNS[entry.solar_month - 1]} {entry.solar_day}",
    ]


def _marks(entry: Entry) -> str:
    return (" (2)" if entry.repeated else "") + ("*" if entry.omitted_tithi else "")


def _short_date(entry: Entry) -> str:
    half, number = names.paksa_of(entry.tithi), names.number_in_paksa(entry.tithi)
    date = f"{LUNAR_MONTHS[entry.indian_date.month - 1][:4]} {half[:2]} {number}{_marks(entry)}"
    return f"adh. {date}" if entry.intercalary else date


def _page(day: CalendarDay, layout: Layout) -> DisplayTable:
    """Lay out a day's almanac, with a column for each text."""
    columns = [
        _column(entry, day.jdn, layout) if isinstance(entry, Entry) else {}
        for entry in day.entries.values()
    ]
    lines = []
    for label in max(columns, key=len) or ["tithi"]:
        cells = [column.get(label, DASH) for column in columns]
        values = set(cells) - {DASH}
        if label not in _RARE_LINES or values - {"no", "none"}:
            disagree = len(values) > 1 and label not in _TIME_LINES
            lines.append([label, _MARK if disagree else "", *cells])
    date = describe.written_day(day.jdn, layout.date_format, named=True)
    title = (
        f"{weekday(day.jdn)} ({names.vara_name(day.jdn)}) {date}: "
        f"Kali day {day.jdn - KALI_JDN}, JDN {day.jdn} (times in {layout.times})"
    )
    return DisplayTable(title, ["", "", *day.entries], lines, 2)


def _column(entry: Entry, jdn: int, layout: Layout) -> dict[str, str]:
    """Return one text's cells on a page, each under the label of its line."""
    date, date_format, conventions = entry.indian_date, layout.date_format, layout.conventions
    eras = (date.reading.era, Era.SAKA, Era.VIKRAMA, Era.KALI)
    expunged = _name(entry.expunged_jovian_year, JOVIAN_YEARS) or "none"
    clock = f" {date_format.clock_name}" if layout.ghatikas else ""
    cells = {
        "sunrise": layout.time(entry.sunrise_jd_ut, jdn) + clock if entry.sunrise_jd_ut else "none",
        **{f"{e.label} year": str(entry.year(e, conventions)) for e in eras},
        "month": names.written_month(date.month, date.intercalary),
        "month suppressed": _name(entry.suppressed_month, LUNAR_MONTHS) or "none",
        "tithi": names.written_tithi(entry.tithi),
        "tithi ends": layout.ending(entry, Element.TITHI, jdn),
        "tithi repeated": cell(entry.repeated),
        "next tithi omitted": cell(entry.omitted_tithi is not None),
        "nakṣatra": NAKSATRAS[entry.naksatra - 1],
        "nakṣatra ends": layout.ending(entry, Element.NAKSATRA, jdn),
        "yoga": YOGAS[entry.yoga - 1],
        "yoga ends": layout.ending(entry, Element.YOGA, jdn),
        "karaṇa": entry.karana_name,
        "karaṇa ends": layout.ending(entry, Element.KARANA, jdn),
        "solar date": f"{SIGNS[entry.solar_month - 1]} {entry.solar_day}",
        "saṅkrānti": layout.sankranti(entry),
        "next saṅkrānti": date_format.format(entry.next_sankranti_jd_ut),
        "Jupiter's year": _name(entry.jovian_year, JOVIAN_YEARS) or DASH,
        "Jupiter's year at Meṣa": _name(entry.jovian_year_at_mesa, JOVIAN_YEARS) or DASH,
        "expunged year": expunged if entry.jovian_year else DASH,
        "southern cycle": JOVIAN_YEARS[southern_year(entry.saka) - 1],
    }
    if layout.ghatikas:
        del cells["next saṅkrānti"]
        cells["daytime"] = _ghatikas(entry.daytime_ghatikas)
    return cells
