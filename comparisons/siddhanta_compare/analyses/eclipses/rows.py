"""An eclipse as the row of a table."""

from siddhanta.interfaces.eclipses import Eclipse, Moment
from siddhanta_compare.output.table import Row

MOMENTS = {
    "first": "first contact",
    "second": "second contact",
    "middle": "middle",
    "third": "third contact",
    "last": "last contact",
}
KEYS = (
    "text", "kind", "type", "date", *(f"{name}_jd_ut" for name in MOMENTS),
    "magnitude", "visible", "planet", "remark",
)  # fmt: skip


def moments_of(eclipse: Eclipse | None) -> dict[str, Moment | None]:
    return {name: getattr(eclipse, name, None) for name in MOMENTS}


def eclipse_row(label: str, eclipse: Eclipse, date: str) -> Row:
    return {
        "text": label,
        "kind": eclipse.kind,
        "type": eclipse.type,
        "date": date,
        **{f"{name}_jd_ut": each and each.jd for name, each in moments_of(eclipse).items()},
        "magnitude": eclipse.magnitude,
        "visible": eclipse.visible,
        "planet": eclipse.planet,
        "remark": eclipse.remark or None,
    }


def rough_magnitude(magnitude: float) -> str:
    """To two places, but a graze is not rounded to nothing."""
    return f"{magnitude:.{2 if magnitude >= 0.005 else 3}f}"


def clock_time(written: str, usual_date: str) -> str:
    """The time of ``1926-01-14 06:30``, with its day and month if they are not the usual ones."""
    date, time = written.split()
    return time if date == usual_date else f"{date[-5:]} {time}"
