"""The yuga, the count of days and the mean longitudes."""

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.bodies import INNER_PLANETS, LUNAR_POINTS
from siddhanta.classical.revolutions import Revolutions
from siddhanta.dates import KALI_JDN
from siddhanta.derivation import is_recording
from siddhanta.rules import NO_VERSE
from siddhanta_aryabhatiya.constants import elements, others

YEARS_IN_A_YUGA = elements.REVOLUTIONS[Body.SUN]
YEAR = elements.CIVIL_DAYS / YEARS_IN_A_YUGA
LANKA_LONGITUDE = float(elements.MERIDIAN)
"""The meridian of Ujjain, east of Greenwich. This is a modern value."""

_FRIDAY = 5
_TERMS = {Body.MOON_APOGEE: "candrocca", Body.MOON_NODE: "pāta", Body.MERCURY: "", Body.VENUS: ""}
_MOTIONS = {
    body: Revolutions.after(count, elements.CIVIL_DAYS, elements.YUGA_ELAPSED * elements.CIVIL_DAYS)
    for body, count in elements.REVOLUTIONS.items()
}


@rule("3.1-6")
def yuga_counts() -> dict[str, int]:
    """The years, months and days of a yuga, which follow from the revolutions."""
    lunar_months = elements.REVOLUTIONS[Body.MOON] - YEARS_IN_A_YUGA
    solar_months = others.MONTHS_IN_A_YEAR * YEARS_IN_A_YUGA
    tithis = others.DAYS_IN_A_MONTH * lunar_months
    return {
        "years": YEARS_IN_A_YUGA,
        "years of Jupiter": others.MONTHS_IN_A_YEAR * elements.REVOLUTIONS[Body.JUPITER],
        "solar months": solar_months,
        "lunar months": lunar_months,
        "intercalary months": lunar_months - solar_months,
        "sidereal days": elements.EARTH_ROTATIONS,
        "civil days": elements.CIVIL_DAYS,
        "tithis": tithis,
        "omitted days": tithis - elements.CIVIL_DAYS,
        "vyatīpātas": 2 * (elements.REVOLUTIONS[Body.MOON] + YEARS_IN_A_YUGA),
    }


@rule("3.3-4")
def conjunctions_in_yuga(first: Body, second: Body) -> int:
    """The mean conjunctions of two bodies in a yuga. With an ucca they are its epicycle's turns."""
    return abs(int(_motion(first).count - _motion(second).count))


def _motion(body: Body) -> Revolutions:
    if body not in _MOTIONS:
        raise InputError(f"The Āryabhaṭīya gives no revolutions for {body}.")
    return _MOTIONS[body]


@rule("1.5, 3.7-8, 3.10")
def long_times() -> dict[str, int]:
    """The yuga, the manu and the kalpa, and the time that had passed before the work.

    The results are in solar years.
    """
    whole_yugas = others.MANUS_ELAPSED * others.YUGAS_IN_A_MANU + others.WHOLE_YUGAS_ELAPSED
    return {
        "yuga": YEARS_IN_A_YUGA,
        "manu": others.YUGAS_IN_A_MANU * YEARS_IN_A_YUGA,
        "kalpa": others.MANUS_IN_A_KALPA * others.YUGAS_IN_A_MANU * YEARS_IN_A_YUGA,
        "kalpa to Kali": int((whole_yugas + elements.YUGA_ELAPSED) * YEARS_IN_A_YUGA),
        "Kali to the work": others.KALI_YEAR_OF_WORK,
    }


def kali_epoch(meridian: float) -> float:
    """The Julian day of mean sunrise, a quarter of a day before noon, on the first day of Kali."""
    return KALI_JDN - 0.25 - meridian / 360


@rule("1.4, 3.11")
def ahargana(jd: Real, meridian: float = LANKA_LONGITUDE) -> Real:
    """The days since Kali began, at mean sunrise at Laṅkā on Friday 18 February 3102 BCE."""
    remark = "the longitude of Laṅkā is a modern value: see the option meridian"
    return note("ahargaṇa", jd - kali_epoch(meridian), Unit.DAYS, "1.4", remark=remark)


@rule("3.6", Standing.CONVENTION)
def ahargana_of_lunar_date(
    kali_years: int, months: int, tithis: int, weekday: int | None = None
) -> int:
    """The days since Kali began, by proportion from the yuga's intercalary months and omitted days.

    The verse gives the totals, and the proportions are the usual ones of other texts.
    Years, months from Caitra and tithis are elapsed. A weekday (0 is Sunday) corrects the count.
    """
    if weekday is not None and not 0 <= weekday <= 6:
        raise InputError("A weekday must be from 0, for Sunday, to 6.")
    yuga = yuga_counts()
    solar = note("solar months", others.MONTHS_IN_A_YEAR * kali_years + months, term="ravimāsa")
    extra = solar * yuga["intercalary months"] // yuga["solar months"]
    note("intercalary months", extra, term="adhimāsa")
    all_tithis = note("tithis", others.DAYS_IN_A_MONTH * (solar + extra) + tithis)
    omitted = all_tithis * yuga["omitted days"] // yuga["tithis"]
    note("omitted days", omitted, term="tithipralaya")
    days = all_tithis - omitted
    if weekday is not None:
        shift = (weekday - _FRIDAY - days + 3) % 7 - 3
        days += note("correction for the weekday", shift, verse=NO_VERSE, remark="as is usual")
    return note("ahargaṇa", days, Unit.DAYS)


@rule("1.3-4")
def mean_longitude(body: Body, ahargana: Real) -> Real:
    """The mean longitude; for Mercury and Venus, that of the śīghrocca.

    The ahargaṇa is the days since Kali began, and the result is in sidereal degrees.
    """
    motion = _motion(body)
    verse = "1.4" if body in (*INNER_PLANETS, *LUNAR_POINTS) else "1.3"
    if is_recording():
        count = float(motion.count)
        note(f"revolutions in a yuga: {body.label}", count, verse=verse, term="bhagaṇa")
        note("civil days in a yuga", elements.CIVIL_DAYS, Unit.DAYS, "3.5", term="bhūdivasa")
        note("revolutions since Kali began", count * ahargana / elements.CIVIL_DAYS, verse=verse)
        if motion.at_epoch:
            note("place when Kali began", float(motion.at_epoch), Unit.LONGITUDE, "1.5")
    term = _TERMS.get(body, "madhya")
    return note(name_of_mean(body), motion.longitude(ahargana), Unit.LONGITUDE, verse, term=term)


def name_of_mean(body: Body) -> str:
    if body in INNER_PLANETS:
        return f"śīghrocca of {body.label}"
    return body.label if body in LUNAR_POINTS else f"mean {body.label}"
