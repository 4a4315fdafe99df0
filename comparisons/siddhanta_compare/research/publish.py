"""Making the report and putting it in place."""

import os
import shlex
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Unpack

from attrs import evolve

from siddhanta import InputError, Text
from siddhanta.date_format import When
from siddhanta.dates import GREATEST_YEAR
from siddhanta.files import check_writable, write_whole
from siddhanta.names import Names, as_list
from siddhanta.progress import track
from siddhanta.registry import TextLike
from siddhanta_compare.analyses.derivations.rule_inputs import as_typed
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.flags import flag_for
from siddhanta_compare.output.style import PALETTE
from siddhanta_compare.output.titles import sentence_with_titles
from siddhanta_compare.research import how_wrong, when_and_why
from siddhanta_compare.research.document import Document, Section
from siddhanta_compare.research.measurements import FRAMES, Measurements
from siddhanta_compare.research.method import method
from siddhanta_compare.research.page import render_page
from siddhanta_compare.research.paper import write_paper
from siddhanta_compare.research.ranking import ranking
from siddhanta_compare.research.summary import summary
from siddhanta_compare.sampling import require_ten_years

USUAL_SPAN = (-500, 2000)
MOST_TEXTS = 2 * len(PALETTE)


def _values(measured: Measurements) -> Section:
    from siddhanta_compare.research.values_or_model import values_or_model  # loads scipy

    return values_or_model(measured)


_MAKERS = {
    "summary": summary,
    "ranking": ranking,
    "accuracy": how_wrong.accuracy,
    "dating": when_and_why.dating,
    "causes": when_and_why.causes,
    "values": _values,
    "eclipses": how_wrong.eclipses,
    "calendar": how_wrong.calendar,
    "sphere": how_wrong.geometry,
}
_SECTIONS = Names("section to leave out", [(name, [name]) for name in _MAKERS])
_FORMATS = Names("format of report", [(name, [name]) for name in ("html", "latex", "markdown")])


def report(
    output: str | os.PathLike[str] = "report.html",
    *,
    format: str = "html",
    start: When | None = None,
    stop: When | None = None,
    texts: Texts = None,
    without: str | Iterable[str] | None = None,
    **setting: Unpack[Setting],
) -> Path:
    """Write a report on how wrong each text is, when and why.

    Parameters
    ----------
    output
        The HTML page or, for the other formats, a folder of tables and figures.
    format
        ``"html"``, ``"latex"`` or ``"markdown"``.
    start, stop
        A year, a date or a Julian day, at least ten years apart. The default is −500 to 2000.
    texts
        Up to 24 texts or canon files. None means the default texts.
    without
        Sections to leave out: summary, ranking, accuracy, dating, causes, values, eclipses,
        calendar or sphere.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Path
        The page or folder. Nothing is written until all of it is ready.

    Examples
    --------
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     report(f"{folder}/sphere.html", start=1440, stop=1451, texts="goladipika").name
    'sphere.html'
    """
    context, target, form = Context(**setting), Path(output), _FORMATS.find(format)
    named: list[TextLike] = as_list(texts)
    unwanted: list[str] = as_list(without)
    left_out = list(dict.fromkeys(map(_SECTIONS.find, unwanted)))
    span = context.span_or(start, stop, USUAL_SPAN)
    chosen = context.texts_against(context.sky, named)
    require_ten_years(span, "A report")
    if len(chosen) > MOST_TEXTS:
        raise InputError(f"A report takes {MOST_TEXTS} texts at most, and these are {len(chosen)}.")
    meta = context.meta([*chosen, context.sky], span)  # from here on the texts' files are protected
    if form == "html":
        check_writable(target)
    elif target.exists() and not target.is_dir():
        raise InputError(f"Cannot write into {target}: it is a file, and {form} needs a folder.")
    else:
        check_writable(target / "report" if target.exists() else target)

    measured = Measurements(context, chosen, span)
    makers = [make for name, make in _MAKERS.items() if name not in left_out]
    body = [make(measured) for make in track(makers, "Measuring")]
    titles = ", ".join(measured.titles.values())
    first, last = USUAL_SPAN if start is None else (start, stop)
    ends = {"start": _typed_end(first, span.start), "stop": _typed_end(last, span.stop)}
    options = {**ends, **setting, "format": form, "output": target.name}
    subtitle = f"{titles}. From {context.written(span)}, at {context.place}."
    if len(chosen) > len(PALETTE):
        subtitle += f" The colours repeat after {len(PALETTE)} texts."
    document = Document(
        title="Astronomical texts against the sky",
        subtitle=subtitle,
        titles=measured.titles,
        colours=measured.colours,
        frames=FRAMES,
        sections=[_with_titles(s, measured.titles) for s in (*body, method(measured)) if s.blocks],
        command=_command(named or chosen, left_out, options),
        meta=meta,
    )
    if form == "html":
        write_whole(target, render_page(document))
    else:
        write_paper(document, target, form)
    return target


def _with_titles(section: Section, titles: Mapping[str, str]) -> Section:
    """The section with a book's title wherever a paragraph begins with a text's label."""
    blocks = [
        sentence_with_titles(block, titles) if isinstance(block, str) else block
        for block in section.blocks
    ]
    return evolve(section, blocks=blocks)


def _typed_end(end: When | None, jd: float) -> str:
    """One end of the span, as the command takes it."""
    if isinstance(end, str):
        return end
    if isinstance(end, int | float) and abs(end) <= GREATEST_YEAR:
        return str(int(end))
    return f"JD{jd}"


def _command(texts: Iterable[TextLike], left_out: Iterable[str], options: dict[str, object]) -> str:
    """The command that makes the same report again."""
    words = ["siddhanta", "report"]
    for text in texts:
        words += ["--text", text.label if isinstance(text, Text) else os.fspath(text)]
    for name in left_out:
        words += ["--without", name]
    usual = {"calendar": "auto", "clock": "ut", "format": "html"}
    for name, value in options.items():
        if value is not None and name not in ("registry", "traceback") and usual.get(name) != value:
            words += [flag_for(name), as_typed(value)]
    return shlex.join(words)
