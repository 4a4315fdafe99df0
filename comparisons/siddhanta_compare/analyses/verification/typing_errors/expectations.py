"""What is expected of a canon's values, and how far a canon is from each expectation."""

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

import numpy as np
from attrs import frozen

from siddhanta import Body, Text
from siddhanta.arrays import Floats
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.canon.equations import read_sines
from siddhanta.dates import year_start
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.analyses.canon_values.elements import (
    ANOMALIES,
    Element,
    Kind,
    difference,
    elements,
    numbers_at,
)
from siddhanta_compare.analyses.canon_values.parts import (
    Constants,
    overlap,
    part_of,
    usual_year,
    without_table,
)
from siddhanta_compare.analyses.verification.typing_errors.known import KnownCanon
from siddhanta_compare.analyses.verification.typing_errors.limits import limit_of, modern_value
from siddhanta_compare.analyses.verification.typing_errors.suspect import (
    Evidence,
    FarElement,
    HarmfulBija,
    OddValue,
    WrongSine,
)

_SAME = 0.01
"""Degrees within which two canons have the same element."""
_MOVING = (Kind.PLACE, Kind.DRIFT, Kind.APOGEE, Kind.NODE, Kind.AYANAMSA, Kind.PRECESSION)
_CONTEMPORARY_YEARS = 300
_OTHER_AGE = 8.0
"""A canon of another age must be this much nearer: its mean place is often near by chance."""
_NO_SKY = 0.15
"""Without the sky a mean place is compared only with the canons, so a gap counts for less."""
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
        table, listed, step = ((*self.element.key, name) for name in ("table", "anomalies", "step"))
        if table in constants and listed in constants:
            anomalies = numbers_at(listed, canon)
        elif table in constants and step in constants:
            anomalies = numbers_at(step, canon) * np.arange(len(numbers_at(table, canon)))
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
        value = float(numbers_at(self.own[0], canon)[0])
        name, known = min(self.known.items(), key=lambda each: abs(value - each[1]))
        size = max(abs(value), abs(known))
        score = abs(value - known) / size / _ALLOWED_SHARE if size else 0.0
        return Misfit(score, _cost(score), OddValue(value, name, known))


def expectations(
    canon: CanonText, changed: Collection[Key], known_canons: Sequence[KnownCanon], sky: Text | None
) -> list[Expectation]:
    """Return the expectations that rest on any of the `changed` keys, the Sun's first."""
    constants, year = canon.contents.constants, usual_year(canon)
    stated = elements(constants)
    found: list[Expectation] = []
    places: dict[Body | None, UsualElement] = {}
    for element in stated:
        if not overlap(changed, (*element.own, *element.shared)):
            continue
        in_sky = _in_the_sky(element, sky, year_start(year))
        known = list(_known_angles(element, known_canons, year, in_sky is not None))
        if not known and in_sky is None:
            continue
        usual = UsualElement(element.own, element.shared, element, year_start(year), known, in_sky)
        found.append(usual)
        if element.kind is Kind.PLACE:
            places[element.body] = usual
        if (
            element.kind is Kind.DRIFT
            and in_sky is not None
            and part_of(constants, element.own[1:])
        ):
            found.append(
                HelpfulBija(element.own[::-1], element.shared, places[element.body], usual)
            )
    if any(key[0] == "sines" for key in changed):
        found.insert(0, TrueSines((("sines",),), ()))
    covered = [("sines",), *(table for each in stated for table in (*each.own, *each.shared))]
    others = [key for key in changed if not overlap([key], covered)]
    return [*found, *_usual_values(constants, others, known_canons)]


def _in_the_sky(element: Element, sky: Text | None, jd: float) -> Floats | None:
    if element.kind not in _MOVING:
        return modern_value(element)
    if sky is not None and not (element.kind is Kind.APOGEE and element.body is Body.VENUS):
        with suppress(*NO_ANSWER):
            return element.measure(sky, jd)
    return None


def _known_angles(
    element: Element, known_canons: Sequence[KnownCanon], year: int, has_sky: bool
) -> Iterator[KnownAngles]:
    for other in known_canons:
        if (angles := other.measure(element, year_start(year))) is None:
            continue
        strictness = 1.0
        if element.kind in (Kind.PLACE, Kind.DRIFT) and element.body is not Body.SUN:
            is_distant = abs(usual_year(other.canon) - year) > _CONTEMPORARY_YEARS
            if not has_sky:
                strictness = _NO_SKY
            elif is_distant and element.kind is Kind.PLACE:
                strictness = _OTHER_AGE
        yield KnownAngles(other.name, angles, strictness)


def _usual_values(
    constants: Constants, keys: Sequence[Key], known_canons: Sequence[KnownCanon]
) -> Iterator[UsualValue]:
    for key in keys:
        values = {
            each.name: each.constants[key].value for each in known_canons if key in each.constants
        }
        known = {
            name: float(value) for name, value in values.items() if isinstance(value, Fraction)
        }
        if known and isinstance(constants[key].value, Fraction):
            yield UsualValue((key,), (), known)
