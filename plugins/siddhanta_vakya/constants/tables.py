"""Reading the data files of this folder, each when it is first needed."""

import csv
import tomllib
from functools import cache
from pathlib import Path

import numpy as np

from siddhanta import Body
from siddhanta.arrays import Floats

_FOLDER = Path(__file__).parent


@cache
def luminary_table(body: Body, name: str) -> Floats:
    """Return a table of sun.toml or moon.toml."""
    tables = tomllib.loads((_FOLDER / f"{body}.toml").read_text("utf-8"))
    return np.array(tables[name], dtype=np.float64)


def planet_rows(body: Body) -> list[dict[str, str]]:
    """Return the rows of a planet's file, by the names of its columns."""
    lines = (_FOLDER / f"{body}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
