"""Reading a file of dated longitudes. A bad row is named, and the others are still read."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from os import PathLike
from pathlib import Path

import numpy as np
from attrs import define, evolve

from siddhanta import Body, InputError, Place, find_place
from siddhanta.bodies import INNER_PLANETS
from siddhanta.names import quoted
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.observations import notation
from siddhanta_compare.observations.columns import COLUMNS, Layout, without_blanks
from siddhanta_compare.observations.dates import DateReader, IndianDay, Instant, day_comes_first
from siddhanta_compare.observations.hours import read_hour
from siddhanta_compare.observations.indian_dates import find_indian_days
from siddhanta_compare.observations.model import MOST_VALUES, BadRow, Observations, Series
from siddhanta_compare.observations.values import Form, Value, from_places, read_value
from siddhanta_compare.spreadsheets.reader import Record, read_records

MOST_PLACES = 1000
_MEAN_INNER_PLANET = "The mean place of Mercury or Venus is taken as its śīghrocca"


def read_observations(
    path: str | PathLike[str],
    almanac: Almanac,
    *,
    hour: str | None = None,
    mean: bool = False,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Observations:
    """Read a file of dated longitudes, or raise `InputError` if no value in it can be used.

    Parameters
    ----------
    path
        Any table that `check` reads.
    almanac
        The place, calendar and clock, and the texts and conventions that find Indian dates.
    hour
        The hour of the rows that give none, such as ``"sunrise"``.
    mean
        Whether the longitudes are mean ones, where the file does not say.
    encoding, sheet
        The code page of a file that is not Unicode, and the worksheet.
    """
    if not isinstance(path, str | PathLike):
        raise InputError(f"{quoted(path)} is not the name of a file.")
    usual_hour = None if hour is None else read_hour(str(hour))
    file, name = read_records(Path(path), COLUMNS, encoding, sheet), str(path)
    layout = Layout.of([*file.found, *file.unused_columns], name)
    rows = [(record, without_blanks({**record.cells, **record.values})) for record in file.records]
    if sum(layout.count(cells) for _, cells in rows) > MOST_VALUES:
        raise InputError(f"{name} has more than {MOST_VALUES:,} values. Split it up.")
    if len({cells.get("place") for _, cells in rows}) > MOST_PLACES:
        raise InputError(f"{name} has more than {MOST_PLACES:,} places. Split it up.")
    day_first = day_comes_first(layout.date(cells) for _, cells in rows)
    reading = _Reading(almanac, DateReader(almanac.context.date_format, usual_hour, day_first))
    for record, cells in rows:
        reading.add(record, cells, layout, mean)
    reading.settle_indian_dates()
    reading.settle_unmarked_numbers()
    reading.settle_decimals()
    used = {each: file.found.get(each, each) for each in layout.used}
    doubts = notation.doubts([each.value for each in reading.entries])
    return reading.result(name, [*evolve(file, found=used).warnings, *doubts])


@define
class _Entry:
    """One value, with what its row says about it."""

    line: int
    series: Series
    written: str
    value: Value
    written_date: str
    place: Place
    when: Instant | IndianDay
    days_later: Mapping[str, int] | None = None


class _Reading:
    """The values read so far, with the rows that were left out and all that was assumed."""

    def __init__(self, almanac: Almanac, dates: DateReader) -> None:
        self._almanac, self._dates = almanac, dates
        self._read_date, self._find_place = cache(dates.read), cache(find_place)
        self.entries: list[_Entry] = []
        self._bad_rows: list[BadRow] = []
        self._assumptions: dict[str, set[int]] = defaultdict(set)

    def add(self, record: Record, cells: Mapping[str, str], layout: Layout, is_mean: bool) -> None:
        date = layout.date(cells)
        try:
            if record.fault:
                raise InputError(record.fault)
            place = self._find_place(cells.get("place") or self._almanac.context.place)
            when = self._read_date(date, layout.hour(cells), place)
            longitudes = list(layout.cells(cells, is_mean))
        except InputError as error:
            self._bad_rows.append(BadRow(record.line, str(error)))
            return
        for series, written in longitudes:
            try:
                value = read_value(written)
            except InputError as error:
                self._bad_rows.append(BadRow(record.line, f"{series.label}: {error}"))
            else:
                self.entries.append(_Entry(record.line, series, written, value, date, place, when))

    def settle_indian_dates(self) -> None:
        """Find the day of each Indian date. The texts search for all of them at once."""
        dates = [(e.when.words, e.place) for e in self.entries if isinstance(e.when, IndianDay)]
        days, kept = find_indian_days(self._almanac, dates), []
        for entry in self.entries:
            if isinstance(entry.when, IndianDay):
                found = days[entry.when.words, entry.place]
                if isinstance(found, str):
                    self._bad_rows.append(BadRow(entry.line, found))
                    continue
                entry.days_later = {name: day - found.day for name, day in found.by_text.items()}
                entry.when = self._dates.at(
                    found.day, entry.when.hour, entry.place, found.assumptions, is_indian=True
                )
            kept.append(entry)
        self.entries = kept

    def settle_unmarked_numbers(self) -> None:
        """Decide whether numbers without marks begin with signs or with degrees."""
        alike, kept = defaultdict(list), []
        for entry in self.entries:
            if entry.value.form is Form.PLACES:
                alike[notation.separator_of(entry.written)].append(entry.value)
        by_separator = {key: notation.has_signs_first(values) for key, values in alike.items()}
        for entry in self.entries:
            if entry.value.form is Form.PLACES:
                signs_first = by_separator[notation.separator_of(entry.written)]
                try:
                    entry.value = from_places(entry.value.places, signs_first=signs_first)
                except InputError as error:
                    cause = f"{quoted(entry.written)} is not a longitude. {error}"
                    self._bad_rows.append(BadRow(entry.line, f"{entry.series.label}: {cause}"))
                    continue
                order = notation.SIGNS_FIRST if signs_first else notation.DEGREES_FIRST
                self._assumptions[order].add(entry.line)
            kept.append(entry)
        self.entries = kept

    def settle_decimals(self) -> None:
        """Give its full precision to a value that has lost zeros at its end."""
        by_series = defaultdict(list)
        for entry in self.entries:
            if entry.value.form is Form.DECIMAL:
                by_series[entry.series].append(entry)
                if re.search(r"\d,\d", entry.written):
                    self._assumptions[notation.DECIMAL_COMMA].add(entry.line)
        for entries in by_series.values():
            full = notation.full_decimals([each.value for each in entries])
            for entry in entries:
                if decimals := full.get(len(entry.value.places[1])):
                    entry.value = evolve(entry.value, unit=10.0**-decimals)
                    self._assumptions[notation.DROPPED_ZEROS].add(entry.line)

    def result(self, name: str, warnings: Sequence[str]) -> Observations:
        entries = self.entries
        bad_rows = sorted(dict.fromkeys(self._bad_rows), key=lambda each: each.line)
        if not entries:
            causes = "".join(f" Line {each.line}: {each.cause}" for each in bad_rows[:3])
            raise InputError(f"{name} has no longitude that can be used.{causes}")
        instants = [each.when for each in entries if isinstance(each.when, Instant)]
        for entry, instant in zip(entries, instants, strict=True):
            for assumption in instant.assumptions:
                self._assumptions[assumption].add(entry.line)
            if entry.series.is_mean and entry.series.body in INNER_PLANETS:
                self._assumptions[_MEAN_INNER_PLANET].add(entry.line)
        series = sorted({each.series for each in entries}, key=_usual_order)
        series_index = {each: number for number, each in enumerate(series)}
        places = {place: n for n, place in enumerate(dict.fromkeys(e.place for e in entries))}
        texts = {text for each in entries for text in each.days_later or ()}
        return Observations(
            name=name,
            series=tuple(series),
            places=tuple(places),
            bad_rows=tuple(bad_rows),
            assumptions={words: sorted(lines) for words, lines in self._assumptions.items()},
            warnings=tuple(warnings),
            line=np.array([each.line for each in entries]),
            series_index=np.array([series_index[each.series] for each in entries]),
            place_index=np.array([places[each.place] for each in entries]),
            written=np.array([each.written for each in entries], dtype=object),
            written_date=np.array([each.written_date for each in entries], dtype=object),
            longitude=np.array([each.value.degrees % 360 for each in entries]),
            unit=np.array([each.value.unit for each in entries]),
            is_division=np.array([each.value.form is Form.DIVISION for each in entries]),
            jd=np.array([each.jd for each in instants]),
            day=np.array([each.day for each in instants]),
            horizon=np.array([each.horizon for each in instants]),
            has_hour=np.array([each.has_hour for each in instants]),
            days_later={
                text: np.array([(each.days_later or {}).get(text, 0) for each in entries])
                for text in texts
            },
        )


def _usual_order(series: Series) -> tuple[int, bool, bool]:
    return list(Body).index(series.body), series.is_ketu, series.is_mean
