"""What is expected of a canon's values, and how far a canon is from each expectation."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.canon.equations import read_sines
from siddhanta_compare.analyses.canon_values.elements import ANOMALIES, Element, Kind, difference
from siddhanta_compare.analyses.canon_values.parts import part_of, without_table
from siddhanta_compare.analyses.verification.typing_errors.limits import limit_of
from siddhanta_compare.analyses.verification.typing_errors.suspect import (
    Evidence,
    FarElement,
    HarmfulBija,
    OddValue,
    WrongSine,
)

_SAME = 0.01
"""Degrees within which two canons have the same element."""
_ALLOWED_HARM = 0.5
"""A bīja may take a body further from the sky by this share of the limits of place and motion."""
_ALLOWED_SHARE = 0.2
"""A number that belongs to no element may differ from a known one by this share."""


@frozen
class Misfit:
    """How far a canon is from an expectation."""

    score: float
    """In units of the limit: above 1 is unusual."""
    cost: float
    """About minus the logarithm of its chance, for choosing among corrections."""
    evidence: Evidence


def _cost(score: float) -> float:
    return 2 * math.log1p(4 * score**2)


@frozen(eq=False)
class Expectation(ABC):
    own: tuple[Key, ...]
    """The tables that state the thing."""
    shared: tuple[Key, ...]
    """The other tables on which it rests."""

    @abstractmethod
    def misfit(self, canon: CanonText) -> Misfit: ...

    def worst_entries(self, canon: CanonText) -> Sequence[int]:
        """Return the places in its lists at which to look for a slip."""
        return ()

    @property
    def needs(self) -> tuple[Key, ...]:
        return (*self.own, *self.shared)


@frozen
class KnownAngles:
    """One known canon's measure of an element."""

    name: str
    angles: Floats
    strictness: float
    """What a gap from it is multiplied by."""


@frozen(eq=False)
class UsualElement(Expectation):
    """An element is near that of some known canon, or near the sky's."""

    element: Element
    jd: float
    known: Sequence[KnownAngles]
    sky: Floats | None

    def misfit(self, canon: CanonText) -> Misfit:
        angles, at = self.element.measure(canon, self.jd), self._compared_at(canon)
        limit, scores, cost = limit_of(self.element), [], 0.0
        from_sky, from_canon, nearest = None, None, ""
        if self.sky is not None and limit.from_sky:
            from_sky = difference(angles[at], self.sky[at])
            scores.append(from_sky / limit.from_sky)
            cost += _cost(scores[0]) / 2 if self.element.kind is Kind.PLACE else 0.0
        if self.known:
            gaps = [difference(angles[at], each.angles[at]) for each in self.known]
            from_canon, nearest = min(gaps), self.known[int(np.argmin(gaps))].name
            strict = min(gap * each.strictness for gap, each in zip(gaps, self.known, strict=True))
            scores.append(strict / limit.from_canon)
        if min(scores) > 1 and self._is_improved_by_bija(canon, angles):
            scores.append(1.0)
        evidence = FarElement(self.element.name, from_sky, from_canon, nearest)
        return Misfit(min(scores), cost + _cost(min(scores)), evidence)

    def from_sky(self, canon: CanonText) -> float:
        """Return the degrees by which the element differs from the sky's, or 0 without a sky."""
        if self.sky is None:
            return 0.0
        at = self._compared_at(canon)
        return difference(self.element.measure(canon, self.jd)[at], self.sky[at])

    def _is_improved_by_bija(self, canon: CanonText, angles: Floats) -> bool:
        """Whether it lies between a known canon's place, which it has without bīja, and the sky."""
        if self.element.kind is not Kind.PLACE or self.sky is None:
            return False
        if not part_of(canon.contents.constants, self.own[1:]):
            return False
        rest = difference(angles, self.sky) - 1e-9
        further = [
            each.angles
            for each in self.known
            if difference(each.angles, angles) + rest < difference(each.angles, self.sky)
        ]
        if not further:
            return False
        plain = self.element.measure(without_table(canon, self.own[1]), self.jd)
        return any(difference(plain, each) < _SAME for each in further)

    def is_attested(self, canon: CanonText) -> bool:
        """Return whether a known canon has the very same."""
        angles = self.element.measure(canon, self.jd)
        return any(difference(angles, each.angles) < _SAME for each in self.known)

    def _compared_at(self, canon: CanonText) -> list[int] | slice:
        """A table is judged by its entries, and not by the straight lines between them."""
        constants = canon.contents.constants
        table = constants.get((*self.element.key, "table"))
        spacing = constants.get((*self.element.key, "anomalies"))
        step = constants.get((*self.element.key, "step"))
        if table and spacing:
            anomalies = _floats(spacing.value)
        elif table and step:
            anomalies = _floats(step.value) * np.arange(len(_floats(table.value)))
        else:
            return slice(None)
        return [int(each) for each in np.searchsorted(ANOMALIES, anomalies.clip(max=180))]

    def worst_entries(self, canon: CanonText) -> Sequence[int]:
        at = self._compared_at(canon)
        if isinstance(at, slice) or not self.known:
            return ()
        angles = self.element.measure(canon, self.jd)
        gaps = min((np.abs(angles - each.angles)[at] for each in self.known), key=np.sum)
        return [int(each) for each in np.argsort(gaps)[-2:]]


