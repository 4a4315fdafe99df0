"""The report as content, before it is a page or a folder of files."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from attrs import frozen
from matplotlib.axes import Axes

from siddhanta.frames import Frame
from siddhanta.text import Text
from siddhanta_compare.output.table import DisplayTable, Row, Table


@frozen
class Panel:
    description: str
    draw: Callable[[Axes], None]
    """An artist whose label is a text's label follows that text's switch."""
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
    """Inches left and right of the axes on the page. Finding them would triple the time."""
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
    name: str
    title: str
    blocks: Sequence[Block]


@frozen(kw_only=True)
class Document:
    title: str
    subtitle: str
    texts: Sequence[Text]
    colours: Mapping[str, str]
    frames: Sequence[Frame]
    sections: Sequence[Section]
    command: str
    meta: Mapping[str, Any]

    def table(self, listing: Listing) -> Table:
        meta = {**self.meta, "frame": listing.frame or Frame.TROPICAL}
        return Table(rows=listing.rows, meta=meta, sheets=lambda: [listing.sheet])
