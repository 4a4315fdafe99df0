"""Exact sign tests between texts, on the records that fit one of two texts and not the other."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from itertools import permutations

from attrs import frozen

from siddhanta.calendar.conditions import Conditions
from siddhanta.calendar.elements import Element
from siddhanta.calendar.search import Verdict
from siddhanta.dates import Calendar, civil_date
from siddhanta_compare.analyses.records.compute import Checked
from siddhanta_compare.analyses.records.places import region_of

LEVEL = 0.05
"""The greatest chance of ruling out the text that was really used, in any one group of records."""


class Grouping(StrEnum):
    """What the records of a group have in common."""

    ALL = "all"
    CENTURY = "century"
    PLACE = "place"


class Outcome(StrEnum):
    """What a group of records shows."""

    ONE_TEXT = "one text"
    SOME_RULED_OUT = "some ruled out"
    CANNOT_TELL = "cannot be told apart"
    TOO_FEW = "too few to tell"
    CONFLICT = "records conflict"


class Standing(StrEnum):
    """What a group of records shows about one text."""

    SUPPORTED = "supported"
    POSSIBLE = "possible"
    RULED_OUT = "ruled out"
    NOT_TESTED = "not tested"


@frozen(kw_only=True)
class Witness:
    """A record that fits some text with no change of reading."""

    line: int
    conditions: Conditions
    days: Mapping[str, int]
    """For each text that it fits in that way, the Julian day number by that text."""
    tested_by: frozenset[str]
    """The texts that skip no element which another text tests. Only these are compared on it."""
    century: int
    """The first year of its century, such as 1100."""
    place: str | None

    @property
    def opposes(self) -> frozenset[str]:
        """The texts that test it, and that it does not fit."""
        return self.tested_by.difference(self.days)


@frozen
class Pair:
    """How many records fit only `text`, and how many only `rival`. The fields are a row's keys."""

    text: str
    rival: str
    wins: int
    losses: int
    p_value: float
    threshold: float
    rules_out: bool
    """Whether `text` wins by more than chance allows."""


@frozen
class Support:
    """One text's share of a group's deciding records. The fields are a row's keys."""

    text: str
    standing: Standing
    fits: int
    misses: int
    not_tested: int
    ruled_out_by: tuple[str, ...]


@frozen(kw_only=True)
class Group:
    """The result for all the records, or for those of one century or place."""

    grouping: Grouping
    key: int | str | None
    """The century or the place."""
    records: int
    """How many fit some text with no change of reading."""
    deciding: tuple[Witness, ...]
    threshold: float
    """The p-value at or below which one text rules out another."""
    pairs: tuple[Pair, ...]
    """Each pair of texts, in both orders. It is empty if no record decides."""
    supports: tuple[Support, ...]
    outcome: Outcome

    @property
    def rules_out_any(self) -> bool:
        """Whether these records rule out any text."""
        return bool(self.texts(Standing.RULED_OUT))

    def texts(self, *standings: Standing) -> list[str]:
        """Return the texts that have one of these standings."""
        return [each.text for each in self.supports if each.standing in standings]


@frozen
class Attribution:
    """The results for a file. The first group has all its records."""

    groups: tuple[Group, ...]
    repeats: tuple[int, ...]
    """The lines that were not counted, because they repeat the day and evidence of another."""

    @property
    def overall(self) -> Group:
        return self.groups[0]


def sign_test(wins: int, losses: int) -> float:
    """Return the chance that a fair coin would split at least so unevenly, either way."""
    total = wins + losses
    ways = tail = 1
    for taken in range(min(wins, losses)):
        ways = ways * (total - taken) // (taken + 1)
        tail += ways
    return min(1.0, 2 * tail / (1 << total))


def fewest_needed(threshold: float) -> int:
    """Return how many records, all on one side, are just enough to rule a text out."""
    needed = 1
    while sign_test(needed, 0) > threshold:
        needed += 1
    return needed


