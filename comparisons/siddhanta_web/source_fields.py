"""The fields that the pages on sources have in common."""

from collections.abc import Sequence
from typing import Any

from attrs import evolve

from siddhanta.calendar.conventions import Conventions, Era, MonthScheme, NewYear
from siddhanta_web.fields import Editor, Field, Options, Select, Values
from siddhanta_web.usual_fields import setting


def _convention(name: str, label: str, options: Options) -> Select:
    def check(value: Any) -> None:
        Conventions(**{name: value})

    return Select(name, label, options=options, check=check, folded=True)


_PASTED = "pasted.csv"
_ERAS = {"": "As the date says", **{era.value: era.label for era in Era}}
ERA = evolve(_convention("era", "Era", _ERAS), folded=False, help="For a date that names none")
CONVENTIONS = (
    _convention("months", "Months", {"": "amānta", "purnimanta": MonthScheme.PURNIMANTA.label}),
    _convention("years", "Years", {"": "elapsed", "current": "current"}),
    _convention(
        "new_year", "New year", {"": "The era’s own", **{n.value: n.label for n in NewYear}}
    ),
    _convention("motions", "Sun and Moon of the calendar", {"": "true", "mean": "mean"}),
)
FILE_SETTING = (
    Field("sheet", "Worksheet", help="Its name, if the workbook has several", folded=True),
    Field(
        "encoding",
        "Encoding",
        help="For a file that is not Unicode",
        suggestions=("cp1252", "mac-roman"),
        folded=True,
    ),
)


def table_file(name: str, label: str) -> Editor:
    """Return the field for a table that is uploaded or pasted."""
    return Editor(
        name=name,
        label=label,
        help="CSV, TSV, xlsx, xls or ods, up to 10 MB",
        suffixes=(".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"),
        file_name=_PASTED,
    )


def keywords(values: Values, names: Sequence[str] = ()) -> dict[str, Any]:
    """Return the named values, with the page's conventions and setting."""
    shared = [each.name for each in (ERA, *CONVENTIONS, *FILE_SETTING) if each.name in values]
    if _PASTED in values.values():  # it is Unicode, whatever the file before it was
        shared = [name for name in shared if name != "encoding"]
    return {name: values[name] for name in (*names, *shared)} | setting(values)
