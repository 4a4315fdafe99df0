"""A text's sidereal Sun and Moon, and the instants at which they reach a given arc."""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Floats, Real, as_array, as_real, normalize, wrap
from siddhanta.bodies import LUMINARIES, Body
from siddhanta.calendar.conventions import USUAL, Conventions, Motions
from siddhanta.calendar.own_rules import last_sankrantis, no_calendar
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Equations, MeanMotion, TimeReckoning
from siddhanta.roots import Curve, solve_angle
from siddhanta.text import Text, Zodiac

# Degrees a day. They only start the searches, so every text may share them.
SUN_RATE = 0.9856
MOON_RATE = 13.1764
ELONGATION_RATE = MOON_RATE - SUN_RATE
LUNATION = 360 / ELONGATION_RATE
_SETTLED = 1e-6  # days: a search must end within a tenth of a second of its target
_FURTHEST_FROM_SIGN = 5.0  # degrees: even a mean saṅkrānti finds the true Sun within half of this


def sidereal_mean_longitude(text: Text, body: Body, jd: Floats) -> Floats:
    """Return a body's mean longitude in degrees, without the ayanāṃśa if the text is tropical."""
    longitude = text.require(MeanMotion).mean_longitude(body, jd)
    tropical = text.zodiac is Zodiac.TROPICAL
    return as_array(normalize(longitude - text.ayanamsa(jd) if tropical else longitude))


@frozen
class Luminaries:
    """The true or mean Sun and Moon of a text's calendar, as sidereal longitudes in degrees."""

    text: Text
    motions: Motions = Motions.TRUE

    def __attrs_post_init__(self) -> None:
        if self.motions is Motions.MEAN:
            self.text.require(MeanMotion)
        elif not set(LUMINARIES) <= set(self.text.require(Equations).bodies):
            raise self.text.no_rule_for("both Sun and Moon, which a calendar needs")

    def sun(self, jd: Floats) -> Floats:
        return self._longitude(Body.SUN, jd)

    def moon(self, jd: Floats) -> Floats:
        return self._longitude(Body.MOON, jd)

    def elongation(self, jd: Floats) -> Floats:
        """Return how far the Moon is past the Sun, which is the arc that the tithis divide."""
        return as_array(normalize(self.moon(jd) - self.sun(jd)))

    def sum(self, jd: Floats) -> Floats:
        """Return the Sun plus the Moon, which is the arc that the yogas divide."""
        return as_array(normalize(self.moon(jd) + self.sun(jd)))

    def speed(self, body: Body, jd: Floats) -> Floats:
        """Return the speed of the Sun or the Moon, in degrees a day."""
        if self.motions is Motions.MEAN:
            return as_array(self.text.require(MeanMotion).mean_speed(body, jd))
        if self.text.lacks(TimeReckoning):
            return as_array(self.text.require(Equations).speed(body, jd))
        return as_array(self.text.require(TimeReckoning).calendar_speed(body, jd))

    def own_sankrantis(self, jd: Floats) -> tuple[Floats, Floats] | None:
        """Return the text's own last saṅkrānti before each instant, and where that sign begins.

        It is None if the text has no such rule, and for the mean Sun.
        """
        entered = None if self.motions is Motions.MEAN else last_sankrantis(self.text, jd)
        if entered is None:
            return None
        sun = self.sun(entered)
        if np.any(np.abs(wrap(sun, 30.0)) > _FURTHEST_FROM_SIGN):
            raise no_calendar(self.text, "at its last_sankranti its Sun is far from a sign's start")
        return entered, as_array(30 * (np.rint(sun / 30) % 12))

    def own_entries(self, longitude: Floats, near: Floats) -> Floats | None:
        """Return the text's own saṅkrāntis into the signs that begin at each `longitude`.

        Each instant of `near` is within a few days of its answer. None is as in `own_sankrantis`.
        """
        own = self.own_sankrantis(near + 15)
        if own is None:
            return None
        entered, sign_start = own
        if np.any(wrap(sign_start - longitude) != 0):
            raise no_calendar(self.text, "its last_sankranti passes over a sign")
        return entered

    def solve(self, angle: Curve, target: Real, guess: Floats, rate: float) -> Floats:
        """Return the instants near `guess` at which a growing angle reaches `target`.

        The angle gains about `rate` degrees a day. If a search does not settle, this raises
        `TextFault`. Where a rule jumps over the target, the instant of the jump is the answer.
        """
        found = solve_angle(angle, target, guess, rate)
        settled = np.abs(wrap(angle(found) - target)) < rate * _SETTLED
        if not settled.all():
            before, after = (wrap(angle(found + step) - target) for step in (-_SETTLED, _SETTLED))
            settled |= (before <= 0) & (after >= 0) & (after - before < 90)
        if not np.all(settled & (np.abs(found - guess) < 360 / rate)):
            raise no_calendar(self.text, "its Sun or Moon is so irregular that a search fails")
        return found

    def solve_once_each(self, angle: Curve, target: Real, guess: Floats, rate: float) -> Floats:
        """Do as `solve` does, for events that are weeks apart. Close guesses share one search."""
        order = np.argsort(guess, kind="stable")
        is_first = np.diff(guess[order], prepend=-np.inf) > 10
        firsts = order[is_first]
        times = self.solve(angle, np.broadcast_to(target, guess.shape)[firsts], guess[firsts], rate)
        found = np.empty_like(guess)
        found[order] = times[np.cumsum(is_first) - 1]
        return found

    def nearest(self, angle: Curve, target: ArrayLike, jd: ArrayLike, rate: float) -> Floats:
        """Do as `solve` does, for instants `jd` that may be far from any answer."""
        near, wanted = np.broadcast_arrays(as_array(as_real(jd)), as_array(target))
        shape, near, wanted = near.shape, near.ravel(), wanted.ravel()
        found, period = self.solve(angle, wanted, near, rate), 360 / rate
        # Half a turn away, the nearer in arc need not be the nearer in time.
        far = np.flatnonzero(np.abs(found - near) > 0.45 * period)
        offset = found[far] - near[far]
        other = self.solve(angle, wanted[far], found[far] - np.sign(offset) * period, rate)
        found[far] = np.where(np.abs(other - near[far]) < np.abs(offset), other, found[far])
        return found.reshape(shape)

    def _longitude(self, body: Body, jd: Floats) -> Floats:
        if not jd.size:
            return jd
        with unrecorded():
            if self.motions is Motions.MEAN:
                return sidereal_mean_longitude(self.text, body, jd)
            if self.text.lacks(TimeReckoning):
                longitude = self.text.require(Equations).sidereal_longitude(body, jd)
            else:
                longitude = self.text.require(TimeReckoning).calendar_longitude(body, jd)
        return as_array(normalize(longitude))


