"""The limbs of the almanac, and the solar and lunar measures of time. Longitudes are sidereal."""

from typing import Literal

from attrs import frozen

from siddhanta import Body, Equations, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.classical.syzygies import elongation
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import BY_ROOT_FINDER, ours
from siddhanta_surya.constants import elements, time
from siddhanta_surya.iteration import Passes, settle
from siddhanta_surya.sphere.discs import discs_at
from siddhanta_surya.sphere.stars import NAKSATRAS
from siddhanta_surya.units import NADIS

_TITHIS = 360 * 60 // time.TITHI_SPAN
_KARANAS = 2 * _TITHIS
_START_OF_LIBRA, _START_OF_CAPRICORN = 180, 270
_REPEATED = ours("the verse makes one step, and we repeat it")


@frozen
class Limb:
    number: int
    gone: float
    to_come: float


@rule("2.64-66, 2.69, 14.12")
def limb(arc: float, span: float, speed: float) -> Limb:
    """Which division of the circle is current, and its time past and to come, by one linear step.

    The arc is in degrees, the span of one division in arcminutes, and the speed in arcminutes a
    day. The times are in ghaṭikās.
    """
    if span <= 0 or speed == 0:
        raise InputError("The span must be greater than zero, and the speed must not be zero.")
    whole, part = divmod(60 * float(normalize(arc)), span)
    gone, to_come = (part, span - part) if speed > 0 else (span - part, part)
    return Limb(int(whole) + 1, NADIS * gone / abs(speed), NADIS * to_come / abs(speed))


@rule("2.64")
def naksatra_of(source: Equations, body: Body, jd: float) -> Limb:
    """The nakṣatra of any body, counted from Aśvinī.

    The times past and to come are in ghaṭikās, and are found by one linear step.
    """
    with unrecorded():
        longitude, speed = source.longitude(body, jd), source.speed(body, jd)
    note("true longitude", longitude, Unit.LONGITUDE, term="sphuṭa")
    note("true speed", 60 * speed, Unit.ARCMINUTES_A_DAY, term="bhukti")
    return limb(float(longitude), time.NAKSATRA_SPAN, float(60 * speed))


@rule("2.67-68")
def karana_name(number: int) -> str:
    """The name of one of the month's sixty half tithis."""
    if not 1 <= number <= _KARANAS:
        raise InputError(f"The karaṇas run from 1 to {_KARANAS}, and {number} is not among them.")
    return (time.FIRST_KARANA, *(time.MOVABLE_KARANAS * 8), *time.LAST_KARANAS)[number - 1]


@frozen
class Pancanga:
    tithi: Limb
    karana: Limb
    karana_name: str
    naksatra: Limb
    yoga: Limb


@rule("2.64-69, 14.12")
def pancanga(source: Equations, jd: float) -> Pancanga:
    """The tithi, karaṇa, nakṣatra and yoga of an instant.

    The times past and to come are in ghaṭikās. They are found by one linear step, as in the verses.
    """
    with unrecorded():
        sun, moon = (float(source.longitude(body, jd)) for body in (Body.SUN, Body.MOON))
        slow, fast = (float(60 * source.speed(body, jd)) for body in (Body.SUN, Body.MOON))
    for name, longitude, speed in (("Sun", sun, slow), ("Moon", moon, fast)):
        note(f"true {name}", longitude, Unit.LONGITUDE, "2.45", term="sphuṭa")
        note(f"true speed of the {name}", speed, Unit.ARCMINUTES_A_DAY, "2.49", term="bhukti")
    karana = limb(moon - sun, time.TITHI_SPAN / 2, fast - slow)
    return Pancanga(
        limb(moon - sun, time.TITHI_SPAN, fast - slow),
        karana,
        karana_name(karana.number),
        limb(moon, time.NAKSATRA_SPAN, fast),
        limb(moon + sun, time.NAKSATRA_SPAN, fast + slow),
    )


