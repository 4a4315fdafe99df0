"""Splitting an error in longitude into a zero point, a drift and periodic terms."""

from collections.abc import Mapping

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.errors import Unsupported
from siddhanta.frames import Frame, frame_shift, longitude_in
from siddhanta.interfaces import Equations, MeanMotion

_CENTURY = 36525.0


@frozen
class Term:
    name: str
    multiples: Mapping[str, int]
    """Of the modern mean arguments, by their usual letters."""

    @property
    def argument(self) -> str:
        parts = (
            f"{'−' if n < 0 else '+'} {abs(n) if abs(n) > 1 else ''}{letter}"
            for letter, n in self.multiples.items()
        )
        return " ".join(parts).removeprefix("+ ")


ARGUMENTS = (
    "The arguments are modern mean ones: M is the Sun's anomaly, l the Moon's, D its elongation "
    "and F its distance from the node; g is a planet's anomaly and S its synodic argument."
)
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


@frozen
class FittedTerm:
    """Amplitudes in arcminutes: of the error, and of the term in the reference and the text."""

    term: Term
    period: float
    error: float
    in_reference: float
    in_text: float

    @property
    def verdict(self) -> str:
        if max(self.in_text, self.in_reference) < 1:
            return "small"
        if self.in_text < self.in_reference / 5:
            return "missing"
        if self.in_reference < self.in_text / 5:
            return "spurious"
        return "present" if self.error < self.in_reference / 10 else "inexact"


@frozen
class Budget:
    """In arcminutes. The zero point is the error at the middle of the span."""

    total: float
    zero_point: float
    drift_a_century: float
    drift_rms: float
    terms: tuple[FittedTerm, ...]
    remainder: float


def _arguments(modern: MeanMotion, body: Body, jd: Floats) -> dict[str, Floats]:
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
    """The terms that the span can tell from each other and from a drift, with their periods."""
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


def split_error(
    text: Equations, reference: Equations, modern: MeanMotion, body: Body, frame: Frame, jd: Floats
) -> Budget:
    """Fit the text's longitude less the reference's by least squares."""
    if body in (Body.MOON_APOGEE, Body.MOON_NODE):
        raise Unsupported(f"the {body.label} is a mean point: `deviations` measures it")
    real = longitude_in(frame, reference, body, jd)
    error = 60 * _centred(as_array(longitude_in(frame, text, body, jd) - real))
    uniform = modern.mean_longitude(Body.SUN if body in INNER_PLANETS else body, jd)
    zero = (
        -modern.mean_longitude(Body.SUN, jd)
        if frame is Frame.SUN
        else frame_shift(modern, frame, jd)
    )
    inequality = 60 * _centred(as_array(real - uniform - zero))

    periods, arguments = _resolvable(modern, body, jd), _arguments(modern, body, jd)
    time = (jd - jd.mean()) / _CENTURY
    columns = [np.ones_like(time), time]
    for term, _ in periods:
        angle = np.radians(sum(n * arguments[key] for key, n in term.multiples.items()))
        columns += [np.sin(angle), np.cos(angle)]
    design = np.column_stack(columns)
    fit = np.linalg.lstsq(
        design, np.column_stack([error, inequality, error + inequality]), rcond=None
    )[0]
    sizes = np.hypot(fit[2::2], fit[3::2]).tolist()
    terms = [FittedTerm(*each, *size) for each, size in zip(periods, sizes, strict=True)]
    return Budget(
        total=float(np.sqrt(np.mean(error**2))),
        zero_point=float(fit[0, 0]),
        drift_a_century=float(fit[1, 0]),
        drift_rms=float(abs(fit[1, 0]) * time.std()),
        terms=tuple(sorted(terms, key=lambda each: -each.error)),
        remainder=float(np.std(error - design @ fit[:, 0])),
    )


def _centred(angles: Floats) -> Floats:
    """The angles, wrapped about their own mean and not about 0°."""
    mean = np.degrees(np.angle(np.exp(1j * np.radians(angles)).mean()))
    return as_array(mean + wrap(angles - mean))
