"""The sections of the report, with their figures and tables."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from siddhanta.bodies import SEVEN_BODIES, Body
from siddhanta.dates import format_year
from siddhanta.frames import Frame
from siddhanta_compare import budget_table, dating_table
from siddhanta_compare.figures.budgets import draw_budget
from siddhanta_compare.figures.centuries import draw_curves, draw_heat_map
from siddhanta_compare.figures.deviations import draw_deviations
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import CALENDAR_PARTS, Measurements, select
from siddhanta_compare.research.summary import Summary
from siddhanta_compare.study import caveats, delta_t_notes
from siddhanta_compare.table import DASH, Row, Sheet, cell, dash_notes, side_by_side, significant

_SMALL = (3.3, 2.3)
_GEOMETRY_CURVES = (
    ("declination", Body.SUN), ("sunrise", None), ("day_length", None),
    ("ascendant", None), ("parallax", Body.MOON), ("shadow_diameter", None),
)  # fmt: skip


def _century(row: Row) -> str:
    return f"{row['century']} to {row['century'] + 100}".replace("-", "−")


def _subject(row: Row) -> str:
    name = row["quantity"].replace("_", " ").replace("naksatra", "nakṣatra")
    return f"{Body(row['body']).label}, {name}" if row["body"] else name.capitalize()


class Sections:
    def __init__(self, measured: Measurements, colours: Mapping[str, str]) -> None:
        self._measured, self._colours = measured, colours

    def _curves(
        self,
        title: str,
        rows: list[Row],
        value: str | Callable[[Row], float | None],
        unit: str,
        scale: str,
    ) -> Panel:
        return Panel(
            f"{title}: {unit} against the year",
            partial(
                draw_curves,
                rows=rows,
                value=value,
                title=title,
                unit=unit,
                scale=scale,
                colours=self._colours,
            ),
        )

    def _grid(
        self,
        name: str,
        caption: str,
        panels: Sequence[Panel],
        rows: list[Row],
        frame: Frame | None = None,
    ) -> Panels:
        legend = list(dict.fromkeys(row["text"] for row in rows if not row["reason"]))
        return Panels(
            name=name,
            caption=caption,
            panels=panels,
            size=_SMALL,
            across=3,
            legend=legend,
            frame=frame,
        )

    def summary(self) -> Section:
        summary = Summary(self._measured)
        texts = filter(None, map(summary.of_text, self._measured.texts))
        scope = "Errors are root mean squares against the real sky, century by century."
        return Section("summary", "Summary", [scope, *summary.by_topic(), *texts])

    def accuracy(self) -> Section:
        blocks: list[Block] = [
            "The error is the text's true longitude less the real one. A degree is 60′, and the "
            "Moon is about 31′ wide. A text that has no ayanāṃśa drifts away in the tropical frame; "
            "the frame of the Sun compares all texts free of any zero point."
        ]
        for frame, rows in self._measured.longitudes.items():
            bodies = [body for body in SEVEN_BODIES if select(rows, body=body)]
            maps = [
                Panel(
                    f"Heat map for {t.label}",
                    partial(
                        draw_heat_map,
                        rows=select(rows, text=t.label),
                        colour=self._colours[t.label],
                    ),
                    t.label,
                )
                for t in self._measured.with_longitudes
            ]
            counted = f"Longitudes are {frame.description}."
            curves = [
                self._curves(b.label, select(rows, body=b), "rms", "rms error, arcmin", "log")
                for b in bodies
            ]
            biases = [
                self._curves(b.label, select(rows, body=b), "mean", "mean error, arcmin", "symlog")
                for b in bodies
            ]
            sheet = side_by_side(
                f"Rms error in longitude, in arcminutes. {counted}",
                rows,
                ["body", "years"],
                lambda row: [Body(row["body"]).label, _century(row)],
                lambda row: significant(row["rms"]),
            )
            blocks += [
                Panels(
                    name=f"heat-map-{frame}",
                    caption=f"Rms error by text, body and century, in arcminutes. {counted}",
                    panels=maps,
                    size=(9.4, 2.15),
                    across=1,
                    margins=(0.65, 0.0),
                    frame=frame,
                ),
                self._grid(
                    f"errors-{frame}", f"The same errors as curves. {counted}", curves, rows, frame
                ),
                self._grid(
                    f"biases-{frame}",
                    f"The mean error, which shows which way each text is out. The scale is linear near zero and logarithmic beyond. {counted}",
                    biases,
                    rows,
                    frame,
                ),
                Listing(
                    name=f"longitudes-{frame}", sheet=sheet, rows=rows, folded=True, frame=frame
                ),
            ]
        return Section(
            "accuracy", "Accuracy by century", blocks if self._measured.with_longitudes else []
        )

    def dating(self) -> Section:
        datings = self._measured.datings
        rows = [dating_table.dating_row(each) for each in datings]
        panels = [
            Panel(
                f"Deviations of {each.text.label}",
                partial(
                    draw_deviations,
                    dated=each,
                    colour=self._colours[each.text.label],
                    from_sun=from_sun,
                ),
                each.text.label,
            )
            for each in datings
            for from_sun in (False, True)
        ]
        blocks: list[Block] = [
            f"This is Billard's method. {dating_table.METHOD} The best year dates the observations "
            "behind a text's mean motions, and not its composition: a corrected text keeps the "
            "year from which its corrections run.",
            Listing(
                name="best-years",
                sheet=dating_table.summary_sheet(rows),
                rows=[{k: v for k, v in row.items() if k != "elements"} for row in rows],
            ),
            *(warning for row in rows for warning in dating_table.warnings(row)),
            Panels(
                name="deviations",
                caption="Each element's deviation, absolute and from the Sun's. The upright line is the best year, and the band its uncertainty.",
                panels=panels,
                size=(4.7, 3.0),
                margins=(0.65, 1.1),
                across=2,
            ),
            *(
                Listing(
                    name=f"elements-{n}",
                    sheet=dating_table.element_sheet(row),
                    rows=[{"text": row["text"], **each} for each in row["elements"]],
                    folded=True,
                    text=row["text"],
                )
                for n, row in enumerate(rows, start=1)
            ),
        ]
        return Section("dating", "When each text was right", blocks if datings else [])

    def causes(self) -> Section:
        measured = self._measured
        budgets = budget_table.grouped(measured.budgets)
        moons = [rows for rows in budgets if rows[0]["body"] is Body.MOON]
        panels = [
            Panel(
                f"Error budget of the Moon of {rows[0]['text']}",
                partial(draw_budget, rows=rows, colour=self._colours[rows[0]["text"]]),
                rows[0]["text"],
            )
            for rows in moons
        ]

        def largest(rows: list[Row]) -> Row:
            part = max(rows[:-2], key=lambda row: row["rms"])
            name = part["term"] + (f" ({part['argument']})" if part["argument"] else "")
            return rows[0] | {
                "largest": f"{name}: {significant(part['rms'])} of {significant(rows[-1]['rms'])}"
            }

        overview = side_by_side(
            "The largest part of each error, and the whole, as rms in arcminutes",
            map(largest, budgets),
            ["body"],
            lambda row: [Body(row["body"]).label],
            lambda row: row["largest"],
        )
        blocks: list[Block] = [
            f"Each text is taken in the two centuries about its own date, in the tropical frame. {budget_table.METHOD}",
            Panels(
                name="moon-budgets",
                caption="What the error of each text's Moon is made of.",
                panels=panels,
                size=(4.7, 2.7),
                margins=(2.45, 0.1),
                across=2,
            ),
            Listing(name="budgets", sheet=overview, rows=measured.budgets),
            *(
                Listing(
                    name=f"moon-budget-{n}",
                    sheet=budget_table.budget_sheet(rows, measured.study),
                    rows=rows,
                    folded=True,
                    text=rows[0]["text"],
                )
                for n, rows in enumerate(moons, start=1)
            ),
        ]
        return Section("causes", "Why each text is wrong", blocks if budgets else [])

    def eclipses(self) -> Section:
        blocks: list[Block] = [
            "Lunar scores count umbral eclipses anywhere, and solar ones those visible at "
            f"{self._measured.study.place}. An eclipse is found if both the text and the sky have it, "
            "missed if only the sky has it, and false if only the text has it.",
            *caveats(self._measured.treatises),
        ]
        for kind in ("lunar", "solar"):
            rows = select(self._measured.eclipses, kind=kind)
            panels = [
                self._curves(
                    "Real eclipses found",
                    rows,
                    partial(_share, part="found", rest="missed"),
                    "% of real eclipses",
                    "linear",
                ),
                self._curves(
                    "False predictions",
                    rows,
                    partial(_share, part="false", rest="found"),
                    "% of predictions",
                    "linear",
                ),
                self._curves("Time of the middle", rows, "middle_rms", "rms error, min", "symlog"),
            ]
            sheet = side_by_side(
                f"{kind.capitalize()} eclipses: found / missed / false",
                rows,
                ["years"],
                lambda row: [_century(row)],
                lambda row: (
                    DASH if row["reason"] else f"{row['found']} / {row['missed']} / {row['false']}"
                ),
            )
            blocks += [
                self._grid(
                    f"{kind}-eclipses", f"{kind.capitalize()} eclipses by century.", panels, rows
                ),
                Listing(name=f"{kind}-eclipse-scores", sheet=sheet, rows=rows, folded=True),
            ]
        answered = select(self._measured.eclipses, reason=None)
        return Section(
            "eclipses",
            "Eclipses",
            [*blocks, *dash_notes(self._measured.eclipses)] if answered else [],
        )

    def calendar(self) -> Section:
        rows = self._measured.calendar
        groups = [select(rows, quantity=part) for part in CALENDAR_PARTS if rows]
        panels = [
            self._curves(_subject(group[0]), group, "mean", "% of days that differ", "linear")
            for group in groups
        ]
        sheet = side_by_side(
            "Days on which the text's date differs from the sky's, in per cent",
            rows,
            ["part", "years"],
            lambda row: [_subject(row), _century(row)],
            lambda row: significant(row["mean"]),
        )
        blocks: list[Block] = [
            "Each text gives the tithi, the nakṣatra and the amānta month at its own sunrise and in "
            "its own sidereal zodiac. The sky uses Lahiri's ayanāṃśa, so a different nakṣatra or "
            "month is partly a different zero point; the tithi has none.",
            self._grid("calendar", "How often a text's date is not the sky's.", panels, rows),
            Listing(name="calendar-agreement", sheet=sheet, rows=rows, folded=True),
        ]
        return Section("calendar", "Calendar agreement", blocks if rows else [])

    def geometry(self) -> Section:
        measured = self._measured
        rows = measured.geometry
        groups = [select(rows, quantity=quantity, body=body) for quantity, body in _GEOMETRY_CURVES]
        blocks: list[Block] = [
            f"These are the rules of the sphere at {measured.study.place}. Sunrise is judged by each "
            "text's own definition. A text with its own Sun carries that Sun's error into them.",
            *caveats(measured.treatises),
        ]
        for number, text in enumerate(measured.treatises, start=1):
            span, own = measured.geometry_in_its_time(text)
            cells = [
                [
                    _subject(row),
                    row["unit"],
                    *(
                        significant(row[key], signed=key == "mean")
                        for key in ("mean", "rms", "max")
                    ),
                ]
                for row in own
            ]
            title = f"The geometry of the {text.about.title}, {measured.study.written(span)}"
            sheet = Sheet(title, ["quantity", "unit", "mean", "rms", "greatest"], cells, 2)
            blocks.append(
                Listing(name=f"treatise-{number}", sheet=sheet, rows=own, text=text.label)
            )
        panels = [
            self._curves(_subject(g[0]), g, "rms", f"rms error, {g[0]['unit']}", "log")
            for g in groups
        ]
        sheet = side_by_side(
            "Rms errors on the sphere",
            rows,
            ["quantity", "unit", "years"],
            lambda row: [_subject(row), row["unit"], _century(row)],
            lambda row: significant(row["rms"]),
        )
        blocks += [
            self._grid("sphere", "Errors on the sphere by century.", panels, rows),
            Listing(name="sphere-errors", sheet=sheet, rows=rows, folded=True),
            *dash_notes(rows),
        ]
        return Section(
            "sphere", "The geometry of the sphere", blocks if select(rows, reason=None) else []
        )

    def method(self) -> Section:
        measured = self._measured
        study, sky, grid = measured.study, measured.sky, measured.grid
        described = study.meta([*measured.texts, sky])
        texts = [
            {
                "text": text.label,
                "title": text.about.title,
                "year": text.about.year,
                "edition": text.about.edition or None,
                "options": ", ".join(
                    f"{n}={o.format(text.settings.get(n, o.default))}"
                    for n, o in text.options().items()
                ),
            }
            for text in (*measured.texts, sky)
        ]
        cells = [
            [r["text"], r["title"], cell(r["year"], format_year), cell(r["edition"]), r["options"]]
            for r in texts
        ]
        doubts = [
            {
                "year": year,
                "delta_t": sky.delta_t_seconds(part.start),
                "doubt": sky.delta_t_doubt(part.start),
            }
            for year, part in measured.centuries[:: 1 + len(measured.centuries) // 6]
        ]
        seconds = [
            [str(r["year"]).replace("-", "−"), f"{r['delta_t']:,.0f}", f"{r['doubt']:,.0f}"]
            for r in doubts
        ]
        sources = {
            k: v
            for text in measured.texts
            for k, v in text.provenance().items()
            if k not in sky.provenance()
        }
        return Section(
            "method",
            "Method",
            [
                "Each text is computed by its own rules, tables and constants, and none of its errors "
                "is repaired. The readings of the Sanskrit are model-made. They were checked against "
                "worked examples and the sky, and no Sanskritist has reviewed them.",
                f"The sky is the apparent geocentric place, of date, by {described['ephemeris']}. "
                f"It is compared at {grid.count:,} instants {grid.step:g} days apart, a step that keeps "
                "clear of the month and the year. Years are astronomical: 0 is 1 BCE. Dates are "
                f"{study.reckoning.calendar.description}.",
                *(
                    f"In the frame “{frame}”, longitudes are {frame.description}."
                    for frame in measured.longitudes
                ),
                f"The texts count days of the Earth's rotation, and the sky needs ΔT for that. Its model is: {described['delta_t']}. "
                + " ".join(delta_t_notes(sky, measured.span.start)),
                Listing(
                    name="delta-t",
                    sheet=Sheet("ΔT and its doubt", ["century from", "ΔT, s", "doubt, s"], seconds),
                    rows=doubts,
                ),
                Listing(
                    name="texts",
                    sheet=Sheet(
                        "Texts, editions and options",
                        ["text", "title", "about", "edition", "options"],
                        cells,
                        5,
                    ),
                    rows=texts,
                ),
                *caveats(measured.texts),
                *(f"{key}: {value}" for key, value in sources.items()),
                f"Versions: {_versions()}.",
            ],
        )


def _share(row: Row, part: str, rest: str) -> float | None:
    whole = row[part] + row[rest]
    return 100 * row[part] / whole if whole else None


def _versions() -> str:
    from importlib.metadata import version

    return ", ".join(
        f"{name} {version(name)}" for name in ("siddhanta", "numpy", "skyfield", "matplotlib")
    )
