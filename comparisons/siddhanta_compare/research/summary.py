"""The report's first section: every text in its own century, as a picture and a table."""

from siddhanta_compare.analyses.summary import wording
from siddhanta_compare.analyses.summary.plot import summary_sketch
from siddhanta_compare.analyses.summary.table import summary_notes, summary_rows, summary_sheet
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import Measurements

_META = {"frame": wording.FRAME, "span": "each text's own century", "place": None}


def summary(measured: Measurements) -> Section:
    results = measured.overviews
    blocks: list[Block] = []
    if any(each.has_values for each in results):
        description = "Bars for the errors of each text, which the table below also gives"
        blocks.append(
            Panels(
                name="summary-figure",
                caption=f"{wording.TITLE}. {wording.HOW_TO_READ_FIGURE}",
                panels=[Panel(description, summary_sketch(results))],
                across=1,
                meta=_META,
            )
        )
    listing = Listing(
        name="summary",
        sheet=summary_sheet(results),
        rows=summary_rows(results),
        meta=_META,
    )
    return Section("summary", "Summary", [*blocks, listing, " ".join(summary_notes(results))])
