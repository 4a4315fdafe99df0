"""The verdicts on a file of records as people read them."""

from collections import defaultdict
from collections.abc import Sequence

from siddhanta.calendar.search import Finding, Query, Verdict
from siddhanta.date_format import DateFormat
from siddhanta_compare.analyses.attribution.compute import Attribution
from siddhanta_compare.analyses.attribution.table import short_table
from siddhanta_compare.analyses.calendar import describe
from siddhanta_compare.analyses.conversions import wording
from siddhanta_compare.analyses.records.compute import Checked, Score
from siddhanta_compare.output.table import DASH, DisplayTable, cell


def counts(score: Score) -> dict[str, int]:
    """Return a text's number of records of each kind, under the keys of the summary."""
    verdicts = {verdict.value: score.verdicts[verdict] for verdict in Verdict}
    others = {"no_answer": score.verdicts[None], "eclipse_not_tested": score.eclipse_not_tested}
    return verdicts | others


def cause(finding: Finding) -> str:
    """Return why a record fails, or nothing if it fits."""
    if finding.fits:
        return ""
    best = finding.best
    return wording.faults(best) if best else finding.missing_month or "no day fits"


def why_unreadable(checked: Checked) -> str | None:
    """Return why a record cannot be read, with its line, or None if it can."""
    return f"Line {checked.record.line}: {checked.cause}" if checked.cause else None


def tables(
    checked: Sequence[Checked],
    scores: Sequence[Score],
    support: Attribution | None,
    date_format: DateFormat,
) -> list[DisplayTable]:
    """Lay out the records, the notes on their words, and how the texts compare."""
    answering = [score.text for score in scores if score.rank]
    lines = [line for each in checked for line in _record_lines(each, answering, date_format)]
    headings = ["line", "read as", "day", "verdict", "chance", "", "by"]
    on_words = [[str(each.record.line), note] for each in checked for note in _on_words(each)]
    found = [
        DisplayTable("Records", headings, lines, len(headings)),
        DisplayTable("How words were read, and what was not tested", ["line", ""], on_words, 2),
        DisplayTable("", ["unreadable"], [[why] for why in map(why_unreadable, checked) if why]),
        _ranking(scores),
    ]
    if support:
        found.append(short_table(support))
    return [table for table in found if table.cells]


def _ranking(scores: Sequence[Score]) -> DisplayTable:
    numbers = [counts(score) for score in scores]
    ranked = [count for score, count in zip(scores, numbers, strict=True) if score.rank]
    shown = [key for key in numbers[0] if key in list(Verdict) or any(n[key] for n in ranked)]
    lines = []
    for score, count in zip(scores, numbers, strict=True):
        # A text that cannot answer has no number of fits, which is not the same as none.
        cells = [str(count[key]) if score.rank else DASH for key in shown]
        lines.append([cell(score.rank), score.text, *cells])
    headings = ["rank", "text", *(key.replace("_", " ") for key in shown)]
    return DisplayTable("Texts by fit", headings, lines, 2)


def _on_words(checked: Checked) -> list[str]:
    return wording.on_words(checked.query.readings[0]) if checked.query else []


def _record_lines(
    checked: Checked, answering: Sequence[str], date_format: DateFormat
) -> list[list[str]]:
    """Return a line for each answer to a record. Texts that agree share a line."""
    if checked.query is None:
        return []
    answers, chances = defaultdict(list), defaultdict(set)
    for label in checked.answers:
        if finding := checked.finding(label):
            best = finding.best
            day = describe.written_day(best.jdn, date_format) if best else "none"
            answer = (day, finding.verdict.value, _why(finding, checked.query, date_format))
            answers[answer].append(label)
            chances[answer].add(wording.chance(finding.chance if finding.fits else None))
    lines, start = [], [str(checked.record.line), str(checked.query.conditions)]
    for (day, verdict, why), by in answers.items():
        chance = max(chances[day, verdict, why])
        lines.append([*start, day, verdict, chance, why, describe.agreeing(by, answering)])
        start = ["", ""]
    return lines


def _why(finding: Finding, query: Query, date_format: DateFormat) -> str:
    if finding.fits:
        said = [wording.assumes(finding.fits[0], query)]
        if finding.count > 1:
            said.append(f"first of {finding.count:,} days")
    else:
        said = [cause(finding)]
        if finding.misses and (miss := finding.misses[0]) != finding.best:
            said.append(f"nearest {date_format.format_day(miss.jdn)} ({wording.faults(miss)})")
    said += [f"{element.label} not tested" for element in finding.untested]
    return "; ".join(filter(None, said))
