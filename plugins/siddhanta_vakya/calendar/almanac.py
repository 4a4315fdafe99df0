"""The rules of the pañcāṅga. A `day` is a count from the Kali epoch, with its fraction."""

from siddhanta import Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, floor, normalize, where
from siddhanta.derivation import unrecorded
from siddhanta_vakya.motion.sun import longitude
from siddhanta_vakya.options import SunTable
from siddhanta_vakya.sphere.daylight import daytime_at


@rule("Śrīraṅgam almanac of 2025", Standing.SECOND_HAND)
def calendar_sun(day: Real, sun: SunTable = "bhupajnadi") -> Real:
    """The Sun for tithis and yogas, by proportion between the starts of two days."""
    start = longitude(floor(day), sun)
    with unrecorded():
        motion = normalize(longitude(floor(day) + 1, sun) - start)
    note("motion to the start of the next day", 60 * motion, Unit.ARCMINUTES_A_DAY, term="gati")
    between = normalize(start + (day - floor(day)) * motion)
    return note("Sun of the almanac", between, Unit.LONGITUDE, term="sphuṭa")


@rule("Śrīraṅgam almanac of 2025", Standing.SECOND_HAND)
def first_day_of_month(sankranti_day: Real, place: Place, sun: SunTable = "bhupajnadi") -> Real:
    """A Tamil month's first day: that of its saṅkrānti, if this falls within the daytime."""
    day = floor(sankranti_day)
    fraction = sankranti_day - day
    daytime = daytime_at(day, place, sun)
    note("time of the saṅkrānti", 60 * fraction, Unit.GHATIKAS, term="saṅkrānti")
    return note("first day of the month", where(fraction < daytime, day, day + 1), term="ahargaṇa")
