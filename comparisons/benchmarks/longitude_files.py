"""`identify` and `fit` on made files of longitudes, in CPU time."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.searches import timed
from siddhanta import get_text, julian_day
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare import fit, identify

_TEXT = "suryasiddhanta:bija=true"
_SATURN_WITH_BIJA = 146_580


def _made_file(count: int) -> str:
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


def identifications(path: Path) -> Iterator[tuple[str, float]]:
    """Yield each piece of work, with its seconds. The made files are written to `path`."""
    for count in (10_000, 100_000):
        path.write_text(_made_file(count), encoding="utf-8")
        table, seconds = timed(identify, path)
        if table[0]["text"] != _TEXT:
            raise RuntimeError(f"identify found {table[0]['text']}, and not {_TEXT}")
        yield f"identify: {count:,} values", seconds


def fits(path: Path) -> Iterator[tuple[str, float]]:
    """Yield each piece of work, with its seconds. The made files are written to `path`."""
    for count, free in ((1000, "mean"), (1000, "mean,apogees,epicycles"), (100_000, "mean")):
        path.write_text(_made_file(count), encoding="utf-8")
        table, seconds = timed(fit, path, texts="suryasiddhanta", free=free)
        [saturn] = [row for row in table if row["parameter"] == "mean.saturn.revolutions"]
        if round(saturn["value"]) != _SATURN_WITH_BIJA:
            raise RuntimeError(f"fit gave Saturn {saturn['value']} revolutions")
        yield f"fit: {count:,} values, {free}", seconds
    _, seconds = timed(fit, texts="suryasiddhanta", against="sky", start=1400, stop=1500)
    yield "fit: one text against the sky", seconds
