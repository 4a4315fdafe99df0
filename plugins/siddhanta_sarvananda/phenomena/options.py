"""What a user may choose in the rules for risings, stations and pātas."""

from typing import Literal, TypeAlias

from siddhanta.options import Choice, Flag, Number
from siddhanta_sarvananda.base import SarvanandaBase

JupiterAddend: TypeAlias = Literal["verse", "examples"]
HorizonAngleRule: TypeAlias = Literal["full", "rough"]
PassageSteps: TypeAlias = Literal["repeated", "once"]
PataMethod: TypeAlias = Literal["table", "classical"]


class PhenomenaOptions(SarvanandaBase):
    heliacal_method = Choice[Literal["time-degrees", "anomaly", "mean-conjunction", "short"]](
        ("time-degrees", "anomaly", "mean-conjunction", "short"),
        "Heliacal days: by I.10.8-12, I.10.22-23, I.10.13-21, or II.9 for Jupiter and Venus.",
    )
    jupiter_addend = Choice[JupiterAddend](
        ("verse", "examples"), "For Jupiter's mean conjunction: 8397 (I.10.16), or 6929."
    )
    horizon_angle_rule = Choice[HorizonAngleRule](
        ("full", "rough"), "The angle of ecliptic and horizon: by II.9.8-9, or by II.9.11."
    )
    moving_orbits = Flag(
        False, "Let the apsides and nodes of II.9.3-6 move. The examples keep them fixed."
    )
    agastya_sun = Number(
        0.0,
        "The Sun from which I.10.26-27 starts. At its mean entry into Meṣa it is about 2°.",
        low=-30,
        high=30,
    )
    passage_steps = Choice[PassageSteps](
        ("repeated", "once"), "Repeat I.10.1-3 until the time settles, or stop as most examples do."
    )
    quick_moon = Flag(
        False, "Refer the Moon to the equator by I.10.4-6 for its rising and setting."
    )
    pata_method = Choice[PataMethod](
        ("table", "classical"), "The mahāpāta: by the author's table (I.11.15), or by I.11.3-13."
    )
    station_rule = Choice[Literal["kendra", "speed", "longitude"]](
        ("kendra", "speed", "longitude"),
        "Stations: at the kendras of I.3.44, where the speed is 0, or where the longitude turns.",
    )
