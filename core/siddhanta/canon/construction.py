"""The verses for the figure of a canon's epicycles, which are those of its file."""

from siddhanta.bodies import LUMINARIES, Body
from siddhanta.canon.equations import Equation
from siddhanta.canon.motions import Motion
from siddhanta.canon.places import Places
from siddhanta.classical.epicycle_figure import EpicycleVerses
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.errors import Unsupported
from siddhanta.rules import Line


def figure_verses(places: Places, body: Body) -> EpicycleVerses:
    """Raise `Unsupported` if an equation of the body is a table or a formula."""
    canon, planet = places.canon, places.planet(body)
    if any(each and not isinstance(each.shape, Epicycle) for each in (planet.manda, planet.sighra)):
        raise Unsupported(
            f"{places.name} gives an equation of {body.label} by a table or a formula, and not by "
            "an epicycle, so there is no figure to draw"
        )
    slow, fast = (body, body) if body in LUMINARIES else mean_and_sighrocca(body, body, Body.SUN)
    apogee = canon.means.get(Body.MOON_APOGEE) if body is Body.MOON else canon.apogees.get(body)
    return EpicycleVerses(
        mean=_line(canon.means.get(slow), "madhyama"),
        apogee=_line(apogee, "mandocca"),
        manda_epicycle=_line(planet.manda),
        corrected=Line(planet.cited.verse, standing=planet.cited.standing),
        sighrocca=_line(canon.means.get(fast)),
        sighra_epicycle=_line(planet.sighra),
    )


def _line(given: Motion | Equation | None, term: str = "") -> Line:
    return Line(given.cited.verse, term, given.cited.standing) if given else Line()
