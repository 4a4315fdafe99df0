"""Marks for the lines of a derivation that are not the book's own: ``note(..., **ours("why"))``."""

from typing import TypedDict

from siddhanta import Standing, Text

NAME = "suryasiddhanta"


class Mark(TypedDict, total=False):
    standing: Standing
    remark: str


def ours(remark: str, when: bool = True) -> Mark:
    return Mark(standing=Standing.CONVENTION, remark=remark) if when else Mark()


def commentary(remark: str, when: bool = True) -> Mark:
    return Mark(standing=Standing.COMMENTARY, remark=remark) if when else Mark()


def taken_from(source: Text) -> Mark:
    """The mark of a value that `source` gave. It is empty if the source is this text."""
    if source.about.name == NAME:
        return Mark()
    return Mark(standing=Standing.BORROWED, remark=f"from {source.label}")


SOLVED = ours("found by our root finder")
