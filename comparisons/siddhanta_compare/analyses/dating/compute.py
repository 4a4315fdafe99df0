"""Billard's dating: the year in which a text's mean longitudes err most nearly alike."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import LUNAR_POINTS, SEVEN_BODIES, Body
from siddhanta.date_format import Span
from siddhanta.dates import decimal_year, jd_of_year
from siddhanta.errors import InputError, Unsupported
from siddhanta.frames import Frame, frame_shift
from siddhanta.interfaces import MeanMotion

ELEMENTS = (*SEVEN_BODIES[:2], *LUNAR_POINTS, *SEVEN_BODIES[2:])
FEWEST_ELEMENTS = 4
OUTLIER_RATIO = 2 / 3
"""An element is an outlier if the scatter without it is less than this share of the whole."""
_SLOPE_YEARS = 50


@frozen(eq=False)
class Curves:
    """Each element's mean longitude less the modern one, in arcminutes, year by year."""

    years: Floats
    elements: tuple[Body, ...]
    deviations: Floats
    """Tropical, with a row for each element. They run on past ±180° without a jump."""
    speeds: Floats
    """Degrees a day."""

    def of(self, element: Body, *, from_sun: bool) -> Floats:
        curve = self.deviations[self.elements.index(element)]
        return as_array(curve - from_sun * self.deviations[self.elements.index(Body.SUN)])

    def zero_crossing(self, element: Body, near: float, *, from_sun: bool) -> float | None:
        """The year, nearest to another, in which the element is exactly right."""
        curve = self.of(element, from_sun=from_sun)
        before = np.flatnonzero((curve[:-1] < 0) != (curve[1:] < 0))
        share = curve[before] / (curve[before] - curve[before + 1])
        years = self.years[before] + share * (self.years[before + 1] - self.years[before])
        return float(years[np.argmin(np.abs(years - near))]) if years.size else None


@frozen
class Dating:
    year: float
    uncertainty: float | None
    """One standard error in years, or None where the curves do not converge."""
    scatter: float
    at_edge: bool
    meridian_shift: float | None = None
    """Degrees by which the text's meridian would have to move east."""
    meridian_uncertainty: float | None = None


def deviation_curves(text: MeanMotion, reference: MeanMotion, span: Span) -> Curves:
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


def has_long_inequality(text: MeanMotion) -> bool:
    """Whether the text's mean Saturn swings about uniform motion as the real one does."""
    years = np.arange(0.0, 2000.0, 5.0)
    try:
        saturn = np.unwrap(text.mean_longitude(Body.SATURN, jd_of_year(years)), period=360)
    except Unsupported:
        return False
    # The real swing is 35′ rms, with a period of about 900 years.
    return bool(np.std(saturn - np.polyval(np.polyfit(years, saturn, 4), years)) > 0.25)


def best_year(curves: Curves, elements: Sequence[Body], *, fit_meridian: bool = False) -> Dating:
    """The year of least unweighted sample standard deviation among the elements.

    The scatter is the same whatever the zero point, so the ayanāṃśa plays no part. Near that
    year the deviations are straight lines, and the uncertainty is that of a least-squares fit
    of a common offset, the year and, if asked, the meridian.
    """
    if len(elements) < FEWEST_ELEMENTS + fit_meridian:
        raise InputError(
            f"Dating needs at least {FEWEST_ELEMENTS + fit_meridian} elements, "
            f"and only {len(elements)} are left."
        )
    rows = [curves.elements.index(element) for element in elements]
    deviations, years = curves.deviations[rows], curves.years
    # A meridian one degree further east makes the text's clock 1/360 of a day faster.
    nuisance = np.column_stack(
        [np.ones(len(rows)), *[60 * curves.speeds[rows] / 360] * fit_meridian]
    )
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
    return Dating(
        float(years[best]),
        errors[-1],
        float(np.sqrt(variance[best])),
        best in (0, len(years) - 1),
        -float(fitted[1, best]) if fit_meridian else None,
        errors[1] if fit_meridian else None,
    )


def leaving_each_out(
    curves: Curves, elements: Sequence[Body], *, fit_meridian: bool = False
) -> dict[Body, Dating]:
    if len(elements) <= FEWEST_ELEMENTS + fit_meridian:
        return {}
    return {
        left_out: best_year(
            curves, [e for e in elements if e != left_out], fit_meridian=fit_meridian
        )
        for left_out in elements
    }


def outlier(whole: Dating, without: dict[Body, Dating]) -> Body | None:
    """The element that the date hangs on, if leaving one out cuts the scatter by a third."""
    worst = min(without, key=lambda element: without[element].scatter, default=None)
    return worst if worst and without[worst].scatter < OUTLIER_RATIO * whole.scatter else None
