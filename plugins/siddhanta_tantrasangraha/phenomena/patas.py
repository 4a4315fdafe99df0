"""Equal declinations of the Sun and the first Moon (chapter 6)."""

from siddhanta import Body, InputError, MeanMotion, Unit, note, rule
from siddhanta.arrays import Floats, Real, as_array
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.phenomena import Event, Happening
from siddhanta.roots import crossings
from siddhanta_tantrasangraha.constants.sphere import PATA_DISCS
from siddhanta_tantrasangraha.motion.luminaries import first_latitude, luminary_speed, true_luminary
from siddhanta_tantrasangraha.sphere.circles import declination

_MINUTE = 1 / 1440
_SIDES = {Happening.VYATIPATA: 1, Happening.VAIDHRTI: -1}
"""Whether the two declinations have the same sign. 6.2 calls the first kind lāṭa."""


@rule("6.20-21")
def pata_half_duration(sun_speed: float, moon_speed: float) -> float:
    """Half the duration of a pāta, in days: the sum of the radii over the sum of the speeds.

    The daily motions are in minutes.
    """
    if min(sun_speed, moon_speed) <= 0:
        raise InputError("The daily motions of the Sun and the Moon must be positive.")
    radii = (PATA_DISCS[Body.SUN] * sun_speed + PATA_DISCS[Body.MOON] * moon_speed) / 2
    note("sum of the radii", radii, Unit.ARCMINUTES, term="samparkārdha")
    return note("half-duration", radii / (sun_speed + moon_speed), Unit.DAYS)


def _declinations(text: MeanMotion, jd: Floats) -> tuple[Real, Real]:
    sun, moon = (true_luminary(text, body, jd).longitude for body in (Body.SUN, Body.MOON))
    latitude, ayanamsa = first_latitude(moon, text.node(Body.MOON, jd)) / 60, text.ayanamsa(jd)
    return declination(sun + ayanamsa), declination(moon + ayanamsa, latitude)


def _instants(text: MeanMotion, side: int, start: float, stop: float) -> Floats:
    """When the declinations are equal in size, while one grows and the other shrinks."""

    def gap(jd: Floats) -> Real:
        sun, moon = _declinations(text, jd)
        return moon - side * sun

    equal, _ = crossings(gap, start, stop, 0.5, grazes=True)
    before, after = _declinations(text, equal - _MINUTE), _declinations(text, equal + _MINUTE)
    sun_change, moon_change = after[0] - before[0], after[1] - before[1]
    return as_array(equal[side * sun_change * moon_change < 0])


def find_patas(text: MeanMotion, start: float, stop: float) -> list[Event]:
    """Return the pātas from `start` up to `stop`, in order. Our root finder gives the instants."""
    events = []
    with unrecorded():
        for what, side in _SIDES.items():
            for jd in _instants(text, side, start, stop).tolist():
                sun, moon = (60 * luminary_speed(text, body, jd) for body in (Body.SUN, Body.MOON))
                half = pata_half_duration(float(sun), float(moon))
                details = {"begins_jd_ut": jd - half, "ends_jd_ut": jd + half}
                events.append(Event(what, (Body.SUN, Body.MOON), jd, details))
    return sorted(events, key=lambda event: event.jd)