@rule("2.64-66, 2.69", Standing.CONVENTION)
def limb_end(
    source: Equations,
    kind: Literal["tithi", "karana", "naksatra", "yoga"],
    number: int,
    near_jd: float,
) -> Real:
    """The nearest end of a tithi, karaṇa, nakṣatra or yoga, by repeating the linear step."""
    span, sun_share, verse = {
        "tithi": (time.TITHI_SPAN, -1, "2.66"),
        "karana": (time.TITHI_SPAN // 2, -1, "2.69"),
        "naksatra": (time.NAKSATRA_SPAN, 0, "2.64"),
        "yoga": (time.NAKSATRA_SPAN, 1, "2.65"),
    }[kind]
    count = 360 * 60 // span
    if not 1 <= number <= count:
        raise InputError(f"The {kind} runs from 1 to {count}, and {number} is not among them.")

    def step(jd: Real) -> Real:
        arc = source.longitude(Body.MOON, jd) + sun_share * source.longitude(Body.SUN, jd)
        speed = source.speed(Body.MOON, jd) + sun_share * source.speed(Body.SUN, jd)
        return jd + wrap(number * span / 60 - arc) / speed

    with unrecorded():
        first = step(near_jd)
    shown = Passes("end", Unit.JULIAN_DAY, verse, mark=_REPEATED)
    return settle(step, near_jd, (first - 5, first + 5), shown)


@frozen
class Sankranti:
    jd: Real
    kind: Literal["viṣuva", "ayana", "viṣṇupadī"] | None
    """Four entries have no name: the text's ṣaḍaśītimukhas lie well within their signs."""
    holy_nadis: Real
    """The holy time before the entry, and again after it."""


@rule("14.3, 14.7-8, 14.11")
def sankranti(source: Equations, sign: int, near_jd: float) -> Sankranti:
    """The nearest entry of the true sidereal Sun into a sign, with its holy time.

    Sign 0 is Meṣa. The holy time, in ghaṭikās, is that in which half the Sun's disc passes.
    """
    if not 0 <= sign < 12:
        raise InputError(f"The signs run from 0 (Meṣa) to 11, and {sign} is not among them.")

    def step(jd: Real) -> Real:
        return jd + wrap(30 * sign - source.longitude(Body.SUN, jd)) / source.speed(Body.SUN, jd)

    with unrecorded():
        first = step(near_jd)
    shown = Passes("entry", Unit.JULIAN_DAY, "14.7-8", "saṅkrānti", mark=BY_ROOT_FINDER)
    jd = settle(step, near_jd, (first - 20, first + 20), shown)
    with unrecorded():
        disc, speed = discs_at(source, jd).sun, 60 * source.speed(Body.SUN, jd)
    holy = NADIS * note("disc of the Sun", disc, Unit.ARCMINUTES, "14.11", term="māna") / 2 / speed
    if sign % 3:
        return Sankranti(jd, "viṣṇupadī" if sign % 3 == 1 else None, holy)
    return Sankranti(jd, "ayana" if sign % 2 else "viṣuva", holy)


@rule("14.4-6")
def sadasitimukhas() -> tuple[int, ...]:
    """The four points 86° apart. The days from the last to Libra belong to the ancestors.

    They are sidereal longitudes in degrees.
    """
    return tuple((_START_OF_LIBRA + time.SADASITI * number) % 360 for number in (1, 2, 3, 4))


@frozen
class SolarDate:
    month: int
    day: int
    """A solar day is one degree of the Sun's motion."""
    season: str
    course: Literal["northward", "southward"]
    of_the_ancestors: bool


@rule("14.6, 14.9-10")
def solar_measure(longitude: float) -> SolarDate:
    """The solar month and day, the season and the half year, from the sidereal Sun.

    The longitude is in degrees, and month 1 is Meṣa.
    """
    degrees = int(normalize(longitude))
    from_solstice = (degrees - _START_OF_CAPRICORN) % 360
    return SolarDate(
        degrees // 30 + 1,
        degrees % 30 + 1,
        time.SEASONS[from_solstice * len(time.SEASONS) // 360],
        "northward" if from_solstice < 180 else "southward",
        sadasitimukhas()[-1] <= degrees < _START_OF_LIBRA,
    )


@rule("14.15-17")
def month_name(longitude: float) -> str:
    """The name of a lunar month, from the Moon's nakṣatra when it is full.

    The longitude is sidereal, in degrees. Jupiter's twelve years are named in the same way, from
    its longitude at its heliacal rising or setting.
    """
    names = [
        name
        for number, name in enumerate(time.MONTHS_FROM_KARTTIKA, 1)
        for _ in range(3 if number in time.MONTHS_WITH_THREE_NAKSATRAS else 2)
    ]
    passed = int(60 * normalize(longitude) // time.NAKSATRA_SPAN)
    return names[(passed - NAKSATRAS.index("Kṛttikā")) % len(NAKSATRAS)]


@rule("14.14")
def ancestors_time(source: Equations, jd: float) -> Real:
    """The time of day of the ancestors, whose day and night is a lunar month.

    The result is in sixtieths of that month since their midnight, which is the full moon. Their
    noon is the new moon.
    """
    with unrecorded():
        return normalize(elongation(source, jd) - 180) / 360 * NADIS


@rule("14.1-3, 14.12-15, 14.18-21")
def measures_of_time() -> dict[str, float]:
    """The mean length of the unit of each of the nine measures of time.

    The lengths are in civil days.
    """
    year = elements.YUGA_DAYS / elements.YUGA_YEARS
    jupiter = elements.YUGA_DAYS / elements.REVOLUTIONS[Body.JUPITER]
    tithi = elements.YUGA_DAYS / time.TITHIS
    return {
        "Brahmā's day": float(elements.KALPA_YUGAS * elements.YUGA_DAYS),
        "Prajāpati's manvantara": float(time.YUGAS_IN_MANVANTARA * elements.YUGA_DAYS),
        "the gods' day and night": year,
        "the ancestors' day and night": _TITHIS * tithi,
        "Jupiter's year": jupiter / time.MONTHS_IN_YEAR,
        "solar day": year / 360,
        "lunar day": tithi,
        "civil day": 1.0,
        "sidereal day": elements.YUGA_DAYS / time.STAR_RISINGS,
    }
