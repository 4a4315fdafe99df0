"""The yuga, the count of days, the mean longitudes and the ayanāṃśa."""

from typing import Literal

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, absolute, wrap
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.classical.revolutions import Revolutions
from siddhanta.derivation import is_recording
from siddhanta.line_marks import ours
from siddhanta.rules import NO_VERSE
from siddhanta_tantrasangraha.constants import TRANSLATED
from siddhanta_tantrasangraha.constants import elements as c

AyanamsaRule = Literal["observed", "siddhanta"]

YEARS_IN_A_YUGA = c.REVOLUTIONS[Body.SUN]
YEAR = c.CIVIL_DAYS / YEARS_IN_A_YUGA
EPOCH = c.KALI_DAY_NUMBER - 0.25 - c.MERIDIAN / 360
"""Mean sunrise at Laṅkā on the first day of Kali, as a Julian day."""
KALI_YEARS_BEFORE_SAKA = 3179
MOTIONS = {
    body: Revolutions(count, c.CIVIL_DAYS, c.DHRUVAS.get(body, 0))
    for body, count in c.REVOLUTIONS.items()
}

_FRIDAY = 5
_TERMS = {Body.MOON_APOGEE: "candrocca", Body.MOON_NODE: "pāta"}
_ADDED = "added, as the verse says; the translation subtracts it"
_DHRUVA_REMARKS = {
    Body.MOON: _ADDED,
    Body.MOON_APOGEE: _ADDED,
    Body.MARS: _ADDED,
    Body.MOON_NODE: "as in the verse; the translation has 6s 2°20′",
}


@rule("1.19-22")
def yuga_counts() -> dict[str, int]:
    """The months and days of a yuga, which follow from the revolutions and the civil days."""
    lunar_months = c.REVOLUTIONS[Body.MOON] - YEARS_IN_A_YUGA
    return {
        "solar months": 12 * YEARS_IN_A_YUGA,
        "intercalary months": lunar_months - 12 * YEARS_IN_A_YUGA,
        "tithis": 30 * lunar_months,
        "omitted days": 30 * lunar_months - c.CIVIL_DAYS,
        "civil days": c.CIVIL_DAYS,
    }


@rule("1.23-26")
def ahargana(jd: Real) -> Real:
    """The days since Kali began, at mean sunrise at Laṅkā on Friday 18 February 3102 BCE."""
    return note("ahargaṇa", jd - EPOCH, Unit.DAYS, remark="Laṅkā's longitude is a modern value")


@rule("1.23-26")
def ahargana_of_lunar_date(
    kali_years: int, months: int, tithis: int, weekday: int | None = None
) -> int:
    """The days since Kali began, from the elapsed years, months since Caitra, and tithis.

    A weekday (0 is Sunday) corrects the count.
    """
    if weekday is not None and not 0 <= weekday <= 6:
        raise InputError("A weekday must be from 0, for Sunday, to 6.")
    yuga = yuga_counts()
    solar = note("solar months", 12 * kali_years + months, term="sauramāsa")
    extra = solar * yuga["intercalary months"] // yuga["solar months"]
    all_tithis = 30 * (solar + note("intercalary months", extra, term="adhimāsa")) + tithis
    omitted = note("tithis", all_tithis) * yuga["omitted days"] // yuga["tithis"]
    days = all_tithis - note("omitted days", omitted, term="avama")
    if weekday is not None:
        shift = (weekday - _FRIDAY - days + 3) % 7 - 3
        days += note("correction for the weekday", shift, verse=NO_VERSE, **ours("as is usual"))
    return note("ahargaṇa", days, Unit.DAYS)


@rule("1.15-19, 1.26-28, 1.35-39")
def mean_longitude(body: Body, ahargana: Real) -> Real:
    """The mean longitude. For Mercury and Venus it is the planet's own, and not a śīghrocca's.

    The ahargaṇa is the days since Kali began. The result is in sidereal degrees.
    """
    if body not in MOTIONS:
        raise InputError(f"The Tantrasaṅgraha gives no revolutions for {body}.")
    motion = MOTIONS[body]
    if not is_recording():
        return motion.longitude(ahargana)
    count, name = float(motion.count), body.label
    note(f"revolutions in a yuga: {name}", count, verse="1.15-19", term="paryaya")
    note(f"revolutions since Kali began: {name}", count * ahargana / c.CIVIL_DAYS, verse="1.26-28")
    if motion.at_epoch:
        start, remark = float(motion.at_epoch), _DHRUVA_REMARKS.get(body, "")
        label = f"place when Kali began: {name}"
        note(label, start, Unit.LONGITUDE, "1.35-38", term="dhruva", remark=remark)
    label, term = name if body in LUNAR_POINTS else f"mean {name}", _TERMS.get(body, "madhyama")
    return note(label, motion.longitude(ahargana), Unit.LONGITUDE, "1.26-28", term=term)


@rule("1.40")
def apogee(body: Body) -> float:
    """The fixed apogee of the Sun or a planet, in sidereal degrees."""
    if body not in c.APOGEES:
        raise InputError(f"Name the Sun or one of the five planets, and not {body}.")
    return note(f"apogee of {body.label}", float(c.APOGEES[body]), Unit.LONGITUDE, term="mandocca")


@rule("7.5-6", Standing.SECOND_HAND)
def node(body: Body) -> float:
    """The fixed ascending node of a planet, in sidereal degrees."""
    if body not in c.NODES:
        raise InputError(f"Name one of the five planets, and not {body}.")
    longitude = float(c.NODES[body])
    return note("ascending node", longitude, Unit.LONGITUDE, term="pāta", remark=TRANSLATED)


@rule("3.31-35, JM 44", Standing.CONVENTION)
def ayanamsa(ahargana: Real, method: AyanamsaRule = "observed") -> Real:
    """The ayanāṃśa: Parameśvara's measurement carried on, or the siddhāntas' libration.

    The ahargaṇa is the days since Kali began. The result is in degrees.
    """
    years, rate = ahargana / YEAR, c.PRECESSION / 60
    if method == "observed":
        degrees = c.OBSERVED_AYANAMSA + rate * (years - c.OBSERVED_YEAR)
        verse, remark = "JM 44", "Parameśvara's value, which Nīlakaṇṭha adopts in another work"
    else:
        greatest, moved = c.GREATEST_AYANAMSA, rate * (years - c.YEAR_OF_NO_AYANAMSA)
        degrees = greatest - absolute(wrap(moved - greatest, 4 * greatest))
        verse, remark = "3.31-35", "the book names no zero year: we take the Sūryasiddhānta's"
    return note("ayanāṃśa", degrees, Unit.DEGREES, verse, remark=remark)
