"""The report as separate files for a paper: tables, figures, and one document that holds them."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from siddhanta.frames import Frame
from siddhanta.progress import track
from siddhanta_compare.analyses.accuracy.plot import legend_below
from siddhanta_compare.output.formats import escape_latex, escape_markdown, one_line
from siddhanta_compare.output.style import drawing
from siddhanta_compare.research.document import Document, Listing, Panels, Point

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx, adjustbox}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
% Each table is scaled down if it is wider than the page.
\AddToHook{env/tabular/before}{\begin{adjustbox}{max width=\textwidth}}
\AddToHook{env/tabular/after}{\end{adjustbox}}
\begin{document}"""


def write_paper(document: Document, folder: Path, format: str) -> None:
    """Figures are PDF beside LaTeX, and SVG beside Markdown. Every table has its CSV."""
    latex = format == "latex"
    blocks = [block for section in document.sections for block in section.blocks]
    for block in track(blocks, "Drawing"):
        if isinstance(block, Panels) and block.panels:
            path = folder / f"{block.name}.{'pdf' if latex else 'svg'}"
            draw_panels(block, path, document.colours, document.meta)
        elif isinstance(block, Listing):
            for suffix in ("tex" if latex else "md", "csv"):
                document.table(block).save(folder / f"{block.name}.{suffix}")
    parts = _latex(document) if latex else _markdown(document)
    (folder / f"report.{'tex' if latex else 'md'}").write_text("\n\n".join(parts) + "\n", "utf-8")


def draw_panels(
    block: Panels, path: Path, colours: Mapping[str, str], meta: Mapping[str, Any]
) -> None:
    across = min(block.across, len(block.panels))
    down, (width, height) = math.ceil(len(block.panels) / across), block.size
    meta = {**meta, "frame": block.frame or Frame.TROPICAL}
    with drawing(path, width * across, height * down + 0.3 * bool(block.legend), meta) as figure:
        for number, panel in enumerate(block.panels, start=1):
            panel.draw(figure.add_subplot(down, across, number))
        if block.legend:
            legend_below(figure, {label: colours[label] for label in block.legend})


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
                yield f"{'% ' * block.folded}\\input{{{block.name}}}"
            elif block.panels:
                size = r"max width=\textwidth, max height=0.85\textheight"
                yield (
                    f"\\begin{{minipage}}{{\\textwidth}}\\textit{{{escape_latex(block.caption)}}}\\par\n"
                    f"\\adjustimage{{{size}}}{{{block.name}.pdf}}\\end{{minipage}}"
                )
    command = escape_latex(document.command).replace("--", "-{}-")
    yield f"This command makes these files again: \\texttt{{{command}}}"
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
            elif block.panels:
                yield f"*{escape_markdown(block.caption)}*\n\n![{block.name}]({block.name}.svg)"
    yield f"This command makes these files again:\n\n    {one_line(document.command)}"
