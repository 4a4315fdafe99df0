"""Reading a date as a source or its editor writes it.

The text is cut into tokens (`scanner`), whose letters are matched with the vocabulary (`words`,
`compounds`). The editor's additions are taken out (`editorial`), and phrases are gathered. Then one
sense is chosen for each token (`choices`), and the senses become conditions (`assembly`).
"""

from siddhanta.calendar.reading.reader import read_columns, read_date
from siddhanta.calendar.reading.results import DateReading, Status, Word

__all__ = ["DateReading", "Status", "Word", "read_columns", "read_date"]
