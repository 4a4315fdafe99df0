"""Whatever the command does, as functions. Most return a `Table`.

Each is imported when it is first used, so that a command loads only what it needs.
"""

import importlib
from typing import TYPE_CHECKING

from siddhanta.files import protecting_inputs

if TYPE_CHECKING:
    from siddhanta_compare.analyses.accuracy.table import compare as compare
    from siddhanta_compare.analyses.armillary.table import armillary as armillary
    from siddhanta_compare.analyses.budget.table import budget as budget
    from siddhanta_compare.analyses.calendar.table import calendar as calendar
    from siddhanta_compare.analyses.catalogue.table import texts as texts
    from siddhanta_compare.analyses.construction.table import construction as construction
    from siddhanta_compare.analyses.conversions.table import convert as convert
    from siddhanta_compare.analyses.dating.table import deviations as deviations
    from siddhanta_compare.analyses.derivations.rule_table import rules as rules
    from siddhanta_compare.analyses.derivations.rule_table import run_rule as run_rule
    from siddhanta_compare.analyses.derivations.table import explain as explain
    from siddhanta_compare.analyses.differences.table import diff as diff
    from siddhanta_compare.analyses.eclipses.single.table import eclipse as eclipse
    from siddhanta_compare.analyses.eclipses.table import eclipses as eclipses
    from siddhanta_compare.analyses.events.table import events as events
    from siddhanta_compare.analyses.fitting.table import fit as fit
    from siddhanta_compare.analyses.horns.table import horns as horns
    from siddhanta_compare.analyses.identification.table import identify as identify
    from siddhanta_compare.analyses.positions.table import positions as positions
    from siddhanta_compare.analyses.records.table import check as check
    from siddhanta_compare.analyses.sphere.table import sphere as sphere
    from siddhanta_compare.analyses.stars.table import stars as stars
    from siddhanta_compare.analyses.summary.table import summary as summary
    from siddhanta_compare.analyses.verification.table import verify as verify
    from siddhanta_compare.output.table import Table as Table
    from siddhanta_compare.research.publish import report as report
    from siddhanta_compare.scaffold.new_text import new_text as new_text

_HOMES = {
    "Table": "output.table",
    "armillary": "analyses.armillary.table",
    "budget": "analyses.budget.table",
    "calendar": "analyses.calendar.table",
    "check": "analyses.records.table",
    "compare": "analyses.accuracy.table",
    "construction": "analyses.construction.table",
    "convert": "analyses.conversions.table",
    "deviations": "analyses.dating.table",
    "diff": "analyses.differences.table",
    "eclipse": "analyses.eclipses.single.table",
    "eclipses": "analyses.eclipses.table",
    "events": "analyses.events.table",
    "explain": "analyses.derivations.table",
    "fit": "analyses.fitting.table",
    "horns": "analyses.horns.table",
    "identify": "analyses.identification.table",
    "new_text": "scaffold.new_text",
    "positions": "analyses.positions.table",
    "report": "research.publish",
    "rules": "analyses.derivations.rule_table",
    "run_rule": "analyses.derivations.rule_table",
    "sphere": "analyses.sphere.table",
    "stars": "analyses.stars.table",
    "summary": "analyses.summary.table",
    "texts": "analyses.catalogue.table",
    "verify": "analyses.verification.table",
}

if not TYPE_CHECKING:
    __all__ = list(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        found = getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
        if not isinstance(found, type):
            # A table made in the call remembers the files that the call read.
            found = protecting_inputs()(found)
            found.__module__ = __name__  # where pickle looks for the function
        return globals().setdefault(name, found)

    def __dir__() -> list[str]:
        return __all__
