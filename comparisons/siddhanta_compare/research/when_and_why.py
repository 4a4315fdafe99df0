"""The sections that say when each text was right, and why it is wrong."""

from functools import partial

from attrs import evolve

from siddhanta.bodies import Body
from siddhanta_compare.analyses.budget import table as budget_table
from siddhanta_compare.analyses.budget.plot import draw_budget
from siddhanta_compare.analyses.dating import table as dating_table
from siddhanta_compare.analyses.dating.plot import draw_deviations
from siddhanta_compare.output.table import Row, side_by_side, significant
from siddhanta_compare.research.blocks import Colours
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import Measurements


def dating(measured: Measurements, colours: Colours) -> Section:
    datings = measured.datings
    rows = [dating_table.dating_row(each) for each in datings]
    panels = [
        Panel(
            f"Deviations of {each.text.label}",
            partial(
                draw_deviations,
                dated=each,
                colour=colours[each.text.label],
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
            caption="Each element's deviation, absolute and from the Sun's. The upright line is "
            "the best year, and the band its uncertainty.",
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


def causes(measured: Measurements, colours: Colours) -> Section:
    budgets = budget_table.grouped(measured.budgets)
    moons = [rows for rows in budgets if rows[0]["body"] is Body.MOON]
    panels = [
        Panel(
            f"Error budget of the Moon of {rows[0]['text']}",
            partial(draw_budget, rows=rows, colour=colours[rows[0]["text"]]),
            rows[0]["text"],
        )
        for rows in moons
    ]

    def largest(rows: list[Row]) -> Row:
        part = max(rows[:-1], key=lambda row: row["rms"])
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
        "Each text is taken in the two centuries about its own date, in the tropical frame. "
        f"{budget_table.METHOD}",
        Panels(
            name="moon-budgets",
            caption="What the error of each text's Moon is made of.",
            panels=panels,
            size=(4.7, 2.7),
            margins=(2.45, 0.1),
            across=2,
        ),
        Listing(
            name="budgets",
            sheet=evolve(overview, labels=len(overview.headings)),
            rows=measured.budgets,
        ),
        *(
            Listing(
                name=f"moon-budget-{n}",
                sheet=budget_table.budget_sheet(rows, measured.context),
                rows=rows,
                folded=True,
                text=rows[0]["text"],
            )
            for n, rows in enumerate(moons, start=1)
        ),
    ]
    return Section("causes", "Why each text is wrong", blocks if budgets else [])
