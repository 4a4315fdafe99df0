"""A table that keeps the typed results from which it was made."""

from typing import Any

from attrs import frozen

from siddhanta_compare.output.table import Table


@frozen(kw_only=True, repr=False)
class TypedTable(Table):
    """The table of a subject that the workbench draws in its own way."""

    results: Any
    """What the subject's `compute` gave. It is internal, and users read the rows."""
