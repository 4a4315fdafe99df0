"""The summary in words. Every statement in it is read off the measurements."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby

from siddhanta.bodies import FIVE_PLANETS, Body
from siddhanta.dates import civil_date, civil_day, format_year
from siddhanta.frames import Frame
from siddhanta.text import Text
from siddhanta_compare.analyses.dating.compute import outlier
from siddhanta_compare.output.table import Row, significant
from siddhanta_compare.research.document import Point, Section
from siddhanta_compare.research.measurements import Measurements, select

Errors = dict[int, dict[str, float]]
"""By century, and then by the text's label. Smaller is better."""

_MOST_RUNS = 2
_CLEAR_LEAD = 0.95


def _pooled(rows: Iterable[Row], key: str, parts: int = 1) -> Errors:
    """The rms over a text's rows in each century. A text that lacks one of them is not ranked."""
    squares: dict[tuple[int, str], list[float]] = defaultdict(list)
    for row in rows:
        if not row["reason"] and (value := row[key]) is not None:
            squares[row["century"], row["text"]].append(value**2)
    errors: Errors = defaultdict(dict)
    for (century, label), values in sorted(squares.items()):
        if len(values) == parts:
            errors[century][label] = math.sqrt(sum(values) / parts)
    return errors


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
        "Each figure is a century's typical error (rms) against the real sky; 60′ make a degree. "
        "A text stays the best until another is 5% better."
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
        elongations = measured.longitudes[Frame.SUN]
        self._planets = _pooled(
            (row for row in elongations if row["body"] in FIVE_PLANETS), "rms", 5
        )

    def by_topic(self) -> list[Point]:
        """Which text is best when, and for what."""
        measured = self._measured
        ranked = {text.label for text in measured.with_longitudes}
        lunar = [row for row in select(measured.eclipses, kind="lunar") if row["text"] in ranked]
        sun = select(measured.longitudes[Frame.TROPICAL], body=Body.SUN)
        moon = select(measured.longitudes[Frame.SUN], body=Body.MOON)
        tithis = select(measured.calendar, quantity="tithi")
        topics = [
            ("The Sun, from the equinox", _pooled(sun, "rms"), "′"),
            ("The Moon, from the Sun", _pooled(moon, "rms"), "′"),
            ("The five planets, from the Sun", self._planets, "′"),
            ("Times of lunar eclipses", _pooled(lunar, "middle_rms"), " min"),
            ("Days with a wrong tithi", _pooled(tithis, "mean"), "%"),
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
            size = " to ".join(
                dict.fromkeys(f"{x:.{int(x < 9.95)}f}" for x in (sizes[0], sizes[-1]))
            )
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
        measured, said = self._measured, []
        own = {century: by[text.label] for century, by in self._planets.items() if text.label in by}
        if len(own) > 1:
            best = min(own, key=own.__getitem__)
            said.append(
                f"Its planets are best {self._years(best, best)}, at {_arc(own[best])} rms."
            )
        for dated in (each for each in measured.datings if each.text.label == text.label):
            if dated.whole.at_edge:
                continue
            year = f"Its mean motions fit best in {format_year(round(dated.whole.year))}"
            if odd := outlier(dated.whole, dated.without):
                other = format_year(round(dated.without[odd].year))
                year += f", or in {other} without {odd.label}, which is an outlier"
            said.append(f"{year}.")
        moon = select(measured.budgets, text=text.label, body=Body.MOON)
        if missing := [row for row in moon if row["verdict"] == "missing"][:2]:
            terms = " and the ".join(f"{row['term']} ({_arc(row['amplitude'])})" for row in missing)
            said.append(f"Its Moon lacks the {terms}.")
        elif moon and not moon[0]["reason"]:
            said.append(f"Its Moon is out by {_arc(moon[-1]['rms'])} rms in its own time.")
        if text in measured.treatises:
            rows = measured.geometry_in_its_time(text)[1]
            sizes = [
                f"{name} is out by {_arc(row['rms'])}"
                for name, quantity, body in (
                    ("the Sun's declination", "declination", Body.SUN),
                    ("the Moon's parallax", "parallax", Body.MOON),
                )
                for row in select(rows, quantity=quantity, body=body)
                if row["rms"] is not None
            ]
            said.append("It borrows its positions, and is not ranked.")
            said += [f"In its own time {' and '.join(sizes)} rms."] * bool(sizes)
        return Point(self._names[text.label], " ".join(said)) if said else None
