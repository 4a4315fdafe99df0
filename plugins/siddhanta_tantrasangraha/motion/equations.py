"""The manda and śīghra circles. An anomaly is in degrees, and a length is in minutes."""

from siddhanta import Body, InputError, Unit, note, rule
from siddhanta.arrays import Real, absolute, normalize, sqrt
from siddhanta.classical.exact_sphere import cos, sin
from siddhanta_tantrasangraha.constants import elements as c
from siddhanta_tantrasangraha.sines import RADIUS, arc_of, jya, kotijya

_MANDA_VERSES = {
    Body.SUN: "2.21-22",
    Body.MOON: "2.36",
    Body.MERCURY: "2.68-69",
    Body.VENUS: "2.75-76",
}


def manda_verse(body: Body) -> str:
    return _MANDA_VERSES.get(body, "2.61-62")


def manda_epicycle(body: Body, sine: Real) -> Real:
    """Return the epicycle as a share of the radius. The `sine` of the anomaly has the radius 1."""
    if body in c.FIXED_MANDA:
        return c.FIXED_MANDA[body]
    if body in c.GROWING_MANDA:
        least, parts = c.GROWING_MANDA[body]
        return (least + absolute(sine)) / parts
    if body is not Body.VENUS:
        raise InputError(f"Name the Sun, the Moon or one of the five planets, and not {body}.")
    least, divisor = c.VENUS_MANDA
    return 1 / (least + RADIUS / divisor * absolute(sine))


def manda_legs(body: Body, anomaly: Real) -> tuple[Real, Real]:
    """Return the Sine and Cosine of the anomaly, reduced to the epicycle."""
    sine = sin(anomaly)
    size = RADIUS * manda_epicycle(body, sine)
    return size * sine, size * cos(anomaly)


@rule("2.1, 2.21-22, 2.36, 2.61-62, 2.68-69, 2.75-76")
def manda_equation(body: Body, anomaly: Real) -> Real:
    """The equation of centre, to be added. The anomaly is the longitude minus the apogee."""
    verse = manda_verse(body)
    sine = sin(note("manda anomaly", anomaly, Unit.LONGITUDE, "2.1", term="mandakendra"))
    size = note("manda epicycle, as a share of the radius", manda_epicycle(body, sine), verse=verse)
    across = note("Sine on the epicycle", RADIUS * size * sine, verse=verse, term="doḥphala")
    return note("manda equation", -arc_of(across), Unit.DEGREES, verse, term="mandaphala")


@rule("2.43-44")
def manda_hypotenuse(body: Body, anomaly: Real) -> Real:
    """The manda hypotenuse by Mādhava's rule, which needs no iteration."""
    across, along = manda_legs(body, anomaly)
    note("Cosine on the epicycle", along, term="koṭiphala")
    inverse = sqrt(RADIUS**2 - across * across) - along
    note("inverse hypotenuse", inverse, term="viparītakarṇa")
    return note(f"manda hypotenuse of {body.label}", RADIUS**2 / inverse, term="mandakarṇa")


@rule("2.41-42")
def iterated_hypotenuse(body: Body, anomaly: float) -> float:
    """The manda hypotenuse by iteration, which ends at the value of Mādhava's rule."""
    across, along = manda_legs(body, anomaly)
    hypotenuse, previous = RADIUS, 0.0
    # Each round cuts the error to a sixth or less, since no epicycle is larger.
    while abs(hypotenuse - previous) > 1e-7:
        scale, previous = hypotenuse / RADIUS, hypotenuse
        hypotenuse = float(sqrt((RADIUS + scale * along) ** 2 + (scale * across) ** 2))
        note("hypotenuse", hypotenuse, term="karṇa")
    return hypotenuse


@rule("2.51")
def mean_from_true(body: Body, true: Real, apogee: Real) -> Real:
    """The mean Sun or Moon from the true one, without iteration."""
    if body not in (Body.SUN, Body.MOON):
        raise InputError(f"The rule is for the Sun and the Moon, and not for {body}.")
    across, along = manda_legs(body, true - apogee)
    hypotenuse = note("inverse hypotenuse", sqrt((RADIUS - along) ** 2 + across**2))
    mean = true + arc_of(RADIUS * across / hypotenuse)
    return note("mean longitude", normalize(mean), Unit.LONGITUDE, term="madhyama")


def planet_verses(body: Body) -> str:
    return "2.68-79" if body in (Body.MERCURY, Body.VENUS) else "2.61-68"


def sighra_epicycle(body: Body, sine: Real) -> Real:
    """Return the epicycle as a share of the radius, for the Sine of the anomaly in minutes."""
    greatest, loss = c.SIGHRA[body]
    return (greatest - loss / RADIUS * absolute(sine)) / c.SIGHRA_PARTS


@rule("2.61-79")
def sighra_equation(body: Body, anomaly: Real, scale: Real = 1.0) -> tuple[Real, Real]:
    """The śīghra equation, to be added, and its hypotenuse.

    The epicycle is multiplied by the scale, which for Mercury and Venus is the manda hypotenuse
    over the radius.
    """
    if body not in c.SIGHRA:
        raise InputError(f"Name one of the five planets, and not {body}.")
    verse = planet_verses(body)
    sine = jya(note("śīghra anomaly", anomaly, Unit.LONGITUDE, verse, term="śīghrakendra"))
    size = scale * sighra_epicycle(body, sine)
    note("śīghra epicycle, as a share of the radius", size, verse=verse)
    across = note("Sine on the epicycle", size * sine, verse=verse, term="doḥphala")
    along = note("Cosine on the epicycle", size * kotijya(anomaly), verse=verse, term="koṭiphala")
    hypotenuse = sqrt((RADIUS + along) ** 2 + across * across)
    note("śīghra hypotenuse", hypotenuse, verse=verse, term="śīghrakarṇa")
    equation = arc_of(RADIUS * across / hypotenuse)
    return note("śīghra equation", equation, Unit.DEGREES, verse, term="śīghraphala"), hypotenuse
