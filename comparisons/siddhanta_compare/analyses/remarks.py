"""What texts say beside a result, or in place of one."""

from collections.abc import Iterable

from siddhanta_compare.failures import Failures
from siddhanta_compare.output.table import reason_notes


class Footnotes:
    """The texts' remarks, each numbered once in the order in which it comes."""

    def __init__(self, remarks: Iterable[object]) -> None:
        distinct = dict.fromkeys(filter(None, remarks))
        self._marks = {remark: f"[{number}]" for number, remark in enumerate(distinct, start=1)}

    def marked(self, cell: str, remark: object) -> str:
        """Return the cell with the number of its remark, if it has one."""
        return f"{cell} {self._marks[remark]}" if remark else cell

    def notes(self) -> list[str]:
        """Return each remark after its number."""
        return [f"{mark} {remark}" for remark, mark in self._marks.items()]


def no_answer_warnings(failures: Failures) -> list[str]:
    """Return a warning that some texts could not answer, which differs from finding nothing."""
    return reason_notes(failures.reasons.values(), "No answer")
