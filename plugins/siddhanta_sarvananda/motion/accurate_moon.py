"""The Moon of I.5, which the book prescribes for eclipses and the times of rites."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.line_marks import emended
from siddhanta_sarvananda.constants import moon as c
from siddhanta_sarvananda.motion.moon import (
    DAMAGED_CENTRE,
    MEAN_SPEED,
    Kendras,
    Moon,
    centre_term,
    evection_term,
    moon_latitude,
    noted_kendra,
    noted_term,
    reduction_term,
    variation_term,
    vary_and_reduce,
)
from siddhanta_sarvananda.trigonometry.tables import jya, quotient
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

SPEED_INTERVAL = 10.0
"""Ghaṭikās between the two places from which a speed is found, as in the book's example."""


@frozen(eq=False)
class MeanPlaces:
    """The mean Moon, its apogee and node, and the mean Sun and its apogee, in degrees."""

    moon: Real
    apogee: Real
    node: Real
    sun: Real
    sun_apogee: Real


def _evection_term(kendra: Real) -> Real:
    return evection_term(kendra) + jya(2 * kendra) / c.SECOND_EVECTION / 60


def _centre_term(kendra: Real) -> Real:
    return centre_term(kendra) - jya(3 * kendra) / c.THIRD_CENTRE / 60


@rule("I.5.2-4")
def accurate_moon(mean_moon: Real, anomaly: Real, node: Real, sun: Real, sun_anomaly: Real) -> Moon:
    """The Moon with further terms, and with the anomaly and the node corrected first.

    All angles are in degrees. Both anomalies are mean, and the Sun is the true one.
    """
    annual = noted_term("annual equation", jya(sun_anomaly) / c.ANNUAL, "I.5.3")
    node = normalize(node + c.ANNUAL_SHARE_OF_NODE * annual)
    note("corrected node", node, Unit.LONGITUDE, "I.5.3", term="rāhu")
    moon = mean_moon + annual
    evection_kendra = noted_kendra("evection", 2 * (moon - sun) - anomaly, "I.2.31")
    evection = noted_term("evection", _evection_term(evection_kendra), "I.2.31, I.5.4")
    kendra = noted_kendra(
        "centre", anomaly + evection + c.ANNUAL_SHARE_OF_ANOMALY * annual, "I.5.2"
    )
    centre = noted_term("equation of centre", _centre_term(kendra), "I.2.32, I.5.4", DAMAGED_CENTRE)
    return vary_and_reduce(moon + evection + centre, sun, node, evection_kendra, kendra)


@rule("I.5.5-6")
def speed_by_kendras(kendras: Kendras) -> Real:
    """The Moon's speed from the change of each term in the day that follows.

    The result is in minutes a day.
    """
    speed: Real = MEAN_SPEED
    for name, term, kendra, motion in (
        ("evection", _evection_term, kendras.evection, c.EVECTION_KENDRA_MOTION),
        ("equation of centre", _centre_term, kendras.centre, c.CENTRE_KENDRA_MOTION),
        ("variation", variation_term, kendras.variation, c.VARIATION_KENDRA_MOTION),
        ("reduction", reduction_term, kendras.reduction, c.REDUCTION_KENDRA_MOTION),
    ):
        change = term(kendra + motion) - term(kendra)
        speed = speed + note(
            f"change of the {name}", change, Unit.ARCMINUTES_A_DAY, "I.5.6", term="gati-phala"
        )
    return note("Moon's speed", speed, Unit.ARCMINUTES_A_DAY, "I.5.6", term="bhukti")


@rule("I.5.7")
def rate_by_difference(before: Real, after: Real, ghatis: float = SPEED_INTERVAL) -> Real:
    """The speed in longitude or latitude, from two places a short time apart.

    The result is in minutes a day. It is found from places in degrees.
    """
    change = wrap(after - before) / MINUTE
    note(f"motion in {ghatis:g} ghaṭikās", change, Unit.ARCMINUTES, term="antara")
    motion = quotient(change * GHATIS_IN_DAY, ghatis)
    return note("daily motion", motion, Unit.ARCMINUTES_A_DAY, term="bhukti")


@rule("I.5.9-11")
def small_latitude_terms(mean: MeanPlaces) -> tuple[Real, ...]:
    """The six small terms of the Moon's latitude.

    The results are in seconds.
    """
    from_node, sun_anomaly = mean.moon - mean.node, mean.sun - mean.sun_apogee
    kendras = (
        mean.node - mean.apogee,
        mean.node + mean.apogee - 2 * mean.sun,
        mean.moon + mean.node - 2 * mean.apogee,
        from_node - sun_anomaly,
        mean.sun + mean.sun_apogee - mean.moon - mean.node,
        -from_node - sun_anomaly,
    )
    terms = []
    for n, (kendra, divisor) in enumerate(zip(kendras, c.SMALL_LATITUDE_TERMS, strict=True), 1):
        verse = "I.5.9, I.5.11" if n <= 4 else "I.5.10-11"
        mark = emended("its kendra is restored from three examples", when=n == 1)
        label = f"small term {n} of the latitude"
        terms.append(note(label, jya(kendra) / divisor, Unit.ARCSECONDS, verse, **mark))
    return tuple(terms)


def _with_small_terms(minutes: Real, mean: MeanPlaces) -> Real:
    for seconds in small_latitude_terms(mean):
        minutes = minutes + seconds / 60
    return note("Moon's latitude", minutes, Unit.ARCMINUTES, "I.5.8", term="śara")


@rule("I.5.8")
def syzygy_latitude(longitude: Real, mean: MeanPlaces) -> Real:
    """The Moon's latitude at new or full moon.

    The result is in minutes, positive to the north. The true Moon is in degrees.
    """
    main = jya(longitude - mean.node) / c.SYZYGY_LATITUDE
    remark = "the factor is 3 by the author's errata"
    note("main term of the latitude", main, Unit.ARCMINUTES, term="śara", remark=remark)
    return _with_small_terms(main, mean)


@rule("I.5.9-11")
def accurate_latitude(in_orbit: Real, longitude: Real, sun: Real, mean: MeanPlaces) -> Real:
    """The Moon's latitude at any time: that of I.2.38-39 with the six small terms.

    The result is in minutes, positive to the north. The inputs are in degrees: the Moon before and
    after the reduction, the true Sun, and the mean places.
    """
    return _with_small_terms(moon_latitude(in_orbit, longitude, mean.node, sun), mean)
