"""The vākya tables against the Sūryasiddhānta's equations, on arrays."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.races import Race, rates
from siddhanta import Equations, get_text, julian_day
from siddhanta.arrays import Floats, Real
from siddhanta.bodies import SEVEN_BODIES


def _longitudes(name: str, jd: Floats) -> list[Real]:
    text = get_text(name).require(Equations)
    return [text.longitude(body, jd) for body in SEVEN_BODIES]


def vakya_longitudes() -> Iterator[Race]:
    jd = np.random.default_rng(1282).uniform(julian_day(-2990), julian_day(2990), 200_000)
    names = ("vakya", "vakya:profile=almanac")
    *ours, peer = rates(
        *((partial(_longitudes, name, jd), 7 * len(jd)) for name in (*names, "suryasiddhanta"))
    )
    for name, rate in zip(names, ours, strict=True):
        yield Race(f"{name}: longitudes, 7 bodies, arrays", "our Sūryasiddhānta", rate, peer)
