"""The eclipses of a span by each text."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Unpack

from siddhanta.errors import InputError, OutOfRange, Unsupported
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType
from siddhanta.names import Names
from siddhanta.places import UJJAIN
from siddhanta.progress import track
from siddhanta.reckoning import Span, When
from siddhanta.registry import SKY, TextLike
from siddhanta.text import Text
from siddhanta_compare.eclipse_tables.observed import against_observations
from siddhanta_compare.eclipse_tables.rows import KEYS, clock_time, eclipse_row, rough_magnitude
from siddhanta_compare.eclipse_tables.scores import scores
from siddhanta_compare.eclipse_tables.search import (
    TOPICS,
    Kinds,
    Occasion,
    eclipses_near,
    find_kinds,
    occasions,
)
from siddhanta_compare.excuses import Excuses, choose
from siddhanta_compare.sampling import centuries
from siddhanta_compare.study import Setting, Study, Texts, caveats, delta_t_notes
from siddhanta_compare.table import DASH, Sheet, Table, dash_notes

LONGEST_LIST_YEARS = 6001
_LETTERS = {EclipseType.PENUMBRAL: "N", EclipseType.TRANSIT: ""}


def eclipses(
    start: When | None = None,
    stop: When | None = None,
    *,
    texts: Texts = None,
    kinds: Kinds = None,
    score: bool = False,
    by: str | None = None,
    against: TextLike = SKY,
    below_horizon: bool = False,
    observed: str | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """Each text's eclipses, or with ``score=True`` how many of the real ones it finds.

    A solar eclipse is listed if a text or the reference has it above the horizon, or with
    ``below_horizon=True``. ``by="century"`` scores each century. ``observed`` names a
    historical record, whose eclipses take the place of a span.
    """
    study, asked = Study(**setting), find_kinds(kinds)
    by_century = by is not None and Names("grouping", [(True, ["century"])]).find(by)
    if observed is not None:
        elsewhere = study.place != UJJAIN or against != SKY
        if (
            start is not None
            or stop is not None
            or score
            or by_century
            or below_horizon
            or elsewhere
        ):
            raise InputError(
                "--observed has its own dates, places and score. "
                "Leave out --from, --to, --place, --against, --score, --by and --below-horizon."
            )
        return against_observations(study, observed, texts, asked)
    if start is None or stop is None:
        raise InputError("Give both ends of the span, as in --from 1400 --to 1410.")
    reference = study.registry.get(against)
    if not (score or by_century):
        span = study.span(start, stop, longest_years=LONGEST_LIST_YEARS)
        return _listing(study, span, texts, reference, asked, below_horizon)
    if below_horizon:
        raise InputError("Scores count the solar eclipses that are visible. Omit --below-horizon.")
    return scores(study, study.span(start, stop), texts, reference, asked, by_century)


def _listing(
    study: Study,
    span: Span,
    texts: Texts,
    reference: Text,
    kinds: Sequence[EclipseKind],
    below_horizon: bool,
) -> Table:
    chosen, excuses = choose(study, texts)
    listed = {
        kind: _occasions(study, span, chosen, reference, kind, below_horizon, excuses)
        for kind in kinds
    }
    rows = [
        eclipse_row(text.label, eclipse, study.reckoning.format(eclipse.middle.jd, seconds=True))
        for occasion in sorted((each for kind in kinds for each in listed[kind]), key=_begins)
        for text in chosen
        if (eclipse := occasion.get(text.label)) and span.start <= eclipse.middle.jd < span.stop
    ]
    consulted = [reference] * (EclipseKind.SOLAR in kinds and not below_horizon)
    return Table(
        rows=rows,
        keys=KEYS,
        meta=study.meta([*chosen, *consulted], span, unanswered=excuses.rows()),
        sheets=lambda: [_sheet(study, span, kind, listed[kind], chosen, excuses) for kind in kinds],
        notes=[
            f"A cell has the type, the magnitude and the middle in {study.reckoning.clock_name}. "
            "T is total, A annular, P partial and N penumbral, with the penumbra's magnitude. "
            "Brackets mean below the horizon at both contacts and the middle.",
            *[
                f"A solar eclipse is left out if neither these texts nor {reference.label} have it "
                "above the horizon. --below-horizon lists those too."
            ]
            * len(consulted),
            *dash_notes(excuses.rows()),
            *caveats(chosen, TOPICS),
            *dict.fromkeys(note for text in chosen for note in delta_t_notes(text, span.start)),
        ],
    )


def _begins(occasion: Occasion) -> float:
    return min(eclipse.middle.jd for eclipse in occasion.values())


def _occasions(
    study: Study,
    span: Span,
    texts: Sequence[Text],
    reference: Text,
    kind: EclipseKind,
    below_horizon: bool,
    excuses: Excuses,
) -> list[Occasion]:
    """Those that one of the texts puts within the span."""
    labels = [text.label for text in texts]
    visible_only = kind is EclipseKind.SOLAR and not below_horizon
    found: dict[str, list[Eclipse]] = {}
    for text in track(texts, f"Finding {kind} eclipses"):
        if not excuses.of(text, kind):
            with excuses.asking(text, kind):
                found[text.label] = _in_parts(study, text, kind, span)
    if visible_only and reference.label not in labels:
        with suppress(Unsupported, OutOfRange):
            found[reference.label] = _in_parts(study, reference, kind, span)
    return [
        occasion
        for occasion in occasions(found)
        if any(each.visible or not visible_only for each in occasion.values())
        and any(
            label in labels and span.start <= each.middle.jd < span.stop
            for label, each in occasion.items()
        )
    ]


def _in_parts(study: Study, text: Text, kind: EclipseKind, span: Span) -> list[Eclipse]:
    """A century at a time, with the margin at the two ends of the whole."""
    parts = centuries(span, study.reckoning.calendar)
    if len(parts) > 2:  # meet the end of an ephemeris now, and not after a long run
        eclipses_near(text, kind, Span(span.stop, span.stop), study.place)
    return [
        eclipse
        for _, part in parts
        for eclipse in eclipses_near(text, kind, part, study.place)
        if (eclipse.middle.jd >= part.start or part.start == span.start)
        and (eclipse.middle.jd < part.stop or part.stop == span.stop)
    ]


def _sheet(
    study: Study,
    span: Span,
    kind: EclipseKind,
    listed: Sequence[Occasion],
    texts: Sequence[Text],
    excuses: Excuses,
) -> Sheet:
    def write(text: Text, eclipse: Eclipse | None, date: str) -> str:
        if eclipse is None:
            return DASH if excuses.of(text, kind) else "none"
        letter = _LETTERS.get(eclipse.type, eclipse.type[0].upper())
        depth = (
            eclipse.planet.label
            if eclipse.planet
            else f"{letter} {rough_magnitude(eclipse.magnitude)}"
        )
        summary = f"{depth} {clock_time(study.reckoning.format(eclipse.middle.jd), date)}"
        return summary if eclipse.visible else f"({summary})"

    cells = []
    for occasion in listed:
        latest = [occasion[text.label] for text in texts if text.label in occasion][-1]
        date = study.reckoning.format(latest.middle.jd).split()[0]
        cells.append([date, *(write(t, occasion.get(t.label), date) for t in texts)])
    subject = "Transits" if kind is EclipseKind.TRANSIT else f"{kind.capitalize()} eclipses"
    title = f"{subject} at {study.place.name or study.place}, {study.written(span)}"
    return Sheet(title if cells else f"{title}: none", ["date", *(t.label for t in texts)], cells)
