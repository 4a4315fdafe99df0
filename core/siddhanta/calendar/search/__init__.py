"""Finding the days that meet the conditions of a date.

1. `bounds` picks the days that are worth testing, and `days` computes them as arrays. A day with a
   tithi that may date it is called a slot.
2. `main_elements`, `details` and `horoscope` test each element in every way that `customs` allows.
   Each way has a cost. A `Trial` holds all the tests of one reading of the words.
3. `ranking` orders the days that pass, the cheapest first.

`engine` runs these steps for many dates at once.
"""

from siddhanta.calendar.search.engine import search
from siddhanta.calendar.search.results import Candidate, Finding, Query, Verdict

__all__ = ["Candidate", "Finding", "Query", "Verdict", "search"]
