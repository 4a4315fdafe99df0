"""The order in which the manda and śīghra equations are applied, as data."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from attrs import frozen

from siddhanta.arrays import Real, Truth, absolute, normalize, where
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.errors import Unsupported

MOST_ROUNDS = 200
_SETTLED = 1e-9


class Correction(StrEnum):
    """One step. It takes its anomaly from the place that the previous step gave."""

    MANDA = "manda"
    """The whole equation, added to the mean place."""
    HALF_MANDA = "half manda"
    HALF_MANDA_TO_MEAN = "half manda to the mean"
    SIGHRA = "śīghra"
    HALF_SIGHRA = "half śīghra"

    @property
    def is_manda(self) -> bool:
        return self not in (Correction.SIGHRA, Correction.HALF_SIGHRA)

    @property
    def share(self) -> float:
        return 1.0 if self in (Correction.MANDA, Correction.SIGHRA) else 0.5

    @property
    def starts_from_mean(self) -> bool:
        return self in (Correction.MANDA, Correction.HALF_MANDA_TO_MEAN)


Order = Sequence[Correction | tuple[Correction, ...]]
"""The steps of a tuple are repeated until the place no longer changes."""


class Corrected(NamedTuple):
    """A longitude, which may exceed 360°, with the last manda equation and the last anomalies."""

    longitude: Real
    manda: Real
    manda_anomaly: Real
    sighra_anomaly: Real


@frozen(eq=False)
class Corrector:
    """Applies the steps to one planet. Each equation takes an anomaly; all are in degrees."""

    mean: Real
    apogee: Real
    sighrocca: Real
    manda: Callable[[Real], Real]
    sighra: Callable[[Real], Real]

    def apply(self, order: Order) -> Corrected:
        zero = self.mean * 0.0
        place = Corrected(self.mean, zero, zero, zero)
        for item in order:
            if isinstance(item, tuple):
                place = self._repeat(item, place)
            else:
                place = self._step(item, place)
        return place

    def _step(self, step: Correction, place: Corrected) -> Corrected:
        longitude, manda, manda_anomaly, sighra_anomaly = place
        if step.is_manda:
            manda_anomaly = normalize(self.apogee - longitude)
            equation = manda = self.manda(note("manda anomaly", manda_anomaly, Unit.LONGITUDE))
        else:
            sighra_anomaly = normalize(self.sighrocca - longitude)
            equation = self.sighra(note("śīghra anomaly", sighra_anomaly, Unit.LONGITUDE))
        longitude = (self.mean if step.starts_from_mean else longitude) + step.share * equation
        note(f"place after {step}", longitude % 360, Unit.LONGITUDE)
        return Corrected(longitude, manda, manda_anomaly, sighra_anomaly)

    def _round(self, steps: tuple[Correction, ...], place: Corrected) -> Corrected:
        for step in steps:
            place = self._step(step, place)
        return place

    def _repeat(self, steps: tuple[Correction, ...], place: Corrected) -> Corrected:
        before, place = place, self._round(steps, place)
        for rounds in range(1, MOST_ROUNDS):
            moving: Truth = absolute(place.longitude - before.longitude) >= _SETTLED
            if not np.any(moving):
                return place
            with unrecorded():
                after = self._round(steps, place)
            # A settled element stays as it is, so that it does not depend on its neighbours.
            kept = (where(moving, new, old) for new, old in zip(after, place, strict=True))
            before, place = place, Corrected(*kept)
            note(f"place after round {rounds + 1}", place.longitude % 360, Unit.LONGITUDE)
        raise Unsupported(f"the repeated steps do not settle in {MOST_ROUNDS} rounds")
