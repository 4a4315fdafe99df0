"""Running every check on a text."""

from functools import partial

from siddhanta.dates import year_start
from siddhanta.progress import track
from siddhanta.text import Text
from siddhanta_compare.analyses.verification.answers import answer_checks
from siddhanta_compare.analyses.verification.calendar import check_calendar
from siddhanta_compare.analyses.verification.check import Check, Finding
from siddhanta_compare.analyses.verification.contract import contract_checks
from siddhanta_compare.analyses.verification.plausibility import Plausibility
from siddhanta_compare.context import Context


def run_checks(text: Text, context: Context) -> list[Finding]:
    """Return the findings. `text` must be unchecked, so that the contract sees its raw answers."""
    year = text.about.year
    epoch = year_start(2000 if year is None else year)
    checked = context.registry.checking(traceback=context.traceback).get(text)
    checks = [*contract_checks(text, epoch, context), *answer_checks(checked, epoch)]
    checks.append(Check("answers", "calendar", partial(check_calendar, checked, epoch)))
    if year is not None:
        checks += Plausibility(text, context.sky, epoch).checks()
    return [check.run(traceback=context.traceback) for check in track(checks, "Verifying")]
