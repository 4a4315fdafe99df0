"""ΔT, which is TT minus UT1, and its uncertainty. Both are in seconds."""

from functools import cache
from typing import Any

import numpy as np

from siddhanta.arrays import Floats, as_array
from siddhanta.dates import FIRST_GREGORIAN_JDN, decimal_year, year_start
from siddhanta_sky.constants import DAY_SECONDS
from siddhanta_sky.polynomials import polynomial

MORRISON_STEPHENSON = "morrison-stephenson"
ESPENAK_MEEUS = "espenak-meeus"

# Espenak and Meeus, Five Millennium Canon of Solar Eclipses (2006). Each piece is the year at
# which it ends, its origin, its unit in years, and its coefficients.
_CANON_PIECES = (
    (-500, 1820, 100, (-20, 0, 32)),
    (500, 0, 100, (10583.6, -1014.41, 33.78311, -5.952053, -0.1798452, 0.022174192, 0.0090316521)),
    (1600, 1000, 100, (1574.2, -556.01, 71.23472, 0.319781, -0.8503463, -0.005050998,
                       0.0083572073)),
    (1700, 1600, 1, (120, -0.9808, -0.01532, 1 / 7129)),
    (1800, 1700, 1, (8.83, 0.1603, -0.0059285, 0.00013336, -1 / 1174000)),
    (1860, 1800, 1, (13.72, -0.332447, 0.0068612, 0.0041116, -0.00037436, 1.21272e-5,
                     -1.699e-7, 8.75e-10)),
    (1900, 1860, 1, (7.62, 0.5737, -0.251754, 0.01680668, -0.0004473624, 1 / 233174)),
    (1920, 1900, 1, (-2.79, 1.494119, -0.0598939, 0.0061966, -0.000197)),
    (1941, 1920, 1, (21.20, 0.84493, -0.076100, 0.0020936)),
    (1961, 1950, 1, (29.07, 0.407, -1 / 233, 1 / 2547)),
    (1986, 1975, 1, (45.45, 1.067, -1 / 260, -1 / 718)),
    (2005, 2000, 1, (63.86, 0.3345, -0.060374, 0.0017275, 0.000651814, 0.00002373599)),
    (2050, 2000, 1, (62.92, 0.32217, 0.005589)),
    (2150, 1820, 100, (-20 - 0.5628 * (2150 - 1820), 56.28, 32)),
    (np.inf, 1820, 100, (-20, 0, 32)),
)  # fmt: skip


def delta_t(model: str | float, jd: Floats) -> Floats:
    """Return ΔT at instants of UT1. The model is a name, or a fixed number of seconds."""
    if not isinstance(model, str):
        return np.full_like(jd, model)
    if model == ESPENAK_MEEUS:
        return _espenak_meeus(jd)
    # skyfield's curve is a function of TT. One correction finds TT to a thousandth of a second.
    tt = jd + timescale().tt_jd(jd).delta_t / DAY_SECONDS
    return as_array(timescale().tt_jd(tt).delta_t)


def describe(model: str | float) -> str:
    if not isinstance(model, str):
        return f"fixed at {model:g} s"
    if model == ESPENAK_MEEUS:
        return "Espenak and Meeus 2006, as in NASA's eclipse canons"
    return (
        "Morrison, Stephenson, Hohenkerk and Zawilski 2021, with IERS values from 1973 "
        f"(skyfield {skyfield_version()})"
    )


def skyfield_version() -> str:
    from skyfield import VERSION

    return ".".join(map(str, VERSION))


@cache
def timescale() -> Any:
    """Return skyfield's time scale, from the tables that come with it."""
    from skyfield.api import load

    return load.timescale(builtin=True)


def _espenak_meeus(jd: Floats) -> Floats:
    year = np.where(jd < FIRST_GREGORIAN_JDN, (jd - year_start(0)) / 365.25, decimal_year(jd))
    pieces = np.searchsorted([piece[0] for piece in _CANON_PIECES], year, side="right")
    seconds = np.empty_like(year)
    for piece in np.unique(pieces):
        _, origin, unit, coefficients = _CANON_PIECES[piece]
        seconds[pieces == piece] = polynomial(coefficients, (year[pieces == piece] - origin) / unit)
    # The canon refits the curve from a tidal acceleration of −26″ to its own −25.858″ a century².
    refit = -0.000012932 * (year - 1955) ** 2
    return seconds + np.where((year >= 1955) & (year <= 2005), 0.0, refit)


def uncertainty(jd: Floats) -> Floats:
    """Return the standard error, as NASA's canon gives it.

    That is Morrison and Stephenson's (2004) where there are observations, and Huber's (2000)
    random walk of the length of the day before and after them.
    """
    year = as_array(decimal_year(jd))
    eclipses = np.maximum(0.8 * ((year - 1820) / 100) ** 2, 20.0)
    telescopes = np.interp(year, (1600, 1700, 1800, 1900), (20.0, 5.0, 1.0, 0.1))
    unobserved = np.maximum(np.maximum(-500 - year, year - 2005), 0.0)
    walk = 0.36525 * unobserved * np.sqrt(unobserved * 0.058 / 3 * (1 + unobserved / 2500))
    return np.maximum(np.where(year < 1600, eclipses, telescopes), walk)
