"""A derivation as a historian would lay it out."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Unpack

from siddhanta.arrays import Real, wrap
from siddhanta.bodies import BODY_NAMES, LUNAR_POINTS, Body
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.derivation import Step, Unit, recording
from siddhanta.errors import InputError, OutOfRange, Unsupported
from siddhanta.frames import Frame
from siddhanta.interfaces import Eclipses, Equations, Latitudes, Sphere
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.names import Names
from siddhanta.registry import SKY, TextLike
from siddhanta.rules import Standing
from siddhanta.text import Text, Zodiac
from siddhanta_compare.context import Context, Setting, caveats, delta_t_notes, topics_for
from siddhanta_compare.output.table import DisplayTable, Row, Table

_ECLIPSES = {
    "eclipse": None,
    "lunar-eclipse": EclipseKind.LUNAR,
    "solar-eclipse": EclipseKind.SOLAR,
    "transit": EclipseKind.TRANSIT,
}
_SUBJECTS = Names(
    "body or eclipse", ((name, [name, name.partition("-")[0]]) for name in [*_ECLIPSES, *Body])
)
_SAME_ECLIPSE_DAYS = 2.0

Section = tuple[str, list[Step]]


def explain(
    text: TextLike, subject: str, date: When, *, against: TextLike = SKY, **setting: Unpack[Setting]
) -> Table:
    """Every step of a body's place or of an eclipse, and last the difference from the sky."""
    context = Context(**setting)
    found, reference = context.registry.get(text), context.registry.get(against)
    jd = context.date_format.instant(date)
    name = BODY_NAMES.get(subject) or _SUBJECTS.find(subject)
    if isinstance(name, Body):
        title = f"{name.label} by the {found.about.title}, {context.dated(jd)}"
        sections = _place(found, name, jd)
        topics = {Topic.SPEED, *topics_for([name], Frame.TROPICAL)}
    else:
        eclipse = _nearest(found, _ECLIPSES[name], jd, context)
        kind = "transit" if eclipse.planet else f"{eclipse.type} {eclipse.kind} eclipse"
        title = f"The {kind} by the {found.about.title}, {context.dated(eclipse.middle.jd)}"
        sections = [("Eclipse", _steps(lambda: found.require(Eclipses).derive(eclipse)))]
        topics = {Topic.ECLIPSES, Topic.SPHERE}
    notes = caveats([found], topics)
    try:
        differences = (
            _place_differences(found, reference, name, jd)
            if isinstance(name, Body)
            else _eclipse_differences(eclipse, reference)
        )
        sections.append((f"Against {reference.label}", differences))
        notes += delta_t_notes(reference, jd)
    except (OutOfRange, Unsupported) as error:
        notes.insert(0, f"It is not compared with {reference.label}: {str(error).rstrip('.')}.")
    rows = [row for heading, steps in sections for row in step_rows(found, heading, steps, context)]
    return Table(
        rows=rows,
        meta=context.meta([found, reference], frame="own, and tropical against the reference"),
        sheets=lambda: step_sheets(title, rows),
        notes=[*edition_notes(found), *notes],
    )


def edition_notes(text: Text) -> list[str]:
    edition = text.about.edition.rstrip(".")
    return [f"Verses are numbered as in: {edition}. 1s is a sign of 30°."] if edition else []


def step_rows(text: Text, section: str, steps: Iterable[Step], context: Context) -> list[Row]:
    return [
        {
            "text": text.label,
            "section": section,
            "label": step.label,
            "value": step.value,
            "unit": step.unit,
            "written": step.written(context.date_format.calendar),
            "verse": step.verse or None,
            "standing": step.standing,
            "rule": step.rule or None,
            "term": step.term or None,
            "remark": step.remark or None,
        }
        for step in steps
    ]


def _citation(row: Row) -> str:
    """``4.8 (convention: found by our root finder)``."""
    standing = None if row["standing"] == Standing.STATED else row["standing"]
    mark = ": ".join(filter(None, [standing, row["remark"]]))
    return " ".join(filter(None, [row["verse"], mark and f"({mark})"]))


def step_sheets(title: str, rows: Sequence[Row]) -> list[DisplayTable]:
    sheets: list[DisplayTable] = []
    for section, group in groupby(rows, lambda row: row["section"]):
        cells = [
            [
                f"{row['label']} ({row['term']})" if row["term"] else row["label"],
                row["written"],
                _citation(row),
            ]
            for row in group
        ]
        width = 3 if any(line[2] for line in cells) else 2
        headings = [section, "value", "verse"][:width]
        sheets.append(
            DisplayTable("" if sheets else title, headings, [c[:width] for c in cells], 3)
        )
    return sheets


def _steps(compute: Callable[[], object]) -> list[Step]:
    with recording() as steps:
        compute()
    return steps


