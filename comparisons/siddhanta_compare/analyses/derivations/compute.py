"""Recording how a text reaches a body's place or an eclipse, and comparing the result."""

from attrs import frozen

from siddhanta import (
    Body,
    Eclipses,
    Equations,
    OutOfRange,
    Sphere,
    Standing,
    Text,
    Unit,
    Zodiac,
    recording,
)
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.date_format import Span
from siddhanta.derivation import Step
from siddhanta.errors import NO_ANSWER
from siddhanta.interfaces import Latitudes
from siddhanta.interfaces.eclipses import Eclipse, EclipseType
from siddhanta_compare.analyses.eclipses.search import eclipses_near
from siddhanta_compare.quantities import ask


@frozen
class Section:
    """The steps that lead to one result."""

    heading: str
    steps: tuple[Step, ...]


@frozen
class Derivation:
    """A text's steps. The last section compares the result with a reference."""

    sections: tuple[Section, ...]
    not_compared: str | None = None
    """Why there is no section on the reference."""
    left_out: tuple[str, ...] = ()
    """Why some sections are missing, such as that for the speed."""


@frozen
class _Question:
    interface: type[Text]
    method: str
    unit: Unit

    @property
    def name(self) -> str:
        return self.method.replace("_", " ")

    def ask(self, text: Text, body: Body, jd: float) -> float:
        answer = float(ask(text, self.interface, self.method, body, jd))
        return 60 * answer if self.unit is Unit.ARCMINUTES_A_DAY else answer


_LONGITUDE = _Question(Equations, "longitude", Unit.LONGITUDE)
_TROPICAL = _Question(Equations, "tropical_longitude", Unit.LONGITUDE)
_LATITUDE = _Question(Latitudes, "latitude", Unit.DEGREES)
_SPEED = _Question(Equations, "speed", Unit.ARCMINUTES_A_DAY)
_DECLINATION = _Question(Sphere, "declination", Unit.DEGREES)


def _line(label: str, value: Real | str, unit: Unit = Unit.NUMBER) -> Step:
    """Return a step that cites no verse."""
    return Step(label, value if isinstance(value, str) else float(value), unit, "", None, "")


def _questions(text: Text, body: Body) -> list[_Question]:
    latitude = [] if body in (Body.SUN, *LUNAR_POINTS) else [_LATITUDE]
    if text.lacks(Equations) and not text.lacks(Sphere):  # a treatise on the sphere
        return [*latitude, _DECLINATION]
    return [_LONGITUDE, _TROPICAL, *latitude, _SPEED]


def derive_place(
    text: Text, reference: Text, body: Body, jd: float, *, ketu: bool = False
) -> Derivation:
    """Return the steps of a body's place. With `ketu`, the body must be the Moon's node."""
    sections, failures = [], []
    shown: set[Step] = set()
    for question in _questions(text, body):
        if question is _TROPICAL and text.zodiac is Zodiac.TROPICAL:
            continue
        try:
            with recording() as steps:
                result = question.ask(text, body, jd)
        except NO_ANSWER as error:
            failures.append(error)
            continue
        # A latitude or a speed goes through the longitude's steps again.
        new = [step for step in steps if step not in shown]
        shown.update(steps)
        spellings = (question.unit.write(result), Unit.ARCMINUTES.write(60 * result))
        if not new or new[-1].written() not in spellings:
            new.append(_line(question.name, result, question.unit))
        if ketu and question.unit is Unit.LONGITUDE:
            label, opposite = "Ketu, six signs from the node", float(normalize(result + 180))
            new.append(Step(label, opposite, Unit.LONGITUDE, "", Standing.CONVENTION, ""))
        sections.append(Section(question.name.capitalize(), tuple(new)))
    if not sections:
        raise failures[0]
    left_out = tuple(map(str, failures))
    try:
        differences = _place_differences(text, reference, body, jd)
    except (*NO_ANSWER, OutOfRange) as error:
        return Derivation(tuple(sections), str(error), left_out)
    return Derivation((*sections, _against(reference, differences)), None, left_out)


def derive_eclipse(text: Text, reference: Text, eclipse: Eclipse) -> Derivation:
    """Return the steps of one of the text's eclipses."""
    with recording() as steps:
        text.require(Eclipses).derive(eclipse)
    own = Section("Eclipse", tuple(steps))
    try:
        return Derivation((own, _against(reference, _eclipse_differences(eclipse, reference))))
    except (*NO_ANSWER, OutOfRange) as error:
        return Derivation((own,), str(error))


def _against(reference: Text, steps: list[Step]) -> Section:
    return Section(f"Against {reference.label}", tuple(steps))


def _place_differences(text: Text, reference: Text, body: Body, jd: float) -> list[Step]:
    steps, failures = [], []
    for question in reversed([each for each in _questions(text, body) if each is not _LONGITUDE]):
        try:
            own, real = question.ask(text, body, jd), question.ask(reference, body, jd)
        except NO_ANSWER as error:
            failures.append(error)
            continue
        steps.append(_line(f"{question.name} by {reference.label}", real, question.unit))
        if question is _TROPICAL:
            steps.append(_line("difference in longitude", wrap(own - real), Unit.DEGREES))
        else:
            steps.append(_line(f"difference in {question.name}", own - real, question.unit))
    if not steps:
        raise failures[-1]
    return steps


def _eclipse_differences(eclipse: Eclipse, reference: Text) -> list[Step]:
    middle, by = eclipse.middle.jd, f"by {reference.label}"
    near = eclipses_near(reference, eclipse.kind, Span(middle, middle), eclipse.place)
    real = next((each for each in near if each.planet == eclipse.planet), None)
    if real is None:
        return [_line(f"eclipse {by}", "none")]
    steps = [_line(f"type {by}", real.type)]
    moments = [
        ("first contact", eclipse.first, real.first),
        ("middle", eclipse.middle, real.middle),
        ("last contact", eclipse.last, real.last),
    ]
    if (eclipse.type == EclipseType.PENUMBRAL) == (real.type == EclipseType.PENUMBRAL):
        steps.append(_line(f"magnitude {by}", real.magnitude))
        steps.append(_line("difference in magnitude", eclipse.magnitude - real.magnitude))
    else:  # the contacts and magnitudes are those of different shadows
        moments = [("middle", eclipse.middle, real.middle)]
    for name, own, theirs in moments:
        if own and theirs:
            minutes = round(1440 * (own.jd - theirs.jd), 1)
            steps.append(_line(f"{name} {by}", theirs.jd, Unit.JULIAN_DAY))
            steps.append(_line(f"difference in {name}, minutes", minutes))
    return steps
