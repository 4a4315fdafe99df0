"""An eclipse as a row of a table, and its parts as cells."""

from siddhanta.date_format import DateFormat
from siddhanta.dates import Calendar
from siddhanta.interfaces.eclipses import Eclipse
from siddhanta_compare.analyses.eclipses.search import MOMENTS, moments_of
from siddhanta_compare.output.table import Row

KEYS = (
    "text", "kind", "type", "date", *(f"{name}_jd_ut" for name in MOMENTS),
    "magnitude", "visible", "planet", "remark", "clock",
)  # fmt: skip


def eclipse_row(label: str, eclipse: Eclipse, date_format: DateFormat) -> Row:
    """Return one text's eclipse as a row with the `KEYS`."""
    return {
        "text": label,
        "kind": eclipse.kind,
        "type": eclipse.type,
        "date": date_format.format(eclipse.middle.jd, seconds=True),
        **{f"{name}_jd_ut": each and each.jd for name, each in moments_of(eclipse).items()},
        "magnitude": eclipse.magnitude,
        "visible": eclipse.visible,
        "planet": eclipse.planet,
        "remark": eclipse.remark or None,
        "clock": date_format.clock_name,
    }


def rough_magnitude(magnitude: float) -> str:
    """Return the magnitude with two decimals, or with three if two would show zero."""
    return f"{magnitude:.2f}" if magnitude >= 0.005 else f"{magnitude:.3f}"


def clock_time(date_format: DateFormat, usual_date: str, jd: float) -> str:
    """Return the time of day. If the date is not `usual_date`, the month and day come first."""
    date, time = date_format.format(jd).rsplit(" ", 1)
    if date == usual_date:
        return time
    month_and_day = (
        date.split(" ", 2)[2] if date_format.calendar is Calendar.EGYPTIAN else date[-5:]
    )
    return f"{month_and_day} {time}"
