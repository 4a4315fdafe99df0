"""What every part of the sky needs: its options, its clock and snapshots of the ephemeris."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Self

import numpy as np

from siddhanta.arrays import Floats, Real, as_array, as_real
from siddhanta.dates import GREATEST_YEAR, Calendar, format_instant, year_start
from siddhanta.errors import InputError, OutOfRange
from siddhanta.files import note_input
from siddhanta.frames import AYANAMSAS
from siddhanta.options import Choice, Option, Words
from siddhanta.text import About, Text, Zodiac
from siddhanta.wording import argument
from siddhanta_sky import delta_t as clock
from siddhanta_sky.constants import DAY_SECONDS
from siddhanta_sky.engines import FAST, SKYFIELD, fallback_reason, snapshot_class
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.ephemeris import BUNDLED, Ephemeris, open_ephemeris
from siddhanta_sky.options import AYANAMSA, DELTA_T, HORIZON

_CHUNK = 4096
"""Instants at a time: few enough for the processor's cache."""
_KEPT_CHUNKS = 16
"""A full snapshot takes about 1 kB an instant."""
_ALL_TIME = (year_start(-GREATEST_YEAR) - 366, year_start(GREATEST_YEAR) + 732)


@lru_cache(maxsize=_KEPT_CHUNKS)
def _snapshot(engine: str, ephemeris: Ephemeris, model: str | float, instants: bytes) -> Snapshot:
    jd = np.frombuffer(instants)
    return snapshot_class(engine)(ephemeris, jd, jd + clock.delta_t(model, jd) / DAY_SECONDS)


def in_chunks(compute: Callable[[Floats], Floats], jd: Real) -> Real:
    """A function of a flat array, applied to instants of any shape. Its leading axes are kept."""
    flat = as_array(jd).ravel()
    if not ((flat >= _ALL_TIME[0]) & (flat <= _ALL_TIME[1])).all():
        raise InputError(
            "An instant must be a finite Julian day "
            f"within the years -{GREATEST_YEAR} to {GREATEST_YEAR}."
        )
    first = compute(flat[:_CHUNK])
    values = np.empty((*first.shape[:-1], flat.size))
    values[..., :_CHUNK] = first
    for start in range(_CHUNK, flat.size, _CHUNK):
        values[..., start : start + _CHUNK] = compute(flat[start : start + _CHUNK])
    return as_real(values.reshape(first.shape[:-1] + np.shape(jd)))


