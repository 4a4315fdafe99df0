"""What a canon may do its own way in the calendar: intercalation, and the length of the day."""

from fractions import Fraction

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, Whole, as_real, bhuja, floor, normalize, sign, wrap
from siddhanta.bodies import Body
from siddhanta.canon.constants import CanonTable
from siddhanta.classical.results import build_daylight
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Equations, MeanMotion
from siddhanta.interfaces.sphere import Daylight
from siddhanta.places import Place
from siddhanta.text import Zodiac


@frozen
class Intercalation:
    share: Fraction | None
    """Intercalary months over all months of a cycle. Without a cycle the mean Sun decides."""
    first_month: int

    def lunar_month(self, means: MeanMotion, epoch: float, jd: Real) -> Whole:
        """The number of the mean lunar month at each instant, from 1 for Caitra."""
        with unrecorded():
            rate = means.mean_speed(Body.MOON, epoch) - means.mean_speed(Body.SUN, epoch)
            new_moon = jd - normalize(_elongation(means, jd)) / rate
            if self.share is None:
                sun = means.mean_longitude(Body.SUN, new_moon)
                if means.zodiac is Zodiac.TROPICAL:
                    sun = sun - means.ayanamsa(new_moon)
                passed = floor(sun / 30) + 1
            else:
                first = epoch - wrap(_elongation(means, epoch)) / rate
                months = floor((new_moon - first) * rate / 360 + 0.5)
                # The margin keeps a whole number from being rounded down.
                passed = self.first_month - 1 + months - floor(months * float(self.share) + 1e-9)
        numbers = np.asarray(passed % 12 + 1).astype(np.int64)
        return numbers if numbers.ndim else int(numbers)


def _elongation(means: MeanMotion, jd: Real) -> Real:
    return means.mean_longitude(Body.MOON, jd) - means.mean_longitude(Body.SUN, jd)


def read_intercalation(tables: CanonTable) -> Intercalation:
    table = tables / "intercalation"
    if Body.MOON not in tables / "mean":
        raise (tables / "mean").fault("is missing, and [intercalation] needs it.", Body.MOON)
    if "rule" in table:
        return Intercalation(None, 1)
    share, first = (
        table.number("intercalary") / table.number("months"),
        table.number("first_month", 1),
    )
    if not Fraction(1, 40) < share < Fraction(1, 25):
        cause = f"gives one intercalary month in {float(1 / share):.4g}, and about 33 is usual."
        raise table.fault(cause)
    if first.denominator != 1:
        raise table.fault("must be a whole number, with 1 for Caitra.", "first_month")
    return Intercalation(share, int(first))


@frozen
class DayLength:
    """A day that grows evenly with the Sun's longitude, and is the same at every latitude."""

    longest: float
    """In ghaṭikās, at the summer solstice."""

    def daylight(self, text: Equations, jdn: Whole, place: Place) -> Daylight:
        noon = as_real(jdn) - place.longitude / 360
        sun = text.tropical_longitude(Body.SUN, noon)
        half = (30 + (self.longest - 30) * sign(wrap(sun)) * bhuja(sun) / 90) / 120
        return build_daylight(noon - half, noon + half, noon * 0)
