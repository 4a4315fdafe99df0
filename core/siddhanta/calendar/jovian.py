"""Jupiter's sixty-year cycle. Years are numbered from 1, which is Prabhava."""

from typing import TypeVar

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Floats, Ints, as_array, as_real
from siddhanta.bodies import Body
from siddhanta.calendar.conventions import USUAL, Conventions
from siddhanta.calendar.luminaries import Luminaries, sidereal_mean_longitude
from siddhanta.calendar.solar import entries
from siddhanta.calendar.years import signs_passed
from siddhanta.dates import KALI_JDN
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces import TimeReckoning
from siddhanta.text import Text

_USUAL_PERIOD = 4332.4  # days; it only counts whole circuits
_ELAPSED_AT_KALI = 26  # the Kali age opens with Vijaya, the 27th (Sūryasiddhānta 1.55)
_SAKA_OF_PRABHAVA = 49
FIRST_SOUTHERN_SAKA = 831
"""From about this year, 909 CE, the south expunged no year (Sewell and Dikshit, Art. 75)."""

Year = TypeVar("Year", int, Ints)


@frozen(eq=False, kw_only=True)
class JovianYears:
    """Years of the sixty-year cycle, from 1 for Prabhava, with one element for each instant."""

    running: Ints
    """The year that runs at the instant."""
    at_mesa: Ints
    """The one that ran at the last Meṣa saṅkrānti, and so names the solar year in the north."""
    expunged: Ints
    """The one that begins and ends within this solar year and so names none, or 0."""


def _elapsed(text: Text, jd: Floats) -> Ints:
    """Return how many of Jupiter's years have ended at each instant, counted from a Prabhava."""
    with unrecorded():
        try:
            years = as_array(text.require(TimeReckoning).jovian_years(jd))
        except Unsupported:
            circuit = sidereal_mean_longitude(text, Body.JUPITER, jd) / 360
            circuits = np.rint((jd - KALI_JDN) / _USUAL_PERIOD - circuit) + circuit
            years = 12 * circuits + _ELAPSED_AT_KALI
    return np.floor(years).astype(np.int64)


def jovian_years(text: Text, jd: ArrayLike, conventions: Conventions = USUAL) -> JovianYears:
    """Compute the years of Jupiter's sixty-year cycle.

    A text without a rule of its own counts the signs that its mean Jupiter has passed.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    jd
        Julian days in UT, or times of `datetime`, numpy, pandas or skyfield.
    conventions
        Only `motions` is used.

    Returns
    -------
    JovianYears
        Arrays with one element for each instant.

    Examples
    --------
    >>> from siddhanta import get_text, julian_day
    >>> jovian_years(get_text("suryasiddhanta"), julian_day("1163-01-19")).running.tolist()
    [20]
    """
    luminaries, instants = Luminaries(text, conventions.motions), as_array(as_real(jd))
    running = _elapsed(text, instants)
    mesa = signs_passed(luminaries, instants) // 12 * 12
    first, following = (_elapsed(text, entries(luminaries, each)) for each in (mesa, mesa + 12))
    return JovianYears(
        running=running % 60 + 1,
        at_mesa=first % 60 + 1,
        expunged=np.where((following - first) % 60 == 2, (first + 1) % 60 + 1, 0),
    )


def southern_year(saka: Year) -> Year:
    """Return the number of an elapsed Śaka year in the southern cycle, which expunges none."""
    return (saka - _SAKA_OF_PRABHAVA) % 60 + 1
