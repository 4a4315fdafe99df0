"""What a line of a derivation says when it is not simply the verse's. Pass one to `note`."""

from typing import TypedDict

from siddhanta.rules import Standing


class LineMark(TypedDict, total=False):
    standing: Standing
    remark: str


def ours(remark: str) -> LineMark:
    return LineMark(standing=Standing.CONVENTION, remark=remark)


def emended(remark: str) -> LineMark:
    return LineMark(standing=Standing.EMENDED, remark=remark)


def commentary(remark: str) -> LineMark:
    return LineMark(standing=Standing.COMMENTARY, remark=remark)


def both(first: LineMark, second: LineMark) -> LineMark:
    """Both remarks, and the second mark's standing if it has one."""
    remark = "; ".join(each["remark"] for each in (first, second) if each.get("remark"))
    return first | second | LineMark(remark=remark)


UNMARKED = LineMark()
STATED = LineMark(standing=Standing.STATED)
"""For a line that is noted outside any marked rule."""
BORROWED = LineMark(standing=Standing.BORROWED)
BY_ROOT_FINDER = ours("found by our root finder")
TRUE_SINES = LineMark(remark="true sines stand in for the book's finer tables")
