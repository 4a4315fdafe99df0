"""Pātas: the Sun and the Moon at equal distances from the equator."""

from functools import partial
from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, Standing, TimeReckoning, Unit, note, rule
from siddhanta.arrays import Floats, Real, absolute, as_array, normalize, sign, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.line_marks import BY_ROOT_FINDER, LineMark, ours
from siddhanta.roots import bisect, crossings, solve_angle
from siddhanta_surya.constants.elements import GREATEST_LATITUDES
from siddhanta_surya.constants.phenomena import ENDING_AT_JUNCTION, VYATIPATA_YOGA
from siddhanta_surya.constants.time import NAKSATRA_SPAN
from siddhanta_surya.eclipses.syzygy import Syzygy, syzygy_elements
from siddhanta_surya.motion.days import nearest_midnight
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.motion.means import mean_daily_motion
from siddhanta_surya.sines import arc_from_equinox, cos, kranti, sin
from siddhanta_surya.sphere.stars import NAKSATRAS
from siddhanta_surya.units import NADIS

_DAYS_SEARCHED = 4
_SCAN = np.linspace(-_DAYS_SEARCHED, _DAYS_SEARCHED, 161)
_TRIALS_AT_ONCE = 200
_PASSES = 100
_NEAR_EQUINOX = GREATEST_LATITUDES[Body.MOON] / 60
"""Degrees of the Sun's declination. 11.19 gives no limit: this one is ours."""
_SUM_SPEED = (mean_daily_motion(Body.SUN) + mean_daily_motion(Body.MOON)) / 60


def _past_mean_pata(source: Equations, vaidhrta: bool, jd: Real) -> Real:
    """The degrees by which the Sun and Moon together have passed 180°, or 360°."""
    total = source.tropical_longitude(Body.SUN, jd) + source.tropical_longitude(Body.MOON, jd)
    return wrap(total if vaidhrta else total - 180)


@rule("11.1-2, 11.6", Standing.CONVENTION)
def mean_pata(source: Equations, near_jd: float, vaidhrta: bool = False) -> float:
    """The nearest instant at which the tropical Sun and Moon add up to 180°, or to 360°."""
    found = solve_angle(partial(_past_mean_pata, source, vaidhrta), 0.0, near_jd, _SUM_SPEED)
    return note("mean pāta", float(found[0]), Unit.JULIAN_DAY, "11.6", **BY_ROOT_FINDER)


@frozen
class _Midnight:
    """The Sun and Moon at a midnight of Laṅkā, from which they move evenly."""

    jd: Real
    sun: Real
    elements: Syzygy

    @classmethod
    def nearest(cls, source: Equations, instant: Real) -> "_Midnight":
        jd = nearest_midnight(instant, source.require(TimeReckoning).epoch)
        with unrecorded():
            return cls(jd, source.tropical_longitude(Body.SUN, jd), syzygy_elements(source, jd))

    def declinations(self, days: Real) -> tuple[Real, Real]:
        moon = self.elements
        with unrecorded():
            sun = kranti(self.sun + moon.sun_speed * days / 60)
            return sun, true_declination(moon.moon_after(days), moon.latitude(days) / 60)

    def gap(self, days: Real, vaidhrta: bool) -> Real:
        sun, moon = self.declinations(days)
        return moon + sun if vaidhrta else moon - sun

    def half_duration(self) -> Real:
        """The days from the middle of a pāta to either end."""
        discs = self.elements.discs
        return pata_half_duration(discs.sun, discs.moon, self.elements.gain) / NADIS


@rule("11.14-15")
def pata_half_duration(sun_disc: Real, moon_disc: Real, gain: Real) -> Real:
    """How long a pāta lasts on either side of its middle.

    The discs are in arcminutes, and the Moon's gain on the Sun in arcminutes a day. The result is
    in ghaṭikās.
    """
    nadis = NADIS * (sun_disc + moon_disc) / 2 / gain
    return note("half duration", nadis, Unit.GHATIKAS, "11.14", term="sthityardha")


@frozen
class Pata:
    begins_jd: Real
    middle_jd: Real
    ends_jd: Real


@rule("11.6-15")
def pata_by_iteration(source: Equations, near_jd: float, vaidhrta: bool = False) -> Pata | None:
    """The nearest vyatīpāta or vaidhṛti, by the repeated half steps of the verses.

    There is no result if the steps do not settle. Near a solstice that can happen even where there
    is a pāta.
    """
    midnight = _Midnight.nearest(source, mean_pata(source, near_jd, vaidhrta))
    mark = ours("the nearest is taken")
    note("midnight of Laṅkā", midnight.jd, Unit.JULIAN_DAY, "11.12", term="ardharātra", **mark)
    days: Real = 0.0
    for number in range(1, _PASSES + 1):
        sun, moon = midnight.declinations(days)
        wanted = -sun if vaidhrta else sun
        way = sign(cos(midnight.elements.moon_after(days)))
        advance = way * (arc_from_equinox(sin(wanted)) - arc_from_equinox(sin(moon))) / 2
        days = days + 60 * advance / midnight.elements.moon_speed
        if absolute(days) > _DAYS_SEARCHED:
            break
        if absolute(wanted - moon) < 1e-7:
            middle = note("middle", midnight.jd + days, Unit.JULIAN_DAY, "11.13", term="pātakāla")
            half = midnight.half_duration()
            return Pata(middle - half, middle, middle + half)
        if 60 * absolute(advance) > 1:
            note(f"advance of the Moon, pass {number}", advance, Unit.DEGREES, "11.9-11")
    note("the passes settle", False, verse="11.11", **ours("we stop after 100 passes or four days"))
    return None


