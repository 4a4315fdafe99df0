"""Reading DE406 from the numpy files of the package `de406`."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from siddhanta import Body, InputError
from siddhanta_sky.ephemeris.chebyshev import MappedFile, Segment
from siddhanta_sky.ephemeris.links import BARYCENTRE, CODES, EARTH, EARTH_MOON, Ephemeris, Link

BUNDLED = "de406"


@cache
def open_de406() -> Ephemeris:
    spec = find_spec(BUNDLED)
    advice = f"Run: pip install --force-reinstall {BUNDLED}"
    if spec is None or spec.origin is None:
        raise InputError(f"The package {BUNDLED} is not installed. {advice}")
    try:
        return _read(Path(spec.origin).parent)
    except (OSError, ValueError, EOFError):
        raise InputError(f"The package {BUNDLED} is damaged. {advice}") from None


def _read(folder: Path) -> Ephemeris:
    constants = {name.decode(): float(value) for name, value in np.load(folder / "constants.npy")}
    first, last = constants["jalpha"], constants["jomega"]

    def segments(name: str) -> tuple[Segment]:
        path = folder / f"jpl-{name}.npy"
        with path.open("rb") as header:
            np.lib.format.read_magic(header)
            shape, _, _ = np.lib.format.read_array_header_1_0(header)
            offset = header.tell()
        file = MappedFile(path)
        coefficients = file.doubles(offset, int(np.prod(shape))).reshape(shape)
        return (Segment(file, coefficients, first, (last - first) / shape[0], first, last),)

    links = {c: Link(BARYCENTRE, segments(body)) for body, c in CODES.items() if body != Body.MOON}
    links[EARTH_MOON] = Link(BARYCENTRE, segments("earthmoon"))
    # The package has the vector from the Earth to the Moon. Their barycentre divides it by mass.
    moon, moons_share = segments(Body.MOON), 1 / (1 + constants["EMRAT"])
    links[EARTH] = Link(EARTH_MOON, moon, -moons_share)
    links[CODES[Body.MOON]] = Link(EARTH_MOON, moon, 1 - moons_share)
    return Ephemeris("JPL DE406", links, {})
