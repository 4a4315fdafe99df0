"""What a reader must know of how the events were defined and found."""

from collections.abc import Sequence
from contextlib import suppress

from siddhanta import Text, Zodiac
from siddhanta.date_format import Span
from siddhanta.errors import NO_ANSWER
from siddhanta.wording import argument
from siddhanta_compare.analyses.events.compute import Findings
from siddhanta_compare.analyses.events.kinds import ENTRIES, NAKSATRAS, Request
from siddhanta_compare.analyses.events.sheets import DERIVED_MARK

_DEFINITIONS = {
    "conjunctions": "A conjunction is the instant of equal longitudes. After its time comes the "
    "first body's latitude minus the second's. The dṛkkarma corrects the longitudes for how the "
    "bodies are seen from a place.",
    "oppositions": "At an opposition the true longitude is 180° from the true Sun's.",
    "elongations": "An elongation is the difference in longitude from the true Sun. It is printed "
    "after the time.",
    "moonrises": "Moonrise and moonset are those of the Moon's centre, without parallax or "
    "refraction. If a text treats only those of the night, those of the day do not count as "
    "missed.",
}
_BY_TRIGONOMETRY = " We set those against the horizon by exact trigonometry."
_HOW_DERIVED = {
    "stations": " A derived station is where the longitude turns.",
    "heliacal": _BY_TRIGONOMETRY,
    "crescents": _BY_TRIGONOMETRY,
    "moonrises": _BY_TRIGONOMETRY,
}


def explanations(
    request: Request,
    findings: Sequence[Findings],
    answering: Sequence[Text],
    reference: Text,
    span: Span,
) -> list[str]:
    """Return the notes that go under a list of events, or under the scores."""
    kind = request.kind
    notes = [_DEFINITIONS[kind.name]] if kind.name in _DEFINITIONS else []
    real = [pair.real for found in findings for pair in found.pairs if pair.real]
    if any(found.derived for found in findings) or any(event.derived for event in real):
        notes.append(
            f"{DERIVED_MARK} Derived: the text has no rule for this event, so we found it from the "
            f"text's positions.{_HOW_DERIVED.get(kind.name, '')}"
        )
    has_own_reference = any(found.own_reference for found in findings)
    if kind.by_criterion:
        notes += _on_limits(findings, has_own_reference)
    if kind in (ENTRIES, NAKSATRAS):
        notes.append(_on_zodiacs([*answering, reference], span.start))
        if not request.bodies:
            notes.append(f"For the Moon's entries, give {argument('bodies', 'moon')}.")
    if kind is NAKSATRAS and has_own_reference:
        notes.append("Beside a text with unequal nakṣatras, the sky uses the same ones.")
    return notes


def _on_limits(findings: Sequence[Findings], has_own_reference: bool) -> list[str]:
    notes = []
    if has_own_reference:
        notes.append(
            "The sky has no criterion of visibility. Beside each text it shows that text's own "
            "criterion applied to the real positions. Neither is a record of a sighting."
        )
    notes += [
        f"{found.text} states no limits of visibility. Those of {found.limits_from} are used in "
        "their place."
        for found in findings
        if found.limits_from
    ]
    if any(found.needs_limits for found in findings):
        notes.append(
            "A text that states no limits of visibility can borrow them: give "
            f"{argument('limits', 'suryasiddhanta')}, for example."
        )
    return notes


def _on_zodiacs(texts: Sequence[Text], jd: float) -> str:
    sentences = [
        "Each text counts in its own sidereal zodiac, so a difference includes that of the zero "
        "points."
    ]
    for text in texts:
        with suppress(*NO_ANSWER):
            if text.zodiac is Zodiac.TROPICAL:
                sentences.append(_on_zero_point(text, float(text.ayanamsa(jd))))
    return " ".join(dict.fromkeys(sentences))


def _on_zero_point(text: Text, ayanamsa: float) -> str:
    if ayanamsa == 0:
        return f"{text.label} has no ayanāṃśa here, so it counts from the equinox."
    degrees = f"{ayanamsa:.2f}°".replace("-", "−")
    return f"{text.label} subtracts its ayanāṃśa, which is {degrees} at the start."
