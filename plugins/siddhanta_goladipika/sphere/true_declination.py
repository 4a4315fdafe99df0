"""How a body's latitude enters its declination."""

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, sign
from siddhanta.classical.sphere import other_leg
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere.day_circle import declination


@rule("157-162")
def pole_elevation(reading: Reading, longitude: Real) -> Real:
    """The height of the ecliptic's north pole above the six o'clock circle as a point crosses it.

    The longitude is that of the point in the east, in tropical degrees, and the result is a Sine.
    With `true_declination=crude` the longitude is used in place of the right ascension.
    """
    globe = reading.globe
    arc, verse = longitude, "162"
    if reading.true_declination != "crude":
        verse = "159"
        arc = globe.right_ascension(longitude)
        note("right ascension", arc, Unit.DEGREES, "159", term="laṅkodaya")
    elevation = c.SIN_OBLIQUITY * globe.sines.cos(arc) / c.RADIUS
    return note("elevation of the pole", elevation, verse=verse, term="bhakūṭonnati")


@rule("163, 166-168")
def latitude_elevation(reading: Reading, longitude: Real, latitude: Real) -> Real:
    """How far its latitude lifts a body above the six o'clock circle.

    The longitude is tropical, in degrees. The latitude and the result are minutes.
    """
    elevation = latitude * pole_elevation(reading, longitude) / c.RADIUS
    return note("elevation by the latitude", elevation, Unit.ARCMINUTES, "166", term="kṣeponnati")


@rule("153, 163-164")
def true_declination(reading: Reading, longitude: Real, latitude: Real) -> Real:
    """The declination of a body that has latitude.

    The result is in degrees. It is found from a tropical longitude in degrees and a latitude in
    minutes.
    """
    of_ecliptic, verse = declination(reading, longitude), "153"
    if reading.true_declination != "sum":
        verse = "164"
        across = other_leg(latitude, latitude_elevation(reading, longitude, latitude))
        latitude = sign(latitude) * across
        note("latitude across the equator", latitude, Unit.ARCMINUTES, "163", term="sphuṭakṣepa")
    true = of_ecliptic + latitude / 60
    return note("true declination", true, Unit.DEGREES, verse, term="spaṣṭāpama")
