"""The fitted values as rows, as tables for people, and as sentences on what was left alone."""

import math
from collections import defaultdict
from collections.abc import Sequence

from siddhanta import Body
from siddhanta.dates import decimal_year
from siddhanta_compare.analyses.fitting.estimates import Estimate, Uncertain
from siddhanta_compare.analyses.fitting.selection import SHORT_SPAN_YEARS, Unfixed
from siddhanta_compare.analyses.fitting.solver import Solution
from siddhanta_compare.output.table import DisplayTable, Row, format_number

KEYS = (
    "parameter", "value", "uncertainty", "base_value", "unit", "low", "high", "whole_numbers",
    "bija_arcmin_a_year", "bija_uncertainty", "shift_arcmin", "shift_uncertainty", "shift_jd_ut",
)  # fmt: skip
_UNITS = {
    "revolutions": "revolutions",
    "degrees": "at_epoch fixed dhruva extra add table greatest obliquity step",
    "degrees east": "meridian",
    "degrees a day": "daily extra_daily",
    "degrees a year": "yearly",
    "parts of 360": "epicycle epicycle_at_0 epicycle_at_90 octant",
    "days": "days cycle_days from_day year_days",
    "years": "years from_year zigzag_years",
}
REASONS = {
    Unfixed.NO_EFFECT: "none of these longitudes depends on it",
    Unfixed.NO_VALUES: "the Sun has no values, and the other bodies ask for no change in it",
    Unfixed.SHORT_SPAN: f"a rate needs values over {SHORT_SPAN_YEARS} years or more",
    Unfixed.SAME_AS_OTHERS: "other free values can make the same change in every longitude",
    Unfixed.UNCERTAIN: "the values are too few, too rough or too close together to fix it",
}


def unit_of(estimate: Estimate) -> str:
    units = (unit for unit, keys in _UNITS.items() if estimate.key[-1] in keys.split())
    return next(units, "number")


def value_row(estimate: Estimate) -> Row:
    fitted, whole = estimate.fitted, estimate.whole_numbers
    row: Row = dict.fromkeys(KEYS) | {
        "parameter": estimate.name,
        "value": fitted.value,
        "uncertainty": fitted.error,
        "base_value": estimate.base,
        "unit": unit_of(estimate),
        "low": fitted.low,
        "high": fitted.high,
        "whole_numbers": None if whole is None else list(whole),
        "shift_jd_ut": estimate.shift_jd,
    }
    if bija := estimate.bija:
        row |= {"bija_arcmin_a_year": bija.value, "bija_uncertainty": bija.error}
    if shift := estimate.shift:
        row |= {"shift_arcmin": shift.value, "shift_uncertainty": shift.error}
    return row


def left_alone_records(solution: Solution) -> list[Row]:
    return [
        {"parameter": name, "reason": REASONS[reason]}
        for name, reason in solution.left_alone.items()
    ]


def solution_warnings(solution: Solution, estimates: Sequence[Estimate]) -> list[str]:
    """Return the sentences on a fit that did not settle, and on what was left alone."""
    warnings = []
    if not solution.settled:
        warnings.append("The fit did not settle, so do not cite its values. Free fewer of them.")
    if stopped := [each.name for each in estimates if each.at_limit]:
        warnings.append(f"The fit stopped at the limit that a canon allows: {', '.join(stopped)}.")
    names = defaultdict(list)
    for name, reason in solution.left_alone.items():
        names[reason].append(name)
    for reason, each in names.items():
        warnings.append(f"Left alone, because {REASONS[reason]}: {', '.join(sorted(each))}.")
    return warnings


def places_for(number: Uncertain) -> int:
    """Return the decimal places that show two digits of the standard error."""
    return min(12, max(0, 1 - math.floor(math.log10(max(number.error, 1e-12)))))


def written(value: float, places: int, *, signed: bool = False) -> str:
    return format(value, f"{'+' if signed else ''}z,.{places}f").replace("-", "−")


def _with_error(number: Uncertain | None, *, signed: bool = False) -> str:
    if number is None:
        return ""
    places = places_for(number)
    return f"{written(number.value, places, signed=signed)} ± {written(number.error, places)}"


def written_base(estimate: Estimate, places: int) -> str:
    return written(estimate.base, 0 if estimate.base.is_integer() else places)


def _interval(number: Uncertain) -> str:
    places = places_for(number)
    return f"{written(number.low, places)} to {written(number.high, places)}"


def _whole_numbers(estimate: Estimate) -> str:
    whole = estimate.whole_numbers
    if whole is None:
        return "many"
    if not whole:
        return f"none; {written(round(estimate.fitted.value), 0)} is nearest"
    return " to ".join(dict.fromkeys(written(each, 0) for each in (whole[0], whole[-1])))


def _body(estimate: Estimate) -> str:
    return Body(estimate.key[1]).label


def value_sheets(estimates: Sequence[Estimate]) -> list[DisplayTable]:
    """Return a table of the mean rates, one of the mean places, and one of all else."""
    rates = [each for each in estimates if each.key[0] == "mean" and each.bija]
    places = [each for each in estimates if each.key[0] == "mean" and each.shift]
    others = [each for each in estimates if each not in (*rates, *places)]
    revolutions = [each for each in rates if each.key[-1] == "revolutions"]
    daily = [each for each in rates if each not in revolutions]

    def usual(each: Estimate) -> list[str]:
        base = written_base(each, places_for(each.fitted))
        return [base, _with_error(each.fitted), _interval(each.fitted)]

    headings = ["base", "fitted", "95% interval"]
    sheets = [
        DisplayTable(
            "Revolutions in the text's period",
            ["body", "base", "fitted", "whole numbers in the 95% interval", "bīja, ′ a year"],
            [
                [_body(e), *usual(e)[:2], _whole_numbers(e), _with_error(e.bija, signed=True)]
                for e in revolutions
            ],
        ),
        DisplayTable(
            "Daily motions, in degrees",
            ["key", *headings, "bīja, ′ a year"],
            [[e.name, *usual(e), _with_error(e.bija, signed=True)] for e in daily],
        ),
        DisplayTable(
            "Mean places at the text's epoch, in degrees, and their change at the file's dates",
            ["key", *headings, "in the year", "change, ′"],
            [
                [e.name, *usual(e), year_of_shift(e), _with_error(e.shift, signed=True)]
                for e in places
            ],
        ),
        DisplayTable(
            "Other values" if rates or places else "Fitted values",
            ["key", "unit", *headings],
            [[e.name, unit_of(e), *usual(e)] for e in others],
            labels=2,
        ),
    ]
    return [sheet for sheet in sheets if sheet.cells]


def year_of_shift(estimate: Estimate) -> str:
    return format_number(math.floor(decimal_year(estimate.shift_jd or 0.0)), 0)
