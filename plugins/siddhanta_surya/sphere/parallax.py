"""The parallax of the Moon against the Sun."""

from attrs import frozen

from siddhanta import Body, Equations, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.classical.sphere import other_leg
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.sphere import Parallax
from siddhanta.line_marks import commentary
from siddhanta_surya.constants import eclipses
from siddhanta_surya.constants.elements import SINE_OF_OBLIQUITY
from siddhanta_surya.motion.means import mean_daily_motion
from siddhanta_surya.readings import Drkksepa, LambanaFrom, NatiRule
from siddhanta_surya.sines import RADIUS, cos, kranti, sin
from siddhanta_surya.sphere.diurnal import ascensions
from siddhanta_surya.sphere.local import local_sun
from siddhanta_surya.units import NADIS

GREATEST_LAMBANA = RADIUS**2 / sin(30.0) ** 2
"""The lambana at the horizon, in ghaṭikās."""
_MEAN_GAIN = mean_daily_motion(Body.MOON) - mean_daily_motion(Body.SUN)


@rule("5.10", Standing.RECONSTRUCTED)
def greatest_parallax(mean_speed: Real) -> Real:
    """The horizontal parallax: a fifteenth of the mean daily motion.

    The result is in the unit of the motion. The verse gives only the Moon's parallax minus the
    Sun's.
    """
    return mean_speed / eclipses.PARALLAX_DIVISOR


@rule("5.10-11")
def nati(sine: Real, nati_rule: NatiRule = "speeds") -> Real:
    """The parallax in latitude.

    The sine is that of the ecliptic's zenith distance (dṛkkṣepa), in parts of the radius 3438. The
    result is in arcminutes, and is positive to the north.
    """
    greatest = {
        "speeds": greatest_parallax(_MEAN_GAIN),
        "seventieth": RADIUS / eclipses.ROUGH_NATI_DIVISOR,
        "forty-nine": eclipses.ROUGH_GREATEST_NATI,
    }[nati_rule]
    minutes, verse = sine * greatest / RADIUS, "5.10" if nati_rule == "speeds" else "5.11"
    return note("parallax in latitude", minutes, Unit.ARCMINUTES, verse, term="avanati")


@frozen
class Lambana:
    udayajya: Real
    madhyajya: Real
    drkksepa: Real
    drggati: Real
    cheda: Real
    nadis: Real


@rule("5.1, 5.3-8")
def lambana(
    ascendant: Real,
    midheaven: Real,
    tropical: Real,
    latitude: float,
    lambana_from: LambanaFrom = "madhyalagna",
    drkksepa: Drkksepa = "exact",
) -> Lambana:
    """The parallax in longitude, as the time by which it delays the conjunction.

    The ascendant, the midheaven and the Sun are tropical longitudes. They and the place's latitude
    are in degrees. The time is in ghaṭikās.
    """
    ascensions(latitude)  # Where no ascendant can be found, this rule fails too.
    udayajya = SINE_OF_OBLIQUITY * sin(ascendant) / cos(latitude)
    note("sine of the ascendant's amplitude", udayajya, verse="5.3", term="udayajyā")
    with unrecorded():
        from_zenith = kranti(midheaven) - latitude
    madhyajya = sin(from_zenith)
    note("sine of the midheaven's zenith distance", madhyajya, verse="5.4-5", term="madhyajyā")
    if drkksepa == "rough":
        sine, cosine, verse = madhyajya, cos(from_zenith), "5.7"
    else:
        sine = madhyajya * other_leg(RADIUS, udayajya) / RADIUS
        cosine, verse = other_leg(RADIUS, sine), "5.5-6"
    note("sine of the ecliptic's zenith distance", sine, verse=verse, term="dṛkkṣepa")
    note("its cosine", cosine, verse=verse, term="dṛggati")
    cheda = sin(30.0) ** 2 / cosine
    note("divisor", cheda, verse="5.7", term="cheda", remark='one e-text has "half" for "square"')
    from_nonagesimal = lambana_from == "nonagesimal"
    origin = normalize(ascendant - 90) if from_nonagesimal else midheaven
    nadis = sin(origin - tropical) / cheda
    mark = commentary("measured from the nonagesimal", from_nonagesimal)
    note("parallax in longitude", nadis, Unit.GHATIKAS, "5.8", term="lambana", **mark)
    return Lambana(udayajya, madhyajya, sine, cosine, cheda, nadis)


@frozen
class Readings:
    """The options for the parallax."""

    lambana_from: LambanaFrom = "madhyalagna"
    drkksepa: Drkksepa = "exact"
    nati_rule: NatiRule = "speeds"

    def parallax(
        self, ascendant: Real, midheaven: Real, tropical: Real, latitude: float
    ) -> tuple[Real, Real]:
        """The lambana in ghaṭikās and the nati in arcminutes."""
        found = lambana(ascendant, midheaven, tropical, latitude, self.lambana_from, self.drkksepa)
        return found.nadis, nati(found.drkksepa, self.nati_rule)


def lunar_parallax(source: Equations, readings: Readings, jd: Real, place: Place) -> Parallax:
    """Return the Moon's parallax minus the Sun's, by the rule for a solar eclipse.

    The Moon's longitude is used where that rule has the Sun's.
    """
    sun = local_sun(source, jd, place)
    with unrecorded():
        moon = source.tropical_longitude(Body.MOON, jd)
        gain = source.speed(Body.MOON, jd) - source.speed(Body.SUN, jd)
    delay, minutes = readings.parallax(sun.ascendant(), sun.midheaven(), moon, place.latitude)
    return Parallax(-gain * delay / NADIS, minutes / 60)
