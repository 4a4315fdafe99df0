"""The report as separate files for a paper: tables, figures, and one document that holds them."""

import math
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.files import check_writable
from siddhanta.progress import track
from siddhanta_compare.output.display import one_line
from siddhanta_compare.output.formats import escape_markdown
from siddhanta_compare.output.latex_text import escape_latex
from siddhanta_compare.output.sketch import POINTS_AN_INCH, Line, Shape, Sketch, Words
from siddhanta_compare.output.style import save_figure, styled_figure
from siddhanta_compare.research.document import Document, Listing, Panels, Point

_TEXT_WIDTH = 6.6  # inches
_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\begin{document}"""


def write_paper(document: Document, folder: Path, format: str) -> None:
    """Write the report into a folder. Nothing there changes until every file is ready."""
    try:
        with tempfile.TemporaryDirectory(
            prefix=".", dir=folder if folder.exists() else folder.parent
        ) as scratch:
            _write_files(document, Path(scratch), format)
            folder.mkdir(exist_ok=True)
            files = list(Path(scratch).iterdir())
            for file in files:
                check_writable(folder / file.name)
            for file in files:
                file.replace(folder / file.name)
    except OSError as error:
        raise InputError(f"Cannot write into {folder}: {error.strerror}.") from None


def _write_files(document: Document, folder: Path, format: str) -> None:
    """Figures are PDF beside LaTeX, and SVG beside Markdown. Every table has its CSV."""
    latex = format == "latex"
    blocks = [block for section in document.sections for block in section.blocks]
    for block in track(blocks, "Drawing"):
        if isinstance(block, Panels):
            path = folder / f"{block.name}.{'pdf' if latex else 'svg'}"
            legend = {document.titles[label]: document.colours[label] for label in block.legend}
            save_figure(panels_figure(block, legend, document.meta_of(block)), path)
        elif isinstance(block, Listing):
            for suffix in ("tex" if latex else "md", "csv"):
                document.table(block).save(folder / f"{block.name}.{suffix}")
    parts = _latex(document) if latex else _markdown(document)
    (folder / f"report.{'tex' if latex else 'md'}").write_text("\n\n".join(parts) + "\n", "utf-8")


def panels_figure(block: Panels, legend: Mapping[str, str], meta: Mapping[str, Any]) -> Figure:
    """Return the panels as one figure. The `legend` has the colour of each title."""
    across = min(block.across, len(block.panels))
    down, (width, height) = math.ceil(len(block.panels) / across), block.size
    key = _key_to_colours(legend, width * across * POINTS_AN_INCH)
    whole_height = height * down + key.height / POINTS_AN_INCH
    wide, tall = 1 / across, height / whole_height  # one panel's shares of the figure
    with styled_figure(width * across, whole_height, meta) as figure:
        figure.set_layout_engine("none")
        for number, panel in enumerate(block.panels):
            left, bottom = number % across * wide, 1 - (number // across + 1) * tall
            if isinstance(panel.picture, Sketch):
                panel.picture.draw(figure.add_axes((left, bottom, wide, tall)))
            else:
                x, y, dx, dy = block.place_of_axes()
                place = (left + x * wide, bottom + y * tall, dx * wide, dy * tall)
                panel.picture(figure.add_axes(place))
        if legend:
            key.draw(figure.add_axes((0, 0, 1, 1 - down * tall)))
    return figure


def _key_to_colours(legend: Mapping[str, str], width: float) -> Sketch:
    """A legend, with as many titles in a line as fit. Lengths are points."""
    margin, line, for_sample, for_character = 10, 14, 32, 4.8
    shapes: list[Shape] = []
    x: float = margin
    y = line / 2
    for title, colour in legend.items():
        length = for_sample + for_character * len(title)
        if x > margin and x + length > width:
            x, y = margin, y + line
        shapes += [Line([x, x + 14], [y, y], colour, 4), Words(x + 20, y, title)]
        x += length
    return Sketch(width, y + line / 2 if legend else 0, shapes)


def _latex(document: Document) -> Iterator[str]:
    yield _PREAMBLE
    yield f"\\section*{{{escape_latex(document.title)}}}\n{escape_latex(document.subtitle)}"
    for section in document.sections:
        yield f"\\section{{{escape_latex(section.title)}}}"
        for block in section.blocks:
            if isinstance(block, str):
                yield escape_latex(block)
            elif isinstance(block, Point):
                yield f"\\textbf{{{escape_latex(block.lead)}.}} {escape_latex(block.body)}"
            elif isinstance(block, Listing):
                yield f"% \\input{{{block.name}}}" if block.folded else f"\\input{{{block.name}}}"
            else:
                width = min(block.size[0] * min(block.across, len(block.panels)), _TEXT_WIDTH)
                size = f"width={width:.1f}in, height=0.85\\textheight, keepaspectratio"
                yield (
                    f"\\begin{{minipage}}{{\\textwidth}}\\textit{{{escape_latex(block.caption)}}}\\par\n"
                    f"\\includegraphics[{size}]{{{block.name}.pdf}}\\end{{minipage}}"
                )
    command = escape_latex(document.command).replace("--", "-{}-")
    yield f"\\raggedright This command makes these files again: \\texttt{{{command}}}"
    yield r"\end{document}"


def _markdown(document: Document) -> Iterator[str]:
    yield f"# {escape_markdown(document.title)}\n\n{escape_markdown(document.subtitle)}"
    for section in document.sections:
        yield f"## {escape_markdown(section.title)}"
        for block in section.blocks:
            if isinstance(block, str):
                yield escape_markdown(block)
            elif isinstance(block, Point):
                yield f"**{escape_markdown(block.lead)}.** {escape_markdown(block.body)}"
            elif isinstance(block, Listing):
                title = escape_markdown(block.sheet.title)
                yield f"Table: [{title}]({block.name}.md) ([CSV]({block.name}.csv))"
            else:
                yield f"*{escape_markdown(block.caption)}*\n\n![{block.name}]({block.name}.svg)"
    yield f"This command makes these files again:\n\n    {one_line(document.command)}"
