"""The values that were probably miscopied, and what kind of slip would explain each."""

from enum import StrEnum

import numpy as np
from attrs import frozen

from siddhanta import Body
from siddhanta.arrays import as_array, wrap
from siddhanta.frames import Frame
from siddhanta_compare.analyses.identification.matching import Match
from siddhanta_compare.analyses.identification.verdicts import Judgement, Verdict, is_miss
from siddhanta_compare.observations.model import Observations, Series
from siddhanta_compare.observations.residuals import predict

_BY_CHANCE = 0.15
"""A kind of slip is named only if a random error would look like it less often than this."""


class SlipKind(StrEnum):
    """What a copyist did wrong. The values are those of the key `kind`."""

    OTHER_NODE = "Rāhu and Ketu are exchanged"
    SIGN = "the sign is wrong"
    DAY_BEFORE = "it is the value of the day before"
    DAY_AFTER = "it is the value of the day after"
    OTHER_BODY = "it is the value of another body"
    EXCHANGED_DIGITS = "two digits are exchanged"
    TENS = "the tens of the degrees are wrong"
    DEGREES = "the degrees are wrong"
    MINUTES = "the minutes are wrong"


@frozen
class Slip:
    """A value, by its position in the arrays of `Observations`, that the text does not give."""

    index: int
    series: Series
    expected: float
    """The text's longitude, with the shift."""
    difference: float
    kind: SlipKind | None


def find_slips(
    observations: Observations, match: Match, judgement: Judgement, frame: Frame
) -> list[Slip]:
    """Return the likely slips. There are none in a series or a file that the text fails."""
    if judgement.verdict is Verdict.FAILS:
        return []
    sound = [observations.series.index(f.series) for f in judgement.series if not f.differs]
    is_slip = match.evidence.is_outlier & np.isin(observations.series_index, sound)
    # If even good values often differ in their last place, a small difference is not a slip.
    if judgement.as_written < 0.8 * match.n:
        is_slip &= is_miss(match)
    chosen = np.flatnonzero(is_slip)
    suspects, jd = observations.take(chosen), match.jd[chosen]
    written = suspects.middle(match.rounding)
    margin = as_array(suspects.unit / 2 + 3 * match.evidence.scatter[chosen] + 1e-9)

    def gives(subjects: Observations, days: float) -> list[bool]:
        longitude = predict(match.text, subjects, jd + days, frame).longitude + match.shift.degrees
        return list(np.abs(wrap(written - longitude)) <= margin)

    before, after = gives(suspects, -1), gives(suspects, 1)
    others = np.any([gives(suspects.all_of(each), 0) for each in observations.series], axis=0)
    difference = match.residuals.difference[chosen]
    slips = []
    for n, index in enumerate(chosen.tolist()):
        series, expected = suspects.series[suspects.series_index[n]], match.longitude[index]
        size = abs(difference[n])
        if series.body is Body.MOON_NODE and abs(size - 180) <= margin[n]:
            kind: SlipKind | None = SlipKind.OTHER_NODE
        elif suspects.is_division[n]:
            kind = None
        elif _is_multiple(size, 30, margin[n]):
            kind = SlipKind.SIGN
        elif (before[n] or after[n]) and margin[n] < size / 5:
            kind = SlipKind.DAY_BEFORE if before[n] else SlipKind.DAY_AFTER
        elif others[n] and margin[n] < size / 20:
            kind = SlipKind.OTHER_BODY
        else:
            kind = _in_one_place(written[n], difference[n], margin[n])
        slips.append(Slip(index, series, float(expected), float(difference[n]), kind))
    return slips


def _is_multiple(size: float, step: float, margin: float) -> bool:
    """Whether `size` is a whole number of steps, and too exactly to be so by chance."""
    is_precise = 2 * margin < _BY_CHANCE * step
    return is_precise and size > step / 2 and abs(size - step * round(size / step)) <= margin


def _in_one_place(written: float, difference: float, margin: float) -> SlipKind | None:
    """The kind of a slip in the degrees alone or the minutes alone."""
    written += 1e-9  # or 20°15′ might be 20°14.999′
    for number, unit in ((written % 30, 1.0), (written, 1.0), (written % 1 * 60, 1 / 60)):
        tens, ones = divmod(int(number) % 100, 10)
        exchange = 9 * (tens - ones) * unit
        if tens != ones and margin < unit and abs(difference - exchange) <= margin:
            return SlipKind.EXCHANGED_DIGITS
    size, expected = abs(difference), written - difference
    if _is_multiple(size, 10, margin):
        return SlipKind.TENS
    if _is_multiple(size, 1, margin):
        return SlipKind.DEGREES
    if int(expected + margin) == int(written) and _is_multiple(size, 1 / 60, margin):
        return SlipKind.MINUTES
    return None