def tithi_end(
    text: Text, jd: ArrayLike, elongation: ArrayLike, conventions: Conventions = USUAL
) -> Floats:
    """Find the nearest instants at which the Moon is a given arc past the Sun.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    jd
        Julian days in UT, or times of `datetime`, numpy, pandas or skyfield.
    elongation
        Degrees: 12 ends the first tithi, and 180 is the full moon.
    conventions
        Only `motions` is used.

    Returns
    -------
    numpy.ndarray
        Julian days in UT. Even one instant gives an array.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> tithi_end(get_text("sky"), 2451565.0, 180).round(2).tolist()  # 21 January 2000
    [2451564.69]
    """
    luminaries = Luminaries(text, conventions.motions)
    return luminaries.nearest(luminaries.elongation, elongation, jd, ELONGATION_RATE)


def new_moon(text: Text, jd: ArrayLike, conventions: Conventions = USUAL) -> Floats:
    """Find the conjunction of the Sun and the Moon that is nearest each instant.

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
    numpy.ndarray
        Julian days in UT. Even one instant gives an array.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> new_moon(get_text("sky"), 2451545.0).round(2).tolist()  # 6 January 2000
    [2451550.26]
    """
    return tithi_end(text, jd, 0.0, conventions)


def sankranti(
    text: Text, jd: ArrayLike, longitude: ArrayLike, conventions: Conventions = USUAL
) -> Floats:
    """Find the nearest instants at which the Sun reaches a sidereal longitude.

    At the start of a sign, a text that has saṅkrāntis of its own gives those.

    Parameters
    ----------
    text
        A text with a Sun and a Moon, as `get_text` returns it.
    jd
        Julian days in UT, or times of `datetime`, numpy, pandas or skyfield.
    longitude
        Degrees: 0 is the start of Meṣa, and 270 that of Makara.
    conventions
        Only `motions` is used.

    Returns
    -------
    numpy.ndarray
        Julian days in UT. Even one instant gives an array.

    Examples
    --------
    >>> from siddhanta import get_text
    >>> sankranti(get_text("sky"), 2451545.0, 270).round().tolist()  # 14 January 2000
    [2451558.0]
    """
    luminaries = Luminaries(text, conventions.motions)
    found = luminaries.nearest(luminaries.sun, longitude, jd, SUN_RATE)
    wanted = np.broadcast_to(as_array(longitude), found.shape)
    starts_a_sign = wanted % 30 == 0
    own = luminaries.own_entries(wanted[starts_a_sign], found[starts_a_sign])
    if own is not None:
        found[starts_a_sign] = own
    return found
