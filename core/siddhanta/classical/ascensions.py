"""Our root finder for the longitude that has a given right or oblique ascension."""

from collections.abc import Callable

import numpy as np

from siddhanta.arrays import Floats, Real, as_array, normalize, shaped_like
from siddhanta.errors import Unsupported

_STEPS_IN_DEGREE = 32


class InverseAscension:
    """Finds longitudes from their ascensions. A table, made once, gives each a narrow bracket.

    Parameters
    ----------
    ascension
        Takes tropical longitudes and gives degrees of the equator, which do not wrap at 360°.
    within
        A longitude and its ascension differ by fewer degrees than this.
    """

    def __init__(self, ascension: Callable[[Real], Real], within: int) -> None:
        self._ascension, self._within = ascension, within
        steps = np.arange(-within * _STEPS_IN_DEGREE, (360 + within) * _STEPS_IN_DEGREE + 1)
        self._longitudes = steps / _STEPS_IN_DEGREE
        self._ascensions = as_array(ascension(self._longitudes))
        # At a high latitude, a wrong entry in a table of Sines can make the ascension go back.
        self._always_grows = bool(np.all(np.diff(self._ascensions) > 0))

    def _brackets(self, target: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """A longitude below and one above each target's, and the ascensions of the two."""
        if not self._always_grows:
            low, high = target - self._within, target + self._within
            return low, high, as_array(self._ascension(low)), as_array(self._ascension(high))
        above = np.searchsorted(self._ascensions, target, side="right")
        longitudes, ascensions = self._longitudes, self._ascensions
        return longitudes[above - 1], longitudes[above], ascensions[above - 1], ascensions[above]

    def _push(self, trial_miss: Floats, last_miss: Floats) -> Real:
        """Return a weight for the far end of a bracket, which draws the next trial towards it.

        It is used when the last two trials fell on the same side of the root.
        """
        if not self._always_grows:
            return 0.5  # the Illinois rule, which suits a wide bracket
        weight = 1 - trial_miss / last_miss  # the rule of Anderson and Björck
        return np.where(weight > 0, weight, 0.5)

    def longitude(self, wanted: Real) -> Real:
        """Return the longitude with the `wanted` ascension, by false position."""
        found = as_array(normalize(wanted)).ravel()
        live = np.flatnonzero(np.isfinite(found))
        target = found[live]
        old, new, at_old, at_new = self._brackets(target)
        old_miss, new_miss = at_old - target, at_new - target
        for rounds in range(100):
            # False position is very slow where a rounded value makes the ascension jump. So after
            # 30 rounds the bracket is halved instead.
            share = new_miss / (new_miss - old_miss) if rounds < 30 else 0.5
            trial = new - share * (new - old)
            trial_miss = as_array(self._ascension(trial) - target)
            crossed = (trial_miss < 0) != (new_miss < 0)
            pushed = old_miss * self._push(trial_miss, new_miss)
            old, old_miss = np.where(crossed, new, old), np.where(crossed, new_miss, pushed)
            found[live] = trial
            going = np.flatnonzero((np.abs(trial_miss) > 1e-10) & (np.abs(trial - old) > 1e-10))
            if not going.size:
                return shaped_like(normalize(found.reshape(np.shape(wanted) or 1)), wanted)
            live, target, old, old_miss = live[going], target[going], old[going], old_miss[going]
            new, new_miss = trial[going], trial_miss[going]
        raise Unsupported("the search for the ascendant or the midheaven does not settle")
