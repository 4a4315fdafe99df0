"""The same work done by us and by a peer, in one process, in CPU time."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.resources import files
from typing import Any

import numpy as np
import panchanga as peer
from attrs import frozen
from skyfield import almanac
from skyfield.api import load, load_file
from skyfield.eclipselib import lunar_eclipses
from skyfield.framelib import ecliptic_frame
from skyfield.nutationlib import iau2000b_radians
from suryasiddhanta.ch02_true_places import true_longitude_full

from siddhanta import Equations, get_text, julian_day
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.calendar import lunar_dates
from siddhanta.dates import KALI_JDN
from siddhanta.places import UJJAIN
from siddhanta_sky.ephemeris import CODES, EARTH, open_ephemeris
from siddhanta_sky.vectors import skyfield_kernel

_ROUNDS = 5
_DE421 = str(files("skyfield_data") / "data" / "de421.bsp")
_random = np.random.default_rng(499)


@frozen
class Race:
    work: str
    peer: str
    ours: float
    theirs: float
    """Results a second."""
    agreement: str = ""


def rates(*sides: tuple[Callable[[], object], int]) -> list[float]:
    """Results a second for each side: its best round, the sides taking turns."""
    best = [float("inf")] * len(sides)
    for _ in range(_ROUNDS):
        for number, (work, _count) in enumerate(sides):
            began = time.process_time()
            work()
            best[number] = min(best[number], time.process_time() - began)
    return [count / seconds for (_work, count), seconds in zip(sides, best, strict=True)]


def _scattered(count: int) -> Floats:
    return _random.uniform(julian_day(-2990), julian_day(2990), count)


def longitudes() -> Iterator[Race]:

    text = get_text("suryasiddhanta")
    many, few = _scattered(200_000), _scattered(2000).tolist()
    names = [body.label for body in SEVEN_BODIES]
    arrays, singly, theirs = rates(
        (lambda: _longitudes(text, many), 7 * len(many)),
        (lambda: [text.longitude(body, jd) for jd in few for body in SEVEN_BODIES], 7 * len(few)),
        (lambda: [true_longitude_full(name, jd) for jd in few for name in names], 7 * len(few)),
    )
    yield Race("Sūryasiddhānta longitudes, 7 bodies, arrays", "surya-siddhanta", arrays, theirs)
    yield Race("the same, one instant a call", "surya-siddhanta", singly, theirs)


def _peer_date(jdn: int) -> tuple[object, ...]:

    days = jdn - KALI_JDN + 0.25
    days -= peer.get_daylight_equation(peer.ahargana_to_kali(days) - 3101, UJJAIN.latitude, days)
    sun, moon = peer.get_true_solar_longitude(days), peer.get_true_lunar_longitude(days)
    tithi = peer.get_tithi(moon, sun)
    last, following = peer.get_clong(days, tithi), peer.get_nclong(days, tithi)
    month = peer.get_masa_num(sun, last)
    return (
        peer.kali_to_saka(peer.ahargana_to_kali(days + (4 - month) * 30)),
        *(month, peer.get_adhimasa(last, following), peer.get_tithi_set(tithi)),
        *(peer.get_naksatra_name(moon), peer.get_yoga_name(sun, moon), peer.get_karana_name(tithi)),
    )


def dates() -> Iterator[Race]:
    text = get_text("suryasiddhanta")
    days = int(julian_day(1000)) + np.arange(100_000)
    scattered = _scattered(50_000).astype(np.int64)
    in_order, apart, theirs = rates(
        (lambda: lunar_dates(text, days, UJJAIN), len(days)),
        (lambda: lunar_dates(text, scattered, UJJAIN), len(scattered)),
        (lambda: [_peer_date(jdn) for jdn in days[:300].tolist()], 300),
    )
    yield Race("full lunisolar dates, day by day", "panchanga", in_order, theirs)
    yield Race("the same, scattered days", "panchanga", apart, theirs)


def sky() -> Iterator[Race]:

    ours, kernel = get_text("sky"), skyfield_kernel(open_ephemeris("de406"))
    timescale = load.timescale()

    def by_us(jd: Floats) -> Floats:
        return np.array([ours.longitude(body, jd) for body in SEVEN_BODIES])

    def by_skyfield(jd: Floats, *, short_nutation: bool = True) -> Floats:
        # skyfield at its fastest: one time array for all bodies, and the short nutation series.
        moments: Any = timescale.ut1_jd(jd)
        if short_nutation:
            moments._nutation_angles_radians = iau2000b_radians(moments)
        earth = kernel[EARTH].at(moments)
        places = (earth.observe(kernel[CODES[body]]).apparent() for body in SEVEN_BODIES)
        return np.array([place.frame_latlon(ecliptic_frame)[1].degrees for place in places])

    def daily(count: int) -> Floats:
        return as_array(_scattered(1) / 2 + 1e6 + np.arange(count))

    # Fresh instants each round, so that nothing is answered from a cache.
    for work, instants in (("scattered instants", _scattered), ("day by day", daily)):
        sample = instants(4000)
        gap = 3600 * np.abs(wrap(by_us(sample) - by_skyfield(sample, short_nutation=False))).max()
        mine, theirs = rates(
            (lambda: by_us(instants(16_000)), 7 * 16_000),  # noqa: B023 (used at once)
            (lambda: by_skyfield(instants(4000)), 7 * 4000),  # noqa: B023
        )
        yield Race(f"the sky, 7 bodies, {work}", "skyfield", mine, theirs, f"within {gap:.2f}″")


def eclipse_search() -> Iterator[Race]:

    ours, kernel, timescale = (
        get_text("sky", ephemeris=_DE421),
        load_file(_DE421),
        load.timescale(),
    )
    start, stop = julian_day(1901), julian_day(2050)

    def by_us() -> int:
        return len(ours.lunar_eclipses(start + _random.uniform(0, 1), stop, UJJAIN))

    def by_skyfield() -> int:
        return len(lunar_eclipses(timescale.ut1_jd(start), timescale.ut1_jd(stop), kernel)[0])

    count, peer_count = by_us(), by_skyfield()
    mine, theirs = rates((by_us, count), (by_skyfield, count))
    agreement = f"{count} and {peer_count} found"
    yield Race("lunar eclipses by the sky, DE421", "skyfield", mine, theirs, agreement)


def oppositions() -> Iterator[Race]:

    sky, kernel, timescale = get_text("sky", ephemeris=_DE421), load_file(_DE421), load.timescale()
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


def _longitudes(text: Equations, jd: Floats) -> list[Real]:
    return [text.longitude(body, jd) for body in SEVEN_BODIES]


def other_texts() -> Iterator[Race]:
    """Texts of other kinds, against the Sūryasiddhānta with its epicycles and table of Sines."""
    jd = _scattered(200_000)
    names = ("suryasiddhanta", "vakya", "vakya:profile=almanac", "tantrasangraha", "almagest")
    theirs, *ours = rates(
        *((partial(_longitudes, get_text(name), jd), 7 * len(jd)) for name in names)
    )
    for name, rate in zip(names[1:], ours, strict=True):
        yield Race(f"{name}: longitudes, 7 bodies, arrays", "our Sūryasiddhānta", rate, theirs)


RACES = (longitudes, dates, sky, eclipse_search, oppositions, other_texts)
