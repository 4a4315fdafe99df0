"""Uniform motion, given as revolutions in a period."""

from fractions import Fraction

from attrs import field, frozen

from siddhanta.arrays import Real, normalize


@frozen
class Revolutions:
    """A uniform motion, given as a number of revolutions in a period.

    Parameters
    ----------
    count
        The revolutions. A node runs backwards, and has a negative count.
    days
        The civil days of the period.
    at_epoch
        The longitude at day 0, in degrees.

    Examples
    --------
    >>> sun = Revolutions(4_320_000, 1_577_917_500)
    >>> round(sun.longitude(100), 2)
    98.56
    """

    count: Fraction | int
    days: Fraction | int
    at_epoch: Fraction | int = 0
    speed: float = field(init=False)
    """Degrees a day."""
    _start: float = field(init=False)

    @speed.default
    def _speed(self) -> float:
        return float(360 * Fraction(self.count) / self.days)

    @_start.default
    def _float_start(self) -> float:
        return float(self.at_epoch)

    @classmethod
    def after(
        cls, count: Fraction | int, days: Fraction | int, elapsed_days: Fraction | int
    ) -> "Revolutions":
        """Return `count` revolutions in `days`, which stood at 0° `elapsed_days` before the epoch.

        The place at the epoch is found exactly, however large the numbers are.
        """
        return cls(count, days, 360 * (Fraction(count) * elapsed_days / days % 1))

    def longitude(self, day_count: Real) -> Real:
        """Return the longitude `day_count` days after the epoch, in degrees."""
        return normalize(self._start + self.speed * day_count)
