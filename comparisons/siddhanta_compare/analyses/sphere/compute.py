"""Asking a text about the sphere at one moment and place."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats, Real
from siddhanta.bodies import Body
from siddhanta.dates import civil_day
from siddhanta.errors import TextFault
from siddhanta.frames import Frame, from_tropical
from siddhanta.interfaces.sphere import DayKind, Daylight, Gnomon, Sphere
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.failures import Failures

T = TypeVar("T")


@frozen(kw_only=True, eq=False)
class SphereView:
    """What one text says, with angles in degrees. What it cannot answer is None or NaN."""

    text: str
    declination: Real | None
    gnomon: Gnomon | None
    daylight: Daylight | None
    ascendant: Real | None
    midheaven: Real | None
    nonagesimal: Real | None
    rising_times: Floats | None
    reasons: tuple[str, ...]
    """Why it has no rule, or failed, for the values that are None."""

    def undefined(self) -> list[str]:
        """Return the names of the values that are NaN, although the Sun does not explain it."""
        sun, day = self.gnomon, self.daylight
        is_ordinary = day and day.kind == DayKind.ORDINARY
        expected = {
            "declination": self.declination,
            "altitude": sun.altitude if sun else None,
            "direction": sun.azimuth if sun else None,
            "shadow": sun.shadow if sun and sun.altitude > 0 else None,
            "sunrise": day.sunrise if day and is_ordinary else None,
            "sunset": day.sunset if day and is_ordinary else None,
            "length of the day": day.length if day else None,
            "ascendant": self.ascendant,
            "midheaven": self.midheaven,
            "nonagesimal": self.nonagesimal,
            "rising times": self.rising_times,
        }
        return [
            name for name, each in expected.items() if each is not None and np.isnan(each).any()
        ]


def view_sphere(
    text: Text, jd: float, place: Place, frame: Frame, failures: Failures
) -> SphereView:
    """Return the text's answers. Each question may fail without the others."""
    reasons = []

    def ask(question: Callable[[Sphere], T]) -> T | None:
        try:
            return question(text.require(Sphere))
        except failures.accepted(text) as error:
            reasons.append(str(error).rstrip("."))
            return None

    def in_frame(longitude: Real) -> Real:
        return from_tropical(frame, text, longitude, jd)

    def daylight(sphere: Sphere) -> Daylight:
        day = sphere.daylight(civil_day(jd, place.longitude), place)
        if day.kind not in list(DayKind):
            raise TextFault(f"{text.label} is faulty: the kind of its daylight is no DayKind")
        return day

    return SphereView(
        text=text.label,
        declination=ask(lambda sphere: sphere.declination(Body.SUN, jd)),
        gnomon=ask(lambda sphere: sphere.gnomon(jd, place)),
        daylight=ask(daylight),
        ascendant=ask(lambda sphere: in_frame(sphere.ascendant(jd, place))),
        midheaven=ask(lambda sphere: in_frame(sphere.midheaven(jd, place))),
        nonagesimal=ask(lambda sphere: in_frame(sphere.nonagesimal(jd, place))),
        rising_times=ask(lambda sphere: sphere.rising_times(jd, place)),
        reasons=tuple(dict.fromkeys(reasons)),
    )
