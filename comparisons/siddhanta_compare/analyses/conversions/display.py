"""The days of a date as people read them. Texts mostly agree, and then they share a line."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from siddhanta.angles import format_sexagesimal
from siddhanta.calendar.reading import Status
from siddhanta.calendar.search import Query
from siddhanta.date_format import DateFormat
from siddhanta.dates import weekday
from siddhanta.names import quoted
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.calendar.almanac import Reason
from siddhanta_compare.analyses.conversions import wording
from siddhanta_compare.analyses.conversions.compute import Conversion
from siddhanta_compare.output.table import DASH, DisplayTable

_MOST_SHOWN = 12
Lines = dict[tuple[str, ...], list[str]]
"""The cells of each line, with the texts that give it."""


def span(query: Query, date_format: DateFormat) -> str:
    """Return the first and the last day of a search in words."""
    ends = (("from", query.first_day), ("to", query.last_day))
    return " ".join(f"{end} {date_format.format_day(day)}" for end, day in ends if day is not None)


def _day(jdn: int, date_format: DateFormat) -> str:
    return f"{weekday(jdn)} {describe.written_day(jdn, date_format, named=True)}"


def tables(
    by_text: Mapping[str, Conversion | Reason], query: Query, date_format: DateFormat
) -> list[DisplayTable]:
    """Lay out the days that fit, and for the texts that have none, the nearest misses."""
    answers = {label: each for label, each in by_text.items() if isinstance(each, Conversion)}
    fitting: Lines = defaultdict(list)
    missing: Lines = defaultdict(list)
    for jdn, rank in _ranks(answers).items():
        for label, answer in answers.items():
            for day in [each.day for each in answer.listed if each.rank and each.day.jdn == jdn]:
                fitting[rank, _day(jdn, date_format), wording.assumes(day, query)].append(label)
    for label, answer in answers.items():
        if not answer.finding.fits:
            cause = answer.finding.missing_month
            fitting["", f"none: {cause}" if cause else "none fits", ""].append(label)
        for miss in answer.finding.misses:
            wrong, date = miss.faults[0].element.label, _day(miss.jdn, date_format)
            missing[wrong, date, wording.faults(miss), wording.assumes(miss, query)].append(label)
    if not answers:
        fitting["", DASH, ""] = list(by_text)
    texts = list(answers) if len(by_text) > 1 else None
    found = [
        _table(f"Read as: {query.conditions}", ["rank", "day", "assumes"], fitting, texts),
        _tithi_table(answers, date_format),
        _table("Nearest misses", ["if wrong", "day", "it has", "assumes"], missing, texts),
    ]
    return [table for table in found if table.cells]


def _tithi_table(answers: Mapping[str, Conversion], date_format: DateFormat) -> DisplayTable:
    lines = []
    for label, answer in answers.items():
        if (after_sunrise := answer.tithi_ghatikas) and (tithi := answer.listed[0].tithi):
            times = zip(tithi, after_sunrise.jdn, after_sunrise.ghatikas, strict=True)
            cells = [
                f"{date_format.format(jd)} ({weekday(jdn)[:3]} {format_sexagesimal(ghatikas, 1)})"
                for jd, jdn, ghatikas in times
            ]
            lines.append([label, *cells])
    title = (
        f"The tithi of the likeliest day, in {date_format.clock_name} "
        "(and in ghaṭikās after that weekday's sunrise)"
    )
    return DisplayTable(title, ["text", "begins", "ends"], lines, 3)


def _ranks(answers: Mapping[str, Conversion]) -> dict[int, str]:
    """Return the ranks of the first days, by each day's least cost in any text.

    Days of one cost share a range of ranks.
    """
    costs: dict[int, float] = {}
    for each in (each for answer in answers.values() for each in answer.listed if each.rank):
        costs[each.day.jdn] = min(round(each.day.cost, 6), costs.get(each.day.jdn, math.inf))
    in_order, ranks = sorted(costs.values()), {}
    for jdn in sorted(costs, key=lambda day: (costs[day], day))[:_MOST_SHOWN]:
        first, last = bisect_left(in_order, costs[jdn]) + 1, bisect_right(in_order, costs[jdn])
        ranks[jdn] = str(first) if first == last else f"{first}–{last}"
    return ranks


def _table(
    title: str, headings: list[str], lines: Lines, texts: Sequence[str] | None
) -> DisplayTable:
    """Lay out lines without their empty columns. `texts` is None if only one text was asked."""
    cells = [
        [*line, "" if texts is None else describe.agreeing(labels, texts)]
        for line, labels in lines.items()
    ]
    kept = [n for n in range(len(headings) + 1) if any(line[n] for line in cells)]
    return DisplayTable(
        title,
        [[*headings, "by"][n] for n in kept],
        [[line[n] for n in kept] for line in cells],
        len(kept),
    )


def notes(answers: Mapping[str, Conversion], query: Query, date_format: DateFormat) -> list[str]:
    """Return how the words were read, what was not tested, and how much a fit proves."""
    first = query.readings[0]
    said = list(first.assumptions)
    said += [f"{quoted(w.text)}: {w.meaning}." for w in first.words_that_are(Status.RESPELT)]
    said += [f"The words were also read as: {other.conditions}." for other in query.readings[1:]]
    untested = [each for a in answers.values() for each in wording.not_tested(a.finding, first)]
    if untested:
        said.append(f"Not tested: {'; '.join(dict.fromkeys(untested)).rstrip('.')}.")
    return [*said, *_on_evidence(answers, query, date_format)]


def _on_evidence(
    answers: Mapping[str, Conversion], query: Query, date_format: DateFormat
) -> Iterator[str]:
    """Yield the notes on how much a fit proves, and on the days that are not shown."""
    findings = {label: each.finding for label, each in answers.items()}
    chances = defaultdict(list)
    for label, finding in findings.items():
        if finding.chance is not None and finding.fits:
            chances[wording.chance(finding.chance)].append(label)
    if chances:
        by = [f"{k} by {describe.agreeing(labels, [*answers])}" for k, labels in chances.items()]
        yield (
            f"Chance: {'; '.join(by if len(by) > 1 else chances)}. That share of the weekdays "
            "would have fitted, so the nearer it is to 7/7, the less a fit proves."
        )
    elif any(f.fits for f in findings.values()) and not any(f.tested for f in findings.values()):
        yield "The date has nothing to test it by, such as a weekday or a nakṣatra."
    others = {
        f"{date_format.format_day(day.jdn)} ({wording.assumes(day, query)})": None
        for answer in answers.values()
        for day in answer.unlisted
    }
    if others:
        yield f"It could equally mean {' or '.join(others)}."
    most = max((each.count for each in findings.values()), default=0)
    if most > _MOST_SHOWN:
        kept = max(len(each.fits) for each in findings.values())
        rest = "all" if kept == most else f"the first {kept:,}"
        count = f"{most:,} days" if len(findings) == 1 else f"Up to {most:,} days"
        yield f"{count} fit. The first {_MOST_SHOWN} are shown, and CSV and JSON have {rest}."