def _figure(label: str, value: Real | str, unit: Unit = Unit.NUMBER) -> Step:
    return Step(label, value if isinstance(value, str) else float(value), unit, "", None, "")


_QUESTIONS: dict[str, tuple[Callable[[Text, Body, float], Real], Unit]] = {
    "longitude": (lambda t, body, jd: t.require(Equations).longitude(body, jd), Unit.LONGITUDE),
    "tropical longitude": (
        lambda t, body, jd: t.require(Equations).tropical_longitude(body, jd),
        Unit.LONGITUDE,
    ),
    "latitude": (lambda t, body, jd: t.require(Latitudes).latitude(body, jd), Unit.DEGREES),
    "speed": (lambda t, body, jd: 60 * t.require(Equations).speed(body, jd), Unit.ARCMINUTES_A_DAY),
    "declination": (lambda t, body, jd: t.require(Sphere).declination(body, jd), Unit.DEGREES),
}


def _asked_of(text: Text, body: Body) -> list[str]:
    """A treatise on the sphere has no longitude to derive, so it shows a declination."""
    has_latitude = ["latitude"] * (body not in (Body.SUN, *LUNAR_POINTS))
    if text.lacks(Equations):
        return [*has_latitude, "declination"]
    return ["longitude", "tropical longitude", *has_latitude, "speed"]


def _place(text: Text, body: Body, jd: float) -> list[Section]:
    sections: list[Section] = []
    shown: set[Step] = set()
    refusal = None
    for name in _asked_of(text, body):
        if name == "tropical longitude" and text.zodiac is Zodiac.TROPICAL:
            continue
        ask, unit = _QUESTIONS[name]
        try:
            with recording() as steps:
                result = ask(text, body, jd)
        except Unsupported as error:
            refusal = refusal or error
            continue
        # A latitude or a speed goes through the longitude's steps again.
        new = [step for step in steps if step not in shown]
        shown.update(steps)
        spellings = (unit.write(float(result)), Unit.ARCMINUTES.write(60 * float(result)))
        if not new or new[-1].written() not in spellings:
            new.append(_figure(name, result, unit))
        sections.append((name.capitalize(), new))
    if refusal and not sections:
        raise refusal
    return sections


def _place_differences(text: Text, reference: Text, body: Body, jd: float) -> list[Step]:
    steps, refusal = [], None
    for name in reversed([name for name in _asked_of(text, body) if name != "longitude"]):
        ask, unit = _QUESTIONS[name]
        try:
            ours, theirs = ask(text, body, jd), ask(reference, body, jd)
        except Unsupported as error:
            refusal = error
            continue
        is_longitude = unit is Unit.LONGITUDE
        steps += [
            _figure(f"{name} by {reference.label}", theirs, unit),
            _figure(
                f"difference in {name.removeprefix('tropical ')}",
                wrap(ours - theirs) if is_longitude else ours - theirs,
                Unit.DEGREES if is_longitude else unit,
            ),
        ]
    if refusal and not steps:
        raise refusal
    return steps


def _nearest(text: Text, kind: EclipseKind | None, jd: float, context: Context) -> Eclipse:
    from siddhanta_compare.analyses.eclipses.nearest import nearest_eclipse

    eclipse = nearest_eclipse(text.require(Eclipses), kind, jd, context.place)
    if eclipse is None:
        raise InputError(
            f"{text.label} finds no such eclipse near {context.date_format.format(jd)}."
        )
    return eclipse


def _eclipse_differences(eclipse: Eclipse, reference: Text) -> list[Step]:
    middle = eclipse.middle.jd
    real = reference.require(Eclipses).eclipses(
        eclipse.kind, middle - _SAME_ECLIPSE_DAYS, middle + _SAME_ECLIPSE_DAYS, eclipse.place
    )
    if not real:
        return [_figure(f"eclipse by {reference.label}", "none")]
    steps = [_figure(f"type by {reference.label}", real[0].type)]
    if (eclipse.type == "penumbral") != (real[0].type == "penumbral"):
        phases: Sequence[str] = ["middle"]  # the contacts and magnitudes are of different shadows
    else:
        phases = ["first", "middle", "last"]
        steps += [
            _figure(f"magnitude by {reference.label}", real[0].magnitude),
            _figure("difference in magnitude", eclipse.magnitude - real[0].magnitude),
        ]
    for phase in phases:
        ours, theirs = getattr(eclipse, phase), getattr(real[0], phase)
        if ours and theirs:
            name = phase if phase == "middle" else f"{phase} contact"
            steps += [
                _figure(f"{name} by {reference.label}", theirs.jd, Unit.JULIAN_DAY),
                _figure(f"difference in {name}, minutes", round(1440 * (ours.jd - theirs.jd), 1)),
            ]
    return steps
