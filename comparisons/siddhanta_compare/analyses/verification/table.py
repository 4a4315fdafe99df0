"""The table of a text's checks."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import frozen

from siddhanta.registry import TextLike
from siddhanta_compare.analyses.canon_values.parts import dotted
from siddhanta_compare.analyses.verification.advice import detail_of
from siddhanta_compare.analyses.verification.check import Finding, Outcome
from siddhanta_compare.analyses.verification.compute import Verdict, verify_text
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

    @property
    def doubts(self) -> list[Row]:
        """The rows of the values that are unusual, and that the author has not accepted."""
        pairs = zip(self.rows, self.findings, strict=True)
        return [row for row, finding in pairs if finding.outcome is Outcome.DOUBT]

    def require_passed(self) -> None:
        """Raise `AssertionError` with every failure, if there is any. This is for tests."""
        if sentences := _failure_notes(self.findings):
            raise AssertionError("\n".join(sentences))


def verify(text: TextLike, **setting: Unpack[Setting]) -> Verification:
    """Check that a text keeps the contract of its interfaces, and look for mistyped values.

    The values are compared with the sky about the text's own date. Those of a canon file are also
    compared with the known canons. A value that is only unusual gives a doubt, which does not fail.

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
        ``"fail"``, ``"skip"`` or ``"doubt"``. For a suspect value the row has its `key`, `entry`,
        `file` and `line`, what is `written`, the `likely` value and the `slip`. `accepted` is the
        author's reason for letting it stand. The table also has `failures`, `doubts`, and
        `require_passed` for use in a test.

    Examples
    --------
    >>> verify("ardharatrika").failures
    []
    """
    context = Context(False, **setting)
    found = context.registry.get(text)
    verdict = verify_text(found, context)
    findings = verdict.findings
    notes = [*_failure_notes(findings), *_doubt_notes(findings)]
    if found.about.year is None:
        notes.append(f"{found.label} gives no year, so it was not compared with the sky.")
    if outside := [each for each in findings if each.outside_ephemeris]:
        notes.append(f"{len(outside)} checks were skipped. {outside[0].detail}")
    notes += _acceptance_notes(verdict)
    return Verification(
        findings=findings,
        rows=[_row(found.label, each) for each in findings],
        meta=context.meta([context.registry.checking().get(found), context.sky]),
        sheets=partial(_sheets, found.label, findings),
        notes=[*notes, "A check is skipped where the text has no such rule."],
    )


def _row(label: str, finding: Finding) -> Row:
    check = {"text": label, "group": finding.group, "check": finding.subject}
    row: Row = check | {"outcome": finding.outcome, "detail": detail_of(finding)}
    row |= dict.fromkeys(("key", "entry", "file", "line", "written", "likely", "slip"))
    if suspect := finding.suspect:
        typed = suspect.typed
        row |= {"key": dotted(suspect.key), "file": str(typed.constant.file), "line": typed.line}
        if suspect.is_one_value:
            entry = None if typed.entry is None else typed.entry + 1
            row |= {"entry": entry, "written": typed.written}
        if len(suspect.corrections) == 1 and not finding.acceptance:
            row |= {"likely": suspect.likely, "slip": suspect.corrections[0].slip.description}
    return row | {"accepted": finding.acceptance.reason if finding.acceptance else None}


def _failure_notes(findings: Sequence[Finding]) -> list[str]:
    """One sentence for each fault, however many checks it fails."""
    by_detail = defaultdict(list)
    for each in findings:
        if each.outcome is Outcome.FAIL:
            by_detail[each.group, detail_of(each).rstrip(".")].append(each.subject)
    notes = []
    for (group, detail), (first, *others) in by_detail.items():
        subjects = f"{first} and {len(others)} more" if others else first
        notes.append(f"Failed, {subjects} ({group}): {detail}.")
    return notes


def _doubt_notes(findings: Sequence[Finding]) -> list[str]:
    doubts = [each for each in findings if each.outcome is Outcome.DOUBT]
    notes = [f"Doubt, {each.name}: {detail_of(each)}" for each in doubts]
    if follows := [each.follows for each in findings if each.follows]:
        causes = ", ".join(dict.fromkeys(follows))
        notes.append(f"Checks that cannot be judged because of {causes}: {len(follows)}.")
    acceptable = [each for each in findings if each.suspect or each.is_implausible]
    if open_ones := [each for each in acceptable if not (each.acceptance or each.follows)]:
        name, suspect = open_ones[0].name, open_ones[0].suspect
        if suspect and suspect.is_one_value and suspect.typed.entry is None:
            name += f" = {suspect.typed.written}"
        how = f'write "{name}" = "your reason" under [accept] in its canon file'
        if suspect is None:
            how += f', or give About(accept={{"{name}": "your reason"}}) in Python'
        notes.append(f"If the book really has it so, {how}.")
    return notes


def _acceptance_notes(verdict: Verdict) -> list[str]:
    notes = [
        f"Accepted, {each.name}: {each.acceptance.reason.rstrip('.')}. ({detail_of(each)})"
        for each in verdict.findings
        if each.acceptance
    ]
    if verdict.unused:
        names = ", ".join(each.name for each in verdict.unused)
        notes.append(f"The text accepts {names}, but nothing was found under that name.")
    return notes


def _sheets(label: str, findings: Sequence[Finding]) -> list[DisplayTable]:
    counts = Counter((each.group, each.outcome) for each in findings)
    groups = dict.fromkeys(each.group for each in findings)
    cells = [[group, *(str(counts[group, outcome]) for outcome in Outcome)] for group in groups]
    failed = sum(counts[group, Outcome.FAIL] for group in groups)
    verdict = {0: "passes", 1: "fails 1 check"}.get(failed, f"fails {failed} checks")
    if doubts := sum(counts[group, Outcome.DOUBT] for group in groups):
        verdict += ", with 1 doubt" if doubts == 1 else f", with {doubts} doubts"
    headings = ["checks", "passed", "failed", "skipped", "doubts"]
    return [DisplayTable(f"{label} {verdict}.", headings, cells)]
