"""The Earth and the orbits. Lengths are yojanas, and π is √10."""

from attrs import frozen

from siddhanta import Body, InputError, Place, Unit, note, rule
from siddhanta.arrays import Real, sqrt, wrap
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_surya.constants import elements, sphere
from siddhanta_surya.motion.days import FROM_HIGHEST, LANKA_LONGITUDE
from siddhanta_surya.motion.means import row_for
from siddhanta_surya.sines import RADIUS, cos, kranti
from siddhanta_surya.sphere.diurnal import off_the_pole
from siddhanta_surya.units import NADIS

_PI = float(sqrt(sphere.PI_SQUARED))
_EQUATOR = _PI * elements.EARTH_DIAMETER


@rule("1.59-60")
def earth_circumference(latitude: float = 0.0) -> Real:
    """The length of a parallel of latitude.

    The latitude is in degrees, and the result in yojanas.
    """
    if abs(latitude) > 90:
        raise InputError(f"A latitude lies between −90° and 90°, and {latitude:g} does not.")
    yojanas = _EQUATOR * cos(off_the_pole(latitude)) / RADIUS
    return note("circumference", yojanas, Unit.YOJANAS, term="bhūparidhi")


@frozen
class Desantara:
    circumference: Real
    yojanas: Real
    """The distance east of the prime meridian."""
    correction: Real


@rule("1.60-62")
def desantara(place: Place, speed: float, meridian: float = LANKA_LONGITUDE) -> Desantara:
    """What is added to a place for the midnight of Laṅkā to give it for the local midnight.

    The speed is in arcminutes a day, and the correction in arcminutes. It only shifts the instant,
    and so is not applied to a place for a given Julian day.
    """
    circumference = earth_circumference(place.latitude)
    yojanas = circumference * wrap(place.longitude - meridian) / 360
    mark = ours("from the modern longitude")
    note("distance east of Laṅkā", yojanas, Unit.YOJANAS, "1.60", term="deśāntara", **mark)
    correction = -speed * yojanas / circumference
    note("correction for the distance", correction, Unit.ARCMINUTES, "1.60-61", term="phala")
    return Desantara(circumference, yojanas, correction)


@rule("1.63-65")
def distance_from_eclipse(nadis_late: float, latitude: float) -> Real:
    """How far east a place is, from the delay with which it sees a total eclipse begin or end.

    The delay is in ghaṭikās, the latitude in degrees, and the result in yojanas.
    """
    return earth_circumference(latitude) * nadis_late / NADIS


@rule("1.66")
def start_of_weekday(place: Place, meridian: float = LANKA_LONGITUDE) -> Real:
    """When the day of the week changes at a place.

    The result is in ghaṭikās after the mean midnight of the place.
    """
    return NADIS * wrap(place.longitude - meridian) / 360


@frozen
class City:
    place: Place
    nadis: float
    """The local time since midnight."""


@rule("12.38-44, 12.70-71")
def cities(lanka_nadis: float = 0.0, meridian: float = LANKA_LONGITUDE) -> dict[str, City]:
    """The four cities of the equator, and the time in each at a given time in Laṅkā.

    All times are in ghaṭikās since local midnight.
    """
    return {
        name: City(
            Place(0.0, float(wrap(meridian + 90 * quarter)), name),
            (lanka_nadis + NADIS * quarter / 4) % NADIS,
        )
        for quarter, name in enumerate(sphere.EQUATORIAL_CITIES)
    }


@rule("12.59, 12.68-69")
def overhead_distance(declination: Real) -> Real:
    """How far from the equator the Sun passes overhead.

    The declination is in degrees, and the result is in yojanas to the north.
    """
    return _EQUATOR * declination / 360


@frozen
class Zone:
    latitude: Real
    yojanas: Real
    """The distance from the equator."""


@rule("12.60-67")
def polar_zones() -> dict[str, Zone]:
    """Where the Sun stays up, and half a year later down, for a day or for months."""
    spans = {"one day": 90.0, "two signs": 60.0, "four signs": 30.0, "six signs": 0.0}
    with unrecorded():
        latitudes = {name: 90 - kranti(start) for name, start in spans.items()}
    return {name: Zone(north, overhead_distance(north)) for name, north in latitudes.items()}


@rule("12.31")
def order_of_orbits() -> tuple[Body, ...]:
    """The seven bodies, downward from the stars."""
    return FROM_HIGHEST


@rule("12.81, 12.90")
def orbit_of_sky() -> int:
    """The circumference of the sky, which every body covers in a kalpa.

    The result is in yojanas.
    """
    return elements.MOON_ORBIT * elements.KALPA_YUGAS * elements.REVOLUTIONS[Body.MOON]


@frozen
class Orbit:
    circumference: float
    height: float
    """The height above the Earth's surface."""
    daily_yojanas: float
    daily_arcminutes: float


@rule("12.82-89")
def orbit(body: Body) -> Orbit:
    """The orbit of a body, or of the śīghrocca of Mercury or Venus. All move equally fast.

    Lengths are in yojanas.
    """
    revolutions = abs(row_for(elements.REVOLUTIONS, body, "orbit")) * elements.KALPA_YUGAS
    circumference = orbit_of_sky() / revolutions
    daily = orbit_of_sky() / (elements.KALPA_YUGAS * elements.YUGA_DAYS)
    height = (circumference / _PI - elements.EARTH_DIAMETER) / 2
    return Orbit(circumference, height, daily, 360 * 60 * daily / circumference)


@rule("12.80, 12.89")
def orbit_of_stars() -> float:
    """The circumference of the circle of the stars.

    The result is in yojanas.
    """
    return sphere.STARS_ORBIT_RATIO * orbit(Body.SUN).circumference
