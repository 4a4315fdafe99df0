"""The section that says how the report was made."""

from importlib.metadata import version

from siddhanta import Text
from siddhanta.caveats import Topic
from siddhanta.dates import format_year
from siddhanta_compare.context import sources_of, written_options
from siddhanta_compare.notes import caveats, delta_t_notes
from siddhanta_compare.output.table import DisplayTable, cell, format_number
from siddhanta_compare.research.document import Listing, Section
from siddhanta_compare.research.measurements import FRAMES, Measurements

_LIBRARIES = ("siddhanta", "numpy", "skyfield", "matplotlib")


def method(measured: Measurements) -> Section:
    context, sky, grid = measured.context, measured.sky, measured.grid
    of_sky = sources_of(sky)
    sources = dict.fromkeys(each for text in measured.texts for each in sources_of(text).items())
    blocks = [
        "Each text is computed by its own rules, tables and constants, and none of its errors "
        "is repaired. The readings of the sources are model-made. They were checked against "
        "worked examples and the sky, and no Sanskritist or other specialist has reviewed them.",
        f"The sky is the apparent geocentric place, of date, by {of_sky.get('ephemeris')}. "
        f"It is compared at {grid.count:,} instants {grid.step:g} days apart, a step that is no "
        "simple fraction or multiple of the month or the year. Years are astronomical: 0 is "
        f"1 BCE. Dates are {context.date_format.calendar.description}.",
        *(f"In the frame “{frame}”, longitudes are {frame.description}." for frame in FRAMES),
        "The texts count days by the Earth's rotation, so the sky needs ΔT. Its model is: "
        f"{of_sky.get('delta_t')}. {' '.join(delta_t_notes(sky, measured.span.start))}",
    ]
    after = [
        *caveats(measured.texts),
        *caveats([sky], [Topic.TROPICAL, Topic.PLANETS]),
        *(f"{kind.capitalize()}: {name}" for kind, name in sources if kind not in of_sky),
        f"Versions: {', '.join(f'{name} {version(name)}' for name in _LIBRARIES)}.",
    ]
    return Section(
        "method", "Method", [*blocks, _delta_t(measured), *_texts([*measured.texts, sky]), *after]
    )


def _delta_t(measured: Measurements) -> Listing:
    sky, rows, cells = measured.sky, [], []
    for year, part in measured.centuries[:: 1 + len(measured.centuries) // 6]:
        seconds, uncertainty = sky.delta_t_seconds(part.start), sky.delta_t_doubt(part.start)
        rows.append({"year": year, "delta_t": seconds, "doubt": uncertainty})
        cells.append([format_number(year, 0), f"{seconds:,.0f}", f"{uncertainty:,.0f}"])
    headings = ["century from", "ΔT, s", "uncertainty, s"]
    sheet = DisplayTable("ΔT and its uncertainty", headings, cells)
    return Listing(name="delta-t", sheet=sheet, rows=rows)


def _texts(texts: list[Text]) -> list[Listing]:
    rows, cells, option_cells = [], [], []
    for text in texts:
        label, title, year = text.label, text.about.title, text.about.year
        edition = text.about.edition or None
        options = ", ".join(f"{name}={value}" for name, value in written_options(text).items())
        rows.append(
            {"text": label, "title": title, "year": year, "edition": edition, "options": options}
        )
        cells.append([label, title, cell(year, format_year), cell(edition)])
        option_cells.append([label, options])
    editions = DisplayTable("Texts and editions", ["text", "title", "about", "edition"], cells, 4)
    all_options = DisplayTable("The value of every option", ["text", "options"], option_cells, 2)
    return [
        Listing(name="texts", sheet=editions, rows=rows),
        Listing(name="options", sheet=all_options, rows=rows, folded=True),
    ]
