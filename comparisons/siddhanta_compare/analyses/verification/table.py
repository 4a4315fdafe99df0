"""The table of a text's checks."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import frozen

from siddhanta.registry import TextLike
from siddhanta_compare.analyses.verification.check import Finding, Outcome
from siddhanta_compare.analyses.verification.compute import run_checks
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.output.table import DisplayTable, Row, Table


@frozen(kw_only=True, repr=False)
class Verification(Table):
    """A `Table` with a row for each check."""

    findings: Sequence[Finding] = ()

    @property
    def failures(self) -> list[Row]:
        """The rows of the checks that failed."""
        pairs = zip(self.rows, self.findings, strict=True)
        return [row for row, finding in pairs if finding.outcome is Outcome.FAIL]

    def require_passed(self) -> None:
        """Raise `AssertionError` with every failure, if there is any. This is for tests."""
        if sentences := _failure_notes(self.findings):
            raise AssertionError("\n".join(sentences))


def verify(text: TextLike, **setting: Unpack[Setting]) -> Verification:
    """Check that a text keeps the contract of its interfaces, and look for mistyped values.

    The values are tried against the sky in the sixty years about the text's own date.

    Parameters
    ----------
    text
        A text, or a canon file.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each `check`, with its `group`, a `detail`, and the `outcome` ``"pass"``,
        ``"fail"`` or ``"skip"``. It also has `failures`, and `require_passed` for use in a test.

    Examples
    --------
    >>> verify("ardharatrika").failures
    []
    """
    context = Context(False, **setting)
    found = context.registry.get(text)
    findings = run_checks(found, context)
    notes = _failure_notes(findings)
    if found.about.year is None:
        notes.append(f"{found.label} gives no year, so it was not tried against the sky.")
    if outside := [each for each in findings if each.outside_ephemeris]:
        notes.append(f"{len(outside)} checks were skipped. {outside[0].detail}")
    return Verification(
        findings=findings,
        rows=[_row(found.label, each) for each in findings],
        meta=context.meta([context.registry.checking().get(found), context.sky]),
        sheets=partial(_sheets, found.label, findings),
        notes=[*notes, "A check is skipped where the text has no such rule."],
    )


def _row(label: str, finding: Finding) -> Row:
    check = {"text": label, "group": finding.group, "check": finding.subject}
    return check | {"outcome": finding.outcome, "detail": finding.detail}


def _failure_notes(findings: Sequence[Finding]) -> list[str]:
    """One sentence for each fault, however many checks it fails."""
    by_detail = defaultdict(list)
    for each in findings:
        if each.outcome is Outcome.FAIL:
            by_detail[each.group, each.detail.rstrip(".")].append(each.subject)
    notes = []
    for (group, detail), (first, *others) in by_detail.items():
        subjects = f"{first} and {len(others)} more" if others else first
        notes.append(f"Failed, {subjects} ({group}): {detail}.")
    return notes


def _sheets(label: str, findings: Sequence[Finding]) -> list[DisplayTable]:
    counts = Counter((each.group, each.outcome) for each in findings)
    groups = dict.fromkeys(each.group for each in findings)
    cells = [[group, *(str(counts[group, outcome]) for outcome in Outcome)] for group in groups]
    failed = sum(counts[group, Outcome.FAIL] for group in groups)
    verdict = {0: "passes", 1: "fails 1 check"}.get(failed, f"fails {failed} checks")
    return [DisplayTable(f"{label} {verdict}.", ["checks", "passed", "failed", "skipped"], cells)]
