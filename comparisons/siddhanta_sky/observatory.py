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
from siddhanta.options import Option, Words
from siddhanta.text import About, Text, Zodiac
from siddhanta_sky import delta_t as clock
from siddhanta_sky.constants import DAY_SECONDS
from siddhanta_sky.ephemeris import BUNDLED, Ephemeris, open_ephemeris
from siddhanta_sky.options import AYANAMSA, DELTA_T, HORIZON
from siddhanta_sky.orientation import nutation_in_longitude
from siddhanta_sky.snapshot import Snapshot

_CHUNK = 4096
"""Instants at a time: few enough for the processor's cache."""
_KEPT_CHUNKS = 16
"""A full snapshot takes about 1 kB an instant."""
_ALL_TIME = (year_start(-GREATEST_YEAR) - 366, year_start(GREATEST_YEAR) + 732)


@lru_cache(maxsize=_KEPT_CHUNKS)
def _snapshot(ephemeris: Ephemeris, model: str | float, instants: bytes) -> Snapshot:
    jd = np.frombuffer(instants)
    return Snapshot(ephemeris, jd, jd + clock.delta_t(model, jd) / DAY_SECONDS)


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
        return {"ephemeris": name, "delta_t": clock.describe(self.delta_t)}

    def delta_t_seconds(self, jd: Real) -> Real:
        return in_chunks(lambda part: clock.delta_t(self.delta_t, part), jd)

    def delta_t_doubt(self, jd: Real) -> Real:
        return in_chunks(clock.doubt, jd)

    def nutation(self, jd: Real) -> Real:
        return self.at_terrestrial_time(nutation_in_longitude, jd)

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
            return read(_snapshot(self._source, self.delta_t, part.tobytes()))

        return in_chunks(compute, jd)

    @cached_property
    def span(self) -> tuple[float, float]:
        """The first and last instants that the ephemeris covers, in UT1."""
        ends = np.clip([self._source.first, self._source.last], *_ALL_TIME)
        first, last = ends - clock.delta_t(self.delta_t, ends) / DAY_SECONDS
        return float(first), float(last)

    def check_span(self, jd: Real) -> None:
        """Raise `OutOfRange` unless the ephemeris covers every instant."""
        first, last = self.span
        instants = as_array(jd)
        outside = instants[~((instants >= first) & (instants <= last))]
        if not outside.size:
            return
        in_chunks(np.negative, outside)  # refuses what is no date at all
        advice = (
            "JPL's DE441 covers 13200 BCE to 17191 CE: fetch de441.bsp from "
            "https://ssd.jpl.nasa.gov/ftp/eph/planets/bsp/ and give it as --ephemeris de441.bsp "
            "(in Python, sky:ephemeris=de441.bsp)."
        )
        raise OutOfRange(
            f"{format_instant(outside[0])} UT is outside the ephemeris {self._source.name}, which "
            f"covers {format_instant(first)} to {format_instant(last)} "
            f"({Calendar.AUTO.description}). {advice}",
            first,
            last,
        )

    @cached_property
    def _source(self) -> Ephemeris:
        return open_ephemeris(self.ephemeris)
