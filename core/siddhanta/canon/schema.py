"""Every table and key of the canon format."""

from collections.abc import Callable, Mapping
from enum import StrEnum

from attrs import evolve, field, frozen

from siddhanta.bodies import FIVE_PLANETS, LUNAR_POINTS, SEVEN_BODIES, Body
from siddhanta.canon.values import (
    between,
    east_longitude,
    number,
    numbers,
    one_of,
    order_of_steps,
    positive,
    words,
    written_day,
)
from siddhanta.dates import Calendar
from siddhanta.text import Zodiac


class TimeOfDay(StrEnum):
    """Mean times, a quarter of a day apart. Midnight is the one that begins the day."""

    MIDNIGHT = "midnight"
    SUNRISE = "sunrise"
    NOON = "noon"
    SUNSET = "sunset"


class Gives(StrEnum):
    SIGHROCCA = "śīghrocca"
    ANOMALY = "anomaly"


class Argument(StrEnum):
    """What the node is taken from. For Mercury and Venus the mean is the śīghrocca."""

    MANDA_CORRECTED = "manda-corrected"
    MEAN = "mean"
    TRUE = "true"


class Divisor(StrEnum):
    SIGHRA_HYPOTENUSE = "śīghra hypotenuse"
    BOTH_HYPOTENUSES = "both hypotenuses"


class CountedFrom(StrEnum):
    """When the revolutions of a bīja or an ayanāṃśa began."""

    EPOCH = "epoch"
    CREATION = "creation"


class Swing(StrEnum):
    ZIGZAG = "zigzag"
    SINE = "sine"


class Months(StrEnum):
    MEAN = "mean"


class Zenith(StrEnum):
    """How the zenith distance of the nonagesimal is found."""

    EXACT = "exact"
    MERIDIAN = "meridian"


class Lambana(StrEnum):
    ITERATED = "iterated"
    ONCE = "once"


class NatiFrom(StrEnum):
    """The circle whose zenith distance gives the nati."""

    ECLIPTIC = "ecliptic"
    MOONS_ORBIT = "Moon's orbit"


@frozen
class Shape:
    """The keys of a table."""

    keys: Mapping[str, Callable[[object], object]]
    forms: tuple[str, ...] = ()
    """Lists of the keys that go together. Without any, all do."""
    short: str = ""
    """The key that is meant when a bare value stands for the table."""
    bodies: tuple[str, ...] = ()
    """If there are any, the table holds one such table for each of them."""
    named: bool = False
    """Whether it holds one such table for each name that the file chooses."""
    elsewhere: Mapping[Body, str] = field(factory=dict)

    def rivals(self, first: str, second: str) -> bool:
        """Whether two keys belong to different ways of saying the same thing."""
        return bool(self.forms) and not any({first, second} <= set(f.split()) for f in self.forms)


FACTORS = {"unit": ("epicycle", "epicycle_at_0", "epicycle_at_90", "octant", "table")}
"""Keys that multiply other values of the same file."""
FOR_ALL_BODIES = {("steps", "order"), ("bija", "share")}
"""Keys that may stand alone under their heading, and then reach the bodies that are not listed."""
BIJA_OF = {"mean": "bija", "apogee": "apogee_bija", "node": "node_bija"}
"""The tables of motions, each with the table that corrects it."""
OWN_PROCEDURE = "own"
"""The eclipse procedure of a canon that declares its rules."""

ANGLE_ADVICE = ' A bare number is in degrees: write minutes as "270′" and seconds as "17″".'
_LONGITUDE = between(-360, 360, ANGLE_ADVICE)
_DAYS = between(-1e13, 1e13)

_MOTION = Shape(
    {
        "revolutions": number,
        "period": words,
        "days": positive,
        "addend": number,
        "extra": _LONGITUDE,
        "extra_daily": between(-1, 1, ANGLE_ADVICE),
        "daily": between(-30, 30, ANGLE_ADVICE),
        "at_epoch": _LONGITUDE,
        "cycle_days": between(1, 1e13),
        "dhruva": _LONGITUDE,
    },
    forms=(
        "revolutions period at_epoch gives",
        "revolutions days at_epoch extra extra_daily gives",
        "revolutions days addend extra extra_daily gives",
        "daily at_epoch cycle_days dhruva gives",
        "fixed",
    ),
    short="revolutions",
)
_SLOW_POINT = evolve(_MOTION, keys={"fixed": _LONGITUDE, **_MOTION.keys}, short="fixed")
_EQUATION = Shape(
    {
        "epicycle": positive,
        "epicycle_at_0": positive,
        "epicycle_at_90": positive,
        "table": numbers,
        "step": positive,
        "anomalies": numbers,
        "unit": positive,
        "like": words,
        "times": positive,
    },
    forms=(
        "epicycle octant unit",
        "epicycle_at_0 epicycle_at_90 octant unit",
        "table step unit",
        "table anomalies unit",
        "like times",
        "arc_divisor constant divisor",
    ),
    short="epicycle",
)
_DRIFT = {
    "yearly": between(-21_600, 21_600),
    "add": _LONGITUDE,
    "from_year": between(-1e10, 1e10),
    "from_day": _DAYS,
    "year_days": between(300, 400),
    "revolutions": number,
    "period": words,
    "counted_from": one_of(CountedFrom),
}
_YEARLY_FORMS = tuple(
    f"yearly share add year_days zigzag_years {start}" for start in ("from_year", "from_day")
)
_BIJA = Shape(
    {**_DRIFT, "zigzag_years": between(1, 1e10), "share": between(0, 10)},
    forms=(*_YEARLY_FORMS, "revolutions period add counted_from"),
)
_AYANAMSA = Shape(
    {
        **_DRIFT,
        "greatest": between(0, 90),
        "sin_greatest": positive,
        "swing": one_of(Swing),
        "at_epoch": _LONGITUDE,
    },
    forms=(
        *_YEARLY_FORMS,
        "revolutions period add greatest swing counted_from",
        "revolutions period add greatest swing at_epoch",
        "revolutions period add sin_greatest counted_from",
        "revolutions period add sin_greatest at_epoch",
    ),
)

