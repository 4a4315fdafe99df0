"""The marks that many lines of this text's derivations share. Pass one to `note`."""

from siddhanta import Standing, Text
from siddhanta.line_marks import LineMark

NAME = "suryasiddhanta"


def taken_from(source: Text) -> LineMark:
    """Return the mark for a value that `source` gave. It is empty if the source is this text."""
    if source.about.name == NAME:
        return LineMark()
    return LineMark(standing=Standing.BORROWED, remark=f"from {source.label}")
