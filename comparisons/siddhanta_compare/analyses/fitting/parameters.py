"""The unknowns of a fit. Each changes one or a few values of a canon, in proportion."""

import math
from collections.abc import Mapping, Sequence
from enum import IntEnum
from fractions import Fraction

import numpy as np
from attrs import evolve, frozen

from siddhanta import Body, InputError
from siddhanta.arrays import Floats, wrap
from siddhanta.bodies import BODY_NAMES, LUNAR_POINTS
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.canon.motions import Motion
from siddhanta_compare.analyses.fitting.start import MERIDIAN, Start, Value

_SHORTEST_YUGA = 1e7
"""Days. The revolutions of a shorter period are a ratio, which a small daily term corrects."""


class Kind(IntEnum):
    """What a parameter is. If the values cannot tell two apart, the earlier kind is fitted."""

    PLACE = 1
    RATE = 2
    APOGEE = 3
    SIZE = 4
    OTHER = 5
    MERIDIAN = 6


@frozen
class Parameter:
    """An unknown that is 0 in the base. One unit of it moves a longitude by roughly a degree."""

    name: str
    kind: Kind
    body: Body | None
    moves: Mapping[Key, tuple[Value, float]]
    """Each key's value in the base, and what one unit adds to it. A table grows by that share."""
    largest_error: float = 15.0
    """With a larger standard error the values do not fix it, and it is left alone."""
    bounds: tuple[float, float] = (-math.inf, math.inf)
    daily: float = 0.0
    """For a rate: the degrees a day that one unit adds."""
    pivot: float = 0.0
    """For a place or a rate: the Julian day at which the rate leaves the place unchanged."""
    span_days: float = math.inf
    """For a rate: the time over which the values can show it."""

    def offset(self, jd: Floats) -> Floats:
        """Return the degrees that one unit of a place or a rate adds at the instants `jd`."""
        return self.daily * (jd - self.pivot) if self.daily else np.ones_like(jd)


def changed_values(parameters: Sequence[Parameter], amounts: Floats) -> dict[Key, Value]:
    """Return the values that a canon has when each parameter is changed by its amount."""
    values: dict[Key, Value] = {}
    for parameter, amount in zip(parameters, amounts, strict=True):
        for key, (base, step) in parameter.moves.items():
            value, change = values.get(key, base), Fraction(step * float(amount))
            if isinstance(value, tuple):
                values[key] = tuple(entry * (1 + change) for entry in value)
            else:
                values[key] = value + change
    return values


def family(body: Body) -> Body:
    """Return the Moon for its apogee and node, and any other body itself."""
    return Body.MOON if body in LUNAR_POINTS else body


def motions(canon: CanonText, section: str) -> Mapping[Body, Motion]:
    """Return the rows of ``mean``, ``apogee`` or ``node``."""
    built = canon.canon
    return {"mean": built.means, "apogee": built.apogees, "node": built.nodes}[section]


