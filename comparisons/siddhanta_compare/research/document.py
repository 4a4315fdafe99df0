"""The report as content, before it is a page or a folder of files."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from attrs import field, frozen
from matplotlib.axes import Axes

from siddhanta.frames import Frame
from siddhanta_compare.output.sketch import POINTS_AN_INCH, Sketch
from siddhanta_compare.output.table import DisplayTable, Row, Table

_ABOVE, _BELOW = 0.45, 0.46  # inches, for a title of two lines and for the axis


@frozen
class Panel:
    """One chart. If it belongs to one `text`, that text's switch hides it."""

    description: str
    picture: Sketch | Callable[[Axes], None]
    """A sketch, or a function that draws with matplotlib, which is far slower."""
    text: str | None = None


@frozen(kw_only=True)
class Panels:
    """One figure. The page lets its panels flow; a paper gets them as a grid."""

    name: str
    caption: str
    panels: Sequence[Panel]
    across: int
    size: tuple[float, float] = field()
    """The width and height of one panel, in inches. The default is that of the sketches."""
    margins: tuple[float, float] = (0.68, 0.2)
    """Inches left and right of matplotlib's axes. Automatic layout would triple the time."""
    legend: Sequence[str] = ()
    frame: Frame | None = None
    meta: Mapping[str, Any] = field(factory=dict)
    """What differs from the record of the whole report."""

    @size.default
    def _size_of_sketches(self) -> tuple[float, float]:
        sketches = [each.picture for each in self.panels if isinstance(each.picture, Sketch)]
        width = max((each.width for each in sketches), default=0)
        height = max((each.height for each in sketches), default=0)
        return width / POINTS_AN_INCH, height / POINTS_AN_INCH

    def place_of_axes(self) -> tuple[float, float, float, float]:
        """Return the left, bottom, width and height of matplotlib's axes, as shares of a panel."""
        (width, height), (left, right) = self.size, self.margins
        tall = height - _ABOVE - _BELOW
        return left / width, _BELOW / height, (width - left - right) / width, tall / height


@frozen(kw_only=True)
class Listing:
    """One table, with the unrounded rows behind it."""

    name: str
    sheet: DisplayTable
    rows: Sequence[Row]
    folded: bool = False
    text: str | None = None
    frame: Frame | None = None
    meta: Mapping[str, Any] = field(factory=dict)
    """What differs from the record of the whole report."""


@frozen
class Point:
    """A paragraph whose first words are in bold."""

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
    """The sections of a report, with what every format needs to show them."""

    title: str
    subtitle: str
    titles: Mapping[str, str]
    """The title of each text, by its label, in the order of the report."""
    colours: Mapping[str, str]
    frames: Sequence[Frame]
    sections: Sequence[Section]
    command: str
    meta: Mapping[str, Any]

    def meta_of(self, block: Panels | Listing) -> dict[str, Any]:
        """Return the record of how one figure or table was made."""
        return {**self.meta, "frame": block.frame or Frame.TROPICAL, **block.meta}

    def table(self, listing: Listing) -> Table:
        """Return a listing as a table that can be saved."""
        return Table(rows=listing.rows, meta=self.meta_of(listing), sheets=lambda: [listing.sheet])
