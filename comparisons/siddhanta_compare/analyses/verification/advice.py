"""The sentences that tell an author where a suspect value is, and what was probably meant."""

from siddhanta_compare.analyses.canon_values.parts import dotted
from siddhanta_compare.analyses.verification.check import Finding
from siddhanta_compare.analyses.verification.typing_errors.slips import Slip
from siddhanta_compare.analyses.verification.typing_errors.suspect import (
    FarElement,
    HarmfulBija,
    MostlyLike,
    OddValue,
    Suspect,
    WrongSine,
)

_MOST_GUESSES = 4


def detail_of(finding: Finding) -> str:
    """Return all that is known of one check, as sentences."""
    if finding.follows:
        return f"It cannot be judged, because of {finding.follows}."
    if finding.suspect is None:
        return finding.detail
    found = _where(finding.suspect)
    sentences = [finding.detail or evidence_of(finding.suspect), found]
    if not finding.acceptance:
        sentences.append(_guess(finding.suspect))
    return " ".join(filter(None, sentences))


def evidence_of(suspect: Suspect) -> str:
    """Return the sentence that says what is unusual."""
    match suspect.evidence:
        case FarElement(name, from_sky, from_canon, canon):
            gaps = [] if from_sky is None else [f"{_angle(from_sky)} from the sky's"]
            if from_canon is not None:
                gaps.append(f"{_angle(from_canon)} from that of the nearest known canon, {canon}")
            return f"The {name} is {', and '.join(gaps)}."
        case HarmfulBija(body, place, drift):
            return (
                f"The bīja of {body} makes it worse: the mean place is {_angle(place[0])} from the "
                f"sky's with it and {_angle(place[1])} without, and in fifty years it drifts by "
                f"{_angle(drift[0])} with it and {_angle(drift[1])} without."
            )
        case WrongSine(entry, error):
            return f"Entry {entry + 1} of the Sines is {error:.3g} from the modern value."
        case OddValue(value, canon, in_canon):
            return f"It is {value:g}, and the nearest known canon, {canon}, has {in_canon:g}."
        case MostlyLike(canon):
            return f"Most other values are those of {canon}."


def _angle(degrees: float) -> str:
    return f"{degrees:.1f}°" if degrees >= 1 else f"{60 * degrees:.1f}′"


def _where(suspect: Suspect) -> str:
    typed, key = suspect.typed, dotted(suspect.key)
    place = (
        f"{typed.constant.file.name}, line {typed.line}" if typed.line else typed.constant.file.name
    )
    if not suspect.is_one_value:
        return f"See {key} ({place})."
    entry = "" if typed.entry is None else f"entry {typed.entry + 1} of "
    return f"In {place}, {entry}{key} is {typed.written}."


def _guess(suspect: Suspect) -> str:
    if not suspect.corrections:
        return "No single slip explains it."
    best = suspect.corrections[0]
    if best.slip is Slip.BODIES:
        return f"Probably it has changed places with {dotted(best.partner)}."
    if suspect.likely:
        as_in = f", as in {suspect.attested_by}" if suspect.attested_by else ""
        return f"Probably {best.slip.description}, and it should be {best.spelling}{as_in}."
    guesses = [
        each.spelling if each.typed == best.typed else f"{dotted(each.typed.key)} = {each.spelling}"
        for each in suspect.corrections[:_MOST_GUESSES]
    ]
    return f"Several corrections fit about equally well, such as {' or '.join(guesses)}."
