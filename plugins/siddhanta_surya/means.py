"""Mean places, apogees, nodes and the ayanāṃśa."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypeVar

from attrs import frozen

from siddhanta import Body, MeanMotion, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, bhuja, floor, where
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS
from siddhanta.classical.revolutions import Revolutions
from siddhanta_surya.constants import elements
from siddhanta_surya.constants.time import JOVIAN_CYCLE
from siddhanta_surya.days import DAYS_BEFORE_KALI, LANKA_LONGITUDE, kali_epoch

T = TypeVar("T")


def entry(table: Mapping[Body, T], body: Body, what: str) -> T:
    """A body's row in one of the text's tables, or `Unsupported`."""
    try:
        return table[body]
    except KeyError:
        raise Unsupported(f"suryasiddhanta has no rule for the {what} of {body}") from None


def _motion(count: int, yugas: int = 1) -> Revolutions:
    return Revolutions.after(Fraction(count, yugas), elements.YUGA_DAYS, DAYS_BEFORE_KALI)


_PLAIN = {body: _motion(count) for body, count in elements.REVOLUTIONS.items()}
# The bīja counts from the Kali epoch.
_WITH_BIJA = {
    body: Revolutions(motion.count + elements.BIJA.get(body, 0), motion.days, motion.at_epoch)
    for body, motion in _PLAIN.items()
}
_APOGEES, _NODES = (
    {body: _motion(count, elements.KALPA_YUGAS) for body, count in counts.items()}
    for counts in (elements.APOGEE_REVOLUTIONS, elements.NODE_REVOLUTIONS)
)
_LIBRATION = _motion(elements.LIBRATIONS)
_LABELS = {
    **{body: f"mean {body.label}" for body in _PLAIN},
    **{body: f"śīghrocca of {body.label}" for body in INNER_PLANETS},
    **{body: body.label for body in LUNAR_POINTS},
}


def _revolutions(body: Body, bija: bool) -> Revolutions:
    return entry(_WITH_BIJA if bija else _PLAIN, body, "motion")


@rule("1.28-33, 1.53, 1.56-58, 1.67")
def mean_place(body: Body, jd: Real, bija: bool = False, meridian: float = LANKA_LONGITUDE) -> Real:
    """The mean longitude of a body, or the śīghrocca of Mercury or Venus.

    Sidereal degrees.
    """
    longitude = _revolutions(body, bija).longitude(jd - kali_epoch(meridian))
    return note(_LABELS[body], longitude, Unit.LONGITUDE)


@rule("1.29-33, 1.37")
def mean_daily_motion(body: Body, bija: bool = False) -> float:
    """The mean motion of a body, or of the śīghrocca of Mercury or Venus.

    Arcminutes a day.
    """
    return 60 * _revolutions(body, bija).speed


@rule("1.41-42, 1.54")
def apogee_place(body: Body, jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The apogee of the Sun or a planet.

    Sidereal degrees.
    """
    days = jd - kali_epoch(meridian)
    return note("apogee", entry(_APOGEES, body, "apogee").longitude(days), Unit.LONGITUDE)


@rule("1.42-44, 1.54")
def node_place(body: Body, jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The ascending node of a planet.

    Sidereal degrees.
    """
    days = jd - kali_epoch(meridian)
    return note("node", entry(_NODES, body, "node").longitude(days), Unit.LONGITUDE)


@rule("3.9-12")
def ayanamsa(jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The ayanāṃśa, which swings through 27° on either side in 7200 years.

    Degrees, to be added to a sidereal longitude. The verses leave its sign to observation.
    """
    days = jd - kali_epoch(meridian)
    swing = note("argument of the libration", _LIBRATION.longitude(days), Unit.LONGITUDE)
    size = float(elements.LIBRATION_RATIO) * note("its bhuja", bhuja(swing), Unit.DEGREES)
    return note("ayanāṃśa", where(swing < 180, -size, size), Unit.DEGREES)


def jupiter_signs(jd: Real, bija: bool, meridian: float) -> Real:
    """The signs that the mean Jupiter has passed since Kali."""
    return _revolutions(Body.JUPITER, bija).speed / 30 * (jd - kali_epoch(meridian))


@frozen
class JovianYear:
    number: Real
    begins_jd: Real
    length: float


@rule("1.55")
def jovian_year(jd: Real, bija: bool = False, meridian: float = LANKA_LONGITUDE) -> JovianYear:
    """The current year of Jupiter's sixty, counted from Vijaya, with its start and its days."""
    signs = note("signs passed by the mean Jupiter", floor(jupiter_signs(jd, bija, meridian)))
    length = 30 / _revolutions(Body.JUPITER, bija).speed
    return JovianYear(signs % JOVIAN_CYCLE + 1, kali_epoch(meridian) + signs * length, length)


class OwnMeans(MeanMotion):
    """The text's mean motions, in the form in which another text's can replace them."""

    def __init__(self, bija: bool, meridian: float) -> None:
        self._bija, self._meridian = bija, meridian

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return mean_place(body, jd, self._bija, self._meridian)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return _revolutions(body, self._bija).speed + 0.0 * jd

    def apogee(self, body: Body, jd: Real) -> Real:
        if body == Body.MOON:
            return self.mean_longitude(Body.MOON_APOGEE, jd)
        return apogee_place(body, jd, self._meridian)

    def node(self, body: Body, jd: Real) -> Real:
        if body == Body.MOON:
            return self.mean_longitude(Body.MOON_NODE, jd)
        return node_place(body, jd, self._meridian)

    def ayanamsa(self, jd: Real) -> Real:
        return ayanamsa(jd, self._meridian)
