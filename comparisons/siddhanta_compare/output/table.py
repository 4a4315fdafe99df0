"""A result: rows for programs, tables for people, and the record of how it was made."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from attrs import field, frozen

from siddhanta import InputError
from siddhanta.files import inputs_so_far, protecting_inputs
from siddhanta_compare.notes import Detail
from siddhanta_compare.output import formats
from siddhanta_compare.output.brief import Brief, brief_of
from siddhanta_compare.output.display import (
    DASH,
    DisplayTable,
    Row,
    by_text,
    cell,
    format_number,
    joined_reasons,
    plain,
    reason_notes,
    significant,
)

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

# All that a subject needs to make its table.
__all__ = [
    "DASH", "Detail", "DisplayTable", "Row", "Stream", "Table", "by_text", "cell",
    "format_number", "joined_reasons", "plain", "reason_notes", "significant",
]  # fmt: skip


class Stream:
    """Rows, already `plain`, that are computed as they are read, and again at each reading.

    It pickles if `produce` does. Give the `length` where it is known: otherwise `len`, and so
    also `list`, must compute the rows once more to count them.
    """

    def __init__(self, produce: Callable[[], Iterator[Row]], length: int | None = None) -> None:
        self.produce, self._length = produce, length

    def __iter__(self) -> Iterator[Row]:
        return self.produce()

    def __len__(self) -> int:
        if self._length is None:
            self._length = sum(1 for _ in self)
        return self._length

    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        if isinstance(index, int):
            position = index + len(self) if index < 0 else index
            row = next(islice(self, position, None), None) if position >= 0 else None
            if row is None:
                raise IndexError("the table has no such row")
            return row
        if all(each is None or each >= 0 for each in (index.start, index.stop, index.step)):
            return list(islice(self, index.start, index.stop, index.step))
        wanted = range(len(self))[index]
        rows = [row for position, row in enumerate(self) if position in wanted]
        return rows if wanted.step > 0 else rows[::-1]


def _rows(rows: Iterable[Row]) -> list[Row] | Stream:
    return rows if isinstance(rows, Stream) else [plain(row) for row in rows]


@frozen(kw_only=True, repr=False)
class Table:
    """The result of a command: rows of data, with notes and the record of how they were made.

    Print it to read the main tables and notes, or print its `render` for all of them. A notebook
    shows it as HTML. A row is a dict. You can iterate over the rows, count them with `len`, and
    take one with ``table[0]`` or a list with ``table[:5]``. ``table["rms"]`` is the list of one
    key's values. A table is true even if it has no rows.

    Attributes
    ----------
    rows
        The data, unrounded. A missing value is None.
    meta
        What made the result: the version, texts and options, place, calendar, ephemeris and ΔT.
    warnings
        Sentences to read before the numbers, such as that a text could not answer.
    notes
        Sentences that explain the numbers and their limits.
    keys
        The keys of a row, in order, where the rows cannot show them. Read `columns` instead.
    sheets
        A function that lays the rows out for people. It is called only when they are shown.
    figure
        A function that returns the result's matplotlib figure. `plot` calls it.
    drawing
        In place of `figure`, a function that takes a path and draws into that file.
    default_texts
        The texts that the user did not name. One that has no rules for this is not printed.

    Examples
    --------
    >>> from siddhanta_compare import positions
    >>> table = positions("1926-01-01", texts="suryasiddhanta", bodies=["sun", "moon"], frame="own")
    >>> len(table), table["body"]
    (2, ['sun', 'moon'])
    >>> round(table[-1]["longitude"], 2)
    98.83
    """

    rows: list[Row] | Stream = field(converter=_rows)
    meta: Mapping[str, Any] = field(converter=plain)
    sheets: Callable[[], Sequence[DisplayTable]]
    warnings: Sequence[str] = ()
    notes: Sequence[str] = ()
    keys: Sequence[str] = ()
    drawing: Callable[[str | PathLike[str]], None] | None = None
    figure: Callable[[], "Figure"] | None = None
    default_texts: Sequence[str] = ()
    _inputs: frozenset[Path] = field(init=False, eq=False, factory=inputs_so_far)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __bool__(self) -> bool:
        return True  # "no eclipse in these years" is a result too

    @overload
    def __getitem__(self, index: str) -> list[Any]: ...
    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...
    @overload
    def __getitem__(self, index: SupportsIndex) -> Row: ...
    def __getitem__(self, index: str | slice | SupportsIndex) -> Row | list[Any]:
        if isinstance(index, str):
            if index not in self.columns:
                raise KeyError(f"The rows have no {index}. They have: {', '.join(self.columns)}.")
            return [row.get(index) for row in self.rows]
        return self.rows[index if isinstance(index, slice) else operator.index(index)]

    def __repr__(self) -> str:
        return "".join(formats.in_brief(self._brief(), self.meta, "print the table's render()"))

    def _repr_html_(self) -> str:
        return formats.for_notebook(self._brief(), self.meta)

    def _brief(self) -> Brief:
        return brief_of(self, self.default_texts)

    @property
    def columns(self) -> list[str]:
        """The keys of the rows, in order."""
        if isinstance(self.rows, Stream):
            return list(self.keys)
        return list(dict.fromkeys([*self.keys, *(key for row in self.rows for key in row)]))

    def render(self, format: str = "table") -> str:
        """Return the whole result as text.

        Parameters
        ----------
        format
            ``"table"``, ``"markdown"`` or ``"latex"`` for people, with rounded numbers.
            ``"csv"`` or ``"json"`` for programs, with the rows as they are.

        Examples
        --------
        >>> from siddhanta_compare import texts
        >>> texts("suryasiddhanta").render("csv").startswith("text,title,")
        True
        """
        return "".join(formats.pieces(self, format))

    def save(self, path: str | PathLike[str], format: str | None = None) -> None:
        """Write the result to a file, whole or not at all. Text is written as UTF-8.

        Parameters
        ----------
        path
            The file. An older one is replaced, unless this result was made from it.
        format
            One of those of `render`, or ``"xlsx"`` for Excel. By default the suffix chooses:
            ``.md``, ``.tex``, ``.csv``, ``.json``, ``.xlsx``, or ``.txt`` for a plain table.

        Raises
        ------
        InputError
            If the file cannot be written, or is a canon file, ephemeris or other input.
        """
        with protecting_inputs(self._inputs):
            formats.write_file(self, path, format or formats.format_of(path))

    @overload
    def plot(self, path: None = None) -> "Figure": ...
    @overload
    def plot(self, path: str | PathLike[str]) -> "Figure | None": ...
    def plot(self, path: str | PathLike[str] | None = None) -> "Figure | None":
        """Draw the result's figure, and return it. A notebook shows the figure that is returned.

        Parameters
        ----------
        path
            A file to save it in, whose name ends in ``.svg``, ``.pdf`` or ``.png``.

        Returns
        -------
        matplotlib.figure.Figure
            You can change it and call its ``savefig``. It is not one of pyplot's open figures.
            A table that you made with `drawing` returns None.

        Raises
        ------
        InputError
            If this kind of result has no figure, or the file cannot be written.

        Examples
        --------
        >>> from siddhanta_compare import deviations
        >>> figure = deviations("aryabhatiya").plot()
        >>> figure.set_size_inches(8, 5)
        """
        with protecting_inputs(self._inputs):
            if self.drawing is not None and path is not None:
                self.drawing(path)
                return None
            if self.figure is None:
                advice = " to return. Give a path to draw into" if self.drawing else ""
                raise InputError(f"This result has no figure{advice}.")
            from siddhanta_compare.output.style import save_figure  # loads matplotlib

            figure = self.figure()
            if path is not None:
                save_figure(figure, path)
            return figure

    def to_pandas(self) -> "pandas.DataFrame":
        """Return the rows as a DataFrame, with `meta` and the notes in its ``attrs``.

        This needs pandas, which siddhanta does not install.
        """
        try:
            import pandas
        except ImportError:
            raise InputError("to_pandas needs pandas: pip install pandas.") from None
        frame = pandas.DataFrame(list(iter(self.rows)), columns=self.columns)
        frame.attrs = formats.record_of(self)
        return frame
