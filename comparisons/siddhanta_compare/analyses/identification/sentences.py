"""The conclusion of `identify`, in words."""

import math
from collections.abc import Sequence

from siddhanta.frames import Frame
from siddhanta.wording import argument
from siddhanta_compare.analyses.identification.compute import Identification, Ranked
from siddhanta_compare.analyses.identification.matching import Match
from siddhanta_compare.analyses.identification.verdicts import Verdict
from siddhanta_compare.observations.model import Rounding
from siddhanta_compare.observations.notes import counted
from siddhanta_compare.output.table import format_number

_MOST_NAMED = 6
_ROUNDINGS = {
    Rounding.CUT: "The values seem to be cut short (truncated), and not rounded.",
    Rounding.EXACT: "The values seem to be exact, as in a list of entries into signs.",
}


def conclusion(result: Identification) -> list[str]:
    """Return the paragraphs that answer the question, the most important first."""
    if result.best.judgement.verdict is Verdict.FAILS:
        return [_none_fits(result)]
    match = result.best.match
    reading = [_hour(result), _zero_point(match), _ROUNDINGS.get(match.rounding, "")]
    paragraphs = [
        [_verdict(result), _agreement(result), _rivals(result), _open_options(result)],
        reading,
        [_other_parameters(result.best)],
    ]
    return [" ".join(filter(None, each)) for each in paragraphs if any(each)]


def arc(degrees: float | None, *, signed: bool = False) -> str:
    """Return a small angle in the unit that suits it: ``12″``, ``3.4′`` or ``1.25°``."""
    if degrees is None:
        return format_number(None)
    if abs(degrees) >= 1:
        return f"{format_number(degrees, 2, signed=signed)}°"
    if abs(degrees) >= 1 / 60:
        return f"{format_number(degrees * 60, 1, signed=signed)}′"
    return f"{format_number(degrees * 3600, 0, signed=signed)}″"


def duration(days: float) -> str:
    """Return a length of time, without its sign: ``25 min`` or ``6 h 05 min``."""
    hours, minutes = divmod(round(abs(days) * 1440), 60)
    if hours:
        return f"{hours} h {minutes:02} min"
    return f"{minutes} min" if minutes else f"{max(1, round(abs(days) * 86400))} s"


def odds(logarithm: float) -> str:
    """Return odds to one digit, such as ``300 to 1``. Very great odds are not given exactly."""
    if logarithm > math.log(1e6):
        return "over a million to 1"
    return f"{float(f'{math.exp(logarithm):.1g}'):,.0f} to 1"


def _listed(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMED:
        return f"{', '.join(names[: _MOST_NAMED - 1])} and {len(names) - _MOST_NAMED + 1} others"
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"


def _none_fits(result: Identification) -> str:
    best, total = result.best, counted(len(result.observations), "value")
    advice = "Check the dates, the hour and the place, and whether the longitudes are mean or true."
    if result.frame is Frame.OWN:
        advice += f" If they count from the equinox, try {argument('frame', 'tropical')}."
    return (
        f"No text fits. The nearest is {best.label}, which comes close to "
        f"{best.judgement.near:,} of {total}, with a typical difference of "
        f"{arc(best.match.rms())}. {advice}"
    )


def _verdict(result: Identification) -> str:
    tied = [each.label for each in result.best_of_each_text if result.is_tied(each)]
    if len(tied) > 1:
        return f"This file cannot tell apart {_listed(tied)}."
    if result.best.judgement.verdict is Verdict.PARTLY:
        return f"No text gives the whole file, but {tied[0]} gives part of it."
    return f"The file fits {tied[0]}."


def _agreement(result: Identification) -> str:
    judgement, total = result.best.judgement, counted(len(result.observations), "value")
    is_alone = sum(map(result.is_tied, result.best_of_each_text)) == 1
    words = f"{'It' if is_alone else 'The first'} gives {judgement.as_written:,} of {total}"
    if more := judgement.near - judgement.as_written:
        return f"{words} as written, and {more:,} more within the errors of work by hand."
    return f"{words} as written."


def _rivals(result: Identification) -> str:
    others = [each for each in result.best_of_each_text if not result.is_tied(each)]
    if not others:
        return ""
    return (
        f"The odds against the next text, {others[0].label}, are {odds(result.behind(others[0]))}."
    )


def _open_options(result: Identification) -> str:
    best = result.best
    tied = [each for each in result.ranking[1:] if each.base == best.base and result.is_tied(each)]
    if not tied:
        return ""
    return f"The file does not rule out {_listed([each.label for each in tied])}."


def _hour(result: Identification) -> str:
    match = result.best.match
    days = match.shift.days
    if not days:
        return ""
    has_hours = result.observations.has_hour.all()
    words = (
        f"The values belong to a time {duration(days)} {'later' if days > 0 else 'earlier'} than "
        f"the one {'given' if has_hours else 'assumed'} (± {duration(match.shift.days_error)})"
    )
    if abs(days) < 0.5:
        side = "west" if days > 0 else "east"
        words += f", or to a meridian {abs(days) * 360:.1f}° further {side}"
    if match.shift_rests_on:
        return (
            f"{words}. Only the {match.shift_rests_on.label} values show this, so a difference in "
            "that body's mean place would explain it as well."
        )
    return f"{words}. That explains them better than a different mean place of the fastest body."


def _zero_point(match: Match) -> str:
    degrees = match.shift.degrees
    if not degrees:
        return ""
    words = (
        f"All longitudes are {arc(abs(degrees))} {'greater' if degrees > 0 else 'smaller'} than "
        f"the text's (± {arc(match.shift.degrees_error)}), as if counted from another zero point."
    )
    if abs(degrees - 30) < 0.5:
        return f"{words} The signs may be numbered from 1, and not from 0."
    if match.shift_rests_on and not match.shift.days:
        return f"{words} With only one body, that may also be a difference in its mean place."
    return words


def _other_parameters(best: Ranked) -> str:
    differing = [each.series.label for each in best.judgement.series if each.differs]
    if not differing:
        return ""
    return (
        f"It does not give the values of {_listed(differing)}, and no shift of the hour or of the "
        "zero point explains them. They suggest other parameters, such as a bīja."
    )
