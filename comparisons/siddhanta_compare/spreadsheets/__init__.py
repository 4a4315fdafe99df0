"""Reading a user's CSV, TSV, xlsx, xls or ods file, whatever its subject.

`delimited` and `workbooks` turn bytes into lines of cells. `reader` finds the header among them,
and matches its headings to the `Columns` that a command asks for. What a cell means is left to
that command.
"""
