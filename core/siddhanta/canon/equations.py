"""The sines of a canon, and its equations: epicycles, tables, formulas and the Moon's second."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise

from attrs import frozen

from siddhanta.arrays import Real, absolute, normalize, where
from siddhanta.bodies import BODY_NAMES, LUMINARIES
from siddhanta.canon.constants import CanonTable, cite, citing_sines
from siddhanta.classical import epicycles
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.sines import ExactSines, Sines, SineTable
from siddhanta.classical.tabulated import EquationTable, RationalEquation
from siddhanta.derivation import Citation, Unit, note
from siddhanta.names import suggest
from siddhanta.rules import Standing

_LARGEST_EPICYCLE = {"manda": 150, "sighra": 330}
_LARGEST_EQUATION = {"manda": 30, "sighra": 70}
_MINUTES = 'Bare numbers are degrees: for minutes add unit = "1′".'


@frozen
class Equation:
    """The manda or the śīghra equation of one body."""

    shape: Epicycle | EquationTable | RationalEquation
    sines: Sines
    is_manda: bool
    cited: Citation
    octant: float = 0.0
    """How much the epicycle shrinks, and the apogee moves, in the middle of a quadrant."""

    def at(self, anomaly: Real, shrink: Real = 0.0) -> Real:
        return self.cited(self._at, anomaly, shrink)

    def _at(self, anomaly: Real, shrink: Real) -> Real:
        if not isinstance(self.shape, Epicycle):
            label = "manda equation" if self.is_manda else "śīghra equation"
            return note(label, self.shape.equation(anomaly), Unit.DEGREES)
        if self.is_manda:
            return epicycles.manda_equation(self.sines, self.shape, anomaly)
        return epicycles.sighra_equation(self.sines, self.shape, anomaly, shrink)[0]

    def hypotenuse(self, anomaly: Real, shrink: Real = 0.0) -> Real | None:
        """Return the hypotenuse in the units of the Sines, or None for a manda table or formula."""
        if isinstance(self.shape, Epicycle):
            if self.is_manda:
                return epicycles.iterated_hypotenuse(self.sines, self.shape, anomaly)
            return epicycles.sighra_equation(self.sines, self.shape, anomaly, shrink)[1]
        if isinstance(self.shape, EquationTable) and not self.is_manda:
            return self.shape.hypotenuse(self.sines, anomaly)
        return None

    def octant_terms(self, mean_anomaly: Real) -> tuple[Real, Real]:
        """What the epicycle loses and the apogee gains, from the mean śīghra anomaly."""
        from_quadrant = 45.0 - absolute(45.0 - normalize(mean_anomaly, 90.0))
        size = self.octant * self.sines.sin(from_quadrant) / self.sines.sin(45.0)
        note("shrinking of the śīghra epicycle", size, Unit.DEGREES)
        shift = where(normalize(mean_anomaly - 90.0) < 180.0, -size, size)
        return size, note("shift of the apogee", shift, Unit.DEGREES)


def read_sines(table: CanonTable) -> SineTable:
    key = "values" if "values" in table else "differences"
    given = table.numbers(key)
    # Books leave out the Sine of 0°, and tables often print it.
    given = given if given[0] == 0 else (Fraction(0), *given)
    values = given if key == "values" else tuple(accumulate(given))
    _must_rise(table, key, values, "the Sines")
    if not 1 <= values[-1] <= 10**9:
        raise table.fault("the last Sine is the radius, which lies between 1 and 10⁹.", key)
    return SineTable([float(each) for each in values])


def _must_rise(table: CanonTable, key: str, values: Sequence[Fraction], what: str) -> None:
    for low, high in pairwise(map(float, values)):
        if high <= low:
            raise table.fault(f"{what} must rise, but {high:g} follows {low:g}.", key)


def read_equation(section: CanonTable, body: str, sines: Sines, sine_table: CanonTable) -> Equation:
    table, kind = section / body, section.key[-1]
    constants = list(table.constants.values())
    shape: Epicycle | EquationTable | RationalEquation
    if "like" in table or "times" in table:
        tabulated = [name for name in section if "table" in section / name]
        written = table.get("like", str)
        model = BODY_NAMES.get(written)
        if model is None or model not in tabulated:
            cause = f"must name a body that has a table here. {suggest(written, tabulated)}"
            raise table.fault(cause, "like", wants=kind)
        shape = _table(section / model, kind, table.number("times", 1))
        if shape.greatest > _LARGEST_EQUATION[kind]:
            raise table.fault(f"makes an equation of {shape.greatest:g}°.", "times")
        constants += (section / model).constants.values()
    elif any(key in table for key in ("table", "step", "anomalies")):
        shape = _table(table, kind, Fraction(1))
        if shape.greatest > _LARGEST_EQUATION[kind]:
            raise table.fault(f"has an equation of {shape.greatest:g}°. {_MINUTES}", "table")
    elif any(key in table for key in ("arc_divisor", "constant", "divisor")):
        shape = _formula(table)
    else:
        shape = _epicycle(table, kind)
        if not sine_table:
            raise table.fault("an epicycle needs the table [sines].", wants="sines")
    cited = citing_sines(cite(constants, f"{kind}_equation"), sine_table)
    return Equation(shape, sines, kind == "manda", cited, float(table.number("octant", 0)))


def _epicycle(table: CanonTable, kind: str) -> Epicycle:
    paired = "epicycle_at_0" in table or "epicycle_at_90" in table
    keys = ("epicycle_at_0", "epicycle_at_90") if paired else ("epicycle", "epicycle")
    sizes = [table.number(key) for key in keys]
    for key, size in zip(keys, sizes, strict=True):
        if size > _LARGEST_EPICYCLE[kind]:
            raise table.fault(
                f"{float(size):g} is too large. It is a circumference, with the deferent as 360, "
                f"and {_LARGEST_EPICYCLE[kind]} at most.",
                key,
            )
    if table.number("octant", 0) >= min(sizes):
        raise table.fault("must be smaller than the epicycle.", "octant")
    return Epicycle(*sizes)


def _table(table: CanonTable, kind: str, times: Fraction) -> EquationTable:
    values = table.numbers("table")
    if values[0] != 0:
        raise table.fault("begins with the equation at an anomaly of 0°, which is 0.", "table")
    if "anomalies" in table:
        key, anomalies = "anomalies", table.numbers("anomalies")
        if len(anomalies) != len(values):
            raise table.fault(f"has {len(anomalies)} entries, and table has {len(values)}.", key)
        _must_rise(table, key, anomalies, "the anomalies")
    else:
        key, anomalies = "table", tuple(n * table.number("step") for n in range(len(values)))
    ends = (90, 180) if kind == "manda" else (180,)
    if anomalies[0] != 0 or anomalies[-1] not in ends:
        raise table.fault(
            f"its {len(values)} entries run from {float(anomalies[0]):g}° to "
            f"{float(anomalies[-1]):g}°, and must run from 0° to "
            f"{' or '.join(f'{end}°' for end in ends)}.",
            key,
        )
    if anomalies[-1] == 180 and values[-1] != 0:
        raise table.fault("ends with the equation at 180°, which is 0.", "table")
    inner = values[1:-1] if anomalies[-1] == 180 else values[1:]
    if not inner or min(inner) <= 0:
        raise table.fault("the equations between 0° and 180° must be greater than 0.", "table")
    peak = values.index(max(values)) if anomalies[-1] == 180 else len(values)
    for position, (before, after) in enumerate(pairwise(values)):
        if before != after and (after > before) != (position < peak):
            cause = f"entries {position + 1} and {position + 2} are out of order."
            raise table.fault(f"{cause} An equation rises to one greatest value.", "table")
    return EquationTable([float(each) for each in anomalies], [float(times * v) for v in values])


def _formula(table: CanonTable) -> RationalEquation:
    arc_divisor, constant, divisor = map(table.number, ("arc_divisor", "constant", "divisor"))
    product = (90 / arc_divisor) ** 2
    if (constant - product / divisor) * _LARGEST_EQUATION["manda"] < product:
        raise table.fault(f"gives an equation of more than {_LARGEST_EQUATION['manda']}°.")
    return RationalEquation(float(arc_divisor), float(constant), float(divisor))


@frozen
class SecondEquation:
    """A second inequality of the Moon, in the form that Mañjula gave it."""

    speed_minus: float
    sines: ExactSines
    speed_divisor: float
    cited: Citation

    def _factor(self, sun: Real, apogee: Real, speed: Real) -> Real:
        factor = (speed - self.speed_minus) * self.sines.cos(sun - apogee)
        remark = "with the true motion over a day, and exact sines"
        label = "factor of the second equation"
        return note(label, factor, term="guṇa", standing=Standing.CONVENTION, remark=remark)

    def second_equation(self, sun: Real, moon: Real, apogee: Real, speed: Real) -> Real:
        """The Moon's second equation, to be added.

        In degrees, from the true Sun and Moon, the Moon's apogee and its degrees a day.
        """
        minutes = -self.cited(self._factor, sun, apogee, speed) * self.sines.sin(moon - sun)
        return self.cited(note, "second equation", minutes / 60, Unit.DEGREES)

    def of_speed(self, sun: Real, moon: Real, apogee: Real, speed: Real) -> Real:
        """What is added to the Moon's speed, in degrees a day."""
        factor = self.cited(self._factor, sun, apogee, speed)
        minutes = -factor * self.sines.cos(moon - sun) / self.speed_divisor
        return self.cited(note, "second equation of the speed", minutes, Unit.ARCMINUTES_A_DAY) / 60


def read_second_equation(tables: CanonTable) -> SecondEquation:
    table = tables / "second_equation"
    for body in LUMINARIES:
        if body not in tables / "manda":
            raise (tables / "manda").fault("is missing, and [second_equation] needs it.", body)
    keys = ("speed_minus", "radius", "speed_divisor")
    speed_minus, radius, divisor = (float(table.number(key)) for key in keys)
    if (14.5 - speed_minus) * radius**2 > 360:
        raise table.fault("gives an equation of more than 6°.")
    return SecondEquation(
        speed_minus, ExactSines(radius), divisor, table.citation("second_equation")
    )
