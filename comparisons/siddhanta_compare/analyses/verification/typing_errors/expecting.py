"""Choosing the expectations that apply to one canon."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from siddhanta.arrays import Floats
from siddhanta.bodies import Body
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.dates import year_start
from siddhanta.errors import NO_ANSWER
from siddhanta.text import Text
from siddhanta_compare.analyses.canon_values.elements import Element, Kind, elements
from siddhanta_compare.analyses.canon_values.parts import Constants, overlap, part_of, usual_year
from siddhanta_compare.analyses.verification.typing_errors.expectations import (
    Expectation,
    HelpfulBija,
    KnownAngles,
    TrueSines,
    UsualElement,
    UsualValue,
)
from siddhanta_compare.analyses.verification.typing_errors.known import KnownCanon
from siddhanta_compare.analyses.verification.typing_errors.limits import modern_value

_MOVING = (Kind.PLACE, Kind.DRIFT, Kind.APOGEE, Kind.NODE, Kind.AYANAMSA, Kind.PRECESSION)
_CONTEMPORARY_YEARS = 300
_OTHER_AGE = 8.0
"""A canon of another age must be this much nearer: its mean place is often near by chance."""
_NO_SKY = 0.15
"""Without the sky a mean place is compared only with the canons, so a gap counts for less."""


def expectations(
    canon: CanonText, changed: Collection[Key], known_canons: Sequence[KnownCanon], sky: Text | None
) -> list[Expectation]:
    """Return the expectations that rest on any of the `changed` keys, the Sun's first."""
    constants, year = canon.contents.constants, usual_year(canon)
    stated = elements(constants)
    found: list[Expectation] = []
    places: dict[Body | None, UsualElement] = {}
    for element in stated:
        if not overlap(changed, (*element.own, *element.shared)):
            continue
        in_sky = _in_the_sky(element, sky, year_start(year))
        known = list(_known_angles(element, known_canons, year, in_sky is not None))
        if not known and in_sky is None:
            continue
        usual = UsualElement(element.own, element.shared, element, year_start(year), known, in_sky)
        found.append(usual)
        if element.kind is Kind.PLACE:
            places[element.body] = usual
        if (
            element.kind is Kind.DRIFT
            and in_sky is not None
            and part_of(constants, element.own[1:])
        ):
            found.append(
                HelpfulBija(element.own[::-1], element.shared, places[element.body], usual)
            )
    if any(key[0] == "sines" for key in changed):
        found.insert(0, TrueSines((("sines",),), ()))
    covered = [("sines",), *(table for each in stated for table in (*each.own, *each.shared))]
    others = [key for key in changed if not overlap([key], covered)]
    return [*found, *_usual_values(constants, others, known_canons)]


def _in_the_sky(element: Element, sky: Text | None, jd: float) -> Floats | None:
    if element.kind not in _MOVING:
        return modern_value(element)
    if sky is not None and not (element.kind is Kind.APOGEE and element.body is Body.VENUS):
        with suppress(*NO_ANSWER):
            return element.measure(sky, jd)
    return None


def _known_angles(
    element: Element, known_canons: Sequence[KnownCanon], year: int, has_sky: bool
) -> Iterator[KnownAngles]:
    for other in known_canons:
        if (angles := other.measure(element, year_start(year))) is None:
            continue
        strictness = 1.0
        if element.kind in (Kind.PLACE, Kind.DRIFT) and element.body is not Body.SUN:
            is_distant = abs(usual_year(other.canon) - year) > _CONTEMPORARY_YEARS
            if not has_sky:
                strictness = _NO_SKY
            elif is_distant and element.kind is Kind.PLACE:
                strictness = _OTHER_AGE
        yield KnownAngles(other.name, angles, strictness)


def _usual_values(
    constants: Constants, keys: Sequence[Key], known_canons: Sequence[KnownCanon]
) -> Iterator[UsualValue]:
    for key in keys:
        values = {
            each.name: each.constants[key].value for each in known_canons if key in each.constants
        }
        known = {
            name: float(value) for name, value in values.items() if isinstance(value, Fraction)
        }
        if known and isinstance(constants[key].value, Fraction):
            yield UsualValue((key,), (), known)
