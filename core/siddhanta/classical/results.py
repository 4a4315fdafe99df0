"""Building the results that the interfaces return, so that every text fills them alike."""

import numpy as np

from siddhanta.arrays import Real, Whole, where
from siddhanta.bodies import Body
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.interfaces.sphere import DayKind, Daylight
from siddhanta.places import Place


def build_daylight(
    sunrise: Real, sunset: Real, kind: Real | Whole, length: Real | None = None
) -> Daylight:
    """Return a `Daylight` that has no sunrise or sunset on a polar day or night.

    Parameters
    ----------
    sunrise, sunset
        Julian days in UT. On a day that is not ordinary they may hold anything.
    kind
        Values of `DayKind`: 0 for an ordinary day, 1 for a polar day and −1 for a polar night.
    length
        The length of an ordinary day, in days. The default is sunset minus sunrise.
    """
    kinds = np.asarray(kind, dtype=np.int64)
    whole: Whole = kinds if kinds.ndim else DayKind(int(kinds))
    ordinary = whole == DayKind.ORDINARY
    polar_length = where(whole == DayKind.POLAR_DAY, 1.0, 0.0)
    return Daylight(
        where(ordinary, sunrise, np.nan),
        where(ordinary, sunset, np.nan),
        where(ordinary, sunset - sunrise if length is None else length, polar_length),
        whole,
    )


def build_eclipse(
    kind: EclipseKind,
    type: EclipseType,
    place: Place,
    magnitude: float,
    *,
    middle: Moment,
    first: Moment | None = None,
    second: Moment | None = None,
    third: Moment | None = None,
    last: Moment | None = None,
    planet: Body | None = None,
    remark: str = "",
) -> Eclipse:
    """Return an `Eclipse`, visible if the body is up at first contact, the middle or last contact.

    Parameters
    ----------
    kind, type, place, planet, remark
        As in `Eclipse`.
    magnitude
        The eclipsed share of the diameter at the middle.
    middle, first, second, third, last
        The middle and the four contacts. Leave out a contact that does not occur.
    """
    return Eclipse(
        kind=kind,
        type=type,
        place=place,
        magnitude=float(magnitude),
        middle=middle,
        first=first,
        second=second,
        third=third,
        last=last,
        visible=any(each.above_horizon for each in (first, middle, last) if each),
        planet=planet,
        remark=remark,
    )
