"""What is expected of a canon's values, and how far a canon is from each expectation."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.canon.equations import read_sines
from siddhanta_compare.analyses.canon_values.elements import ANOMALIES, Element, Kind, difference
from siddhanta_compare.analyses.canon_values.sources import (
    Constants,
    dotted,
    part_of,
    without_table,
)
from siddhanta_compare.analyses.verification.typing_errors.limits import Limit, limit_of

_SAME = 0.01
"""Degrees within which two canons have the same element."""


@frozen
class Misfit:
    """How far a canon is from an expectation."""

    score: float
    """In units of the limit: above 1 is unusual."""
    cost: float
    """About minus the logarithm of its chance, for choosing among corrections."""
    evidence: str
    from_sky: float | None = None


def _cost(score: float) -> float:
    return 2 * math.log1p(4 * score**2)


def angle(degrees: float) -> str:
    return f"{degrees:.1f}°" if degrees >= 1 else f"{60 * degrees:.1f}′"


class Expectation(ABC):
    name: str
    own: tuple[Key, ...]
    """The tables that state the thing."""
    shared: tuple[Key, ...] = ()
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
class Testimony:
    """One known canon's measure of an element."""

    name: str
    angles: Floats
    strictness: float
    """What a gap from it is multiplied by."""


class UsualElement(Expectation):
    """An element is near that of some known canon, or near the sky's."""

    def __init__(
        self, element: Element, jd: float, known: Sequence[Testimony], sky: Floats | None
    ) -> None:
        self.name, self.own, self.shared = element.name, element.own, element.shared
        self.element, self.jd, self.sky = element, jd, sky
        self.limit: Limit = limit_of(element)
        self._known = known

    def misfit(self, canon: CanonText) -> Misfit:
        angles, at = self.element.measure(canon, self.jd), self._compared_at(canon)
        scores, evidence, cost, from_sky = [], [], 0.0, None
        if self.sky is not None and self.limit.from_sky:
            from_sky = difference(angles[at], self.sky[at])
            scores.append(from_sky / self.limit.from_sky)
            evidence.append(f"{angle(from_sky)} from the sky's")
            cost += _cost(scores[0]) / 2 if self.element.kind is Kind.PLACE else 0.0
        if self._known:
            gaps = [difference(angles[at], each.angles[at]) for each in self._known]
            nearest = int(np.argmin(gaps))
            strict = min(gap * each.strictness for gap, each in zip(gaps, self._known, strict=True))
            scores.append(strict / self.limit.from_canon)
            name = self._known[nearest].name
            evidence.append(f"{angle(gaps[nearest])} from that of the nearest known canon, {name}")
        if min(scores) > 1 and self._is_improved_by_bija(canon, angles):
            scores.append(1.0)
        sentence = f"The {self.name} is {', and '.join(evidence)}."
        return Misfit(min(scores), cost + _cost(min(scores)), sentence, from_sky)

    def _is_improved_by_bija(self, canon: CanonText, angles: Floats) -> bool:
        """Whether it lies between a known canon's place, which it has without bīja, and the sky."""
        if self.element.kind is not Kind.PLACE or self.sky is None:
            return False
        if not part_of(canon.source.constants, self.own[1:]):
            return False
        rest = difference(angles, self.sky) - 1e-9
        further = [
            each.angles
            for each in self._known
            if difference(each.angles, angles) + rest < difference(each.angles, self.sky)
        ]
        if not further:
            return False
        plain = self.element.measure(without_table(canon, self.own[1]), self.jd)
        return any(difference(plain, each) < _SAME for each in further)

    def is_attested(self, canon: CanonText) -> bool:
        """Return whether a known canon has the very same."""
        angles = self.element.measure(canon, self.jd)
        return any(difference(angles, each.angles) < _SAME for each in self._known)

    def _compared_at(self, canon: CanonText) -> list[int] | slice:
        """A table is judged by its entries, and not by the straight lines between them."""
        constants = canon.source.constants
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
        if isinstance(at, slice) or not self._known:
            return ()
        angles = self.element.measure(canon, self.jd)
        gaps = min((np.abs(angles - each.angles)[at] for each in self._known), key=np.sum)
        return [int(each) for each in np.argsort(gaps)[-2:]]


def _floats(value: object) -> Floats:
    return np.atleast_1d(np.array(value, dtype=np.float64))


class HelpfulBija(Expectation):
    """A bīja does not take its body further from the sky, unless a known canon has it too."""

    _HARM = 0.5
    """The share of the limits of the place and the motion by which it may."""

    def __init__(self, place: UsualElement, drift: UsualElement) -> None:
        self.name = f"bīja of {place.element.body}"
        self.own, self.shared = place.own[::-1], place.shared
        self._place, self._drift = place, drift

    def misfit(self, canon: CanonText) -> Misfit:
        without = without_table(canon, self.own[0])
        harm, errors, attested = 0.0, [], True
        for expectation in (self._place, self._drift):
            after, before = expectation.misfit(canon), expectation.misfit(without)
            assert after.from_sky is not None and before.from_sky is not None
            harm += (after.from_sky - before.from_sky) / (expectation.limit.from_sky or 1)
            errors += [angle(after.from_sky), angle(before.from_sky)]
            attested = attested and expectation.is_attested(canon)
        score = 0.0 if attested else max(harm, 0.0) / self._HARM
        sentence = (
            f"The {self.name} makes it worse: the mean place is {errors[0]} from the sky's with it "
            f"and {errors[1]} without, and in fifty years it drifts by {errors[2]} with it and "
            f"{errors[3]} without."
        )
        return Misfit(score, _cost(score), sentence)


class TrueSines(Expectation):
    """Each Sine is the modern one, give or take the rounding of the classical tables."""

    name, own = "Sines", (("sines",),)

    def _errors(self, canon: CanonText) -> tuple[Floats, float]:
        """The error of each entry as it is typed, and the limit."""
        table = canon.source.tables / "sines"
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
        sentence = (
            f"Entry {errors.argmax() + 1} of the Sines is {errors.max():.3g} from the modern value."
        )
        return Misfit(errors.max() / limit, 2 * _cost(errors.max() / limit), sentence)

    def worst_entries(self, canon: CanonText) -> Sequence[int]:
        return [int(self._errors(canon)[0].argmax())]


class UsualValue(Expectation):
    """A number that belongs to no element is near what some known canon has under its key."""

    _SHARE = 0.2

    def __init__(self, key: Key, known: dict[str, Fraction]) -> None:
        self.name, self.own, self._known = dotted(key), (key,), known

    def misfit(self, canon: CanonText) -> Misfit:
        constants: Constants = canon.source.constants
        value = float(_floats(constants[self.own[0]].value)[0])
        name, known = min(self._known.items(), key=lambda each: abs(value - each[1]))
        size = max(abs(value), abs(float(known)))
        score = abs(value - float(known)) / size / self._SHARE if size else 0.0
        sentence = f"It is {value:g}, and the nearest known canon, {name}, has {float(known):g}."
        return Misfit(score, _cost(score), sentence)
