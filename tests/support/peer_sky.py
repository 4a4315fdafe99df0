"""Plain skyfield, against which the sky's own short cuts are held."""

from functools import cache
from pathlib import Path

import numpy as np
import skyfield_data
from skyfield.api import load, load_file, wgs84

from siddhanta_sky.ephemeris import CODES, EARTH, open_ephemeris
from siddhanta_sky.vectors import skyfield_kernel

DE421 = Path(skyfield_data.__file__).parent / "data" / "de421.bsp"


@cache
def timescale():
    return load.timescale()


@cache
def de406():
    return skyfield_kernel(open_ephemeris("de406"))


@cache
def de421():
    """Read by skyfield and jplephem alone."""
    return load_file(DE421)


def times(jd):
    return timescale().ut1_jd(jd)


def site(place):
    return wgs84.latlon(place.latitude, place.longitude)


def apparent(kernel, body, t, place=None):
    observer = kernel[EARTH] if place is None else kernel[EARTH] + site(place)
    return observer.at(t).observe(kernel[CODES[body]]).apparent()


def arcseconds(first, second):
    """The greatest difference round the circle."""
    return 3600 * np.abs((np.asarray(first) - second + 180) % 360 - 180).max()
