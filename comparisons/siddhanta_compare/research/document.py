"""The report as content, before it is a page or a folder of files."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from attrs import frozen
from matplotlib.axes import Axes

from siddhanta import Text
from siddhanta.frames import Frame
from siddhanta_compare.output.table import DisplayTable, Row, Table


@frozen
class Panel:
    """One pair of axes. If it belongs to one `text`, that text's switch hides it."""

    description: str
    draw: Callable[[Axes], None]
    """A line whose label is a text's label is hidden by that text's switch."""
    text: str | None = None


@frozen(kw_only=True)
class Panels:
    """One figure. The page lets its panels flow; a paper gets them as a grid."""

    name: str
    caption: str
    panels: Sequence[Panel]
    size: tuple[float, float]
    """Of one panel, in inches."""
    across: int
    margins: tuple[float, float] = (0.68, 0.2)
    """Inches left and right of the axes on the page. Automatic layout would triple the time."""
    legend: Sequence[str] = ()
    frame: Frame | None = None


@frozen(kw_only=True)
class Listing:
    """One table, with the unrounded rows behind it."""

    name: str
    sheet: DisplayTable
    rows: Sequence[Row]
    folded: bool = False
    text: str | None = None
    frame: Frame | None = None


@frozen
class Point:
    """A paragraph with a lead in bold."""

    lead: str
    body: str


Block = str | Point | Panels | Listing


@frozen
class Section:
    """A numbered part of the report. One without blocks is left out."""

    name: str
    title: str
    blocks: Sequence[Block]

    @classmethod
    def of(
        cls, name: str, title: str, blocks: Sequence[Block], gaps: Sequence[str], answered: bool
    ) -> "Section":
        """Return the blocks and then the notes on gaps, or only those if no text answered."""
        shown = [each for each in blocks if not isinstance(each, Panels) or each.panels]
        return cls(name, title, [*shown, *gaps] if answered else gaps)


@frozen(kw_only=True)
class Document:
    """The whole report."""

    title: str
    subtitle: str
    texts: Sequence[Text]
    colours: Mapping[str, str]
    frames: Sequence[Frame]
    sections: Sequence[Section]
    command: str
    meta: Mapping[str, Any]

    def table(self, listing: Listing) -> Table:
        """Return a listing as a table that can be saved."""
        meta = {**self.meta, "frame": listing.frame or Frame.TROPICAL}
        return Table(rows=listing.rows, meta=meta, sheets=lambda: [listing.sheet])
