"""The section that asks whether a text's values or its model make it wrong."""

from functools import partial

from siddhanta import Body, Equations
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.frames import Frame
from siddhanta_compare.analyses.fitting.against import plot, table
from siddhanta_compare.analyses.fitting.against.compute import BestModel, NoModel, Refitting
from siddhanta_compare.output.table import DASH, by_text, significant
from siddhanta_compare.research.document import Block, Listing, Panel, Panels, Section
from siddhanta_compare.research.measurements import Measurements


def _best_models(measured: Measurements) -> list[BestModel | NoModel]:
    """Each text with the best values for the span of its budgets."""
    sky = measured.sky.require(Equations)
    refitting = Refitting(sky, Frame.TROPICAL, SEVEN_BODIES, with_borrowed=False)
    spans = {each.text: each.span for each in measured.budgets}
    return [refitting.of_text(text, span) for text, span in spans.items()]


def _cell(result: BestModel | NoModel, body: Body) -> str:
    split = table.split_of(result, body)
    return DASH if split is None else f"{significant(split.model)} of {significant(split.total)}"


def values_or_model(measured: Measurements) -> Section:
    results = _best_models(measured)
    fitted = [each for each in results if isinstance(each, BestModel)]
    draw = partial(plot.draw_splits, limits=plot.shared_limits(fitted))
    panels = [
        Panel(
            f"The errors of {each.text.label}, with its own values and with the best",
            partial(draw, best=each, colour=measured.colours[each.text.label]),
            each.text.label,
        )
        for each in fitted
    ]
    entries = (
        (each.text.label, [body.label], _cell(each, body))
        for each in results
        for body in SEVEN_BODIES
    )
    title = "The error that is left with the best values, and the whole, as rms in arcminutes"
    blocks: list[Block] = [
        "Each text's mean motions, apogees and epicycles are fitted to the sky of the two "
        f"centuries around its own date. {table.METHOD} {table.ZERO_POINT}",
        Panels(
            name="values-or-model",
            caption=plot.KEY,
            panels=panels,
            size=(3.3, 2.5),
            margins=(0.65, 0.15),
            across=3,
        ),
        Listing(
            name="best-values",
            sheet=by_text(title, ["body"], entries),
            rows=table.split_rows(results, SEVEN_BODIES),
        ),
        *table.doubts(fitted),
    ]
    notes = table.gap_notes(results)
    return Section.of("values", "The values or the model", blocks, notes, bool(fitted))
