"""Where a solar eclipse is at its middle on the horizon, and where it begins or ends (II.8(4))."""

import math
from typing import Literal, TypeAlias

from attrs import frozen

from siddhanta import InputError, Unit, note, rule
from siddhanta.arrays import Real, Truth, absolute, sign, sqrt, where, wrap
from siddhanta.line_marks import ours
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.world import (
    Spot,
    line_ends,
    place_of_zenith,
    reduced_half_sum,
    ujjain_meridian,
)
from siddhanta_sarvananda.marks import TRUE_SINES
from siddhanta_sarvananda.sphere.conversions import equatorial_exactly
from siddhanta_sarvananda.trigonometry.exact import acos, asin, atan2, cos, hypot, sin, tan
from siddhanta_sarvananda.trigonometry.tables import quotient
from siddhanta_sarvananda.trigonometry.triangles import solve_angles, solve_side
from siddhanta_sarvananda.units import MINUTE

Branch: TypeAlias = Literal["yoga", "viyoga"]


@frozen(eq=False)
class ContactTriangle:
    """The triangle of the Sun, the Moon and the Moon as it is seen."""

    distance: Real
    """Of the centres as seen from the Earth's, in minutes."""
    adya: Real
    """Degrees between the Moon's direction and the Sun's circle of latitude."""
    para: Real
    """Degrees between the Moon's direction and the zenith's."""


@frozen(eq=False)
class ContactPlace:
    spot: Spot
    apara: Real
    """The direction of the zenith from the Sun, in degrees from the west through the north."""
    first_contact: Truth
    """For a given magnitude, whether the eclipse is growing."""
    morning: Truth


def middle_on_horizon(elements: Elements, time: Real, side: Real) -> Spot:
    """Where the Sun is on the horizon and the Moon is seen due north or south of it."""
    elongation = elements.elongation_at(time)
    zenith_latitude = side * acos(absolute(elongation) / elements.net_parallax)
    return place_of_zenith(elements, time, zenith_latitude, 90 * sign(elongation))


@rule("II.8(4).11-13")
def places_of_middle_at_horizon(elements: Elements, time: float) -> tuple[Spot, ...]:
    """The places, up to two, that see the middle of the eclipse at sunrise or at sunset.

    The time is in ghaṭikās from mean sunrise at Ujjain. The place whose zenith is north of the
    ecliptic comes first.
    """
    tithi, latitude = abs(float(elements.elongation_at(time))), float(elements.latitude_at(time))
    half_sum, parallax = elements.half_sum, elements.net_parallax
    lesser = math.hypot(half_sum - abs(latitude), tithi)
    note("śrava", lesser, Unit.ARCMINUTES, "II.8(4).11", term="śrava")
    greater = math.hypot(half_sum + abs(latitude), tithi)
    note("śrāva", greater, Unit.ARCMINUTES, term="śrāva")
    if tithi > parallax or greater < parallax:
        return ()
    if abs(latitude) >= half_sum:
        sides = [sign(latitude)] if lesser < parallax else []
    else:
        sides = [1.0, -1.0] if lesser > parallax else [sign(latitude)]
    return tuple(middle_on_horizon(elements, time, side) for side in sides)


@rule("II.8(4).11")
def span_of_middle_at_horizon(elements: Elements) -> tuple[float, float] | None:
    """The two times at which the śrava equals the parallax.

    They are in ghaṭikās from mean sunrise at Ujjain. At these times the limit of the eclipse on the
    side of the equator begins and ends.
    """
    return line_ends(elements, -math.copysign(elements.half_sum, elements.latitude))


def centre_distance(elongation: Real, latitude: Real, plane_triangles: bool) -> Real:
    if plane_triangles:
        return hypot(elongation, latitude)
    return acos(cos(elongation * MINUTE) * cos(latitude * MINUTE)) / MINUTE


@rule("II.8(4).15-18, II.10.14-16")
def contact_triangle(
    elongation: Real,
    latitude: Real,
    parallax_in_altitude: Real,
    half_sum: Real,
    plane_triangles: bool = False,
) -> ContactTriangle:
    """The angles that fix where a given parallax brings the discs into contact.

    The inputs are in minutes. The elongation is negative before the conjunction.
    """
    distance = centre_distance(elongation, latitude, plane_triangles)
    if plane_triangles:
        size = atan2(absolute(elongation), absolute(latitude))
        squares = distance**2 + parallax_in_altitude**2 - half_sum**2
        cosine = quotient(squares, 2 * distance * parallax_in_altitude)
    else:
        size = atan2(tan(absolute(elongation) * MINUTE), sin(absolute(latitude) * MINUTE))
        near, far = parallax_in_altitude * MINUTE, distance * MINUTE
        cosine = quotient(cos(half_sum * MINUTE) - cos(near) * cos(far), sin(near) * sin(far))
    label = "distance of the centres"
    note(label, distance, Unit.ARCMINUTES, "II.8(4).15", term="kendrāntara", **TRUE_SINES)
    adya = -sign(elongation) * sign(latitude) * size
    note("ādya", adya, Unit.DEGREES, "II.8(4).16", term="ādya", **TRUE_SINES)
    para = note("para", acos(cosine), Unit.DEGREES, "II.8(4).17-18", term="para", **TRUE_SINES)
    return ContactTriangle(distance, adya, para)


