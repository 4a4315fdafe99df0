"""Which of a text's values each check rests on, named by the keys of the canon format."""

from attrs import frozen

from siddhanta import Body
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.canon.constants import Key
from siddhanta_compare.analyses.canon_values.parts import TIME_TABLES, motion_tables


@frozen
class Basis:
    about: tuple[Key, ...] = ()
    """The tables that the check tests."""
    rests_on: tuple[Key, ...] = ()
    """Other tables in which an error would fail it too."""
    depth: int = 0
    """A check rests only on those of less depth."""


# The Sun and the Moon weigh most in the zero point from which every error is counted.
_ZERO_POINT = (*TIME_TABLES, *motion_tables(Body.MOON))


def of_mean(body: Body) -> Basis:
    return Basis(
        motion_tables(body), _ZERO_POINT if body is Body.SUN else TIME_TABLES, int(body != Body.SUN)
    )


def of_apogee(body: Body) -> Basis:
    return Basis(motion_tables(body, "apogee"), TIME_TABLES, 2)


def of_longitude(body: Body) -> Basis:
    if body in LUNAR_POINTS:
        return Basis(motion_tables(body), TIME_TABLES, 3)
    apogee = motion_tables(Body.MOON_APOGEE) if body is Body.MOON else (("apogee", body.value),)
    equations = tuple((table, body.value) for table in ("manda", "sighra", "steps"))
    rests_on = (*TIME_TABLES, *motion_tables(body), *apogee, ("sines",), ("manda", "sun"))
    return Basis(equations, rests_on, 3 if body is Body.SUN else 4)


def of_true_place(body: Body) -> Basis:
    """Return all that makes a longitude. A text without mean motions has one check for it."""
    longitude = of_longitude(body)
    return Basis((*motion_tables(body), *longitude.about), longitude.rests_on, longitude.depth)


def of_latitude(body: Body) -> Basis:
    node = motion_tables(Body.MOON_NODE) if body is Body.MOON else (("node", body.value),)
    longitude = of_longitude(body)
    return Basis((("latitude", body.value),), (*node, *longitude.about, *longitude.rests_on), 5)


def of_table(name: str) -> Basis:
    """Return the basis of the ayanāṃśa or the sphere, which are measured with the true Sun."""
    sun = of_longitude(Body.SUN)
    return Basis(((name,),), (*sun.about, *sun.rests_on), 5)


def of_anything(body: Body | None) -> Basis:
    """Return the basis of a range or a jump, which any value that the body uses may break."""
    behind = of_latitude(body or Body.SUN)
    tables = (("ayanamsa",), ("sphere",), ("sizes",), ("discs",))
    return Basis((), (*behind.about, *behind.rests_on, *tables), 6)
