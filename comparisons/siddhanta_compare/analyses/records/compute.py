"""Each text's verdict on each record, and the ranking of the texts."""

from collections import Counter
from collections.abc import Mapping, Sequence

from attrs import frozen

from siddhanta import InputError
from siddhanta.calendar.elements import Element
from siddhanta.calendar.search import Finding, Query, Verdict
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.analyses.conversions.compute import Answer, find_days
from siddhanta_compare.analyses.records.cells import read_record
from siddhanta_compare.spreadsheets.reader import Record

_MOST_IN_FULL = 12  # days of a record; the others are only listed by number


@frozen
class Checked:
    """A record with its query and each text's answer, or with why it is unreadable."""

    record: Record
    query: Query | None
    """The readings of its words, its place and its span."""
    cause: str | None
    answers: Mapping[str, Answer]
    """By the label of the text. It is empty if the record is unreadable."""

    def finding(self, label: str) -> Finding | None:
        """Return what a text found, if it answers."""
        answer = self.answers.get(label)
        return answer if isinstance(answer, Finding) else None

    def verdict(self, label: str) -> Verdict | None:
        """Return a text's verdict, or None if it does not answer."""
        if self.query is None:
            return Verdict.UNREADABLE
        finding = self.finding(label)
        return finding.verdict if finding else None


@frozen
class Score:
    """How well one text fits a whole file."""

    text: str
    verdicts: Counter[Verdict | None]
    """The number of records with each verdict. None counts those with no answer."""
    eclipse_not_tested: int
    rank: int | None
    """1 is the best. It is None if the text answers for no record."""


def check_records(almanac: Almanac, records: Sequence[Record]) -> list[Checked]:
    """Read the records, and search for those that can be read by each of the almanac's texts."""
    queries, causes = {}, {}
    for record in records:
        try:
            queries[record.line] = read_record(record, almanac)
        except InputError as error:
            causes[record.line] = str(error)
    answers: dict[int, dict[str, Answer]] = {record.line: {} for record in records}
    for text in almanac.texts:
        found = find_days(almanac, text, [*queries.values()], _MOST_IN_FULL)
        for line, each in zip(queries, found, strict=True):
            answers[line][text.label] = each
    return [Checked(r, queries.get(r.line), causes.get(r.line), answers[r.line]) for r in records]


def rank_texts(checked: Sequence[Checked], labels: Sequence[str]) -> list[Score]:
    """Rank the texts by the records that fit, and then by those that fit another reading."""
    verdicts = {label: Counter(each.verdict(label) for each in checked) for label in labels}
    merits = {label: (v[Verdict.FITS], v[Verdict.OTHER_READING]) for label, v in verdicts.items()}
    scores = []
    for label in labels:
        findings = [finding for each in checked if (finding := each.finding(label))]
        untested = sum(Element.ECLIPSE in finding.untested for finding in findings)
        rank = 1 + sum(merit > merits[label] for merit in merits.values())
        scores.append(Score(label, verdicts[label], untested, rank if findings else None))
    return sorted(scores, key=lambda score: score.rank or len(scores) + 1)
