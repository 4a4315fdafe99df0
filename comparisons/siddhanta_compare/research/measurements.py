"""Every result of the report, computed once."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property

from attrs import evolve

from siddhanta import Body, Equations, InputError, MeanMotion, OutOfRange, Sphere, Text
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.date_format import Span
from siddhanta.frames import Frame
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.accuracy.compute import Accuracy, Comparison, grid_for, summarize
from siddhanta_compare.analyses.budget.compute import Budget, Budgeting, NoBudget, own_centuries
from siddhanta_compare.analyses.dating import compute as dating
from siddhanta_compare.analyses.eclipses.scores.compute import Score, TextScore, score_eclipses
from siddhanta_compare.analyses.summary.compute import Overview, measure_texts
from siddhanta_compare.borrowing import why_planets_are_borrowed
from siddhanta_compare.context import Context
from siddhanta_compare.failures import Failures, why_lacking
from siddhanta_compare.output.style import colours
from siddhanta_compare.output.titles import titles_by_label
from siddhanta_compare.quantities import find_measures
from siddhanta_compare.sampling import centuries

FRAMES = (Frame.TROPICAL, Frame.SUN, Frame.LAHIRI)
CALENDAR_PARTS = ("tithi", "naksatra", "month")
GEOMETRY = (
    "declination", "sunrise", "day_length", "ascendant", "altitude",
    "parallax", "lambana", "nati", "diameter", "shadow_diameter",
)  # fmt: skip

ByCentury = dict[str, dict[int, float]]
"""Values by the text's label, and then by the year that begins a century."""


class Measurements:
    """The texts against the sky over a span. Each subject is computed when it is first read."""

    def __init__(self, context: Context, texts: Sequence[Text], span: Span) -> None:
        self.context, self.texts, self.span = context, texts, span
        self.sky = context.sky
        self.titles, self.colours = titles_by_label(texts), colours(text.label for text in texts)
        """How every section names and draws a text, by its label."""
        self.centuries = centuries(span, context.date_format.calendar)
        self._years = context.written_centuries(span)
        self.grid = grid_for(span, centuries=len(self.centuries))
        self.why_no_longitudes = {text: why_lacking(text, Equations) for text in texts}
        self.with_longitudes = [text for text in texts if not self.why_no_longitudes[text]]
        self.treatises = [
            text for text in texts if self.why_no_longitudes[text] and not why_lacking(text, Sphere)
        ]
        """Texts on the sphere that have no longitudes of their own."""

    def years_of(self, century: int | None) -> str:
        """Return the part of a century that is measured, such as ``1925 to 2000``."""
        return "" if century is None else self._years[century]

    def _comparison(
        self, texts: Sequence[Text], quantities: Iterable[str], frame: Frame = Frame.TROPICAL
    ) -> Comparison:
        measures = find_measures(quantities, None, frame)
        place = self.context.place
        return Comparison(texts, self.sky, measures, frame, place, self.grid, Failures())

    @cached_property
    def overviews(self) -> list[Overview]:
        return measure_texts(self.texts, self.sky)

    @cached_property
    def longitudes(self) -> dict[Frame, list[Accuracy]]:
        texts = self.with_longitudes
        return {
            frame: summarize(self._comparison(texts, ["longitude"], frame), self.centuries)
            for frame in FRAMES
        }

    @cached_property
    def own_longitudes(self) -> dict[Frame, list[Accuracy]]:
        """The errors in longitude, without the planets that a text has from another author."""
        reasons = {text: why_planets_are_borrowed(text) for text in self.with_longitudes}

        def own(result: Accuracy) -> Accuracy:
            text, measure = result.text, result.measure
            if reasons[text] and measure.body in FIVE_PLANETS:
                return Accuracy(text, measure, result.century, result.span, reason=reasons[text])
            return result

        return {frame: list(map(own, results)) for frame, results in self.longitudes.items()}

    @property
    def borrowed_planets_notes(self) -> list[str]:
        """A note on each text whose planets are not its own."""
        reasons = dict.fromkeys(map(why_planets_are_borrowed, self.texts))
        return [f"{reason} They are left out here." for reason in reasons if reason]

    @cached_property
    def calendar(self) -> list[Accuracy]:
        return summarize(self._comparison(self.with_longitudes, CALENDAR_PARTS), self.centuries)

    @cached_property
    def geometry(self) -> list[Accuracy]:
        return summarize(self._comparison(self.texts, GEOMETRY), self.centuries)

    @cached_property
    def own_geometry(self) -> dict[Text, list[Accuracy]]:
        """Each treatise in its own half century or, if the ephemeris lacks that, over the span."""
        return {text: self._in_own_time(text) for text in self.treatises}

    def _in_own_time(self, text: Text) -> list[Accuracy]:
        comparison = self._comparison([text], GEOMETRY)
        if text.about.year is not None:
            first = text.about.year // 50 * 50
            with suppress(InputError):
                grid = grid_for(self.context.span(first, first + 50))
                return summarize(evolve(comparison, grid=grid, failures=Failures([text])))
        return summarize(evolve(comparison, grid=grid_for(self.span)))

    @cached_property
    def eclipses(self) -> list[TextScore]:
        kinds = (EclipseKind.LUNAR, EclipseKind.SOLAR)
        return score_eclipses(self.texts, self.sky, kinds, self.centuries, self.context.place)

    @cached_property
    def datings(self) -> list[dating.Dating | dating.Undated]:
        method = dating.Method(self.context.span(*dating.USUAL_SPAN))
        return dating.date_texts(self.texts, self.sky, method, Failures())

    @cached_property
    def budgets(self) -> list[Budget | NoBudget]:
        """The budgets around each text's own date or, if the ephemeris lacks it, over the span."""
        sky = self.sky
        budgeting = Budgeting(sky.require(Equations), sky.require(MeanMotion), Frame.TROPICAL)
        results = []
        for text in self.with_longitudes:
            try:
                own = self.context.span(*own_centuries(text))
                results += budgeting.of_text(text, SEVEN_BODIES, own)
            except OutOfRange:
                results += budgeting.of_text(text, SEVEN_BODIES, self.span)
        return results


def of_measure(results: Iterable[Accuracy], quantity: str, body: Body | None) -> list[Accuracy]:
    """Return the results of one quantity and body."""
    return [r for r in results if (r.measure.quantity.name, r.measure.body) == (quantity, body)]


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
