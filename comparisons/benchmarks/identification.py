"""`identify` with every text and variant, in CPU time."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from siddhanta import get_text, julian_day
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare import identify

_TEXT = "suryasiddhanta:bija=true"


def made_file(count: int) -> str:
    """Values in minutes of arc, each on a date of its own. One in thirty is a sign too great."""
    jd = np.random.default_rng(1500).uniform(julian_day(1500), julian_day(1800), count).round(4)
    lines = ["date,body,longitude"]
    for number, body in enumerate(SEVEN_BODIES):
        days = jd[number :: len(SEVEN_BODIES)]
        minutes = np.rint(60 * get_text(_TEXT).longitude(body, days)).astype(int)
        minutes[::30] += 1800
        for day, value in zip(days, minutes % 21600, strict=True):
            lines.append(f"JD{day},{body},{value // 1800}s {value % 1800 // 60}°{value % 60}′")
    return "\n".join(lines)


def identifications() -> Iterator[tuple[str, float]]:
    """Yield each piece of work, with its seconds."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "longitudes.csv")
        for count in (10_000, 100_000):
            path.write_text(made_file(count), encoding="utf-8")
            began = time.process_time()
            found = identify(path)[0]["text"]
            seconds = time.process_time() - began
            if found != _TEXT:
                raise RuntimeError(f"identify found {found}, and not {_TEXT}")
            yield f"identify: {count:,} values", seconds
