"""The sections that say how wrong each text is: longitudes, eclipses, calendar and sphere."""

from collections.abc import Callable, Sequence

from attrs import evolve

from siddhanta import Body
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.frames import Frame
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.accuracy.compute import Accuracy
from siddhanta_compare.analyses.accuracy.table import accuracy_row, gap_notes, with_count
from siddhanta_compare.analyses.eclipses.scores.compute import Score
from siddhanta_compare.analyses.eclipses.scores.table import score_row
from siddhanta_compare.notes import caveats, title_in_sentence
from siddhanta_compare.output.table import DASH, DisplayTable, by_text, reason_notes
from siddhanta_compare.quantities import Measure
from siddhanta_compare.research.charts import Curves, curves_chart, heat_map
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import (
    CALENDAR_PARTS,
    Measurements,
    mean_by_century,
    of_measure,
    rms_by_century,
    score_by_century,
)

_GEOMETRY_CURVES = (
    ("declination", Body.SUN), ("sunrise", None), ("day_length", None),
    ("ascendant", None), ("parallax", Body.MOON), ("shadow_diameter", None),
)  # fmt: skip


def _any_value(results: Sequence[Accuracy]) -> bool:
    return any(each.n for each in results)


def _listing(
    measured: Measurements,
    name: str,
    title: str,
    results: Sequence[Accuracy],
    labels: dict[str, Callable[[Measure], str]],
    frame: Frame | None = None,
) -> Listing:
    """A folded table by century: of rms errors, or of the shares of days that differ."""
    entries = (
        (
            each.text.label,
            [*(label(each.measure) for label in labels.values()), measured.years_of(each.century)],
            with_count(each, each.mean if each.measure.quantity.is_share else each.rms),
        )
        for each in results
    )
    sheet, rows = by_text(title, [*labels, "years"], entries), list(map(accuracy_row, results))
    return Listing(name=name, sheet=sheet, rows=rows, folded=True, frame=frame)


def _curves_figure(
    measured: Measurements, name: str, caption: str, drawn: list[Curves], frame: Frame | None = None
) -> Panels:
    """A figure with a panel for each set of curves in which some text has a value."""
    panels = [
        Panel(f"{each.title}: {each.unit} against the year", curves_chart(each, measured.colours))
        for each in drawn
        if each.values
    ]
    legend = [label for label in measured.colours if any(label in each.values for each in drawn)]
    return Panels(name=name, caption=caption, panels=panels, across=3, legend=legend, frame=frame)


def heat_maps(measured: Measurements, frame: Frame) -> Panels:
    """Return the figure of errors in longitude, with a panel for each text that has any."""
    panels = []
    for text in measured.with_longitudes:
        own = [each for each in measured.own_longitudes[frame] if each.text is text]
        if _any_value(own):
            title = measured.titles[text.label]
            picture = heat_map(own, title, measured.colours[text.label])
            panels.append(Panel(f"Heat map for {title}", picture, text.label))
    return Panels(
        name=f"heat-map-{frame}",
        caption="Rms error by text, body and century, in arcminutes. "
        f"Longitudes are {frame.description}.",
        panels=panels,
        across=1,
        frame=frame,
    )


def accuracy(measured: Measurements) -> Section:
    """Return the section on the errors in longitude, in each frame."""
    blocks: list[Block] = [
        "The error is the text's true longitude minus the real one. A degree is 60′, and the "
        "Moon is about 31′ wide. If a text has no ayanāṃśa, precession makes its tropical "
        "longitudes drift. The frame of the Sun compares the texts without their zero points.",
        *measured.borrowed_planets_notes,
    ]
    for frame, results in measured.own_longitudes.items():
        counted = f"Longitudes are {frame.description}."
        bodies = {body.label: of_measure(results, "longitude", body) for body in SEVEN_BODIES}
        errors = [
            Curves(b, "rms error, arcmin", "log", rms_by_century(r)) for b, r in bodies.items()
        ]
        biases = [
            Curves(b, "mean error, arcmin", "symlog", mean_by_century(r)) for b, r in bodies.items()
        ]
        of_errors = f"The same errors as curves. {counted}"
        of_biases = (
            "The mean error, which shows whether a text is ahead or behind. If errors pass 100′, "
            f"the scale is linear near zero and logarithmic beyond. {counted}"
        )
        listing = _listing(
            measured,
            f"longitudes-{frame}",
            f"Rms error in longitude, in arcminutes. {counted}",
            results,
            {"body": lambda measure: measure.body.label if measure.body else ""},
            frame,
        )
        blocks += [
            heat_maps(measured, frame),
            _curves_figure(measured, f"errors-{frame}", of_errors, errors, frame),
            _curves_figure(measured, f"biases-{frame}", of_biases, biases, frame),
            # The data file has the rows that `compare` gives, with any borrowed planets.
            evolve(listing, rows=list(map(accuracy_row, measured.longitudes[frame]))),
        ]
    every = [each for results in measured.longitudes.values() for each in results]
    notes = reason_notes([*(each.reason for each in every), *measured.why_no_longitudes.values()])
    return Section.of("accuracy", "Accuracy by century", blocks, notes, _any_value(every))


