"""Entries into signs and nakṣatras, in either direction."""

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Ints, as_array, normalize, wrap
from siddhanta.bodies import Body, Point
from siddhanta.calendar.limbs import Naksatras
from siddhanta.calendar.names import NAKSATRAS, SIGNS
from siddhanta.derived.ecliptic import Coordinate
from siddhanta.derived.scans import zeros
from siddhanta.errors import Unsupported
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.text import Text

_FASTEST_MOON, _FASTEST_PLANET = 16.0, 2.5
"""Degrees a day. They only set the step of the scan."""
_NARROWEST = 0.5
"""Degrees. A narrower division would make the scan too long."""


@frozen(eq=False)
class Divisions:
    """The parts of a zodiac, in order from 0°."""

    happening: Happening
    key: str
    """The detail under which an event names the part."""
    starts: Floats
    numbers: list[int]
    names: tuple[str, ...]
    """In the order of their numbers, from 1."""

    def nearest_start(self, longitude: Floats) -> Ints:
        """Return the index of the part whose start is nearest to each longitude."""
        middles = (self.starts + np.append(self.starts[1:], 360.0)) / 2
        return np.searchsorted(middles, normalize(longitude)).astype(np.int64) % self.starts.size

    def entry(self, who: Body | Point, jd: float, boundary: int, is_direct: bool) -> Event:
        """Return the event in which `who` passes the start of a part, at the Julian day `jd`.

        `boundary` is the index of that part. Unless `is_direct`, the part before it is entered.
        """
        number = self.numbers[boundary if is_direct else boundary - 1]
        details: dict[str, float | str] = {
            self.key: self.names[number - 1],
            "number": number,
            "motion": "direct" if is_direct else "retrograde",
            "sidereal_longitude_deg": float(self.starts[boundary]),
        }
        return Event(self.happening, (who,), jd, details)


TWELVE_SIGNS = Divisions(
    Happening.ENTERS_SIGN, "sign", as_array(30.0 * np.arange(12)), list(range(1, 13)), SIGNS
)


def naksatras_of(text: Text) -> Divisions:
    """Return the text's unequal nakṣatras if it has them, and otherwise 27 equal ones."""
    own = Naksatras.of(text)
    starts = np.append(0.0, own.ends[:-1])
    if np.diff(starts, append=360.0).min() < _NARROWEST:
        raise Unsupported(f"{text.about.name} has a nakṣatra of less than {_NARROWEST}°")
    return Divisions(Happening.ENTERS_NAKSATRA, "naksatra", starts, own.numbers.tolist(), NAKSATRAS)


def find_entries(
    sidereal: Coordinate, who: Body | Point, divisions: Divisions, start: float, stop: float
) -> list[Event]:
    """Return when `who` enters one of the `divisions`, from `start` up to `stop`.

    `sidereal` gives the longitudes.
    """

    def longitude(jd: Floats) -> Floats:
        if isinstance(who, Body):
            return as_array(sidereal(who, jd))
        return as_array(sidereal(Body.MOON_NODE, jd) + 180)

    def past_nearest_start(jd: Floats) -> Floats:
        here = longitude(jd)
        return as_array(wrap(here - divisions.starts[divisions.nearest_start(here)]))

    # That curve wraps in the middle of each part, so a step must cover well under half of one.
    narrowest = float(np.diff(divisions.starts, append=360.0).min())
    fastest = _FASTEST_MOON if who is Body.MOON else _FASTEST_PLANET
    step = 1.0
    while step * fastest > narrowest / 3:
        step /= 2
    instants, rising = zeros(past_nearest_start, start, stop, step, narrowest / 2)
    if not instants.size:
        return []
    boundaries = divisions.nearest_start(longitude(instants))
    passages = zip(instants.tolist(), boundaries.tolist(), rising.tolist(), strict=True)
    return [divisions.entry(who, *passage) for passage in passages]
