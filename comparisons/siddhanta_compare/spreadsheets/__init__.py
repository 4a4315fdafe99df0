"""Reading a user's CSV, TSV or xlsx file, whatever its subject.

`grids` turns bytes into lines of cells. `reader` finds the header among them, and matches its
headings to the `Columns` that a command asks for. What a cell means is left to that command.
"""
