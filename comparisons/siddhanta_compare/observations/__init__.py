"""A user's file of dated longitudes, and how far a text is from it.

`reader.read_observations` makes a `model.Observations` of the file, with the help of `columns`,
`values`, `notation`, `hours`, `dates` and `indian_dates`. `residuals` asks a text for the same
longitudes, and `likelihood` weighs the differences. `notes` has what a result must say of the file,
and `panels` the frame of its figure.
"""
