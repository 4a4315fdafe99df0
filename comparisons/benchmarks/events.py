"""The search for oppositions, by us and by skyfield's almanac, on one ephemeris."""

from collections.abc import Iterator
from importlib.resources import files

import numpy as np

from benchmarks.races import Race, rates
from siddhanta import get_text, julian_day
from siddhanta.arrays import Floats, as_array


def event_searches() -> Iterator[Race]:
    from skyfield import almanac
    from skyfield.api import load, load_file

    path = str(files("skyfield_data") / "data" / "de421.bsp")
    sky, kernel, timescale = get_text("sky", ephemeris=path), load_file(path), load.timescale()
    start, stop = julian_day(1901), julian_day(2050)

    def by_us() -> Floats:
        return as_array([event.jd for event in sky.oppositions("mars", start, stop)])

    def by_skyfield() -> Floats:
        side = almanac.oppositions_conjunctions(kernel, kernel["mars barycenter"])
        times, sides = almanac.find_discrete(timescale.ut1_jd(start), timescale.ut1_jd(stop), side)
        return as_array(times.ut1[sides == 1])

    ours, theirs = by_us(), by_skyfield()
    seconds = 86400 * np.abs(ours - theirs).max()
    mine, peers = rates((by_us, ours.size), (by_skyfield, ours.size))
    agreement = f"{ours.size} found by both, within {seconds:.0f} s"
    yield Race("oppositions of Mars by the sky, DE421", "skyfield", mine, peers, agreement)
