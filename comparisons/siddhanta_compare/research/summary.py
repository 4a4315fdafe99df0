"""The summary in words. Every statement in it is read off the measurements."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import groupby

from siddhanta.bodies import FIVE_PLANETS, Body
from siddhanta.dates import civil_date, civil_day, format_year
from siddhanta.frames import Frame
from siddhanta.text import Text
from siddhanta_compare.dating import outlier
from siddhanta_compare.research.document import Section
from siddhanta_compare.research.measurements import Measurements, select
from siddhanta_compare.table import Row, significant

Errors = dict[int, dict[str, float]]
"""By century, and then by the text's label. Smaller is better."""

_MOST_RUNS = 5


def _pooled(rows: Iterable[Row], error: Callable[[Row], float | None], parts: int = 1) -> Errors:
    """The rms over a text's rows in each century. A text that lacks one of them is not ranked."""
    squares: dict[tuple[int, str], list[float]] = defaultdict(list)
    for row in rows:
        if not row["reason"] and (value := error(row)) is not None:
            squares[row["century"], row["text"]].append(value**2)
    errors: Errors = defaultdict(dict)
    for (century, label), values in sorted(squares.items()):
        if len(values) == parts:
            errors[century][label] = math.sqrt(sum(values) / parts)
    return errors


def _arc(arcminutes: float) -> str:
    return f"{arcminutes / 60:.1f}°" if arcminutes >= 90 else f"{significant(arcminutes)}′"


def summary(measured: Measurements) -> Section:
    wording = _Wording(measured)
    texts = filter(None, map(wording.of_text, measured.texts))
    scope = "Errors are root mean squares against the real sky, century by century."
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
            (row for row in elongations if row["body"] in FIVE_PLANETS), lambda row: row["rms"], 5
        )

    def by_topic(self) -> list[str]:
        """Which text is best when, and for what."""
        measured = self._measured
        ranked = {text.label for text in measured.with_longitudes}
        lunar = [row for row in select(measured.eclipses, kind="lunar") if row["text"] in ranked]
        sun = select(measured.longitudes[Frame.TROPICAL], body=Body.SUN)
        moon = select(measured.longitudes[Frame.SUN], body=Body.MOON)
        topics: list[tuple[str, Errors, Callable[[float], str]]] = [
            ("the Sun's tropical longitude", _pooled(sun, lambda row: row["rms"]), _arc),
            ("the Moon's distance from the Sun", _pooled(moon, lambda row: row["rms"]), _arc),
            ("the five planets' distances from the Sun", self._planets, _arc),
            (
                "the times of lunar eclipses",
                _pooled(lunar, lambda row: row["middle_rms"]),
                lambda minutes: f"{significant(minutes)} min",
            ),
            (
                "the tithi of the day",
                _pooled(select(measured.calendar, quantity="tithi"), lambda row: row["mean"]),
                lambda share: f"{significant(share)}% of days",
            ),
        ]
        return [
            f"For {topic}, the best is {self._ranking(errors, 0, write)}."
            + (f" Next comes {second}." if (second := self._ranking(errors, 1, write)) else "")
            for topic, errors, write in topics
            if errors
        ]

    def _ranking(self, errors: Errors, place: int, write: Callable[[float], str]) -> str:
        holders = [
            (century, sorted(by_text, key=by_text.__getitem__)[place])
            for century, by_text in errors.items()
            if len(by_text) > place
        ]
        runs = [
            (label, [c for c, _ in run]) for label, run in groupby(holders, lambda pair: pair[1])
        ]
        if len(runs) > _MOST_RUNS:
            labels = [label for _, label in holders]
            order = sorted(dict.fromkeys(labels), key=labels.count, reverse=True)
            return "by turns " + ", ".join(
                f"{self._names[each]} ({labels.count(each)} of {len(labels)} centuries)"
                for each in order
            )
        parts = []
        for label, centuries in runs:
            sizes = sorted(errors[century][label] for century in centuries)
            size = " to ".join(dict.fromkeys(map(write, (sizes[0], sizes[-1]))))
            whole = len(centuries) == len(self._spans)
            years = "throughout" if whole else self._years(centuries[0], centuries[-1])
            parts.append(f"{self._names[label]} {years} (out by {size})")
        return "; ".join(parts)

    def _years(self, first: int, last: int) -> str:
        ends = (self._spans[first].start, self._spans[last].stop)
        start, stop = (
            civil_date(civil_day(jd + 1), self._measured.study.reckoning.calendar).year
            for jd in ends
        )
        return f"from {start} to {stop}".replace("-", "−")

    def of_text(self, text: Text) -> str:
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
        return f"{self._names[text.label]}. {' '.join(said)}" if said else ""
