"""Splitting an error in longitude into a zero point, a drift and periodic terms."""

import math
from collections.abc import Mapping, Sequence
from enum import StrEnum
from itertools import islice

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, MeanMotion, OutOfRange, Text, Unsupported
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import FIVE_PLANETS, INNER_PLANETS, LUNAR_POINTS
from siddhanta.date_format import Span
from siddhanta.dates import GREATEST_YEAR
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, frame_shift, longitude_in
from siddhanta_compare.quantities import SUN_FROM_ITSELF
from siddhanta_compare.sampling import Grid

_CENTURY = 36525.0
_SAMPLES = 6000


@frozen
class Term:
    """A periodic term that an error may contain."""

    name: str
    multiples: Mapping[str, int]
    """How many times the angle contains each modern mean argument, by its usual letter."""

    @property
    def argument(self) -> str:
        """The angle as it is usually written, such as ``2D − l``."""
        parts = (
            f"{'−' if n < 0 else '+'} {abs(n) if abs(n) > 1 else ''}{letter}"
            for letter, n in self.multiples.items()
        )
        return " ".join(parts).removeprefix("+ ")


_SUN = (Term("equation of centre", {"M": 1}), Term("centre, second harmonic", {"M": 2}))
_MOON = (
    Term("equation of centre", {"l": 1}),
    Term("evection", {"D": 2, "l": -1}),
    Term("variation", {"D": 2}),
    Term("centre, second harmonic", {"l": 2}),
    Term("annual equation", {"M": 1}),
    Term("reduction to the ecliptic", {"F": 2}),
    Term("evection, second order", {"D": 2, "l": -2}),
    Term("annual change of the evection", {"D": 2, "M": -1, "l": -1}),
    Term("variation with the anomaly", {"D": 2, "l": 1}),
    Term("annual change of the variation", {"D": 2, "M": -1}),
    Term("annual change of the centre", {"l": 1, "M": -1}),
    Term("parallactic inequality", {"D": 1}),
)
_PLANET = (
    Term("equation of centre", {"g": 1}),
    Term("centre, second harmonic", {"g": 2}),
    Term("Sun's equation", {"M": 1}),
    Term("śīghra equation", {"S": 1}),
    *(Term(f"śīghra, harmonic {n}", {"S": n}) for n in (2, 3, 4)),
    *(Term("śīghra with the planet's anomaly", {"S": n, "g": k}) for n in (1, 2) for k in (1, -1)),
    *(Term("śīghra with the Sun's anomaly", {"S": n, "M": k}) for n in (1, 2) for k in (1, -1)),
)
_GREAT_INEQUALITY = Term("great inequality", {"Saturn": 5, "Jupiter": -2})


class Verdict(StrEnum):
    """How a text's periodic term compares with the reference's."""

    SMALL = "small"
    MISSING = "missing"
    SPURIOUS = "spurious"
    PRESENT = "present"
    INEXACT = "inexact"


@frozen
class Part:
    """One part of an error, in arcminutes. The fields are keys of a row."""

    term: str
    rms: float
    amplitude: float = math.nan
    argument: str | None = None
    """Only a periodic term has this field and those below."""
    period_days: float = math.nan
    in_reference: float = math.nan
    """The amplitude of the term itself in the reference, as `in_text` is in the text."""
    in_text: float = math.nan

    @property
    def title(self) -> str:
        return f"{self.term} ({self.argument})" if self.argument else self.term

    @property
    def verdict(self) -> Verdict | None:
        if not self.argument:
            return None
        if max(self.in_text, self.in_reference) < 1:
            return Verdict.SMALL
        if self.in_text < self.in_reference / 5:
            return Verdict.MISSING
        if self.in_reference < self.in_text / 5:
            return Verdict.SPURIOUS
        return Verdict.PRESENT if self.amplitude < self.in_reference / 10 else Verdict.INEXACT


@frozen
class Split:
    """An error in its parts. The zero point is the error at the middle of the span."""

    zero_point: Part
    drift: Part
    """Its amplitude is the change in a century."""
    terms: tuple[Part, ...]
    """The largest first."""
    remainder: Part
    total: Part

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.zero_point, self.drift, *self.terms, self.remainder


@frozen
class Budget:
    """What one text's error in the longitude of one body is made of."""

    text: Text
    body: Body
    span: Span
    split: Split


@frozen
class NoBudget:
    """A text and body whose error cannot be split."""

    text: Text
    body: Body
    span: Span
    reason: str


