"""Running every check on a text."""

from contextlib import suppress

from attrs import frozen

from siddhanta import InputError, MeanMotion, Standing, Text, Unsupported
from siddhanta.canon import CanonText, as_canon
from siddhanta.dates import year_start
from siddhanta.interfaces import capabilities
from siddhanta.progress import track
from siddhanta_compare.analyses.verification.accepting import Acceptance, acceptances
from siddhanta_compare.analyses.verification.answers import answer_checks
from siddhanta_compare.analyses.verification.causes import VALUES, one_finding_each
from siddhanta_compare.analyses.verification.check import Check, Finding, Outcome
from siddhanta_compare.analyses.verification.contract import contract_checks
from siddhanta_compare.analyses.verification.plausibility import sky_checks
from siddhanta_compare.analyses.verification.typing_errors.compute import find_suspects
from siddhanta_compare.analyses.verification.typing_errors.known import find_known_canons
from siddhanta_compare.analyses.verification.typing_errors.suspect import Suspect
from siddhanta_compare.context import Context
from siddhanta_compare.failures import why_lacking


@frozen
class Verdict:
    findings: list[Finding]
    unused: list[Acceptance]
    """What the author accepts, though nothing was found there."""


def verify_text(text: Text, context: Context) -> Verdict:
    """Return all the findings. `text` must be unchecked, so that the contract sees raw answers."""
    findings = _run_checks(text, context)
    canon = _canon_of(text)
    known_canons = (
        find_known_canons(context.registry.all(), without=text.canon_file) if canon else []
    )
    accepted = acceptances(text, canon, known_canons)
    suspects: list[Suspect] = []

    def read_values() -> str:
        if canon is None:
            raise Unsupported(f"{text.about.name} has no canon file that can be read")
        sky = None if canon.about.year is None else context.sky
        suspects.extend(find_suspects(canon, known_canons, sky, [each.key for each in accepted]))
        return f"compared with {len(known_canons)} known canons and variants"

    findings.append(Check(VALUES, "canon file", read_values).run(traceback=context.traceback))
    findings = one_finding_each(findings, suspects, accepted, canon)
    used = [each.acceptance for each in findings]
    if canon and _is_fitted(canon):  # `fit` accepts its values before anything is found
        return Verdict(findings, [])
    own_files = (None, canon.contents.file if canon else None)
    return Verdict(findings, [a for a in accepted if a not in used and a.file in own_files])


def _is_fitted(canon: CanonText) -> bool:
    return any(rule.standing is Standing.FITTED for rule in canon.rules())


def _run_checks(text: Text, context: Context) -> list[Finding]:
    year = text.about.year
    epoch = year_start(2000 if year is None else year)
    checked = context.registry.checking(traceback=context.traceback).get(text)
    offers = Check("capabilities", "any", lambda: ", ".join(capabilities(checked)))
    if (finding := offers.run(traceback=context.traceback)).outcome is Outcome.FAIL:
        return [finding]  # every other check asks what the text offers
    checks = [*contract_checks(text, epoch, context), *answer_checks(checked, epoch)]
    if year is not None:
        has_means = why_lacking(checked, MeanMotion) is None
        checks += sky_checks(text, context.sky, year, has_means=has_means)
    return [check.run(traceback=context.traceback) for check in track(checks, "Verifying")]


def _canon_of(text: Text) -> CanonText | None:
    """The canon file of a text, without those of its options that only its code has."""
    if text.canon_file is None:
        return None
    for version in (text, text.replaced(settings={})):
        with suppress(Unsupported, InputError):
            return as_canon(version)
    return None
