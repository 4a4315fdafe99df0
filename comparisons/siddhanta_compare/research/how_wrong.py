"""The sections that say how wrong each text is: longitudes, eclipses, calendar and sphere."""

from functools import partial

from siddhanta.bodies import SEVEN_BODIES, Body
from siddhanta_compare.analyses.accuracy.plot_centuries import draw_heat_map
from siddhanta_compare.context import caveats
from siddhanta_compare.output.table import DASH, DisplayTable, Row, dash_notes, significant
from siddhanta_compare.research.blocks import Colours, Curve, by_century, curves, subject
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import CALENDAR_PARTS, Measurements, select

_GEOMETRY_CURVES = (
    ("declination", Body.SUN), ("sunrise", None), ("day_length", None),
    ("ascendant", None), ("parallax", Body.MOON), ("shadow_diameter", None),
)  # fmt: skip


def _rms(row: Row) -> str:
    return significant(row["rms"])


def accuracy(measured: Measurements, colours: Colours) -> Section:
    blocks: list[Block] = [
        "The error is the text's true longitude less the real one. A degree is 60′, and the "
        "Moon is about 31′ wide. A text that has no ayanāṃśa drifts away in the tropical frame; "
        "the frame of the Sun compares all texts free of any zero point."
    ]
    for frame, rows in measured.longitudes.items():
        counted = f"Longitudes are {frame.description}."
        bodies = [(b.label, own) for b in SEVEN_BODIES if (own := select(rows, body=b))]
        maps = [
            Panel(f"Heat map for {label}", partial(draw_heat_map, rows=own, colour=colour), label)
            for label, colour in colours.items()
            if (own := select(rows, text=label))
        ]
        blocks += [
            Panels(
                name=f"heat-map-{frame}",
                caption=f"Rms error by text, body and century, in arcminutes. {counted}",
                panels=maps,
                size=(9.4, 2.0),
                across=1,
                margins=(0.65, 0.0),
                frame=frame,
            ),
            curves(
                f"errors-{frame}",
                f"The same errors as curves. {counted}",
                [(title, own, "rms", "rms error, arcmin", "log") for title, own in bodies],
                colours,
                frame,
            ),
            curves(
                f"biases-{frame}",
                "The mean error, which shows which way each text is out. The scale is linear "
                f"near zero and logarithmic beyond. {counted}",
                [(title, own, "mean", "mean error, arcmin", "symlog") for title, own in bodies],
                colours,
                frame,
            ),
            by_century(
                f"longitudes-{frame}",
                f"Rms error in longitude, in arcminutes. {counted}",
                rows,
                {"body": lambda row: Body(row["body"]).label},
                _rms,
                frame,
            ),
        ]
    return Section("accuracy", "Accuracy by century", blocks if measured.with_longitudes else [])


def _share(part: str, rest: str, row: Row) -> float | None:
    whole = row[part] + row[rest]
    return 100 * row[part] / whole if whole else None


def _score(row: Row) -> str:
    return DASH if row["reason"] else f"{row['found']} / {row['missed']} / {row['false']}"


def eclipses(measured: Measurements, colours: Colours) -> Section:
    blocks: list[Block] = [
        "Lunar scores count umbral eclipses anywhere, and solar ones those visible at "
        f"{measured.context.place}. An eclipse is found if both the text and the sky have it, "
        "missed if only the sky has it, and false if only the text has it.",
        *caveats(measured.treatises),
    ]
    for kind in ("lunar", "solar"):
        rows, title = select(measured.eclipses, kind=kind), f"{kind.capitalize()} eclipses"
        found, false = partial(_share, "found", "missed"), partial(_share, "false", "found")
        drawn: list[Curve] = [
            ("Real eclipses found", rows, found, "% of real eclipses", "linear"),
            ("False predictions", rows, false, "% of predictions", "linear"),
            ("Time of the middle", rows, "middle_rms", "rms error, min", "symlog"),
        ]
        blocks += [
            curves(f"{kind}-eclipses", f"{title} by century.", drawn, colours),
            by_century(f"{kind}-scores", f"{title}: found / missed / false", rows, {}, _score),
        ]
    blocks += dash_notes(measured.eclipses)
    return Section("eclipses", "Eclipses", blocks if select(measured.eclipses, reason=None) else [])


def calendar(measured: Measurements, colours: Colours) -> Section:
    rows = measured.calendar
    groups = [select(rows, quantity=part) for part in CALENDAR_PARTS if rows]
    blocks: list[Block] = [
        "Each text gives the tithi, the nakṣatra and the amānta month at its own sunrise and in "
        "its own sidereal zodiac. The sky uses Lahiri's ayanāṃśa, so a different nakṣatra or "
        "month is largely a different zero point; the tithi has none.",
        curves(
            "calendar",
            "How often a text's date is not the sky's.",
            [(subject(own[0]), own, "mean", "% of days that differ", "linear") for own in groups],
            colours,
        ),
        by_century(
            "calendar-agreement",
            "Days on which the text's date differs from the sky's, in per cent",
            rows,
            {"part": subject},
            lambda row: significant(row["mean"]),
        ),
    ]
    return Section("calendar", "Calendar agreement", blocks if rows else [])


def geometry(measured: Measurements, colours: Colours) -> Section:
    rows = measured.geometry
    blocks: list[Block] = [
        f"These are the rules of the sphere at {measured.context.place}. Sunrise is judged by each "
        "text's own definition. A text with its own Sun carries that Sun's error into them.",
        *caveats(measured.treatises),
    ]
    for number, text in enumerate(measured.treatises, start=1):
        span, own = measured.geometry_in_its_time(text)
        cells = [
            [
                subject(row),
                row["unit"],
                significant(row["mean"], signed=True),
                _rms(row),
                significant(row["max"]),
            ]
            for row in own
        ]
        title = f"The geometry of the {text.about.title}, {measured.context.written(span)}"
        sheet = DisplayTable(title, ["quantity", "unit", "mean", "rms", "greatest"], cells, 2)
        blocks.append(Listing(name=f"treatise-{number}", sheet=sheet, rows=own, text=text.label))
    groups = [select(rows, quantity=quantity, body=body) for quantity, body in _GEOMETRY_CURVES]
    labels = {"quantity": subject, "unit": lambda row: row["unit"]}
    blocks += [
        curves(
            "sphere",
            "Errors on the sphere by century.",
            [(subject(g[0]), g, "rms", f"rms error, {g[0]['unit']}", "log") for g in groups],
            colours,
        ),
        by_century("sphere-errors", "Rms errors on the sphere", rows, labels, _rms),
        *dash_notes(rows),
    ]
    return Section(
        "sphere", "The geometry of the sphere", blocks if select(rows, reason=None) else []
    )
