"""Every figure of the report, computed once."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property

from siddhanta.bodies import SEVEN_BODIES, Body
from siddhanta.date_format import Span
from siddhanta.errors import OutOfRange, Unsupported
from siddhanta.frames import Frame
from siddhanta.interfaces import Equations, Sphere
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.text import Text
from siddhanta_compare.analyses.accuracy.compute import Comparison
from siddhanta_compare.analyses.accuracy.table import SAMPLES_A_CENTURY, USUAL_SAMPLES, summarize
from siddhanta_compare.analyses.budget.table import budget_rows, own_centuries
from siddhanta_compare.analyses.dating.table import USUAL_SPAN, DatedText, date_text
from siddhanta_compare.analyses.eclipses.scores.compute import score_eclipses
from siddhanta_compare.analyses.eclipses.scores.table import score_row
from siddhanta_compare.context import Context
from siddhanta_compare.output.table import Row
from siddhanta_compare.quantities import find_measures
from siddhanta_compare.sampling import Grid, centuries

FRAMES = (Frame.TROPICAL, Frame.SUN, Frame.LAHIRI)
CALENDAR_PARTS = ("tithi", "naksatra", "month")
GEOMETRY = (
    "declination", "sunrise", "day_length", "ascendant", "altitude",
    "parallax", "lambana", "nati", "diameter", "shadow_diameter",
)  # fmt: skip


class Measurements:
    def __init__(self, context: Context, texts: Sequence[Text], span: Span) -> None:
        self.context, self.texts, self.span = context, texts, span
        self.sky = context.sky
        self.centuries = centuries(span, context.date_format.calendar)
        self.grid = Grid.over(
            span, None, max(USUAL_SAMPLES, SAMPLES_A_CENTURY * len(self.centuries))
        )
        self.with_longitudes = [text for text in texts if not text.lacks(Equations)]
        self.treatises = [t for t in texts if t.lacks(Equations) and not t.lacks(Sphere)]
        """Texts on the sphere, which borrow their positions."""

    def _compare(
        self,
        texts: Sequence[Text],
        quantities: Iterable[str],
        frame: Frame = Frame.TROPICAL,
        span: Span | None = None,
    ) -> list[Row]:
        """By century over the report's span, or whole over another."""
        measures = find_measures(quantities, None)
        if frame is Frame.SUN:
            measures = [each for each in measures if each.body is not Body.SUN]
        comparison = Comparison(texts, self.sky, measures, frame, self.context.place)
        grid = Grid.over(span, None, USUAL_SAMPLES) if span else self.grid
        comparison.check_range(grid)
        return summarize(comparison, grid, () if span else self.centuries)

    @cached_property
    def longitudes(self) -> dict[Frame, list[Row]]:
        return {
            frame: self._compare(self.with_longitudes, ["longitude"], frame) for frame in FRAMES
        }

    @cached_property
    def calendar(self) -> list[Row]:
        return self._compare(self.with_longitudes, CALENDAR_PARTS)

    @cached_property
    def geometry(self) -> list[Row]:
        return self._compare(self.texts, GEOMETRY)

    def geometry_in_its_time(self, text: Text) -> tuple[Span, list[Row]]:
        year = text.about.year
        if year is not None:
            with suppress(OutOfRange):
                span = self.context.span(year // 50 * 50, year // 50 * 50 + 50)
                return span, self._compare([text], GEOMETRY, span=span)
        return self.span, self._compare([text], GEOMETRY, span=self.span)

    @cached_property
    def eclipses(self) -> list[Row]:
        kinds = (EclipseKind.LUNAR, EclipseKind.SOLAR)
        scores = score_eclipses(self.texts, self.sky, kinds, self.centuries, self.context.place)
        return [score_row(each) for each in scores]

    @cached_property
    def datings(self) -> list[DatedText]:
        found = []
        for text in self.texts:
            with suppress(Unsupported):
                found.append(date_text(text, self.sky, self.context.span(*USUAL_SPAN), []))
        return found

    @cached_property
    def budgets(self) -> list[Row]:
        """About each text's own date, or over the report's span if the ephemeris lacks that."""
        rows = []
        for text in self.with_longitudes:
            try:
                rows += self._budget(text, self.context.span(*own_centuries(text)))
            except OutOfRange:
                rows += self._budget(text, self.span)
        return rows

    def _budget(self, text: Text, span: Span) -> list[Row]:
        sky = self.sky.require(Equations)
        return [
            row
            for body in SEVEN_BODIES
            for row in budget_rows(text, sky, body, Frame.TROPICAL, span, self.context)
        ]


def select(rows: Iterable[Row], **wanted: object) -> list[Row]:
    """The rows with these values."""
    return [row for row in rows if all(row[key] == value for key, value in wanted.items())]
