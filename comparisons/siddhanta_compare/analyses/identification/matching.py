"""How well one text gives a file, with the rounding and the shift that suit it best."""

from collections.abc import Mapping, Sequence

import numpy as np
from attrs import evolve, frozen

from siddhanta import Text
from siddhanta.arrays import Floats, as_array, normalize, wrap
from siddhanta.frames import Frame
from siddhanta_compare.analyses.identification.likelihood import Evidence, weigh
from siddhanta_compare.analyses.identification.shifts import (
    LONGEST_SHIFT,
    Shift,
    Shifted,
    estimate_shift,
)
from siddhanta_compare.observations.model import Observations, Rounding, Series
from siddhanta_compare.observations.residuals import Residuals, instants, predict, residuals

EVERY_SHIFT = (Shifted.NOTHING, Shifted.HOUR, Shifted.ZERO, Shifted.HOUR | Shifted.ZERO)
_ROUNDING_COSTS = {Rounding.ROUNDED: 0.0, Rounding.CUT: 0.5, Rounding.EXACT: 2.0}
_STEP = 0.02  # days, over which a speed is taken
_CLEAR_LEAD = 3.0  # in log likelihood, which means odds of 20 to 1


@frozen(kw_only=True, eq=False)
class Match:
    """One text against a file."""

    text: Text
    rounding: Rounding
    shifted: Shifted
    shift: Shift
    jd: Floats
    longitude: Floats
    """The text's instant and longitude for each value, with the shift."""
    speed: Floats
    """That of each value's body, in degrees a day."""
    residuals: Residuals
    evidence: Evidence
    score: float
    """The log likelihood, minus the costs of the rounding, the shift and any changed options."""
    reasons: Mapping[Series, str]
    shift_rests_on: Series | None = None
    """A series whose own mean place would explain the residuals as well as the shift does."""

    @property
    def n(self) -> int:
        """The number of values for which the text has a longitude."""
        return int(self.residuals.is_known.sum())

    def rms(self, *, with_outliers: bool = False) -> float | None:
        """Return the root mean square of the differences, in degrees."""
        kept = self.residuals.is_known
        if not with_outliers:
            kept = kept & ~self.evidence.is_outlier
        return float(np.sqrt(np.mean(self.residuals.difference[kept] ** 2))) if kept.any() else None


def _cost(observations: Observations, rounding: Rounding, shift: Shift) -> float:
    return _ROUNDING_COSTS[rounding] + shift.cost(has_hours=bool(observations.has_hour.all()))


def extended(match: Match, sample: Observations, whole: Observations, frame: Frame) -> Match:
    """Extend a match from a sample to the whole file, with the same rounding and shift."""
    jd = instants(match.text, whole) + match.shift.days
    prediction = predict(match.text, whole, jd, frame)
    longitude = as_array(normalize(prediction.longitude + match.shift.degrees))
    remaining = residuals(whole, longitude, match.rounding)
    evidence = weigh(whole, remaining)
    usual_speeds = [np.abs(match.speed[chosen]).mean() for _, chosen in sample.by_series()]
    return evolve(
        match,
        jd=jd,
        longitude=longitude,
        speed=as_array(usual_speeds)[whole.series_index],
        residuals=remaining,
        evidence=evidence,
        score=evidence.log_likelihood - _cost(whole, match.rounding, match.shift),
        reasons=prediction.reasons,
    )


