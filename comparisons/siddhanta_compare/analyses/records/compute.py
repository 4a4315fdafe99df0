"""Each text's verdict on each record, and the ranking of the texts."""

from collections import Counter
from collections.abc import Mapping, Sequence

from attrs import frozen

from siddhanta.calendar.indian_date import IndianDate
from siddhanta.calendar.readings import Trial, Verdict, best
from siddhanta.errors import InputError
from siddhanta_compare.analyses.calendar.almanac import Almanac, Reason
from siddhanta_compare.analyses.conversions.compute import Trials, try_dates
from siddhanta_compare.analyses.records.cells import read_record
from siddhanta_compare.spreadsheets.reader import Record


@frozen
class Checked:
    """A record with its date and each text's trials of it, or with why it is unreadable."""

    record: Record
    date: IndianDate | None
    cause: str | None
    trials: Mapping[str, Trials]
    """By the label of the text. It is empty if the record is unreadable."""

    def chosen(self, label: str) -> Trial | None:
        """Return the trial on which a text's verdict rests, if the text answers."""
        trials = self.trials.get(label, "")
        return None if isinstance(trials, Reason) else best(trials)

    def verdict(self, label: str) -> Verdict | None:
        if self.date is None:
            return Verdict.UNREADABLE
        chosen = self.chosen(label)
        return chosen.verdict if chosen else None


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
    """Read the records, and try those that can be read by each of the almanac's texts."""
    dates, places, causes = {}, [], {}
    for record in records:
        try:
            dates[record.line], place = read_record(record, almanac.conventions)
            places.append(place or almanac.context.place)
        except InputError as error:
            causes[record.line] = f"Line {record.line}: {error}"
    trials: dict[int, dict[str, Trials]] = {record.line: {} for record in records}
    for text in almanac.texts:
        found = try_dates(almanac, text, list(dates.values()), places, exhaustive=False)
        for line, each in zip(dates, found, strict=True):
            trials[line][text.label] = each
    return [Checked(r, dates.get(r.line), causes.get(r.line), trials[r.line]) for r in records]


def rank_texts(checked: Sequence[Checked], labels: Sequence[str]) -> list[Score]:
    """Rank the texts by the records that fit, and then by those that fit another reading."""
    verdicts = {label: Counter(each.verdict(label) for each in checked) for label in labels}
    merits = {label: (v[Verdict.FITS], v[Verdict.OTHER_READING]) for label, v in verdicts.items()}
    scores = []
    for label in labels:
        chosen = [trial for each in checked if (trial := each.chosen(label))]
        untested = sum(1 for trial in chosen if trial.unchecked)
        rank = 1 + sum(merit > merits[label] for merit in merits.values())
        scores.append(Score(label, verdicts[label], untested, rank if chosen else None))
    return sorted(scores, key=lambda score: score.rank or len(scores) + 1)
