"""The values of the text's options, as the rules read them. `text.py` declares the options."""

import re
from typing import Literal, Self, TypeAlias

from attrs import fields_dict, frozen

from siddhanta import InputError, MeanMotion, Text
from siddhanta.frames import AYANAMSAS
from siddhanta.names import Names
from siddhanta.options import Option, bounded_number

SineSource: TypeAlias = Literal["table", "exact"]
TangentSource: TypeAlias = Literal["verse", "mended", "exact"]
CosObliquity: TypeAlias = Literal["commentary", "verse", "refined"]
DateRules: TypeAlias = Literal["verse", "mended"]
JupiterAddend: TypeAlias = Literal["verse", "examples"]
HorizonAngleRule: TypeAlias = Literal["full", "rough"]
PassageSteps: TypeAlias = Literal["repeated", "once"]
PataMethod: TypeAlias = Literal["table", "classical"]
SyzygySteps: TypeAlias = Literal["repeated", "one"]
ViksepaRule: TypeAlias = Literal["sine", "rough"]
FiveStepSign: TypeAlias = Literal["verse", "geometry"]
VenusPath: TypeAlias = Literal["mercury", "own"]
DurationOrigin: TypeAlias = Literal["moon", "sun"]

_ZERO_POINTS = ("own", *(str(name) for name in AYANAMSAS))
DURATION_STEP = 0.375
"""Ghaṭikās between the two columns of the book's example for 1907."""
LONGEST_STEP = 5


@frozen(kw_only=True, eq=False)
class Options:
    text: Text
    """The text that has these options. It names itself in messages, and some rules take it."""
    borrowed_means: MeanMotion | None
    """The text whose mean motions stand in for the book's own."""
    secular: bool
    moon: Literal["accurate", "simple", "sthula", "four-fifths"]
    moon_speed_rule: Literal["difference", "kendra"]
    planet_speed_rule: Literal["verse", "plain", "difference"]
    planet_sines: SineSource
    perturbations: bool
    rectangular: bool
    ayanamsa: str | float
    almanac: Literal["own", "arya", "saura"]
    naksatras: Literal["equal", "unequal"]
    cara_rule: Literal["sine", "steps"]
    ascendant_rule: Literal["rising-times", "exact"]
    cos_obliquity: CosObliquity
    meridian: float
    tangents: TangentSource
    date_rules: DateRules
    heliacal_method: Literal["time-degrees", "anomaly", "mean-conjunction", "short"]
    jupiter_addend: JupiterAddend
    horizon_angle_rule: HorizonAngleRule
    moving_orbits: bool
    agastya_sun: float
    passage_steps: PassageSteps
    quick_moon: bool
    pata_method: PataMethod
    station_rule: Literal["kendra", "speed", "longitude"]
    syzygy_steps: SyzygySteps
    latitude_rate_rule: Literal["speed", "difference"]
    penumbral_limit: bool
    contact_latitude: Literal["commentary", "verse"]
    viksepa_rule: ViksepaRule
    inner_contacts: Literal["verse", "opposite"]
    local_method: Literal["table", "five-steps", "altitudes", "many-places"]
    five_step_sign: FiveStepSign
    whole_degrees: bool
    venus_path: VenusPath
    duration_rule: Literal["motion", "short"]
    duration_step: float
    duration_origin: DurationOrigin
    plane_triangles: bool

    @classmethod
    def of(cls, text: Text) -> Self:
        """Read the options of a Sarvānanda text. Any that a subclass adds are left out."""
        values = {
            name: text.settings.get(name, option.default)
            for name, option in text.options().items()
            if name in fields_dict(cls)
        }
        return cls(text=text, borrowed_means=getattr(text, "borrowed_means", None), **values)


class Ayanamsa(Option[str | float]):
    """The name of a zero point, or a fixed number of degrees."""

    accepts = "|".join([*_ZERO_POINTS, "DEGREES"])

    def parse(self, value: object) -> str | float:
        if re.search(r"\d", str(value)):
            return bounded_number(value, -180, 180)
        return Names("ayanāṃśa", ((name, [name]) for name in _ZERO_POINTS)).find(str(value))

    @property
    def alternatives(self) -> tuple[str, ...]:
        return _ZERO_POINTS[1:]


def check_step(duration_step: float) -> None:
    if not 0.001 <= abs(duration_step) <= LONGEST_STEP:
        raise InputError(
            f"duration_step must be from 0.001 to {LONGEST_STEP} ghaṭikās long, forward or back."
        )