class Matcher:
    """Tries one text on the values of a file, each at its instant by that text."""

    def __init__(self, text: Text, observations: Observations, frame: Frame) -> None:
        jd = instants(text, observations)
        self._text, self._observations, self._jd, self._frame = text, observations, jd, frame
        prediction = predict(text, observations, jd, frame)
        self._longitude, self._reasons = prediction.longitude, prediction.reasons
        self._speed = self._speed_at(0.0, self._longitude)

    def best(self, roundings: Sequence[Rounding], shifts: Sequence[Shifted] = EVERY_SHIFT) -> Match:
        """Return the best way to round and to shift. The text without a shift is always tried."""
        plain = self._best_of(roundings, [Shifted.NOTHING], self._longitude, self._speed)
        others = [each for each in shifts if each != Shifted.NOTHING]
        shifted = self._best_of(roundings, others, self._longitude, self._speed)
        assert plain is not None  # not shifting is always possible
        if shifted is None or shifted.score <= plain.score:
            return plain
        if Shifted.HOUR in shifted.shifted:
            by_hour = self._with_exact_hour(shifted, roundings, shifts)
            without = self.best(roundings, [each for each in shifts if Shifted.HOUR not in each])
            return by_hour if by_hour and by_hour.score > without.score else without
        [(first, _), *other_series] = self._observations.by_series()
        return shifted if other_series else evolve(shifted, shift_rests_on=first)

    def _with_exact_hour(
        self, rough: Match, roundings: Sequence[Rounding], shifts: Sequence[Shifted]
    ) -> Match | None:
        """Solve again near the shifted hour, since no body moves evenly for a day.

        The result is None if a different mean place of the fastest body is the better explanation.
        """
        there = self._longitude_at(rough.shift.days)
        speed = self._speed_at(rough.shift.days, there)
        by_hour = [each for each in shifts if Shifted.HOUR in each]
        match = self._best_of(roundings, by_hour, there - speed * rough.shift.days, speed)
        if match is None:
            return None
        series, rival = self._moving_only_the_fastest(match)
        lead = match.evidence.log_likelihood - rival
        if lead < -_CLEAR_LEAD:
            return None
        return match if lead > _CLEAR_LEAD else evolve(match, shift_rests_on=series)

    def _moving_only_the_fastest(self, match: Match) -> tuple[Series, float]:
        """The fastest series, and the log likelihood if it is moved by a constant instead."""
        observations, speed = self._observations, np.nan_to_num(np.abs(self._speed))
        series, chosen = max(observations.by_series(), key=lambda each: speed[each[1]].mean())
        only_fastest = np.zeros(len(observations))
        only_fastest[chosen] = 1.0
        unshifted = residuals(observations, self._longitude, match.rounding)
        shift = estimate_shift(unshifted, only_fastest, match.shifted)
        if shift is None:
            return series, match.evidence.log_likelihood
        moved = self._longitude + only_fastest * shift.days + shift.degrees
        evidence = weigh(observations, residuals(observations, moved, match.rounding))
        return series, evidence.log_likelihood

    def _best_of(
        self,
        roundings: Sequence[Rounding],
        shifts: Sequence[Shifted],
        longitude: Floats,
        speed: Floats,
    ) -> Match | None:
        tried = (self._try(r, shifted, longitude, speed) for shifted in shifts for r in roundings)
        return max(filter(None, tried), key=lambda match: match.score, default=None)

    def _try(
        self, rounding: Rounding, shifted: Shifted, longitude: Floats, speed: Floats
    ) -> Match | None:
        observations = self._observations
        shift = estimate_shift(residuals(observations, longitude, rounding), speed, shifted)
        if shift is None or abs(shift.days) > LONGEST_SHIFT:
            return None
        longitude = as_array(normalize(longitude + shift.degrees + shift.days * speed))
        remaining = residuals(observations, longitude, rounding)
        evidence = weigh(observations, remaining)
        return Match(
            text=self._text,
            rounding=rounding,
            shifted=shifted,
            shift=shift,
            jd=self._jd + shift.days,
            longitude=longitude,
            speed=speed,
            residuals=remaining,
            evidence=evidence,
            score=evidence.log_likelihood - _cost(observations, rounding, shift),
            reasons=self._reasons,
        )

    def _longitude_at(self, days: float) -> Floats:
        return predict(self._text, self._observations, self._jd + days, self._frame).longitude

    def _speed_at(self, days: float, longitude: Floats) -> Floats:
        return as_array(np.nan_to_num(wrap(self._longitude_at(days + _STEP) - longitude) / _STEP))
