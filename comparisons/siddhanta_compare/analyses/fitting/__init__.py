"""Fitting the values of a canon to a file of longitudes, or to the sky.

`start` gives the canon of a text, and `parameters` what may change in it. `model` computes the
longitudes for any trial. `solver` finds the best trial, with the help of `search`, `noise` and
`selection`. `compute` fits a file and `against` a reference; `saving` writes the result.
"""
