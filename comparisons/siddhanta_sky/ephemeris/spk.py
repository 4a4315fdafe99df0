"""Reading an SPK file, the form in which JPL publishes its ephemerides."""

import struct
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

from siddhanta import InputError
from siddhanta.dates import J2000
from siddhanta_sky.constants import DAY_SECONDS
from siddhanta_sky.ephemeris.chebyshev import MappedFile, Segment
from siddhanta_sky.ephemeris.links import CODES, Ephemeris, Link

_TILT_BY_FRAME = {1: 0.0, 17: 84381.448 / 3600}
"""NAIF's frames J2000 and ECLIPJ2000, with their angle to the equator."""
_COMPONENTS_BY_TYPE = {2: 3, 3: 6}
_MOST_SUMMARY_RECORDS = 10_000


@lru_cache(maxsize=4)
def open_spk(path: Path, version: tuple[int, int]) -> Ephemeris:
    """Read a file. `version` is there for the cache, so that a changed file is read again."""
    from jplephem.daf import DAF

    with path.open("rb") as opened:
        if opened.read(8).upper().rstrip() not in (b"DAF/SPK", b"NAIF/DAF"):
            raise InputError(
                f"{path} is not an SPK file. Use one of JPL's binary kernels, such as de440.bsp."
            )
        try:
            links, unreadable = _read_links(DAF(opened), MappedFile(path))
        except (ValueError, IndexError, OverflowError, struct.error):
            raise InputError(
                f"The ephemeris {path} is truncated or damaged. Download it again."
            ) from None
    if not unreadable and links.keys().isdisjoint(CODES.values()):
        raise InputError(
            f"The ephemeris {path} holds no Sun, Moon or planet. If it is an excerpt, "
            "its dates may lie outside the file from which it was cut."
        )
    return Ephemeris(path.name, links, unreadable)


def _read_links(daf: Any, file: MappedFile) -> tuple[dict[int, Link], dict[int, str]]:
    """Return the link of each body, or the reason why it cannot be read."""
    is_endless = any(islice(daf.summary_records(), _MOST_SUMMARY_RECORDS, None))
    if (daf.nd, daf.ni) != (2, 6) or is_endless:
        raise ValueError
    links: dict[int, Link] = {}
    unreadable: dict[int, str] = {}
    for _, summary in daf.summaries():
        target, centre, frame, kind = summary[2:6]
        if reason := _why_unreadable(frame, kind):
            # A later segment overrides the earlier ones, so they must not stand in for it.
            links.pop(target, None)
            unreadable[target] = reason
        else:
            known = links.get(target)
            earlier = known.segments if known and known.centre == centre else ()
            links[target] = Link(centre, (*earlier, _read_segment(file, daf.endian, summary)))
    return links, unreadable


def _why_unreadable(frame: int, kind: int) -> str | None:
    if kind not in _COMPONENTS_BY_TYPE:
        return f"its data are of SPK type {kind}, and only types 2 and 3 can be read"
    if frame not in _TILT_BY_FRAME:
        return f"its data are in frame {frame}, and only 1 (J2000) and 17 (ECLIPJ2000) can be read"
    return None


def _read_segment(file: MappedFile, byte_order: str, summary: tuple[Any, ...]) -> Segment:
    """The file's times are seconds from J2000. A record starts with its middle and half length."""
    first, last, _, _, frame, kind, begin, end = summary
    words = file.doubles(8 * (begin - 1), end - begin + 1, byte_order)
    origin, length, size, count = words[-4:].tolist()
    records = words[:-4].reshape(int(count), int(size))
    if not (length > 0 and abs(records[-1, 0] - (origin + (count - 0.5) * length)) < 1):
        raise ValueError
    # jplephem's excerpts claim all the dates that were asked for, even those that they lack.
    first, last = max(first, origin), min(last, origin + count * length)
    origin, first, last = (J2000 + seconds / DAY_SECONDS for seconds in (origin, first, last))
    coefficients = records[:, 2:].reshape(int(count), _COMPONENTS_BY_TYPE[kind], -1)[:, :3]
    return Segment(
        file, coefficients, origin, length / DAY_SECONDS, first, last, _TILT_BY_FRAME[frame]
    )
