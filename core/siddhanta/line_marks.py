"""Saying that a line of a derivation is not simply the verse's: ``note(..., **ours("why"))``."""

from typing import TypedDict

from siddhanta.rules import Standing


class LineMark(TypedDict, total=False):
    """The `standing` and the `remark` of one line, as keywords for `note`. Either may be absent."""

    standing: Standing
    remark: str


def ours(remark: str, when: bool = True) -> LineMark:
    """Return the mark of our own choice or method, with a `remark`. It is empty unless `when`."""
    return LineMark(standing=Standing.CONVENTION, remark=remark) if when else LineMark()


def emended(remark: str, when: bool = True) -> LineMark:
    """Return the mark of a corrected value, with a `remark`. It is empty unless `when`."""
    return LineMark(standing=Standing.EMENDED, remark=remark) if when else LineMark()


def commentary(remark: str, when: bool = True) -> LineMark:
    """Return the mark of a commentary's reading, with a `remark`. It is empty unless `when`."""
    return LineMark(standing=Standing.COMMENTARY, remark=remark) if when else LineMark()


BY_ROOT_FINDER = ours("found by our root finder")
