"""A place on the day of an eclipse, and the book's times and angles in the core's terms."""

from attrs import frozen

from siddhanta import Place, Unit, note
from siddhanta.arrays import Real, normalize, wrap
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import EclipseKind, Moment
from siddhanta_sarvananda.eclipses import valanas
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.options import TangentSource
from siddhanta_sarvananda.sphere import clock, solar
from siddhanta_sarvananda.sphere.sunrise import velantara
from siddhanta_sarvananda.units import GHATIS_IN_DAY

# The verses for a contact's angle from the pole, from the horizon's north and from the disc's top.
_SUM_VERSES = {
    EclipseKind.LUNAR: ("I.6.12", "I.6.14", "I.6.16"),
    EclipseKind.SOLAR: ("I.8.12", "I.8.12", "I.8.14"),
    EclipseKind.TRANSIT: ("I.9.9", "I.6.14", "I.9.9"),
}


@frozen
class Observer:
    """A place, with times in ghaṭikās from its mean sunrise. The Sun is held at the syzygy."""

    place: Place
    origin_jd: float
    noon: float
    sun_declination: float
    tangents: TangentSource

    def jd(self, time: float) -> float:
        return self.origin_jd + time / GHATIS_IN_DAY

    def time(self, jd: Real) -> Real:
        return (jd - self.origin_jd) * GHATIS_IN_DAY

    def sun_hour_angle(self, time: Real) -> Real:
        with unrecorded():
            angle = wrap(solar.hour_angle(self.noon, time))
        return note(
            "Sun's hour angle", angle, Unit.DEGREES, "I.4.15", term="nata-kālāṃśa", **STATED
        )

    def altitude(self, declination: Real, hour_angle: Real) -> float:
        with unrecorded():
            distance = solar.zenith_distance_direct(hour_angle, declination, self.place.latitude)
        return 90 - float(distance)

    def moment(self, time: float, altitude: float) -> Moment:
        return Moment(self.jd(time), altitude > 0, altitude)

    def contact(
        self,
        time: float,
        altitude: float,
        to_pole: list[Real],
        aksa: Real,
        from_top: list[Real],
        kind: EclipseKind,
    ) -> Moment:
        """A contact with its angles. `to_pole` and `from_top` are the parts that the book adds."""
        pole_verse, horizon_verse, top_verse = _SUM_VERSES[kind]
        pole = _total("from the pole", to_pole, pole_verse)
        _total("from the horizon's north", [*to_pole, aksa], horizon_verse)
        top = _total("from the top of the disc", from_top, top_verse)
        angles = float(normalize(-pole)), float(normalize(-top))
        return Moment(self.jd(time), altitude > 0, altitude, *angles)

    def contact_by_valanas(
        self,
        time: float,
        on_ecliptic: list[Real],
        longitude: Real,
        declination: Real,
        hour_angle: Real,
        kind: EclipseKind,
    ) -> Moment:
        """A contact of a lunar eclipse or of a transit."""
        to_pole = [*on_ecliptic, valanas.ayana_valana(longitude, declination)]
        aksa = valanas.aksa_valana(self.place.latitude, declination, hour_angle, self.tangents)
        sirsa = valanas.sirsa_valana(self.place.latitude, declination, hour_angle)
        altitude = self.altitude(declination, hour_angle)
        return self.contact(time, altitude, to_pole, aksa, [*to_pole, sirsa], kind)


def _total(label: str, parts: list[Real], verse: str) -> float:
    angle, anghris = valanas.valana_sum(tuple(map(float, parts)))
    note(f"{label}, westward", angle, Unit.DEGREES, verse, term="valanaikya", **STATED)
    note("the same in aṅghris", anghris, verse="I.6.14", term="aṅghri", **STATED)
    return angle


def observer_at(
    place: Place, origin_jd: float, sun: float, mean_sun: float, tangents: TangentSource
) -> Observer:
    noon = clock.apparent_noon(velantara(sun, mean_sun))
    with unrecorded():
        declination = float(solar.sun_on_equator(sun, tangents).declination)
    note("Sun's declination", declination, Unit.DEGREES, "I.4.14", term="krānti", **STATED)
    return Observer(place, origin_jd, float(noon), declination, tangents)
