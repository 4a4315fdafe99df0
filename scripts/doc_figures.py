"""Draw the figures of the README and of the pages on events, dating and the report again."""

from pathlib import Path

from siddhanta.frames import Frame
from siddhanta_compare import deviations, sphere, stars, summary
from siddhanta_compare.context import Context
from siddhanta_compare.output.style import save_figure
from siddhanta_compare.research.how_wrong import heat_maps
from siddhanta_compare.research.measurements import Measurements
from siddhanta_compare.research.paper import panels_figure
from siddhanta_compare.research.publish import USUAL_SPAN

FIGURES = Path(__file__).resolve().parents[1] / "docs" / "figures"

stars(499, texts="suryasiddhanta").plot(FIGURES / "stars.svg")
sphere("1443-03-21T09:00", texts="goladipika", clock="local", place="Alattur").plot(
    FIGURES / "armillary.svg"
)
deviations("aryabhatiya").plot(FIGURES / "deviations.svg")

summary().plot(FIGURES / "summary.png")

context = Context()
texts = context.texts_against(context.sky, None)
measured = Measurements(context, texts, context.span(*USUAL_SPAN))
meta = context.meta([*measured.with_longitudes, context.sky], frame=Frame.SUN)
panels = heat_maps(measured, Frame.SUN)
save_figure(panels_figure(panels, {}, meta), FIGURES / "heat-map.png")