@frozen
class Budgeting:
    """What errors are measured against. `modern` gives the arguments of the periodic terms."""

    reference: Equations
    modern: MeanMotion
    frame: Frame

    def of_text(
        self, text: Text, bodies: Sequence[Body], span: Span, *, span_is_own: bool = False
    ) -> list[Budget | NoBudget]:
        """Return the budget of each body. The default is the Moon, or the first body that works.

        `span_is_own` says that the span comes from the text's date, and not from the user. If it
        lies outside the ephemeris, the result is then a `NoBudget` and not an error.
        """
        jd = Grid.over(span, None, _SAMPLES).chunk(0)

        def of_body(body: Body) -> Budget | NoBudget:
            try:
                return Budget(text, body, span, self.split(text.require(Equations), body, jd))
            except OutOfRange as error:
                if not span_is_own:
                    raise
                reason = f"{text.label} cannot be measured at its own date: {error}"
                return NoBudget(text, body, span, reason)
            except NO_ANSWER as error:
                return NoBudget(text, body, span, str(error))

        results = [of_body(body) for body in bodies or [Body.MOON]]
        if not bodies and isinstance(results[0], NoBudget):
            others = (of_body(body) for body in (Body.SUN, *FIVE_PLANETS))
            results += islice((each for each in others if isinstance(each, Budget)), 1)
        return results

    def split(self, text: Equations, body: Body, jd: Floats) -> Split:
        """Fit the text's longitude minus the reference's by least squares."""
        modern, frame = self.modern, self.frame
        if body in LUNAR_POINTS:
            raise Unsupported(f"the {body.label} has no periodic terms: `deviations` measures it")
        if body is Body.SUN and frame is Frame.SUN:
            raise Unsupported(SUN_FROM_ITSELF)
        own = longitude_in(frame, text, body, jd)
        real = longitude_in(frame, self.reference, body, jd)
        error = 60 * _centred(as_array(own - real))
        uniform = modern.mean_longitude(Body.SUN if body in INNER_PLANETS else body, jd)
        if frame is Frame.SUN:
            zero = -modern.mean_longitude(Body.SUN, jd)
        else:
            zero = frame_shift(modern, frame, jd)
        inequality = 60 * _centred(as_array(real - uniform - zero))

        periods, arguments = _resolvable(modern, body, jd), _arguments(modern, body, jd)
        time = (jd - jd.mean()) / _CENTURY
        columns = [np.ones_like(time), time]
        for term, _ in periods:
            angle = np.radians(sum(n * arguments[key] for key, n in term.multiples.items()))
            columns += [np.sin(angle), np.cos(angle)]
        design = np.column_stack(columns)
        curves = np.column_stack([error, inequality, error + inequality])
        fit = np.linalg.lstsq(design, curves, rcond=None)[0]
        sizes = np.hypot(fit[2::2], fit[3::2]).tolist()
        terms = [
            Part(term.name, size / 2**0.5, size, term.argument, period, in_reference, in_text)
            for (term, period), (size, in_reference, in_text) in zip(periods, sizes, strict=True)
        ]
        zero_point, drift = fit[:2, 0].tolist()
        return Split(
            Part("zero point", abs(zero_point), zero_point),
            Part("drift", abs(drift) * float(time.std()), drift),
            tuple(sorted(terms, key=lambda each: -each.amplitude)),
            Part("remainder", float(np.std(error - design @ fit[:, 0]))),
            Part("total", float(np.sqrt(np.mean(error**2)))),
        )


def own_centuries(text: Text) -> tuple[int, int]:
    """Return the years a century before and after the text's date, or about 1900 if it has none."""
    year = 1900 if text.about.year is None else text.about.year
    return max(year - 100, -GREATEST_YEAR), min(year + 100, GREATEST_YEAR)


def _arguments(modern: MeanMotion, body: Body, jd: Floats) -> dict[str, Floats]:
    """The modern mean arguments of a body's terms, in degrees, by their usual letters."""

    def mean(of: Body) -> Floats:
        return as_array(modern.mean_longitude(of, jd))

    found = {"M": mean(Body.SUN) - modern.apogee(Body.SUN, jd) + 180}
    if body is Body.MOON:
        found["l"] = mean(body) - mean(Body.MOON_APOGEE) + 180
        found |= {"D": mean(body) - mean(Body.SUN), "F": mean(body) - mean(Body.MOON_NODE)}
    elif body is not Body.SUN:
        found["g"] = mean(body) - modern.apogee(body, jd) + 180
        found["S"] = (mean(body) - mean(Body.SUN)) * (1 if body in INNER_PLANETS else -1)
        found |= {"Jupiter": mean(Body.JUPITER), "Saturn": mean(Body.SATURN)}
    return found


def _resolvable(modern: MeanMotion, body: Body, jd: Floats) -> list[tuple[Term, float]]:
    """The terms that the span is long enough to separate, each with its period in days."""
    terms = {Body.SUN: _SUN, Body.MOON: _MOON}.get(body, _PLANET)
    if body in (Body.JUPITER, Body.SATURN):
        terms = (*terms, _GREAT_INEQUALITY)
    day = _arguments(modern, body, np.array([jd[0], jd[0] + 1]))
    kept: list[tuple[Term, float]] = []
    for term in terms:
        rate = abs(
            sum(n * float(wrap(day[key][1] - day[key][0])) for key, n in term.multiples.items())
        )
        if all(abs(rate - other) * np.ptp(jd) > 360 for other in (0, *(r for _, r in kept))):
            kept.append((term, rate))
    return [(term, 360 / rate) for term, rate in kept]


def _centred(angles: Floats) -> Floats:
    """The angles, each moved by whole turns to within 180° of their mean."""
    mean = np.degrees(np.angle(np.exp(1j * np.radians(angles)).mean()))
    return as_array(mean + wrap(angles - mean))