class Observatory(Text):
    about = About(
        name="sky",
        title="The sky, by a modern ephemeris",
        aliases=("modern", "skyfield"),
    )
    zodiac = Zodiac.TROPICAL

    ephemeris = Words(
        BUNDLED, "The bundled JPL DE406, or the path of an SPK file.", accepts="de406|FILE.bsp"
    )
    delta_t = DELTA_T
    engine = Choice(
        (FAST, SKYFIELD),
        "What computes the positions: our fast code, or skyfield's documented functions. "
        "They agree within 0.05″.",
    )

    measured: Text | None = None
    """The text whose sunrise and criteria of visibility the sky has taken over."""

    def options(self) -> dict[str, Option[Any]]:
        return {**super().options(), AYANAMSA.name: AYANAMSA, HORIZON.name: HORIZON}

    def check_options(self) -> None:
        if self.ephemeris != BUNDLED:
            open_ephemeris(self.ephemeris)

    def as_reference_for(self, text: Text) -> Self:
        return self.replaced(measured=text)

    def provenance(self) -> dict[str, str]:
        note_input(Path(self.ephemeris).expanduser())  # it may have been opened earlier
        name = "JPL DE406" if self.ephemeris == BUNDLED else self._source.name
        engine = f"{SKYFIELD} {clock.skyfield_version()}"
        if self.engine == FAST and not fallback_reason():
            engine = f"{FAST}, with the models of {engine}"
        return {"ephemeris": name, "delta_t": clock.describe(self.delta_t), "engine": engine}

    def caveats(self) -> tuple[str, ...]:
        caveats = []
        if self.engine == FAST and (reason := fallback_reason()):
            caveats.append(reason)
        if self.ephemeris != BUNDLED and (
            self.span[0] < year_start(-3001) or self.span[1] > year_start(6000)
        ):
            caveats.append(
                "Before −3000 and after 6000 the sky's precession (IAU 2006) is poor. Positions "
                "are wrong by up to 1.5′ in −4000, 8′ in −6000, 32′ in −8000, 93′ in −9999 and 8′ "
                "in 9999. The Moon's node and apogee are extrapolated before −4000 and after 4000."
            )
        return tuple(caveats)

    def delta_t_seconds(self, jd: Real) -> Real:
        return in_chunks(lambda part: clock.delta_t(self.delta_t, part), jd)

    def delta_t_doubt(self, jd: Real) -> Real:
        return in_chunks(clock.doubt, jd)

    def nutation(self, jd: Real) -> Real:
        return in_chunks(lambda part: self._snapshot(part).nutation, jd)

    def ayanamsa(self, jd: Real) -> Real:
        zero = self.settings.get(AYANAMSA.name, AYANAMSA.default)
        if not isinstance(zero, str):
            return in_chunks(lambda part: np.full_like(part, zero), jd)
        return self.nutation(jd) + AYANAMSAS[zero](as_real(jd))

    def at_terrestrial_time(self, compute: Callable[[Floats], Floats], jd: Real) -> Real:
        """A function of TT that needs no ephemeris, at instants of UT1."""
        return in_chunks(lambda ut: compute(ut + clock.delta_t(self.delta_t, ut) / DAY_SECONDS), jd)

    def observe(self, read: Callable[[Snapshot], Floats], jd: Real) -> Real:
        """What `read` takes from snapshots of the instants. Time is the last axis of its result."""

        def compute(part: Floats) -> Floats:
            self.check_span(part)
            return read(self._snapshot(part))

        return in_chunks(compute, jd)

    def _snapshot(self, jd: Floats) -> Snapshot:
        return _snapshot(self.engine, self._source, self.delta_t, jd.tobytes())

    @cached_property
    def spans(self) -> list[tuple[float, float]]:
        """The spans that the ephemeris covers without a gap, in UT1."""
        ends = np.clip(self._source.spans, *_ALL_TIME).ravel()
        ends -= clock.delta_t(self.delta_t, ends) / DAY_SECONDS
        return [(first, last) for first, last in ends.reshape(-1, 2).tolist()]

    @property
    def span(self) -> tuple[float, float]:
        """The first and last instants that the ephemeris covers, in UT1."""
        return self.spans[0][0], self.spans[-1][1]

    def check_span(self, jd: Floats) -> None:
        """Raise `OutOfRange` unless the ephemeris covers every instant."""
        covered = np.any([(jd >= first) & (jd <= last) for first, last in self.spans], axis=0)
        if not covered.all():
            outside = float(jd[~covered][0])
            raise self._out_of_range(f"{format_instant(outside)} UT is outside", outside)

    def span_for(self, start: float, stop: float, margin: float = 0.0) -> tuple[float, float]:
        """Return the span without a gap that holds a search and `margin` days either side of it."""
        in_chunks(np.negative, as_array([start, stop]))
        self.check_span(as_array([start, stop]))
        for first, last in self.spans:
            if first + margin <= min(start, stop) and max(start, stop) <= last - margin:
                return first, last
        search = f"The search from {format_instant(start)} to {format_instant(stop)} UT"
        if margin:
            search += f" needs {margin:g} more days at each end, and so"
        raise self._out_of_range(f"{search} goes outside", (start + stop) / 2, margin)

    def _out_of_range(self, problem: str, jd: float, margin: float = 0.0) -> OutOfRange:
        """The error carries the span nearest to `jd`, so that a caller can keep within it."""
        first, last = min(self.spans, key=lambda span: max(span[0] - jd, jd - span[1]))
        covered = " and ".join(" to ".join(map(format_instant, span)) for span in self.spans)
        return OutOfRange(
            f"{problem} the ephemeris {self._source.name}, which covers {covered} "
            f"({Calendar.AUTO.description}). JPL's DE441 covers 13200 BCE to 17191 CE. Download "
            "it from https://ssd.jpl.nasa.gov/ftp/eph/planets/bsp/ and give it as "
            f"{argument('ephemeris', 'de441.bsp')}.",
            first + margin,
            last - margin,
        )

    @cached_property
    def _source(self) -> Ephemeris:
        return open_ephemeris(self.ephemeris)
