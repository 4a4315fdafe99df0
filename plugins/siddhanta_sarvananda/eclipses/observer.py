"""A place on the day of an eclipse, and the book's times and angles in the core's terms."""

from attrs import frozen

from siddhanta.arrays import Real, normalize, wrap
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.interfaces.eclipses import Moment
from siddhanta.places import Place
from siddhanta_sarvananda.diurnal import clock, solar
from siddhanta_sarvananda.eclipses import valanas
from siddhanta_sarvananda.sunrise import velantara
from siddhanta_sarvananda.units import GHATIS_IN_DAY


@frozen
class Observer:
    """Times are ghaṭīs from a mean sunrise at the place. The Sun stays where the syzygy has it."""

    place: Place
    origin_jd: float
    noon: float
    sun_declination: float

    def jd(self, time: float) -> float:
        return self.origin_jd + time / GHATIS_IN_DAY

    def time(self, jd: Real) -> Real:
        return (jd - self.origin_jd) * GHATIS_IN_DAY

    def sun_hour_angle(self, time: Real) -> Real:
        with unrecorded():
            angle = wrap(solar.hour_angle(self.noon, time))
        return note("Sun's hour angle", angle, Unit.DEGREES, "I.4.15")

    def altitude(self, declination: Real, hour_angle: Real) -> float:
        with unrecorded():
            distance = solar.zenith_distance_direct(hour_angle, declination, self.place.latitude)
        return 90 - float(distance)

    def middle(self, time: float, altitude: float) -> Moment:
        return Moment(self.jd(time), altitude > 0, altitude)

    def contact(
        self, time: float, altitude: float, to_pole: list[Real], aksa: Real, from_top: list[Real]
    ) -> Moment:
        """The lists are the angles that the book adds up."""
        pole = _total("from the pole", to_pole, "I.6.12")
        _total("from the horizon's north", [*to_pole, aksa], "I.6.14")
        top = _total("from the top of the disc", from_top, "I.6.16")
        angles = float(normalize(-pole)), float(normalize(-top))
        return Moment(self.jd(time), altitude > 0, altitude, *angles)

    def contact_by_valanas(
        self,
        time: float,
        on_ecliptic: list[Real],
        longitude: Real,
        declination: Real,
        hour_angle: Real,
    ) -> Moment:
        """A contact of a lunar eclipse or of a transit."""
        to_pole = [*on_ecliptic, valanas.ayana_valana(longitude, declination)]
        aksa = valanas.aksa_valana(self.place.latitude, declination, hour_angle)
        sirsa = valanas.sirsa_valana(self.place.latitude, declination, hour_angle)
        altitude = self.altitude(declination, hour_angle)
        return self.contact(time, altitude, to_pole, aksa, [*to_pole, sirsa])


def _total(label: str, parts: list[Real], verse: str) -> float:
    angle, anghris = valanas.valana_sum(tuple(map(float, parts)))
    note(f"{label}, westward", angle, Unit.DEGREES, verse)
    note("the same in aṅghris", anghris, verse="I.6.14")
    return angle


def observer_at(place: Place, origin_jd: float, sun: float, mean_sun: float) -> Observer:
    noon = clock.apparent_noon(velantara(sun, mean_sun))
    with unrecorded():
        declination = float(solar.sun_on_equator(sun).declination)
    note("Sun's declination", declination, Unit.DEGREES, "I.4.14")
    return Observer(place, origin_jd, float(noon), declination)
