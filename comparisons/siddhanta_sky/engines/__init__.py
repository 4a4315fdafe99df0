"""The two engines that turn an ephemeris into apparent places, and the choice between them."""

import warnings
from functools import cache
from importlib import import_module

from siddhanta_sky.engines.snapshot import Snapshot

FAST, SKYFIELD = "fast", "skyfield"
UNDOCUMENTED = (
    "earthlib.earth_rotation_angle",
    "framelib.ICRS_to_J2000",
    "nutationlib.lunisolar_longitude_coefficients",
    "nutationlib.lunisolar_obliquity_coefficients",
    "nutationlib.mean_obliquity",
    "nutationlib.nals_t",
    "precessionlib.compute_precession",
)
"""What the fast engine takes from skyfield, and any release of skyfield may remove."""


def snapshot_class(engine: str) -> type[Snapshot]:
    """Return the class of an engine. Both modules import skyfield, which is slow to load."""
    if engine == FAST and not fallback_reason():
        from siddhanta_sky.engines.fast import FastSnapshot

        return FastSnapshot
    from siddhanta_sky.engines.plain import SkyfieldSnapshot

    return SkyfieldSnapshot


@cache
def fallback_reason() -> str | None:
    """Return why the fast engine cannot run, or None if it can. The first call also warns."""
    missing = [f"skyfield.{name}" for name in UNDOCUMENTED if not _skyfield_has(name)]
    if not missing:
        return None
    reason = (
        f"The fast engine needs {', '.join(missing)}, which this version of skyfield lacks. "
        "The slower engine=skyfield is used instead, and gives the same positions within 0.05″."
    )
    warnings.warn(reason, stacklevel=2)
    return reason


def _skyfield_has(name: str) -> bool:
    module, member = name.split(".")
    try:
        return hasattr(import_module(f"skyfield.{module}"), member)
    except ImportError:
        return False
