"""The book's measures of arc and time."""

GHATIS_IN_DAY = 60
PALAS_IN_GHATI = 60
PALAS_IN_DAY = GHATIS_IN_DAY * PALAS_IN_GHATI
DEGREES_IN_GHATI = 360 / GHATIS_IN_DAY
PALAS_IN_DEGREE = PALAS_IN_DAY / 360
DEGREES_IN_TITHI = 360 / 30
QUARTER_DAY = GHATIS_IN_DAY / 4
"""In ghaṭikās: mean noon, and half a day on the equator."""
MINUTE = 1 / 60
SECOND = 1 / 3600


def sexagesimal(*places: float) -> float:
    """The number that has these sexagesimal places: ``sexagesimal(790, 35)`` is 790;35."""
    return sum(place / 60.0**power for power, place in enumerate(places))


def arc(signs: int, *places: float) -> float:
    """The degrees in an arc that is given as signs, degrees, minutes and seconds."""
    return 30 * signs + sexagesimal(*places)
