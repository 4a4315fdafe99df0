"""A JPL ephemeris: the bundled DE406, or any SPK file."""

from pathlib import Path

from siddhanta import InputError
from siddhanta.names import search_key
from siddhanta_sky.ephemeris.de406 import BUNDLED, open_de406
from siddhanta_sky.ephemeris.links import BARYCENTRE, CODES, EARTH, Ephemeris
from siddhanta_sky.ephemeris.spk import open_spk

__all__ = ["BARYCENTRE", "BUNDLED", "CODES", "EARTH", "Ephemeris", "open_ephemeris"]


def open_ephemeris(name: str) -> Ephemeris:
    """Return the bundled ephemeris, or the SPK file with that path. Each is opened once."""
    if search_key(name) == BUNDLED:
        return open_de406()
    try:
        path = Path(name).expanduser().resolve()
        if path.is_file():
            status = path.stat()
            return open_spk(path, (status.st_size, status.st_mtime_ns))
    except InputError:
        raise
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(f"The ephemeris {name} cannot be read: {error}.") from None
    raise InputError(
        f"There is no ephemeris file {name}. Give the path of an SPK file (.bsp), "
        f"or {BUNDLED} for the bundled ephemeris."
    )
