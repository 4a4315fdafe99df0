"""Running every check on a text."""

from collections import Counter
from itertools import groupby
from typing import Unpack

from attrs import frozen

from siddhanta.dates import year_start
from siddhanta.progress import track
from siddhanta.registry import TextLike
from siddhanta_compare.analyses.verification.answers import answer_checks
from siddhanta_compare.analyses.verification.check import BEYOND_THE_SKY
from siddhanta_compare.analyses.verification.contract import contract_checks
from siddhanta_compare.analyses.verification.plausibility import Plausibility
from siddhanta_compare.context import Context, Setting
from siddhanta_compare.output.table import DisplayTable, Row, Table


@frozen(kw_only=True, repr=False)
class Verification(Table):
    """A row for each check, with the outcome pass, fail or skip."""

    @property
    def failures(self) -> list[Row]:
        return [row for row in self.rows if row["outcome"] == "fail"]

    def require_passed(self) -> None:
        """For a test: raise AssertionError with every failure."""
        if self.failures:
            raise AssertionError("\n".join(map(_sentence, self.failures)))


def verify(text: TextLike, **setting: Unpack[Setting]) -> Verification:
    """Hold a text to the contract, and to the sky in the sixty years about its own date."""
    context = Context(False, **setting)  # unchecked: the checks here say more of each fault
    found = context.registry.get(text)
    year = found.about.year
    epoch = year_start(2000 if year is None else year)
    checks = list(contract_checks(found, epoch, context))
    checks += answer_checks(Context(**setting).registry.get(found), epoch)
    notes = []
    if year is None:
        notes.append(f"{found.label} gives no year, so it was not tried against the sky.")
    else:
        checks += Plausibility(found, context.sky, epoch).checks()
    rows = [
        {"text": found.label, "group": check.group, "check": check.subject}
        | dict(zip(("outcome", "detail"), check.outcome(), strict=True))
        for check in track(checks, "Verifying")
    ]
    details = (row["detail"] for row in rows if row["outcome"] == "skip")
    beyond = [detail for detail in details if detail.startswith(BEYOND_THE_SKY)]
    notes += [f"{len(beyond)} checks were skipped. {first}" for first in beyond[:1]]
    failures = [_sentence(row) for row in rows if row["outcome"] == "fail"]
    return Verification(
        rows=rows,
        meta=context.meta([found, context.sky]),
        sheets=lambda: [_sheet(found.label, rows, len(failures))],
        notes=[*failures, *notes, "A check is skipped where the text has no such rule."],
    )


def _sentence(row: Row) -> str:
    return f"Failed, {row['check']} ({row['group']}): {row['detail'].rstrip('.')}."


def _sheet(label: str, rows: list[Row], failed: int) -> DisplayTable:
    cells = []
    for group, members in groupby(rows, lambda row: row["group"]):
        counts = Counter(row["outcome"] for row in members)
        cells.append([group, *(str(counts[outcome]) for outcome in ("pass", "fail", "skip"))])
    verdict = f"fails {failed} check{'s' * (failed > 1)}" if failed else "passes"
    return DisplayTable(f"{label} {verdict}.", ["checks", "passed", "failed", "skipped"], cells)
