"""A result: rows for programs, sheets for people, and the record of how it was made."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import field, frozen

from siddhanta.errors import InputError

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

Row = dict[str, Any]
DASH = "–"


@frozen
class DisplayTable:
    """Cells as people read them. The first `labels` columns align left and the rest right."""

    title: str
    headings: Sequence[str]
    cells: Sequence[Sequence[str]]
    labels: int = 1


def plain(value: Any) -> Any:
    """A value as JSON has it: numpy's numbers become Python's, and NaN becomes None."""
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    return value


class Stream:
    """Rows, already `plain`, that are computed as they are read, and again at each reading."""

    def __init__(self, produce: Callable[[], Iterator[Row]]) -> None:
        self._produce = produce

    def __iter__(self) -> Iterator[Row]:
        return self._produce()


def _rows(rows: Iterable[Row]) -> Iterable[Row]:
    return rows if isinstance(rows, Stream) else [plain(row) for row in rows]


@frozen(kw_only=True, repr=False)
class Table:
    """Iterate over it for its rows, print it, or `save` it."""

    rows: Iterable[Row] = field(converter=_rows)
    meta: Mapping[str, Any] = field(converter=plain)
    sheets: Callable[[], Sequence[DisplayTable]]
    """Lays the rows out for people. It is called only when they are shown."""
    notes: Sequence[str] = ()
    keys: Sequence[str] = ()
    """The keys of a row, in order. Needed for a stream, and to head a table that is empty."""
    drawing: Callable[[str | PathLike[str]], None] | None = None
    figure: Callable[[], "Figure"] | None = None
    """Draws the result. It is called only when the figure is asked for."""

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def __repr__(self) -> str:
        return self.render()

    @property
    def columns(self) -> list[str]:
        if isinstance(self.rows, Stream):
            return list(self.keys)
        return list(dict.fromkeys([*self.keys, *(key for row in self.rows for key in row)]))

    def render(self, format: str = "table") -> str:
        """The table as text: ``table``, ``markdown``, ``latex``, ``csv`` or ``json``."""
        from siddhanta_compare.output.formats import pieces

        return "".join(pieces(self, format))

    def save(self, path: str | PathLike[str], format: str | None = None) -> None:
        """Write the file whole or not at all. Without a format, its suffix chooses one."""
        from siddhanta.files import replacing
        from siddhanta_compare.output.formats import format_of, pieces

        with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
            file.writelines(pieces(self, format or format_of(path)))

    def plot(self, path: str | PathLike[str] | None = None) -> "Figure | None":
        """Draw the result's figure as SVG, PDF or PNG."""
        if self.drawing is not None and path is not None:
            self.drawing(path)
            return None
        if self.figure is None:
            raise InputError("This result has no figure.")
        from siddhanta_compare.output.style import save_figure

        figure = self.figure()
        if path is not None:
            save_figure(figure, path)
        return figure

    def to_pandas(self) -> "pandas.DataFrame":
        try:
            import pandas
        except ImportError:
            raise InputError("to_pandas needs pandas: pip install pandas.") from None
        frame = pandas.DataFrame(list(self.rows), columns=self.columns)
        frame.attrs = {**self.meta, "notes": list(self.notes)}
        return frame


def cell(value: Any, write: Callable[[Any], str] = str) -> str:
    """A value for a sheet: a dash if there is none, and yes or no for a truth."""
    value = plain(value)
    if value is None:
        return DASH
    return ("yes" if value else "no") if isinstance(value, bool) else write(value)


def format_number(value: float | None, places: int = 1, *, signed: bool = False) -> str:
    """A rounded number with a real minus sign, or a dash."""
    form = f"{'+' * signed}z.{places}f"
    return cell(value, lambda number: format(number, form).replace("-", "−"))


def significant(value: float | None, *, signed: bool = False) -> str:
    """A number to two or three figures, which is all that an error deserves."""
    size = abs(float(value or 0))
    signed = signed and size >= 0.005
    return format_number(value, 0 if size >= 99.95 else 1 if size >= 0.995 else 2, signed=signed)


def side_by_side(
    title: str,
    rows: Iterable[Row],
    labels: Sequence[str],
    label: Callable[[Row], Sequence[str]],
    write: Callable[[Row], str],
) -> DisplayTable:
    """A sheet with a column for each text, and a line for each distinct label."""
    lines: dict[tuple[str, ...], dict[str, str]] = {}
    texts: dict[str, None] = {}
    for row in rows:
        texts[row["text"]] = None
        lines.setdefault(tuple(label(row)), {})[row["text"]] = write(row)
    cells = [[*key, *(line.get(text, DASH) for text in texts)] for key, line in lines.items()]
    return DisplayTable(title, [*labels, *texts], cells, len(labels))


def dash_notes(rows: Iterable[Row]) -> list[str]:
    """One note that gives the `reason` of every row that has no value."""
    reasons = joined_reasons(row["reason"] for row in rows if row.get("reason"))
    return [f"A dash means no value: {reasons}."] if reasons else []


def joined_reasons(reasons: Iterable[str]) -> str:
    """Each reason once. One that differs from another only in its text adds only that name."""
    sharing: dict[str, list[str]] = {}
    for reason in dict.fromkeys(each.rstrip(".") for each in reasons):
        match = re.fullmatch(r"(\S+)( has no .*)", reason)
        sharing.setdefault(match[2] if match else reason, []).append(match[1] if match else "")
    return "; ".join(
        first + rest + f" (likewise {', '.join(others)})" * bool(others)
        for rest, (first, *others) in sharing.items()
    )