def _middles(source: Equations, means: Floats, vaidhrta: bool) -> list[tuple[float, float, str]]:
    """Every instant of equal declinations near the mean pātas, which the verses' steps can miss.

    Each comes with its half duration, and is "principal" if it is the nearest to its mean pāta.
    """
    below = as_array(_Midnight.nearest(source, means).gap(_SCAN[:, np.newaxis], vaidhrta)) < 0
    step, trial = np.nonzero(below[1:] != below[:-1])
    midnight = _Midnight.nearest(source, means[trial])
    days = bisect(lambda days: midnight.gap(days, vaidhrta), _SCAN[step], _SCAN[step + 1])
    jd, half = as_array(midnight.jd + days), as_array(midnight.half_duration())
    from_mean, least = np.abs(jd - means[trial]), np.full(means.size, np.inf)
    np.minimum.at(least, trial, from_mean)
    occurrences = np.where(from_mean == least[trial], "principal", "second")
    return list(zip(jd.tolist(), half.tolist(), occurrences.tolist(), strict=True))


def _other_side(source: Equations, means: Floats, vaidhrta: bool) -> list[tuple[float, float, str]]:
    """The instants of 11.19, when the Moon has the Sun's declination across the equator.

    The verse gives no steps for them, so they are found from the true places at each instant.
    """
    declinations = kranti(source.tropical_longitude(Body.SUN, means))
    rough = _middles(source, means[np.abs(declinations) < _NEAR_EQUINOX], not vaidhrta)
    near, halves = as_array([jd for jd, _, _ in rough]), [half for _, half, _ in rough]

    def gap(jd: Floats) -> Real:
        sun = kranti(source.tropical_longitude(Body.SUN, jd))
        moon = source.tropical_longitude(Body.MOON, jd), source.latitude(Body.MOON, jd)
        return true_declination(*moon) + (-sun if vaidhrta else sun)

    instants = bisect(gap, near - 0.5, near + 0.5).tolist()
    return [(jd, half, "other side") for jd, half in zip(instants, halves, strict=True)]


def pata_events(source: Equations, start: float, stop: float) -> list[Event]:
    events, margin = [], _DAYS_SEARCHED + 1
    for what, vaidhrta in ((Happening.VYATIPATA, False), (Happening.VAIDHRTI, True)):
        past = partial(_past_mean_pata, source, vaidhrta)
        means = crossings(past, start - margin, stop + margin, 5.0, jump=180)[0]
        for first in range(0, means.size, _TRIALS_AT_ONCE):
            with unrecorded():
                some = means[first : first + _TRIALS_AT_ONCE]
                found = _middles(source, some, vaidhrta) + _other_side(source, some, vaidhrta)
            for jd, half, occurrence in found:
                details: dict[str, float | str | None] = {
                    "begins_jd_ut": jd - half,
                    "ends_jd_ut": jd + half,
                    "occurrence": occurrence,
                }
                if occurrence == "other side":
                    details["remark"] = "near the equinox a pāta comes twice (11.19)"
                events.append(Event(what, (Body.SUN, Body.MOON), jd, details))
    return sorted((event for event in events if start <= event.jd < stop), key=lambda e: e.jd)


@rule("11.1-2", Standing.CONVENTION)
def patas_near(source: Equations, near_jd: float, vaidhrta: bool = False) -> list[Pata]:
    """Every instant of equal declinations within four days of a mean pāta: none, one or two."""
    mean = as_array(mean_pata(source, near_jd, vaidhrta))
    with unrecorded():
        found = _middles(source, mean, vaidhrta)
    return _noted_patas(found, "11.1" if vaidhrta else "11.2", BY_ROOT_FINDER)


@rule("11.19")
def pata_across_equator(source: Equations, near_jd: float, vaidhrta: bool = False) -> Pata | None:
    """The second pāta near an equinox, when the Moon is as far on the other side of the equator.

    There is none if the Sun is more than 4°30′ from the equator. That limit is ours.
    """
    mean = as_array(mean_pata(source, near_jd, vaidhrta))
    with unrecorded():
        found = _other_side(source, mean, vaidhrta)
    mark = ours("by our root finder, with the Sun within 4°30′ of the equator")
    return next(iter(_noted_patas(found, "11.19", mark)), None)


def _noted_patas(found: list[tuple[float, float, str]], verse: str, mark: LineMark) -> list[Pata]:
    for jd, _, _ in found:
        note("equal declinations", jd, Unit.JULIAN_DAY, verse, term="pāta", **mark)
    return [Pata(jd - half, jd, jd + half) for jd, half, _ in found]


@rule("11.20")
def is_third_vyatipata(sun: float, moon: float) -> bool:
    """Whether the seventeenth yoga is current.

    The Sun and the Moon are sidereal longitudes in degrees.
    """
    return int(60 * normalize(sun + moon) // NAKSATRA_SPAN) + 1 == VYATIPATA_YOGA


@rule("11.21")
def junction(longitude: float) -> Literal["bhasandhi", "gaṇḍānta"] | None:
    """Whether a place is in the quarter before or after a point where a sign and a nakṣatra end.

    The longitude is sidereal, in degrees.
    """
    passed, quarter = divmod(int(4 * 60 * normalize(longitude) // NAKSATRA_SPAN), 4)
    if quarter == 3 and NAKSATRAS[passed] in ENDING_AT_JUNCTION:
        return "bhasandhi"
    return "gaṇḍānta" if quarter == 0 and NAKSATRAS[passed - 1] in ENDING_AT_JUNCTION else None
