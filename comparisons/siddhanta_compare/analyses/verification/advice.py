"""The sentences that tell an author where a suspect value is, and what was probably meant."""

from siddhanta_compare.analyses.canon_values.sources import dotted
from siddhanta_compare.analyses.verification.check import Finding
from siddhanta_compare.analyses.verification.typing_errors.slips import Slip
from siddhanta_compare.analyses.verification.typing_errors.suspect import Suspect

_MOST_GUESSES = 4


def detail_of(finding: Finding) -> str:
    """Return all that is known of one check, as sentences."""
    if finding.follows:
        return f"It cannot be judged, because of {finding.follows}."
    if finding.suspect is None:
        return finding.detail
    found = _where(finding.suspect)
    sentences = [finding.detail or finding.suspect.evidence, found]
    if not finding.acceptance:
        sentences.append(_guess(finding.suspect))
    return " ".join(filter(None, sentences))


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
        witness = f", as in {suspect.attested_by}" if suspect.attested_by else ""
        return f"Probably {best.slip.description}, and it should be {best.spelling}{witness}."
    guesses = [
        each.spelling if each.typed == best.typed else f"{dotted(each.typed.key)} = {each.spelling}"
        for each in suspect.corrections[:_MOST_GUESSES]
    ]
    return f"Several corrections fit about equally well, such as {' or '.join(guesses)}."
