"""Billard's dating: the year in which a text's mean longitudes have most nearly the same error."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta import Body, MeanMotion, Text, Unsupported
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import LUNAR_POINTS, SEVEN_BODIES
from siddhanta.date_format import Span
from siddhanta.dates import decimal_year, jd_of_year
from siddhanta.frames import Frame, frame_shift
from siddhanta_compare.borrowing import borrowed_bodies
from siddhanta_compare.failures import Failures

ELEMENTS = (*SEVEN_BODIES[:2], *LUNAR_POINTS, *SEVEN_BODIES[2:])
USUAL_SPAN = (-500, 2500)
_OUTLIER_RATIO = 2 / 3
"""An element is an outlier if the scatter without it is less than this share of the whole."""
_SLOPE_YEARS = 50


@frozen
class Method:
    """The span to search, and the choices that `deviations` offers."""

    span: Span
    left_out: tuple[Body, ...] = ()
    fit_meridian: bool = False
    long_inequality: bool | None = None

    @property
    def fewest_elements(self) -> int:
        return 5 if self.fit_meridian else 4


@frozen(eq=False)
class Curves:
    """Each element's mean longitude minus the modern one, in arcminutes, year by year."""

    years: Floats
    elements: tuple[Body, ...]
    deviations: Floats
    """Tropical, with a row for each element. They run on past ±180° without a jump."""
    speeds: Floats
    """Degrees a day."""

    def of(self, element: Body, *, from_sun: bool) -> Floats:
        """Return one element's curve, or with `from_sun` that curve minus the Sun's."""
        curve = as_array(self.deviations[self.elements.index(element)])
        return curve - self.of(Body.SUN, from_sun=False) if from_sun else curve

    def zero_crossing(self, element: Body, near: float, *, from_sun: bool) -> float | None:
        """Return the year nearest to `near` in which the element is exactly right."""
        curve = self.of(element, from_sun=from_sun)
        before = np.flatnonzero((curve[:-1] < 0) != (curve[1:] < 0))
        share = curve[before] / (curve[before] - curve[before + 1])
        years = self.years[before] + share * (self.years[before + 1] - self.years[before])
        return float(years[np.argmin(np.abs(years - near))]) if years.size else None


@frozen
class Fit:
    """The year in which some elements agree best, and their scatter then, in arcminutes."""

    year: float
    uncertainty: float | None
    """One standard error in years, or None where the curves do not converge."""
    scatter: float
    at_edge: bool
    meridian_shift: float | None = None
    """Degrees by which the text's meridian would have to move east."""
    meridian_uncertainty: float | None = None


@frozen
class Element:
    """One element in a text's best year, in arcminutes. The fields are a row's keys."""

    element: Body
    used: bool
    deviation: float
    from_sun: float
    zero_year: float | None
    zero_year_from_sun: float | None
    best_year_without: float | None
    scatter_without: float | None


@frozen(eq=False)
class Dating:
    """When a text's mean motions fit best."""

    text: Text
    reference: Text
    curves: Curves
    fit: Fit
    """The fit of all the elements that the method uses."""
    elements: tuple[Element, ...]
    fits_without: dict[Body, Fit]
    """The fit with each element left out in turn. It is empty if too few would remain."""
    outlier: Body | None
    """The element without which the scatter is least, if that cuts it by a third."""
    borrowed: tuple[Body, ...]
    """The elements that the text has from another author."""
    set_aside: tuple[Body, ...]
    """The outlier and the borrowed elements, of those that the method uses."""
    adopted: Fit | None
    """The fit without those, or None if too few elements remain."""


@frozen
class Undated:
    """A text that cannot be dated."""

    text: Text
    reason: str


def date_texts(
    texts: Sequence[Text], reference: Text, method: Method, failures: Failures
) -> list[Dating | Undated]:
    """Return the dating of each text, or the reason why it has none."""
    results: list[Dating | Undated] = []
    for text in texts:
        try:
            results.append(_date_text(text.require(MeanMotion), reference, method))
        except failures.accepted(text) as error:
            results.append(Undated(text, str(error)))
    return results


