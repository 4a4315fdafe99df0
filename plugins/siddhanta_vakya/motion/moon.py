"""The Moon and its node. A `day` is a count from the Kali epoch."""

from functools import cache

import numpy as np

from siddhanta import Body, Standing, Unit, note, rule
from siddhanta.arrays import Floats, Real, floor, normalize
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended, ours
from siddhanta_vakya.constants import elements
from siddhanta_vakya.constants.tables import luminary_table
from siddhanta_vakya.lookup import entry, interpolate, require_whole
from siddhanta_vakya.motion.sun import longitude as sun_longitude
from siddhanta_vakya.options import Profile, SunTable

NODE_SPEED = -360 * (1 - elements.NODE_DAYS_DROPPED) / elements.NODE_PERIOD
_EMENDED_VAKYA = 148


@cache
def _vakyas() -> Floats:
    """Return the Moon's vākyas in minutes, with a vākya no. 0 whose value is 0."""
    return np.append(0.0, luminary_table(Body.MOON, "candravakyas"))


@cache
def _day_motions() -> Floats:
    """Return each vākya minus the one before, in minutes. No. 0 takes the motion of no. 1."""
    motions = np.diff(_vakyas()) % 21_600
    return np.append(motions[0], motions)


@rule("1.9-11", Standing.SECOND_HAND)
def candravakya(number: Real) -> Real:
    """One of Vararuci's 248 sentences, in minutes: the Moon's gain since it left its apogee."""
    require_whole("number of a vākya", number, 248)
    minutes = entry(_vakyas(), number)
    is_emended = np.ndim(number) == 0 and bool(number == _EMENDED_VAKYA)
    mark = emended("the edition prints 10′ less, against the sentence itself", is_emended)
    note("the vākya", minutes / 60, Unit.LONGITUDE, term="candravākya", **mark)
    return minutes


def _day_motion(number: Real) -> Real:
    is_first = np.ndim(number) == 0 and bool(number == 0)
    mark = ours("no vākya comes before no. 0, so we take the motion of no. 1", is_first)
    minutes = entry(_day_motions(), number)
    return note("the vākya minus the one before", minutes, Unit.ARCMINUTES_A_DAY, **mark)


@rule("1.9-11", Standing.SECOND_HAND)
def moon_of_day(day: Real) -> Real:
    """The true Moon at the start of a day, from a dhruva and a vākya."""
    rest = note("days since the Moon's epoch", floor(day) - elements.MOON_KHANDA)
    dhruva: Real = elements.MOON_AT_KHANDA
    factor: Real = 0.0
    for period in elements.MOON_PERIODS:
        times = note(f"periods of {period.days} days", floor(rest / period.days))
        rest = rest - times * period.days
        dhruva = dhruva + times * period.dhruva
        factor = factor + times * period.correction
    dhruva = note("dhruva", normalize(dhruva), Unit.LONGITUDE, term="dhruva")
    number = note("number of the vākya", rest)
    uncorrected = normalize(dhruva + candravakya(number) / 60)
    note("dhruva plus vākya", uncorrected, Unit.LONGITUDE)
    return corrected_moon(uncorrected, number, factor)


@rule("1.12-14", Standing.SECOND_HAND)
def corrected_moon(uncorrected: Real, number: Real, factor: Real) -> Real:
    """The Moon with the correction for periods that are not whole turns of its anomaly.

    `number` is that of the vākya. `factor` is 32 for each period of 248 days, minus 8 for each of
    3031 days.
    """
    require_whole("number of a vākya", number, 248)
    seconds = factor * (_day_motion(number) / 60 - elements.MOON_MEAN_MOTION)
    note("correction", seconds, Unit.ARCSECONDS)
    moon = normalize(uncorrected + seconds / 3600)
    return note("Moon at the start of the day", moon, Unit.LONGITUDE, term="sphuṭa")


@rule("introduction of 1962", Standing.SECOND_HAND)
def manyadi(sun_longitude: Real) -> Real:
    """The minutes that the almanacs add to the Moon. The verses do not have them."""
    minutes = interpolate(luminary_table(Body.MOON, "manyadi"), normalize(sun_longitude) / 30)
    remark = "the almanacs' practice, as the editors report it; it is not in the verses"
    return note("the almanacs' addition", minutes, Unit.ARCMINUTES, term="mānyādi", remark=remark)


def _at_start_of(whole_day: Real, profile: Profile, sun: SunTable) -> Real:
    moon = moon_of_day(whole_day)
    if profile == "text":
        return moon
    with unrecorded():
        sun_then = sun_longitude(whole_day, sun)
    return moon + manyadi(sun_then) / 60


def _start_and_motion(day: Real, profile: Profile, sun: SunTable) -> tuple[Real, Real]:
    start = _at_start_of(floor(day), profile, sun)
    with unrecorded():
        end = _at_start_of(floor(day) + 1, profile, sun)
    motion = normalize(end - start)
    note("motion to the start of the next day", 60 * motion, Unit.ARCMINUTES_A_DAY, term="gati")
    return start, motion


@rule("1.19", Standing.SECOND_HAND)
def true_moon(day: Real, profile: Profile = "text", sun: SunTable = "bhupajnadi") -> Real:
    """The true Moon at any time, by proportion between the starts of two days."""
    start, motion = _start_and_motion(day, profile, sun)
    moon = normalize(start + (day - floor(day)) * motion)
    return note("true Moon", moon, Unit.LONGITUDE, term="sphuṭa")


@rule("1.19", Standing.SECOND_HAND)
def moon_motion(day: Real, profile: Profile = "text", sun: SunTable = "bhupajnadi") -> Real:
    """The Moon's daily motion, in degrees: its gain from the start of a day to that of the next."""
    return _start_and_motion(day, profile, sun)[1]


@rule("1.17-19", Standing.SECOND_HAND)
def node(day: Real) -> Real:
    """The Moon's ascending node, which goes back through the signs in about 6792 days."""
    days = note("days since the node's epoch", day - elements.NODE_KHANDA, Unit.DAYS)
    return note("ascending node", normalize(NODE_SPEED * days), Unit.LONGITUDE, term="rāhu")
