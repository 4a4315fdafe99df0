"""A user's file of dated longitudes, and how far a text is from it.

`reader.read_observations` makes a `model.Observations` of the file, with the help of `columns`,
`values`, `notation`, `hours`, `dates` and `indian_dates`. `residuals` asks a text for the same
longitudes. `notes` has what a result must say about the file.
"""