@frozen
class MotionRow:
    """One uniform motion of a canon, in whichever form the file gives it."""

    start: Start
    section: str
    body: Body

    def _has(self, name: str) -> bool:
        return (self.section, self.body, name) in self.start.constants

    @property
    def _motion(self) -> Motion:
        return motions(self.start.canon, self.section)[self.body]

    @property
    def place_key(self) -> str:
        if self._has("fixed"):
            return "fixed"
        return "extra" if self._has("addend") else "at_epoch"

    @property
    def rate_key(self) -> str | None:
        if not self._has("revolutions"):
            return "daily" if self._has("daily") else None
        is_ratio = self._has("days") and self._motion.uniform.days < _SHORTEST_YUGA
        return "extra_daily" if is_ratio else "revolutions"

    def _moves(self, **steps: float) -> dict[Key, tuple[Value, float]]:
        moves: dict[Key, tuple[Value, float]] = {}
        for name, step in steps.items():
            key = (self.section, self.body.value, name)
            # Revolutions that began at the creation imply a place at the epoch.
            implied = Fraction(self._motion.uniform.at_epoch) % 360 if name == "at_epoch" else 0
            moves[key] = (value_of(self.start, key) if self._has(name) else Fraction(implied), step)
        return moves

    def place(self, jd: Floats) -> Parameter:
        """Return the parameter that moves the place. `jd` are the instants of the body's values."""
        return Parameter(
            f"{self.section}.{self.body}.{self.place_key}",
            Kind.PLACE if self.section == "mean" else Kind.APOGEE,
            self.body,
            self._moves(**{self.place_key: 1.0}),
            largest_error=30.0,
            pivot=float(jd.mean()),
        )

    def rate(self, jd: Floats, *, place_is_free: bool) -> Parameter:
        """Return the parameter of the rate. If the place is not free, it stays as at the epoch."""
        epoch, key = self.start.canon.epoch, str(self.rate_key)
        pivot = float(jd.mean()) if place_is_free else epoch
        daily = 1 / max(1.0, float(np.sqrt(np.mean((jd - pivot) ** 2))))
        steps = {key: daily, self.place_key: daily * (epoch - pivot)}
        if key == "revolutions":
            steps[key] *= float(self._motion.uniform.days) / 360
        if self._motion.cycle_days:
            steps["dhruva"] = -daily * self._motion.cycle_days
        return Parameter(
            f"{self.section}.{self.body}.{key}",
            Kind.RATE if self.section == "mean" else Kind.OTHER,
            self.body,
            self._moves(**steps),
            daily=daily,
            pivot=pivot,
            span_days=float(np.ptp([*jd, pivot])),
        )


def value_of(start: Start, key: Key) -> Value:
    """Return the number or the table of a key, or raise `InputError`."""
    value = start.constants[key].value
    if isinstance(value, Fraction) or (key[-1] == "table" and isinstance(value, tuple)):
        return value
    raise InputError(f"{'.'.join(key)} cannot be fitted: it is not a number.")


def size(start: Start, key: Key) -> Parameter:
    """Return the parameter of an epicycle, a whole table, or a factor of an equation."""
    value = value_of(start, key)
    step = 0.1 if isinstance(value, tuple) else float(value) / 10
    body = Body(key[1])
    copies = (f.value for k, f in start.constants.items() if (k[0], k[-1]) == (key[0], "like"))
    is_copied = any(BODY_NAMES.get(str(name)) is body for name in copies)
    return Parameter(
        ".".join(key),
        Kind.SIZE,
        None if is_copied else body,
        {key: (value, step)},
        largest_error=3.0,
        bounds=(-9.9, math.inf),
    )


def meridian(start: Start) -> Parameter:
    """Return the parameter of the meridian, of which one unit is 30°, or two hours."""
    value = value_of(start, MERIDIAN)
    assert isinstance(value, Fraction)
    bounds = (float(-180 - value) / 30, float(180 - value) / 30)
    return Parameter(".".join(MERIDIAN), Kind.MERIDIAN, None, {MERIDIAN: (value, 30.0)}, 1, bounds)


def any_number(start: Start, key: Key, jd: Floats) -> Parameter:
    """Return the parameter of any other number. Its unit is found by trying ever larger steps."""
    value = value_of(start, key)
    assert isinstance(value, Fraction)
    parameter = Parameter(".".join(key), Kind.OTHER, None, {key: (value, 0.0)})
    jd = jd[:: max(1, len(jd) // 50)]
    before = _all_longitudes(start.trial({}), jd)
    for power in range(-14, 2):
        step = max(abs(float(value)), 0.1) * 10.0**power
        try:
            after = _all_longitudes(start.trial({key: value + Fraction(step)}), jd)
        except InputError:
            break
        if (effect := float(np.abs(wrap(after - before)).max())) > 1e-4:
            return evolve(parameter, moves={key: (value, step / effect)})
    return parameter


def _all_longitudes(canon: CanonText, jd: Floats) -> Floats:
    means = [canon.mean_longitude(body, jd) for body in canon.canon.means]
    true = [canon.longitude(body, jd) for body in canon.canon.planets]
    return np.array([*means, *true, canon.ayanamsa(jd)])
