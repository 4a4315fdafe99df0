"""Draw the figures of the README and of the pages on events and dating again."""

from pathlib import Path

from siddhanta.frames import Frame
from siddhanta_compare import deviations, sphere, stars
from siddhanta_compare.context import Context
from siddhanta_compare.output.style import colours
from siddhanta_compare.research import how_wrong
from siddhanta_compare.research.document import Panels
from siddhanta_compare.research.measurements import Measurements
from siddhanta_compare.research.paper import draw_panels
from siddhanta_compare.research.publish import USUAL_SPAN

FIGURES = Path(__file__).resolve().parents[1] / "docs" / "figures"

stars(499, texts="suryasiddhanta").plot(FIGURES / "stars.svg")
sphere("1443-03-21T09:00", texts="goladipika", clock="local", place="Alattur").plot(
    FIGURES / "armillary.svg"
)
deviations("aryabhatiya").plot(FIGURES / "deviations.svg")

context = Context()
texts = context.texts_against(context.sky, None)
measured, colour = (
    Measurements(context, texts, context.span(*USUAL_SPAN)),
    colours(t.label for t in texts),
)
blocks = how_wrong.accuracy(measured, colour).blocks
heat_map = next(b for b in blocks if isinstance(b, Panels) and b.frame is Frame.SUN)
draw_panels(
    heat_map,
    FIGURES / "heat-map.png",
    colour,
    context.meta([*measured.with_longitudes, context.sky]),
)
