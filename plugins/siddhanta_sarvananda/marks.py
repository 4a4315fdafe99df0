"""The marks that many lines of this text's derivations share. Pass one to `note`."""

from siddhanta import Standing
from siddhanta.line_marks import LineMark


def both(first: LineMark, second: LineMark) -> LineMark:
    """Both remarks, and the second mark's standing if it has one."""
    remark = "; ".join(each["remark"] for each in (first, second) if each.get("remark"))
    return first | second | LineMark(remark=remark)


UNMARKED = LineMark()
STATED = LineMark(standing=Standing.STATED)
"""For a line that is noted outside any marked rule."""
BORROWED = LineMark(standing=Standing.BORROWED)
TRUE_SINES = LineMark(remark="true sines stand in for the book's finer tables")
