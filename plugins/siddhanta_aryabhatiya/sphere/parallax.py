"""Parallax along and across the ecliptic."""

from siddhanta import Line, Place, Standing, Unit, note, rule
from siddhanta.arrays import Real, sign
from siddhanta.classical.sphere import other_leg
from siddhanta.rules import NO_VERSE
from siddhanta_aryabhatiya.motion.equations import RADIUS, SINES
from siddhanta_aryabhatiya.sphere.circles import GLOBE

_BY_ROOT_FINDER = "the book has no rule for it; found by our root finder"
_BY_SOMESVARA = "as Someśvara computes it"


@rule(
    "4.33-34",
    lines={
        "ascendant": Line(NO_VERSE, "lagna", Standing.CONVENTION, _BY_ROOT_FINDER),
        "midheaven": Line(NO_VERSE, "madhyalagna", Standing.CONVENTION, _BY_ROOT_FINDER),
        "meridian Sine, southward": Line("4.33", "madhyajyā", Standing.COMMENTARY, _BY_SOMESVARA),
        "Sine of the ascendant's amplitude": Line("4.30", "udayajyā"),
        "dṛkkṣepa, southward": Line("4.33"),
        "great gnomon": Line("4.28", "śaṅku"),
        "dṛggati, eastward": Line("4.34", remark="we take its sign from the nonagesimal"),
        "lambana": Line("4.34", "", Standing.COMMENTARY, _BY_SOMESVARA),
        "nati": Line("4.34", "", Standing.COMMENTARY, _BY_SOMESVARA),
    },
)
def parallax(
    longitude: Real, meridian_ascension: Real, greatest: Real, place: Place
) -> tuple[Real, Real]:
    """The lambana and nati of a point of the ecliptic, added to longitude and latitude.

    Longitude and ascension are tropical degrees. The greatest parallax and the results are minutes.
    """
    globe = GLOBE.at(place.latitude)
    ascendant = note("ascendant", globe.ascendant(meridian_ascension), Unit.LONGITUDE)
    midheaven = note("midheaven", globe.midheaven(meridian_ascension), Unit.LONGITUDE)
    meridian_sine = note("meridian Sine, southward", globe.meridian_sine(midheaven))
    rising_sine = globe.sin_amplitude(globe.sin_declination(ascendant))
    note("Sine of the ascendant's amplitude", rising_sine)
    drkksepa = sign(meridian_sine) * other_leg(meridian_sine, meridian_sine * rising_sine / RADIUS)
    note("dṛkkṣepa, southward", drkksepa)
    hour_angle = meridian_ascension - globe.right_ascension(longitude)
    gnomon = note("great gnomon", globe.great_gnomon(globe.sin_declination(longitude), hour_angle))
    eastward = sign(SINES.cos(longitude - ascendant))
    drggati = note("dṛggati, eastward", eastward * other_leg(other_leg(RADIUS, gnomon), drkksepa))
    return (
        note("lambana", greatest * drggati / RADIUS, Unit.ARCMINUTES),
        note("nati", -greatest * drkksepa / RADIUS, Unit.ARCMINUTES),
    )
