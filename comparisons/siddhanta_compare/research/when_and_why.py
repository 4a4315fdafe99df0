"""The sections that say when each text was right, and why it is wrong."""

from functools import partial

from attrs import asdict, evolve

from siddhanta import Body
from siddhanta_compare.analyses.budget import table as budget_table
from siddhanta_compare.analyses.budget.compute import Budget, NoBudget, Verdict
from siddhanta_compare.analyses.budget.plot import draw_budget
from siddhanta_compare.analyses.dating import table as dating_table
from siddhanta_compare.analyses.dating.compute import Dating, Undated
from siddhanta_compare.analyses.dating.plot import draw_deviations
from siddhanta_compare.borrowing import borrowed_bodies
from siddhanta_compare.output.table import DASH, by_text, reason_notes, significant
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Point, Section
from siddhanta_compare.research.measurements import Measurements


def dating(measured: Measurements) -> Section:
    """Return the section on each text's best year."""
    results = measured.datings
    dated = {each.text.label: each for each in results if isinstance(each, Dating)}
    panels = [
        Panel(
            f"Deviations of {measured.titles[label]}",
            partial(draw_deviations, dated=each, name=measured.titles[label], from_sun=from_sun),
            label,
        )
        for label, each in dated.items()
        for from_sun in (False, True)
    ]
    # Where leaving an outlier out gives a date, the table says all that a warning would.
    doubtful = [
        each
        for each in dated.values()
        if each.borrowed or not each.set_aside or not each.adopted or each.adopted.at_edge
    ]
    blocks: list[Block] = [
        f"This is Billard's method. {dating_table.METHOD} The best year dates the observations "
        "behind a text's mean motions, and not its composition: a corrected text gets the "
        "year from which its corrections count. An element that is an outlier, or is not the "
        "text's own, is left out of the date.",
        Listing(
            name="best-years",
            sheet=dating_table.adopted_sheet(results),
            rows=[dating_table.dating_row(each, elements=False) for each in results],
        ),
        *(warning for each in doubtful for warning in dating_table.warnings(each)),
        Panels(
            name="deviations",
            caption="Each element's deviation, tropical and counted from the Sun. The vertical "
            "line is the best year, and the band its uncertainty. A dashed element is left out.",
            panels=panels,
            size=(4.7, 3.0),
            margins=(0.65, 1.1),
            across=2,
        ),
        *(
            Listing(
                name=f"elements-{number}",
                sheet=dating_table.element_sheet(each),
                rows=[{"text": label, **asdict(element)} for element in each.elements],
                folded=True,
                text=label,
            )
            for number, (label, each) in enumerate(dated.items(), start=1)
        ),
    ]
    notes = reason_notes(each.reason for each in results if isinstance(each, Undated))
    return Section.of("dating", "When each text was right", blocks, notes, bool(dated))


def _largest_part(result: Budget | NoBudget) -> str:
    if isinstance(result, NoBudget) or result.body in borrowed_bodies(result.text):
        return DASH
    part = max(result.split.parts, key=lambda each: each.rms)
    return f"{part.title}: {significant(part.rms)} of {significant(result.split.total.rms)}"


def _missing_terms(moon: Budget) -> str:
    missing = [part for part in moon.split.terms if part.verdict is Verdict.MISSING][:2]
    if not missing:
        return f"The error of its Moon is {significant(moon.split.total.rms)}′ rms."
    terms = (f"the {part.term} ({significant(part.amplitude)}′)" for part in missing)
    return f"Its Moon lacks {' and '.join(terms)}."


def causes(measured: Measurements) -> Section:
    """Return the section on the parts of each text's errors."""
    results = measured.budgets
    budgets = [each for each in results if isinstance(each, Budget)]
    moons = {each.text.label: each for each in budgets if each.body is Body.MOON}
    panels = [
        Panel(
            f"Error budget of the Moon of {label}",
            partial(draw_budget, budget=each, colour=measured.colours[label]),
            label,
        )
        for label, each in moons.items()
    ]
    overview = by_text(
        "The largest part of each error, and the whole, as rms in arcminutes",
        ["body"],
        ((each.text.label, [each.body.label], _largest_part(each)) for each in results),
    )
    blocks: list[Block] = [
        "Each text is taken in the two centuries around its own date, in the tropical frame. "
        f"{budget_table.METHOD}",
        *(Point(measured.titles[label], _missing_terms(each)) for label, each in moons.items()),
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
            rows=budget_table.budget_rows(results),
        ),
        *measured.borrowed_planets_notes,
        *(
            Listing(
                name=f"moon-budget-{number}",
                sheet=budget_table.budget_sheet(each, measured.context),
                rows=budget_table.budget_rows([each]),
                folded=True,
                text=label,
            )
            for number, (label, each) in enumerate(moons.items(), start=1)
        ),
    ]
    notes = reason_notes(each.reason for each in results if isinstance(each, NoBudget))
    return Section.of("causes", "Why each text is wrong", blocks, notes, bool(budgets))
