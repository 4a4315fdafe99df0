"""The texts that use exact trigonometry, against the Sūryasiddhānta with its table of Sines."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.races import Race, rates
from siddhanta import Equations, get_text, julian_day
from siddhanta.arrays import Floats, Real
from siddhanta.bodies import SEVEN_BODIES


def _longitudes(text: Equations, jd: Floats) -> list[Real]:
    return [text.longitude(body, jd) for body in SEVEN_BODIES]


def other_models() -> Iterator[Race]:
    jd = np.random.default_rng(150).uniform(julian_day(-2990), julian_day(2990), 200_000)
    texts = [get_text(name) for name in ("suryasiddhanta", "tantrasangraha", "almagest")]
    peer, *ours = rates(*((partial(_longitudes, text, jd), 7 * len(jd)) for text in texts))
    for text, rate in zip(texts[1:], ours, strict=True):
        work = f"{text.about.title} longitudes, 7 bodies, arrays"
        yield Race(work, "our Sūryasiddhānta", rate, peer)
