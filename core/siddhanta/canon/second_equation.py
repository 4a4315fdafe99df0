"""A second inequality of the Moon, in the form that Mañjula gave it."""

from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.bodies import LUMINARIES
from siddhanta.canon.constants import CanonTable
from siddhanta.classical.sines import ExactSines
from siddhanta.derivation import Citation, Unit, note
from siddhanta.rules import Standing


@frozen
class SecondEquation:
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
