"""The rules in which the almanac differs from the usual Indian calendar."""
