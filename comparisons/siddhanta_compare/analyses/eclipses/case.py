"""Choosing one eclipse by its date, and gathering what each text says of it."""

from collections.abc import Sequence
from contextlib import suppress

from attrs import frozen

from siddhanta.bodies import Body
from siddhanta.date_format import Span
from siddhanta.dates import civil_date, civil_day
from siddhanta.errors import InputError, OutOfRange, Unsupported
from siddhanta.interfaces.eclipses import EclipseKind, WorldEclipse
from siddhanta.places import Place
from siddhanta.text import Text
from siddhanta_compare.analyses.eclipses.nearest import (
    FURTHEST_YEARS,
    nearest_eclipse,
    nearest_world_eclipse,
)
from siddhanta_compare.analyses.eclipses.search import SAME_ECLIPSE_DAYS, Occasion, eclipses_near
from siddhanta_compare.context import Context
from siddhanta_compare.failures import Failures

_MEANT_DAYS = 1.5
"""A date this near a solar eclipse means that one, even if it does not reach the place."""


@frozen
class Case:
    kind: EclipseKind
    planet: Body | None
    jd: float
    """The middle by the last text that has the eclipse, which is the sky if it does."""
    local: Occasion
    world: dict[str, WorldEclipse]
    answering: Sequence[str]
    """The texts that have rules for it, whether or not they predict it."""

    @property
    def span(self) -> Span:
        return Span(self.jd, self.jd)

    def date(self, context: Context) -> str:
        """The civil day at the place."""
        return str(
            civil_date(civil_day(self.jd, context.place.longitude), context.date_format.calendar)
        )

    def title(self, context: Context) -> str:
        name = f"transit of {self.planet.label}" if self.planet else f"{self.kind} eclipse"
        calendar = context.date_format.calendar.in_force(
            civil_day(self.jd, context.place.longitude)
        )
        return f"The {name} of {self.date(context)} ({calendar.description})"


def find_case(
    texts: Sequence[Text],
    kinds: Sequence[EclipseKind],
    jd: float,
    place: Place,
    failures: Failures,
    *,
    visible: bool,
    anywhere: bool,
) -> Case:
    """The nearest that any text has at the place, or if `anywhere` is set, on the Earth."""
    candidates: list[tuple[float, EclipseKind, Body | None]] = []
    for text in texts:
        for kind in kinds:
            with failures.catching(text, kind):
                if found := nearest_eclipse(text, kind, jd, place, visible=visible):
                    candidates.append((found.middle.jd, kind, found.planet))
        if EclipseKind.SOLAR in kinds and not visible and (world := _world(text, jd, failures)):
            meant = anywhere or abs(world.middle_jd - jd) < _MEANT_DAYS
            candidates += [(world.middle_jd, EclipseKind.SOLAR, None)] * meant
    if not candidates:
        reasons = "".join(
            f"; {why.rstrip('.')}" for why in dict.fromkeys(failures.reasons.values())
        )
        raise InputError(
            f"No text has such an eclipse within {FURTHEST_YEARS} years of that date{reasons}."
        )
    middle, kind, planet = min(candidates, key=lambda each: abs(each[0] - jd))
    failures.keep_only(kind)
    return _gather(texts, kind, planet, middle, place, failures)


def _world(text: Text, jd: float, failures: Failures) -> WorldEclipse | None:
    with failures.catching(text, "world"), suppress(Unsupported, OutOfRange):
        return nearest_world_eclipse(text, jd)
    return None


def _gather(
    texts: Sequence[Text],
    kind: EclipseKind,
    planet: Body | None,
    jd: float,
    place: Place,
    failures: Failures,
) -> Case:
    local: Occasion = {}
    world: dict[str, WorldEclipse] = {}
    answering = []
    for text in texts:
        if not failures.of(text, kind):
            with failures.catching(text, kind):
                for each in eclipses_near(text, kind, Span(jd, jd), place):
                    if each.planet is planet:
                        local[text.label] = each
                answering.append(text.label)
        whole = _world(text, jd, failures) if kind is EclipseKind.SOLAR else None
        if whole and abs(whole.middle_jd - jd) < SAME_ECLIPSE_DAYS:
            world[text.label] = whole
    middles = [jd, *(each.middle_jd for each in world.values())]
    middles += [each.middle.jd for each in local.values()]
    return Case(kind, planet, middles[-1], local, world, answering)
