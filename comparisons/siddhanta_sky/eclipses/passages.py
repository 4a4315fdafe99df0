"""Finding the syzygies near a node, and holding the sky about each as polynomials in time.

Five readings of the ephemeris give the Moon to some metres for the whole of an eclipse, so every
later search is plain arithmetic on all the eclipses of a span at once.
"""

import numpy as np
from attrs import evolve, frozen

from siddhanta import Body, Unsupported
from siddhanta.arrays import Bools, Floats, Real, as_array
from siddhanta.classical.syzygies import FULL_MOON, NEW_MOON, mean_syzygies
from siddhanta.dates import format_instant
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_sky.constants import CENTURY_DAYS
from siddhanta_sky.constants.mean_elements import ELEMENTS
from siddhanta_sky.eclipses.vectors import SPIN
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.ephemeris.links import Span
from siddhanta_sky.geometry import dot, length, unit
from siddhanta_sky.observatory import Observatory
from siddhanta_sky.polynomials import centuries, polynomial

REACH = 0.25
"""Days. No contact of an eclipse or a transit is further than this from its middle."""

_WINDOW = 0.4
_SAMPLES = _WINDOW * np.sin(np.pi / 5 * np.arange(-2, 3))  # Chebyshev's nodes
_TO_COEFFICIENTS = np.linalg.inv(np.vander(_SAMPLES))
_MOST_DELAY = 15.0  # days between a mean and a true conjunction: Mercury's reaches 9
_MOST_MOON_DELAY = 2.0  # it reaches 0.6 days
_MOST_ROUNDS = 8
_SETTLED = 1e-4  # days
_NODE_SINE = 0.42  # at an eclipse, the sine of the mean distance from the node is under 0.36
_MOST_SEPARATION = np.radians(2.0)


@frozen(eq=False)
class Passages:
    """The Moon or a planet passing the Sun or the Earth's shadow. Times are days from `centre`."""

    kind: EclipseKind
    crossing: Body
    centre: Floats
    coefficients: Floats
    """The shape is (terms, 2, 3, n): the Sun and the body, the highest power first."""
    central_sidereal_time: Floats

    def only(self, chosen: Bools) -> "Passages":
        return evolve(
            self,
            centre=self.centre[chosen],
            coefficients=self.coefficients[..., chosen],
            central_sidereal_time=self.central_sidereal_time[chosen],
        )

    def at(self, time: Real) -> Floats:
        """Return the Sun and the body. Give one time for each passage, or many for a single one."""
        value: Floats = self.coefficients[0]
        for coefficient in self.coefficients[1:]:
            value = value * time + coefficient
        return value

    def sidereal_time(self, time: Real) -> Floats:
        """Return the sidereal time at Greenwich, in radians."""
        return self.central_sidereal_time + SPIN * time

    def gap(self, time: Real) -> Floats:
        """Return the chord from the centre of the Sun, or of the shadow, to the body."""
        sun, body = self.at(time)
        return unit(body) + unit(sun) if self.kind is EclipseKind.LUNAR else unit(body) - unit(sun)

    def closest_approach(self) -> Floats:
        """Return when the gap is least, seen from the Earth's centre. `search` checks it."""
        time, step = np.zeros_like(self.centre), 1e-3
        for _ in range(4):
            before, after = self.gap(time - step), self.gap(time + step)
            course = (after - before) / (2 * step)
            time = time - dot(before + after, course) / (2 * dot(course, course))
            time = np.clip(time, -_MOST_DELAY, _MOST_DELAY)
        return time


def around(observatory: Observatory, kind: EclipseKind, crossing: Body, jd: float) -> Passages:
    """Return the one passage whose middle is about `jd`."""
    return _fit(observatory, kind, crossing, as_array(jd), observatory.span_for(jd, jd))


def search(
    observatory: Observatory, kind: EclipseKind, crossing: Body, start: float, stop: float
) -> Passages:
    """Return every passage that may be an eclipse with its middle in the span, and a few more."""
    first, last = span = observatory.span_for(start, stop)
    delay = _MOST_MOON_DELAY if crossing is Body.MOON else _MOST_DELAY
    jd = _near_nodes(observatory, kind, crossing, start - delay, stop + delay)
    for _ in range(_MOST_ROUNDS):
        passages = _fit(observatory, kind, crossing, jd, span)
        time = passages.closest_approach()
        previous, jd = jd, passages.centre + time
        # A passage beyond an end of the ephemeris need not settle, as it is not in the span.
        moving = np.abs(np.clip(jd, first, last) - np.clip(previous, first, last)) > _SETTLED
        if not moving.any():
            close = length(passages.gap(time)) < _MOST_SEPARATION
            return passages.only(close & (jd > start - REACH) & (jd < stop + REACH))
    raise Unsupported(
        f"the search for an eclipse near {format_instant(previous[moving][0])} did not settle"
    )


def _fit(
    observatory: Observatory, kind: EclipseKind, crossing: Body, jd: Floats, span: Span
) -> Passages:
    """Fit the polynomials about some instants. A window that would leave the span is moved in."""

    def read(snapshot: Snapshot) -> Floats:
        places = [snapshot.equatorial(body) for body in (Body.SUN, crossing)]
        return np.vstack([*places, np.radians(snapshot.sidereal_time)])

    centre = np.clip(jd, span[0] + _WINDOW, span[1] - _WINDOW)
    samples = as_array(observatory.observe(read, centre[:, None] + _SAMPLES))
    coefficients = np.einsum("ks,cns->kcn", _TO_COEFFICIENTS, samples[:6])
    coefficients = coefficients.reshape(len(_SAMPLES), 2, 3, len(centre))
    return Passages(kind, crossing, centre, coefficients, samples[6, :, len(_SAMPLES) // 2])


def _near_nodes(
    observatory: Observatory, kind: EclipseKind, crossing: Body, start: float, stop: float
) -> Floats:
    """Return the mean syzygies near a node. For a transit, the mean planet is opposite the Sun."""
    body, sun = ELEMENTS[crossing], ELEMENTS[Body.SUN]
    elongation = NEW_MOON if kind is EclipseKind.SOLAR else FULL_MOON
    rate = (body.longitude[1] - sun.longitude[1]) / CENTURY_DAYS

    def past(point: tuple[float, ...], jd: Floats) -> Floats:
        time = centuries(observatory.terrestrial_time(jd))
        return polynomial(body.longitude, time) - polynomial(point, time)

    jd = mean_syzygies(lambda jd: past(sun.longitude, jd), elongation, start, stop, rate)
    return jd[np.abs(np.sin(np.radians(past(body.node, jd)))) < _NODE_SINE]