def _counts(score: Score | None) -> str:
    return f"{score.found} / {score.missed} / {score.false}" if score else DASH


def _eclipse_blocks(measured: Measurements, kind: EclipseKind) -> list[Block]:
    scores = [each for each in measured.eclipses if each.kind is kind]
    found = score_by_century(scores, lambda score: score.percent_found)
    false = score_by_century(scores, lambda score: score.percent_false)
    middle = score_by_century(scores, lambda score: score.middle.rms)
    drawn = [
        Curves("Real eclipses found", "% of real eclipses", "linear", found),
        Curves("False predictions", "% of predictions", "linear", false),
        Curves("Time of the middle", "rms error, min", "symlog", middle),
    ]
    title = f"{kind.capitalize()} eclipses"
    entries = ((s.text, [measured.years_of(s.century)], _counts(s.score)) for s in scores)
    sheet = by_text(f"{title}: found / missed / false", ["years"], entries)
    return [
        _curves_figure(measured, f"{kind}-eclipses", f"{title} by century.", drawn),
        Listing(name=f"{kind}-scores", sheet=sheet, rows=list(map(score_row, scores)), folded=True),
    ]


def eclipses(measured: Measurements) -> Section:
    """Return the section on how many eclipses each text finds."""
    scores = measured.eclipses
    blocks: list[Block] = [
        "Lunar scores count umbral eclipses anywhere, and solar ones those visible at "
        f"{measured.context.place}. An eclipse is found if both the text and the sky have it, "
        "missed if only the sky has it, and false if only the text has it.",
        *caveats(measured.treatises),
        *_eclipse_blocks(measured, EclipseKind.LUNAR),
        *_eclipse_blocks(measured, EclipseKind.SOLAR),
    ]
    notes = reason_notes(each.reason for each in scores)
    return Section.of("eclipses", "Eclipses", blocks, notes, any(each.score for each in scores))


def calendar(measured: Measurements) -> Section:
    """Return the section on how often each text's date is not the sky's."""
    results = measured.calendar
    drawn = [
        Curves(own[0].measure.title, "% of days that differ", "linear", mean_by_century(own))
        for part in CALENDAR_PARTS
        if (own := of_measure(results, part, None))
    ]
    title = "Days on which the text's date differs from the sky's, in per cent"
    blocks: list[Block] = [
        "Each text gives the tithi, the nakṣatra and the amānta month at its own sunrise and in "
        "its own sidereal zodiac. The sky uses Lahiri's ayanāṃśa, so a different nakṣatra or "
        "month comes largely from a different zero point. The tithi does not depend on one.",
        _curves_figure(measured, "calendar", "How often a text's date is not the sky's.", drawn),
        _listing(measured, "calendar-agreement", title, results, {"part": lambda m: m.title}),
    ]
    notes = gap_notes(results)
    return Section.of("calendar", "Calendar agreement", blocks, notes, _any_value(results))


def _treatise(number: int, results: list[Accuracy], measured: Measurements) -> Listing:
    text, years = results[0].text, measured.context.written(results[0].span)
    cells = [
        [
            each.measure.title,
            each.measure.quantity.unit,
            with_count(each, each.mean, signed=True),
            with_count(each, each.rms),
            with_count(each, each.max),
        ]
        for each in results
    ]
    title = f"The geometry of {title_in_sentence(text)}, {years}"
    sheet = DisplayTable(title, ["quantity", "unit", "mean", "rms", "greatest"], cells, 2)
    rows = list(map(accuracy_row, results))
    return Listing(name=f"treatise-{number}", sheet=sheet, rows=rows, text=text.label)


def geometry(measured: Measurements) -> Section:
    """Return the section on the rules of the sphere."""
    results, treatises = measured.geometry, list(measured.own_geometry.values())
    groups = [of_measure(results, quantity, body) for quantity, body in _GEOMETRY_CURVES]
    drawn = []
    for own in groups:
        title, unit = own[0].measure.title, own[0].measure.quantity.unit
        drawn.append(Curves(title, f"rms error, {unit}", "log", rms_by_century(own)))
    blocks: list[Block] = [
        f"These are the rules of the sphere at {measured.context.place}. Sunrise is judged by each "
        "text's own definition. If a text has its own Sun, they include that Sun's error.",
        *caveats(measured.treatises),
        *(_treatise(number, own, measured) for number, own in enumerate(treatises, start=1)),
        _curves_figure(measured, "sphere", "Errors on the sphere by century.", drawn),
        _listing(
            measured,
            "sphere-errors",
            "Rms errors on the sphere",
            results,
            {"quantity": lambda each: each.title, "unit": lambda each: each.quantity.unit},
        ),
    ]
    notes = gap_notes([*results, *(each for own in treatises for each in own if each.reason)])
    return Section.of("sphere", "The geometry of the sphere", blocks, notes, _any_value(results))
