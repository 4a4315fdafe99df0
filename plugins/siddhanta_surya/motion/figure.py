"""The verses for the figure of the epicycles. The book gives the computation, and no drawing."""

from siddhanta import Body, Line
from siddhanta.bodies import INNER_PLANETS, LUMINARIES
from siddhanta.classical.epicycle_figure import EpicycleVerses


def figure_verses(body: Body) -> EpicycleVerses:
    return EpicycleVerses(
        mean=Line("1.53", "madhya"),
        apogee=Line("1.54", "mandocca"),
        manda_epicycle=Line("2.34, 2.38" if body in LUMINARIES else "2.35, 2.38", "paridhi"),
        corrected=Line("2.44"),
        sighrocca=Line("1.54" if body in INNER_PLANETS else "1.29"),
        sighra_epicycle=Line("2.36-38", "paridhi"),
        hypotenuse=Line("2.40-41", "calakarṇa"),
    )
