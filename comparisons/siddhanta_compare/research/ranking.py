"""The section that says which text was best when, among those that had been written."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from attrs import asdict, evolve, frozen

from siddhanta import Body
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.dates import civil_date, civil_day
from siddhanta.frames import Frame
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.summary.wording import rounded
from siddhanta_compare.borrowing import rests_on_sky
from siddhanta_compare.output.table import DisplayTable
from siddhanta_compare.research.document import Listing, Section
from siddhanta_compare.research.measurements import (
    ByCentury,
    Measurements,
    mean_by_century,
    of_measure,
    rms_by_century,
    score_by_century,
)

_CLEAR_LEAD = 0.95
_SYMBOLS = {"arcmin": "′", "min": " min", "% of days": "%"}


@frozen
class Lead:
    """The years in which one text was the best in a topic. The fields are a row's keys."""

    topic: str
    text: str
    from_year: int
    to_year: int
    least_error: float
    greatest_error: float
    unit: str


@frozen
class _Contest:
    """One century's errors, by the labels of the texts that had been written."""

    start: int
    stop: int
    errors: dict[str, float]


def ranking(measured: Measurements) -> Section:
    leads = find_leads(measured)
    rule = (
        "A text is ranked in a century only if it had been written by the middle of that century, "
        "and only if it then had a rival among the texts of this report. It stays the best until "
        "another is 5% better. A text is not ranked if it has no date, has no positions of its "
        "own, or takes values from the sky."
    )
    if not leads:
        return Section("ranking", "Which text was best", [f"{rule} So none is ranked here."])
    cells = [
        [
            "" if before and before.topic == each.topic else each.topic,
            f"{each.from_year} to {each.to_year}".replace("-", "−"),
            measured.titles[each.text],
            " to ".join(dict.fromkeys(map(rounded, (each.least_error, each.greatest_error))))
            + _SYMBOLS[each.unit],
        ]
        for before, each in zip([None, *leads], leads, strict=False)
    ]
    title = "The best text of its time, and its error in those centuries"
    sheet = DisplayTable(title, ["for", "years", "best text", "error"], cells, 3)
    rows = list(map(asdict, leads))
    listing = Listing(name="ranking", sheet=sheet, rows=rows, meta={"frame": "as each topic says"})
    notes = measured.borrowed_planets_notes
    return Section("ranking", "Which text was best", [listing, rule, *notes])


def find_leads(measured: Measurements) -> list[Lead]:
    """Return the best texts of each topic, in order of time."""

    def longitude(body: Body, frame: Frame) -> ByCentury:
        return rms_by_century(of_measure(measured.own_longitudes[frame], "longitude", body))

    lunar = (each for each in measured.eclipses if each.kind is EclipseKind.LUNAR)
    tithis = of_measure(measured.calendar, "tithi", None)
    topics = [
        ("The Sun, from the equinox", "arcmin", [longitude(Body.SUN, Frame.TROPICAL)]),
        ("The Moon, from the Sun", "arcmin", [longitude(Body.MOON, Frame.SUN)]),
        ("The planets, from the Sun", "arcmin", [longitude(b, Frame.SUN) for b in FIVE_PLANETS]),
        ("Times of lunar eclipses", "min", [score_by_century(lunar, lambda s: s.middle.rms)]),
        ("Days with a wrong tithi", "% of days", [mean_by_century(tithis)]),
    ]
    written = {
        text.label: text.about.year
        for text in measured.with_longitudes
        if text.about.year is not None and not rests_on_sky(text)
    }
    return [
        lead
        for topic, unit, parts in topics
        for lead in _leads(topic, unit, list(_contests(parts, written, measured)), written)
    ]


def _contests(
    parts: Sequence[ByCentury], written: dict[str, int], measured: Measurements
) -> Iterator[_Contest]:
    """A text's error is the rms over the parts. A text that lacks one of them is left out."""
    calendar = measured.context.date_format.calendar
    for century, span in measured.centuries:
        start, stop = (
            civil_date(civil_day(jd + 1), calendar).year for jd in (span.start, span.stop)
        )
        errors = {}
        for label, year in written.items():
            values = [part.get(label, {}).get(century, math.nan) for part in parts]
            if year <= (start + stop) / 2 and all(map(math.isfinite, values)):
                errors[label] = math.hypot(*values) / math.sqrt(len(values))
        if len(errors) > 1:
            yield _Contest(start, stop, errors)


def _leads(
    topic: str, unit: str, contests: Sequence[_Contest], written: dict[str, int]
) -> list[Lead]:
    winners, leader = [], ""
    for contest in contests:
        best = min(contest.errors, key=contest.errors.__getitem__)
        if contest.errors[best] < _CLEAR_LEAD * contest.errors.get(leader, math.inf):
            leader = best
        winners.append((leader, contest))
    leads: list[Lead] = []
    for label, pairs in groupby(winners, lambda pair: pair[0]):
        won = [contest for _, contest in pairs]
        errors = [contest.errors[label] for contest in won]
        start = max(won[0].start, written[label])  # no text leads before it was written
        if leads and leads[-1].to_year == won[0].start:
            leads[-1] = evolve(leads[-1], to_year=start)
        leads.append(Lead(topic, label, start, won[-1].stop, min(errors), max(errors), unit))
    return leads