SECTIONS = {
    "zodiac": Shape({"kind": one_of(Zodiac)}, short="kind"),
    "epoch": Shape(
        {
            "day": written_day,
            "calendar": one_of(Calendar),
            "time": one_of(TimeOfDay),
            "meridian": east_longitude,
        }
    ),
    "periods": Shape(
        {
            "days": positive,
            "elapsed": number,
            "years": positive,
            "elapsed_years": number,
            "creation_years": positive,
            "times": positive,
            "of": words,
        },
        forms=(
            "days years elapsed creation_years",
            "days years elapsed_years creation_years",
            "times of",
        ),
        short="days",
        named=True,
    ),
    "mean": evolve(
        _MOTION,
        keys={**_MOTION.keys, "gives": one_of(Gives)},
        bodies=(*SEVEN_BODIES, *LUNAR_POINTS),
    ),
    "apogee": evolve(
        _SLOW_POINT, bodies=(Body.SUN, *FIVE_PLANETS), elsewhere={Body.MOON: "mean.moon_apogee"}
    ),
    "node": evolve(_SLOW_POINT, bodies=FIVE_PLANETS, elsewhere={Body.MOON: "mean.moon_node"}),
    "bija": evolve(_BIJA, bodies=(*SEVEN_BODIES, *LUNAR_POINTS)),
    "apogee_bija": evolve(
        _BIJA, bodies=(Body.SUN, *FIVE_PLANETS), elsewhere={Body.MOON: "bija.moon_apogee"}
    ),
    "node_bija": evolve(_BIJA, bodies=FIVE_PLANETS, elsewhere={Body.MOON: "bija.moon_node"}),
    "ayanamsa": _AYANAMSA,
    "sines": Shape({"values": numbers, "differences": numbers}, forms=("values", "differences")),
    "manda": evolve(
        _EQUATION,
        keys={**_EQUATION.keys, "arc_divisor": positive, "constant": positive, "divisor": positive},
        bodies=SEVEN_BODIES,
    ),
    "sighra": evolve(_EQUATION, keys={**_EQUATION.keys, "octant": positive}, bodies=FIVE_PLANETS),
    "steps": Shape({"order": order_of_steps}, short="order", bodies=SEVEN_BODIES),
    "second_equation": Shape(
        {"speed_minus": between(0, 12), "radius": between(1, 20), "speed_divisor": between(1, 100)}
    ),
    "latitude": Shape(
        {
            "greatest": between(0, 15, ANGLE_ADVICE),
            "argument": one_of(Argument),
            "divisor": one_of(Divisor),
        },
        short="greatest",
        bodies=(Body.MOON, *FIVE_PLANETS),
    ),
    "sphere": Shape(
        {"obliquity": between(20, 28), "sin_obliquity": positive},
        forms=("obliquity", "sin_obliquity"),
    ),
    "daylight": Shape({"longest": between(30, 50, " It is in ghaṭikās.")}),
    "intercalation": Shape(
        {
            "rule": one_of(Months),
            "months": positive,
            "intercalary": positive,
            "first_month": between(1, 12),
        },
        forms=("rule", "months intercalary first_month"),
        short="rule",
    ),
    "visibility": Shape(
        dict.fromkeys(
            (
                "moon",
                *(each.value for each in FIVE_PLANETS),
                "mercury_retrograde",
                "venus_retrograde",
            ),
            between(1, 30),
        )
    ),
    "sizes": Shape({"earth": positive, "sun": positive, "moon": positive, "moon_orbit": positive}),
    "eclipses": Shape(
        {
            "procedure": words,
            "least_lunar": between(0, 1),
            "least_solar": between(0, 1),
            "remark": words,
        }
    ),
    "discs": Shape(
        {
            "minutes": between(-500, 500),
            "sun_motion": between(-5, 5),
            "moon_motion": between(-1, 1),
        },
        short="minutes",
        bodies=(Body.SUN, Body.MOON, "shadow"),
    ),
    "eclipse_latitude": Shape(
        {
            "greatest": between(3, 6.5, ANGLE_ADVICE),
            "per_degree": between(0.05, 0.11, ANGLE_ADVICE),
            "within": between(5, 30),
        },
        forms=("greatest", "per_degree within"),
    ),
    "eclipse_ayanamsa": _AYANAMSA,
    "solar_eclipses": Shape(
        {
            "zenith": one_of(Zenith),
            "lambana": one_of(Lambana),
            "greatest_lambana": between(2, 6),
            "arc_constant": between(10, 18),
            "constant": between(9, 18),
            "zenith_divisor": between(10, 90),
            "nati": between(20, 80, " It is the greatest nati, in minutes of arc, without a mark."),
            "nati_from": one_of(NatiFrom),
        }
    ),
}
