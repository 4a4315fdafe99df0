"""A derivation as a historian would lay it out."""

from functools import partial
from typing import Unpack

from siddhanta import Body, Eclipses, InputError
from siddhanta.bodies import BODY_NAMES
from siddhanta.caveats import Topic
from siddhanta.date_format import When
from siddhanta.frames import Frame
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.names import Names
from siddhanta.registry import SKY, TextLike
from siddhanta_compare.analyses.derivations.compute import derive_eclipse, derive_place
from siddhanta_compare.analyses.derivations.steps import (
    edition_notes,
    step_notes,
    step_rows,
    step_sheets,
)
from siddhanta_compare.analyses.eclipses.search import nearest_eclipse
from siddhanta_compare.context import Context, Setting, is_ketu, ketu_notes
from siddhanta_compare.notes import caveats, delta_t_notes, title_in_sentence, topics_for
from siddhanta_compare.output.table import Table, joined_reasons

_ECLIPSES = {
    "eclipse": None,
    "lunar-eclipse": EclipseKind.LUNAR,
    "solar-eclipse": EclipseKind.SOLAR,
    "transit": EclipseKind.TRANSIT,
}
_SUBJECTS = Names(
    "body or eclipse", ((name, [name, name.partition("-")[0]]) for name in [*_ECLIPSES, *Body])
)


def explain(
    text: TextLike, subject: str, date: When, *, against: TextLike = SKY, **setting: Unpack[Setting]
) -> Table:
    """Show every step by which a text reaches a body's place or an eclipse, beside its verse.

    Parameters
    ----------
    text
        A text, or a canon file.
    subject
        A body. Or ``"eclipse"``, ``"lunar-eclipse"``, ``"solar-eclipse"`` or ``"transit"``, for
        the one that the text finds nearest to the date.
    date
        A year, a date or a Julian day.
    against
        The reference with which the last section compares the result.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A row for each step, with its `label`, its `value` and `unit`, the value as `written`, its
        `verse`, the book's `term`, its `standing`, and a `remark` on anything that is ours.

    Examples
    --------
    >>> last = explain("suryasiddhanta", "mars", "1860-01-01")[-1]
    >>> last["label"], last["written"]
    ('difference in longitude', '−2°23′19″')
    """
    context = Context(**setting)
    found, reference = context.registry.get(text), context.registry.get(against)
    jd, calendar = context.date_format.instant(date), context.date_format.calendar
    ketu = is_ketu(subject)
    name = Body.MOON_NODE if ketu else BODY_NAMES.get(subject) or _SUBJECTS.find(subject)
    if isinstance(name, Body):
        derivation = derive_place(found, reference, name, jd, ketu=ketu)
        what, when = "Ketu" if ketu else name.label, jd
        topics = {Topic.SPEED, *topics_for([name], Frame.TROPICAL)}
    else:
        eclipse = nearest_eclipse(found.require(Eclipses), _ECLIPSES[name], jd, context.place)
        if eclipse is None:
            near = context.date_format.format(jd)
            raise InputError(f"{found.label} finds no such eclipse near {near}.")
        derivation = derive_eclipse(found, reference, eclipse)
        what = "The transit" if eclipse.planet else f"The {eclipse.type} {eclipse.kind} eclipse"
        when, topics = eclipse.middle.jd, {Topic.ECLIPSES, Topic.SPHERE}

    notes = edition_notes(found)
    if reason := derivation.not_compared:
        notes.append(f"It is not compared with {reference.label}: {reason.rstrip('.')}.")
    if derivation.left_out:
        notes.append(f"Not everything is shown: {joined_reasons(derivation.left_out)}.")
    notes += [*step_notes(derivation.sections), *ketu_notes([subject]), *caveats([found], topics)]
    if not derivation.not_compared:
        notes += delta_t_notes(reference, jd)
    title = f"{what} by {title_in_sentence(found)}, {context.dated(when)}"
    return Table(
        rows=step_rows(found, derivation.sections, calendar),
        meta=context.meta([found, reference], frame="own, and tropical against the reference"),
        sheets=partial(step_sheets, title, derivation.sections, calendar),
        notes=notes,
    )
