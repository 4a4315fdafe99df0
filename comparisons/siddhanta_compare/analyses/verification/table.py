"""The table of a text's checks, with the sentences on each finding."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Unpack

from attrs import frozen

from siddhanta.registry import TextLike
from siddhanta_compare.analyses.canon_values.parts import dotted
from siddhanta_compare.analyses.verification.check import Finding, Outcome
from siddhanta_compare.analyses.verification.compute import Verdict, verify_text
from siddhanta_compare.analyses.verification.typing_errors.slips import Slip
from siddhanta_compare.analyses.verification.typing_errors.suspect import (
    FarElement,
    HarmfulBija,
    MostlyLike,
    OddValue,
    Suspect,
    WrongSine,
)
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.output.table import DisplayTable, Row, Table

_MOST_GUESSES = 4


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
    row: Row = check | {"outcome": finding.outcome, "detail": _detail_of(finding)}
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
            by_detail[each.group, _detail_of(each).rstrip(".")].append(each.subject)
    notes = []
    for (group, detail), (first, *others) in by_detail.items():
        subjects = f"{first} and {len(others)} more" if others else first
        notes.append(f"Failed, {subjects} ({group}): {detail}.")
    return notes


def _doubt_notes(findings: Sequence[Finding]) -> list[str]:
    doubts = [each for each in findings if each.outcome is Outcome.DOUBT]
    notes = [f"Doubt, {each.name}: {_detail_of(each)}" for each in doubts]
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
        f"Accepted, {each.name}: {each.acceptance.reason.rstrip('.')}. ({_detail_of(each)})"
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


def _detail_of(finding: Finding) -> str:
    """Return all that is known of one check, as sentences."""
    if finding.follows:
        return f"It cannot be judged, because of {finding.follows}."
    if finding.suspect is None:
        return finding.detail
    found = _where(finding.suspect)
    sentences = [finding.detail or evidence_of(finding.suspect), found]
    if not finding.acceptance:
        sentences.append(_guess(finding.suspect))
    return " ".join(filter(None, sentences))


def evidence_of(suspect: Suspect) -> str:
    """Return the sentence that says what is unusual."""
    match suspect.evidence:
        case FarElement(name, from_sky, from_canon, canon):
            gaps = [] if from_sky is None else [f"{_angle(from_sky)} from the sky's"]
            if from_canon is not None:
                gaps.append(f"{_angle(from_canon)} from that of the nearest known canon, {canon}")
            return f"The {name} is {', and '.join(gaps)}."
        case HarmfulBija(body, place, drift):
            return (
                f"The bīja of {body} makes it worse: the mean place is {_angle(place[0])} from the "
                f"sky's with it and {_angle(place[1])} without, and in fifty years it drifts by "
                f"{_angle(drift[0])} with it and {_angle(drift[1])} without."
            )
        case WrongSine(entry, error):
            return f"Entry {entry + 1} of the Sines is {error:.3g} from the modern value."
        case OddValue(value, canon, in_canon):
            return f"It is {value:g}, and the nearest known canon, {canon}, has {in_canon:g}."
        case MostlyLike(canon):
            return f"Most other values are those of {canon}."


def _angle(degrees: float) -> str:
    return f"{degrees:.1f}°" if degrees >= 1 else f"{60 * degrees:.1f}′"


def _where(suspect: Suspect) -> str:
    typed, key = suspect.typed, dotted(suspect.key)
    place = (
        f"{typed.constant.file.name}, line {typed.line}" if typed.line else typed.constant.file.name
    )
    if not suspect.is_one_value:
        return f"See {key} ({place})."
    entry = "" if typed.entry is None else f"entry {typed.entry + 1} of "
    return f"In {place}, {entry}{key} is {typed.written}."


def _guess(suspect: Suspect) -> str:
    if not suspect.corrections:
        return "No single slip explains it."
    best = suspect.corrections[0]
    if best.slip is Slip.BODIES:
        return f"Probably it has changed places with {dotted(best.partner)}."
    if suspect.likely:
        as_in = f", as in {suspect.attested_by}" if suspect.attested_by else ""
        return f"Probably {best.slip.description}, and it should be {best.spelling}{as_in}."
    guesses = [
        each.spelling if each.typed == best.typed else f"{dotted(each.typed.key)} = {each.spelling}"
        for each in suspect.corrections[:_MOST_GUESSES]
    ]
    return f"Several corrections fit about equally well, such as {' or '.join(guesses)}."
