"""The Moon of I.2, and the two coarser ones for almanacs. Each term is in minutes."""

from attrs import frozen

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.line_marks import LineMark, commentary, emended
from siddhanta_sarvananda.constants import moon as c
from siddhanta_sarvananda.constants.mean_motions import DAILY_MOTIONS
from siddhanta_sarvananda.marks import UNMARKED
from siddhanta_sarvananda.trigonometry.tables import jya, kotijya
from siddhanta_sarvananda.units import MINUTE

MEAN_SPEED = DAILY_MOTIONS[Body.MOON]


@frozen(eq=False)
class Kendras:
    """The arguments of the four terms, in degrees."""

    evection: Real
    centre: Real
    variation: Real
    reduction: Real
    """Twice the distance from the node."""


@frozen(eq=False)
class Moon:
    """The true Moon and the kendras that led to it, in degrees."""

    kendras: Kendras
    in_orbit: Real
    """Before the reduction to the ecliptic."""
    longitude: Real


def evection_term(kendra: Real) -> Real:
    return -jya(kendra) / c.EVECTION


def centre_term(kendra: Real) -> Real:
    return -jya(kendra) / c.CENTRE * 60 + jya(2 * kendra) / c.SECOND_CENTRE / 60


def variation_term(kendra: Real) -> Real:
    return -jya(kendra) / c.PARALLACTIC + jya(2 * kendra) / c.VARIATION


def reduction_term(kendra: Real) -> Real:
    return -jya(kendra) / c.REDUCTION


_TERMS = {
    "annual equation": "vārṣika",
    "evection": "cyuti",
    "centre": "manda",
    "equation of centre": "manda",
    "variation": "tithi",
    "reduction": "kakṣā",
}
DAMAGED_CENTRE = emended("I.2.32 is damaged in the e-text, and restored from its example")


def noted_kendra(name: str, angle: Real, verse: str) -> Real:
    kendra = normalize(angle)
    return note(
        f"kendra of the {name}", kendra, Unit.LONGITUDE, verse, term=f"{_TERMS[name]}-kendra"
    )


def noted_term(name: str, minutes: Real, verse: str, mark: LineMark = UNMARKED) -> Real:
    """Record a term that is in minutes, and return it in degrees."""
    note(name, minutes, Unit.ARCMINUTES, verse, term=f"{_TERMS[name]}-phala", **mark)
    return minutes * MINUTE


def vary_and_reduce(moon: Real, sun: Real, node: Real, evection: Real, centre: Real) -> Moon:
    """The last two steps, which I.5 takes over unchanged. `evection` and `centre` are kendras."""
    elongation = noted_kendra("variation", moon - sun, "I.2.33")
    in_orbit = normalize(moon + noted_term("variation", variation_term(elongation), "I.2.33"))
    note("Moon in its orbit", in_orbit, Unit.LONGITUDE, "I.2.33", term="vikakṣendu")
    from_node = noted_kendra("reduction", 2 * (in_orbit - node), "I.2.34")
    longitude = normalize(in_orbit + noted_term("reduction", reduction_term(from_node), "I.2.34"))
    note("true Moon", longitude, Unit.LONGITUDE, "I.2.34", term="sphuṭendu")
    return Moon(Kendras(evection, centre, elongation, from_node), in_orbit, longitude)


def _with_annual_term(mean_moon: Real, sun_equation: Real, mark: LineMark = UNMARKED) -> Real:
    minutes = -sun_equation / MINUTE / c.ANNUAL_SHARE_OF_SUN
    return mean_moon + noted_term("annual equation", minutes, "I.2.30", mark)


@rule("I.2.30-34")
def simple_moon(mean_moon: Real, apogee: Real, node: Real, sun: Real, sun_equation: Real) -> Moon:
    """The Moon with the annual equation, evection, centre, variation and reduction.

    All angles are in degrees. The Sun is the true one.
    """
    moon = _with_annual_term(mean_moon, sun_equation)
    anomaly = noted_kendra("centre", moon - apogee, "I.2.31")
    evection = noted_kendra("evection", 2 * (moon - sun) - anomaly, "I.2.31")
    moon = moon + noted_term("evection", evection_term(evection), "I.2.31")
    moon = moon + noted_term("equation of centre", centre_term(anomaly), "I.2.32", DAMAGED_CENTRE)
    return vary_and_reduce(moon, sun, node, evection, anomaly)


def _speed_of_centre(anomaly: Real) -> Real:
    second = kotijya(2 * anomaly) / c.SPEED_SECOND_CENTRE
    return MEAN_SPEED - kotijya(anomaly) / c.SPEED_CENTRE + second


@rule("I.2.35-36")
def simple_moon_speed(kendras: Kendras) -> Real:
    """The Moon's speed from the cosines of its kendras.

    The result is in minutes a day.
    """
    speed = (
        _speed_of_centre(kendras.centre)
        - kotijya(kendras.evection) / c.SPEED_EVECTION
        + kotijya(2 * kendras.variation) / c.SPEED_VARIATION
        - kotijya(kendras.reduction) / c.SPEED_REDUCTION
    )
    return note("Moon's speed", speed, Unit.ARCMINUTES_A_DAY, term="bhukti")


def _with_centre(mean_moon: Real, apogee: Real, sun_equation: Real, share: float) -> Real:
    mark = commentary("the verse names the centre alone, and its example keeps this too")
    moon = _with_annual_term(mean_moon, sun_equation, mark)
    centre = share * centre_term(noted_kendra("centre", moon - apogee, "I.2.31"))
    moon = moon + noted_term("equation of centre", centre, "", DAMAGED_CENTRE)
    return note("true Moon", normalize(moon), Unit.LONGITUDE, term="sphuṭendu")


@rule("I.2.37")
def sthula_moon(mean_moon: Real, apogee: Real, sun_equation: Real) -> Real:
    """The coarse Moon, without evection, variation or reduction.

    All angles are in degrees.
    """
    return _with_centre(mean_moon, apogee, sun_equation, 1.0)


@rule("I.2.37")
def sthula_moon_speed(anomaly: Real) -> Real:
    """The speed of the coarse Moon.

    The result is in minutes a day. It is found from the kendra of the centre in degrees.
    """
    return note("Moon's speed", _speed_of_centre(anomaly), Unit.ARCMINUTES_A_DAY, term="bhukti")


@rule("II.3.17")
def four_fifths_moon(mean_moon: Real, apogee: Real, sun_equation: Real) -> Real:
    """The Moon with four fifths of the equation of centre, which keeps the traditional tithis.

    All angles are in degrees.
    """
    return _with_centre(mean_moon, apogee, sun_equation, c.REDUCED_CENTRE_SHARE)


@rule("I.2.38-39")
def moon_latitude(in_orbit: Real, longitude: Real, node: Real, sun: Real) -> Real:
    """The Moon's latitude, in two terms.

    The result is in minutes, positive to the north. The inputs are in degrees: the Moon before and
    after the reduction, the mean node and the true Sun.
    """
    first = jya(in_orbit - node) / c.LATITUDE
    note("first term of the latitude", first, Unit.ARCMINUTES, "I.2.38", term="bāṇa")
    second = jya(longitude + node - 2 * sun) / c.SECOND_LATITUDE
    mark = commentary("in minutes, where the verse says seconds")
    note("second term of the latitude", second, Unit.ARCMINUTES, "I.2.39", term="śuddhi", **mark)
    return note("sum of the two terms", first + second, Unit.ARCMINUTES, "I.2.39", term="śara")
