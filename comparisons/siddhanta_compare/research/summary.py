"""The summary in words. Every statement in it is read off the measurements."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from siddhanta import Body, Text
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.dates import civil_date, civil_day, format_year
from siddhanta.frames import Frame
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.accuracy.plot_centuries import ByCentury, short_number
from siddhanta_compare.analyses.budget.compute import Budget
from siddhanta_compare.analyses.dating.compute import Dating
from siddhanta_compare.output.table import joined_reasons, significant
from siddhanta_compare.research.blocks import mean_by_century, rms_by_century, score_by_century
from siddhanta_compare.research.document import Point, Section
from siddhanta_compare.research.measurements import Measurements, of_measure

Errors = dict[int, dict[str, float]]
"""By century, and then by the text's label. Smaller is better."""

_MOST_RUNS = 2
_CLEAR_LEAD = 0.95


def _pooled(parts: Sequence[ByCentury]) -> Errors:
    """The rms over the parts in each century. A text that lacks one of them is not ranked."""
    errors: Errors = defaultdict(dict)
    for label in sorted(parts[0]):
        for century in parts[0][label]:
            values = [part.get(label, {}).get(century, math.nan) for part in parts]
            if all(map(math.isfinite, values)):
                errors[century][label] = math.hypot(*values) / math.sqrt(len(values))
    return dict(sorted(errors.items()))


def _leaders(errors: Errors) -> dict[int, str]:
    """The best text of each century. A lead too small to mean anything does not change it."""
    leaders: dict[int, str] = {}
    leader = ""
    for century, by_text in errors.items():
        if by_text:
            best = min(by_text, key=by_text.__getitem__)
            if by_text[best] < _CLEAR_LEAD * by_text.get(leader, math.inf):
                leader = best
            leaders[century] = leader
    return leaders


def _arc(arcminutes: float) -> str:
    return f"{significant(arcminutes)}′"


def summary(measured: Measurements) -> Section:
    wording = _Wording(measured)
    texts = filter(None, map(wording.of_text, measured.texts))
    scope = (
        "Each number is a century's typical error (rms) against the real sky; 60′ make a degree. "
        "A text counts as the best until another is 5% better."
    )
    return Section("summary", "Summary", [scope, *wording.by_topic(), *texts])


