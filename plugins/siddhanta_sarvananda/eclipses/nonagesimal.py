"""The nonagesimal from the culminating point (II.8(1))."""

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, where
from siddhanta.line_marks import emended
from siddhanta_sarvananda.constants.eclipses import OBLIQUITY
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.options import FiveStepSign
from siddhanta_sarvananda.sphere.coordinates import Ecliptic
from siddhanta_sarvananda.trigonometry.exact import acos, asin, atan, atan2, cos, sin, tan


@rule("II.8(1).1-5, II.10.11")
def zenith_in_five_steps(
    ascension: Real, latitude: Real, five_step_sign: FiveStepSign = "verse"
) -> Ecliptic:
    """The nonagesimal and the zenith's latitude, which is the negative of the book's nata.

    The result is in degrees. It is found from the right ascension of the meridian and the latitude
    of the place. The verse omits a change of sign, and is right only for a right ascension from 90°
    to 270°.
    """
    lamba = atan(sin(ascension) * tan(OBLIQUITY))
    note("lamba", lamba, Unit.DEGREES, "II.8(1).1", term="lamba", **TRUE_SINES)
    culminating = normalize(atan2(sin(ascension), cos(ascension) * cos(OBLIQUITY)))
    note("culminating point", culminating, Unit.LONGITUDE, "II.8(1).1-2", **TRUE_SINES)
    kona = acos(absolute(cos(ascension)) * sin(OBLIQUITY))
    note("koṇa", kona, Unit.DEGREES, "II.8(1).2", term="koṇa", **TRUE_SINES)
    adya = note("ādya", lamba - latitude, Unit.DEGREES, "II.8(1).3", term="ādya")
    arc = atan2(sin(adya) * cos(kona), cos(adya))
    mark = TRUE_SINES
    if five_step_sign == "geometry":
        arc = where(cos(ascension) > 0, -arc, arc)
        mark = emended("with the sign that the verse omits")
    note("arc to the nonagesimal", arc, Unit.DEGREES, "II.8(1).4", **mark)
    nonagesimal = normalize(culminating + arc)
    note("nonagesimal", nonagesimal, Unit.LONGITUDE, "II.8(1).4", term="tribhona-lagna")
    nata = asin(sin(kona) * sin(adya))
    note("nata", nata, Unit.DEGREES, "II.8(1).5", term="nata", **TRUE_SINES)
    return Ecliptic(nonagesimal, -nata)
