"""How a canon takes one body from its mean place to its true longitude and latitude."""

from functools import partial

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, normalize
from siddhanta.bodies import LUMINARIES, Body
from siddhanta.canon.constants import CanonTable, citing_sines
from siddhanta.canon.equations import Equation, read_equation
from siddhanta.canon.mistakes import Mistakes
from siddhanta.canon.schema import Argument, Divisor
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.sines import Sines
from siddhanta.classical.steps import Corrected, Correction, Corrector, Order
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.errors import Unsupported


@frozen(eq=False)
class Working:
    """The results of the steps, which the latitude and the distance also need."""

    corrected: Corrected
    shrink: Real

    @property
    def longitude(self) -> Real:
        return normalize(self.corrected.longitude)


@frozen
class Latitude:
    greatest: float
    argument: Argument
    through_manda: bool
    """Whether the manda hypotenuse enters the distance by which the latitude is divided."""
    sines: Sines
    cited: Citation

    def reckoned_from(self, mean: Real, working: Working) -> Real:
        """Return the argument of the latitude. For Mercury and Venus `mean` is the śīghrocca."""
        if self.argument is Argument.TRUE:
            return working.longitude
        return mean if self.argument is Argument.MEAN else normalize(mean + working.corrected.manda)

    def at(self, argument: Real, node: Real, distance: Real) -> Real:
        """Return the latitude in degrees. The `distance` is in the units of the Sines."""
        from_node = note("distance from the node", normalize(argument - node), Unit.LONGITUDE)
        sine = note("its sine", self.sines.sin(from_node))
        return note("latitude", self.greatest * sine / note("divisor", distance), Unit.DEGREES)


@frozen
class Planet:
    """The rules for one body. The Sun and the Moon count as planets without a śīghra equation."""

    manda: Equation | None
    sighra: Equation | None
    order: Order
    latitude: Latitude | None
    radius: float
    cited: Citation

    @property
    def repeats(self) -> bool:
        return any(isinstance(item, tuple) for item in self.order)

    def correct(self, mean: Real, apogee: Real, sighrocca: Real) -> Working:
        shrink: Real = 0.0
        if self.sighra and self.sighra.octant:
            shrink, shift = self.sighra.cited(self.sighra.octant_terms, sighrocca - mean)
            apogee = apogee + shift
        manda = self.manda.at if self.manda else _none
        sighra = partial(self.sighra.at, shrink=shrink) if self.sighra else _none
        corrector = Corrector(mean, apogee, sighrocca, manda, sighra)
        return Working(self.cited(corrector.apply, self.order), shrink)

    def distance(self, working: Working, through_manda: bool) -> Real | None:
        """Return the distance in the units of the Sines, or None if the equations imply none."""
        place = working.corrected
        sighra: Real | None = self.radius
        manda: Real | None = self.radius
        with unrecorded():
            if self.sighra:
                sighra = self.sighra.hypotenuse(place.sighra_anomaly, working.shrink)
            if self.manda and through_manda:
                manda = self.manda.hypotenuse(place.manda_anomaly)
        return None if manda is None or sighra is None else manda * sighra / self.radius


def _none(anomaly: Real) -> Real:
    return anomaly * 0.0


def read_planet(tables: CanonTable, body: Body, sines: Sines) -> Planet | None:
    """Return a body's rules, or None if the canon gives no true place for it."""
    steps = tables / "steps" / body
    given = [
        each for name in ("manda", "sighra", "steps", "latitude") if (each := tables / name / body)
    ]
    if not given:
        return None
    if body not in tables / "mean":
        raise given[0].fault(f"needs mean.{body}.", wants="mean")
    mistakes = Mistakes()
    equations = {}
    for kind in ("manda", "sighra"):
        if body in tables / kind:
            with mistakes.catching():
                equations[kind] = read_equation(tables / kind, body, sines, tables / "sines")
    order: Order = steps.get("order", tuple, (Correction.MANDA,))
    flat = [step for item in order for step in (item if isinstance(item, tuple) else [item])]
    used = {"manda" if step.is_manda else "sighra" for step in flat}
    with mistakes.catching():
        _check_steps(tables, body, used)
    manda, sighra = (equations.get(kind) if kind in used else None for kind in ("manda", "sighra"))
    with mistakes.catching():
        latitude = _latitude(tables, body, manda, sines)
    mistakes.raise_any()
    cited = (steps or tables / "manda" / body).citation("true_longitude")
    planet = Planet(manda, sighra, order, latitude, sines.radius, cited)
    if planet.repeats:
        _must_settle(planet, steps)
    return planet


def _check_steps(tables: CanonTable, body: Body, used: set[str]) -> None:
    steps = tables / "steps" / body
    if not steps and body not in LUMINARIES:
        raise steps.fault('is missing. Give the order, such as "half sighra, manda, sighra".')
    if "sighra" in used and body in LUMINARIES:
        raise steps.fault("only a planet takes a śīghra step.")
    for kind in sorted(used):
        if body not in tables / kind:
            raise (tables / kind / body).fault(f"is missing, and the steps of {body} need it.")
    if "manda" in used and not (apogee := _point(tables, "apogee", body)):
        raise apogee.fault(f"is missing, and manda.{body} needs it.")


def _point(tables: CanonTable, kind: str, body: Body) -> CanonTable:
    return tables / "mean" / f"moon_{kind}" if body is Body.MOON else tables / kind / body


def _latitude(
    tables: CanonTable, body: Body, manda: Equation | None, sines: Sines
) -> Latitude | None:
    table = tables / "latitude" / body
    if not table:
        return None
    if "sines" not in tables:
        raise table.fault("a latitude needs the table [sines].", wants="sines")
    if not (node := _point(tables, "node", body)):
        raise node.fault(f"is missing, and latitude.{body} needs it.")
    both = table.get("divisor", Divisor, Divisor.SIGHRA_HYPOTENUSE) is Divisor.BOTH_HYPOTENUSES
    if both and manda and not isinstance(manda.shape, Epicycle):
        raise table.fault(f"the manda hypotenuse needs an epicycle in manda.{body}.", "divisor")
    argument = table.get("argument", Argument, Argument.MANDA_CORRECTED)
    cited = citing_sines(table.citation("latitude"), tables / "sines")
    return Latitude(float(table.number("greatest")), argument, both, sines, cited)


def _must_settle(planet: Planet, steps: CanonTable) -> None:
    apogee, sighrocca = np.meshgrid(np.arange(1.0, 360, 30), np.arange(1.0, 360, 10))
    try:
        with unrecorded():
            planet.correct(apogee * 0.0, apogee, sighrocca)
    except Unsupported as error:
        raise steps.fault(f"with these equations {error}.") from None
