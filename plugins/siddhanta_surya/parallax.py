"""The parallax of the Moon against the Sun."""

from attrs import frozen

from siddhanta import Body, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.derivation import unrecorded
from siddhanta_surya.constants import eclipses
from siddhanta_surya.constants.elements import SINE_OF_OBLIQUITY
from siddhanta_surya.diurnal import ascensions
from siddhanta_surya.means import mean_daily_motion
from siddhanta_surya.readings import Drkksepa, LambanaFrom, NatiRule
from siddhanta_surya.sines import RADIUS, cos, kranti, other_leg, sin

GREATEST_LAMBANA = RADIUS**2 / sin(30.0) ** 2
"""Nāḍīs."""
_MEAN_GAIN = mean_daily_motion(Body.MOON) - mean_daily_motion(Body.SUN)


@rule("5.10", Standing.RECONSTRUCTED)
def greatest_parallax(mean_speed: Real) -> Real:
    """The horizontal parallax: a fifteenth of the mean daily motion.

    In the unit of the motion. The verse gives only the Moon's less the Sun's.
    """
    return mean_speed / eclipses.PARALLAX_DIVISOR


@rule("5.10-11")
def nati(sine: Real, nati_rule: NatiRule = "speeds") -> Real:
    """The parallax in latitude.

    Arcminutes, north positive, from the sine called dṛkkṣepa, in parts of the radius 3438.
    """
    greatest = {
        "speeds": greatest_parallax(_MEAN_GAIN),
        "seventieth": RADIUS / eclipses.ROUGH_NATI_DIVISOR,
        "forty-nine": eclipses.ROUGH_GREATEST_NATI,
    }[nati_rule]
    return note("nati", sine * greatest / RADIUS, Unit.ARCMINUTES)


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

    Nāḍīs, from the tropical ascendant, midheaven and Sun and the place's latitude in degrees.
    """
    ascensions(latitude)  # Where no ascendant can be found, this rule fails too.
    udayajya = note("udayajyā", SINE_OF_OBLIQUITY * sin(ascendant) / cos(latitude))
    with unrecorded():
        from_zenith = kranti(midheaven) - latitude
    madhyajya = note("madhyajyā", sin(from_zenith))
    if drkksepa == "rough":
        sine, cosine = madhyajya, cos(from_zenith)
    else:
        sine = madhyajya * other_leg(udayajya) / RADIUS
        cosine = other_leg(sine)
    note("dṛkkṣepa", sine)
    cheda = note("cheda", sin(30.0) ** 2 / note("dṛggati", cosine))
    origin = midheaven if lambana_from == "madhyalagna" else normalize(ascendant - 90)
    nadis = note("lambana", sin(origin - tropical) / cheda, Unit.GHATIKAS)
    return Lambana(udayajya, madhyajya, sine, cosine, cheda, nadis)


@frozen
class Readings:
    """The options that bear on parallax."""

    lambana_from: LambanaFrom = "madhyalagna"
    drkksepa: Drkksepa = "exact"
    nati_rule: NatiRule = "speeds"

    def parallax(
        self, ascendant: Real, midheaven: Real, tropical: Real, latitude: float
    ) -> tuple[Real, Real]:
        """The lambana in nāḍīs and the nati in arcminutes."""
        found = lambana(ascendant, midheaven, tropical, latitude, self.lambana_from, self.drkksepa)
        return found.nadis, nati(found.drkksepa, self.nati_rule)
