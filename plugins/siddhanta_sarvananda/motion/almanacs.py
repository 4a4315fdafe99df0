"""The sidereal Sun and Moon of the Ārya and Saura almanacs, from the book's own (II.3.11-23).

The book's Saura almanac is that of the Grahalāghava, and not of the Sūryasiddhānta.
"""

from typing import Literal, TypeAlias

from siddhanta import Body, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.line_marks import ours
from siddhanta_sarvananda.constants import almanacs as c
from siddhanta_sarvananda.motion.moon import MEAN_SPEED
from siddhanta_sarvananda.motion.orbits import entry
from siddhanta_sarvananda.trigonometry.tables import cos, quotient, sin
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

School: TypeAlias = Literal["arya", "saura"]
ALMANAC_BODIES = tuple(c.FROM_GRAHALAGHAVA)


def _linear(terms: tuple[float, float, float], cakras: Real, days: Real) -> Real:
    at_epoch, a_cakra, a_day = terms
    return at_epoch + a_cakra * cakras + a_day * days


@rule("II.3.12, II.3.18", Standing.CONVENTION)
def almanac_ayanamsa(school: School, cakras: Real, days: Real) -> Real:
    """The zero of an almanac's zodiac: the book's tropical mean Sun minus the almanac's.

    The result is in degrees.
    """
    ayanamsa = _linear(c.OFFSETS[school][Body.SUN], cakras, days)
    mark = ours("the book's tropical mean Sun minus the almanac's")
    return note("ayanāṃśa", ayanamsa, Unit.DEGREES, term="ayanāṃśa", **mark)


@rule("II.3.12-14, II.3.16, II.3.18-19")
def almanac_mean(school: School, body: Body, mean: Real, cakras: Real, days: Real) -> Real:
    """An almanac's sidereal mean Sun, Moon or lunar apogee.

    The result is in degrees. It is found from the book's own mean place without its secular bīja.
    """
    verse = "II.3.12-14" if school == "arya" else "II.3.18-19"
    offset = _linear(entry(c.OFFSETS[school], body), cakras, days)
    note(f"{body.label}: subtracted for the almanac", offset, Unit.DEGREES, verse)
    place = normalize(mean - offset)
    return note(
        f"{body.label}: almanac's mean place", place, Unit.LONGITUDE, verse, term="madhyama"
    )


@rule("II.3.14-15, II.3.20")
def almanac_sun(mean: Real) -> Real:
    """The true Sun of either almanac.

    The result is in sidereal degrees.
    """
    anomaly = normalize(mean - c.SUN_APOGEE)
    note("Sun's anomaly", anomaly, Unit.LONGITUDE, "II.3.14", term="kendra")
    equation = -c.SUN_EQUATION_MINUTES * MINUTE * sin(anomaly)
    note("Sun's equation", equation, Unit.DEGREES, "II.3.14", term="phala")
    sun = normalize(mean + equation)
    return note("almanac's true Sun", sun, Unit.LONGITUDE, "II.3.14", term="sphuṭa-ravi")


@rule("II.3.14-15, II.3.20")
def almanac_moon(mean: Real, apogee: Real) -> Real:
    """The true Moon of either almanac.

    The result is in sidereal degrees.
    """
    anomaly = normalize(mean - apogee)
    note("Moon's anomaly", anomaly, Unit.LONGITUDE, "II.3.15", term="kendra")
    equation = -c.MOON_EQUATION_DEGREES * sin(anomaly)
    note("Moon's equation", equation, Unit.DEGREES, "II.3.15", term="phala")
    moon = normalize(mean + equation)
    return note("almanac's true Moon", moon, Unit.LONGITUDE, "II.3.15", term="sphuṭendu")


@rule("II.3.15, II.3.20")
def almanac_moon_speed(anomaly: Real) -> Real:
    """The Moon's speed in either almanac.

    The result is in minutes a day. It is found from the mean anomaly in degrees.
    """
    speed = MEAN_SPEED - c.MOON_SPEED_MINUTES * cos(anomaly)
    return note("Moon's speed", speed, Unit.ARCMINUTES_A_DAY, "II.3.15", term="bhukti")


@rule("II.3.11")
def arya_tithi_lag(cakras: Real, relative_speed: Real) -> Real:
    """About how much later a tithi ends in the Ārya almanac than in the Saura.

    The result is in ghaṭikās. It is found from the Moon's speed minus the Sun's in minutes a day.
    """
    minutes = c.ARYA_LAG_MINUTES + cakras / c.CAKRAS_TO_A_MINUTE
    note("shortfall of the elongation", minutes, Unit.ARCMINUTES)
    return note("lag", quotient(GHATIS_IN_DAY * minutes, relative_speed), Unit.GHATIKAS)


@rule("II.3.21-23")
def arya_from_grahalaghava(body: Body, mean: Real, cakras: int, days: int) -> Real:
    """The Ārya mean Sun, Moon or lunar apogee from that of the Grahalāghava.

    The result is in sidereal degrees. The cakras and days are the Grahalāghava's own.
    """
    terms = entry(c.FROM_GRAHALAGHAVA, body)
    cakras = note("cakras", cakras - c.GRAHALAGHAVA_CAKRAS, verse="II.3.21", term="cakra")
    days = note("ahargaṇa", days - c.GRAHALAGHAVA_DAYS, verse="II.3.21", term="ahargaṇa")
    correction = _linear(terms, cakras, days)
    return normalize(mean + note("correction", correction, Unit.DEGREES, "II.3.22-23"))
