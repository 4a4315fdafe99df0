"""Whether a text gives a file at all, body by body. Even the best text may fail."""

import math
from enum import StrEnum

import numpy as np
from attrs import frozen

from siddhanta.arrays import Bools
from siddhanta_compare.analyses.identification.matching import Match
from siddhanta_compare.observations.model import Observations, Series

ALLOWED_ARC = 5 / 60
ALLOWED_DAYS = 1 / 120
"""Work by hand may be wrong by 5′, and its hour by half a ghaṭikā."""
_MOST_MISSES = 0.2
_USUAL_MISSES = 0.05


class Verdict(StrEnum):
    """How much of a file a text gives."""

    FITS = "fits"
    PARTLY = "partly"
    """At least half of the series fit, and the text lacks the others or differs in them."""
    FAILS = "fails"


@frozen
class SeriesFit:
    """One series against one text."""

    series: Series
    n: int
    """The values for which the text has a longitude."""
    misses: int
    """The values that are further from the text than the errors of work by hand explain."""
    median: float | None
    """The median of the file minus the text, in degrees."""
    typical: float | None
    """The median size of those differences."""

    @property
    def differs(self) -> bool:
        """Whether there are more misses than copying errors would explain."""
        if self.misses <= _MOST_MISSES * self.n:
            return False
        return self.n > 50 or _chance_of_at_least(self.misses, self.n) < 0.01


@frozen
class Judgement:
    """One text against the whole file."""

    verdict: Verdict
    series: tuple[SeriesFit, ...]
    as_written: int
    """The number of values that the text gives to their last place."""
    near: int
    """The number that it gives within the errors of work by hand. It includes `as_written`."""


def _chance_of_at_least(misses: int, n: int) -> float:
    p = _USUAL_MISSES
    return sum(math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(misses, n + 1))


def is_miss(match: Match) -> Bools:
    """Return which values are further from the text than work by hand explains."""
    return match.residuals.miss > ALLOWED_ARC + ALLOWED_DAYS * np.abs(match.speed)


def judge(observations: Observations, match: Match) -> Judgement:
    """Return whether a text gives the file, and how it does for each series."""
    missed, known, fits = is_miss(match), match.residuals.is_known, []
    for series, every in observations.by_series():
        difference = match.residuals.difference[every[known[every]]]
        if difference.size:
            medians = float(np.median(difference)), float(np.median(np.abs(difference)))
            fits.append(SeriesFit(series, difference.size, int(missed[every].sum()), *medians))
        else:
            fits.append(SeriesFit(series, 0, 0, None, None))
    sound = [each for each in fits if each.n and not each.differs]
    misses, n = sum(each.misses for each in sound), sum(each.n for each in sound)
    if 2 * len(sound) < len(fits) or misses > _MOST_MISSES * n:
        verdict = Verdict.FAILS
    else:
        verdict = Verdict.FITS if len(sound) == len(fits) and known.all() else Verdict.PARTLY
    as_written = np.abs(match.residuals.difference) <= observations.unit / 2 + 1e-9
    return Judgement(verdict, tuple(fits), int(as_written.sum()), int((known & ~missed).sum()))
