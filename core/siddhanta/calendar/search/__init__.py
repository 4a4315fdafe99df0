"""Finding the days that meet the conditions of a date.

`bounds` picks the days that are worth a look, and `days` computes them as arrays. `frame`,
`details` and `horoscope` test each element, in every way that `customs` allows and at its cost.
`ranking` orders the days that pass, and `engine` runs all this for many dates at once.
"""

from siddhanta.calendar.search.engine import search
from siddhanta.calendar.search.results import Candidate, Finding, Query, Verdict

__all__ = ["Candidate", "Finding", "Query", "Verdict", "search"]
