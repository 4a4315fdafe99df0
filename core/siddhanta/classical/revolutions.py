"""Uniform motion, given as revolutions in a period."""

from fractions import Fraction

from attrs import field, frozen

from siddhanta.arrays import Real, normalize


@frozen
class Revolutions:
    """`count` revolutions in `days`, from a longitude at day 0. Nodes have a negative count."""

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
        """A motion that began at 0° that many days before the epoch. The product is exact."""
        return cls(count, days, 360 * (Fraction(count) * elapsed_days / days % 1))

    def longitude(self, day_count: Real) -> Real:
        return normalize(self._start + self.speed * day_count)
