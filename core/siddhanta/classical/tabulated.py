"""Equations that are read from a table or found by a formula, without an epicycle.

Both are odd functions of the anomaly, which is the apogee or the śīghrocca minus the planet.
"""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, absolute, as_real, sign, where, wrap
from siddhanta.classical.sines import Sines


class EquationTable:
    """A table with linear interpolation. One that ends at 90° is read backwards beyond it."""

    def __init__(self, anomalies: Sequence[float], equations: Sequence[float]) -> None:
        if anomalies[-1] == 90:
            anomalies = [*anomalies, *(180 - each for each in anomalies[-2::-1])]
            equations = [*equations, *equations[-2::-1]]
        self._anomalies = np.array(anomalies, dtype=np.float64)
        self._equations = np.array(equations, dtype=np.float64)
        self.greatest = float(max(equations))

    def equation(self, anomaly: Real) -> Real:
        reduced = wrap(anomaly)
        size = as_real(np.interp(absolute(reduced), self._anomalies, self._equations))
        return sign(reduced) * size

    def hypotenuse(self, sines: Sines, anomaly: Real) -> Real:
        """Return the śīghra hypotenuse that the table's equation implies, in units of the `sines`.

        The epicycle's radius is taken to be the Sine of the greatest equation.
        """
        size = absolute(wrap(anomaly))
        radius, sin_equation = sines.sin(self.greatest), sines.sin(self.equation(size))
        in_line = sin_equation <= 0
        return where(
            in_line,
            sines.radius + sign(90.0 - size) * radius,
            sines.sin(size) * radius / where(in_line, 1.0, sin_equation),
        )


@frozen
class RationalEquation:
    """The equation z / (constant − z / divisor), where z is a quadratic in place of the sine."""

    arc_divisor: float
    constant: float
    divisor: float

    def equation(self, anomaly: Real) -> Real:
        reduced = wrap(anomaly)
        product = absolute(reduced) * (180.0 - absolute(reduced)) / self.arc_divisor**2
        return sign(reduced) * product / (self.constant - product / self.divisor)
