"""Reading a date as a source or its editor writes it.

1. `scanner` cuts the text into tokens. `words` and `compounds` find their letters in the
   vocabulary, which gives each token all the senses that it can have.
2. `editorial` takes out the editor's additions. `number_phrases`, `katapayadi`, `phrases` and
   `horoscope` join the tokens that are read together.
3. `choices` takes one sense for each token. `word_roles` and `number_roles` give each sense a cost,
   which is higher if it is unusual in its place. The cheapest choice is the likeliest.
4. `assembly` turns the senses into conditions on a day, and `meanings` says how each word was read.

`reader` runs these steps. `lunisolar` is a stricter reader that is built on them.
"""

from siddhanta.calendar.reading.reader import read_columns, read_date
from siddhanta.calendar.reading.results import DateReading, Status, Word

__all__ = ["DateReading", "Status", "Word", "read_columns", "read_date"]
