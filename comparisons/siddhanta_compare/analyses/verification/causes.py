"""Giving each error one finding, and letting the author accept it."""

from collections.abc import Sequence

from attrs import define, evolve

from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.names import search_key
from siddhanta_compare.analyses.canon_values.parts import dotted, overlap
from siddhanta_compare.analyses.verification.accepting import Acceptance, still_holding
from siddhanta_compare.analyses.verification.check import Finding, Outcome
from siddhanta_compare.analyses.verification.typing_errors.suspect import Suspect

VALUES = "typed values"
_TIME: tuple[Key, ...] = (("epoch",), ("periods",))


@define
class _Cause:
    """One error: the finding that reports it, and the tables in which it lies."""

    finding: Finding
    tables: tuple[Key, ...]
    position: int | None = None
    """Its place among the checks, once one of them has failed because of it."""


def one_finding_each(
    findings: Sequence[Finding],
    suspects: Sequence[Suspect],
    accepted: Sequence[Acceptance],
    canon: CanonText | None,
) -> list[Finding]:
    """Return the findings of the checks, followed by the suspects that failed no check.

    Of the checks that fail for one cause, the most direct keeps its failure and gets the suspect.
    The others are skipped.
    """

    def judged(finding: Finding, tables: Sequence[Key]) -> Finding:
        return _judged(finding, tables, still_holding(accepted, canon, tables))

    causes = [_Cause(judged(_doubt(each), each.seen_in), each.tables) for each in suspects]
    blamed = [table for each in suspects for table in each.tables]
    failed = {n: each for n, each in enumerate(findings) if each.is_implausible}
    merged = list(findings)

    def directness(position: int) -> tuple[bool, int]:
        basis = failed[position].basis
        return not overlap(basis.about, blamed), basis.depth

    for position in sorted(failed, key=directness):
        finding = failed[position]
        cause = _cause_of(finding, causes)
        if cause is None:
            cause = _Cause(judged(finding, finding.basis.about), finding.basis.about, position)
            causes.append(cause)
        elif cause.position is None:
            finding = evolve(finding, suspect=(suspect := cause.finding.suspect))
            assert suspect is not None  # only a suspect can be a cause before a check has failed
            cause.finding, cause.position = judged(finding, suspect.seen_in), position
        if cause.position == position:
            merged[position] = cause.finding
        else:
            merged[position] = evolve(finding, outcome=Outcome.SKIP, follows=cause.finding.name)
    return [*merged, *(each.finding for each in causes if each.position is None)]


def _doubt(suspect: Suspect) -> Finding:
    return Finding(VALUES, dotted(suspect.key), Outcome.DOUBT, "", suspect=suspect)


def _cause_of(finding: Finding, causes: Sequence[_Cause]) -> _Cause | None:
    # A variant that is not chosen fails no check, and an accepted doubt must not hide a failure.
    active = [each for each in causes if not each.finding.suspect or each.finding.suspect.is_in_use]
    direct = [each for each in active if overlap(finding.basis.about, each.tables)]
    indirect = [
        each
        for each in active
        if overlap(finding.basis.rests_on, each.tables)
        if each.position is not None or not each.finding.acceptance
    ]
    return next(iter([*direct, *indirect]), None)


def _judged(finding: Finding, tables: Sequence[Key], accepted: Sequence[Acceptance]) -> Finding:
    """The finding, passed if the author accepts its check or one of its keys."""
    keys = [*tables, finding.suspect.key] if finding.suspect else list(tables)
    if overlap(tables, [("mean", "sun"), ("mean", "moon")]):
        keys += _TIME  # an odd year may be blamed on the days of the period as well
    for each in accepted:
        if search_key(dotted(each.key)) == search_key(finding.subject) or overlap([each.key], keys):
            return evolve(finding, outcome=Outcome.PASS, acceptance=each)
    return finding
