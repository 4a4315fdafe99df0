"""Mean elements, in degrees from the mean equinox of date, as polynomials in centuries of TT.

The planets' are those of Simon, Bretagnon, Chapront, Chapront-Touzé, Francou and Laskar (1994),
and the Moon's those of Chapront-Touzé and Chapront's ELP, both as Meeus gives them
(Astronomical Algorithms, 2nd edition, table 31.A and chapter 47).
"""

from attrs import frozen

from siddhanta import Body
from siddhanta_sky.constants import AU


@frozen
class Elements:
    mean_distance: float
    """In km."""
    longitude: tuple[float, ...]
    near_apsis: tuple[float, ...]
    node: tuple[float, ...] = ()


ELEMENTS = {
    # The Earth's elements, turned by half a circle.
    Body.SUN: Elements(
        1.000001018 * AU,
        (100.466457 + 180, 36000.7698278, 0.00030322, 0.000000020),
        (102.937348 + 180, 1.7195366, 0.00045688, -0.000000018),
    ),
    Body.MOON: Elements(
        385_000.56,
        (218.3164477, 481267.88123421, -0.0015786, 1 / 538841, -1 / 65194000),
        (83.3532465, 4069.0137287, -0.0103200, -1 / 80053, 1 / 18999000),
        (125.0445479, -1934.1362891, 0.0020754, 1 / 467441, -1 / 60616000),
    ),
    Body.MERCURY: Elements(
        0.387098310 * AU,
        (252.250906, 149474.0722491, 0.00030350, 0.000000018),
        (77.456119, 1.5564776, 0.00029544, 0.000000009),
        (48.330893, 1.1861883, 0.00017542, 0.000000215),
    ),
    Body.VENUS: Elements(
        0.723329820 * AU,
        (181.979801, 58519.2130302, 0.00031014, 0.000000015),
        (131.563703, 1.4022288, -0.00107618, -0.000005678),
        (76.679920, 0.9011206, 0.00040618, -0.000000093),
    ),
    Body.MARS: Elements(
        1.523679342 * AU,
        (355.433000, 19141.6964471, 0.00031052, 0.000000016),
        (336.060234, 1.8410449, 0.00013477, 0.000000536),
        (49.558093, 0.7720959, 0.00001557, 0.000002267),
    ),
    Body.JUPITER: Elements(
        5.202603209 * AU,
        (34.351519, 3036.3027748, 0.00022330, 0.000000037),
        (14.331207, 1.6126352, 0.00103042, -0.000004464),
        (100.464407, 1.0209774, 0.00040315, 0.000000404),
    ),
    Body.SATURN: Elements(
        9.554909192 * AU,
        (50.077444, 1223.5110686, 0.00051908, -0.000000030),
        (93.057237, 1.9637613, 0.00083753, 0.000004928),
        (113.665503, 0.8770880, -0.00012176, -0.000002249),
    ),
    Body.URANUS: Elements(
        19.218446062 * AU,
        (314.055005, 429.8640561, 0.00030390, 0.000000026),
        (173.005291, 1.4863790, 0.00021406, 0.000000434),
        (74.005957, 0.5211278, 0.00133947, 0.000018484),
    ),
    Body.NEPTUNE: Elements(
        30.110386869 * AU,
        (304.348665, 219.8833092, 0.00030882, 0.000000018),
        (48.120276, 1.4262957, 0.00038434, 0.000000020),
        (131.784057, 1.1022039, 0.00025952, -0.000000637),
    ),
}


def far_apsis(body: Body) -> tuple[float, ...]:
    at_epoch, *motion = ELEMENTS[body].near_apsis
    return (at_epoch + 180, *motion)


MEAN_LONGITUDES = {
    **{body: elements.longitude for body, elements in ELEMENTS.items()},
    Body.MOON_APOGEE: far_apsis(Body.MOON),
    Body.MOON_NODE: ELEMENTS[Body.MOON].node,
}
