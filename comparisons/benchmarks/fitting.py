"""`fit` on a file and against the sky, in CPU time."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.identification import made_file
from siddhanta_compare import fit

_WORK = ((1000, "mean"), (1000, "mean,apogees,epicycles"), (100_000, "mean"))
_SATURN_WITH_BIJA = 146_580


def fits() -> Iterator[tuple[str, float]]:
    """Yield each piece of work, with its seconds."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "longitudes.csv")
        for count, free in _WORK:
            path.write_text(made_file(count), encoding="utf-8")
            began = time.process_time()
            table = fit(path, texts="suryasiddhanta", free=free)
            seconds = time.process_time() - began
            [saturn] = [row for row in table if row["parameter"] == "mean.saturn.revolutions"]
            if round(saturn["value"]) != _SATURN_WITH_BIJA:
                raise RuntimeError(f"fit gave Saturn {saturn['value']} revolutions")
            yield f"fit: {count:,} values, {free}", seconds
    began = time.process_time()
    fit(texts="suryasiddhanta", against="sky", start=1400, stop=1500)
    yield "fit: one text against the sky", time.process_time() - began
