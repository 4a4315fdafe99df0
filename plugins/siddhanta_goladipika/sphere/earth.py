"""The Earth, day and night upon it, and the long measures of time."""

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, Truth, normalize
from siddhanta.interfaces.sphere import DayKind
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading
from siddhanta_goladipika.sphere.day_circle import ascensional_difference

SIGNS = (
    "Aries", "Taurus", "Gemini", "Cancer", "Leo", "Virgo",
    "Libra", "Scorpio", "Sagittarius", "Capricorn", "Aquarius", "Pisces",
)  # fmt: skip


@rule("8, 30")
def earth_measures() -> dict[str, int]:
    """The Earth's circumference and diameter, and the heights of Meru and of the steady wind.

    The results are in yojanas.
    """
    return {
        "circumference": c.EARTH_CIRCUMFERENCE,
        "diameter": c.EARTH_DIAMETER,
        "meru": c.MERU_HEIGHT,
        "wind": c.WIND_HEIGHT,
    }


@rule("32")
def circumference_from_latitudes(distance: float, first: float, second: float) -> float:
    """The Earth's circumference from two places on one meridian.

    The two latitudes are degrees. The result is in the unit of the distance.
    """
    if first == second or max(abs(first), abs(second)) > 90 or distance <= 0:
        raise InputError("Give two different latitudes within ±90°, and a positive distance.")
    apart = abs(first - second)
    note("difference of latitudes", apart, Unit.DEGREES, term="palabhāgāntara")
    return distance * 360 / apart


@rule("38, 44")
def cities() -> dict[str, tuple[float, float]]:
    """Where the cities of the equator and Ujjayinī lie.

    Each has its degrees north of the equator, and its degrees east of Laṅkā.
    """
    equatorial = ("Laṅkā", "Yavakoṭi", "Siddhapura", "Romaka")
    places = {name: (0.0, float(360 * c.CITIES_APART * n)) for n, name in enumerate(equatorial)}
    return places | {"Ujjayinī": (float(360 * c.UJJAYINI_NORTH), 0.0)}


@rule("40-41")
def is_day_of_gods(sun: Real) -> Truth:
    """Whether it is day at the north pole, and so night for the demons at the south pole.

    The Sun's longitude is tropical, in degrees.
    """
    return normalize(sun) < 180


@rule("42")
def is_day_of_fathers(elongation: Real) -> Truth:
    """Whether it is day for the fathers, who live on the far side of the Moon.

    The elongation is the Moon minus the Sun, in degrees.
    """
    return normalize(elongation + 90) < 180


@frozen
class DayAndNight:
    day: float
    night: float
    kind: DayKind


@rule("43, 45-49")
def day_and_night(reading: Reading, sun: float, sin_latitude: float = VILLAGE) -> DayAndNight:
    """The lengths of day and night, and whether the Sun rises and sets at all.

    The Sun is tropical, in degrees. The lengths are ghaṭikās.
    """
    globe = reading.globe_at(sin_latitude)
    cara = ascensional_difference(reading, sun, sin_latitude) / c.ASUS_IN_A_TURN
    day = float(c.GHATIKAS_IN_A_TURN * (0.5 + 2 * cara))
    kind = DayKind(int(globe.circumpolar(globe.sin_declination(sun))))
    return DayAndNight(day, c.GHATIKAS_IN_A_TURN - day, kind)


@frozen
class PolarSigns:
    never_set: tuple[str, ...]
    never_rise: tuple[str, ...]
    cross_horizon: tuple[str, ...]


@rule("50-54")
def polar_signs(reading: Reading, sin_colatitude: float, south: bool = False) -> PolarSigns:
    """The signs that stay wholly above or below the horizon near a pole.

    The Sine of colatitude is 1210 or 698.5 in the book's cases, and 0 at the pole.
    """
    if not 0 <= sin_colatitude <= c.RADIUS:
        raise InputError(f"The Sine of a colatitude must lie between 0 and {c.RADIUS}.")

    def stays(index: int) -> bool:
        ends = (reading.globe.sin_declination(30.0 * (index + end)) for end in (0, 1))
        # The book's Sines are whole numbers.
        return min(abs(float(sine)) for sine in ends) > sin_colatitude - 0.5

    northern = tuple(SIGNS[index] for index in range(6) if stays(index))
    southern = tuple(SIGNS[index] for index in range(6, 12) if stays(index))
    others = tuple(name for name in SIGNS if name not in northern + southern)
    return PolarSigns(*((southern, northern) if south else (northern, southern)), others)


@rule("55-63")
def long_times() -> dict[str, int]:
    """The ages of the world, and how much of Brahmā's life had passed when Kali began.

    The results are in solar years, unless the name says otherwise.
    """
    ages = [c.YEARS_IN_A_DIVINE_YEAR * years for years in c.DIVINE_YEARS_IN_AGES]
    caturyuga = sum(ages)
    manvantara = c.CATURYUGAS_IN_A_MANVANTARA * caturyuga
    twilight = int(c.CATURYUGAS_IN_A_TWILIGHT * caturyuga)
    whole_manvantaras = twilight + c.MANVANTARAS_ELAPSED * (manvantara + twilight)
    of_manvantara = c.CATURYUGAS_ELAPSED * caturyuga + sum(ages[: c.AGES_ELAPSED])
    return {
        "divine year": c.YEARS_IN_A_DIVINE_YEAR,
        **dict(zip(("Kṛta", "Tretā", "Dvāpara", "Kali"), ages, strict=True)),
        "caturyuga": caturyuga,
        "manvantara": manvantara,
        "twilight": twilight,
        "kalpa": twilight + c.MANVANTARAS_IN_A_KALPA * (manvantara + twilight),
        "elapsed in this kalpa": whole_manvantaras + of_manvantara,
        "years of Brahmā elapsed": c.BRAHMA_YEARS_ELAPSED,
    }
