"""A result as a LaTeX fragment that needs no package and fits the page of a plain article.

A plain `tabular` can neither wrap nor break across pages, so the lines and pages are counted here.
A wide table gets a smaller font, then wrapped cells, and last is cut into groups of columns.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from siddhanta_compare.output.display import DisplayTable, Result, footnotes
from siddhanta_compare.output.latex_text import (
    STAND_IN_NOTE,
    escape_latex,
    escape_line,
    has_stand_ins,
    width_of,
    wrapped,
)

# In points, for the article class at 10 points. Its text is 345 wide and 550 high.
_PAGE_WIDTH, _TABLE_HEIGHT, _COLUMN_GAP = 343, 480, 6
_FONTS = {"small": (9.25, 11), "footnotesize": (8.5, 9.5), "scriptsize": (8, 8)}
"""The width of an em, and the height of a line."""

# In ems.
_NARROWEST = 10.5  # no column is wrapped to less, so a date with its time stays on one line
_WIDEST_LABELS = 22

Lines = list[tuple[str, ...]]


def as_latex(result: Result) -> Iterator[str]:
    parts = [_paragraph(warning) + "\\medskip\n\n" for warning in result.warnings]
    parts += [part for sheet in result.sheets() for part in _tables(sheet)]
    parts += [_paragraph(note, "\\footnotesize") + "\n" for note in footnotes(result)]
    if any(map(has_stand_ins, parts)):
        parts.append(_paragraph(STAND_IN_NOTE, "\\footnotesize") + "\n")
    yield from parts


def _paragraph(text: str, font: str = "") -> str:
    return f"{{{font}\\raggedright\\noindent {escape_latex(text)}\\par}}"


def _tables(sheet: DisplayTable) -> Iterator[str]:
    if sheet.title:
        yield _paragraph(sheet.title, r"\interlinepenalty9999") + "\\nopagebreak\\smallskip\n"
    columns = list(zip_longest(sheet.headings, *sheet.cells, fillvalue=""))
    if not columns:
        return
    widths, labels = [_widths(column) for column in columns], sheet.labels
    font = _font(widths)
    em, line_height = _FONTS[font]
    groups = _column_groups(widths, labels, em)
    names = list(zip(*(columns[n] for n in groups[0] if n in groups[-1]), strict=True))
    if len(groups) > 1 and len(set(names)) < len(columns[0]):
        # The repeated labels do not tell the rows apart, so the rows get numbers.
        columns.insert(0, ("row", *map(str, range(1, len(sheet.cells) + 1))))
        widths, labels = [_widths(columns[0]), *widths], labels + 1
        groups = _column_groups(widths, labels, em)
    for group in groups:
        allowed = _column_widths([widths[n] for n in group], _room(len(group), em))
        heading, *rows = (
            _lines([cells[n] for n in group], allowed) for cells in zip(*columns, strict=True)
        )
        sides = "".join("l" if n < labels else "r" for n in group)
        most_lines = int(_TABLE_HEIGHT / line_height)
        if len(heading) > most_lines / 2:  # too tall to repeat on every page
            heading, rows = [], [heading, *rows]
        for page in _pages(rows, most_lines - len(heading)):
            yield (
                f"{{\\{font}\\setlength{{\\tabcolsep}}{{{_COLUMN_GAP / 2:g}pt}}\\noindent\n"
                f"\\begin{{tabular}}{{{sides}}}\n\\hline\n{_written(heading)}\\hline\n"
                f"{_written(page)}\\hline\n\\end{{tabular}}\\par}}\\medskip\n\n"
            )


def _widths(column: Sequence[str]) -> tuple[float, float]:
    """How narrow a column can be made by wrapping, and how wide it is without."""
    heading, *cells = column
    widest = max(map(width_of, cells), default=0)
    longest_word = max(map(width_of, heading.replace(":", ": ").split()), default=0)
    return min(max(widest, longest_word), _NARROWEST), max(widest, width_of(heading))


def _room(columns: int, em: float) -> float:
    return (_PAGE_WIDTH - _COLUMN_GAP * columns) / em


def _font(widths: list[tuple[float, float]]) -> str:
    """The largest font in which the table fits, if possible without wrapping."""
    least, full = (sum(each) for each in zip(*widths, strict=True))
    if full <= _room(len(widths), _FONTS["small"][0]):
        return "small"
    if least <= _room(len(widths), _FONTS["footnotesize"][0]):
        return "footnotesize"
    return "scriptsize"


def _column_groups(ranges: list[tuple[float, float]], labels: int, em: float) -> list[list[int]]:
    """The columns that fit side by side. Each group repeats the first labels."""
    widths = [least for least, _ in ranges]
    repeated = [n for n in range(max(labels, 1)) if sum(widths[: n + 1]) <= _WIDEST_LABELS][:4]
    repeated = repeated[: len(widths)]
    groups = [list(repeated)]
    for number in range(len(repeated), len(widths)):
        wanted = [*groups[-1], number]
        if groups[-1] != repeated and sum(widths[n] for n in wanted) > _room(len(wanted), em):
            groups.append(list(repeated))
        groups[-1].append(number)
    return groups


def _column_widths(widths: list[tuple[float, float]], room: float) -> list[float]:
    """Return each column's width. Spare room goes first to the columns that need least of it."""
    allowed = [least for least, _ in widths]
    by_need = sorted(range(len(widths)), key=lambda n: widths[n][1] - widths[n][0])
    for served, number in enumerate(by_need):
        share = max(room - sum(allowed), 0) / (len(widths) - served)
        allowed[number] = min(widths[number][1], allowed[number] + share)
    return allowed


def _lines(cells: list[str], widths: list[float]) -> Lines:
    return list(zip_longest(*map(wrapped, cells, widths), fillvalue=""))


def _pages(rows: list[Lines], most_lines: int) -> list[Lines]:
    """The lines of each page. Only a row that is taller than a page is divided."""
    pages: list[Lines] = [[]]
    for row in rows:
        for start in range(0, len(row), most_lines):
            lines = row[start : start + most_lines]
            if len(pages[-1]) + len(lines) > most_lines:
                pages.append([])
            pages[-1] += lines
    return pages


def _written(lines: Lines) -> str:
    return "".join(" & ".join(map(escape_line, line)) + " \\\\\n" for line in lines)