@rule("II.8(4).22-26, II.8(4).29")
def place_of_contact(
    elements: Elements,
    time: Real,
    parallax_in_altitude: float,
    branch: Branch = "yoga",
    digits: float = 0.0,
    plane_triangles: bool = False,
) -> ContactPlace:
    """Where the eclipse begins, ends or has a given magnitude, with the Sun at any height.

    The time is in ghaṭikās from mean sunrise at Ujjain, and the digits are twelfths of the Sun's
    diameter. The parallax in altitude (dṛg-lambana), in minutes, chooses the height.
    """
    _check_parallax(elements, parallax_in_altitude)
    elongation, latitude = elements.elongation_at(time), elements.latitude_at(time)
    apart = reduced_half_sum(elements, digits)
    triangle = contact_triangle(elongation, latitude, parallax_in_altitude, apart, plane_triangles)
    para = triangle.para if branch == "yoga" else -triangle.para
    apara = wrap(90 * sign(latitude) - triangle.adya - para)
    mark = ours("one signed formula stands in for the book's cases")
    note("apara", apara, Unit.DEGREES, "II.8(4).19", term="apara", **mark)
    sine = parallax_in_altitude / elements.net_parallax
    from_sun = atan2(-sine * cos(apara), sqrt(1 - sine**2))
    spot = place_of_zenith(elements, time, asin(sine * sin(apara)), from_sun)
    sun_ascension = equatorial_exactly(elements.sun, 0.0).right_ascension
    return ContactPlace(
        spot,
        apara,
        first_contact=elongation + parallax_in_altitude * cos(apara) < 0,
        morning=wrap(spot.right_ascension - sun_ascension) < 0,
    )


@rule("II.10.14-16")
def place_of_contact_from_moon(
    elements: Elements,
    time: float,
    parallax_in_altitude: float,
    branch: Branch = "yoga",
    digits: float = 0.0,
) -> tuple[float, float]:
    """The place of a contact by the proof's other route: the triangle of pole, Moon and zenith.

    The inputs are those of `place_of_contact`, and the result is the latitude and the degrees east
    of Ujjain. It measures from the Moon and not from the Sun, so the two differ by a degree or two.
    """
    _check_parallax(elements, parallax_in_altitude)
    elongation, latitude = elements.elongation_at(time), elements.latitude_at(time)
    apart = reduced_half_sum(elements, digits)
    triangle = contact_triangle(elongation, latitude, parallax_in_altitude, apart)
    sun = equatorial_exactly(elements.sun, 0.0)
    moon = equatorial_exactly(elements.sun + elongation * MINUTE, latitude * MINUTE)
    moon_from_pole = 90 - moon.declination
    east_of_moon = wrap(sun.right_ascension - moon.right_ascension)
    at_moon = solve_angles(90 - sun.declination, moon_from_pole, absolute(east_of_moon)).first
    to_sun = sign(east_of_moon) * at_moon
    to_zenith = wrap(to_sun + 180 + (triangle.para if branch == "viyoga" else -triangle.para))
    note(
        "angle at the Moon, from the pole east to the zenith", to_zenith, Unit.DEGREES, **TRUE_SINES
    )
    distance = asin(parallax_in_altitude / elements.net_parallax)
    note("Moon's zenith distance", distance, Unit.DEGREES, term="natāṃśa", **TRUE_SINES)
    hour_angle = sign(to_zenith) * solve_angles(distance, moon_from_pole, absolute(to_zenith)).first
    east = wrap(moon.right_ascension + hour_angle - ujjain_meridian(elements, time))
    return float(90 - solve_side(distance, moon_from_pole, to_zenith)), float(east)


@rule("II.8(4).15-21")
def place_of_contact_at_horizon(
    elements: Elements,
    time: Real,
    branch: Branch = "yoga",
    digits: float = 0.0,
    plane_triangles: bool = False,
) -> ContactPlace:
    """Where the eclipse begins or ends at sunrise or at sunset.

    The time is in ghaṭikās from mean sunrise at Ujjain. Each branch gives one of the two places.
    """
    return place_of_contact(elements, time, elements.net_parallax, branch, digits, plane_triangles)


@rule("II.8(4).27-28")
def sign_thresholds(elongation: Real, latitude: Real, half_sum: Real) -> tuple[Real, ...]:
    """The four parallaxes in altitude at which the book's signs change, while the discs overlap.

    The inputs and the result are in minutes.
    """
    along, across = sqrt(half_sum**2 - latitude**2), sqrt(half_sum**2 - elongation**2)
    tithi, height = absolute(elongation), absolute(latitude)
    overlap = hypot(elongation, latitude) < half_sum
    thresholds = along + tithi, along - tithi, across + height, across - height
    return tuple(where(overlap, each, math.nan) for each in thresholds)


def _check_parallax(elements: Elements, parallax_in_altitude: float) -> None:
    if not 0 < parallax_in_altitude <= elements.net_parallax:
        raise InputError(
            f"The parallax in altitude is above 0′ and at most {elements.net_parallax:g}′, "
            f"and cannot be {parallax_in_altitude:g}′."
        )
