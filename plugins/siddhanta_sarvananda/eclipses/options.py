"""What a user may choose in an eclipse, where the book gives more than one way or none."""

from typing import Literal, TypeAlias

from siddhanta.errors import InputError
from siddhanta.options import Choice, Flag, Number
from siddhanta_sarvananda.base import SarvanandaBase

SyzygySteps: TypeAlias = Literal["repeated", "one"]
ViksepaRule: TypeAlias = Literal["sine", "rough"]
FiveStepSign: TypeAlias = Literal["verse", "geometry"]
VenusPath: TypeAlias = Literal["mercury", "own"]
DurationOrigin: TypeAlias = Literal["moon", "sun"]

DURATION_STEP = 0.375
"""Ghaṭīs between the two columns of the book's example for 1907."""
LONGEST_STEP = 5


def check_step(duration_step: float) -> None:
    if not 0.001 <= abs(duration_step) <= LONGEST_STEP:
        raise InputError(
            f"duration_step must be from 0.001 to {LONGEST_STEP} ghaṭīs long, forward or back."
        )


class EclipseOptions(SarvanandaBase):
    syzygy_steps = Choice[SyzygySteps](
        ("repeated", "one"),
        "The step of I.6.2-3 from Ujjain's last mean sunrise: repeated until it vanishes, or once.",
    )
    latitude_rate_rule = Choice[Literal["speed", "difference"]](
        ("speed", "difference"),
        "The rate of the Moon's latitude in an eclipse: from its speed (I.5.12a), or by I.5.7.",
    )
    penumbral_limit = Flag(
        True, "Seek a penumbral eclipse only within 13° of the node, as the commentary says."
    )
    contact_latitude = Choice[Literal["commentary", "verse"]](
        ("commentary", "verse"),
        "The latitude in a lunar position angle (I.6.9): at the contact, or at the opposition.",
    )
    viksepa_rule = Choice[ViksepaRule](
        ("sine", "rough"), "The slope of the Moon's path (I.6.10): by its sine, or 5°."
    )
    inner_contacts = Choice[Literal["verse", "opposite"]](
        ("verse", "opposite"),
        "The angles at the limits of lunar totality: toward the shadow's centre (I.6.9), "
        "or opposite, where the limbs touch.",
    )
    local_method = Choice[Literal["table", "five-steps", "altitudes", "many-places"]](
        ("table", "five-steps", "altitudes", "many-places"),
        "The solar eclipse at a place: by I.8, with the nonagesimal of II.8(1), by II.8(2), "
        "or by II.8(3).",
    )
    five_step_sign = Choice[FiveStepSign](
        ("verse", "geometry"),
        "The nonagesimal of II.8(1): as the verse has it, or with the change of sign it omits.",
    )
    whole_degrees = Flag(
        False, "Lay the rows of I.8.4 on whole degrees of the meridian, as the example does."
    )
    venus_path = Choice[VenusPath](
        ("mercury", "own"), "The slope of Venus's path over the Sun: Mercury's 7°, or 3.4°."
    )
    duration_rule = Choice[Literal["motion", "short"]](
        ("motion", "short"), "The duration on the central line: by II.8(4).6, or by II.8(4).7."
    )
    duration_step = Number(
        DURATION_STEP,
        "Ghaṭīs between the two columns of II.8(4).6. The example for 1901 has −1.",
        low=-LONGEST_STEP,
        high=LONGEST_STEP,
    )
    duration_origin = Choice[DurationOrigin](
        ("moon", "sun"),
        "In II.8(4).6, measure the nonagesimal from the Moon, or from the Sun as for 1901.",
    )
    plane_triangles = Flag(False, "Take the small triangles of II.8(4).15-18 as plane.")

    def check_options(self) -> None:
        super().check_options()
        check_step(self.duration_step)
