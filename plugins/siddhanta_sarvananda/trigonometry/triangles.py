"""The seventeen rules for spherical triangles (II.6).

Each side faces the angle of the same letter, and every part lies between 0° and 180°. In the
first six rules the angle C is right. Parts that make no triangle give NaN.
"""

from typing import Literal

import numpy as np
from attrs import frozen

from siddhanta import InputError, rule
from siddhanta.arrays import Real, sqrt, where
from siddhanta_sarvananda.trigonometry.exact import acos, asin, atan2, cos, sin, tan
from siddhanta_sarvananda.trigonometry.tables import quotient


@frozen(eq=False)
class HalfSum:
    """Two parts of a triangle, found as their half difference and their half sum. Degrees."""

    half_difference: Real
    half_sum: Real
    first: Real
    second: Real


def _check(*parts: Real) -> None:
    if any(np.any((part <= 0) | (part >= 180)) for part in parts):
        raise InputError("Every side and angle of a spherical triangle lies between 0° and 180°.")


def _parts(half_difference: Real, half_sum: Real) -> HalfSum:
    return HalfSum(
        half_difference, half_sum, half_sum + half_difference, half_sum - half_difference
    )


@rule("II.6.2")
def oblique_angle_by_sines(side_a: Real, hypotenuse: Real) -> Real:
    """The angle A of a right triangle, from the side that faces it and the hypotenuse."""
    _check(side_a, hypotenuse)
    acute = asin(sin(side_a) / sin(hypotenuse))
    return where(side_a > 90, 180 - acute, acute)


@rule("II.6.2")
def hypotenuse_by_sides(side_a: Real, side_b: Real) -> Real:
    """The hypotenuse of a right triangle, from the other two sides."""
    _check(side_a, side_b)
    return acos(cos(side_a) * cos(side_b))


@rule("II.6.3")
def oblique_angle_by_sides(side_a: Real, side_b: Real) -> Real:
    """The angle A of a right triangle, from the two sides about the right angle."""
    _check(side_a, side_b)
    return atan2(sin(side_a), cos(side_a) * sin(side_b))


@rule("II.6.3")
def oblique_angle_by_tangents(side_b: Real, hypotenuse: Real) -> Real:
    """The angle A of a right triangle, from the side beside it and the hypotenuse."""
    _check(side_b, hypotenuse)
    return acos(tan(side_b) / tan(hypotenuse))


@rule("II.6.4")
def hypotenuse_by_angles(angle_a: Real, angle_b: Real) -> Real:
    """The hypotenuse of a right triangle, from the two oblique angles."""
    _check(angle_a, angle_b)
    return acos(quotient(1.0, tan(angle_a) * tan(angle_b)))


@rule("II.6.4-5")
def leg_by_angles(angle_a: Real, angle_b: Real) -> Real:
    """The side a of a right triangle, from the two oblique angles."""
    _check(angle_a, angle_b)
    return acos(cos(angle_a) / sin(angle_b))


@rule("II.6.5")
def rule_of_sines(
    side_a: Real, angle_a: Real, part_b: Real, given: Literal["side", "angle"] = "side"
) -> tuple[Real, Real]:
    """The part that faces a given side or angle, from a side and the angle that faces it.

    The sine has two arcs, and the book does not choose between them.
    """
    _check(side_a, angle_a, part_b)
    ratio = sin(angle_a) / sin(side_a)
    acute = asin(sin(part_b) * ratio if given == "side" else sin(part_b) / ratio)
    return acute, 180 - acute


@rule("II.6.6")
def angle_by_sides(side_a: Real, side_b: Real, side_c: Real) -> Real:
    """The angle A, from the three sides."""
    _check(side_a, side_b, side_c)
    return acos(quotient(cos(side_a) - cos(side_b) * cos(side_c), sin(side_b) * sin(side_c)))


@rule("II.6.7")
def side_by_angles(angle_a: Real, angle_b: Real, angle_c: Real) -> Real:
    """The side a, from the three angles."""
    _check(angle_a, angle_b, angle_c)
    return acos(quotient(cos(angle_a) + cos(angle_b) * cos(angle_c), sin(angle_b) * sin(angle_c)))


