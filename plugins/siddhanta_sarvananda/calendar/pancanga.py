"""Tithi, karaṇa, nakṣatra and yoga, with their times by one linear step."""

from itertools import accumulate

from attrs import frozen

from siddhanta import Body, InputError, Unit, note, rule
from siddhanta.arrays import normalize
from siddhanta.derivation import unrecorded
from siddhanta_sarvananda.constants import almanacs as c
from siddhanta_sarvananda.motion.days import Ahargana, Count
from siddhanta_sarvananda.motion.mean_motions import ayanamsa, mean_longitude
from siddhanta_sarvananda.motion.moon import MEAN_SPEED, simple_moon, simple_moon_speed
from siddhanta_sarvananda.motion.sun import sun_apogee, sun_speed, true_sun
from siddhanta_sarvananda.sphere.sunrise import at_true_sunrise, cara_by_steps, velantara
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_TITHIS, _NAKSATRAS, _MOVING_KARANAS = 30, 27, 7


@frozen
class Limb:
    """A tithi, nakṣatra or yoga: how many precede it, and its ghaṭikās past and still to come."""

    completed: int
    gone: float
    to_go: float


@frozen
class Pancanga:
    tithi: Limb
    karana: int
    """From 1, Bava, to 7, Viṣṭi; then Śakuni, Catuṣpada, Nāga and 11, Kiṃstughna."""
    naksatra: Limb
    yoga: Limb


def _limb(name: str, angle: float, parts: int, speed: float) -> Limb:
    verse = "I.2.42" if name == "tithi" else "I.2.43"
    arc = float(note(f"arc of the {name}", normalize(angle), Unit.LONGITUDE, verse, term=name))
    width = 360 / parts
    completed, remainder = divmod(arc, width)
    ghatis_a_degree = GHATIS_IN_DAY / (speed * MINUTE)
    return Limb(int(completed), remainder * ghatis_a_degree, (width - remainder) * ghatis_a_degree)


def _karana(elongation: float) -> int:
    halves = 2 * _TITHIS
    since_bava = int(normalize(elongation) * halves // 360 - 1) % halves
    fixed = since_bava - halves // _MOVING_KARANAS * _MOVING_KARANAS
    return 1 + (since_bava % _MOVING_KARANAS if fixed < 0 else _MOVING_KARANAS + fixed)


@rule("I.2.42-43, I.2.46")
def pancanga(
    true_sun: float, true_moon: float, sun_speed: float, moon_speed: float, precession: float = 0.0
) -> Pancanga:
    """The tithi, karaṇa, nakṣatra and yoga of a moment.

    The true Sun and Moon and the ayanāṃśa (precession) are in degrees. The speeds are in minutes a
    day.
    """
    if not 0 <= sun_speed < moon_speed:
        raise InputError("The Moon must be faster than the Sun, as 790 and 59 minutes a day are.")
    return Pancanga(
        _limb("tithi", true_moon - true_sun, _TITHIS, moon_speed - sun_speed),
        _karana(true_moon - true_sun),
        _limb("nakṣatra", true_moon - precession, _NAKSATRAS, moon_speed),
        _limb("yoga", true_moon + true_sun - 2 * precession, _NAKSATRAS, moon_speed + sun_speed),
    )


@rule("I.2.28, I.2.42-43")
def pancanga_at_sunrise(
    cakras: int, days: int, palabha: float, degrees_east: float = 0.0, secular: bool = True
) -> Pancanga:
    """The whole of I.2 for one day, from the ahargaṇa to the pañcāṅga at true sunrise.

    The palabhā is in aṅgulas. The longitude of the place is in degrees east of Ujjain.
    """
    with unrecorded():
        count = Count(Ahargana(cakras, days).years, cakras, days)
    mean_sun, mean_moon, apogee, node = (
        mean_longitude(body, count, secular)
        for body in (Body.SUN, Body.MOON, Body.MOON_APOGEE, Body.MOON_NODE)
    )
    sun = true_sun(mean_sun, sun_apogee(count.years, secular))
    cara, time = cara_by_steps(sun.longitude, palabha), velantara(sun.longitude, mean_sun)
    risen = at_true_sunrise(sun.longitude, mean_moon, cara, time, degrees_east)
    moon = simple_moon(risen.mean_moon, apogee, node, risen.sun, sun.equation)
    return pancanga(
        float(risen.sun),
        float(moon.longitude),
        float(sun_speed(sun.anomaly)),
        float(simple_moon_speed(moon.kendras)),
        float(ayanamsa(count.years)),
    )


@rule("II.3.24-35")
def unequal_naksatra_ends() -> tuple[float, ...]:
    """Where the 28 unequal nakṣatras end. The 22nd is Abhijit.

    The results are in sidereal degrees.
    """
    shares = dict.fromkeys(c.LONG_NAKSATRAS, c.LONG_SHARE)
    shares |= dict.fromkeys(c.SHORT_NAKSATRAS, c.SHORT_SHARE)
    widths = [shares.get(n, 1) * MEAN_SPEED * MINUTE for n in range(1, _NAKSATRAS + 1)]
    widths.insert(c.BEFORE_ABHIJIT, 360 - sum(widths))
    return (*accumulate(widths[:-1]), 360.0)
