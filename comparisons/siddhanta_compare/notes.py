"""The mark of a note that a screen need not show at first."""


class Detail(str):
    """A note that does not change the meaning of a table. A screen shows it only when asked."""
