"""A JPL ephemeris: the bundled DE406, or any SPK file."""

import struct
from functools import lru_cache
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats
from siddhanta.bodies import Body
from siddhanta.dates import J2000, format_instant
from siddhanta.errors import InputError, Unsupported
from siddhanta.names import search_key
from siddhanta_sky.chebyshev import MappedFile, Segment
from siddhanta_sky.constants import DAY_SECONDS

BUNDLED = "de406"
BARYCENTRE, EARTH_MOON, EARTH = 0, 3, 399
CODES = {
    Body.SUN: 10,
    Body.MOON: 301,
    Body.MERCURY: 1,
    Body.VENUS: 2,
    Body.MARS: 4,
    Body.JUPITER: 5,
    Body.SATURN: 6,
    Body.URANUS: 7,
    Body.NEPTUNE: 8,
}
"""NAIF's numbers. A planet is the barycentre of its system, under 0.1″ from its centre."""

_ICRF = 1
_COMPONENTS_BY_SPK_TYPE = {2: 3, 3: 6}
_MOST_SUMMARY_RECORDS = 10_000
_OVERRUN_DAYS = 0.25  # how far a light time or a derivative may reach past a segment


@frozen(eq=False)
class Link:
    """The way from a centre to a body. Where segments overlap, the later one counts."""

    centre: int
    segments: tuple[Segment, ...]
    scale: float = 1.0

    def state(self, tt: Floats) -> Floats:
        if len(self.segments) == 1:
            state = self.segments[0].state(tt)
            return state if self.scale == 1 else state * self.scale
        segments = self.segments[::-1]
        outside = np.array([np.abs(tt - np.clip(tt, each.first, each.last)) for each in segments])
        if (in_gap := outside.min(axis=0) > _OVERRUN_DAYS).any():
            raise InputError(
                f"The ephemeris has a gap at {format_instant(tt[in_gap][0])}. "
                "Use a file that covers that date."
            )
        nearest, state = outside.argmin(axis=0), np.empty((2, 3, tt.size))
        for number in np.unique(nearest):
            state[..., nearest == number] = segments[number].state(tt[nearest == number])
        return state


class Ephemeris:
    def __init__(self, name: str, links: dict[int, Link]) -> None:
        self.name = name
        self._routes = {
            code: route for code in (EARTH, *CODES.values()) if (route := _route(links, code))
        }
        if not {EARTH, CODES[Body.SUN], CODES[Body.MOON]} <= set(self._routes):
            raise InputError(
                f"The ephemeris {name} does not hold the Sun, the Earth and the Moon. "
                "Use one of JPL's planetary files, such as de440.bsp."
            )
        used = [link for route in self._routes.values() for link in route]
        self.first = max(min(segment.first for segment in link.segments) for link in used)
        self.last = min(max(segment.last for segment in link.segments) for link in used)

    @property
    def codes(self) -> tuple[int, ...]:
        return tuple(self._routes)

    def state(self, code: int, tt: Floats) -> Floats:
        """Barycentric position in km and velocity in km a day, in the ICRF. Shape (2, 3, n)."""
        if code not in self._routes:
            body = next(body for body in CODES if CODES[body] == code)
            raise Unsupported(f"the ephemeris {self.name} does not hold {body.label}")
        first, *others = self._routes[code]
        state = first.state(tt)
        for link in others:
            state += link.state(tt)
        if not np.isfinite(state).all():
            raise InputError(f"The ephemeris {self.name} is damaged. Fetch it again.")
        return state


def _route(links: dict[int, Link], code: int) -> list[Link]:
    """The links from the barycentre to a body, or none if there is no way."""
    route: list[Link] = []
    while code in links and len(route) < len(links):
        route.append(links[code])
        code = links[code].centre
    return route if code == BARYCENTRE else []


def open_ephemeris(name: str) -> Ephemeris:
    """The bundled ephemeris, or the SPK file with that path. Each is opened once."""
    if search_key(name) == BUNDLED:
        return _open_de406()
    try:
        path = Path(name).expanduser().resolve()
        if path.is_file():
            status = path.stat()
            return _open_spk(path, (status.st_size, status.st_mtime_ns))
    except InputError:
        raise
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(f"The ephemeris {name} cannot be read: {error}.") from None
    raise InputError(
        f"There is no ephemeris file {name}. Give the path of an SPK file (.bsp), "
        f"or {BUNDLED} for the bundled ephemeris."
    )


@lru_cache(maxsize=1)
def _open_de406() -> Ephemeris:
    spec = find_spec(BUNDLED)
    advice = f"Run: pip install --force-reinstall {BUNDLED}"
    if spec is None or spec.origin is None:
        raise InputError(f"The package {BUNDLED} is not installed. {advice}")
    try:
        return _read_de406(Path(spec.origin).parent)
    except (OSError, ValueError, EOFError):
        raise InputError(f"The package {BUNDLED} is damaged. {advice}") from None


def _read_de406(folder: Path) -> Ephemeris:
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
    # The package has the Moon from the Earth's centre, which the two masses divide.
    moon, moons_share = segments(Body.MOON), 1 / (1 + constants["EMRAT"])
    links[EARTH] = Link(EARTH_MOON, moon, -moons_share)
    links[CODES[Body.MOON]] = Link(EARTH_MOON, moon, 1 - moons_share)
    return Ephemeris("JPL DE406", links)


@lru_cache(maxsize=4)
def _open_spk(path: Path, version: tuple[int, int]) -> Ephemeris:
    """`version` is there for the cache, so that a file that has changed is read again."""
    from jplephem.daf import DAF

    with path.open("rb") as opened:
        if opened.read(8).upper().rstrip() not in (b"DAF/SPK", b"NAIF/DAF"):
            raise InputError(
                f"{path} is not an SPK file. Use one of JPL's binary kernels, such as de440.bsp."
            )
        try:
            daf = DAF(opened)
            if (daf.nd, daf.ni) != (2, 6) or any(
                islice(daf.summary_records(), _MOST_SUMMARY_RECORDS, None)
            ):
                raise ValueError
            file = MappedFile(path)
            links: dict[int, Link] = {}
            for _, (first, last, target, centre, frame, kind, begin, end) in daf.summaries():
                if frame == _ICRF and kind in _COMPONENTS_BY_SPK_TYPE:
                    words = file.doubles(8 * (begin - 1), end - begin + 1, daf.endian)
                    segment = _spk_segment(file, words, _COMPONENTS_BY_SPK_TYPE[kind], first, last)
                    known = links.get(target)
                    earlier = known.segments if known and known.centre == centre else ()
                    links[target] = Link(centre, (*earlier, segment))
        except (ValueError, IndexError, OverflowError, struct.error):
            raise InputError(
                f"The ephemeris {path} is truncated or damaged. Fetch it again."
            ) from None
    return Ephemeris(path.name, links)


def _spk_segment(
    file: MappedFile, words: Floats, components: int, first: float, last: float
) -> Segment:
    """Times are seconds from J2000. A record starts with its middle and its half length."""
    origin, length, size, count = words[-4:].tolist()
    records = words[:-4].reshape(int(count), int(size))
    if not (length > 0 and abs(records[-1, 0] - (origin + (count - 0.5) * length)) < 1):
        raise ValueError
    coefficients = records[:, 2:].reshape(int(count), components, -1)[:, :3]
    origin, first, last = (J2000 + seconds / DAY_SECONDS for seconds in (origin, first, last))
    return Segment(file, coefficients, origin, length / DAY_SECONDS, first, last)
