"""Asking a text about the sphere at one moment and place."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np
from attrs import asdict, filters, frozen

from siddhanta import Body, Place, Sphere, Text, TextFault
from siddhanta.arrays import Floats, Real
from siddhanta.dates import civil_day
from siddhanta.frames import Frame, from_tropical
from siddhanta.interfaces.sphere import DayKind, Daylight
from siddhanta_compare.failures import Failures

T = TypeVar("T")


@frozen(kw_only=True, eq=False)
class SphereView:
    """What one text says, with angles in degrees. What it cannot answer is None or NaN."""

    text: str
    declination: Real | None
    altitude: Real | None
    direction: Real | None
    shadow: Real | None
    ascendant: Real | None
    midheaven: Real | None
    nonagesimal: Real | None
    day: DayKind | None
    sunrise_jd_ut: Real | None
    sunset_jd_ut: Real | None
    day_length: Real | None
    rising_times: Floats | None
    reasons: Sequence[str]
    """Why it has no rule, or failed, for the values that are None."""

    def undefined(self) -> list[str]:
        """Return the names of the values that are NaN, unless night or a polar day explains it."""
        values = asdict(self, filter=filters.exclude("text", "reasons"))
        if not (self.altitude and self.altitude > 0):
            del values["shadow"]
        if self.day is not DayKind.ORDINARY:
            del values["sunrise_jd_ut"], values["sunset_jd_ut"]
        return [name for name, each in values.items() if each is not None and np.isnan(each).any()]


def view_sphere(
    text: Text, jd: float, place: Place, frame: Frame, failures: Failures
) -> SphereView:
    """Return the text's answers. Each question may fail without the others."""
    reasons = []

    def ask(question: Callable[[Sphere], T]) -> T | None:
        try:
            return question(text.require(Sphere))
        except failures.accepted(text) as error:
            reasons.append(str(error))
            return None

    def in_frame(longitude: Real) -> Real:
        return from_tropical(frame, text, longitude, jd)

    def daylight(sphere: Sphere) -> Daylight:
        day = sphere.daylight(civil_day(jd, place.longitude), place)
        if day.kind not in list(DayKind):
            raise TextFault(f"{text.label} is faulty: the kind of its daylight is no DayKind")
        return day

    declination = ask(lambda sphere: sphere.declination(Body.SUN, jd))
    sun, day = ask(lambda sphere: sphere.gnomon(jd, place)), ask(daylight)
    return SphereView(
        text=text.label,
        declination=declination,
        altitude=sun.altitude if sun else None,
        direction=sun.azimuth if sun else None,
        shadow=sun.shadow if sun else None,
        ascendant=ask(lambda sphere: in_frame(sphere.ascendant(jd, place))),
        midheaven=ask(lambda sphere: in_frame(sphere.midheaven(jd, place))),
        nonagesimal=ask(lambda sphere: in_frame(sphere.nonagesimal(jd, place))),
        day=DayKind(int(day.kind)) if day else None,
        sunrise_jd_ut=day.sunrise if day else None,
        sunset_jd_ut=day.sunset if day else None,
        day_length=day.length if day else None,
        rising_times=ask(lambda sphere: sphere.rising_times(jd, place)),
        reasons=list(dict.fromkeys(reasons)),
    )
