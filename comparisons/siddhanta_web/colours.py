"""The texts' colours in a chart, which are those of the figures that can be downloaded."""

from siddhanta_compare import Table


def colours_in(table: Table) -> dict[str, str]:
    """Return a colour for each of a table's texts, by its label."""
    from siddhanta_compare.output.style import colours  # loads matplotlib, as only a worker does

    return colours(each["text"] for each in table.meta["texts"])
