"""What a user may choose where the book gives more than one way."""

import re
from typing import Literal

from siddhanta.errors import InputError
from siddhanta.frames import AYANAMSAS
from siddhanta.names import Names
from siddhanta.options import Choice, Flag, Number, Option, bounded_number
from siddhanta.text import Text
from siddhanta_sarvananda.calendars.years import DateRules
from siddhanta_sarvananda.coordinates import CosObliquity
from siddhanta_sarvananda.days import MERIDIAN
from siddhanta_sarvananda.trigonometry import (
    SineSource,
    TangentSource,
)

_ZERO_POINTS = ("own", *(str(name) for name in AYANAMSAS))


class Ayanamsa(Option[str | float]):
    """The name of a zero point, or a fixed number of degrees."""

    accepts = "|".join([*_ZERO_POINTS, "DEGREES"])

    def __set_name__(self, owner: type, name: str) -> None:
        # The attribute cannot have the option's name, which is that of a method of every text.
        self.name = "ayanamsa"

    def parse(self, value: object) -> str | float:
        if re.search(r"\d", str(value)):
            return bounded_number(value, -180, 180)
        return Names("ayanāṃśa", ((name, [name]) for name in _ZERO_POINTS)).find(str(value))

    @property
    def alternatives(self) -> tuple[str, ...]:
        return _ZERO_POINTS[1:]


class SarvanandaOptions(Text):
    secular = Flag(True, "Apply the secular bījas of I.1.27-29 and I.2.18. The examples omit them.")
    moon = Choice[Literal["accurate", "simple", "sthula", "four-fifths"]](
        ("accurate", "simple", "sthula", "four-fifths"),
        "The Moon of I.5, of I.2.30-36, the coarse one of I.2.37, or that of II.3.17.",
    )
    moon_speed_rule = Choice[Literal["difference", "kendra"]](
        ("difference", "kendra"),
        "The accurate Moon's speed: from places 10 ghaṭīs apart (I.5.7), or by I.5.5-6.",
    )
    planet_speed_rule = Choice[Literal["verse", "plain", "difference"]](
        ("verse", "plain", "difference"),
        "A planet's speed: by I.3.38-40, without Mercury's I.3.40, or from two successive days.",
    )
    planet_sines = Choice[SineSource](
        ("table", "exact"),
        "Sines and tangents for the planets: the tables of I.2 and I.3, or true ones.",
    )
    perturbations = Flag(False, "Add the short perturbations of Jupiter and Saturn (II.4.1-17).")
    rectangular = Flag(False, "Find a planet's longitude by rectangular coordinates (II.4.18).")
    zero_point = Ayanamsa(
        "own",
        "The ayanāṃśa: that of I.2.41, a modern one, or degrees fixed for all dates (I.2.46).",
    )
    almanac = Choice[Literal["own", "arya", "saura"]](
        ("own", "arya", "saura"),
        "The Sun, Moon and sidereal zodiac: the book's own, or those of an almanac of II.3.",
    )
    naksatras = Choice[Literal["equal", "unequal"]](
        ("equal", "unequal"), "27 equal nakṣatras, or the 28 unequal ones of II.3.24-35."
    )
    cara_rule = Choice[Literal["sine", "steps"]](
        ("sine", "steps"), "The Sun's ascensional difference: by I.4.12, or by I.2.21-23."
    )
    ascendant_rule = Choice[Literal["rising-times", "exact"]](
        ("rising-times", "exact"), "The ascendant: by I.4.5-8, or by II.5.2-4."
    )
    cos_obliquity = Choice[CosObliquity](
        ("commentary", "verse", "refined"),
        "The cosine of the obliquity in I.7: 100/109, 11/12, or 11/12 × 1301/1300.",
    )
    meridian = Number(
        MERIDIAN, "Ujjain's longitude east of Greenwich, which the book omits.", low=70, high=80
    )

    tangents = Choice[TangentSource](
        ("verse", "mended", "exact"),
        "The tangents of I.3.21-34: as given, with the author's four errors corrected, or true.",
    )
    date_rules = Choice[DateRules](
        ("verse", "mended"),
        "For `rule`: II.2.6-9 as given, or with 0.256374 for 0.256364 and a day more in II.2.9.",
    )

    def check_options(self) -> None:
        super().check_options()
        clashes = [name for name in ("moon", "ayanamsa") if name in self.settings]
        if self.almanac != "own" and clashes:
            raise InputError(
                f"almanac={self.almanac} brings its own Moon and zodiac. "
                f"Leave out {' and '.join(clashes)}, or leave out almanac."
            )
