"""Comparing a text with the sky of its own time, to catch a mistyped digit.

Each limit is one and a half to three times the worst error among the bundled texts, so a failure
says that a value is unlike any of theirs. It cannot say that the book does not have it.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

import numpy as np
from attrs import evolve, frozen

from siddhanta import Body, Equations, MeanMotion, Sphere, Text, Unsupported
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.date_format import Span
from siddhanta.dates import year_start
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, longitude_in
from siddhanta.interfaces import Latitudes
from siddhanta_compare.analyses.budget.compute import Budgeting
from siddhanta_compare.analyses.canon_values.elements import sidereal
from siddhanta_compare.analyses.verification import basis
from siddhanta_compare.analyses.verification.check import Check, Implausible, demand
from siddhanta_compare.sampling import Grid

REVISED_AFTER_YEARS = 500
_HALF_SPAN = 30 * 365.25


@frozen
class _Limits:
    """The greatest believable errors of one element, in degrees."""

    mean: float
    drift_a_century: float
    scatter: float = 0.0
    centre: float | None = None
    sighra: float | None = None
    apogee: float | None = None
    latitude: float | None = None


_LIMITS = {
    Body.SUN: _Limits(1.5, 0.5, 0.35, centre=0.45, apogee=5),
    Body.MOON: _Limits(1.5, 0.4, 2.1, centre=2, latitude=1),
    Body.MOON_APOGEE: _Limits(4, 1.5),
    Body.MOON_NODE: _Limits(3, 1.2),
    Body.MERCURY: _Limits(30, 3.5, 9, sighra=2, latitude=1.8),
    Body.VENUS: _Limits(4, 2, 2.2, sighra=1.2, latitude=1.2),
    Body.MARS: _Limits(3, 1, 4, centre=2.5, sighra=2, apogee=28, latitude=1.3),
    Body.JUPITER: _Limits(3, 1, 1.4, centre=1, sighra=1, apogee=20, latitude=0.7),
    Body.SATURN: _Limits(6, 1.3, 3, centre=4, sighra=1, apogee=28, latitude=1),
}
_ZERO_POINT_LIMIT = 6.0
_OBLIQUITY_LIMIT = 0.8
_AYANAMSA_LIMIT = 2.5
_UNEVENNESS_LIMIT = 0.8 / 60


def _within(error: Real | np.floating[Any], limit: float, what: str, look_at: str) -> str:
    demand(np.isfinite(error), f"{what} cannot be measured, because some results are NaN")
    measured = f"{what} is {abs(float(error)):.2f}°"
    if abs(float(error)) > limit:
        raise Implausible(f"{measured}, and the limit {limit:.2g}°. Look at {look_at}.")
    return measured


@frozen
class _Plausibility:
    """The checks of one text against the sky, in the sixty years about an epoch."""

    _text: Text
    _sky: Text
    _epoch: float

    @cached_property
    def _jd(self) -> Floats:
        span = Span(self._epoch - _HALF_SPAN, self._epoch + _HALF_SPAN)
        return Grid.over(span, None, 1500).chunk(0)

    def checks(self, *, has_means: bool) -> Iterator[Check]:
        check = partial(Check, "against the sky")
        for body, limits in _LIMITS.items():
            yield check(f"mean {body}", partial(self._mean, body), basis.of_mean(body))
            if limits.apogee:
                apogee = partial(self._apogee, body, limits.apogee)
                yield check(f"apogee of {body}", apogee, basis.of_apogee(body))
            if limits.scatter:
                equations = partial(self._equations, body)
                yield check(f"equations of {body}", equations, basis.of_longitude(body))
            if limits.latitude:
                latitude = partial(self._latitude, body, limits.latitude)
                yield check(f"latitude of {body}", latitude, basis.of_latitude(body))
            if not has_means:
                place = partial(self._true_place, body)
                yield check(f"longitude of {body}", place, basis.of_true_place(body))
        yield check("ayanāṃśa", self._ayanamsa, basis.of_table("ayanamsa"))
        yield check("obliquity", self._obliquity, basis.of_table("sphere"))

    def _minus_sky(self, angles: Callable[[Text], Real]) -> Floats:
        return as_array(wrap(angles(self._text) - angles(self._sky)))

    def _gap(self, method: str, body: Body, jd: Real) -> Floats:
        """Text minus sky in the sidereal zodiac, where a wrong ayanāṃśa cannot mislead."""
        return self._minus_sky(lambda text: sidereal(method, body, text, jd))

    @cached_property
    def _zero_point(self) -> float:
        """The median error, which one wrong element cannot move far."""
        gaps = []
        for element in (Body.SUN, Body.MOON, Body.MOON_NODE, Body.MARS, Body.JUPITER):
            with suppress(Unsupported):
                gaps.append(self._gap("mean_longitude", element, self._epoch)[0])
        return float(np.median(gaps))

    def _mean(self, element: Body) -> str:
        before, now, after = self._gap(
            "mean_longitude", element, self._epoch + np.array([-1826.0, 0, 1826])
        )
        limits = _LIMITS[element]
        look_at = f"the mean motion of {element} and its value at the epoch (mean.{element})"
        if element is Body.MOON:
            look_at += ", then the epoch's day and hour"
        _within(
            10 * wrap(after - before), limits.drift_a_century, "the drift in a century", look_at
        )
        if element is Body.SUN:
            what = "the error from Lahiri's zero point"
            _within(now, _ZERO_POINT_LIMIT, what, f"{look_at}, then the epoch")
        return _within(wrap(now - self._zero_point), limits.mean, "the error", look_at)

    def _true_place(self, body: Body) -> str:
        """Check the true place, counted from the Sun's, of a text that has no mean motions."""
        error, sun_error = (self._true_gap(each) for each in (body, Body.SUN))
        limits, look_at = _LIMITS[body], f"the rules and tables of {body}"
        if body is Body.SUN:
            _within(error.mean(), _ZERO_POINT_LIMIT, "the error from Lahiri's zero point", look_at)
        _within(error.std(), limits.scatter or limits.mean, "the scatter", look_at)
        return _within(error.mean() - sun_error.mean(), limits.mean, "the mean error", look_at)

    def _true_gap(self, body: Body) -> Floats:
        return self._minus_sky(
            lambda text: longitude_in(Frame.LAHIRI, text.require(Equations), body, self._jd)
        )

    def _equations(self, body: Body) -> str:
        budgeting = Budgeting(
            self._sky.require(Equations), self._sky.require(MeanMotion), Frame.LAHIRI
        )
        split = budgeting.split(self._text.require(Equations), body, self._jd)
        sizes = {each.term: (each.in_text - each.in_reference) / 60 for each in split.terms}
        limits = _LIMITS[body]
        manda = f"the manda equation of {body} (manda.{body})"
        sighra = f"the śīghra equation of {body} (sighra.{body})"
        if limits.centre:
            centre = sizes["equation of centre"]
            _within(centre, limits.centre, "the error in the equation of centre", manda)
        if limits.sighra:
            _within(
                sizes["śīghra equation"], limits.sighra, "the error in the śīghra equation", sighra
            )
        if body is Body.SUN:
            unevenness = split.remainder.rms / 60
            _within(unevenness, _UNEVENNESS_LIMIT, "the unevenness", f"the sines, then {manda}")
        spread = np.sqrt(max(split.total.rms**2 - split.zero_point.rms**2, 0)) / 60
        suspects = f"the apogee, the equations and the mean motion of {body}"
        return _within(spread, limits.scatter, "the scatter of the longitude", suspects)

    def _apogee(self, body: Body, limit: float) -> str:
        error = wrap(self._gap("apogee", body, self._epoch)[0] - self._zero_point)
        return _within(error, limit, "the error", f"the apogee of {body} (apogee.{body})")

    def _latitude(self, body: Body, limit: float) -> str:
        error = self._minus_sky(lambda text: text.require(Latitudes).latitude(body, self._jd))
        look_at = f"the node and the greatest latitude of {body}"
        return _within(np.sqrt(np.mean(error**2)), limit, "the rms error", look_at)

    def _ayanamsa(self) -> str:
        if not np.any(self._text.ayanamsa(self._jd)):
            raise self._text.no_rule_for("precession")
        error = self._minus_sky(
            lambda text: text.require(Equations).tropical_longitude(Body.SUN, self._jd)
        )
        return _within(error.mean(), _AYANAMSA_LIMIT, "the tropical Sun's error", "the ayanāṃśa")

    def _obliquity(self) -> str:
        [error] = self._minus_sky(
            lambda text: np.max(text.require(Sphere).declination(Body.SUN, self._jd))
        )
        return _within(error, _OBLIQUITY_LIMIT, "the error", "the obliquity")


def sky_checks(text: Text, sky: Text, year: int, *, has_means: bool) -> Iterator[Check]:
    """Yield the checks against the sky of the text's year.

    An option such as a bīja is often a later revision. So a check that fails only with the option
    is tried again in a later century.
    """

    def checks(version: Text, when: int) -> Iterator[Check]:
        return _Plausibility(version, sky, year_start(when)).checks(has_means=has_means)

    chosen = [name for name, value in text.settings.items() if value is True]
    if not chosen:
        yield from checks(text, year)
        return
    plain, later = text.configured(**dict.fromkeys(chosen, False)), year + REVISED_AFTER_YEARS
    for own, without, revised in zip(
        checks(text, year), checks(plain, year), checks(text, later), strict=True
    ):
        yield evolve(own, test=partial(_now_or_later, own, without, revised, later))


def _now_or_later(own: Check, without: Check, revised: Check, later: int) -> str | None:
    try:
        return own.test()
    except Implausible:
        with suppress(Implausible, *NO_ANSWER):
            without.test()
            return f"{revised.test()} in {later}; in its own year it passes only without the option"
        raise
