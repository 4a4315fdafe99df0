"""Whatever the command does, as functions. Most return a `Table`.

Each is imported when it is first used, so that a command loads only what it needs.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from siddhanta_compare.accuracy import compare as compare
    from siddhanta_compare.budget_table import budget as budget
    from siddhanta_compare.calendar_tables.conversions import convert as convert
    from siddhanta_compare.calendar_tables.days import calendar as calendar
    from siddhanta_compare.catalogue import texts as texts
    from siddhanta_compare.dating_table import deviations as deviations
    from siddhanta_compare.eclipse_tables.listing import eclipses as eclipses
    from siddhanta_compare.eclipse_tables.single import eclipse as eclipse
    from siddhanta_compare.event_tables.catalogues import stars as stars
    from siddhanta_compare.event_tables.crescent import horns as horns
    from siddhanta_compare.event_tables.listing import events as events
    from siddhanta_compare.explanation import explain as explain
    from siddhanta_compare.places_table import positions as positions
    from siddhanta_compare.records.verdicts import check as check
    from siddhanta_compare.research.publish import report as report
    from siddhanta_compare.rule_tables import rules as rules
    from siddhanta_compare.rule_tables import run_rule as run_rule
    from siddhanta_compare.sphere_table import sphere as sphere
    from siddhanta_compare.starters import new_text as new_text
    from siddhanta_compare.table import Table as Table
    from siddhanta_compare.verification.report import verify as verify

_HOMES = {
    "Table": "table",
    "budget": "budget_table",
    "calendar": "calendar_tables.days",
    "check": "records.verdicts",
    "compare": "accuracy",
    "convert": "calendar_tables.conversions",
    "deviations": "dating_table",
    "eclipse": "eclipse_tables.single",
    "eclipses": "eclipse_tables.listing",
    "events": "event_tables.listing",
    "explain": "explanation",
    "horns": "event_tables.crescent",
    "new_text": "starters",
    "positions": "places_table",
    "report": "research.publish",
    "rules": "rule_tables",
    "run_rule": "rule_tables",
    "sphere": "sphere_table",
    "stars": "event_tables.catalogues",
    "texts": "catalogue",
    "verify": "verification.report",
}

if not TYPE_CHECKING:
    __all__ = list(_HOMES)

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