def _floats(value: object) -> Floats:
    return np.atleast_1d(np.array(value, dtype=np.float64))


@frozen(eq=False)
class HelpfulBija(Expectation):
    """A bīja does not take its body further from the sky, unless a known canon has it too."""

    place: UsualElement
    drift: UsualElement

    def misfit(self, canon: CanonText) -> Misfit:
        without = without_table(canon, self.own[0])
        harm, errors = 0.0, []
        for each in (self.place, self.drift):
            after, before = each.from_sky(canon), each.from_sky(without)
            harm += (after - before) / (limit_of(each.element).from_sky or 1)
            errors.append((after, before))
        is_attested = self.place.is_attested(canon) and self.drift.is_attested(canon)
        score = 0.0 if is_attested else max(harm, 0.0) / _ALLOWED_HARM
        return Misfit(score, _cost(score), HarmfulBija(self.place.element.body, *errors))


class TrueSines(Expectation):
    """Each Sine is the modern one, apart from the rounding of the classical tables."""

    def _errors(self, canon: CanonText) -> tuple[Floats, float]:
        """The error of each entry as it is typed, and the limit."""
        table = canon.contents.tables / "sines"
        values = np.array(read_sines(table).values)
        exact = np.sin(np.linspace(0, np.pi / 2, len(values)))
        typed = table.numbers("values" if "values" in table else "differences")
        if "differences" in table:
            values, exact = np.diff(values, prepend=0), np.diff(exact, prepend=0)
        # The radius is itself an entry, and may be the wrong one.
        weights = np.cumsum(exact[1:][order := np.argsort(values[1:] / exact[1:])])
        radius = (values[1:] / exact[1:])[order][np.searchsorted(weights, weights[-1] / 2)]
        rounding = 1.1 if all(each.denominator == 1 for each in typed) else 0.0
        return np.abs(values - radius * exact)[-len(typed) :], max(rounding, radius / 1700)

    def misfit(self, canon: CanonText) -> Misfit:
        errors, limit = self._errors(canon)
        evidence = WrongSine(int(errors.argmax()), errors.max())
        return Misfit(errors.max() / limit, 2 * _cost(errors.max() / limit), evidence)

    def worst_entries(self, canon: CanonText) -> Sequence[int]:
        return [int(self._errors(canon)[0].argmax())]


@frozen(eq=False)
class UsualValue(Expectation):
    """A number that belongs to no element is near what some known canon has under its key."""

    known: dict[str, float]

    def misfit(self, canon: CanonText) -> Misfit:
        value = float(_floats(canon.contents.constants[self.own[0]].value)[0])
        name, known = min(self.known.items(), key=lambda each: abs(value - each[1]))
        size = max(abs(value), abs(known))
        score = abs(value - known) / size / _ALLOWED_SHARE if size else 0.0
        return Misfit(score, _cost(score), OddValue(value, name, known))
