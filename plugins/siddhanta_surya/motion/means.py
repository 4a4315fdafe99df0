"""Mean places, apogees, nodes and the ayanāṃśa."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypeVar

from attrs import frozen

from siddhanta import About, Body, MeanMotion, Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Real, bhuja, floor, normalize, where, wrap
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS
from siddhanta.classical.revolutions import Revolutions
from siddhanta.derivation import is_recording
from siddhanta.line_marks import LineMark, ours
from siddhanta.rules import NO_VERSE
from siddhanta.wording import Lack
from siddhanta_surya.constants import elements
from siddhanta_surya.constants.elements import KALPA_YUGAS
from siddhanta_surya.constants.time import JOVIAN_CYCLE
from siddhanta_surya.marks import NAME
from siddhanta_surya.motion.days import DAYS_BEFORE_KALI, LANKA_LONGITUDE, kali_epoch

T = TypeVar("T")


def row_for(table: Mapping[Body, T], body: Body, what: str) -> T:
    """Return a body's row in one of the text's tables, or raise `Unsupported` if it has none."""
    try:
        return table[body]
    except KeyError:
        raise Unsupported(Lack(NAME, f"rule for the {what} of {body}")) from None


def _motion(count: int, yugas: int = 1) -> Revolutions:
    return Revolutions.after(Fraction(count, yugas), elements.YUGA_DAYS, DAYS_BEFORE_KALI)


_PLAIN = {body: _motion(count) for body, count in elements.REVOLUTIONS.items()}
# The bīja counts from the Kali epoch.
_WITH_BIJA = {
    body: Revolutions(motion.count + elements.BIJA.get(body, 0), motion.days, motion.at_epoch)
    for body, motion in _PLAIN.items()
}
_APOGEES = {body: _motion(n, KALPA_YUGAS) for body, n in elements.APOGEE_REVOLUTIONS.items()}
_NODES = {body: _motion(n, KALPA_YUGAS) for body, n in elements.NODE_REVOLUTIONS.items()}
_LIBRATION = _motion(elements.LIBRATIONS)
_BIJA_MARK = LineMark(
    standing=Standing.SECOND_HAND,
    remark="with the later bīja, as Burgess and Whitney give it; it counts from Kali",
)


def _revolutions(body: Body, bija: bool) -> Revolutions:
    return row_for(_WITH_BIJA if bija else _PLAIN, body, "motion")


def _name_of_mean_place(body: Body) -> tuple[str, str, str]:
    """Return the label, the verse and the book's term for a body's mean place."""
    if body in INNER_PLANETS:
        return f"śīghrocca of {body.label}", "1.54", "śīghra"
    if body in LUNAR_POINTS:
        return body.label, "1.54", "pāta" if body == Body.MOON_NODE else "mandocca"
    return f"mean {body.label}", "1.53", "madhya"


def _note_proportion(
    label: str, count: Fraction | int, verse: str, days: Real, period: str = "yuga"
) -> None:
    """Show the numbers of 1.53: revolutions, times days elapsed, over the days of the period."""
    if not is_recording():
        return
    yugas, verse_of_days = (1, "1.37") if period == "yuga" else (KALPA_YUGAS, "1.40")
    period_days, elapsed = yugas * elements.YUGA_DAYS, days + DAYS_BEFORE_KALI
    note(f"{label}: revolutions in a {period}", abs(int(count)), verse=verse, term="bhagaṇa")
    note(f"civil days in a {period}", period_days, verse=verse_of_days, term="kuvāsara")
    note("days since creation", elapsed, verse="1.53", term="dinarāśi")
    completed = floor(abs(int(count)) * elapsed / period_days)
    note("revolutions completed", completed, verse="1.53", term="bhagaṇa")


@rule("1.28-33, 1.53, 1.56-58, 1.67")
def mean_place(body: Body, jd: Real, bija: bool = False, meridian: float = LANKA_LONGITUDE) -> Real:
    """The mean longitude of a body, or the śīghrocca of Mercury or Venus.

    The result is a sidereal longitude in degrees.
    """
    days = jd - kali_epoch(meridian)
    longitude = _revolutions(body, bija).longitude(days)
    if not is_recording():
        return longitude
    label, verse, term = _name_of_mean_place(body)
    stated, stated_in = elements.REVOLUTIONS[body], elements.REVOLUTIONS_VERSES[body]
    _note_proportion(label, stated, stated_in, days)
    mark = LineMark()
    if bija and elements.BIJA.get(body):
        mark = _BIJA_MARK
        corrected = abs(stated + elements.BIJA[body])
        note("corrected revolutions in a yuga", corrected, verse=NO_VERSE, **mark)
    return note(label, longitude, Unit.LONGITUDE, verse, term=term, **mark)


@rule("1.29-33, 1.37")
def mean_daily_motion(body: Body, bija: bool = False) -> float:
    """The mean motion of a body, or of the śīghrocca of Mercury or Venus.

    The result is in arcminutes a day.
    """
    return 60 * _revolutions(body, bija).speed


@rule("1.41-42, 1.54")
def apogee_place(body: Body, jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The apogee of the Sun or a planet.

    The result is a sidereal longitude in degrees.
    """
    days = jd - kali_epoch(meridian)
    longitude = row_for(_APOGEES, body, "apogee").longitude(days)
    if not is_recording():
        return longitude
    verse = "1.41" if body in (Body.SUN, Body.MARS, Body.MERCURY) else "1.42"
    _note_proportion("apogee", elements.APOGEE_REVOLUTIONS[body], verse, days, "kalpa")
    return note("apogee", longitude, Unit.LONGITUDE, "1.54", term="mandocca")