def _date_text(text: MeanMotion, reference: Text, method: Method) -> Dating:
    if method.long_inequality is not None:
        reference = reference.configured(long_inequality=method.long_inequality)
    elif "long_inequality" in reference.options() and _has_long_inequality(text):
        reference = reference.configured(long_inequality=True)
    curves = _deviation_curves(text, reference.require(MeanMotion), method.span)
    used = [body for body in curves.elements if body not in method.left_out]
    if len(used) < method.fewest_elements:
        needed = f"dating needs at least {method.fewest_elements}"
        raise Unsupported(f"{text.label} has only {len(used)} usable elements, and {needed}")
    fit = _best_fit(curves, used, method.fit_meridian)
    without = {
        body: _best_fit(curves, [each for each in used if each is not body], method.fit_meridian)
        for body in used
        if len(used) > method.fewest_elements
    }

    def element(body: Body) -> Element:
        return Element(
            body,
            body in used,
            float(np.interp(fit.year, curves.years, curves.of(body, from_sun=False))),
            float(np.interp(fit.year, curves.years, curves.of(body, from_sun=True))),
            curves.zero_crossing(body, fit.year, from_sun=False),
            curves.zero_crossing(body, fit.year, from_sun=True),
            without[body].year if body in without else None,
            without[body].scatter if body in without else None,
        )

    outlier, borrowed = _outlier(fit, without), borrowed_bodies(text)
    doubtful = {outlier, *borrowed}
    kept = [body for body in used if body not in doubtful]
    has_enough = len(kept) >= method.fewest_elements
    return Dating(
        text,
        reference,
        curves,
        fit,
        tuple(map(element, curves.elements)),
        without,
        outlier,
        borrowed,
        tuple(body for body in used if body in doubtful),
        _best_fit(curves, kept, method.fit_meridian) if has_enough else None,
    )


def _outlier(fit: Fit, without: dict[Body, Fit]) -> Body | None:
    worst = min(without, key=lambda body: without[body].scatter, default=None)
    return worst if worst and without[worst].scatter < _OUTLIER_RATIO * fit.scatter else None


def _deviation_curves(text: MeanMotion, reference: MeanMotion, span: Span) -> Curves:
    first, last = float(decimal_year(span.start)), float(decimal_year(span.stop))
    years = np.linspace(first, last, max(round(last - first), 100) + 1)
    jd = as_array(jd_of_year(years))
    shift = frame_shift(text, Frame.TROPICAL, jd) - frame_shift(reference, Frame.TROPICAL, jd)
    curves, speeds = {}, []
    for element in ELEMENTS:
        try:
            gap = text.mean_longitude(element, jd) - reference.mean_longitude(element, jd) + shift
        except Unsupported:
            if element is Body.SUN:
                raise
            continue
        unwound = np.unwrap(wrap(gap), period=360)
        curves[element] = 60 * (unwound - 360 * np.round(np.median(unwound) / 360))
        speeds.append(float(text.mean_speed(element, float(jd.mean()))))
    return Curves(years, tuple(curves), np.array(list(curves.values())), np.array(speeds))


def _has_long_inequality(text: MeanMotion) -> bool:
    """Whether the text's mean Saturn swings about uniform motion as the real one does."""
    years = np.arange(0.0, 2000.0, 5.0)
    try:
        saturn = np.unwrap(text.mean_longitude(Body.SATURN, jd_of_year(years)), period=360)
    except Unsupported:
        return False
    # The real swing is 35′ rms, with a period of about 900 years.
    return bool(np.std(saturn - np.polyval(np.polyfit(years, saturn, 4), years)) > 0.25)


def _best_fit(curves: Curves, elements: Sequence[Body], fit_meridian: bool) -> Fit:
    """The year of least unweighted sample standard deviation among the elements.

    The scatter is the same whatever the zero point, so the ayanāṃśa plays no part. Near that
    year the deviations are straight lines, and the uncertainty is that of a least-squares fit
    of a common offset, the year and, if asked, the meridian.
    """
    rows = [curves.elements.index(element) for element in elements]
    deviations, years = curves.deviations[rows], curves.years
    nuisance = np.ones((len(rows), 1))  # what is fitted besides the year: first, a common offset
    if fit_meridian:  # a degree further east makes the text's clock 1/360 of a day faster
        nuisance = np.column_stack([nuisance, 60 * curves.speeds[rows] / 360])
    freedom = len(rows) - nuisance.shape[1]
    fitted = np.linalg.lstsq(nuisance, deviations, rcond=None)[0]
    variance = np.sum((deviations - nuisance @ fitted) ** 2, axis=0) / freedom
    best = int(np.argmin(variance))
    near = np.abs(years - years[best]) <= _SLOPE_YEARS
    slopes = np.polyfit(years[near] - years[best], deviations[:, near].T, 1)[0]
    design = np.column_stack([nuisance, slopes])
    errors: list[float | None] = [None] * design.shape[1]
    if np.linalg.matrix_rank(design, tol=1e-9) == design.shape[1]:
        noise = variance[best] * freedom / (freedom - 1)
        errors = np.sqrt(noise * np.diag(np.linalg.inv(design.T @ design))).tolist()
    return Fit(
        float(years[best]),
        errors[-1],
        float(np.sqrt(variance[best])),
        best in (0, len(years) - 1),
        -float(fitted[1, best]) if fit_meridian else None,
        errors[1] if fit_meridian else None,
    )