def solve_angles(side_a: Real, side_b: Real, angle_c: Real) -> HalfSum:
    """Napier's analogies, in a form that holds even when the triangle closes up to a line."""
    gap, total, half = (side_a - side_b) / 2, (side_a + side_b) / 2, angle_c / 2
    return _parts(
        atan2(sin(gap) * cos(half), sin(total) * sin(half)),
        atan2(cos(gap) * cos(half), cos(total) * sin(half)),
    )


@rule("II.6.8-11")
def two_angles(side_a: Real, side_b: Real, angle_c: Real) -> HalfSum:
    """The angles A and B, from the sides that face them and the angle between those sides."""
    _check(side_a, side_b, angle_c)
    return solve_angles(side_a, side_b, angle_c)


@rule("II.6.11-12")
def two_sides(angle_a: Real, angle_b: Real, side_c: Real) -> HalfSum:
    """The sides a and b, from the angles that face them and the side between those angles."""
    _check(angle_a, angle_b, side_c)
    gap, total, half = (angle_a - angle_b) / 2, (angle_a + angle_b) / 2, side_c / 2
    return _parts(
        atan2(sin(gap) * sin(half), sin(total) * cos(half)),
        atan2(cos(gap) * sin(half), cos(total) * cos(half)),
    )


@rule("II.6.13-14")
def angle_by_half_sine(side_a: Real, side_b: Real, side_c: Real) -> Real:
    """The angle A, through the sine of its half, from the three sides."""
    _check(side_a, side_b, side_c)
    half = (side_a + side_b + side_c) / 2
    square = quotient(sin(half - side_b) * sin(half - side_c), sin(side_b) * sin(side_c))
    return 2 * asin(sqrt(square))


@rule("II.6.15-16")
def angle_by_half_cosine(side_a: Real, side_b: Real, side_c: Real) -> Real:
    """The angle A, through the cosine of its half, from the three sides."""
    _check(side_a, side_b, side_c)
    half = (side_a + side_b + side_c) / 2
    return 2 * acos(sqrt(quotient(sin(half) * sin(half - side_a), sin(side_b) * sin(side_c))))


@rule("II.6.16-17")
def side_by_half_sine(angle_a: Real, angle_b: Real, angle_c: Real) -> Real:
    """The side a, through the sine of its half, from the three angles."""
    _check(angle_a, angle_b, angle_c)
    half = (angle_a + angle_b + angle_c) / 2
    square = quotient(-cos(half) * cos(half - angle_a), sin(angle_b) * sin(angle_c))
    return 2 * asin(sqrt(square))


@rule("II.6.18-19")
def side_by_half_cosine(angle_a: Real, angle_b: Real, angle_c: Real) -> Real:
    """The side a, through the cosine of its half, from the three angles."""
    _check(angle_a, angle_b, angle_c)
    half = (angle_a + angle_b + angle_c) / 2
    square = quotient(cos(half - angle_b) * cos(half - angle_c), sin(angle_b) * sin(angle_c))
    return 2 * acos(sqrt(square))


def solve_side(side_b: Real, side_c: Real, angle_a: Real) -> Real:
    """The rule of cosines, which holds even when the triangle closes up to a line."""
    return acos(cos(side_b) * cos(side_c) + sin(side_b) * sin(side_c) * cos(angle_a))


@rule("II.6.20")
def third_side(side_b: Real, side_c: Real, angle_a: Real) -> Real:
    """The side a, from the other two and the angle between them."""
    _check(side_b, side_c, angle_a)
    return solve_side(side_b, side_c, angle_a)


@rule("II.6.21")
def third_angle(angle_b: Real, angle_c: Real, side_a: Real) -> Real:
    """The angle A, from the other two and the side between them."""
    _check(angle_b, angle_c, side_a)
    return acos(sin(angle_b) * sin(angle_c) * cos(side_a) - cos(angle_b) * cos(angle_c))
