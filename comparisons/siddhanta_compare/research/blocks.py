"""The values, figures and tables by century that several sections are built from."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence

from siddhanta.frames import Frame
from siddhanta_compare.analyses.accuracy.compute import Accuracy
from siddhanta_compare.analyses.eclipses.scores.compute import Score, TextScore
from siddhanta_compare.borrowing import why_planets_are_borrowed
from siddhanta_compare.research.charts import ByCentury, Curves, curves_chart
from siddhanta_compare.research.document import Panel, Panels
from siddhanta_compare.research.measurements import Measurements

Colours = Mapping[str, str]


def rms_by_century(results: Iterable[Accuracy]) -> ByCentury:
    """Return the rms errors of one measure."""
    return _by_century((r.text.label, r.century, r.rms) for r in results if not r.reason)


def mean_by_century(results: Iterable[Accuracy]) -> ByCentury:
    """Return the mean errors of one measure."""
    return _by_century((r.text.label, r.century, r.mean) for r in results if not r.reason)


def score_by_century(
    scores: Iterable[TextScore], value: Callable[[Score], float | None]
) -> ByCentury:
    """Return one `value` of the scores for one kind of eclipse."""
    return _by_century(
        (each.text, each.century, value(each.score)) for each in scores if each.score
    )


def _by_century(entries: Iterable[tuple[str, int | None, float | None]]) -> ByCentury:
    values: ByCentury = defaultdict(dict)
    for label, century, value in entries:
        values[label][century or 0] = math.nan if value is None else value
    return dict(values)


def written_century(year: int | None) -> str:
    """Return ``900 to 1000`` for 900."""
    return "" if year is None else f"{year} to {year + 100}".replace("-", "−")


def borrowed_planets_notes(measured: Measurements) -> list[str]:
    """Return a note on each text whose planets are not its own."""
    reasons = map(why_planets_are_borrowed, measured.texts)
    return [f"{reason} They are left out here." for reason in dict.fromkeys(reasons) if reason]


def curves_figure(
    name: str, caption: str, drawn: Sequence[Curves], colours: Colours, frame: Frame | None = None
) -> Panels:
    """Return a figure with a panel for each set of curves in which some text has a value."""
    panels = [
        Panel(f"{each.title}: {each.unit} against the year", curves_chart(each, colours))
        for each in drawn
        if each.values
    ]
    return Panels(
        name=name,
        caption=caption,
        panels=panels,
        across=3,
        legend=[label for label in colours if any(label in each.values for each in drawn)],
        frame=frame,
    )
