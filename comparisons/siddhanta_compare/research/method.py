"""The section that says how the report was made."""

from importlib.metadata import version

from siddhanta.dates import format_year
from siddhanta_compare.context import caveats, delta_t_notes
from siddhanta_compare.output.table import DisplayTable, Row, cell
from siddhanta_compare.research.document import Listing, Section
from siddhanta_compare.research.measurements import Measurements


def method(measured: Measurements) -> Section:
    context, sky, grid = measured.context, measured.sky, measured.grid
    described = context.meta([*measured.texts, sky])
    texts: list[Row] = [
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
            f"It is compared at {grid.count:,} instants {grid.step:g} days apart, a step that "
            "keeps "
            "clear of the month and the year. Years are astronomical: 0 is 1 BCE. Dates are "
            f"{context.date_format.calendar.description}.",
            *(
                f"In the frame “{frame}”, longitudes are {frame.description}."
                for frame in measured.longitudes
            ),
            "The texts count days of the Earth's rotation, and the sky needs ΔT for that. Its "
            f"model is: {described['delta_t']}. "
            + " ".join(delta_t_notes(sky, measured.span.start)),
            Listing(
                name="delta-t",
                sheet=DisplayTable(
                    "ΔT and its doubt", ["century from", "ΔT, s", "doubt, s"], seconds
                ),
                rows=doubts,
            ),
            Listing(
                name="texts",
                sheet=DisplayTable(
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


def _versions() -> str:
    return ", ".join(
        f"{name} {version(name)}" for name in ("siddhanta", "numpy", "skyfield", "matplotlib")
    )
