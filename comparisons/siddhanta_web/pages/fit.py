"""Fitting a text's values to a file of dated longitudes."""

from pathlib import Path
from typing import Any

from siddhanta import InputError, get_text
from siddhanta_compare.analyses.fitting.saving import FitTable
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Boxes, Select, Values
from siddhanta_web.page import Calls, Page
from siddhanta_web.pages.identify import FILE, MORE_READING, READING, reading
from siddhanta_web.ready_files import example

_FREE = {
    "mean": "Mean motions and places",
    "revolutions": "Mean motions alone",
    "apogees": "Apogees",
    "epicycles": "Epicycles",
    "meridian": "The meridian",
}


def _calls(values: Values) -> Calls:
    if not values["file"]:
        return {}
    chosen = {"texts": values["texts"], "free": values["free"]}
    return {"values": Call.of("fit", values["file"], **chosen, **reading(values))}


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    if not calls:
        return {}
    table = calls["values"].table()
    assert isinstance(table, FitTable)
    try:
        return {"canon": table.canon_text(), "name": f"{Path(values['file']).stem}-fitted.toml"}
    except InputError as error:
        return {"no_canon": str(error)}


PAGE = Page(
    name="fit",
    title="Fit a canon",
    purpose="With which values would a text give these longitudes?",
    under="sources",
    fields=(
        FILE,
        Select(
            "texts",
            "Start from",
            "suryasiddhanta",
            options=common.canon_options,
            check=get_text,
            required=True,
        ),
        Boxes(
            "free",
            "What may change",
            default=("mean",),
            options=_FREE,
            other="One body’s part, or a key",
            help="For example mean.mars",
        ),
        *READING,
        *MORE_READING,
    ),
    calls=_calls,
    present=_present,
    button="Fit",
    main_field="file",
    constants={"example": example("file", "longitudes")},
)