def attribute(
    checked: Sequence[Checked], labels: Sequence[str], calendar: Calendar
) -> Attribution | None:
    """Compare the texts on a file's records. Return None unless two or more of them answer."""
    answering = [label for label in labels if any(each.finding(label) for each in checked)]
    if len(answering) < 2:
        return None
    # Two copies of one grant are one computation, and would otherwise count as two.
    witnesses: dict[object, Witness] = {}
    repeats = []
    for each in checked:
        if witness := _witness(each, answering, calendar):
            evidence = (frozenset(witness.days.items()), witness.tested_by)
            if witnesses.setdefault(evidence, witness) is not witness and witness.opposes:
                repeats.append(witness.line)
    centuries, places = defaultdict(list), defaultdict(list)
    for witness in witnesses.values():
        centuries[witness.century].append(witness)
        places[witness.place].append(witness)
    groups = [_weigh(Grouping.ALL, None, [*witnesses.values()], answering)]
    groups += [_weigh(Grouping.CENTURY, c, centuries[c], answering) for c in sorted(centuries)]
    if any(places):
        in_order = sorted(places, key=lambda place: (place is None, -len(places[place])))
        groups += [_weigh(Grouping.PLACE, p, places[p], answering) for p in in_order]
    return Attribution(tuple(groups), tuple(repeats))


def _witness(checked: Checked, labels: Sequence[str], calendar: Calendar) -> Witness | None:
    findings = {label: finding for label in labels if (finding := checked.finding(label))}
    if not findings or checked.query is None:
        return None
    # A text that skips an element fits more easily, so it has no part in this record. A horoscope
    # may be tested in part, and then nothing shows that two texts tested the same planets.
    untested_by_all = set.intersection(*(set(each.untested) for each in findings.values()))
    untested_by_all.discard(Element.HOROSCOPE)
    full = {label: f for label, f in findings.items() if set(f.untested) <= untested_by_all}
    days = {label: each.fits[0].jdn for label, each in full.items() if each.verdict is Verdict.FITS}
    if not days:
        return None
    [(day, _)] = Counter(days.values()).most_common(1)
    return Witness(
        line=checked.record.line,
        conditions=checked.query.conditions,
        days=days,
        tested_by=frozenset(full),
        century=civil_date(day, calendar).year // 100 * 100,
        place=region_of(checked.record.values, checked.query.place),
    )


def _weigh(
    grouping: Grouping, key: int | str | None, witnesses: Sequence[Witness], labels: Sequence[str]
) -> Group:
    deciding = tuple(each for each in witnesses if each.opposes)
    tested = [label for label in labels if any(label in each.tested_by for each in witnesses)]
    # Any of its rivals might beat the right text by luck, so they share the level (Bonferroni).
    threshold = LEVEL / max(1, len(tested) - 1)
    pairs = tuple(_pairs(deciding, tested, threshold)) if deciding else ()
    supports = [_support(label, deciding, pairs, is_tested=label in tested) for label in labels]
    supports.sort(key=lambda each: (list(Standing).index(each.standing), -each.fits))
    return Group(
        grouping=grouping,
        key=key,
        records=len(witnesses),
        deciding=deciding,
        threshold=threshold,
        pairs=pairs,
        supports=tuple(supports),
        outcome=_outcome({each.standing for each in supports}, pairs),
    )


def _pairs(deciding: Sequence[Witness], labels: Sequence[str], threshold: float) -> Iterable[Pair]:
    wins = Counter((a, b) for each in deciding for b in each.opposes for a in each.days)
    for text, rival in permutations(labels, 2):
        won, lost = wins[text, rival], wins[rival, text]
        p_value = sign_test(won, lost)
        yield Pair(text, rival, won, lost, p_value, threshold, won > lost and p_value <= threshold)


def _support(
    label: str, deciding: Sequence[Witness], pairs: Sequence[Pair], *, is_tested: bool
) -> Support:
    own = [each for each in pairs if each.text == label]
    beaten_by = tuple(each.text for each in pairs if each.rival == label and each.rules_out)
    if not is_tested:
        standing = Standing.NOT_TESTED
    elif beaten_by:
        standing = Standing.RULED_OUT
    elif own and all(each.rules_out for each in own):
        standing = Standing.SUPPORTED
    else:
        standing = Standing.POSSIBLE
    fits = sum(label in each.days for each in deciding)
    misses = sum(label in each.opposes for each in deciding)
    return Support(label, standing, fits, misses, len(deciding) - fits - misses, beaten_by)


def _outcome(standings: set[Standing], pairs: Sequence[Pair]) -> Outcome:
    if Standing.SUPPORTED in standings:
        return Outcome.ONE_TEXT
    if Standing.RULED_OUT in standings:
        return Outcome.SOME_RULED_OUT if Standing.POSSIBLE in standings else Outcome.CONFLICT
    if any(sign_test(each.wins + each.losses, 0) <= each.threshold for each in pairs):
        return Outcome.CANNOT_TELL
    return Outcome.TOO_FEW