@rule("1.42-44, 1.54")
def node_place(body: Body, jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The ascending node of a planet.

    The result is a sidereal longitude in degrees.
    """
    days = jd - kali_epoch(meridian)
    longitude = row_for(_NODES, body, "node").longitude(days)
    verse = "1.44" if body == Body.SATURN else "1.43"
    _note_proportion("node", elements.NODE_REVOLUTIONS[body], verse, days, "kalpa")
    return note("node", longitude, Unit.LONGITUDE, "1.54", term="pāta")


@rule("3.9-10")
def ayanamsa(jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The ayanāṃśa, which swings through 27° on either side in 7200 years.

    The result is in degrees, and is added to a sidereal longitude. The verses leave its sign to
    observation.
    """
    days = jd - kali_epoch(meridian)
    swing = note("argument of the libration", _LIBRATION.longitude(days), Unit.LONGITUDE, "3.9")
    acute = note("its acute arc", bhuja(swing), Unit.DEGREES, "3.10", term="dos")
    size = float(elements.LIBRATION_RATIO) * acute
    signed, mark = where(swing < 180, -size, size), ours("3.11 leaves the sign to observation")
    return note("ayanāṃśa", signed, Unit.DEGREES, "3.10", **mark)


@rule("3.10")
def tropical_place(longitude: Real, ayanamsa: Real) -> Real:
    """The longitude from the equinox, from which declinations and shadows are found.

    The given longitude is sidereal. All values are in degrees.
    """
    return note("tropical longitude", normalize(longitude + ayanamsa), Unit.LONGITUDE)


@rule("3.11-12")
def ayanamsa_by_shadow(shadow_sun: Real, computed_sun: Real) -> Real:
    """The ayanāṃśa as it is observed: the Sun found from its shadow, minus the computed Sun.

    All values are in degrees.
    """
    return note("ayanāṃśa", wrap(shadow_sun - computed_sun), Unit.DEGREES)


def jupiter_signs(jd: Real, bija: bool, meridian: float) -> Real:
    """Return the signs that the mean Jupiter has passed since Kali, whose first year is Vijaya."""
    return _revolutions(Body.JUPITER, bija).speed / 30 * (jd - kali_epoch(meridian))


@frozen
class JovianYear:
    number: Real
    begins_jd: Real
    length: float


@rule("1.55")
def jovian_year(jd: Real, bija: bool = False, meridian: float = LANKA_LONGITUDE) -> JovianYear:
    """The current year of Jupiter's sixty, counted from Vijaya, with its start and its days."""
    signs = floor(jupiter_signs(jd, bija, meridian))
    mark = _BIJA_MARK if bija else LineMark()
    note("signs passed by the mean Jupiter", signs, term="rāśi", **mark)
    length = 30 / _revolutions(Body.JUPITER, bija).speed
    return JovianYear(signs % JOVIAN_CYCLE + 1, kali_epoch(meridian) + signs * length, length)


class OwnMeans(MeanMotion):
    """The text's mean motions, in the form in which another text's can replace them."""

    about = About(name=NAME, title="Sūryasiddhānta")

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