class _Wording:
    def __init__(self, measured: Measurements) -> None:
        self._measured = measured
        titles = [text.about.title for text in measured.texts]
        self._names = {
            text.label: text.about.title if titles.count(text.about.title) == 1 else text.label
            for text in measured.texts
        }
        self._spans = dict(measured.centuries)
        self._planets = _pooled([self._errors(body, Frame.SUN) for body in FIVE_PLANETS])

    def _errors(self, body: Body, frame: Frame) -> ByCentury:
        return rms_by_century(of_measure(self._measured.longitudes[frame], "longitude", body))

    def by_topic(self) -> list[Point]:
        """Say which text is best when, and for what."""
        measured = self._measured
        ranked = {text.label for text in measured.with_longitudes}
        lunar = (s for s in measured.eclipses if s.kind is EclipseKind.LUNAR and s.text in ranked)
        middles = score_by_century(lunar, lambda score: score.middle.rms)
        tithis = mean_by_century(of_measure(measured.calendar, "tithi", None))
        topics = [
            ("The Sun, from the equinox", _pooled([self._errors(Body.SUN, Frame.TROPICAL)]), "′"),
            ("The Moon, from the Sun", _pooled([self._errors(Body.MOON, Frame.SUN)]), "′"),
            ("The five planets, from the Sun", self._planets, "′"),
            ("Times of lunar eclipses", _pooled([middles]), " min"),
            ("Days with a wrong tithi", _pooled([tithis]), "%"),
        ]
        return [Point(lead, self._ranking(errors, unit)) for lead, errors, unit in topics if errors]

    def _ranking(self, errors: Errors, unit: str) -> str:
        best = _leaders(errors)
        said = f"The best is {self._holders(best, errors, unit)}."
        if len(set(best.values())) == 1:
            (winner,) = set(best.values())
            rest = {c: {k: v for k, v in by.items() if k != winner} for c, by in errors.items()}
            if others := _leaders(rest):
                said += f" Of the others, {self._holders(others, errors, unit)}."
        return said

    def _holders(self, leaders: dict[int, str], errors: Errors, unit: str) -> str:
        runs: dict[str, list[list[int]]] = defaultdict(list)
        for label, centuries in groupby(leaders, leaders.__getitem__):
            runs[label].append(list(centuries))
        parts = []
        for label, own in runs.items():
            sizes = sorted(errors[century][label] for run in own for century in run)
            if len(sizes) == len(self._spans):
                when = "throughout"
            elif len(own) > _MOST_RUNS:
                when = f"in {len(sizes)} of the {len(self._spans)} centuries"
            else:
                when = " and ".join(self._years(run[0], run[-1]) for run in own)
            size = " to ".join(dict.fromkeys(map(short_number, (sizes[0], sizes[-1]))))
            parts.append(f"{self._names[label]} {when} ({size}{unit})")
        return "; ".join(parts)

    def _years(self, first: int, last: int) -> str:
        ends = (self._spans[first].start, self._spans[last].stop)
        start, stop = (
            civil_date(civil_day(jd + 1), self._measured.context.date_format.calendar).year
            for jd in ends
        )
        return f"from {start} to {stop}".replace("-", "−")

    def of_text(self, text: Text) -> Point | None:
        """Say what is most worth knowing of one text, or why little could be measured."""
        parts = (self._of_planets, self._of_date, self._of_moon, self._of_geometry, self._of_gaps)
        said = [sentence for part in parts for sentence in part(text)]
        return Point(self._names[text.label], " ".join(said)) if said else None

    def _of_planets(self, text: Text) -> Iterator[str]:
        own = {century: by[text.label] for century, by in self._planets.items() if text.label in by}
        if len(own) > 1:
            best = min(own, key=own.__getitem__)
            yield f"Its planets are best {self._years(best, best)}, at {_arc(own[best])} rms."

    def _of_date(self, text: Text) -> Iterator[str]:
        dating = next(each for each in self._measured.datings if each.text is text)
        if isinstance(dating, Dating) and not dating.fit.at_edge:
            said = f"Its mean motions fit best in {format_year(round(dating.fit.year))}"
            if outlier := dating.outlier:
                other = format_year(round(dating.fits_without[outlier].year))
                said += f", or in {other} without {outlier.label}, which is an outlier"
            yield f"{said}."

    def _of_moon(self, text: Text) -> Iterator[str]:
        moons = (each for each in self._measured.budgets if each.body is Body.MOON)
        moon = next((each for each in moons if each.text is text), None)
        if not isinstance(moon, Budget):
            return
        if missing := [part for part in moon.split.terms if part.verdict == "missing"][:2]:
            terms = " and the ".join(f"{part.term} ({_arc(part.amplitude)})" for part in missing)
            yield f"Its Moon lacks the {terms}."
        else:
            yield f"The error of its Moon is {_arc(moon.split.total.rms)} rms in its own time."

    def _of_geometry(self, text: Text) -> Iterator[str]:
        results = self._measured.own_geometry.get(text, [])
        if results:
            yield "It has no positions of its own, and is not ranked."
        sizes = [
            f"{_arc(each.rms)} in the {body.label}'s {quantity}"
            for quantity, body in (("declination", Body.SUN), ("parallax", Body.MOON))
            for each in of_measure(results, quantity, body)
            if each.n
        ]
        if sizes:
            yield f"In its own time the rms error is {' and '.join(sizes)}."

    def _of_gaps(self, text: Text) -> Iterator[str]:
        measured = self._measured
        own = [each for each in measured.longitudes[Frame.TROPICAL] if each.text is text]
        if text not in measured.treatises and not any(each.n for each in own):
            reasons = [measured.why_no_longitudes[text], *(each.reason for each in own)]
            yield f"Its longitudes could not be measured: {joined_reasons(filter(None, reasons))}."
