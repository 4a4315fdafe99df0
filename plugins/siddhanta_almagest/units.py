"""Numbers as the book writes them."""


def sexagesimal(written: str) -> float:
    """Return the value of a number like ``23;51,20``."""
    places = written.replace(";", ",").split(",")
    whole = sum(int(place) * 60**power for power, place in enumerate(reversed(places)))
    return float(whole / 60 ** (len(places) - 1))
