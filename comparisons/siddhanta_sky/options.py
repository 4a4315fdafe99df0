"""The sky's options."""

from collections.abc import Mapping

from siddhanta.errors import InputError
from siddhanta.names import Names, ascii_digits
from siddhanta.options import Choice, Option, bounded_number
from siddhanta_sky.delta_t import ESPENAK_MEEUS, MORRISON_STEPHENSON


class NameOrNumber(Option[str | float]):
    """One of a few names, each with its other spellings, or a number. The first is the default."""

    def __init__(self, names: Mapping[str, str], help: str, *, unit: str, limit: float) -> None:
        super().__init__(next(iter(names)), help)
        self._names, self._unit, self._limit = names, unit, limit

    def parse(self, value: object) -> str | float:
        if ascii_digits(str(value)).strip().lstrip("+-−.")[:1].isdigit():
            return bounded_number(value, -self._limit, self._limit)
        spellings = ((name, [name, *others.split()]) for name, others in self._names.items())
        try:
            return Names("value", spellings).find(str(value))
        except InputError as error:
            raise InputError(f"{error} Or give a number of {self._unit}.") from None

    @property
    def accepts(self) -> str:
        return "|".join([*self._names, self._unit.upper()])

    @property
    def alternatives(self) -> tuple[str, ...]:
        return tuple(self._names)[1:]

    def format(self, value: str | float) -> str:
        return str(value).removesuffix(".0")


DELTA_T = NameOrNumber(
    {MORRISON_STEPHENSON: "skyfield", ESPENAK_MEEUS: "nasa"},
    "The model of ΔT, or a fixed value in seconds.",
    unit="seconds",
    limit=1e6,
)
AYANAMSA = NameOrNumber(
    {"lahiri": "citrā citrāpakṣa", "revati": "revatī raivata"},
    "The zero of sidereal longitudes and of the calendar, or a fixed ayanāṃśa in degrees.",
    unit="degrees",
    limit=360,
)
HORIZON = Choice(
    ("text", "centre", "refracted", "limb"),
    "Sunrise: as the measured text defines it (alone: centre), the Sun's centre on the "
    "geometric horizon, its centre with refraction, or its upper limb with refraction.",
)
HORIZON_ALTITUDES = {"centre": 0.0, "refracted": -34 / 60, "limb": -50 / 60}

# These two share their names with members of the interfaces, and so cannot be class attributes.
AYANAMSA.name, HORIZON.name = "ayanamsa", "horizon"
