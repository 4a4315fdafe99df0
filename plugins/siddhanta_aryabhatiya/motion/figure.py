"""The verses for the figure of the epicycles."""

from siddhanta import Body, Line, Standing
from siddhanta.bodies import INNER_PLANETS
from siddhanta.classical.epicycle_figure import EpicycleVerses


def figure_verses(body: Body) -> EpicycleVerses:
    is_inner = body in INNER_PLANETS
    return EpicycleVerses(
        deferent=Line("3.17-21"),
        mean=Line("1.3", "madhya"),
        apogee=Line("1.4" if body is Body.MOON else "1.9", "mandocca"),
        manda_epicycle=Line("1.10-11", "paridhi"),
        corrected=Line("3.24" if is_inner else "3.23", "sphuṭamadhya"),
        sighrocca=Line("1.4"),
        sighra_epicycle=Line("1.10-11", "paridhi"),
        hypotenuse=Line("3.22", "śīghrakarṇa", Standing.COMMENTARY, "as Bhāskara I computes it"),
    )
