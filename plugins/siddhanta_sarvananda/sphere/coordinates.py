"""Between the ecliptic and the equator (vipariṇāma, I.7). Everything is in degrees."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import Real, bhuja, normalize, where
from siddhanta.derivation import is_recording
from siddhanta.line_marks import LineMark, commentary
from siddhanta_sarvananda.constants import coordinates as c
from siddhanta_sarvananda.marks import UNMARKED, both
from siddhanta_sarvananda.options import CosObliquity, SineSource, TangentSource
from siddhanta_sarvananda.trigonometry.tables import (
    LAST_TANGENT_ARC,
    SINE_TABLES,
    TANGENT_MARKS,
    atan2,
    tan,
)

COSINES: dict[CosObliquity, float] = {
    "commentary": c.COSINE_IN_COMMENTARY,
    "verse": c.COSINE_IN_VERSES,
    "refined": c.COSINE_IN_VERSES * c.COSINE_REFINEMENT,
}


COSINE_MARKS: dict[CosObliquity, LineMark] = {
    "commentary": commentary("100/109 for the 11/12 of the verses"),
    "verse": UNMARKED,
    "refined": LineMark(remark="11/12 is refined by the chapter's last verse"),
}


@frozen(eq=False)
class Equatorial:
    right_ascension: Real
    declination: Real


@frozen(eq=False)
class Ecliptic:
    longitude: Real
    latitude: Real


def turn(
    along: Real,
    across: Real,
    way: int,
    cosine: float,
    tangents: TangentSource,
    source: SineSource = "table",
) -> tuple[Real, Real]:
    """Rotate by the obliquity: toward the equator if `way` is 1, and back if it is −1."""
    sines = SINE_TABLES[source]
    sine, cos_along = sines.sin(along), sines.cos(along)
    # The verses divide by the cosine. We keep it apart until the arc is taken, so that the rule
    # still holds in the last minute before 90°, where the table of tangents ends.
    in_table = (bhuja(along) < LAST_TANGENT_ARC) & (tangents != "exact")
    first = where(in_table, tan(along, tangents) * cos_along, sine)
    dividend = cosine * first - way * c.SINE_OF_OBLIQUITY * tan(across, tangents)
    tilted = way * sines.cos(across) * sine / c.COSECANT_OF_OBLIQUITY
    turned = normalize(atan2(dividend, cos_along, tangents))
    return turned, sines.arc(cosine * sines.sin(across) + tilted)


@rule("I.7.1-7")
def to_equator(
    longitude: Real,
    latitude: Real,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> Equatorial:
    """Right ascension and declination from tropical longitude and latitude.

    All angles are in degrees.
    """
    right_ascension, declination = turn(longitude, latitude, 1, COSINES[cos_obliquity], tangents)
    mark = COSINE_MARKS[cos_obliquity]
    note("declination", declination, Unit.DEGREES, "I.7.4-5", term="krānti", **mark)
    mark = turning_mark(cos_obliquity, tangents)
    note("right ascension", right_ascension, Unit.DEGREES, "I.7.6-7", term="viṣuvāṃśa", **mark)
    return Equatorial(right_ascension, declination)


@rule("I.7.1-3, I.7.10-13")
def to_ecliptic(
    right_ascension: Real,
    declination: Real,
    cos_obliquity: CosObliquity = "commentary",
    tangents: TangentSource = "verse",
) -> Ecliptic:
    """Tropical longitude and latitude from right ascension and declination.

    All angles are in degrees.
    """
    longitude, latitude = turn(right_ascension, declination, -1, COSINES[cos_obliquity], tangents)
    if is_recording():
        mark = COSINE_MARKS[cos_obliquity]
        note("latitude", latitude, Unit.DEGREES, "I.7.10-11", term="śara", **mark)
        mark = turning_mark(cos_obliquity, tangents)
        note("longitude", longitude, Unit.LONGITUDE, "I.7.12-13", term="bhoga", **mark)
    return Ecliptic(longitude, latitude)


def turning_mark(cos_obliquity: CosObliquity, tangents: TangentSource) -> LineMark:
    """The mark of a right ascension or a longitude that is found by I.7."""
    return both(COSINE_MARKS[cos_obliquity], TANGENT_MARKS[tangents])
