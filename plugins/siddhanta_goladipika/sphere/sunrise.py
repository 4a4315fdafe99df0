"""From mean sunrise at Laṅkā to true sunrise or sunset at a place.

Each correction is in minutes of arc for a body with a daily motion in minutes. For a daily
motion of 1 it is the shift of the moment in days.
"""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.sphere import Side
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import VILLAGE, Reading
from siddhanta_goladipika.sphere.day_circle import ascensional_difference


@rule("201")
def parallel_of_place(reading: Reading, sin_latitude: float = VILLAGE) -> float:
    """The circumference of the Earth along the parallel of a place.

    The result is in yojanas.
    """
    share = reading.globe_at(sin_latitude).cos_latitude / c.RADIUS
    parallel = c.EARTH_CIRCUMFERENCE * share
    return note("parallel of the place", parallel, Unit.YOJANAS, "201", term="nijabhūvṛtta")


@rule("196-200")
def desantara(
    reading: Reading, daily_motion: Real, yojanas_west: float, sin_latitude: float = VILLAGE
) -> Real:
    """The correction for a place's distance from the prime meridian.

    The daily motion and the result are minutes of arc.
    """
    reading.globe_at(sin_latitude).refuse_pole()
    days = yojanas_west / parallel_of_place(reading, sin_latitude)
    return note("deśāntara", daily_motion * days, Unit.ARCMINUTES, "196")


@rule("202-204")
def bhujantara(daily_motion: Real, equation_of_sun: Real) -> Real:
    """The correction from the rising of the mean Sun to that of the true Sun.

    The daily motion, the true Sun minus the mean, and the result are minutes of arc.
    """
    correction = daily_motion * equation_of_sun / c.ASUS_IN_A_TURN
    return note("bhujāntara", correction, Unit.ARCMINUTES, "202")


@rule("205, 208")
def asus_in_day(reading: Reading, motion_of_sun: Real) -> Real:
    """The length of the day by which the cara correction divides.

    The result is in asus. The Sun's daily motion, in minutes, counts only with
    `cara_divisor=solar`.
    """
    return c.ASUS_IN_A_TURN + (motion_of_sun if reading.cara_divisor == "solar" else 0.0)


@frozen
class SunriseCorrections:
    desantara: float
    bhujantara: float
    cara: float
    total: float


@rule("195, 205-208")
def sunrise_corrections(
    reading: Reading,
    daily_motion: float,
    sun: float,
    equation_of_sun: float,
    yojanas_west: float = 0.0,
    sin_latitude: float = VILLAGE,
    side: Side = Side.RISING,
    motion_of_sun: float = 59 + 8 / 60,
) -> SunriseCorrections:
    """The corrections to a mean place, from six o'clock at Laṅkā to local sunrise or sunset.

    The Sun is tropical, in degrees. Its equation, the motions and the results are minutes of arc.
    """
    for_place = float(desantara(reading, daily_motion, yojanas_west, sin_latitude))
    for_equation = float(bhujantara(daily_motion, equation_of_sun))
    days = ascensional_difference(reading, sun, sin_latitude) / asus_in_day(reading, motion_of_sun)
    verse = "208" if reading.cara_divisor == "solar" else "205"
    for_cara = float(-side.sign * daily_motion * days)
    note("cara correction", for_cara, Unit.ARCMINUTES, verse, term="carārdhasaṃskṛti")
    total = note("sum", for_place + for_equation + for_cara, Unit.ARCMINUTES, "195")
    return SunriseCorrections(for_place, for_equation, for_cara, total)
