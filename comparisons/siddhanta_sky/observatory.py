"""What every part of the sky works with: an ephemeris, a model of ΔT and an engine."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Concatenate, ParamSpec

import numpy as np
from attrs import frozen

from siddhanta import InputError, OutOfRange
from siddhanta.arrays import Floats, Real, as_array, as_real
from siddhanta.dates import GREATEST_YEAR, Calendar, format_instant, year_start
from siddhanta.files import note_input
from siddhanta.wording import argument
from siddhanta_sky import delta_t
from siddhanta_sky.constants import DAY_SECONDS
from siddhanta_sky.engines import FAST, SKYFIELD, fallback_reason, snapshot_class
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.ephemeris import BUNDLED, Ephemeris, open_ephemeris
from siddhanta_sky.ephemeris.links import Span

P = ParamSpec("P")
Reading = Callable[Concatenate[Snapshot, P], Floats]
"""A function that computes something from a snapshot. Time is the last axis of its result."""

_CHUNK = 4096
"""Instants at a time: few enough for the processor's cache."""
_KEPT_CHUNKS = 16
"""A full snapshot takes about 1 kB an instant."""
_ALL_TIME = (year_start(-GREATEST_YEAR) - 366, year_start(GREATEST_YEAR) + 732)
_POOR_PRECESSION = (
    "Before −3000 and after 6000 the sky's precession (IAU 2006) is poor. Positions are wrong by "
    "up to 1.5′ in −4000, 8′ in −6000, 32′ in −8000, 93′ in −9999 and 8′ in 9999. "
    "The Moon's node and apogee are extrapolated before −4000 and after 4000."
)


@frozen
class Observatory:
    """Instants are Julian days in UT1, unless they are named `tt`."""

    ephemeris_name: str
    delta_t_model: str | float
    engine: str

    @cached_property
    def ephemeris(self) -> Ephemeris:
        return open_ephemeris(self.ephemeris_name)

    def provenance(self) -> dict[str, str]:
        note_input(Path(self.ephemeris_name).expanduser())  # it may have been opened earlier
        name = "JPL DE406" if self.ephemeris_name == BUNDLED else self.ephemeris.name
        engine = f"{SKYFIELD} {delta_t.skyfield_version()}"
        if self.engine == FAST and not fallback_reason():
            engine = f"{FAST}, with the models of {engine}"
        model = delta_t.describe(self.delta_t_model)
        return {"ephemeris": name, "delta_t": model, "engine": engine}

    def caveats(self) -> list[str]:
        caveats = []
        if self.engine == FAST and (reason := fallback_reason()):
            caveats.append(reason)
        if self.ephemeris_name != BUNDLED:
            first, last = self.span
            if first < year_start(-3001) or last > year_start(6000):
                caveats.append(_POOR_PRECESSION)
        return caveats

    def delta_t_seconds(self, jd: Floats) -> Floats:
        return delta_t.delta_t(self.delta_t_model, jd)

    def terrestrial_time(self, jd: Floats) -> Floats:
        return jd + self.delta_t_seconds(jd) / DAY_SECONDS

    def snapshot(self, jd: Floats) -> Snapshot:
        """Return the sky at one chunk of instants, whether or not the ephemeris covers them."""
        return _kept_snapshot(self, self.ephemeris, jd.tobytes())

    def observe(self, read: Reading[P], jd: Real, /, *more: P.args, **named: P.kwargs) -> Real:
        """Return ``read(snapshot, *more, **named)`` for instants of any shape."""

        def compute(part: Floats) -> Floats:
            self._check_covered(part)
            return read(self.snapshot(part), *more, **named)

        return in_chunks(compute, jd)

    def observe_rows(
        self, read: Reading[P], jd: Real, /, *more: P.args, **named: P.kwargs
    ) -> list[Real]:
        """Return each row of a reading that has several, in the shape of the instants."""
        return [as_real(row) for row in as_array(self.observe(read, jd, *more, **named))]

    @cached_property
    def spans(self) -> list[Span]:
        """The spans that the ephemeris covers without a gap."""
        ends = np.clip(self.ephemeris.spans, *_ALL_TIME).ravel()
        ends -= self.delta_t_seconds(ends) / DAY_SECONDS
        return [(first, last) for first, last in ends.reshape(-1, 2).tolist()]

    @property
    def span(self) -> Span:
        return self.spans[0][0], self.spans[-1][1]

    def span_for(self, start: float, stop: float, margin: float = 0.0) -> Span:
        """Return the span without a gap that holds a search and `margin` days either side of it."""
        middle = (start + stop) / 2
        self._check_covered(_flat_days(as_array([start, stop])), near=middle)
        for first, last in self.spans:
            if first + margin <= min(start, stop) and max(start, stop) <= last - margin:
                return first, last
        search = f"The search from {format_instant(start)} to {format_instant(stop)} UT"
        if margin:
            search += f" needs {margin:g} more days at each end, and so"
        raise self._out_of_range(f"{search} goes outside", middle, margin)

    def _check_covered(self, jd: Floats, near: float | None = None) -> None:
        outside = jd
        for first, last in self.spans:
            outside = outside[(outside < first) | (outside > last)]
        if outside.size:
            problem = f"{format_instant(outside[0])} UT is outside"
            raise self._out_of_range(problem, outside[0] if near is None else near)

    def _out_of_range(self, problem: str, jd: float, margin: float = 0.0) -> OutOfRange:
        """The error carries the span nearest to `jd`, so that a caller can keep within it."""
        first, last = min(self.spans, key=lambda span: max(span[0] - jd, jd - span[1]))
        covered = " and ".join(" to ".join(map(format_instant, span)) for span in self.spans)
        return OutOfRange(
            f"{problem} the ephemeris {self.ephemeris.name}, which covers {covered} "
            f"({Calendar.AUTO.description}). JPL's DE441 covers 13200 BCE to 17191 CE. Download "
            "it from https://ssd.jpl.nasa.gov/ftp/eph/planets/bsp/ and give it as "
            f"{argument('ephemeris', 'de441.bsp')}.",
            first + margin,
            last - margin,
        )


@lru_cache(maxsize=_KEPT_CHUNKS)
def _kept_snapshot(observatory: Observatory, ephemeris: Ephemeris, instants: bytes) -> Snapshot:
    """All copies of the sky share these. A file that has changed is another `ephemeris`."""
    jd = np.frombuffer(instants)
    return snapshot_class(observatory.engine)(ephemeris, jd, observatory.terrestrial_time(jd))


def in_chunks(compute: Callable[[Floats], Floats], jd: Real) -> Real:
    """Apply a function of a flat array to instants of any shape. Its leading axes are kept."""
    flat = _flat_days(jd)
    first = compute(flat[:_CHUNK])
    values = np.empty((*first.shape[:-1], flat.size))
    values[..., :_CHUNK] = first
    for start in range(_CHUNK, flat.size, _CHUNK):
        values[..., start : start + _CHUNK] = compute(flat[start : start + _CHUNK])
    return as_real(values.reshape(first.shape[:-1] + np.shape(jd)))


def _flat_days(jd: Real) -> Floats:
    flat = as_array(jd).ravel()
    if not ((flat >= _ALL_TIME[0]) & (flat <= _ALL_TIME[1])).all():
        raise InputError(
            "An instant must be a finite Julian day "
            f"within the years -{GREATEST_YEAR} to {GREATEST_YEAR}."
        )
    return flat
