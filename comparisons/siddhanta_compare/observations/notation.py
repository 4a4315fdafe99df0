"""What only all of a file's values together can show: the order of places, and lost zeros."""

import re
from collections import Counter
from collections.abc import Sequence

from siddhanta_compare.observations.values import Form, Value

SIGNS_FIRST = "Numbers without marks, like 4 20 15, are read as completed signs, degrees, minutes"
DEGREES_FIRST = "Numbers without marks, like 140 15 58, are read as degrees, minutes, seconds"
DROPPED_ZEROS = (
    "Decimals that are shorter than the rest are taken to have lost zeros at their end, as they "
    "do in a spreadsheet"
)
DECIMAL_COMMA = "A comma in a value like 20,15 is a decimal point (20°15′ is 20;15)"
MINUTES_AS_DECIMALS = (
    "No value has decimals above .59, so they may be minutes. They were read as decimals. "
    "If 20.15 means 20°15′, write it as 20;15."
)
SIGN_NUMBERS = (
    "No value is above 12, so they may be the numbers of signs. They were read as degrees. "
    "Write a sign by its name, or like 4s."
)
_ENOUGH_TO_DOUBT = 12  # twelve decimals are all below .60 once in 500 files


def separator_of(written: str) -> str:
    """Return what stands between the first two numbers of a value without marks."""
    match = re.search(r"\d(\D+)\d", written)
    return match[1].strip() if match else ""


def has_signs_first(unmarked: Sequence[Value]) -> bool:
    """Return whether values without marks begin with signs. A few may be miscopied."""
    firsts = [(int(each.places[0]), float(each.places[1])) for each in unmarked]
    return sum(first <= 12 and second <= 30 for first, second in firsts) > len(firsts) / 2


def full_decimals(values: Sequence[Value]) -> dict[int, int]:
    """Return, for each number of decimals that comes from dropped zeros, the full number.

    One value in ten ends in a zero, and one in a hundred in two. Where short values are much more
    common than that, or where some value keeps its zero, they were written short on purpose.
    """
    decimals = [each.places[1] for each in values if each.form is Form.DECIMAL]
    if not decimals or any(digits.endswith("0") and digits != "0" for digits in decimals):
        return {}
    counts = Counter(map(len, decimals))
    usual = max(counts, key=lambda length: (counts[length], length))
    return {
        length: usual
        for length, count in counts.items()
        if length < usual and count <= 1 + 3 * counts[usual] * 10.0 ** (length - usual)
    }


def doubts(values: Sequence[Value]) -> list[str]:
    """Return a warning if the plain numbers of a file look as if they were not degrees."""
    plain = [each for each in values if each.form is Form.DECIMAL]
    decimals = {each.places for each in plain if each.places[1]}
    hundredths = [digits for _, digits in decimals if len(digits) == 2]
    if len(hundredths) >= _ENOUGH_TO_DOUBT and all(
        len(digits) <= 2 and digits[0] < "6" for _, digits in decimals
    ):
        return [MINUTES_AS_DECIMALS]
    if len(plain) >= 5 and not decimals and all(each.degrees <= 12 for each in plain):
        return [SIGN_NUMBERS]
    return []
