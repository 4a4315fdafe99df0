"""The report as one self-contained HTML page."""

import base64
import io
import re
from collections.abc import Callable, Mapping
from itertools import count

import matplotlib
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta.progress import track
from siddhanta_compare.output.sketch import Sketch
from siddhanta_compare.output.style import house_style
from siddhanta_compare.output.titles import heading_with_titles
from siddhanta_compare.research.document import Document, Listing, Panels, Point


def render_page(document: Document) -> str:
    """Return the report as HTML, with its figures and data inside it."""
    classes = {label: f"text-{n}" for n, label in enumerate(document.titles)}
    figures = [b for section in document.sections for b in section.blocks if isinstance(b, Panels)]
    numbers = count()
    # Letters stay text, so that the page can be searched and any script has its font.
    with house_style(), matplotlib.rc_context({"svg.fonttype": "none"}):
        pictures = {
            block.name: [
                Markup(panel.picture.as_svg(classes))
                if isinstance(panel.picture, Sketch)
                else _by_matplotlib(panel.picture, block, document.titles, next(numbers))
                for panel in block.panels
            ]
            for block in track(figures, "Drawing")
        }
    environment = Environment(
        loader=PackageLoader(__package__, "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.tests["figure"] = lambda block: isinstance(block, Panels)
    environment.tests["point"] = lambda block: isinstance(block, Point)
    return environment.get_template("report.html").render(
        document=document,
        classes=classes,
        pictures=pictures,
        download=lambda listing: _download(listing, document),
    )


def _by_matplotlib(
    draw: Callable[[Axes], None], block: Panels, titles: Mapping[str, str], number: int
) -> Markup:
    figure = Figure(figsize=block.size)
    axes = figure.add_axes(block.place_of_axes())
    draw(axes)
    for side in ("left", "right"):
        # With a given height, matplotlib need not lay out the axes to place the title.
        if title := axes.get_title(side):
            axes.set_title(heading_with_titles(title, titles), loc=side, y=1, wrap=True)
    buffer = io.StringIO()
    figure.savefig(
        buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
    )
    svg = buffer.getvalue()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.S)
    # Matplotlib has escaped the words between the tags. Only the tags are changed here.
    return Markup(re.sub(r"<[^>]+>\s*", lambda tag: _own_ids(tag[0], number), svg))


def _own_ids(tag: str, number: int) -> str:
    """Give each figure its own ids, since one that is hidden cannot share its parts with others."""
    tag = re.sub(r'( id="|href="#|url\(#)', rf"\1f{number}-", tag.rstrip())
    tag = re.sub(r"""font(-family)?: ([^;"]*?)'DejaVu Sans'[^;"]*""", r"font\1: \2var(--sans)", tag)
    return re.sub(r' (width|height)="[\d.]+pt"| xmlns(:\w+)?="[^"]*"', "", tag)


def _download(listing: Listing, document: Document) -> str:
    content = document.table(listing).render("csv").encode("utf-8-sig")
    return f"data:text/csv;charset=utf-8;base64,{base64.b64encode(content).decode()}"
