"""Holding a text against the sky, when it has options that a later author added."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from attrs import evolve

from siddhanta.dates import year_start
from siddhanta.errors import NO_ANSWER
from siddhanta.text import Text
from siddhanta_compare.analyses.verification.check import Check, Implausible
from siddhanta_compare.analyses.verification.plausibility import Plausibility

REVISED_AFTER_YEARS = 500


def sky_checks(text: Text, sky: Text, year: int, *, has_means: bool) -> Iterator[Check]:
    """Yield the checks against the sky of the text's year.

    An option such as a bīja is often a later revision. So a check that fails only with the option
    is tried again in a later century.
    """

    def checks(version: Text, when: int) -> Iterator[Check]:
        return Plausibility(version, sky, year_start(when)).checks(has_means=has_means)

    chosen = [name for name, value in text.settings.items() if value is True]
    if not chosen:
        yield from checks(text, year)
        return
    plain, later = text.configured(**dict.fromkeys(chosen, False)), year + REVISED_AFTER_YEARS
    for own, without, revised in zip(
        checks(text, year), checks(plain, year), checks(text, later), strict=True
    ):
        yield evolve(own, test=partial(_now_or_later, own, without, revised, later))


def _now_or_later(own: Check, without: Check, revised: Check, later: int) -> str | None:
    try:
        return own.test()
    except Implausible:
        with suppress(Implausible, *NO_ANSWER):
            without.test()
            return f"{revised.test()} in {later}; in the text's own year it passes only unrevised"
        raise
